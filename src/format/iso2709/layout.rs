//! The separators of ISO 2709, and the places of the numbers in a leader and in a directory.

use std::ops::Range;

use wide::u8x16;

use crate::scan::within;

pub const RECORD_END: u8 = 0x1d;
pub const FIELD_END: u8 = 0x1e;
pub const DELIMITER: u8 = 0x1f;
pub const SEPARATORS: [char; 3] = [RECORD_END as char, FIELD_END as char, DELIMITER as char];

pub const LEADER_LENGTH: usize = 24;
pub const ENTRY_LENGTH: usize = 12;
/// The bytes that [`is_leader`] needs: a leader, an entry and what follows it.
pub const TELLING: usize = LEADER_LENGTH + ENTRY_LENGTH + 1;

/// An entry of the directory: a field's tag, its length with its terminator, and its offset in the data.
pub type Entry = [u8; ENTRY_LENGTH];
pub const TAG: Range<usize> = 0..3;
pub const LENGTH: Range<usize> = 3..7;
pub const OFFSET: Range<usize> = 7..12;

#[inline(always)]
pub fn separators(lane: u8x16) -> u8x16 {
    within(lane, RECORD_END..=DELIMITER)
}

pub fn is_line_break(byte: u8) -> bool {
    matches!(byte, b'\r' | b'\n')
}

/// The length that the leader at the start of the bytes gives its record.
pub fn stated_length(bytes: &[u8]) -> Option<usize> {
    number(bytes.first_chunk::<5>()?)
}

/// Whether the bytes start with a leader: it has a type of record, and an entry follows it.
pub fn is_leader(bytes: &[u8]) -> bool {
    const TYPE_OF_RECORD: usize = 6;
    bytes.len() >= TELLING
        && bytes[TYPE_OF_RECORD].is_ascii_alphabetic()
        && number(&bytes[LEADER_LENGTH..][LENGTH.start..OFFSET.end]).is_some()
}

#[inline]
pub fn number(digits: &[u8]) -> Option<usize> {
    let mut number = 0;
    for digit in digits {
        if !digit.is_ascii_digit() {
            return None;
        }
        number = number * 10 + usize::from(digit - b'0');
    }
    Some(number)
}
