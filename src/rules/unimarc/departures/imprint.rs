//! Imprints: 210 gives 260, and 214 gives 264.

use super::typed::{marked_after, without_opening_mark};
use crate::marc21::marks::split_mark;
use crate::record::BLANK;
use crate::rules::engine::isbd::{self, Isbd};
use crate::rules::engine::source::SourceField;
use crate::rules::unimarc::czech;
use crate::rules::unimarc::subfields::Subfields;
use crate::rules::unimarc::work::{Work, last_text};

/// The second indicator of a date of copyright, in both formats.
const COPYRIGHT: u8 = b'4';

/// The first indicator: whether this is an intervening publisher or the latest.
fn sequence(field: SourceField) -> u8 {
    match field.indicators()[0] {
        b'0' => b'2',
        b'1' => b'3',
        _ => b' ',
    }
}

/// 210, by the Czech table. No mark stands before the bracket of manufacture, or after a typed equals sign.
pub fn combined(work: &mut Work, field: SourceField) {
    let index = work.out.len();
    let out = &mut *work.out;
    czech::description::imprint(field, out);
    out.set_indicators(index, [sequence(field), b' ']);
    let mut is_in_manufacture = false;
    for span in out.restart(index) {
        let opens_bracket = !is_in_manufacture && b"efg".contains(&span.code.byte());
        is_in_manufacture |= opens_bracket;
        out.shorten_last(|text| match split_mark(text) {
            (rest, b',' | b':' | b';') if opens_bracket || rest.ends_with(" =") => rest.len(),
            _ => text.len(),
        });
        let text_length = without_opening_mark(out.value(span)).len();
        out.add_span(span.part(span.len() - text_length..span.len()));
    }
    if work.out.last().is_none() {
        transcribed_statement(work, work.free(field));
    }
    transcribed_notes(work, field);
}

/// 214. The formats code publication and production the other way round.
pub fn by_function(work: &mut Work, field: SourceField) {
    let function = match field.indicators()[1] {
        b'1' => b'0',
        same @ b'2'..=b'4' => same,
        _ => b'1',
    };
    let subfields = work.free(field);
    let index = work.open(264, [sequence(field), function], field);
    for subfield in subfields.among(|code| matches!(code, b'a'..=b'd')) {
        let value = without_opening_mark(subfield.take());
        match subfield.code.byte() {
            b'a' => put(work, b';', b'a', value),
            b'b' => work.out.qualify(b'a', value),
            b'c' => put(work, b':', b'b', value),
            _ if function == COPYRIGHT => put(work, b',', b'c', &with_sign(value)),
            _ => put(work, b',', b'c', value),
        }
    }
    if work.out.last().is_none() {
        transcribed_statement(work, subfields);
    }
    if function != COPYRIGHT && !isbd::has_own_ending(264, last_text(work.out).as_bytes()) {
        isbd::close_field(work.out, index);
    }
    transcribed_notes(work, field);
}

fn put(work: &mut Work, usual_mark: u8, code: u8, value: &str) {
    let (mark, value) = marked_after(usual_mark, value, work.out);
    work.out.put(mark, code, value);
}

/// French catalogues type `C 2019` and `P 2019` for the two signs.
fn with_sign(date: &str) -> String {
    match date.split_once(' ') {
        Some(("C", year)) => format!("©{year}"),
        Some(("P", year)) => format!("℗{year}"),
        _ => date.to_owned(),
    }
}

/// An old book may have only the statement as it stands on the title page (r) or in the colophon (s).
fn transcribed_statement(work: &mut Work, subfields: Subfields) {
    if let Some(statement) = subfields.first(b'r').or_else(|| subfields.first(b's')) {
        work.out.add(b'a', statement.take());
    }
}

/// Beside the imprint proper, such a statement is a note.
fn transcribed_notes(work: &mut Work, field: SourceField) {
    if !field.has_any(b"rs") {
        return;
    }
    for statement in work.free(field).among(|code| matches!(code, b'r' | b's')) {
        if !statement.is_taken() {
            work.open(500, BLANK, field);
            work.out.add(b'a', statement.take());
        }
    }
}
