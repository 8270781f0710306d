//! A short cut for records with nothing odd in them, which is nearly all.
//!
//! It gives up at the first irregular byte, and the general code then starts again. A property test holds it to
//! that code's results.

use super::directory::{Parts, fits};
use super::{DELIMITER, FIELD_END, separators};
use crate::record::{BLANK, CodeSet, Record, Span, Tag};
use crate::scan::for_each_hit;

/// Reads the fields of the data, which is `stored` in the record's buffer. `marks` is room to work in.
#[inline(never)]
pub fn parse(parts: &Parts, stored: Span, marks: &mut Vec<u32>, record: &mut Record) -> Option<()> {
    let data = parts.data;
    marks.clear();
    for_each_hit(data, separators, |at| marks.push(at as u32));
    let (mut start, mut later, mut codes) = (0, &marks[..], CodeSet::EMPTY);
    for entry in parts.entries {
        let tag = Tag::of_digits(*entry.first_chunk()?)?;
        let count = later.iter().position(|&at| data[at as usize] != DELIMITER)?;
        let own;
        (own, later) = later.split_at(count + 1);
        let end = own[count] as usize;
        (data[end] == FIELD_END && fits(entry, &(start..end))).then_some(())?;
        match data[start..own[0] as usize] {
            [one @ b' '..=b'~', two @ b' '..=b'~'] if count > 0 => {
                record.open_source(tag, [one, two], 0);
                record.add_spans(own.iter().zip(&own[1..]).map(|(&at, &next)| {
                    stored.part(at as usize + 2..next as usize).with_code(data[at as usize + 1])
                }));
                codes = codes.with(record.open_field().codes());
            }
            _ if count == 0 && tag.number() < 10 => {
                record.open_source(tag, BLANK, 0);
                record.add_span(stored.part(start..end));
            }
            _ => return None,
        }
        start = end + 1;
    }
    (start == data.len() && !codes.meets(CodeSet::NOT_PLAIN)).then_some(())
}
