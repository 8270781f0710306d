//! Values that order or classify the record within MAK, and say nothing of the book. They are only counted.

use super::names::is_silent_role;
use crate::record::Code;
use crate::rules::engine::leftovers::When::{Always, If};
use crate::rules::engine::leftovers::{CountedTable, counted, counted_but};
use crate::rules::engine::source::SourceSubfield;
use crate::rules::engine::text::is_number;

#[rustfmt::skip]
static CODES: CountedTable = CountedTable::new(&[
    counted_but(2, "s", Always),
    counted(  8, "lr", Always),
    counted(100, "v",  If(is_silent_role)),
    counted(700, "v",  If(is_silent_role)),
    counted(701, "v",  If(is_silent_role)),
    counted(710, "v",  If(is_silent_role)),
]);

#[rustfmt::skip]
static NUMBERS: CountedTable = CountedTable::new(&[
    counted( 20, "n",  If(is_number)),
    counted(100, "xn", If(is_number)),
    counted(120, "xn", If(is_number)),
    counted(200, "z",  If(is_number)),
    counted(201, "z",  If(is_number)),
    counted(205, "no", If(is_number)),
    counted(225, "z",  If(is_number)),
    counted(300, "z",  If(is_number)),
    counted(330, "z",  If(is_number)),
    counted(500, "z",  If(is_number)),
    counted(700, "xn", If(is_number)),
]);

pub fn is_bookkeeping(tag: u16, subfield: SourceSubfield) -> bool {
    CODES.covers(tag, subfield) || NUMBERS.covers(tag, subfield)
}

pub fn is_for_a_number(tag: u16, code: Code) -> bool {
    NUMBERS.get(tag, code).is_some()
}
