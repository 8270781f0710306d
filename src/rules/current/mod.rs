//! The `current` pass: from any MARC 21 record to one that is valid today.

mod fixed;
mod headings;
mod numbers;
mod structure;
mod titles;

use super::Settings;
use crate::findings::Findings;
use crate::marc21::leader;
use crate::record::Record;

/// The record must be in the order of its tags, and is so again afterwards.
pub fn make_valid(record: &mut Record, settings: &Settings, findings: &mut Findings) {
    structure::drop_unfit_names(record, settings, findings);
    if leader::is_of_other_format(record) {
        return;
    }
    fixed::leader(record, findings);
    fixed::fixed_data(record, settings.today, findings);
    let has_main_entry = headings::keep_one_main_entry(record);
    // Fields that a step adds come last, and get their turn too.
    let mut index = 0;
    while index < record.len() {
        match record.field(index).number() {
            20 => numbers::isbn(record, index),
            41 => numbers::languages(record, index),
            43 => numbers::areas(record, index),
            80 => numbers::classification(record, index),
            100 | 110 | 700 | 710 => headings::split_roles(record, index),
            111 | 711 => headings::meeting(record, index),
            245 => titles::title(record, index, has_main_entry),
            246 => titles::variant(record, index),
            440 => titles::retire_440(record, index),
            600..=659 => headings::subject(record, index),
            830 => titles::series_entry(record, index),
            _ => {}
        }
        index += 1;
    }
    if structure::fit_fields(record) {
        structure::merge_single_fields(record);
    }
    headings::complete_subject_names(record, findings);
    structure::drop_equal_entries(record);
    if settings.writes_mak {
        // The other writers measure the record themselves.
        record.leader = Some(leader::measured(record));
    }
}
