//! What the `current` profile does differently. A field with no rule here is converted as in `published`.

mod articles;
mod content;
mod dates;
mod description;
mod identifiers;
mod imprint;
mod leader;
mod links;
mod materials;
mod names;
mod notes;
mod plain;
mod repeated_names;
mod scripts;
mod serials;
mod series;
mod text;
mod title;
mod typed;
mod uniform;

use super::twins::Twins;
use super::work::{Crosswalk, Leading, Style, Work};
use super::{coded, czech};
use crate::record::Record;
use crate::rules::engine::source::SourceField;

pub static CURRENT: Crosswalk = Crosswalk {
    style: Style {
        adds_customary_marks: true,
        name_part: typed::name_part,
        life_dates: typed::life_dates,
        qualify: names::qualify,
        role: names::role,
    },
    convert: convert_record,
    finish,
};

/// What the rule for one field must know of the others. It is found once, so that no field searches the record.
struct Relations<'a> {
    series: series::Traced<'a>,
    authors: uniform::TiedAuthors<'a>,
    level: links::Level,
}

fn convert_record(work: &mut Work) {
    coded_fields(work);
    super::identifiers::merged_fields(work);
    content::convert(work);

    work.twins = Twins::of(work.source);
    work.authority = names::authority(work);
    let main_entry = names::main_entry(work);
    work.leading = Leading {
        title: czech::title::title_proper(work),
        main_entry,
        uniform_title: uniform::of_the_whole(work, main_entry),
        collective_title: super::uniform::first_collective(work),
        frequency: serials::current_frequency(work),
    };
    let relations = Relations {
        series: series::Traced::of(work),
        authors: uniform::TiedAuthors::of(work),
        level: links::Level::of(work),
    };
    let mut script_links = scripts::Links::default();
    for field in work.source.fields() {
        if !work.twins.is_second(field) {
            script_links.convert(work, field, |work, field| convert_field(work, field, &relations));
        }
    }

    text::find_typed_codes(work);
    serials::order_imprints(work);
    repeated_names::merge(work.out);
}

/// The leader, and 006 to 008.
fn coded_fields(work: &mut Work) {
    let leader = leader::convert(work);
    let mut data = coded::fixed_data(work, &leader);
    materials::physical_description(work, &leader, &mut data);
    dates::mend(work, &leader, &mut data);
    serials::status(&leader, &mut data);
    serials::of_other_material(work, &leader);
    identifiers::several_countries(work, &mut data);
    coded::write(work, leader, &data);
}

fn convert_field<'a>(work: &mut Work<'_, 'a>, field: SourceField<'a>, relations: &Relations<'a>) {
    match field.number() {
        3 => identifiers::persistent_address(work, field),
        10 => identifiers::isbn(work, field),
        13 => identifiers::ismn(work, field),
        14 | 17 => identifiers::other_number(work, field),
        101 => identifiers::languages(work, field),
        123 => materials::scale_and_coordinates(work, field),
        200 => title::convert(work, field),
        205 => description::edition(field, work.out),
        206..=208 => description::with_later_subfields(work, field),
        210 => imprint::combined(work, field),
        214 => imprint::by_function(work, field),
        225 => series::statement(work, field, &relations.series),
        300..=315 | 320 | 324 | 330 => notes::apart(work, field),
        321 => notes::citation(work, field),
        325 => notes::reproduction(work, field),
        327 | 359 => notes::contents(work, field),
        338 => notes::funding(work, field),
        371 => notes::terms(work, field),
        410 if work.is_monograph() => series::entry(work, field, &relations.series),
        400..=499 => links::convert(work, field, relations.level),
        500 => uniform::title(work, field, &relations.authors),
        503 => uniform::form_heading(work, field),
        510..=518 | 532 | 540 | 545 | 560 => title::variant(work, field),
        530 => title::key_title(work, field),
        600 => names::subject(work, field),
        616 | 623 => names::other_subject(work, field),
        620 => names::place(work, field),
        676 => identifiers::dewey(work, field),
        700..=703 | 710..=713 | 720..=723 => names::entry(work, field),
        740..=742 => names::conventional(work, field),
        856 => notes::location(work, field),
        _ => plain::convert(work, field),
    }
}

fn finish(out: &mut Record) {
    articles::mark(out);
    text::resolve_marks(out);
    text::round_qualifiers(out);
    text::mend_signs(out);
    scripts::retag(out);
}
