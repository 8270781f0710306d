//! Numbers and codes: 020, 041, 043 and 080.

use crate::marc21::marks::{bare, split_mark};
use crate::marc21::{codes, numbers};
use crate::record::{BLANK, CodeSet, Record, Span, Tag};

/// The bare number in `a`, or in `z` if it is invalid, and each qualifier in its own `q`.
pub fn isbn(record: &mut Record, index: usize) {
    if !record.field(index).codes().meets(CodeSet::of(b"az")) {
        return;
    }
    for span in record.restart(index) {
        let (value, code) = (record.value(span), span.code.byte());
        let number = numbers::locate(value);
        if !matches!(code, b'a' | b'z') || number.is_empty() {
            record.add_span(if code == b'a' { span.with_code(b'z') } else { span });
            continue;
        }
        let is_valid = code == b'a' && numbers::is_isbn(value) && !record.open_field().has(b'a');
        let rest = number.end..number.end + bare(&value[number.end..]).len();
        record.add(if is_valid { b'a' } else { b'z' }, "");
        for at in number {
            match record.value(span).as_bytes()[at] {
                b'0'..=b'9' => record.append_span(span.part(at..at + 1)),
                b'x' | b'X' => record.append("X"),
                _ => {}
            }
        }
        qualifiers(record, span.part(rest));
    }
}

/// `(t. 1) (opr.)` gives two qualifiers. Text outside brackets is one as well, or a further ISBN, which gets a
/// field and a turn of its own.
fn qualifiers(record: &mut Record, text: Span) {
    /// With its own qualifiers.
    const LONGEST_NUMBER: usize = 200;
    let (mut depth, mut start) = (0usize, 0);
    for at in 0..=text.len() {
        let is_border = match record.value(text).as_bytes().get(at) {
            Some(b'(') => {
                depth += 1;
                depth == 1
            }
            Some(b')') => {
                depth = depth.saturating_sub(1);
                depth == 0
            }
            other => other.is_none(),
        };
        if is_border {
            let piece = &record.value(text)[start..at];
            let words = piece.trim_start_matches([' ', ';', ',', ':']);
            let (from, length) = (at - words.len(), split_mark(words).0.len());
            let is_outside = record.value(text).as_bytes().get(at) != Some(&b')');
            if is_outside && length <= LONGEST_NUMBER && numbers::is_isbn(words) {
                record.open(Tag::new(20), BLANK, record.open_field().origin());
                record.add_span(text.part(from..from + length));
            } else if length > 0 {
                // ISBD puts a colon before the price.
                let is_price =
                    is_outside && piece.trim_start().starts_with(':') && words.contains(char::is_numeric);
                let code = if is_price && !record.open_field().has(b'c') { b'c' } else { b'q' };
                record.add_span(text.part(from..from + length).with_code(code));
            }
            start = at + 1;
        }
    }
}

/// One code in each subfield, in lower case.
pub fn languages(record: &mut Record, index: usize) {
    let field = record.field(index);
    let is_plain = |value: &[u8]| value.len() == 3 && !value.iter().any(u8::is_ascii_uppercase);
    if field.indicators()[1] == b'7' || field.bytes().all(|(_, value)| is_plain(value)) {
        return;
    }
    for span in record.restart(index) {
        if !span.code.byte().is_ascii_alphabetic() {
            record.add_span(span);
            continue;
        }
        for code in codes::split_languages(record.value(span)) {
            match record.value(span.part(code.clone())) {
                capitals if capitals.len() == 3 && !is_plain(capitals.as_bytes()) => {
                    record.add(span.code, &capitals.to_ascii_lowercase())
                }
                _ => record.add_span(span.part(code)),
            }
        }
    }
}

/// A geographic area code has seven characters.
pub fn areas(record: &mut Record, index: usize) {
    for at in 0..record.field(index).spans().len() {
        let span = record.field(index).spans()[at];
        if let Some(padding) = "-------".get(span.len()..).filter(|_| span.code == b'a') {
            record.append_to(index, at, padding);
        }
    }
}

/// One field for each number.
pub fn classification(record: &mut Record, index: usize) {
    let field = record.field(index);
    let (tag, indicators, origin) = (field.tag(), field.indicators(), field.origin());
    if field.repeated().contains(b'a') {
        let mut has_number = false;
        for span in record.restart(index) {
            if span.code == b'a' && std::mem::replace(&mut has_number, true) {
                record.open(tag, indicators, origin);
            }
            record.add_span(span);
        }
    }
}
