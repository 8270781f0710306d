//! The part of a file or record that tells its character set: the words with a byte outside ASCII.

use std::collections::BTreeSet;

use super::marc8;

const ENOUGH_WORDS: usize = 100;
/// In bytes. The rest of a longer word tells nothing new.
const LONGEST_WORD: usize = 48;

#[derive(Default)]
pub struct Evidence {
    /// Each once: a word that every record repeats must not count as many.
    pub words: BTreeSet<Vec<u8>>,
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
                if !word.is_ascii() && !self.is_enough() && !self.words.contains(shortened(word)) {
                    self.words.insert(shortened(word).to_vec());
                }
            }
        }
    }

    pub fn is_enough(&self) -> bool {
        self.words.len() >= ENOUGH_WORDS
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

#[test]
fn a_word_is_taken_once_without_its_subfield_code_and_cut_between_characters() {
    let long = "a".repeat(100) + "ż" + &"語".repeat(100);
    let kept = "a".repeat(24) + "ż" + &"語".repeat(7);
    let text = format!("00\x1faŚląsk i 8° %1Żak%bŻak $aŁan <x>Koń</x> Śląsk {long}");
    let words = ["Śląsk", "8°", "Żak", "Łan", "Koń", &kept].map(|word| word.as_bytes().to_vec());
    assert_eq!(Evidence::of(text.as_bytes()).words, words.into());
}
