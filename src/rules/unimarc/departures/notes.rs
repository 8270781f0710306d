//! Notes and addresses, each in the field that makes it readable.

use crate::rules::engine::source::SourceField;
use crate::rules::unimarc::plain::RECONSTRUCTED;
use crate::rules::unimarc::work::Work;
use crate::rules::unimarc::{identifiers, notes};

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
    let parts = work.free(field);
    let kind = match field.indicators()[0] {
        b'0' if !parts.has(b'c') => b'0',
        b'1' if !parts.has(b'c') => b'3',
        _ => return notes::citation(work, field),
    };
    work.open(510, [kind, b' '], field);
    work.carry_text(parts, &notes::CITATION);
}

/// An 856 that holds only a note speaks of the address just before it, and joins that field.
pub fn location(work: &mut Work, field: SourceField) {
    let before = work.out.open_field();
    let follows_address = before.number() == 856 && before.has(b'u');
    if follows_address && field.filled_subfields().all(|subfield| subfield.code == b'z') {
        identifiers::location_parts(work, field);
    } else {
        identifiers::location(work, field);
    }
}
