//! The part of a file or record that tells its character set: the words with a byte outside ASCII.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashSet};

use super::marc8::{self, ESCAPE};
use crate::scan::{any_of, first_hit};

/// Each word once, with a space after it.
#[derive(Default)]
pub struct Evidence {
    words: Vec<u8>,
    /// A word that every record repeats must not count as many signs.
    seen: FxHashSet<u64>,
    /// An escape sequence of MARC-8 was met.
    pub has_escape: bool,
}

impl Evidence {
    const ENOUGH: usize = 2 * 1024;
    const LONGEST_WORD: usize = 200;
    const LONGEST_ASCII_START: usize = 20;

    pub fn of(bytes: &[u8]) -> Self {
        let mut evidence = Self::default();
        evidence.gather(bytes);
        evidence
    }

    pub fn gather(&mut self, mut bytes: &[u8]) {
        self.has_escape = self.has_escape || marc8::has_escape(bytes);
        // After these, a subfield code would look like the first letter of a word.
        let is_marker = |byte: u8| matches!(byte, 0x1f | b'%' | b'$');
        while !self.is_enough()
            && let Some(first) = first_hit(bytes, |lane| lane | any_of(lane, [ESCAPE]))
        {
            if let [ESCAPE, rest @ ..] = &bytes[first..] {
                // Once MARC-8 has changed the set, the rest of the field cannot be read word by word.
                let changes_set = matches!(rest, [b'(' | b')' | b',' | b'-' | b'$', ..]);
                let field_end = || memchr::memchr3(0x1e, b'\r', b'\n', rest).unwrap_or(rest.len());
                bytes = &rest[if changes_set { field_end() } else { 0 }..];
                continue;
            }
            let earlier = bytes[..first].iter().rev().take(Self::LONGEST_ASCII_START);
            let letters = first - earlier.take_while(|byte| byte.is_ascii_alphabetic()).count();
            let start = match bytes[..letters] {
                [.., marker] if is_marker(marker) => first.min(letters + 1),
                [.., marker, _] if is_marker(marker) => letters,
                [.., b'0'..=b'9' | b'.'] => letters - 1,
                _ => letters,
            };
            let goes_on = |&(length, &byte): &(usize, &u8)| {
                let may_continue_character = byte & 0xc0 == 0x80 && length < Self::LONGEST_WORD + 3;
                byte > b' '
                    && byte != b'<'
                    && !is_marker(byte)
                    && (length < Self::LONGEST_WORD || may_continue_character)
            };
            let end = first + bytes[first..].iter().enumerate().take_while(goes_on).count();
            if bytes.get(end) != Some(&ESCAPE) && self.seen.insert(FxBuildHasher.hash_one(&bytes[start..end]))
            {
                self.words.extend_from_slice(&bytes[start..end]);
                self.words.push(b' ');
            }
            bytes = &bytes[end..];
        }
    }

    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    pub fn is_enough(&self) -> bool {
        self.words.len() >= Self::ENOUGH
    }

    /// Each with its space.
    pub fn words(&self) -> impl Iterator<Item = &[u8]> {
        self.words.split_inclusive(|&byte| byte == b' ')
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_word_is_taken_once_and_without_its_subfield_code() {
        let bytes = "00\x1faŚląsk i 8° %1Żak%bŻak $aŁan <x>Koń</x> Śląsk";
        assert_eq!(String::from_utf8(Evidence::of(bytes.as_bytes()).words).unwrap(), "Śląsk 8° Żak Łan Koń ");
    }
}
