//! ISO 2709, the exchange format of `.mrc` files.

mod directory;
mod frame;
mod read;
mod regular;
mod write;

pub use frame::Iso2709Framer;
pub use read::Iso2709Reader;
use wide::u8x16;
pub use write::Iso2709Writer;

pub const RECORD_END: u8 = 0x1d;
pub const FIELD_END: u8 = 0x1e;
pub const DELIMITER: u8 = 0x1f;
const LEADER_LENGTH: usize = 24;
const ENTRY_LENGTH: usize = 12;

#[inline(always)]
fn separators(lane: u8x16) -> u8x16 {
    crate::scan::within(lane, RECORD_END..=DELIMITER)
}

/// The length that the leader at the start of the bytes gives its record.
fn stated_length(bytes: &[u8]) -> Option<usize> {
    number(bytes.first_chunk::<5>()?)
}

fn is_leader(bytes: &[u8]) -> bool {
    bytes.len() > LEADER_LENGTH + ENTRY_LENGTH
        && bytes[6].is_ascii_alphabetic()
        && number(&bytes[LEADER_LENGTH + 3..LEADER_LENGTH + ENTRY_LENGTH]).is_some()
}

/// Whether a leader and a directory entry stand anywhere in the bytes, though lines may be broken within
/// them or the leader be of a wrong length.
pub fn holds_leader(bytes: &[u8]) -> bool {
    let start: Vec<u8> =
        bytes.iter().copied().filter(|byte| !matches!(byte, b'\r' | b'\n')).take(100).collect();
    let is_shifted =
        |parts: directory::Parts| parts.leader.len() != LEADER_LENGTH && !parts.entries.is_empty();
    is_leader(&start) || first_leader(bytes).is_some() || directory::Parts::of(bytes).is_some_and(is_shifted)
}

fn first_leader(bytes: &[u8]) -> Option<&[u8]> {
    (0..bytes.len()).map(|at| &bytes[at..]).find(|rest| is_leader(rest))
}

/// Position 09 of the first leader.
pub fn coding(head: &[u8]) -> Option<u8> {
    first_leader(head).map(|leader| leader[9])
}

#[inline]
fn number(digits: &[u8]) -> Option<usize> {
    digits
        .iter()
        .try_fold(0, |sum, digit| digit.is_ascii_digit().then(|| sum * 10 + usize::from(digit - b'0')))
}
