//! Control fields: those that may stand once, 005 and 066.

use crate::findings::{Findings, reason};
use crate::marc21::timestamp;
use crate::record::Record;
use crate::rules::engine::RuleOptions;
use crate::rules::engine::leftovers::set_aside;

/// Keeps the first 001, 003, 005 and 008. 066 names the sets of MARC-8, and the record is now Unicode.
pub fn once_each(record: &mut Record, options: &RuleOptions, findings: &mut Findings) {
    let may_have_repeats = [1, 3, 5, 8].into_iter().any(|number| record.may_repeat(number));
    if !may_have_repeats && !record.may_have(66) {
        return;
    }
    for index in (0..record.len()).rev() {
        let field = record.field(index);
        let is_repeat = index > 0 && record.field(index - 1).tag() == field.tag();
        let reason = match field.number() {
            1 if is_repeat => &reason::SECOND_ID,
            3 | 5 | 8 if is_repeat => &reason::SECOND_CONTROL_FIELD,
            66 => &reason::CHARACTER_SETS,
            _ => continue,
        };
        set_aside(record, index, |_| true, reason, options, findings);
    }
    record.tidy();
}

/// 005 is the moment of the last change.
pub fn check_timestamp(record: &Record, findings: &mut Findings) {
    if let Some(field) = record.first(5)
        && !field.control().is_some_and(timestamp::starts_with_day)
    {
        findings.on_field(&reason::IMPOSSIBLE_DATE, field);
    }
}
