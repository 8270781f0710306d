//! Character sets: bytes to NFC text, and back for MAK.
//!
//! The set is guessed in three layers. `spelling` says how unlikely a text is; `detect` reads some `evidence` in
//! every set and picks the likeliest; `decoding` does so for a file, and again for a record that does not fit it.

mod compose;
pub mod decoding;
pub mod detect;
pub mod diacritics;
mod everyday;
pub mod evidence;
pub mod garbled;
mod iso5426;
mod iso6937;
pub mod marc8;
mod page;
pub mod repertoire;
mod saved;
mod sets;
mod spelling;
pub mod tilde;
pub mod utf16;

use std::fmt::Write;

pub use compose::normalize;
pub use page::Page;
pub use saved::{decode_from_notepad, decode_saved_text};
pub use sets::{Buffer, Charset};

pub const UTF8_MARK: &[u8] = b"\xef\xbb\xbf";

/// Bytes as text from which they can be had again: whatever is not UTF-8 reads `\xNN`.
pub fn show_bytes(bytes: &[u8]) -> String {
    let mut shown = String::new();
    for chunk in bytes.utf8_chunks() {
        shown += chunk.valid();
        for byte in chunk.invalid() {
            let _ = write!(shown, "\\x{byte:02X}");
        }
    }
    shown
}
