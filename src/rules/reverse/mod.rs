//! MARC 21 to MARC BN. No rules are published for this, so these invert the forward ones, whose numbers they carry.
//!
//! A rule marked as inferred has no forward twin, and yields to KONWER.

mod coded;
mod description;
mod isbn;
mod names;
mod notes;
mod plain;
mod roles;
mod series;
mod subjects;
mod titles;

use crate::options::Mode;
use crate::rules::engine::Context;
use crate::rules::engine::source::{SourceField, SourceSubfield};

pub(super) fn convert(context: &mut Context) {
    let is_serial = context.options.mode == Mode::ReverseSerials || coded::is_serial(context.source.record);
    coded::id(context);
    coded::status(context, is_serial);
    coded::fixed_data(context, is_serial);
    isbn::convert(context);
    description::imprint(context);
    description::extent(context);
    series::convert(context);
    titles::uniform(context);
    let has_meeting = context.source.all(110).chain(context.source.all(111)).any(names::is_meeting);
    let mut subjects = subjects::Written::default();
    for field in context.source.fields() {
        match field.number() {
            15 => coded::bibliography_number(context, field),
            41 => coded::languages(context, field),
            100 | 700 => names::person(context, field),
            710 if roles::names_only_the_publisher(field) => {}
            110 | 111 | 710 | 711 => names::body(context, field, has_meeting),
            245 => titles::title(context, field),
            246 => titles::variant(context, field),
            247 => titles::former(context, field),
            250 => description::edition(context, field),
            264 if description::is_distributor(field) => notes::distributor(context, field),
            500..=599 => notes::convert(context, field),
            600..=655 => subjects::convert(context, field, &mut subjects),
            856 => notes::addresses(context, field),
            _ => plain::convert(context, field, is_serial),
        }
    }
}

/// Whether KONWER has a line for any subfield that this field holds.
fn is_left_to_konwer(context: &Context, field: SourceField) -> bool {
    context.options.konwer.get(field.tag()).is_some()
        && field.filled_subfields().any(|subfield| context.options.konwer.maps(field.tag(), subfield.code))
}

/// The name of the vocabulary that a subject comes from says nothing of the book.
pub(super) fn is_bookkeeping(number: u16, subfield: SourceSubfield) -> bool {
    subfield.code == b'2' && subjects::is_converted(number)
}
