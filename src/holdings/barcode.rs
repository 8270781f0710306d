//! Barcodes: as a scanner reads them, as Koha compares them, and made for items that have none.

use std::borrow::Cow;
use std::hash::{DefaultHasher, Hasher};

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::stable_hash::stable_hash;

/// In characters. Koha cuts a longer one.
pub const LONGEST: usize = 20;

/// A barcode as its label would scan: with no invisible characters, and no spaces that only group digits.
pub fn clean(typed: &str) -> Cow<'_, str> {
    if typed.bytes().all(|byte| byte.is_ascii_graphic()) {
        return Cow::Borrowed(typed);
    }
    let visible = typed.replace(is_invisible, "");
    if visible.chars().all(|sign| sign.is_ascii_digit() || sign.is_whitespace()) {
        return Cow::Owned(visible.replace(char::is_whitespace, ""));
    }
    Cow::Owned(visible.trim().replace(char::is_whitespace, " "))
}

/// Control characters, the soft hyphen, and Unicode's marks of width, joining and direction.
fn is_invisible(sign: char) -> bool {
    sign.is_control()
        || matches!(sign, '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180e}' | '\u{feff}')
        || matches!(sign, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}')
        || matches!(sign, '\u{fe00}'..='\u{fe0f}')
}

/// Equal for barcodes that Koha takes for one: `S1`, `ś1` and `S¹`. `Ł` has no accent to lose, and is not `L`.
pub fn key(barcode: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    for sign in barcode.trim().nfkd() {
        if is_combining_mark(sign) {
            continue;
        }
        for capital in sign.to_uppercase() {
            hasher.write_u32(capital.into());
        }
    }
    hasher.finish()
}

/// Makes the barcodes of one record's items from that record alone, so that every run makes the same.
pub struct Maker {
    /// The record's id, if it can stand in a barcode.
    id: Option<String>,
    hash: u64,
}

impl Maker {
    pub fn from_id(id: &str) -> Self {
        let is_fit = id.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-');
        let fit_id = if is_fit { Some(id.to_owned()) } else { None };
        Self { id: fit_id, hash: stable_hash(id) }
    }

    /// For a record with no id of its own. The one that bnus gives it changes when an earlier record goes.
    pub fn from_content(record_text: &str) -> Self {
        Self { id: None, hash: stable_hash(record_text) }
    }

    /// The barcode for the record's item with this number, from 1. `attempt` counts those that were taken.
    pub fn make(&self, number: usize, attempt: u64) -> String {
        /// Digits and capitals, without those that are read as others.
        const SIGNS: &[u8; 32] = b"0123456789ABCDEFGHJKMNPQRSTVWXYZ";
        const STEM_LENGTH: usize = 12;
        if attempt == 0
            && let Some(id) = &self.id
        {
            let plain = format!("{id}-{number}");
            if plain.len() <= LONGEST {
                return plain;
            }
        }
        let mut hash = stable_hash(&format!("{attempt} {}", self.hash));
        let mut stem = String::new();
        for _ in 0..STEM_LENGTH {
            stem.push(char::from(SIGNS[(hash % 32) as usize]));
            hash /= 32;
        }
        format!("{stem}-{number}")
    }
}
