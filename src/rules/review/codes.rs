//! Codes of languages and countries that MARC does not have.

use std::ops::Range;

use crate::findings::{Findings, reason};
use crate::marc21::codes;
use crate::marc21::fixed_data::{COUNTRY, LANGUAGE};
use crate::record::Field;

pub fn check_languages(field: Field, findings: &mut Findings) {
    let names_other_list = field.indicators()[1] == b'7';
    if names_other_list {
        return;
    }
    for subfield in field.subfields() {
        if !subfield.code.byte().is_ascii_alphabetic() || codes::is_language(subfield.value) {
            continue;
        }
        for range in codes::split_languages(subfield.value) {
            let code = &subfield.value[range];
            if !is_language_in_any_case(code) {
                findings.on_subfield(&reason::UNKNOWN_LANGUAGE, field, subfield.code, code);
            }
        }
    }
}

/// A finding names the subfield in which MAK shows the positions.
pub fn check_008(field: Field, data: &str, findings: &mut Findings) {
    let country = code_at(data, COUNTRY);
    if !country.is_empty() && !codes::is_country(country) {
        findings.on_subfield(&reason::UNKNOWN_COUNTRY, field, b'e', country);
    }
    let language = code_at(data, LANGUAGE);
    if !language.is_empty() && !is_language_in_any_case(language) && !is_flagged_in_041(field, language) {
        findings.on_subfield(&reason::UNKNOWN_LANGUAGE, field, b'r', language);
    }
}

/// Empty where nothing is coded.
fn code_at(data: &str, positions: Range<usize>) -> &str {
    data.get(positions).unwrap_or_default().trim_end_matches([' ', '|'])
}

fn is_language_in_any_case(code: &str) -> bool {
    codes::is_language(code) || codes::is_language(&code.to_ascii_lowercase())
}

fn is_flagged_in_041(fixed_data: Field, language: &str) -> bool {
    let first_language = fixed_data.record().first(41).and_then(|field| field.get(b'a'));
    first_language.is_some_and(|value| value.starts_with(language))
}
