//! Code pages: one byte for each character.

use std::sync::Arc;

use encoding_rs::Encoding;
use unicode_normalization::UnicodeNormalization;

use super::spelling::EverydayPolish;
use super::{POLISH_LETTERS, tilde};
use crate::scan::{block_for, for_each_bit, hits};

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

#[derive(Clone, Debug)]
pub struct Page(Arc<Tables>);

impl PartialEq for Page {
    fn eq(&self, other: &Self) -> bool {
        self.name() == other.name()
    }
}

#[derive(Debug)]
struct Tables {
    name: String,
    /// For each byte from 128: its UTF-8 in up to three bytes, and their count with [`UNDEFINED`] perhaps added.
    utf8: [[u8; 4]; 128],
    everyday_polish: EverydayPolish,
    /// Sorted by character.
    bytes: Vec<(char, u8)>,
}

impl Page {
    fn new(name: &str, character: impl Fn(u8) -> char) -> Self {
        let mut bytes: Vec<_> = (128..=255).map(|byte| (character(byte), byte)).collect();
        let utf8 = std::array::from_fn(|index| {
            let mut entry = [0; 4];
            let character = bytes[index].0;
            entry[3] = character.encode_utf8(&mut entry).len() as u8;
            entry[3] |= if character == char::REPLACEMENT_CHARACTER { UNDEFINED } else { 0 };
            entry
        });
        let everyday_polish =
            EverydayPolish::new(|byte| if byte.is_ascii() { byte.into() } else { character(byte) });
        bytes.retain(|&(character, _)| character != char::REPLACEMENT_CHARACTER);
        bytes.sort_unstable();
        Self(Arc::new(Tables { name: name.to_ascii_lowercase(), utf8, everyday_polish, bytes }))
    }

    pub fn cp852() -> Self {
        Self::new("cp852", |byte| yore::code_pages::CP852.decode_byte(byte))
    }

    pub fn cp850() -> Self {
        Self::new("cp850", |byte| yore::code_pages::CP850.decode_byte(byte))
    }

    pub fn cp437() -> Self {
        Self::new("cp437", |byte| yore::code_pages::CP437.decode_byte(byte))
    }

    pub fn mazovia() -> Self {
        Self::new("mazovia", |byte| {
            let polish = MAZOVIA.iter().zip(POLISH_LETTERS.chars()).find(|(known, _)| **known == byte);
            polish.map_or_else(|| yore::code_pages::CP437.decode_byte(byte), |(_, letter)| letter)
        })
    }

    pub fn of(encoding: &'static Encoding) -> Self {
        Self::new(&encoding.name().replace("windows-125", "cp125").replace("IBM", "cp"), |byte| {
            let decoded = encoding.decode_without_bom_handling(&[byte]).0.chars().next();
            // encoding_rs gives a C1 control for a byte that the page leaves undefined.
            decoded.filter(|character| !character.is_control()).unwrap_or(char::REPLACEMENT_CHARACTER)
        })
    }

    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// Whether all that is not ASCII reads as Polish letters that need no second look.
    pub(super) fn gives_everyday_polish(&self, bytes: &[u8]) -> bool {
        self.0.everyday_polish.explains(bytes)
    }

    pub(super) fn decode<'a>(&self, bytes: &[u8], room: &'a mut Vec<u8>) -> (&'a str, bool) {
        const BLOCK: usize = 64;
        /// What the decoding of one block may write to.
        const REACH: usize = 256 + 3 * BLOCK;
        if room.len() < bytes.len() * 3 + REACH {
            room.resize(bytes.len() * 3 + REACH, 0);
        }
        let (mut end, mut counts, mut last_blocks) = (0, 0, [0; 3 * BLOCK]);
        let whole = bytes.len().saturating_sub(BLOCK) / BLOCK * BLOCK;
        last_blocks[..bytes.len() - whole].copy_from_slice(&bytes[whole..]);
        for start in (0..bytes.len()).step_by(BLOCK) {
            let source =
                &if start < whole { &bytes[start..] } else { &last_blocks[start - whole..] }[..2 * BLOCK];
            let (place, mut grown) = (&mut room[end..][..REACH], 0u8);
            // Copies the block as if it were ASCII, and again from behind each byte that is not.
            place[..BLOCK].copy_from_slice(&source[..BLOCK]);
            for_each_bit(hits(&block_for::<BLOCK>(source, 0).0, |lane| lane), |at| {
                let (entry, at) = (self.0.utf8[usize::from(source[at as usize] & 0x7f)], at as usize);
                let place = &mut place[at + usize::from(grown)..];
                let length = entry[3] % 4;
                place[..4].copy_from_slice(&entry);
                place[usize::from(length)..][..BLOCK].copy_from_slice(&source[at + 1..][..BLOCK]);
                (grown, counts) = (grown + (length - 1), counts | entry[3]);
            });
            end += BLOCK.min(bytes.len() - start) + usize::from(grown);
        }
        debug_assert!(str::from_utf8(&room[..end]).is_ok());
        #[expect(unsafe_code, reason = "validating the text again takes 2% of a whole conversion")]
        // SAFETY: up to `end`, the room holds the input with each byte outside ASCII replaced by a whole entry of
        // the table, which `encode_utf8` wrote.
        let text = unsafe { str::from_utf8_unchecked(&room[..end]) };
        (text, counts & UNDEFINED == 0)
    }

    /// For a character outside ASCII.
    pub(super) fn byte_of(&self, character: char) -> Option<u8> {
        let bytes = &self.0.bytes;
        bytes.binary_search_by_key(&character, |entry| entry.0).ok().map(|at| bytes[at].1)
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
            let byte = self.byte_of(character);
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
    fn a_text_decodes_as_its_bytes_do_wherever_the_blocks_fall() {
        let (page, mut room) = (Page::cp852(), Vec::new());
        for (length, step) in (0..300).flat_map(|length| [1, 7, 37, 128].map(|step| (length, step))) {
            let bytes: Vec<u8> = (0..length).map(|at: usize| (at * step + length) as u8).collect();
            assert_eq!(page.decode(&bytes, &mut room), (&*yore::code_pages::CP852.decode(&bytes), true));
        }
        assert_eq!(page.decode(&[0xdb; 200], &mut room).0, "█".repeat(200));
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
