//! Headings as MARC 21 catalogues have them today.

use smallvec::SmallVec;

use crate::marc21::marks::{balance, unwrapped};
use crate::record::{Code, Origin, Record, Span, Spans};
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::SourceField;
use crate::rules::unimarc::names::{self, Kind};
use crate::rules::unimarc::work::Work;
use crate::rules::unimarc::{convert_field as published, uniform};

/// Relator codes that have been withdrawn, and the nearest that remain.
const WITHDRAWN: [(&str, &str); 3] = [("clb", "ctb"), ("grt", "art"), ("voc", "sng")];
/// Real records stay below these, and a damaged one must not cost the square of its size.
const MOST_SEARCHED: usize = 200;
const MOST_PARTS: usize = 16;
const LONGEST_PART: usize = 200;

/// `570 bak.` is a code and a word.
pub fn role(typed: &str) -> (Option<&'static str>, Option<&str>) {
    let both = typed.split_once(' ').and_then(|(number, words)| {
        let code =
            names::role(number).0.filter(|_| number.starts_with(|digit: char| digit.is_ascii_digit()))?;
        Some((Some(code), Some(words.trim_ascii_start())))
    });
    let (code, words) = both.unwrap_or_else(|| names::role(typed));
    (code.map(|code| WITHDRAWN.iter().find(|pair| pair.0 == code).map_or(code, |pair| pair.1)), words)
}

/// `(1950-....)` is `1950-`.
pub fn life_dates(typed: &str) -> &str {
    let dates = unwrapped(typed, '(', ')').filter(|dates| !dates.is_empty()).unwrap_or(typed);
    Some(dates.trim_end_matches('.')).filter(|open| open.ends_with('-')).unwrap_or(dates)
}

/// Whose authority numbers the record has: the agency that issued it, else the one that made it, else any.
pub fn agency<'a>(work: &Work<'_, 'a>) -> Option<&'a str> {
    let agencies =
        work.source.all(801).filter_map(|field| Some((field.indicators()[1], field.subfield(b'b')?)));
    let named = agencies.filter(|(_, agency)| !agency.is_blank() && agency.peek().len() <= LONGEST_PART);
    named.min_by_key(|&(function, _)| (function != b'3', function != b'0')).map(|(_, agency)| agency.peek())
}

/// A 500 that is not marked as the main entry stands for the whole only if it is the one 500, and the record has
/// an author or is a text. On a recording or in a film it names a work that is performed.
pub fn whole_work(work: &Work) -> Option<Origin> {
    let leading = uniform::leading(work)?;
    let is_text = work.out.leader.is_some_and(|leader| b"at".contains(&leader[6]));
    let is_only = work.all(500).nth(1).is_none() && (is_text || names::main_entry(work).is_some());
    (is_only || work.all(500).any(uniform::is_primary)).then_some(leading)
}

/// A name typed whole in a, as `Lis, Anna`, starts with its surname.
pub fn person(work: &mut Work, field: SourceField) {
    let index = work.out.len();
    published(work, field);
    let is_inverted = |name: &str| name.trim_end_matches([',', ' ']).contains(',');
    if work.out.len() > index
        && !field.indicators()[1].is_ascii_digit()
        && field.get(b'a').is_some_and(is_inverted)
    {
        work.out.set_indicators(index, [b'1', work.out.field(index).indicators()[1]]);
    }
}

/// The National Library of France ties a contained work to its author with equal `$9`. The two make one entry.
pub fn uniform_title(work: &mut Work, field: SourceField) {
    let (title, tie) = (work.free(field), field.subfield(b'9'));
    let is_tied =
        |name: &SourceField| tie.is_some_and(|tie| name.all(b'9').any(|own| own.peek() == tie.peek()));
    let authors = tie.iter().flat_map(|_| work.source.record.fields().rev().take(MOST_SEARCHED));
    let author = (authors.filter(|name| name.number() == 701).map(|name| work.source.input(name)))
        .filter(|name| {
            name.spans().len() <= MOST_PARTS && name.bytes().all(|(_, value)| value.len() <= LONGEST_PART)
        })
        .rfind(|name| is_tied(name) && work.free(*name).has(b'a'));
    match author.filter(|_| title.has(b'a') && !work.plays(field, work.roles.uniform_title)) {
        Some(author) => {
            let name = work.free(author);
            work.open(700, [Kind::Person.form(author.indicators(), name), b'2'], field);
            Kind::Person.write(work, name);
            uniform::after_name(work, title);
            work.carry_authority_numbers(title);
        }
        None => published(work, field),
    }
}

/// One name typed in several fields, often one for each role, gives one heading with all its roles.
pub fn merge_repeated_names(out: &mut Record) {
    let is_role = |code: Code| code == b'4';
    let mut earlier = SmallVec::<[usize; 16]>::new();
    for index in 0..out.len() {
        let field = out.field(index);
        if !matches!(field.number(), 100..=111 | 700..=711) || field.spans().len() > MOST_PARTS {
            continue;
        }
        let name = |index| out.field(index).bytes().filter(|&(code, _)| !is_role(code));
        let is_same = |&&other: &&usize| {
            out.field(other).number() % 100 == field.number() % 100 && name(other).eq(name(index))
        };
        match earlier.iter().rev().take(MOST_SEARCHED).find(is_same) {
            // The main entry stays, though it may come later.
            Some(&first) if field.number() >= 700 && out.field(first).spans().len() <= MOST_PARTS => {
                let is_new = |role: &Span| {
                    out.field(first).values(role.code.byte()).all(|held| held != out.value(*role))
                };
                let roles: Spans =
                    field.spans().iter().copied().filter(|span| is_role(span.code)).filter(is_new).collect();
                out.remove(index);
                let mut spans = out.restart(first);
                let at = spans.iter().position(|span| span.code == b'0').unwrap_or(spans.len());
                spans.insert_from_slice(at, &roles);
                out.add_spans(spans);
            }
            _ => earlier.push(index),
        }
    }
}

/// A qualifier gets brackets, unless it is a part of a pair that the cataloguer typed over several.
pub fn qualify(qualifier: &str, out: &mut Record) {
    if balance(qualifier, '(', ')') == (0, 0) {
        out.qualify(b'a', qualifier)
    } else {
        out.join(NO_MARK, b'a', qualifier)
    }
}

/// A first indicator from 1 to 5 makes 620 the place of a performance or a recording, which 752 is not.
pub fn place(work: &mut Work, field: SourceField) {
    if !matches!(field.indicators()[0], b'1'..=b'5') {
        published(work, field);
    }
}
