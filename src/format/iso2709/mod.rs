//! ISO 2709, the exchange format of `.mrc` files.
//!
//! A record is a leader, a directory with an entry for each field, and the fields' data. Lengths and offsets are
//! often wrong in real files and terminators seldom are, so the reader goes by the terminators first.

mod directory;
mod frame;
mod layout;
mod read;
mod regular;
mod sierra;
mod write;

use super::leader::CODING;
use directory::Parts;
pub use frame::Iso2709Framer;
pub use layout::{FIELD_END, RECORD_END};
use layout::{LEADER_LENGTH, is_leader, is_line_break};
pub use read::Iso2709Reader;
pub use sierra::escaped_character;
pub use write::Iso2709Writer;

/// Whether a leader and a directory entry stand anywhere in the bytes, though lines may be broken within
/// them or the leader be of a wrong length.
pub fn holds_leader(bytes: &[u8]) -> bool {
    let start: Vec<u8> =
        bytes.iter().copied().filter(|&byte| !is_line_break(byte)).take(layout::TELLING).collect();
    if is_leader(&start) || first_leader(bytes).is_some() {
        return true;
    }
    Parts::of(bytes).is_some_and(|parts| parts.leader.len() != LEADER_LENGTH && !parts.entries.is_empty())
}

fn first_leader(bytes: &[u8]) -> Option<&[u8]> {
    (0..bytes.len()).map(|at| &bytes[at..]).find(|rest| is_leader(rest))
}

/// Position 09 of the first leader.
pub fn coding(head: &[u8]) -> Option<u8> {
    first_leader(head).map(|leader| leader[CODING])
}
