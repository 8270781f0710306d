//! The year in 008 against the year of the imprint.

use crate::findings::{Findings, reason};
use crate::marc21::fixed_data::{FIRST_DATE, TYPE_OF_DATE};
use crate::marc21::years::{self, Bound, Year};
use crate::record::{Field, Record};

/// Only a single date of publication can be compared: ranges and serials have reasons to differ.
pub fn check(record: &Record, fixed_data: &str, findings: &mut Findings) {
    let Some(digits) = fixed_data.get(FIRST_DATE) else { return };
    let coded = Year::of_digits(digits.as_bytes());
    if fixed_data.as_bytes()[TYPE_OF_DATE] != b's' || !coded.is_complete() {
        return;
    }
    let mut first_differing: Option<(Field, &str)> = None;
    for field in record.all(260).chain(record.all(264)) {
        for date in field.values(b'c').chain(field.values(b'g')) {
            if date.trim_start_matches('[').starts_with(digits) || allows(date, coded) {
                return;
            }
            if first_differing.is_none() && years::all(date).any(Year::is_complete) {
                first_differing = Some((field, date));
            }
        }
    }
    if let Some((field, date)) = first_differing {
        let value = format!("{date} (008: {digits})");
        findings.on_subfield(&reason::YEARS_DIFFER, field, b'c', &value);
    }
}

/// `[między 1980 a 1985]` allows any year between, and `[post 1980]` any later.
fn allows(date: &str, coded: Year) -> bool {
    let mut has_earlier = false;
    let mut has_later = false;
    for year in years::all(date) {
        if year.agrees_with(coded) {
            return true;
        }
        has_earlier |= year < coded;
        has_later |= year > coded;
    }
    match years::bound(date) {
        Some(Bound::After) => has_earlier,
        Some(Bound::Before) => has_later,
        None => has_earlier && has_later,
    }
}
