//! MAK's escapes for accented letters: `~`, a code, the letter.

use smallvec::SmallVec;
use unicode_normalization::char::{compose, decompose_canonical};

const ACCENTS: [(u8, char); 7] = [
    (b'\'', '\u{301}'),
    (b':', '\u{308}'),
    (b'0', '\u{300}'),
    (b'1', '\u{302}'),
    (b'3', '\u{304}'),
    (b'5', '\u{30c}'),
    (b'9', '\u{327}'),
];
const APOSTROPHE_AFTER: u8 = b'7';
/// Of an escape, in bytes.
const LENGTH: usize = 3;

/// Appends the text with its escapes decoded. Returns false if one had to stay as typed.
pub fn decode(text: &str, out: &mut String) -> bool {
    let mut addresses = Addresses::new(text);
    let mut are_all_known = true;
    let mut copied = 0;
    for at in memchr::memchr_iter(b'~', text.as_bytes()) {
        let [_, code, letter, ..] = text.as_bytes()[at..] else { break };
        let is_code = code.is_ascii_digit() || code.is_ascii_punctuation() && code != b'~';
        if !is_code || !letter.is_ascii_alphabetic() || addresses.contain(at) {
            continue;
        }
        out.push_str(&text[copied..at]);
        copied = at + LENGTH;
        if code == APOSTROPHE_AFTER {
            out.extend([char::from(letter), '\'']);
        } else if let Some(accented) = accented(code, letter) {
            out.push(accented);
        } else {
            out.push_str(&text[at..copied]);
            are_all_known = false;
        }
    }
    out.push_str(&text[copied..]);
    are_all_known
}

fn accented(code: u8, letter: u8) -> Option<char> {
    let &(_, accent) = ACCENTS.iter().find(|&&(known, _)| known == code)?;
    compose(char::from(letter), accent)
}

/// `None` unless the character is an ASCII letter with one accent that has a code.
pub fn escape(character: char) -> Option<[u8; LENGTH]> {
    let mut parts = SmallVec::<[char; 4]>::new();
    decompose_canonical(character, |part| parts.push(part));
    let [letter @ ('a'..='z' | 'A'..='Z'), accent] = parts[..] else { return None };
    let &(code, _) = ACCENTS.iter().find(|&&(_, known)| known == accent)?;
    Some([b'~', code, letter as u8])
}

/// Tells, for offsets asked in rising order, whether each lies in a web address.
pub struct Addresses<'a> {
    text: &'a str,
    word_end: usize,
    is_address: bool,
}

impl<'a> Addresses<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, word_end: 0, is_address: false }
    }

    pub fn contain(&mut self, at: usize) -> bool {
        if at >= self.word_end {
            let start = self.text[..at].rfind(' ').map_or(0, |space| space + 1);
            self.word_end = self.text[at..].find(' ').map_or(self.text.len(), |space| at + space);
            let word = &self.text.as_bytes()[start..self.word_end];
            self.is_address = word.array_windows().any(|part| part == b"://")
                || word.array_windows().any(|part| part == b"www.");
        }
        self.is_address
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn decoded(text: &str) -> (String, bool) {
        let mut out = String::new();
        let known = decode(text, &mut out);
        (out, known)
    }

    #[test]
    fn every_code_gives_its_accent() {
        assert_eq!(decoded("~'e ~:o ~0a ~1e ~3u ~5C ~9c ~7l"), ("é ö à ê ū Č ç l'".into(), true));
    }

    #[test]
    fn an_unknown_code_or_letter_stays_as_typed() {
        assert_eq!(decoded("a~2e"), ("a~2e".into(), false));
        assert_eq!(decoded("~5q ~'a"), ("~5q á".into(), false));
    }

    #[test]
    fn a_tilde_in_an_address_or_before_a_number_is_text() {
        let text = "http://example.org/~5cat ~300 s. ~";
        assert_eq!(decoded(text), (text.into(), true));
    }
}
