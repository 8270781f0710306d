//! The notes that a row cannot convert.

use super::work::Work;
use crate::record::{BLANK, Origin};
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::SourceField;
use crate::rules::engine::table::Codes;

pub static CITATION: Codes = Codes::new("a>a b>,b c>,c x>,x");
static FREQUENCY: Codes = Codes::new("a>a b>,b");

/// 321 with free text gives 500. Dates, a place in the source or an ISSN make it a 510.
pub fn citation(work: &mut Work, field: SourceField) {
    let subfields = work.free(field);
    if subfields.has(b'c') {
        work.open(510, *b"4 ", field);
    } else if subfields.has(b'b') || subfields.has(b'x') {
        work.open(510, *b"0 ", field);
    } else {
        work.open(500, BLANK, field);
    }
    work.carry_text(subfields, &CITATION);
}

pub fn first_frequency(work: &Work) -> Option<Origin> {
    let stated = work.all(326).find(|&field| work.free(field).has(b'a') || work.free(field).has(b'b'));
    Some(stated?.origin())
}

/// One 326 gives 310, and the others 321.
pub fn frequency(work: &mut Work, field: SourceField) {
    let number = if work.stands_for(field, work.leading.frequency) { 310 } else { 321 };
    work.open(number, BLANK, field);
    work.carry_text(work.free(field), &FREQUENCY);
}

/// 327 gives 505.
pub fn contents(work: &mut Work, field: SourceField) {
    work.open(505, [completeness(field), b' '], field);
    for part in work.free(field).coded(b'a') {
        work.out.append(" --");
        work.out.join(NO_MARK, b'a', part.take());
    }
}

/// The formats code complete and incomplete contents the other way round.
pub fn completeness(field: SourceField) -> u8 {
    match field.indicators()[0] {
        b'0' => b'1',
        b'1' => b'0',
        b'2' => b'2',
        _ => b'8',
    }
}
