//! What holds of a record whichever format it came in: it is of a sane size, and its 00X are control fields.

use super::Reader;
use crate::findings::reason::{self, Reason};
use crate::findings::{Findings, Place};
use crate::record::{BLANK, Code, Field, Origin, Record};

/// Far above any real record. Without them, 16 MiB of one-byte faults would take gigabytes to log.
const MOST_FIELDS: usize = 200_000;
const MOST_SUBFIELDS: usize = 500_000;
const MOST_FAULTS: usize = 10_000;

pub struct Vetted<R> {
    pub reader: R,
    /// In MARC BN, 001 to 008 have subfields like any other field.
    pub mends_control_fields: bool,
}

impl<R: Reader> Reader for Vetted<R> {
    fn read(
        &mut self,
        frame: &[u8],
        record: &mut Record,
        findings: &mut Findings,
    ) -> Result<(), &'static Reason> {
        self.reader.read(frame, record, findings)?;
        let is_too_large = has_too_many_fields(record) || record.slot_count() > MOST_SUBFIELDS;
        if is_too_large || findings.len() > MOST_FAULTS {
            return Err(&reason::TOO_MANY);
        }
        if self.mends_control_fields && record.fields().any(is_false_control_field) {
            mend_control_fields(record, findings);
        }
        Ok(())
    }
}

/// A reader may stop here, for the record will be refused.
pub fn has_too_many_fields(record: &Record) -> bool {
    record.len() > MOST_FIELDS
}

/// Adds a reader's finding, unless the record has so many that it will be refused.
pub fn note(findings: &mut Findings, reason: &'static Reason, place: Place, origin: Origin, value: &str) {
    if findings.len() <= MOST_FAULTS {
        findings.add(reason, place, origin, value);
    }
}

/// Whether it has the tag of a control field, but subfields, or is tagged 000.
fn is_false_control_field(field: Field) -> bool {
    field.number() < 10 && (field.number() == 0 || !field.is_control())
}

/// Logs each 00X with subfields. It becomes the control field if it can be that, and is dropped if it cannot.
#[cold]
fn mend_control_fields(record: &mut Record, findings: &mut Findings) {
    let mut is_taken = [false; 10];
    for field in record.fields() {
        if field.number() < 10 && field.is_control() {
            is_taken[usize::from(field.number())] = true;
        }
    }
    for index in 0..record.len() {
        let field = record.field(index);
        if !is_false_control_field(field) {
            continue;
        }
        let number = field.number();
        findings.on_field(if number == 0 { &reason::UNFIT_FIELD } else { &reason::CONTROL_SUBFIELDS }, field);
        let value = field.subfields().next().map_or("", |first| first.value).to_owned();
        if has_length_of(number, &value) && !is_taken[usize::from(number)] {
            is_taken[usize::from(number)] = true;
            record.restart(index);
            record.set_indicators(index, BLANK);
            record.add(Code::NONE, &value);
        }
    }
    record.retain(|field| !is_false_control_field(field) || is_local(field));
}

/// Whether the value is as long as MARC 21 wants this control field.
fn has_length_of(number: u16, value: &str) -> bool {
    let length = value.chars().count();
    match number {
        1 | 3 => length > 0,
        5 => length == 16,
        6 => length == 18,
        7 => (2..=23).contains(&length),
        8 => length == 40,
        _ => false,
    }
}

/// MARC 21 leaves these to each system.
fn is_local(field: Field) -> bool {
    matches!(field.number(), 2 | 4 | 9)
}
