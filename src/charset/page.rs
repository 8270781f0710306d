//! Code pages: one byte for each character.

use std::sync::Arc;

use encoding_rs::Encoding;
use unicode_normalization::UnicodeNormalization;

use super::{POLISH_LETTERS, tilde};
use crate::scan::hits;

/// Where Mazovia departs from CP437, in the order of [`POLISH_LETTERS`].
const MAZOVIA: &[u8] = b"\x8f\x95\x90\x9c\xa5\xa3\x98\xa0\xa1\x86\x8d\x91\x92\xa4\xa2\x9e\xa6\xa7";

/// ASCII for characters that do not decompose into any.
const NEAREST: &[(&str, &str)] = &[
    ("„”“‟«»″", "\""),
    ("‘’‚‛‹›′ʹʼʻ´", "'"),
    ("–—‐‑‒−―", "-"),
    ("•·", "."),
    ("×", "x"),
    ("©", "(c)"),
    ("®", "(R)"),
    ("€", "EUR"),
    ("ß", "ss"),
    ("Æ", "AE"),
    ("æ", "ae"),
    ("Œ", "OE"),
    ("œ", "oe"),
    ("Ø", "O"),
    ("ø", "o"),
    ("ĐÐ", "D"),
    ("đð", "d"),
    ("Þ", "Th"),
    ("þ", "th"),
    ("Ł", "L"),
    ("ł", "l"),
    ("ı", "i"),
    ("⁄", "/"),
];

const UNDEFINED: u8 = 0x80;

#[derive(Clone, Debug, PartialEq)]
pub struct Page(Arc<Tables>);

#[derive(Debug, PartialEq)]
struct Tables {
    name: String,
    /// For each byte: its UTF-8 in up to three bytes, and their count with [`UNDEFINED`] perhaps added.
    utf8: [[u8; 4]; 256],
    /// Sorted by character.
    bytes: Vec<(char, u8)>,
}

impl Page {
    fn new(name: &str, character: impl Fn(u8) -> char) -> Self {
        let mut bytes: Vec<_> = (128..=255).map(|byte| (character(byte), byte)).collect();
        let utf8 = std::array::from_fn(|index| {
            let mut entry = [0; 4];
            let character = index.checked_sub(128).map_or(char::from(index as u8), |high| bytes[high].0);
            entry[3] = character.encode_utf8(&mut entry).len() as u8;
            entry[3] |= if character == char::REPLACEMENT_CHARACTER { UNDEFINED } else { 0 };
            entry
        });
        bytes.retain(|&(character, _)| character != char::REPLACEMENT_CHARACTER);
        bytes.sort_unstable();
        Self(Arc::new(Tables { name: name.to_ascii_lowercase(), utf8, bytes }))
    }

    pub fn cp852() -> Self {
        Self::new("cp852", |byte| yore::code_pages::CP852.decode_byte(byte))
    }

    pub fn mazovia() -> Self {
        Self::new("mazovia", |byte| {
            let polish = MAZOVIA.iter().zip(POLISH_LETTERS.chars()).find(|(known, _)| **known == byte);
            polish.map_or_else(|| yore::code_pages::CP437.decode_byte(byte), |(_, letter)| letter)
        })
    }

    pub fn of(encoding: &'static Encoding) -> Self {
        Self::new(&encoding.name().replace("windows-125", "cp125"), |byte| {
            let decoded = encoding.decode_without_bom_handling(&[byte]).0.chars().next();
            // encoding_rs gives a C1 control for a byte that the page leaves undefined.
            decoded.filter(|character| !character.is_control()).unwrap_or(char::REPLACEMENT_CHARACTER)
        })
    }

    pub fn name(&self) -> &str {
        &self.0.name
    }

    pub(super) fn decode<'a>(&self, bytes: &[u8], room: &'a mut Vec<u8>) -> (&'a str, bool) {
        const BLOCK: usize = 32;
        /// A block, and the character after its last ASCII byte.
        const REACH: usize = BLOCK + 4;
        if room.len() < bytes.len() * 3 + REACH {
            room.resize(bytes.len() * 3 + REACH, 0);
        }
        let (mut rest, mut end, mut counts) = (bytes, 0, 0);
        let mut put = |byte: u8, place: &mut [u8]| {
            let entry = &self.0.utf8[usize::from(byte)];
            place[..4].copy_from_slice(entry);
            counts |= entry[3];
            usize::from(entry[3] % 4)
        };
        // Copies a whole block, keeps as much as is ASCII, and decodes the next byte whatever it is: no branch to guess.
        while let Some(block) = rest.first_chunk::<BLOCK>() {
            let place = &mut room[end..][..REACH];
            place[..BLOCK].copy_from_slice(block);
            let ascii = (hits(block, |lane| lane) as u32 | 1 << (BLOCK - 1)).trailing_zeros() as usize;
            end += ascii + put(block[ascii], &mut place[ascii..]);
            rest = &rest[ascii + 1..];
        }
        if bytes.last_chunk::<BLOCK>().is_some_and(|last| hits(last, |lane| lane) == 0) {
            room[end..][..rest.len()].copy_from_slice(rest);
            end += rest.len();
        } else {
            rest.iter().for_each(|&byte| end += put(byte, &mut room[end..]));
        }
        debug_assert!(str::from_utf8(&room[..end]).is_ok());
        #[expect(unsafe_code, reason = "validating the text again takes 2% of a whole conversion")]
        // SAFETY: `end` has only moved past ASCII bytes and whole entries of the table, which `encode_utf8` wrote,
        // and nothing is written before `end`.
        let text = unsafe { str::from_utf8_unchecked(&room[..end]) };
        (text, counts & UNDEFINED == 0)
    }

    /// Writes text as MAK keeps it. Returns false if a character had to be replaced.
    pub fn encode(&self, text: &str, out: &mut Vec<u8>) -> bool {
        if text.is_ascii() {
            out.extend_from_slice(text.as_bytes());
            return true;
        }
        let (mut exact, mut addresses) = (true, tilde::Addresses::new(text));
        for (at, character) in text.char_indices() {
            if character.is_ascii() {
                out.push(character as u8);
                continue;
            }
            let byte = self
                .0
                .bytes
                .binary_search_by_key(&character, |entry| entry.0)
                .ok()
                .map(|at| self.0.bytes[at].1);
            if let Some(byte) = byte.filter(|_| POLISH_LETTERS.contains(character)) {
                out.push(byte);
            } else if let Some(escape) = tilde::escape(character).filter(|_| !addresses.contain(at)) {
                out.extend_from_slice(&escape);
            } else if let Some(byte) = byte {
                out.push(byte);
            } else {
                write_nearest_ascii(character, out);
                exact = false;
            }
        }
        exact
    }
}

fn write_nearest_ascii(character: char, out: &mut Vec<u8>) {
    for part in character.nfkd().filter(|&part| !unicode_normalization::char::is_combining_mark(part)) {
        match NEAREST.iter().find(|(characters, _)| characters.contains(part)) {
            Some((_, ascii)) => out.extend_from_slice(ascii.as_bytes()),
            // A per cent sign would open a subfield.
            None => out.push(if part.is_ascii() && part != '%' { part as u8 } else { b'?' }),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn encoded(page: &Page, text: &str) -> (Vec<u8>, bool) {
        let mut out = Vec::new();
        let exact = page.encode(text, &mut out);
        (out, exact)
    }

    #[test]
    fn mazovia_is_cp437_with_polish_letters() {
        assert_eq!(Page::mazovia().decode(b"Za\xa7\xa2\x92\x8d \xe1", &mut Vec::new()), ("Zażółć ß", true));
    }

    #[test]
    fn polish_letters_are_bytes_and_other_accents_are_escapes() {
        assert_eq!(encoded(&Page::cp852(), "ół Čapek ő"), (b"\xa2\x88 ~5Capek \x8b".to_vec(), true));
    }

    #[test]
    fn what_the_page_lacks_becomes_the_nearest_ascii() {
        assert_eq!(encoded(&Page::cp852(), "„Sø–ṣ…” я"), (b"\"So-s...\" ?".to_vec(), false));
    }

    #[test]
    fn a_byte_that_the_page_leaves_undefined_is_reported() {
        assert_eq!(
            Page::of(encoding_rs::WINDOWS_1250).decode(b"a\x81", &mut Vec::new()),
            ("a\u{fffd}", false)
        );
    }
}
