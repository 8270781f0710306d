//! What a record cannot do without: an imprint or a main entry that is left to the log makes it one to check.

use super::uniform;
use super::work::Work;
use crate::findings::reason::{self, Reason};
use crate::rules::engine::source::SourceField;

const IMPRINTS: [u16; 2] = [210, 214];
const MAIN_NAMES: [u16; 4] = [700, 710, 720, 740];

/// Place, publisher and date, and the statements that old books have in their stead.
const OF_IMPRINT: &[u8] = b"acdrs";

pub fn flag(work: &mut Work) {
    for number in IMPRINTS {
        for field in work.source.all(number) {
            if leaves_any(work, field, |code| OF_IMPRINT.contains(&code)) {
                log(work, &reason::LOST_IMPRINT, field);
            }
        }
    }
    for number in MAIN_NAMES {
        for field in work.source.all(number) {
            main_entry(work, field);
        }
    }
    for field in work.source.all(500) {
        if uniform::is_primary(field) {
            main_entry(work, field);
        }
    }
}

/// A field with an authority number alone has lost its name too. One with a role alone never had any.
fn main_entry(work: &mut Work, field: SourceField) {
    let is_converted = field.filled_subfields().any(|subfield| subfield.is_taken());
    if !is_converted && leaves_any(work, field, |code| code.is_ascii_lowercase() || code == b'3') {
        log(work, &reason::LOST_MAIN_ENTRY, field);
    }
}

/// What KONWER maps or declares is the library's own decision.
fn leaves_any(work: &Work, field: SourceField, is_wanted: fn(u8) -> bool) -> bool {
    if field.is_all_taken() {
        return false;
    }
    let mut wanted = work.free(field).among(is_wanted);
    wanted.any(|subfield| !subfield.is_taken() && !work.konwer.declares(field.tag(), subfield.code))
}

fn log(work: &mut Work, reason: &'static Reason, field: SourceField) {
    work.findings.on_field(reason, *field);
}
