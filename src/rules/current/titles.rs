//! Titles and series: 245, 246, 440 and 830.

use crate::marc21::marks::{split_mark, unwrapped};
use crate::record::{Record, Span, Tag};
use crate::rules::engine::isbd::{self, Isbd, NO_MARK};

pub fn title(record: &mut Record, index: usize, has_main_entry: bool, has_isbd: bool) {
    let [_, nonfiling] = record.field(index).indicators();
    record.set_indicators(
        index,
        [if has_main_entry { b'1' } else { b'0' }, if nonfiling.is_ascii_digit() { nonfiling } else { b'0' }],
    );
    let spans = record.field(index).spans();
    if has_isbd && spans.windows(2).any(|pair| !is_marked(record, pair[0], pair[1])) {
        for span in record.restart(index) {
            if let Some(last) = record.last().filter(|&last| !is_marked(record, last, span)) {
                // A mark that the cataloguer typed with no space, or that the next subfield does not take.
                let typed = split_mark(record.value(last)).1;
                let wanted = marks_before(last, span);
                record.shorten_last(|value| {
                    split_mark(value).0.strip_suffix(" .").unwrap_or(split_mark(value).0).len()
                });
                record.mark(if wanted.contains(&typed) { typed } else { wanted[0] });
            }
            record.add_span(span);
        }
    }
    // With no title proper, the first text has to stand for it.
    if !record.field(index).has(b'a') && !record.field(index).has(b'k') {
        record.rearrange(index, |spans| {
            let first_text = spans.iter_mut().find(|span| matches!(span.code.byte(), b'b' | b'n' | b'p'));
            first_text.into_iter().for_each(|span| *span = span.with_code(b'a'));
        });
    }
    if has_isbd {
        isbd::close_field(record, index);
    }
}

/// The marks that may stand between two subfields of 245, the usual one first.
fn marks_before(previous: Span, next: Span) -> &'static [u8] {
    match next.code.byte() {
        _ if previous.code.byte().is_ascii_digit() => b"",
        b'b' => b":;=",
        b'c' => b"/",
        b'p' if previous.code == b'n' => b",",
        b'n' | b'p' => b".",
        _ => b"",
    }
}

fn is_marked(record: &Record, previous: Span, next: Span) -> bool {
    let wanted = marks_before(previous, next);
    match *record.value(previous).as_bytes() {
        _ if wanted.is_empty() => true,
        [.., before, mark] => wanted.contains(&mark) && (before == b' ') != matches!(mark, b',' | b'.'),
        _ => false,
    }
}

pub fn variant(record: &mut Record, index: usize) {
    let second = record
        .field(index)
        .spans()
        .iter()
        .position(|span| span.code == b'b')
        .and_then(|at| at.checked_sub(1));
    if let Some(at) =
        second.filter(|&at| split_mark(record.value(record.field(index).spans()[at])).1 == NO_MARK)
    {
        record.append_to(index, at, " :");
    }
}

/// 440 was withdrawn in 2008: the statement goes to 490 and the entry to 830.
pub fn retire_440(record: &mut Record, index: usize) {
    let (indicators, origin) = (record.field(index).indicators(), record.field(index).origin());
    let spans = record.restart(index);
    record.set_tag(index, Tag::new(490));
    record.set_indicators(index, *b"1 ");
    for &span in &spans {
        match span.code.byte() {
            b'n' | b'p' => continue_statement(record, span),
            b'w' | b'0' => {}
            _ => record.add_span(span),
        }
    }
    record.open(Tag::new(830), [b' ', indicators[1]], origin);
    record.add_spans(spans.into_iter().filter(|span| span.code != b'6'));
}

/// 490 has no subfields for the number and name of a subseries.
pub fn continue_statement(record: &mut Record, part: Span) {
    if record.last_code() == b'a' {
        record.append(" ");
        record.append_span(part);
    } else {
        record.add_span(part.with_code(b'a'));
    }
}

/// An entry is filed under its words, so it loses the brackets of a title that the cataloguer supplied.
pub fn series_entry(record: &mut Record, index: usize) {
    let field = record.field(index);
    if !field.subfields().next().is_some_and(|first| first.value.starts_with('[')) {
        return;
    }
    let mut text = String::new();
    let encloses = |subfield: crate::record::Subfield| {
        text += subfield.value;
        text.bytes().filter(|&byte| byte == b'[').count() <= text.bytes().filter(|&byte| byte == b']').count()
    };
    let Some(last) = field.subfields().take(8).position(encloses) else { return };
    let ending = text.trim_end_matches([' ', ';', ',', '.']);
    if unwrapped(ending, '[', ']').is_none() {
        return;
    }
    let (after_bracket, [blank, nonfiling]) = (text.len() - ending.len(), field.indicators());
    for (at, span) in record.restart(index).into_iter().enumerate() {
        let span = span.part(usize::from(at == 0)..span.len());
        match span.len().checked_sub(after_bracket + 1).filter(|_| at == last) {
            Some(bracket) => {
                record.add_span(span.part(0..bracket));
                record.append_span(span.part(bracket + 1..span.len()));
            }
            None => record.add_span(span),
        }
    }
    record.set_indicators(
        index,
        [blank, if matches!(nonfiling, b'1'..=b'9') { nonfiling - 1 } else { nonfiling }],
    );
}
