//! Names as MARC 21 catalogues have them today.

use std::sync::LazyLock;

use rustc_hash::FxHashSet;

use super::typed;
use crate::findings::reason;
use crate::marc21::marks::balance;
use crate::marc21::table_lines;
use crate::record::{Origin, Record};
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::engine::table::Codes;
use crate::rules::unimarc::names::{self, Kind};
use crate::rules::unimarc::published;
use crate::rules::unimarc::subjects::Subject;
use crate::rules::unimarc::work::{Authority, Role, Work, add_number_of, holds};

/// In bytes. A longer text is no name, and is not repeated in field after field.
pub const LONGEST_REPEATED: usize = 1000;

static TRADES: LazyLock<FxHashSet<&str>> =
    LazyLock::new(|| table_lines(include_str!("trades.txt")).flat_map(str::split_whitespace).collect());

/// `570 bak.` is a code and a word.
pub fn role(typed: &str) -> Role<'_> {
    let mut role = names::role(typed);
    if role.code.is_none()
        && typed.starts_with(|digit: char| digit.is_ascii_digit())
        && let Some((number, words)) = typed.split_once(' ')
        && let Some(code) = names::role(number).code
    {
        role = Role { code: Some(code), words: Some(words.trim_ascii_start()) };
    }
    role.code = role.code.map(still_in_use);
    role
}

/// The nearest relator code to one that has been withdrawn.
fn still_in_use(code: &'static str) -> &'static str {
    match code {
        "clb" => "ctb",
        "grt" => "art",
        "voc" => "sng",
        _ => code,
    }
}

/// A qualifier gets brackets, unless it is a part of a pair that the cataloguer typed over several.
pub fn qualify(qualifier: &str, out: &mut Record) {
    if balance(qualifier, '(', ')') == (0, 0) {
        out.qualify(b'a', qualifier);
    } else {
        out.join(NO_MARK, b'a', qualifier);
    }
}

/// Whose authority numbers the record has: the agency that issued it, else the one that made it, else any.
pub fn authority<'a>(work: &mut Work<'_, 'a>) -> Authority<'a> {
    const ORIGINAL: u8 = b'0';
    const ISSUING: u8 = b'3';
    let named = work.source.all(801).filter_map(with_agency);
    let preferred = named.min_by_key(|(field, _)| match field.indicators()[1] {
        ISSUING => 0,
        ORIGINAL => 1,
        _ => 2,
    });
    let Some((field, agency)) = preferred else { return Authority::Unknown };
    if agency.peek().len() > LONGEST_REPEATED {
        work.findings.on_subfield(&reason::NOT_REPEATED, *field, b'b', agency.peek());
        return Authority::Unknown;
    }
    Authority::Of(agency.peek())
}

fn with_agency(field: SourceField<'_>) -> Option<(SourceField<'_>, SourceSubfield<'_>)> {
    let agency = field.subfield(b'b')?;
    if agency.is_blank() { None } else { Some((field, agency)) }
}

/// A law or a liturgy may have its main entry in 740.
pub fn main_entry(work: &Work) -> Option<Origin> {
    if let Some(name) = names::main_entry(work) {
        return Some(name);
    }
    Some(work.all(740).find(|&field| work.free(field).has(b'a'))?.origin())
}

/// 700 to 723. A tag that ends in 3 is an earlier owner of the copy, unless it names another role.
pub fn entry(work: &mut Work, field: SourceField) {
    let subfields = work.free(field);
    let Some(kind) = Kind::of(field.number() - field.number() % 10, field.indicators()) else { return };
    if !names::is_named(subfields) {
        return;
    }
    let index = names::heading(work, field, kind);
    if kind == Kind::Person {
        amend_person(work.out, index, field);
    }
    if field.number() % 10 == 3 && !holds(b'4', work.out) && !holds(kind.role_code(), work.out) {
        work.out.add(b'4', "fmo");
    }
    work.carry_authority_numbers(subfields);
    for identifier in subfields.coded(b'o') {
        if let Some(number) = identifier.peek().strip_prefix("ISNI") {
            identifier.discard();
            add_number_of("isni", number.trim_ascii_start(), work.out);
        }
    }
    work.carry_qualifiers(subfields, b'5', b'5');
}

/// 600.
pub fn subject(work: &mut Work, field: SourceField) {
    let index = work.out.len();
    published::convert_field(work, field);
    amend_person(work.out, index, field);
}

fn amend_person(out: &mut Record, index: usize, source: SourceField) {
    let [form, second] = out.field(index).indicators();
    if form == b'0' && starts_with_surname(source) {
        out.set_indicators(index, [b'1', second]);
    }
    split_off_angled(out, index);
}

fn starts_with_surname(source: SourceField) -> bool {
    if let Some(rest) = source.subfield(b'b').filter(|rest| !rest.is_blank()) {
        // After a colon stands a byname: `$aFrancesco$b : d'Assisi`.
        return !rest.peek().starts_with(':');
    }
    let is_coded = source.indicators()[1].is_ascii_digit();
    let is_typed_whole = source.get(b'a').is_some_and(|name| name.trim_end_matches([',', ' ']).contains(','));
    !is_coded && (is_typed_whole || source.get(b'c').is_some_and(names_trade))
}

fn names_trade(addition: &str) -> bool {
    let first_word =
        typed::name_part(addition).split([' ', ',', '.', '(', ')']).find(|word| !word.is_empty());
    first_word.is_some_and(|word| TRADES.contains(word.to_lowercase().as_str()))
}

/// `Finti, Ugo <1950- >`, typed in one subfield, gives its dates or its addition their own.
fn split_off_angled(out: &mut Record, index: usize) {
    let Some(whole) = out.field(index).subfields().next() else { return };
    if whole.code != b'a' {
        return;
    }
    let Some((name, qualifier, mark)) = typed::split_angled(whole.value) else { return };
    let code = if qualifier.starts_with(|first: char| first.is_ascii_digit()) { b'd' } else { b'c' };
    let name = name.to_owned();
    let qualifier = if qualifier.ends_with('-') { qualifier.to_owned() } else { [qualifier, mark].concat() };
    let spans = out.restart(index);
    out.add(b'a', &name);
    out.put(b',', code, &qualifier);
    out.add_spans(spans.into_iter().skip(1));
}

/// 740 to 742: a law or a liturgy, under its state or church.
pub fn conventional(work: &mut Work, field: SourceField) {
    static CODES: Codes = Codes::new("a>a b>.b c>(g t>.t i>.p l>.k e>(g f>,d n>(g 3>0");
    const JURISDICTION: u8 = b'1';
    let subfields = work.free(field);
    if subfields.has(b'a') {
        let indicators = if field.indicators()[1] == JURISDICTION { *b"1 " } else { *b"2 " };
        work.open(Kind::Body.tag(names::block(work, field)), indicators, field);
        work.carry(subfields, &CODES);
    }
}

/// A trade mark (616) is a body, and a character of fiction (623) a topic.
pub fn other_subject(work: &mut Work, field: SourceField) {
    static TRADE_MARK: Codes = Codes::new("a>a c>(g f>,d");
    static CHARACTER: Codes = Codes::new("a>a b>,b c>(g");
    let subject = Subject::of(work, field);
    if field.number() == 616 {
        subject.term(work, 610, b'2', &TRADE_MARK);
    } else {
        subject.term(work, 650, b' ', &CHARACTER);
    }
    subject.finish(work);
}

/// A first indicator from 1 to 5 makes 620 the place of a performance or a recording, which 752 is not.
pub fn place(work: &mut Work, field: SourceField) {
    if !matches!(field.indicators()[0], b'1'..=b'5') {
        published::convert_field(work, field);
    }
}
