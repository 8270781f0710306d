//! What other systems, and old migrations from MAK, leave in coded data: signs for a blank, and countries in capitals.

use std::ops::Range;

use crate::findings::{Findings, reason};
use crate::marc21::fixed_data::{COUNTRY, FIRST_DATE, SECOND_DATE};
use crate::marc21::{codes, leader};
use crate::record::{Field, Record};
use crate::scan::{any_of, first_hit, within};

/// Of a film. `---` is MARC 21's own code for an unknown one.
const RUNNING_TIME: Range<usize> = 18..21;

/// In the leader, the indicators, and the coded fields 006 to 008.
pub fn restore(record: &mut Record, findings: &mut Findings) {
    if let Some(leader) = &mut record.leader {
        for position in leader {
            // The leader has no fill character.
            if matches!(position, b'#' | b'^' | b'+' | b'-' | b'!' | b'|') {
                *position = b' ';
            }
        }
    }
    for index in 0..record.len() {
        let field = record.field(index);
        if !matches!(field.number(), 6..=8) {
            if field.indicators().into_iter().any(is_sign_for_blank) {
                let indicators = field.indicators().map(restored_indicator);
                record.set_indicators(index, indicators);
            }
        } else if field.control().is_some_and(may_need_restoring) {
            restore_coded_field(record, index, findings);
        }
    }
}

fn is_sign_for_blank(indicator: u8) -> bool {
    matches!(indicator, b'#' | b'^')
}

fn restored_indicator(indicator: u8) -> u8 {
    if is_sign_for_blank(indicator) { b' ' } else { indicator }
}

fn may_need_restoring(data: &str) -> bool {
    first_hit(data.as_bytes(), |lane| any_of(lane, *b"#^+-!") | within(lane, b'A'..=b'Z')).is_some()
}

fn restore_coded_field(record: &mut Record, index: usize, findings: &mut Findings) {
    let field = record.field(index);
    let mut data = field.control().unwrap_or_default().replace(['#', '^', '+'], " ").replace('!', "|");
    if field.number() == 8 && data.is_ascii() {
        data = without_hyphens(&data, record);
        if !leader::is_of_other_format(record)
            && let Some(typed) = data.get(COUNTRY).map(str::trim_end)
            && typed.bytes().any(|byte| byte.is_ascii_uppercase())
        {
            let country = todays_country(typed, field, findings);
            data.replace_range(COUNTRY, &format!("{country:3}"));
        }
    }
    record.rewrite_slot(field.slots().start, |_, _, value| value.push_str(&data));
}

/// A hyphen is a blank, but within a year it is an unknown digit.
fn without_hyphens(data: &str, record: &Record) -> String {
    let mut restored = data.replace('-', " ");
    for date in [FIRST_DATE, SECOND_DATE] {
        if let Some(year) = data.get(date.clone())
            && year.starts_with(|first: char| first.is_ascii_digit())
        {
            restored.replace_range(date, &year.replace('-', "u"));
        }
    }
    let is_visual = record.leader.is_some_and(|leader| b"gkor".contains(&leader[leader::TYPE]));
    if is_visual && data.get(RUNNING_TIME) == Some("---") {
        restored.replace_range(RUNNING_TIME, "---");
    }
    restored
}

/// Two capitals that the rules of 2006 lack may be ISO's or MARC's, which give the same letters to different
/// countries: `EG` is Egypt or Equatorial Guinea. They are read as MARC's, and a person has to see them.
fn todays_country(capitals: &str, field: Field, findings: &mut Findings) -> String {
    if let Some(country) = codes::country_of_2006(&capitals.to_ascii_uppercase()) {
        findings.on_subfield(&reason::UPPER_CASE, field, b'e', capitals);
        return country.to_owned();
    }
    let small = capitals.to_ascii_lowercase();
    let may_be_iso = small.len() == 2 && !small.starts_with('x');
    // The review flags a code that MARC lacks.
    let is_doubtful = may_be_iso && codes::is_country(&small);
    let reason = if is_doubtful { &reason::UNKNOWN_COUNTRY } else { &reason::UPPER_CASE };
    findings.on_subfield(reason, field, b'e', capitals);
    small
}
