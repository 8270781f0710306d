//! What a cataloguer must look at in a MARC 21 record. These checks change nothing.

mod brackets;
mod codes;
mod decoding;
mod year;

pub use decoding::check_decoding;

use super::limits;
use crate::findings::{Findings, Place, reason};
use crate::marc21::{leader, numbers};
use crate::record::{Field, Origin, Record, Tag};

/// `source` is what the record was made from, or the record itself.
pub fn check(record: &Record, source: &Record, findings: &mut Findings) {
    for field in record.all(20) {
        check_isbns(field, findings);
    }
    for field in record.all(22) {
        check_issns(field, findings);
    }
    let has_too_many_languages = limits::has_too_many_languages(record);
    for field in record.all(41) {
        if has_too_many_languages {
            findings.on_field(&reason::OVER_LIMIT, field);
        } else {
            codes::check_languages(field, findings);
        }
    }
    for number in [440, 490] {
        for field in record.all(number) {
            check_series_numbers(field, findings);
        }
    }
    if leader::is_of_other_format(record) {
        return;
    }
    if !record.all(245).any(holds_title) {
        findings.add(&reason::NO_TITLE, Place::new(Tag::new(245), b'a'), Origin::RECORD, "");
    }
    if let Some(field) = record.all(8).last()
        && let Some(data) = field.control()
        && data.is_ascii()
    {
        codes::check_008(field, data, findings);
        year::check(record, data, findings);
    }
    // Rules add brackets in pairs only, but rule 5.15 drops a repeated date with its bracket.
    if !brackets::are_nested(source.buffer()) || source.may_repeat(210) {
        brackets::check(record, findings);
    }
}

fn holds_title(field: Field) -> bool {
    field.spans().iter().any(|span| matches!(span.code.byte(), b'a' | b'k') && span.len() > 0)
}

fn check_isbns(field: Field, findings: &mut Findings) {
    for value in field.values(b'a') {
        if !numbers::is_isbn(value) {
            findings.on_subfield(&reason::BAD_ISBN, field, b'a', value);
        }
    }
}

fn check_issns(field: Field, findings: &mut Findings) {
    for value in field.values(b'a') {
        if !numbers::is_issn(value) {
            findings.on_subfield(&reason::BAD_ISSN, field, b'a', value);
        }
    }
}

/// Rule 5.17 puts a set's ISBN where a series has its ISSN.
fn check_series_numbers(field: Field, findings: &mut Findings) {
    for value in field.values(b'x') {
        if !numbers::is_issn(value) && !numbers::is_isbn(value) {
            findings.on_subfield(&reason::BAD_ISSN, field, b'x', value);
        }
    }
}
