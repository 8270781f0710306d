//! What the `current` profile does differently. A field with no rule here is converted as in `published`.

mod description;
mod headings;
mod identifiers;
mod materials;
mod notes;
mod plain;
mod scripts;
mod serials;
mod series;
mod text;
mod title;

use super::twins::Twins;
use super::work::{Authority, Options, Roles, Work};
use super::{Crosswalk, coded, leading_fields};
use crate::record::Record;
use crate::rules::engine::source::SourceField;

pub static CURRENT: Crosswalk = Crosswalk {
    options: Options {
        adds_customary_marks: true,
        life_dates: headings::life_dates,
        qualify: headings::qualify,
        role: headings::role,
    },
    convert: convert_record,
    finish,
};

fn convert_record(work: &mut Work) {
    let leader = materials::leader(work);
    let mut data = coded::fixed_data(work, &leader);
    materials::physical_description(work, &leader, &mut data);
    serials::status(&leader, &mut data);
    serials::of_other_material(work, &leader);
    identifiers::several_countries(work, &mut data);
    coded::write(work, leader, &data);
    super::identifiers::merged_fields(work);

    work.twins = Twins::of(work.source);
    work.authority = Authority::Of(headings::agency(work));
    work.roles = Roles {
        uniform_title: headings::whole_work(work),
        frequency: serials::current_frequency(work),
        traced_series: series::traced(work),
        ..leading_fields(work)
    };
    let mut links = 0;
    for field in work.source.fields() {
        if !work.twins.is_second(field) {
            scripts::convert_twins(work, field, convert_field, &mut links);
        }
    }
    text::find_typed_codes(work);
    serials::order_imprints(work);
    headings::merge_repeated_names(work.out);
}

fn convert_field<'a>(work: &mut Work<'_, 'a>, field: SourceField<'a>) {
    match field.number() {
        10 => identifiers::isbn(work, field),
        13 => identifiers::ismn(work, field),
        101 => identifiers::languages(work, field),
        123 => materials::scale_and_coordinates(work, field),
        200 => title::convert(work, field),
        205 => description::edition(field, work.out),
        206..=208 => description::with_later_subfields(work, field),
        210 => description::imprint(field, work.out),
        225 => series::statement(work, field),
        300..=315 | 320 | 324 | 330 => notes::apart(work, field),
        321 => notes::citation(work, field),
        410 if work.is_monograph() => series::entry(work, field),
        400..=499 => identifiers::link(work, field),
        500 => headings::uniform_title(work, field),
        510 | 512..=518 | 532 | 540 => title::variant(work, field),
        530 => title::key_title(work, field),
        600 | 700..=702 => headings::person(work, field),
        620 => headings::place(work, field),
        676 => identifiers::dewey(work, field),
        856 => notes::location(work, field),
        number => match plain::ADDED.get(number) {
            Some(row) => work.apply(row, field),
            None => super::convert_field(work, field),
        },
    }
}

fn finish(out: &mut Record) {
    text::resolve_marks(out);
    text::mend_signs(out);
    scripts::retag(out);
}
