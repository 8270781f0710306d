//! Code pages: one byte for each character.

use std::sync::{Arc, OnceLock};

use encoding_rs::Encoding;
use unicode_normalization::UnicodeNormalization;

use super::diacritics::{NON_SORT_BEGIN, NON_SORT_END, non_sort_mark};
use super::everyday::EverydayPolish;
use super::spelling::POLISH_LETTERS;
use super::tilde;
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

/// Bytes are decoded in blocks of this size.
const BLOCK: usize = 64;
/// What the decoding of one block may write to: the most that a `u8` can add to an offset, and three blocks.
const REACH: usize = 256 + 3 * BLOCK;

/// The UTF-8 of one character in up to three bytes, and then their count, perhaps with [`SUSPECT`] added.
type Entry = [u8; 4];
const COUNT_BITS: u8 = 0b11;
/// Marks a byte that has no meaning, or has one only in a pair.
const SUSPECT: u8 = 0x80;

#[derive(Clone, Debug)]
pub struct Page(Arc<Tables>);

impl PartialEq for Page {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.name() == other.name()
    }
}

#[derive(Debug)]
struct Tables {
    name: String,
    /// For each byte from 128.
    utf8: [Entry; 128],
    /// Sorted by character.
    bytes: Vec<(char, u8)>,
    everyday_polish: OnceLock<EverydayPolish>,
}

impl Page {
    fn new(name: &str, character_of: impl Fn(u8) -> char) -> Self {
        let mut utf8 = [Entry::default(); 128];
        let mut bytes = Vec::new();
        for (byte, entry) in (128..=255).zip(&mut utf8) {
            let character = character_of(byte);
            entry[3] = character.encode_utf8(entry).len() as u8;
            if matches!(character, char::REPLACEMENT_CHARACTER | NON_SORT_BEGIN | NON_SORT_END) {
                entry[3] |= SUSPECT;
            } else {
                bytes.push((character, byte));
            }
        }
        bytes.sort_unstable();
        Self(Arc::new(Tables {
            name: name.to_ascii_lowercase(),
            utf8,
            bytes,
            everyday_polish: OnceLock::new(),
        }))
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
            match MAZOVIA.iter().zip(POLISH_LETTERS.chars()).find(|&(&known, _)| known == byte) {
                Some((_, polish)) => polish,
                None => yore::code_pages::CP437.decode_byte(byte),
            }
        })
    }

    pub fn of(encoding: &'static Encoding) -> Self {
        let name = encoding.name().replace("windows-125", "cp125").replace("IBM", "cp");
        Self::new(&name, |byte| match encoding.decode_without_bom_handling(&[byte]).0.chars().next() {
            Some(character) if !character.is_control() => character,
            _ if name.starts_with("ISO") => non_sort_mark(byte).unwrap_or(char::REPLACEMENT_CHARACTER),
            // encoding_rs gives a C1 control for a byte that the page leaves undefined.
            _ => char::REPLACEMENT_CHARACTER,
        })
    }

    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// Whether all that is not ASCII reads as Polish letters that need no second look.
    pub(super) fn gives_everyday_polish(&self, bytes: &[u8]) -> bool {
        self.0
            .everyday_polish
            .get_or_init(|| EverydayPolish::new(std::array::from_fn(|byte| self.character_of(byte as u8))))
            .explains(bytes)
    }

    fn character_of(&self, byte: u8) -> char {
        self.decode(&[byte], &mut Vec::new()).0.chars().next().unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    /// The text, and whether every byte had a meaning.
    ///
    /// Each block is copied as if it were ASCII. At each byte that is not, its UTF-8 is written over the copy, and a
    /// whole block is copied again behind it: copies of a fixed size cost less than finding where a run ends.
    pub(super) fn decode<'a>(&self, bytes: &[u8], room: &'a mut Vec<u8>) -> (&'a str, bool) {
        if room.len() < bytes.len() * 3 + REACH {
            room.resize(bytes.len() * 3 + REACH, 0);
        }
        // A copy reads up to a block past its own, so the last blocks are read from a padded tail.
        let tail_start = bytes.len().saturating_sub(BLOCK) / BLOCK * BLOCK;
        let mut tail = [0; 3 * BLOCK];
        tail[..bytes.len() - tail_start].copy_from_slice(&bytes[tail_start..]);
        let mut end = 0;
        let mut flags = 0;
        for start in (0..bytes.len()).step_by(BLOCK) {
            let source = if start < tail_start { &bytes[start..] } else { &tail[start - tail_start..] };
            let source = &source[..2 * BLOCK];
            let target = &mut room[end..][..REACH];
            target[..BLOCK].copy_from_slice(&source[..BLOCK]);
            let mut grown = 0u8;
            for_each_bit(hits(&block_for::<BLOCK>(source, 0).0, |lane| lane), |at| {
                let at = at as usize;
                let entry = self.0.utf8[usize::from(source[at] & 0x7f)];
                let length = entry[3] & COUNT_BITS;
                let target = &mut target[at + usize::from(grown)..];
                target[..entry.len()].copy_from_slice(&entry);
                target[usize::from(length)..][..BLOCK].copy_from_slice(&source[at + 1..][..BLOCK]);
                grown += length - 1;
                flags |= entry[3];
            });
            end += BLOCK.min(bytes.len() - start) + usize::from(grown);
        }
        debug_assert!(str::from_utf8(&room[..end]).is_ok());
        #[expect(unsafe_code, reason = "validating the text again takes 2% of a whole conversion")]
        // SAFETY: up to `end`, the room holds the input with each byte outside ASCII replaced by a whole entry of
        // the table, which `encode_utf8` wrote.
        let text = unsafe { str::from_utf8_unchecked(&room[..end]) };
        (text, flags & SUSPECT == 0 || is_sound(text))
    }

    /// For a character outside ASCII.
    pub(super) fn byte_of(&self, character: char) -> Option<u8> {
        let bytes = &self.0.bytes;
        let at = bytes.binary_search_by_key(&character, |&(known, _)| known).ok()?;
        Some(bytes[at].1)
    }

    /// Writes text as MAK keeps it. Returns false if a character had to be replaced.
    pub fn encode(&self, text: &str, out: &mut Vec<u8>) -> bool {
        if text.is_ascii() {
            out.extend_from_slice(text.as_bytes());
            return true;
        }
        let mut addresses = tilde::Addresses::new(text);
        let mut is_exact = true;
        for (at, character) in text.char_indices() {
            if character.is_ascii() {
                out.push(character as u8);
                continue;
            }
            let byte = self.byte_of(character);
            if let Some(byte) = byte
                && POLISH_LETTERS.contains(character)
            {
                out.push(byte);
            } else if let Some(escape) = tilde::escape(character)
                && !addresses.contain(at)
            {
                out.extend_from_slice(&escape);
            } else if let Some(byte) = byte {
                out.push(byte);
            } else {
                write_nearest_ascii(character, out);
                is_exact = false;
            }
        }
        is_exact
    }
}

/// Non-sort marks come in pairs. One kind alone is a letter of another set.
#[cold]
fn is_sound(text: &str) -> bool {
    !text.contains(char::REPLACEMENT_CHARACTER)
        && text.contains(NON_SORT_BEGIN) == text.contains(NON_SORT_END)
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
        let page = Page::cp852();
        let mut room = Vec::new();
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
