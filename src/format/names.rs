//! Tags, codes and indicators as a format can write them. What it cannot write is logged.

use crate::findings::reason::{self, Reason};
use crate::findings::{Findings, Place};
use crate::record::{Code, Field, Indicators};
use crate::scan::Window;

/// The tag as the exchange formats write it. If it has not three characters, the field is logged instead.
#[inline(always)]
pub fn exchange_tag(field: Field, findings: &mut Findings) -> Option<[u8; 3]> {
    let tag = field.tag().three();
    if tag.is_none() {
        log_unfit_tag(field, findings);
    }
    tag
}

#[cold]
fn log_unfit_tag(field: Field, findings: &mut Findings) {
    for subfield in field.subfields() {
        findings.on_subfield(&reason::UNFIT_NAME, field, subfield.code, subfield.value);
    }
}

/// The code as the exchange formats write it. If it is longer, the subfield is logged instead.
#[inline(always)]
pub fn exchange_code(field: Field, code: Code, value: &Window, findings: &mut Findings) -> Option<u8> {
    let byte = code.or_a().byte();
    if byte == 0 {
        log_value(&reason::UNFIT_NAME, field, code, value.bytes(), findings);
        return None;
    }
    Some(byte)
}

#[cold]
pub fn log_value(reason: &'static Reason, field: Field, code: Code, value: &[u8], findings: &mut Findings) {
    findings.on_subfield(reason, field, code, &String::from_utf8_lossy(value));
}

/// The field's indicators, with a blank and a finding for one that would read back as the format's marker.
pub fn indicators_without(marker: u8, field: Field, findings: &mut Findings) -> Indicators {
    if field.indicators().contains(&marker) {
        let shown = field.dotted_indicators();
        findings.add(&reason::BAD_INDICATORS, Place::field(field.tag()), field.origin(), &shown);
    }
    field.indicators().map(|byte| if byte == marker { b' ' } else { byte })
}
