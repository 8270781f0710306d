//! Titles and series: 245, 246, 440 and 830.

use crate::marc21::marks::{split_mark, unwrapped};
use crate::record::{Field, Record, Span, Tag};
use crate::rules::engine::isbd::{self, Isbd, NO_MARK};

/// The first indicator of 245 says whether the record has a main entry, and the second is a count.
pub fn title_indicators(record: &mut Record, index: usize, has_main_entry: bool) {
    let [_, count] = record.field(index).indicators();
    let added_entry = if has_main_entry { b'1' } else { b'0' };
    record.set_indicators(index, [added_entry, if count.is_ascii_digit() { count } else { b'0' }]);
}

/// The marks between the subfields of 245, and its full stop.
pub fn title_marks(record: &mut Record, index: usize) {
    let spans = record.field(index).spans();
    if spans.windows(2).any(|pair| !is_marked(record, pair[0], pair[1])) {
        for span in record.restart(index) {
            if let Some(previous) = record.last()
                && !is_marked(record, previous, span)
            {
                replace_mark(record, previous, span);
            }
            record.add_span(span);
        }
    }
    isbd::close_field(record, index);
}

/// For a mark that is missing, was typed with no space, or does not go before the next subfield.
fn replace_mark(record: &mut Record, previous: Span, next: Span) {
    let (text, typed) = split_mark(record.value(previous));
    let length = text.strip_suffix(" .").unwrap_or(text).len();
    let wanted = marks_before(previous, next);
    record.shorten_last(|_| length);
    record.mark(if wanted.contains(&typed) { typed } else { wanted[0] });
}

/// The marks that may stand between two subfields of 245, the usual one first.
fn marks_before(previous: Span, next: Span) -> &'static [u8] {
    if previous.code.byte().is_ascii_digit() {
        return b"";
    }
    match next.code.byte() {
        b'b' => b":;=",
        b'c' => b"/",
        b'p' if previous.code == b'n' => b",",
        b'n' | b'p' => b".",
        _ => b"",
    }
}

fn is_marked(record: &Record, previous: Span, next: Span) -> bool {
    let wanted = marks_before(previous, next);
    if wanted.is_empty() {
        return true;
    }
    match *record.bytes(previous) {
        [.., before, mark @ (b',' | b'.')] => wanted.contains(&mark) && before != b' ',
        [.., before, mark] => wanted.contains(&mark) && before == b' ',
        _ => false,
    }
}

/// With no title proper, the first text of 245 has to stand for it.
pub fn title_proper(record: &mut Record, index: usize) {
    if record.field(index).has(b'a') || record.field(index).has(b'k') {
        return;
    }
    record.rearrange(index, |spans| {
        if let Some(first) = spans.iter_mut().find(|span| b"bnp".contains(&span.code.byte())) {
            *first = first.with_code(b'a');
        }
    });
}

/// A subtitle in 246 follows a colon.
pub fn variant_marks(record: &mut Record, index: usize) {
    let spans = record.field(index).spans();
    if let Some(subtitle) = spans.iter().position(|span| span.code == b'b')
        && subtitle > 0
        && split_mark(record.value(spans[subtitle - 1])).1 == NO_MARK
    {
        record.append_to(index, subtitle - 1, " :");
    }
}

/// 440 was withdrawn in 2008: the statement goes to 490 and the entry to 830.
pub fn retire_440(record: &mut Record, index: usize) {
    let [_, nonfiling] = record.field(index).indicators();
    let origin = record.field(index).origin();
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
    record.open(Tag::new(830), [b' ', nonfiling], origin);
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
    let Some(closing) = closing_bracket(record.field(index)) else { return };
    for (at, span) in record.restart(index).into_iter().enumerate() {
        let start = if at == 0 { "[".len() } else { 0 };
        if at == closing.subfield {
            record.add_span(span.part(start..closing.offset));
            record.append_span(span.part(closing.offset + 1..span.len()));
        } else {
            record.add_span(span.part(start..span.len()));
        }
    }
    if let [blank, nonfiling @ b'1'..=b'9'] = record.field(index).indicators() {
        record.set_indicators(index, [blank, nonfiling - 1]);
    }
}

struct Bracket {
    subfield: usize,
    offset: usize,
}

/// The pair of the bracket that opens the field, if it ends a subfield.
fn closing_bracket(field: Field) -> Option<Bracket> {
    if !field.subfields().next()?.value.starts_with('[') {
        return None;
    }
    let mut text = String::new();
    let mut opened = 0;
    let mut closed = 0;
    for (at, subfield) in field.subfields().enumerate() {
        let start = text.len();
        text += subfield.value;
        opened += subfield.value.matches('[').count();
        closed += subfield.value.matches(']').count();
        if closed >= opened {
            let enclosed = text.trim_end_matches([' ', ';', ',', '.']);
            unwrapped(enclosed, '[', ']')?;
            return Some(Bracket { subfield: at, offset: (enclosed.len() - 1).checked_sub(start)? });
        }
    }
    None
}
