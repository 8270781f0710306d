//! A short cut for records with nothing odd in them, which is nearly all.
//!
//! It finds all separators in one pass, and then deals them out to the entries of the directory: to each its
//! delimiters and one terminator. It gives up at the first irregular byte, and the general code then starts again.
//! A property test holds it to that code's results.

use super::directory::{Parts, fits};
use super::layout::{DELIMITER, FIELD_END, separators};
use crate::record::{BLANK, CodeSet, Record, Tag};
use crate::scan::for_each_hit;

/// Reads the fields of the data, whose bytes are those of `text`. `offsets` is room to work in.
#[inline(never)]
pub fn parse(parts: &Parts, text: &str, offsets: &mut Vec<u32>, record: &mut Record) -> Option<()> {
    let data = parts.data;
    let stored = record.store(text);
    offsets.clear();
    for_each_hit(data, separators, |at| offsets.push(at as u32));
    let mut later = &offsets[..];
    let mut start = 0;
    let mut codes = CodeSet::EMPTY;
    for entry in parts.entries {
        let tag = Tag::of_digits(*entry.first_chunk()?)?;
        let subfields = later.iter().position(|&at| data[at as usize] != DELIMITER)?;
        let own = later.split_off(..=subfields)?;
        let end = own[subfields] as usize;
        if data[end] != FIELD_END || !fits(entry, &(start..end)) {
            return None;
        }
        match data[start..own[0] as usize] {
            [first @ b' '..=b'~', second @ b' '..=b'~'] if subfields > 0 => {
                let spans = own.iter().zip(&own[1..]).map(|(&delimiter, &next)| {
                    let code = delimiter as usize + 1;
                    stored.part(code + 1..next as usize).with_code(data[code])
                });
                record.open_source(tag, [first, second], 0);
                record.add_spans(spans);
                codes = codes.with(record.open_field().codes());
            }
            _ if subfields == 0 && matches!(tag.number(), 1..=9) => {
                record.open_source(tag, BLANK, 0);
                record.add_span(stored.part(start..end));
            }
            _ => return None,
        }
        start = end + 1;
    }
    // An empty subfield shows here too, with a separator for its code.
    let has_odd_code = codes.meets(CodeSet::NOT_PLAIN);
    (start == data.len() && !has_odd_code).then_some(())
}
