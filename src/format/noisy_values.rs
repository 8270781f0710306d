//! Dropping NULs and colour codes from the values of a record, where they could not be dropped from its bytes.

use std::borrow::Cow;

use super::noise;
use super::vetted::note;
use crate::charset::marc8::ESCAPE;
use crate::findings::{Findings, Place, reason};
use crate::record::Record;
use crate::scan::any_of;

/// In a field of fixed positions a NUL becomes a blank, so that nothing shifts.
#[cold]
pub fn drop_noise(record: &mut Record, findings: &mut Findings) {
    record.rewrite_values(
        |lane| any_of(lane, [0, ESCAPE]),
        |field, code, value, clean| {
            let blanked =
                if field.has_positions() { Cow::from(value.replace('\0', " ")) } else { Cow::from(value) };
            clean.push_str(&String::from_utf8_lossy(&noise::stripped(blanked.as_bytes())));
            if clean != value {
                note(findings, &reason::CONTROL_CODES, Place::new(field.tag(), code), field.origin(), clean);
            }
        },
    );
}
