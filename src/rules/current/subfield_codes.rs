//! Tags and subfield codes that MARC 21 does not have.

use crate::findings::{Findings, reason};
use crate::marc21::fields;
use crate::record::{Code, CodeSet, Record, Tag};
use crate::rules::engine::RuleOptions;
use crate::rules::engine::leftovers::set_aside;

/// `codes` are those of the whole record.
pub fn make_valid(record: &mut Record, codes: CodeSet, options: &RuleOptions, findings: &mut Findings) {
    if !codes.meets(CodeSet::UNUSUAL) && !record.may_have(Tag::NO_NUMBER) {
        return;
    }
    for index in 0..record.len() {
        let is_tag_too_long = record.field(index).tag().three().is_none();
        set_aside(
            record,
            index,
            |code| is_tag_too_long || is_too_long(code),
            &reason::UNFIT_NAME,
            options,
            findings,
        );
        if record.field(index).codes().meets(CodeSet::UNUSUAL) {
            mend_capitals(record, index, findings);
        }
    }
    record.tidy();
}

/// ISO 2709 has one byte for a code.
fn is_too_long(code: Code) -> bool {
    code.byte() == 0 && code != Code::NONE
}

/// A local field may tell `A` from `a`, as Koha's 952 does, and keeps its capitals.
fn mend_capitals(record: &mut Record, index: usize, findings: &mut Findings) {
    let is_local = fields::is_local(record.field(index).number());
    for span in record.restart(index) {
        let value = record.value(span);
        if span.code.byte().is_ascii_uppercase() && !is_local {
            findings.on_subfield(&reason::UPPER_CASE, record.open_field(), span.code, value);
            record.add_span(span.with_code(span.code.to_lowercase()));
        } else {
            record.add_span(span);
        }
    }
}
