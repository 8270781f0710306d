//! Numbers: 020, 043 and 080.

use std::ops::Range;

use crate::marc21::marks::{bare, split_mark};
use crate::marc21::numbers;
use crate::record::{BLANK, CodeSet, Record, Span, Tag};

/// The bare number in `a`, or in `z` if it is invalid, and each qualifier in its own `q`. A further ISBN in the
/// same subfield gets a field of its own.
pub fn isbn(record: &mut Record, index: usize) {
    if !record.field(index).codes().meets(CodeSet::of(b"az")) {
        return;
    }
    let origin = record.field(index).origin();
    for span in record.restart(index) {
        if span.code != b'a' && span.code != b'z' {
            record.add_span(span);
        } else if numbers::locate(record.value(span)).is_empty() {
            record.add_span(span.with_code(b'z'));
        } else {
            let mut rest = span;
            while let Some(next) = start_of_next_isbn(record.value(rest)) {
                add_number(record, rest.part(0..next));
                record.open(Tag::new(20), BLANK, origin);
                rest = rest.part(next..rest.len());
            }
            add_number(record, rest);
        }
    }
}

/// Only outside brackets, and at the start of a word.
fn start_of_next_isbn(value: &str) -> Option<usize> {
    let bytes = value.as_bytes();
    let mut depth = 0usize;
    for at in numbers::locate(value).end..bytes.len() {
        match bytes[at] {
            b'(' => depth += 1,
            b')' => depth = depth.saturating_sub(1),
            b'0'..=b'9' | b'I' if depth == 0 => {
                let starts_word = b" ;,:)".contains(&bytes[at - 1]);
                if starts_word && numbers::is_isbn(&value[at..]) {
                    return Some(at);
                }
            }
            _ => {}
        }
    }
    None
}

/// Adds a number and the qualifiers after it.
fn add_number(record: &mut Record, span: Span) {
    let value = record.value(span);
    let number = numbers::locate(value);
    let qualifiers = number.end..number.end + bare(&value[number.end..]).len();
    let is_valid = span.code == b'a' && numbers::is_isbn(value) && !record.open_field().has(b'a');
    record.add(if is_valid { b'a' } else { b'z' }, "");
    for at in number {
        match record.bytes(span)[at] {
            b'0'..=b'9' => record.append_span(span.part(at..at + 1)),
            b'x' | b'X' => record.append("X"),
            _ => {}
        }
    }
    add_qualifiers(record, span.part(qualifiers));
}

/// `(t. 1) (opr.)` gives two qualifiers. Text outside brackets is one as well, or the price.
fn add_qualifiers(record: &mut Record, text: Span) {
    let mut depth = 0usize;
    let mut start = 0;
    for at in 0..text.len() {
        match record.bytes(text)[at] {
            b'(' if depth > 0 => depth += 1,
            b')' if depth > 1 => depth -= 1,
            b'(' => {
                add_qualifier_or_price(record, text.part(start..at));
                depth = 1;
                start = at + 1;
            }
            b')' => {
                add_piece(record, text.part(start..at), b'q');
                depth = 0;
                start = at + 1;
            }
            _ => {}
        }
    }
    add_qualifier_or_price(record, text.part(start..text.len()));
}

/// ISBD puts a colon before the price.
fn add_qualifier_or_price(record: &mut Record, piece: Span) {
    let text = record.value(piece);
    let is_price = text.trim_start().starts_with(':') && text.contains(char::is_numeric);
    let code = if is_price && !record.open_field().has(b'c') { b'c' } else { b'q' };
    add_piece(record, piece, code);
}

fn add_piece(record: &mut Record, piece: Span, code: u8) {
    let words = between_marks(record.value(piece));
    if !words.is_empty() {
        record.add_span(piece.part(words).with_code(code));
    }
}

fn between_marks(text: &str) -> Range<usize> {
    let words = text.trim_start_matches([' ', ';', ',', ':']);
    let start = text.len() - words.len();
    start..start + split_mark(words).0.len()
}

/// A geographic area code has seven characters.
pub fn areas(record: &mut Record, index: usize) {
    const PADDING: &str = "-------";
    for at in 0..record.field(index).spans().len() {
        let span = record.field(index).spans()[at];
        if span.code == b'a' && span.len() < PADDING.len() {
            record.append_to(index, at, &PADDING[span.len()..]);
        }
    }
}

/// One field for each number.
pub fn classification(record: &mut Record, index: usize) {
    let field = record.field(index);
    if !field.repeated().contains(b'a') {
        return;
    }
    let indicators = field.indicators();
    let origin = field.origin();
    for span in record.restart(index) {
        if span.code == b'a' && record.open_field().has(b'a') {
            record.open(Tag::new(80), indicators, origin);
        }
        record.add_span(span);
    }
}
