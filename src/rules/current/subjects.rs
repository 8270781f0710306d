//! Subjects other than people. Rule 5.32 gives them the second indicator 9, and knows no events and no units.

use rustc_hash::FxHashSet;

use super::events;
use super::vocabulary::{Named, what_is_named};
use crate::findings::{Findings, reason};
use crate::marc21::marks::{bare, split_qualifier};
use crate::record::{Field, Record, Span};
use crate::rules::engine::isbd::Isbd;

fn is_from_rule(field: Field) -> bool {
    field.indicators()[1] == b'9'
}

pub fn make_valid(record: &mut Record, index: usize, findings: &mut Findings) {
    let field = record.field(index);
    if !matches!(field.number(), 600..=651 | 655) {
        return;
    }
    if is_from_rule(field) {
        record.set_indicators(index, [field.indicators()[0], b'4']);
        if record.field(index).number() == 610 {
            events::make_heading(record, index);
        }
        titles_and_units(record, index, findings);
    }
    put_term_first(record, index);
}

/// The rule makes a title of every 600/i. It may as well be a topic or a body's unit.
fn titles_and_units(record: &mut Record, index: usize, findings: &mut Findings) {
    let field = record.field(index);
    let (title_code, unit_code) = match field.number() {
        600 => (b't', None),
        610 => (b't', Some(b'b')),
        611 => (b't', Some(b'e')),
        630 => (b'p', None),
        _ => return,
    };
    if !field.has(title_code) {
        return;
    }
    for span in record.restart(index) {
        if span.code != title_code {
            record.add_span(span);
        } else if record.value(span).starts_with(char::is_lowercase) {
            record.add_span(span.with_code(b'x'));
        } else {
            let code = match unit_code {
                Some(unit_code) if is_unit(record, span, findings) => unit_code,
                _ => title_code,
            };
            record.mark(b'.');
            record.add_span(span.with_code(code));
        }
    }
}

/// What follows a body is its unit, unless it shows itself to be a title.
fn is_unit(record: &Record, span: Span, findings: &mut Findings) -> bool {
    let name = record.value(span);
    if name.starts_with(['"', '„']) {
        return false;
    }
    match what_is_named(name) {
        Named::Body | Named::Event => true,
        Named::Document => false,
        Named::Unknown => {
            findings.on_subfield(&reason::UNIT_OR_TITLE, record.open_field(), b'b', name);
            true
        }
    }
}

/// A heading has one `a`, which stands before its subdivisions.
fn put_term_first(record: &mut Record, index: usize) {
    let field = record.field(index);
    let starts_with_term = field.spans().first().is_some_and(|first| first.code == b'a');
    if starts_with_term && !field.repeated().contains(b'a') {
        return;
    }
    record.rearrange(index, |spans| {
        let Some(term) = spans.iter().position(|span| span.code == b'a') else { return };
        for later in &mut spans[term + 1..] {
            if later.code == b'a' {
                *later = later.with_code(b'x');
            }
        }
        if let Some(subdivision) = spans[..term].iter().position(|span| b"vxyz".contains(&span.code.byte())) {
            spans[subdivision..=term].rotate_right(1);
        }
    });
}

/// Drops the bare heading of a 711 or 722 where a 600 names the same body or place.
pub fn drop_repeated_names(record: &mut Record) {
    let may_have_repeats = record.may_repeat(610) || record.may_repeat(651);
    if !may_have_repeats || !record.fields().any(is_bare_name) {
        return;
    }
    let mut named: FxHashSet<(u16, &str)> = FxHashSet::default();
    for field in record.fields().filter(|&field| is_from_rule(field)) {
        let name = bare(field.get(b'a').unwrap_or_default());
        named.insert((field.number(), name));
        if let Some((unqualified, _)) = split_qualifier(name) {
            named.insert((field.number(), unqualified));
        }
    }
    let mut repeats = Vec::new();
    for (index, field) in record.fields().enumerate() {
        if is_bare_name(field) && field.get(b'a').is_some_and(|name| named.contains(&(field.number(), name)))
        {
            repeats.push(index);
        }
    }
    for index in repeats {
        record.remove(index);
    }
}

fn is_bare_name(field: Field) -> bool {
    matches!(field.number(), 610 | 651) && !is_from_rule(field) && field.spans().len() == 1
}
