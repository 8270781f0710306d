//! A lone bracket in the date of publication.

use super::typed_dates::CORRECTIONS;
use crate::findings::reason;
use crate::marc21::marks::{balance, split_mark};
use crate::record::{Record, Span};
use crate::rules::engine::Context;

/// `1998]` and `[1998` become `[1998]`, unless the bracket has its pair elsewhere: under the older rules, one pair
/// may span title, edition and imprint.
pub fn close_bracket_in_date(context: &mut Context) {
    let record = &mut *context.out;
    let Some(field) = record.first(260) else { return };
    let Some(at) = field.spans().iter().rposition(|span| span.code == b'c') else { return };
    let date = record.value(field.spans()[at]);
    let (text, _) = split_mark(date);
    let closed = match balance(text, '[', ']') {
        (1, 0) if text.ends_with(']') && !CORRECTIONS.iter().any(|word| text.contains(word)) => {
            format!("[{date}")
        }
        (0, 1) if !closes_bracket(record, &field.spans()[at + 1..]) => {
            format!("{text}]{}", &date[text.len()..])
        }
        _ => return,
    };
    if is_bracket_open(record, &field.spans()[..at]) {
        return;
    }
    context.findings.on_subfield(&reason::BRACKET_CLOSED, field, b'c', text);
    record.rewrite_slot(field.slots().start + at, |_, _, value| value.push_str(&closed));
}

fn text_of<'a>(record: &Record, spans: impl IntoIterator<Item = &'a Span>) -> String {
    spans.into_iter().map(|&span| record.value(span)).collect()
}

/// Whether the title, the edition or these subfields of the imprint leave one open.
fn is_bracket_open(record: &Record, imprint: &[Span]) -> bool {
    // As a rule it opens the place or the publisher, and nothing else need be read.
    let mut brackets =
        imprint.iter().flat_map(|&span| record.bytes(span)).filter(|byte| matches!(byte, b'[' | b']'));
    if brackets.next_back() == Some(&b'[') {
        return true;
    }
    let areas = record.all(245).chain(record.all(250)).flat_map(|field| field.spans());
    let (_, left_open) = balance(&text_of(record, areas.chain(imprint)), '[', ']');
    left_open > 0
}

fn closes_bracket(record: &Record, spans: &[Span]) -> bool {
    let (unopened, _) = balance(&text_of(record, spans), '[', ']');
    unopened > 0
}
