//! What the `current` profile does differently. A field with no rule here is converted as in `published`.

mod description;
mod headings;
mod series;
mod text;
mod title;

use super::work::{Options, Work};
use super::{Crosswalk, coded, identifiers};
use crate::rules::engine::source::Input;

pub static CURRENT: Crosswalk = Crosswalk {
    options: Options { adds_customary_marks: true, life_dates: |typed| typed, role: headings::role },
    convert: convert_record,
    finish: text::resolve_marks,
};

fn convert_record(work: &mut Work) {
    let leader = coded::leader(work);
    let data = coded::fixed_data(work, &leader);
    coded::write(work, leader, &data);
    identifiers::merged_fields(work);
    work.roles = super::roles(work);
    work.source.fields().for_each(|field| convert_field(work, field));
}

fn convert_field(work: &mut Work, field: Input) {
    match field.number() {
        200 => title::convert(work, field),
        205 => description::edition(field, work.out),
        206..=208 => description::with_later_subfields(work, field),
        210 => description::imprint(field, work.out),
        225 => series::convert(work, field),
        530 => title::key_title(work, field),
        _ => super::convert_field(work, field),
    }
}
