//! Where an ISO 2709 record ends: at its terminator, so that a wrong length costs nothing.

use memchr::memchr;

use super::{ENTRY_LENGTH, FIELD_END, LEADER_LENGTH, RECORD_END, is_leader, stated_length};
use crate::charset::UTF8_MARK;
use crate::charset::marc8::ESCAPE;
use crate::format::{Cut, Framer, noise};

/// Enough to see a line end and the leader after it.
const LOOKAHEAD: usize = LEADER_LENGTH + ENTRY_LENGTH + 4;

pub struct Iso2709Framer;

impl Framer for Iso2709Framer {
    fn cut(&mut self, bytes: &[u8], at_end: bool) -> Cut {
        let length = match padding(bytes, at_end) {
            Some(0) => record_length(bytes, at_end),
            Some(length) => return Cut::Skip { length, lines: 0 },
            None => None,
        };
        length.map_or(Cut::More, |length| Cut::Record { length, lines: 0 })
    }

    fn resume(&self, bytes: &[u8]) -> Option<usize> {
        memchr(RECORD_END, bytes).map(|end| end + 1)
    }
}

/// `None` asks for more bytes.
fn record_length(bytes: &[u8], at_end: bool) -> Option<usize> {
    if let Some(stated) = stated_length(bytes).filter(|&stated| stated > LEADER_LENGTH) {
        let claimed = &bytes[..stated.min(bytes.len())];
        let first_end = memchr(RECORD_END, claimed).map(|end| end + 1);
        if first_end == Some(stated) {
            return first_end;
        }
        if bytes.len() < stated + LOOKAHEAD && !at_end {
            return None;
        }
        let starts_record = |at: usize| {
            let ahead = bytes.get(at..bytes.len().min(at + LOOKAHEAD)).unwrap_or_default();
            stated_length(ahead.trim_ascii_start()).is_some() && is_leader(ahead.trim_ascii_start())
        };
        // The length is believed where it explains a terminator too many, or a missing one.
        let mended = match first_end {
            Some(stray) if !starts_record(stray) => {
                memchr(RECORD_END, &claimed[stray..]).map(|end| stray + end + 1).filter(|&end| end == stated)
            }
            None if claimed.get(stated - 2) == Some(&FIELD_END) => {
                (stated - 1..=stated).find(|&at| starts_record(at))
            }
            _ => None,
        };
        if mended.is_some() {
            return mended;
        }
    }
    let length = memchr(RECORD_END, bytes).map(|end| end + 1).or(at_end.then_some(bytes.len()))?;
    // A record that is cut short must not take the next one with it.
    let starts_last_record =
        |&at: &usize| is_leader(&bytes[at..length]) && stated_length(&bytes[at..]) == Some(length - at);
    Some((1..length).find(starts_last_record).unwrap_or(length))
}

/// The length of what files put between records. `None` asks for more bytes.
fn padding(bytes: &[u8], at_end: bool) -> Option<usize> {
    /// Spaces may instead be a leader's length, left unfilled.
    const UNFILLED: &[u8] = b"     ";
    if bytes.starts_with(UTF8_MARK) {
        return Some(UTF8_MARK.len());
    }
    if let Some(length) = noise::length_of_piece(bytes) {
        return Some(length);
    }
    let is_padding = |&(at, &byte): &(usize, &u8)| byte <= b' ' && (at == 0 || byte != ESCAPE);
    let length = bytes.iter().enumerate().take_while(is_padding).count();
    match bytes.get(length) {
        None if !at_end => length.checked_sub(UNFILLED.len()).filter(|&skipped| skipped > 0),
        Some(next) if next.is_ascii_alphabetic() && bytes[..length].ends_with(UNFILLED) => {
            Some(length - UNFILLED.len())
        }
        _ => Some(length),
    }
}
