//! UNIMARC to MARC 21: the Czech National Library's table for the 2XX block, and our own rules for the rest.

mod carry;
mod code_lists;
mod description;
mod fixed;
mod identifiers;
mod links;
mod names;
mod nonsorting;
mod notes;
mod plain;
mod series;
mod subjects;
mod title;
mod uniform;

use crate::record::Tag;
use crate::rules::engine::Context;
use crate::rules::engine::source::Input;
pub(super) use nonsorting::resolve_marks;

pub(super) fn convert(context: &mut Context) {
    let origin = context.take_id();
    context.out.add_control(Tag::new(1), origin, context.id);
    let leader = fixed::convert(context);
    identifiers::merged_fields(context);
    let main_entry = names::main_entry(context);
    title::convert(context);
    uniform::convert(context, main_entry.is_some());
    let traces_series = series::is_traced(context, &leader);
    let mut has_frequency = false;
    for field in context.source.fields() {
        match field.number() {
            326 => notes::frequency(context, field, &mut has_frequency),
            400..=499 => links::convert(context, field, traces_series),
            700..=799 => names::convert(context, field, main_entry == Some(field.origin())),
            _ => convert_field(context, field),
        }
    }
}

/// The rules that need no other field of the record.
fn convert_field(context: &mut Context, field: Input) {
    match field.number() {
        10 => identifiers::isbn(context, field),
        21 => identifiers::legal_deposit(context, field),
        101 => identifiers::languages(context, field),
        205 => description::edition(context, field),
        206 => description::mathematical_data(context, field),
        207 => description::numbering(context, field),
        208 => description::music_format(context, field),
        210 => description::imprint(context, field),
        225 => series::convert(context, field),
        321 => notes::citation(context, field),
        327 => notes::contents(context, field),
        530 => title::key_title(context, field),
        600..=602 | 604..=608 | 615 => subjects::convert(context, field),
        676 => subjects::dewey(context, field),
        856 => identifiers::location(context, field),
        900..=999 => carry::copy(context, field),
        number => {
            if let Some(row) = plain::CZECH.get(number) {
                carry::published_row(context, field, row);
            } else if let Some(row) = plain::RECONSTRUCTED.get(number) {
                carry::row(context, field, row);
            }
        }
    }
}
