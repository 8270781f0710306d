//! The `current` pass: from any MARC 21 record to one that is valid today.
//!
//! [`make_valid`] runs it: first what concerns the whole record, then each field by its tag, and last what the
//! format asks of every field. [`blanks`] and [`codes::update_languages`] run earlier, before the record is reviewed.

pub mod blanks;
pub mod codes;
mod control;
mod events;
mod fixed;
mod headings;
mod links;
pub mod name;
mod numbers;
pub mod order;
pub mod people;
mod structure;
mod subfield_codes;
mod subject_names;
mod subjects;
mod titles;
pub mod vocabulary;

use super::engine::RuleOptions;
use super::limits;
use crate::findings::Findings;
use crate::marc21::leader;
use crate::options::Mode;
use crate::record::{CodeSet, Record};

/// The record must be in the order of its tags. So it is afterwards, but that one which came as MARC 21 has its
/// notes and subjects in their own order. `spare` is room to work in.
pub fn make_valid(record: &mut Record, spare: &mut Record, options: &RuleOptions, findings: &mut Findings) {
    let codes = record.fields().fold(CodeSet::EMPTY, |codes, field| codes.with(field.codes()));
    subfield_codes::make_valid(record, codes, options, findings);
    control::once_each(record, options, findings);
    if leader::is_of_other_format(record) {
        return record.tidy();
    }
    control::check_timestamp(record, findings);
    fixed::leader(record, findings);
    fixed::fixed_data(record, options.now.date(), findings);

    let has_main_entry = headings::keep_one_main_entry(record);
    subject_names::make_headings(record, spare, options.mode, findings);
    if options.mode.reads_marc_bn() {
        subjects::drop_repeated_names(record);
    }
    let came_as_marc21 = options.mode == Mode::Marc21;
    let takes_marks = !came_as_marc21 || record.leader.as_ref().is_some_and(leader::has_isbd_marks);
    mend_fields(record, Facts { has_main_entry, takes_marks }, findings);

    // A crosswalk's odd indicators are its published rule's, and their neutral values are ruled.
    let guesses = if came_as_marc21 { Some(&mut *findings) } else { None };
    structure::fit_fields(record, guesses);
    if codes.contains(b'6') {
        links::mend(record, options, findings);
    }
    structure::drop_equal_entries(record);
    if came_as_marc21 {
        order::restore(record, spare);
    }
}

/// What the steps for single fields need to know of the whole record.
struct Facts {
    has_main_entry: bool,
    /// Whether ISBD's marks may be added.
    takes_marks: bool,
}

fn mend_fields(record: &mut Record, facts: Facts, findings: &mut Findings) {
    let splits_languages = !limits::has_too_many_languages(record);
    // Fields that a step adds come last, and get their turn too.
    let mut index = 0;
    while index < record.len() {
        match record.field(index).number() {
            20 => numbers::isbn(record, index),
            41 if splits_languages => codes::split_languages(record, index, findings),
            43 => numbers::areas(record, index),
            80 => numbers::classification(record, index),
            100 | 110 | 700 | 710 => headings::split_roles(record, index),
            111 | 711 => headings::meeting(record, index),
            245 => {
                titles::title_indicators(record, index, facts.has_main_entry);
                if facts.takes_marks {
                    titles::title_marks(record, index);
                }
                titles::title_proper(record, index);
            }
            246 if facts.takes_marks => titles::variant_marks(record, index),
            440 => titles::retire_440(record, index),
            600..=659 => subjects::make_valid(record, index, findings),
            830 => titles::series_entry(record, index),
            _ => {}
        }
        index += 1;
    }
}
