//! The notes that a row cannot convert.

use super::carry::{self, Items, free, open};
use crate::record::BLANK;
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::Input;
use crate::rules::engine::table::Codes;

/// Free text is a general note. Dates, a place in the source or an ISSN make it a citation.
pub fn citation(context: &mut Context, field: Input) {
    let items = free(context, field);
    if items.first(b'c').is_some() {
        open(context, 510, *b"4 ", field);
    } else if items.first(b'b').or(items.first(b'x')).is_some() {
        open(context, 510, *b"0 ", field);
    } else {
        open(context, 500, BLANK, field);
    }
    carry::text(context, items, &const { Codes::new("a>a b>,b c>,c x>,x") });
}

pub fn frequency(context: &mut Context, field: Input, has_frequency: &mut bool) {
    open(context, if *has_frequency { 321 } else { 310 }, BLANK, field);
    carry::text(context, free(context, field), &const { Codes::new("a>a b>,b") });
    *has_frequency |= context.out.last().is_some();
}

pub fn contents(context: &mut Context, field: Input) {
    let completeness = match field.indicators()[0] {
        b'0' => b'1',
        b'1' => b'0',
        b'2' => b'2',
        _ => b'8',
    };
    open(context, 505, [completeness, b' '], field);
    for part in free(context, field).coded(b'a') {
        context.out.append(" --");
        context.out.join(NO_MARK, b'a', part.take());
    }
}
