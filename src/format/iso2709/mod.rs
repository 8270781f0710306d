//! ISO 2709, the exchange format of `.mrc` files.

mod read;
mod write;

pub use read::Iso2709Reader;
pub use write::Iso2709Writer;

use super::{Cut, Framer};

pub const RECORD_END: u8 = 0x1d;
pub const FIELD_END: u8 = 0x1e;
pub const DELIMITER: u8 = 0x1f;
const LEADER_LENGTH: usize = 24;
const ENTRY_LENGTH: usize = 12;

/// Frames on the record terminator, so that a wrong length costs nothing.
pub struct Iso2709Framer;

impl Framer for Iso2709Framer {
    fn cut(&mut self, bytes: &[u8], at_end: bool) -> Cut {
        let padding = padding(bytes);
        if padding > 0 {
            return Cut::Skip { length: padding, lines: 0 };
        }
        let length = match memchr::memchr(RECORD_END, bytes) {
            Some(end) => end + 1,
            None if at_end => bytes.len(),
            None => return Cut::More,
        };
        let frame = &bytes[..length];
        if frame.get(..5).and_then(number) == Some(length) {
            return Cut::Record { length, lines: 0 };
        }
        // A record that lost its terminator must not take the next one with it.
        let starts_last_record =
            |&at: &usize| is_leader(&frame[at..]) && number(&frame[at..at + 5]) == Some(length - at);
        Cut::Record { length: (1..length).find(starts_last_record).unwrap_or(length), lines: 0 }
    }

    fn resume(&self, bytes: &[u8]) -> Option<usize> {
        memchr::memchr(RECORD_END, bytes).map(|end| end + 1)
    }
}

/// The length of what files put between records. Spaces may instead be a leader's unfilled length.
fn padding(bytes: &[u8]) -> usize {
    if bytes.starts_with(crate::charset::UTF8_MARK) {
        return crate::charset::UTF8_MARK.len();
    }
    let length = bytes.iter().take_while(|&&byte| byte <= b' ').count();
    match length.checked_sub(5) {
        Some(start)
            if bytes[start..].starts_with(b"     ")
                && bytes.get(length).is_some_and(u8::is_ascii_alphabetic) =>
        {
            start
        }
        _ => length,
    }
}

fn is_leader(bytes: &[u8]) -> bool {
    bytes.len() > LEADER_LENGTH + ENTRY_LENGTH
        && bytes[6].is_ascii_alphabetic()
        && number(&bytes[LEADER_LENGTH + 3..LEADER_LENGTH + ENTRY_LENGTH]).is_some()
}

/// Whether a leader and a directory entry stand anywhere in the bytes.
pub fn holds_leader(bytes: &[u8]) -> bool {
    (0..bytes.len()).any(|at| is_leader(&bytes[at..]))
}

#[inline]
fn number(digits: &[u8]) -> Option<usize> {
    digits
        .iter()
        .try_fold(0, |sum, digit| digit.is_ascii_digit().then(|| sum * 10 + usize::from(digit - b'0')))
}
