//! Language codes: those that have been replaced, and those that are run together or in capitals.

use std::ops::Range;

use crate::findings::{Findings, reason};
use crate::marc21::codes::{self, todays_language};
use crate::marc21::fixed_data::LANGUAGE;
use crate::record::{Field, Record, Span, Tag};
use crate::rules::limits;

/// Gives today's codes to 041, unless it names another list, and to 008/35-37.
pub fn update_languages(record: &mut Record) {
    let updates_041 = !limits::has_too_many_languages(record);
    for index in 0..record.len() {
        let field = record.field(index);
        // A tag with a letter, such as 01A, has no number and may stand before 041.
        if (42..Tag::NO_NUMBER).contains(&field.number()) {
            break;
        }
        let is_008 = field.number() == 8;
        if is_008 || updates_041 && field.number() == 41 && !names_other_list(field) {
            for (at, slot) in field.slots().enumerate() {
                let value = record.value(record.field(index).spans()[at]);
                let coded = if is_008 { LANGUAGE } else { 0..value.len() };
                if let Some(updated) = with_todays_codes(value, coded) {
                    record.rewrite_slot(slot, |_, _, value| value.push_str(&updated));
                }
            }
        }
    }
}

/// Whether the codes of a 041 are not MARC's.
fn names_other_list(field: Field) -> bool {
    field.indicators()[1] == b'7'
}

/// `None` if the codes in this part of the value are all today's.
fn with_todays_codes(value: &str, coded: Range<usize>) -> Option<String> {
    let run = value.get(coded.clone())?;
    if codes::is_language(run) {
        return None;
    }
    let mut updated: Option<String> = None;
    for code in codes::split_languages(run) {
        if let Some(today) = todays_language(&run[code.clone()]) {
            let place = coded.start + code.start..coded.start + code.end;
            updated.get_or_insert_with(|| value.to_owned()).replace_range(place, today);
        }
    }
    updated
}

/// One code in each subfield of a 041, in lower case.
pub fn split_languages(record: &mut Record, index: usize, findings: &mut Findings) {
    let field = record.field(index);
    if names_other_list(field) || field.bytes().all(|(_, value)| value.len() == 3 && !has_capital(value)) {
        return;
    }
    for span in record.restart(index) {
        if span.code.byte().is_ascii_alphabetic() {
            for code in codes::split_languages(record.value(span)) {
                add_language(record, span.part(code), findings);
            }
        } else {
            record.add_span(span);
        }
    }
}

fn add_language(record: &mut Record, span: Span, findings: &mut Findings) {
    let typed = record.value(span);
    if typed.len() == 3 && has_capital(typed.as_bytes()) {
        findings.on_subfield(&reason::UPPER_CASE, record.open_field(), span.code, typed);
        record.add(span.code, &typed.to_ascii_lowercase());
    } else {
        record.add_span(span);
    }
}

fn has_capital(code: &[u8]) -> bool {
    code.iter().any(u8::is_ascii_uppercase)
}
