//! Limits on what one record may grow to. Each is far above real use.

use crate::konwer::Konwer;
use crate::record::Record;

/// A record with 5,000 copies has about 50,000.
pub const MOST_SUBFIELDS: usize = 200_000;
/// In bytes, for the text that volumes, entries or KONWER repeat.
pub const MOST_REPEATED: usize = 16 << 20;
/// In all the 041 fields of a record. MARC has under 500 languages.
const MOST_LANGUAGE_CODES: usize = 10_000;

pub fn is_too_complex(record: &Record, konwer: &Konwer) -> bool {
    if record.slot_count() > MOST_SUBFIELDS {
        return true;
    }
    let targets = konwer.most_targets();
    let may_multiply = exceeds(record.slot_count() * targets, record.buffer().len() * targets);
    may_multiply && multiplies(record, konwer)
}

pub fn exceeds(subfields: usize, repeated_bytes: usize) -> bool {
    subfields > MOST_SUBFIELDS || repeated_bytes > MOST_REPEATED
}

fn multiplies(record: &Record, konwer: &Konwer) -> bool {
    let mut subfields = 0;
    let mut bytes = 0;
    for field in record.fields() {
        for span in field.spans() {
            let targets = konwer.mappings(field.tag(), span.code).len();
            subfields += targets;
            bytes += targets * span.len();
        }
    }
    exceeds(subfields, bytes)
}

/// Whether a ruling that makes many entries of one value has to stop.
pub fn has_outgrown(result: &Record, source: &Record) -> bool {
    exceeds(
        result.slot_count().saturating_sub(source.slot_count()),
        result.buffer().len().saturating_sub(source.buffer().len()),
    )
}

/// Each code that is run together with others would get a subfield, and perhaps a finding, of its own.
pub fn has_too_many_languages(record: &Record) -> bool {
    const MOST_LETTERS: usize = 3 * MOST_LANGUAGE_CODES;
    if record.buffer().len() <= MOST_LETTERS {
        return false;
    }
    let letters: usize = record.all(41).flat_map(|field| field.spans()).map(|span| span.len()).sum();
    letters > MOST_LETTERS
}
