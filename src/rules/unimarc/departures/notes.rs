//! Notes and addresses, each in the field that makes it readable.

use crate::record::BLANK;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::SourceField;
use crate::rules::engine::table::Codes;
use crate::rules::unimarc::plain::RECONSTRUCTED;
use crate::rules::unimarc::work::Work;
use crate::rules::unimarc::{identifiers, notes, published};

/// Repeated notes are kept apart: each a gets a field of its own.
pub fn apart(work: &mut Work, field: SourceField) {
    let Some(row) = RECONSTRUCTED.get(field.number()) else { return };
    for note in work.free(field).coded(b'a') {
        row.open(field, work.out);
        work.out.add_span(note.take_span());
    }
}

/// The first indicator of 321 says that its a names an index (0) or a bibliography (1), and so is no free text.
pub fn citation(work: &mut Work, field: SourceField) {
    let subfields = work.free(field);
    let kind = match field.indicators()[0] {
        b'0' if !subfields.has(b'c') => b'0',
        b'1' if !subfields.has(b'c') => b'3',
        _ => return notes::citation(work, field),
    };
    work.open(510, [kind, b' '], field);
    work.carry_text(subfields, &notes::CITATION);
}

/// With first indicator 1, 325 is about a reproduction that can be had, and the record is of the original.
pub fn reproduction(work: &mut Work, field: SourceField) {
    static OTHER_FORM: Codes = Codes::new("a>a u>u");
    if field.indicators()[0] == b'1' {
        work.open(530, BLANK, field);
        work.carry_text(work.free(field), &OTHER_FORM);
    } else {
        published::convert_field(work, field);
    }
}

/// 327, and the French 359, may give contents in parts: titles of eight levels (b to i), pages (p) and remarks (z).
pub fn contents(work: &mut Work, field: SourceField) {
    let subfields = work.free(field);
    work.open(505, [notes::completeness(field), b' '], field);
    let mut parts = subfields.among(|code| matches!(code, b'a'..=b'i' | b'p' | b'v' | b'z')).peekable();
    // Pages stand before their titles, or after them throughout the field.
    let pages_lead = parts.peek().is_some_and(|first| first.code == b'p');
    let mut has_title = false;
    for part in parts {
        let code = part.code.byte();
        let is_title = matches!(code, b'a'..=b'i');
        let starts_entry = has_title && (is_title || code == b'v' || code == b'p' && pages_lead);
        if starts_entry {
            work.out.append(" --");
            has_title = false;
        }
        let mark = if code == b'p' && !pages_lead { b',' } else { NO_MARK };
        work.out.join(mark, b'a', part.take());
        has_title |= is_title;
    }
    for address in subfields.coded(b'u') {
        work.out.add(b'u', address.take());
    }
}

/// 338 gives 536: the words, and then the number of the project.
pub fn funding(work: &mut Work, field: SourceField) {
    let subfields = work.free(field);
    work.open(536, BLANK, field);
    for words in subfields.among(|code| b"abcefg".contains(&code)) {
        work.out.join(b',', b'a', words.take());
    }
    for number in subfields.coded(b'd') {
        work.out.add(b'f', number.take());
    }
}

/// 371 gives the terms of use (540) or of access (506).
pub fn terms(work: &mut Work, field: SourceField) {
    static OF_USE: Codes = Codes::new("a>a b>;b c>;c d>;d 8>3");
    static OF_ACCESS: Codes = Codes::new("a>a b>;b c>;e d>;d 8>3");
    if field.indicators()[0] == b'1' {
        work.open(540, BLANK, field);
        work.carry(work.free(field), &OF_USE);
    } else {
        work.open(506, BLANK, field);
        work.carry(work.free(field), &OF_ACCESS);
    }
}

/// An 856 that holds only a note speaks of the address in the 856 before it, and joins that field.
pub fn location(work: &mut Work, field: SourceField) {
    let made_before = work.out.open_field();
    let follows_address = made_before.number() == 856 && made_before.has(b'u');
    if follows_address && field.filled_subfields().all(|subfield| subfield.code == b'z') {
        identifiers::location_subfields(work, field);
    } else {
        identifiers::location(work, field);
    }
}
