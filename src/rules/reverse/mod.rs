//! MARC 21 to MARC BN. No rules are published for this, so these invert the forward ones.

mod coded;
mod description;
mod isbn;
mod names;
mod plain;
mod roles;
mod series;
mod subjects;
mod titles;

use crate::marc21::leader;
use crate::options::Mode;
use crate::rules::engine::Context;
use crate::rules::engine::source::Item;

pub(super) fn convert(context: &mut Context) {
    let is_serial = context.settings.mode == Mode::ReverseSerials
        || context.source.record.leader.is_some_and(|leader| leader::is_serial(&leader) && leader[7] != b'b');
    coded::id(context);
    coded::status(context, is_serial);
    coded::fixed_data(context, is_serial);
    if context.source.record.leader.is_some_and(|leader| b"cdefgijkmopr".contains(&leader[6])) {
        context.findings.on_record(&crate::findings::reason::NOT_A_BOOK, "");
    }
    isbn::convert(context);
    description::imprint(context);
    description::extent(context);
    series::convert(context);
    let has_meeting =
        context.source.fields().any(|field| matches!(field.number(), 110 | 111) && names::is_meeting(field));
    for field in context.source.fields() {
        match field.number() {
            15 => coded::bibliography_number(context, field),
            41 => coded::languages(context, field),
            100 | 700 => names::person(context, field),
            110 | 111 | 710 | 711 => names::body(context, field, has_meeting),
            245 => titles::title(context, field),
            246 => titles::variant(context, field),
            250 => description::edition(context, field),
            600..=655 => subjects::convert(context, field),
            _ => plain::convert(context, field, is_serial),
        }
    }
}

/// The name of the vocabulary that a subject comes from says nothing of the book.
pub(super) fn is_bookkeeping(number: u16, item: Item) -> bool {
    subjects::is_converted(number) && item.code == b'2'
}
