//! MARC 21 to MARC BN. No rules are published for this, so these invert the forward ones, whose numbers they carry.
//!
//! A rule marked as inferred has no forward twin, and yields to KONWER.

mod carry;
mod coded;
mod description;
mod isbn;
mod kind;
mod lookups;
mod names;
mod notes;
mod plain;
mod roles;
mod series;
mod subjects;
mod titles;
mod variant_titles;
mod works;

use crate::rules::engine::Context;
use crate::rules::engine::source::SourceSubfield;
use crate::rules::limits;
use kind::Kind;

pub(super) fn convert(context: &mut Context) {
    let kind = Kind::of(context);
    coded::id(context);
    kind::log_other_material(context);
    coded::status(context, kind);
    coded::fixed_data(context, kind);
    isbn::convert(context);
    description::imprint(context);
    description::extent(context);
    series::convert(context);
    variant_titles::uniform(context);
    let main_entry = names::MainEntry::of(context.source);
    let lookups = lookups::Lookups::of(context.source.record);
    let mut subjects = subjects::Written::default();
    let has_too_many_languages = limits::has_too_many_languages(context.source.record);
    for field in context.source.fields() {
        match field.number() {
            15 => coded::bibliography_number(context, field),
            // The review of the source flags it.
            41 if has_too_many_languages => {}
            41 => coded::languages(context, field),
            100 | 700 => names::person(context, field, &lookups),
            710 if roles::names_only_the_publisher(field) => {}
            110 | 111 | 710 | 711 => names::body(context, field, main_entry),
            245 => titles::convert(context, field, &lookups),
            246 => variant_titles::variant(context, field, &lookups),
            247 => variant_titles::former(context, field),
            250 => description::edition(context, field),
            264 if description::is_distributor(field) => notes::distributor(context, field),
            500..=599 => notes::convert(context, field),
            600..=655 => subjects::convert(context, field, &mut subjects),
            730 | 740 => variant_titles::added(context, field),
            856 => notes::addresses(context, field),
            _ => plain::convert(context, field, kind),
        }
    }
    subjects.drop_repeats(context.out);
}

/// The name of the vocabulary that a subject comes from says nothing of the book.
pub(super) fn is_bookkeeping(number: u16, subfield: SourceSubfield) -> bool {
    subfield.code == b'2' && subjects::is_converted(number)
}
