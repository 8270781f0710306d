//! What a cataloguer must look at in a MARC 21 record. These checks change nothing.

mod brackets;
mod decoding;

pub use decoding::check_decoding;

use crate::findings::{Findings, Place, reason};
use crate::marc21::{codes, leader, numbers};
use crate::record::{Field, Origin, Record, Subfield, Tag};
use crate::rules::engine::text::years;

/// `source` is what the record was made from, or the record itself.
pub fn check(record: &Record, source: &Record, findings: &mut Findings) {
    let (mut has_title, mut fixed) = (false, None);
    for field in record.fields() {
        match field.number() {
            8 => fixed = field.control().filter(|data| data.is_ascii()).map(|data| (field, data)),
            20 => check_numbers(field, b'a', numbers::is_isbn, &reason::BAD_ISBN, findings),
            22 => check_numbers(field, b'a', numbers::is_issn, &reason::BAD_ISSN, findings),
            41 if field.indicators()[1] != b'7' => check_languages(field, findings),
            245 => {
                has_title |=
                    field.spans().iter().any(|span| matches!(span.code.byte(), b'a' | b'k') && span.len() > 0)
            }
            // Rule 5.17 puts a set's ISBN here too.
            440 | 490 => check_numbers(
                field,
                b'x',
                |value| numbers::is_issn(value) || numbers::is_isbn(value),
                &reason::BAD_ISSN,
                findings,
            ),
            _ => {}
        }
    }
    if leader::is_of_other_format(record) {
        return;
    }
    if !has_title {
        findings.add(&reason::NO_TITLE, Place::new(Tag::new(245), b'a'), Origin::RECORD, "");
    }
    if let Some((field, data)) = fixed {
        check_codes(record, field, data, findings);
        check_year(record, data, findings);
    }
    // Rules add brackets in pairs only, but rule 5.15 drops a repeated date with its bracket.
    if !brackets::are_nested(source.buffer()) || source.may_repeat(210) {
        brackets::check(record, findings);
    }
}

fn check_numbers(
    field: Field,
    code: u8,
    is_valid: fn(&str) -> bool,
    reason: &'static reason::Reason,
    findings: &mut Findings,
) {
    field
        .values(code)
        .filter(|value| !is_valid(value))
        .for_each(|value| findings.on_subfield(reason, field, code, value));
}

fn is_language(code: &str) -> bool {
    codes::is_language(code) || codes::is_language(&code.to_ascii_lowercase())
}

fn check_languages(field: Field, findings: &mut Findings) {
    let is_suspect = |subfield: &Subfield| {
        subfield.code.byte().is_ascii_alphabetic() && !codes::is_language(subfield.value)
    };
    for subfield in field.subfields().filter(is_suspect) {
        for code in codes::split_languages(subfield.value)
            .map(|range| &subfield.value[range])
            .filter(|code| !is_language(code))
        {
            findings.on_subfield(&reason::UNKNOWN_LANGUAGE, field, subfield.code, code);
        }
    }
}

fn check_codes(record: &Record, field: Field, data: &str, findings: &mut Findings) {
    let coded = |range| {
        data.get(range).map(|code: &str| code.trim_end_matches([' ', '|'])).filter(|code| !code.is_empty())
    };
    if let Some(country) = coded(15..18).filter(|country| !codes::is_country(country)) {
        findings.on_subfield(&reason::UNKNOWN_COUNTRY, field, b'e', country);
    }
    let is_in_041 = |code: &str| {
        record.first(41).and_then(|field| field.get(b'a')).is_some_and(|value| value.starts_with(code))
    };
    if let Some(language) = coded(35..38).filter(|language| !is_language(language) && !is_in_041(language)) {
        findings.on_subfield(&reason::UNKNOWN_LANGUAGE, field, b'r', language);
    }
}

/// Only a single date of publication can be compared: ranges and serials have reasons to differ.
fn check_year(record: &Record, data: &str, findings: &mut Findings) {
    let Some(year) = data
        .get(7..11)
        .filter(|year| data.as_bytes()[6] == b's' && year.bytes().all(|byte| byte.is_ascii_digit()))
    else {
        return;
    };
    if record
        .first(260)
        .and_then(|field| field.get(b'c'))
        .is_some_and(|date| date.trim_start_matches('[').starts_with(year))
    {
        return;
    }
    let imprints = record.fields().filter(|field| matches!(field.number(), 260 | 264));
    let mut dates = imprints
        .flat_map(|field| field.values(b'c').chain(field.values(b'g')).map(move |date| (field, date)));
    let Some((field, first)) = dates.clone().find(|(_, date)| years(date).next().is_some()) else { return };
    // `[między 1980 a 1985]` agrees with any year between, and `[post 1980]` with any later.
    let agrees = |date: &str| {
        let says = |words: [&str; 2]| words.iter().any(|word| date.contains(word));
        (years(date).any(|other| other <= year) || says(["ante ", "przed "]))
            && (years(date).any(|other| other >= year) || says(["post ", "po "]))
    };
    if !dates.any(|(_, date)| agrees(date)) {
        findings.on_subfield(&reason::YEARS_DIFFER, field, b'c', &format!("{first} (008: {year})"));
    }
}
