//! The part of a file or record that tells its character set: the words with a byte outside ASCII.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashSet};

use super::marc8;

/// In bytes: about 200 words.
const ENOUGH: usize = 2 * 1024;
/// In bytes. The rest of a longer word tells nothing new.
const LONGEST_WORD: usize = 48;
/// Fewer words than this may fit a wrong set by chance.
const MANY_WORDS: usize = 3;

#[derive(Default)]
pub struct Evidence {
    /// Each word once, with a space after it: one that every record repeats must not count as many.
    words: Vec<u8>,
    hashes: FxHashSet<u64>,
}

impl Evidence {
    pub fn of(bytes: &[u8]) -> Self {
        let mut evidence = Self::default();
        evidence.gather(bytes);
        evidence
    }

    pub fn gather(&mut self, bytes: &[u8]) {
        if bytes.is_ascii() {
            return;
        }
        for field in bytes.split(|byte| matches!(byte, 0x1e | b'\r' | b'\n')) {
            if self.is_enough() {
                return;
            }
            // Once MARC-8 has changed the set, a field cannot be read word by word.
            if !field.is_ascii() && !marc8::has_escape(field) {
                self.gather_field(field);
            }
        }
    }

    fn gather_field(&mut self, field: &[u8]) {
        for (index, subfield) in field.split(|byte| matches!(byte, 0x1f | b'%' | b'$')).enumerate() {
            // A subfield's code would look like the first letter of a word.
            let value = match subfield {
                [code, value @ ..] if index > 0 && code.is_ascii() => value,
                _ => subfield,
            };
            for word in value.split(|byte| byte.is_ascii() && !byte.is_ascii_alphanumeric()) {
                if !word.is_ascii() && !self.is_enough() {
                    self.add(shortened(word));
                }
            }
        }
    }

    fn add(&mut self, word: &[u8]) {
        if self.hashes.insert(FxBuildHasher.hash_one(word)) {
            self.words.extend_from_slice(word);
            self.words.push(b' ');
        }
    }

    pub fn bytes(&self) -> &[u8] {
        &self.words
    }

    pub fn word_count(&self) -> usize {
        self.hashes.len()
    }

    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    pub fn has_many_words(&self) -> bool {
        self.word_count() >= MANY_WORDS
    }

    pub fn is_enough(&self) -> bool {
        self.words.len() >= ENOUGH
    }
}

/// The part from just before the first byte outside ASCII, never cut within a character of UTF-8.
fn shortened(word: &[u8]) -> &[u8] {
    let ascii_start = word.iter().take_while(|byte| byte.is_ascii()).count();
    let word = &word[ascii_start.saturating_sub(LONGEST_WORD / 2)..];
    match str::from_utf8(word) {
        Ok(text) => &word[..text.floor_char_boundary(LONGEST_WORD)],
        Err(_) => &word[..word.len().min(LONGEST_WORD)],
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_word_is_taken_once_and_without_its_subfield_code() {
        let bytes = "00\x1faŚląsk i 8° %1Żak%bŻak $aŁan <x>Koń</x> Śląsk";
        assert_eq!(Evidence::of(bytes.as_bytes()).bytes(), "Śląsk 8° Żak Łan Koń ".as_bytes());
    }

    #[test]
    fn a_long_word_keeps_its_telling_part_and_whole_characters() {
        let word = "a".repeat(100) + "ż" + &"語".repeat(100);
        let kept = "a".repeat(24) + "ż" + &"語".repeat(7) + " ";
        assert_eq!(Evidence::of(word.as_bytes()).bytes(), kept.as_bytes());
    }
}
