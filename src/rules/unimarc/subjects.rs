//! Subject headings, and the Dewey number.

use super::links::embedded_head;
use super::names::Kind;
use super::parts::Parts;
use super::uniform;
use super::work::Work;
use crate::record::{BLANK, Indicators};
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::engine::table::Codes;

/// The formats have places and periods in each other's subfields.
static SUBDIVISIONS: Codes = Codes::new("j>v x>x y>z z>y");
static TERM: Codes = Codes::new("a>a");

/// The thesauri that have an indicator of their own.
const THESAURI: [(&str, u8); 6] =
    [("lc", b'0'), ("lcch", b'1'), ("mesh", b'2'), ("nal", b'3'), ("cae", b'5'), ("caf", b'6')];
const UNNAMED: u8 = b'4';
const NAMED_IN_2: u8 = b'7';

/// 600 to 615 give a heading, then its subdivisions, its thesaurus and its authority numbers.
pub fn convert(work: &mut Work, field: SourceField) {
    let (parts, indicators) = (work.free(field), field.indicators());
    let system = parts.first(b'2');
    let thesaurus = system.map_or(UNNAMED, |system| {
        let known = THESAURI.iter().find(|known| known.0.eq_ignore_ascii_case(system.peek()));
        known.map_or(NAMED_IN_2, |known| known.1)
    });
    if field.number() == 615 {
        work.open(72, *b" 7", field);
        work.carry(parts, const { &Codes::new("n>a m>x 2>2") });
    }
    let term = |work: &mut Work, number: u16, first: u8, codes: &Codes| {
        work.open(number, [first, thesaurus], field);
        work.carry_text(parts, codes);
    };
    match field.number() {
        600 => name(work, field, Kind::Person, indicators, parts, thesaurus),
        601 => name(work, field, Kind::corporate(indicators), indicators, parts, thesaurus),
        602 => name(work, field, Kind::Family, indicators, parts, thesaurus),
        604 => name_and_title(work, field, thesaurus),
        605 => term(work, 630, b'0', &uniform::TITLE),
        607 => term(work, 651, b' ', &TERM),
        608 => term(work, 655, b' ', &TERM),
        _ => term(work, 650, b' ', &TERM),
    }
    if matches!(field.number(), 600..=604) {
        work.carry_text(parts, const { &Codes::new("t>.t") });
    }
    work.carry_text(parts, &SUBDIVISIONS);
    if let Some(system) = system.filter(|_| work.out.last().is_some()) {
        if thesaurus == NAMED_IN_2 { work.out.add(b'2', system.take()) } else { system.discard() }
    }
    work.carry_authority_numbers(parts);
}

fn name(
    work: &mut Work,
    field: SourceField,
    kind: Kind,
    indicators: Indicators,
    parts: Parts,
    thesaurus: u8,
) {
    work.open(kind.tag(600), [kind.form(indicators, parts), thesaurus], field);
    kind.write(work, parts);
}

/// 604 has its name in plain subfields, or embeds a name field and then a uniform title.
fn name_and_title(work: &mut Work, field: SourceField, thesaurus: u8) {
    let parts = work.free(field);
    let embedded = |is_wanted: fn(u16) -> bool| {
        let head =
            |subfield: SourceSubfield| embedded_head(subfield.peek()).filter(|found| is_wanted(found.0));
        let (opening, inner) = parts.embedded(|subfield| head(subfield).is_some())?;
        opening.discard();
        head(opening).map(|(number, indicators)| (number, indicators, inner))
    };
    if let Some((number, indicators, inner)) = embedded(|number| Kind::of(number, BLANK).is_some())
        && let Some(kind) = Kind::of(number, indicators)
    {
        name(work, field, kind, indicators, inner, thesaurus);
    } else {
        let own = parts.unembedded();
        let is_inverted = own.first(b'a').is_some_and(|entry| entry.peek().contains(','));
        name(
            work,
            field,
            Kind::Person,
            if is_inverted { *b" 1" } else { field.indicators() },
            own,
            thesaurus,
        );
    }
    if let Some((_, _, title)) = embedded(|number| matches!(number, 500 | 501)) {
        uniform::after_name(work, title);
    }
}

/// 676 gives 082. UNIMARC marks an abridged edition with an `a` after its number.
pub fn dewey(work: &mut Work, field: SourceField) {
    let is_abridged = field.subfield(b'v').is_some_and(|edition| edition.peek().ends_with('a'));
    work.open(82, [if is_abridged { b'1' } else { b'0' }, b'4'], field);
    work.carry(work.free(field), const { &Codes::new("a>a v>2") });
}
