//! People as subjects, as rule 5.32 leaves them, now or in a base converted long ago: the second indicator is 9,
//! and the name is free text.

use super::name::{Name, Order};
use super::people::KnownPeople;
use crate::findings::{Findings, reason};
use crate::marc21::marks::bare;
use crate::options::Mode;
use crate::record::{CodeSet, Field, Record};
use crate::rules::engine::text::around;

const NAME_PARTS: CodeSet = CodeSet::of(b"abcdq");

/// Gives each person as subject the form of a heading, with what the record's other headings know of them.
/// `before` is room for a copy of the record.
pub fn make_headings(record: &mut Record, before: &mut Record, mode: Mode, findings: &mut Findings) {
    if !record.all(600).any(|field| is_free_text(field, mode)) {
        return;
    }
    before.clone_from(record);
    let people = KnownPeople::of(before, |field| is_heading(field, mode), findings);
    for (index, field) in before.fields().enumerate() {
        if !is_free_text(field, mode) {
            continue;
        }
        let text = field.get(b'a').unwrap_or_default();
        let mut name = parse(text);
        if let Some(known) = people.find(&name) {
            name = known.name;
            for other in known.fields {
                // A 701 that says no more than this heading now does.
                if mode.reads_marc_bn() && is_only_a_name(before.field(other)) {
                    record.remove(other);
                }
            }
        }
        if !name.is_sure {
            findings.on_subfield(&reason::SUBJECT_NAME, field, b'a', text);
        }
        record.set_indicators(index, [name.order.indicator(), field.indicators()[1]]);
        let old = record.restart(index);
        name.write(record);
        record.add_spans(old.into_iter().skip(1));
    }
}

/// An addition such as `bł.` keeps its full stop.
fn parse(text: &str) -> Name<'_> {
    Name::parse(if around(text, ", ").is_some() { text } else { bare(text) })
}

fn is_free_text(field: Field, mode: Mode) -> bool {
    let is_one_subfield = field.number() == 600
        && field.codes().shared_with(NAME_PARTS) == CodeSet::of(b"a")
        && field.spans()[0].code == b'a';
    if !is_one_subfield {
        return false;
    }
    let name = field.get(b'a').unwrap_or_default();
    match field.indicators() {
        [b'1', b'9'] => mode.reads_marc_bn() || !has_forenames_after_comma(name),
        // An earlier release left it so, but so may any library have written `Mao Zedong`.
        [b'1', b'4'] => !mode.reads_marc_bn() && !has_forenames_after_comma(name) && has_plain_parts(name),
        _ => false,
    }
}

fn has_forenames_after_comma(name: &str) -> bool {
    around(name, ", ").is_some_and(|(_, rest)| rest.starts_with(char::is_uppercase))
}

fn has_plain_parts(text: &str) -> bool {
    let name = parse(text);
    text.contains(' ') && name.is_sure && (name.order != Order::Surname || name.has_known_forenames())
}

fn is_heading(field: Field, mode: Mode) -> bool {
    matches!(field.number(), 100 | 600 | 700) && !is_free_text(field, mode)
}

fn is_only_a_name(field: Field) -> bool {
    field.number() == 600 && field.codes().without(NAME_PARTS) == CodeSet::EMPTY
}
