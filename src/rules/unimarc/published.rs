//! The rules of the `published` profile, by tag.

use super::work::{Crosswalk, Leading, Style, Work};
use super::{coded, czech, identifiers, links, names, nonsorting, notes, plain, subjects, uniform};
use crate::rules::engine::isbd::Isbd;
use crate::rules::engine::source::SourceField;

pub static PUBLISHED: Crosswalk = Crosswalk {
    style: Style {
        adds_customary_marks: false,
        name_part: |typed| typed,
        life_dates: |typed| typed,
        qualify: |qualifier, out| out.qualify(b'a', qualifier),
        role: names::role,
    },
    convert: convert_record,
    finish: |out| nonsorting::resolve(out, nonsorting::between_marks),
};

fn convert_record(work: &mut Work) {
    let leader = coded::leader(work);
    let data = coded::fixed_data(work, &leader);
    coded::write(work, leader, &data);
    identifiers::merged_fields(work);
    work.leading = Leading {
        title: czech::title::title_proper(work),
        main_entry: names::main_entry(work),
        uniform_title: uniform::leading(work),
        collective_title: uniform::first_collective(work),
        frequency: notes::first_frequency(work),
    };
    work.traces_series = links::traces_series(work);
    for field in work.source.fields() {
        convert_field(work, field);
    }
}

pub fn convert_field(work: &mut Work, field: SourceField) {
    match field.number() {
        10 => identifiers::isbn(work, field),
        21 => identifiers::legal_deposit(work, field),
        101 => identifiers::languages(work, field),
        200 => czech::title::convert(work, field),
        205 => czech::description::edition(field, work.out),
        207 => czech::description::numbering(field, work.out),
        210 => czech::description::imprint(field, work.out),
        225 => czech::series::convert(field, work.out),
        321 => notes::citation(work, field),
        326 => notes::frequency(work, field),
        327 => notes::contents(work, field),
        400..=499 => links::convert(work, field),
        500 => uniform::title(work, field),
        501 => uniform::collective_title(work, field),
        600..=602 | 604..=608 | 615 => subjects::convert(work, field),
        676 => subjects::dewey(work, field),
        700..=799 => names::convert(work, field),
        856 => identifiers::location(work, field),
        900..=999 => work.copy(field),
        number => {
            if let Some(row) = czech::plain::ROWS.get(number) {
                czech::plain::apply(row, field, work.out);
            } else if let Some(row) = plain::RECONSTRUCTED.get(number) {
                work.apply(row, field);
            }
        }
    }
}
