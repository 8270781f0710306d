//! Subject headings as rule 5.32 leaves them, now or in a base converted long ago: the second indicator is 9,
//! and a person is free text.

use smallvec::SmallVec;

use super::name::Name;
use super::people::People;
use crate::findings::{Findings, reason};
use crate::marc21::marks::{bare, split_qualifier};
use crate::record::{CodeSet, Field, Record, Tag};
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::text::{around, first_word};

const NAME_PARTS: CodeSet = CodeSet::of(b"abcdq");

/// How the name of a body's unit starts.
const UNITS: &[&str] = &[
    "Wydział",
    "Instytut",
    "Katedra",
    "Oddział",
    "Zakład",
    "Biblioteka",
    "Komitet",
    "Komisja",
    "Zarząd",
    "Region",
];
const MEETINGS: &[&str] = &["Sobór", "Synod", "Konferencja", "Kongres", "Zjazd", "Sympozjum"];

fn starts_with_one_of(words: &[&str], text: &str) -> bool {
    words.contains(&first_word(text))
}

fn is_from_rule(field: Field) -> bool {
    field.indicators()[1] == b'9'
}

/// An uninverted name under a local vocabulary (4) was left so by an earlier release.
fn is_free_text(field: Field, is_from_marc_bn: bool) -> bool {
    let Some(name) = field.get(b'a').filter(|_| field.number() == 600) else { return false };
    let is_inverted = || around(name, ", ").is_some_and(|(_, rest)| rest.starts_with(char::is_uppercase));
    field.codes().shared_with(NAME_PARTS) == CodeSet::of(b"a")
        && field.spans()[0].code == b'a'
        && match field.indicators() {
            [b'1', b'9'] => is_from_marc_bn || !is_inverted(),
            [b'1', b'4'] => !is_from_marc_bn && !is_inverted() && name.contains(' '),
            _ => false,
        }
}

/// Gives each person as subject the form of a heading, with what the record's other headings know of them.
pub fn people(record: &mut Record, before: &mut Record, is_from_marc_bn: bool, findings: &mut Findings) {
    if !record.all(600).any(|field| is_free_text(field, is_from_marc_bn)) {
        return;
    }
    before.clone_from(record);
    let is_typed = |field: Field| is_free_text(field, is_from_marc_bn);
    let people = People::of(before, |field| matches!(field.number(), 100 | 600 | 700) && !is_typed(field));
    for (index, field) in before.fields().enumerate().filter(|&(_, field)| is_typed(field)) {
        let text = field.get(b'a').unwrap_or_default();
        // An addition such as `bł.` keeps its full stop.
        let typed = Name::parse(if around(text, ", ").is_some() { text } else { bare(text) });
        let (models, name) = people.find(&typed).unwrap_or((SmallVec::new(), typed));
        if !name.is_sure {
            findings.on_subfield(&reason::SUBJECT_NAME, field, b'a', text);
        }
        // A 701 that says no more than this heading now does.
        let is_only_a_name =
            |model: Field| model.number() == 600 && model.codes().without(NAME_PARTS) == CodeSet::EMPTY;
        for model in
            models.into_iter().filter(|&model| is_from_marc_bn && is_only_a_name(before.field(model)))
        {
            record.remove(model);
        }
        record.set_indicators(index, [name.order.indicator(), field.indicators()[1]]);
        let rest = record.restart(index);
        name.write(record);
        record.add_spans(rest.into_iter().skip(1));
    }
}

/// 600/i is a title only if it starts with a capital, and a title follows a full stop.
pub fn titles(record: &mut Record, index: usize) {
    let field = record.field(index);
    let code = if field.number() == 630 { b'p' } else { b't' };
    if !is_from_rule(field) || !matches!(field.number(), 600 | 610 | 630) || !field.has(code) {
        return;
    }
    let is_body = field.number() == 610;
    for span in record.restart(index) {
        if span.code == code && record.value(span).starts_with(char::is_lowercase) {
            record.add_span(span.with_code(b'x'));
        } else if span.code == code && is_body && starts_with_one_of(UNITS, record.value(span)) {
            record.put_span(b'.', span.with_code(b'b'));
        } else {
            record.mark(if span.code == code { b'.' } else { NO_MARK });
            record.add_span(span);
        }
    }
}

/// 600/d holds meetings too. One with no number or year may be a standing body, as a bishops' conference is.
pub fn meetings(record: &mut Record, index: usize) {
    let field = record.field(index);
    let is_meeting =
        |name: &str| starts_with_one_of(MEETINGS, name) && name.contains(|sign: char| sign.is_ascii_digit());
    if field.number() == 610
        && is_from_rule(field)
        && !field.has(b'b')
        && field.get(b'a').is_some_and(is_meeting)
    {
        record.set_tag(index, Tag::new(611));
    }
}

/// Drops the bare heading of a 711 or 722 where a 600 names the same body or place.
pub fn bodies_and_places(record: &mut Record, index: usize) {
    const MOST_COMPARED: usize = 64;
    let field = record.field(index);
    if !matches!(field.number(), 610 | 651) || is_from_rule(field) || field.spans().len() != 1 {
        return;
    }
    let names_it = |other: Field| {
        let name = other.get(b'a').map(bare);
        is_from_rule(other)
            && [name, name.and_then(split_qualifier).map(|(name, _)| name)].contains(&field.get(b'a'))
    };
    let neighbours = (index.saturating_sub(MOST_COMPARED)..record.len().min(index + MOST_COMPARED))
        .map(|at| record.field(at));
    if neighbours.filter(|other| other.tag() == field.tag()).any(names_it) {
        record.remove(index);
    }
}
