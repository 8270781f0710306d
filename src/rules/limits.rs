//! Limits on what one record may grow to. Each is far above real use.

use crate::konwer::Konwer;
use crate::record::Record;

/// A record with 5,000 copies has about 50,000.
pub const MOST_SUBFIELDS: usize = 200_000;
/// In bytes, for the text that volumes or KONWER repeat.
pub const MOST_REPEATED: usize = 16 << 20;

pub fn is_too_complex(record: &Record, konwer: &Konwer) -> bool {
    let (subfields, bytes) = (record.slot_count(), record.buffer().len());
    let may_multiply =
        subfields * konwer.most_targets() > MOST_SUBFIELDS || bytes * konwer.most_targets() > MOST_REPEATED;
    subfields > MOST_SUBFIELDS || may_multiply && multiplies(record, konwer)
}

fn multiplies(record: &Record, konwer: &Konwer) -> bool {
    let (mut subfields, mut bytes) = (0, 0);
    for field in record.fields() {
        for span in field.spans() {
            let targets = konwer.mappings(field.tag(), span.code).len();
            (subfields, bytes) = (subfields + targets, bytes + targets * span.len());
        }
    }
    subfields > MOST_SUBFIELDS || bytes > MOST_REPEATED
}
