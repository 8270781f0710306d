//! The `current` pass: from any MARC 21 record to one that is valid today.

pub mod blanks;
pub mod codes;
mod control;
mod fixed;
mod headings;
mod links;
pub mod name;
mod numbers;
pub mod people;
mod structure;
mod subject_names;
mod titles;

use super::engine::RuleOptions;
use crate::findings::Findings;
use crate::marc21::leader;
use crate::options::Mode;
use crate::record::{CodeSet, Record};

/// The record must be in the order of its tags, and is so again afterwards. `spare` is room to work in.
pub fn make_valid(record: &mut Record, spare: &mut Record, options: &RuleOptions, findings: &mut Findings) {
    let codes = record.fields().fold(CodeSet::EMPTY, |codes, field| codes.with(field.codes()));
    structure::drop_unfit_names(record, codes, options, findings);
    control::once_each(record, options, findings);
    if leader::is_of_other_format(record) {
        return record.tidy();
    }
    fixed::leader(record, findings);
    fixed::fixed_data(record, options.now.date(), findings);
    let (is_from_marc_bn, is_as_read) = (options.mode.reads_marc_bn(), options.mode == Mode::Marc21);
    let has_isbd = !is_as_read || record.leader.as_ref().is_some_and(leader::has_isbd_marks);
    let has_main_entry = headings::keep_one_main_entry(record);
    subject_names::people(record, spare, is_from_marc_bn, findings);
    if is_from_marc_bn && (record.may_repeat(610) || record.may_repeat(651)) {
        (0..record.len()).for_each(|index| subject_names::bodies_and_places(record, index));
    }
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
            245 => titles::title(record, index, has_main_entry, has_isbd),
            246 if has_isbd => titles::variant(record, index),
            440 => titles::retire_440(record, index),
            600..=659 => {
                subject_names::titles(record, index);
                subject_names::meetings(record, index);
                headings::subject(record, index);
            }
            830 => titles::series_entry(record, index),
            _ => {}
        }
        index += 1;
    }
    // A crosswalk's odd indicators are its published rule's, and their neutral values are ruled.
    structure::fit_fields(record, is_as_read.then_some(&mut *findings));
    if codes.contains(b'6') {
        links::mend(record, options, findings);
    }
    structure::drop_equal_entries(record);
}
