//! Judging a character set by how much the decoded text looks like Polish, or at least like words.

use std::sync::LazyLock;

use encoding_rs::{Encoding, ISO_8859_2, UTF_16BE, UTF_16LE, WINDOWS_1250};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::{Buffer, Charset, Page};

/// In the order that wins a tie.
static MAK_SETS: LazyLock<[Charset; 5]> = LazyLock::new(|| {
    let (cp852, mazovia) = (Charset::Page(Page::cp852()), Charset::Page(Page::mazovia()));
    [Charset::Utf8, cp852, mazovia, Charset::of(WINDOWS_1250), Charset::of(ISO_8859_2)]
});

/// A rival that trails by no more than this stays plausible.
const DOUBT: i64 = 2;

pub struct Verdict {
    pub charset: Charset,
    /// A set that fits nearly as well and gives other text.
    pub rival: Option<Charset>,
}

/// The words of a file that hold a byte outside ASCII.
#[derive(Default)]
pub struct Evidence(Vec<u8>);

impl Evidence {
    const ENOUGH: usize = 6 * 1024;
    const LONGEST_WORD: usize = 200;

    pub fn of(bytes: &[u8]) -> Self {
        let mut evidence = Self::default();
        evidence.gather(bytes);
        evidence
    }

    pub fn gather(&mut self, bytes: &[u8]) {
        if bytes.is_ascii() {
            return;
        }
        for word in bytes.split(|&byte| byte <= b' ' && byte != 0x1b).filter(|word| !word.is_ascii()) {
            if self.is_enough() {
                return;
            }
            // A subfield code would look like the word's first letter.
            let word =
                if word.len() > 2 && word[0] == b'%' && word[1].is_ascii() { &word[2..] } else { word };
            let first = word.iter().position(|byte| !byte.is_ascii()).unwrap_or(0);
            let marker = word[..first].iter().rposition(|&byte| byte == b'%' || byte == b'$');
            let start = marker.map_or(first.saturating_sub(20), |marker| first.min(marker + 2));
            let inside_character = |at: usize| word.get(at).is_some_and(|byte| byte & 0xc0 == 0x80);
            let limit = start + Self::LONGEST_WORD;
            let end = (limit..limit + 3).find(|&at| !inside_character(at)).unwrap_or(limit + 3);
            self.0.extend(&word[start..end.min(word.len())]);
            self.0.push(b' ');
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_enough(&self) -> bool {
        self.0.len() >= Self::ENOUGH
    }

    /// Other sets rarely form valid UTF-8 by chance, and never at length.
    pub fn is_mostly_utf8(&self) -> bool {
        let (valid, invalid) = self.0.utf8_chunks().fold((0, 0), |(valid, invalid), chunk| {
            (
                valid + chunk.valid().chars().filter(|character| !character.is_ascii()).count(),
                invalid + chunk.invalid().len(),
            )
        });
        valid > 8 && valid > 2 * invalid
    }

    /// The best of the sets that MAK and Windows use, and of `usual`, which the file's format prefers.
    pub fn verdict(&self, usual: &[Charset]) -> Verdict {
        if self.is_mostly_utf8() {
            return Verdict { charset: Charset::Utf8, rival: None };
        }
        let mut buffer = Buffer::default();
        let mut scored: Vec<(i64, &Charset, String)> = (usual.iter().chain(MAK_SETS.iter()))
            .map(|charset| {
                let (text, clean) = charset.decode(&self.0, &mut buffer);
                let text: String =
                    if matches!(charset, Charset::Page(_)) { text.into() } else { text.nfc().collect() };
                let (fit, letters) = score(&text);
                let bonus = match charset {
                    Charset::Utf8 if clean => 4 * letters,
                    _ if clean && usual.first() == Some(charset) => letters + DOUBT + 1,
                    _ => 0,
                };
                (fit + bonus, charset, text)
            })
            .collect();
        scored.sort_by_key(|entry| std::cmp::Reverse(entry.0));
        let (best, charset, text) = &scored[0];
        let rival = scored.iter().find(|(fit, _, other)| best - fit <= DOUBT && other != text);
        Verdict { charset: (*charset).clone(), rival: rival.map(|entry| entry.1.clone()) }
    }
}

/// UTF-16 by its byte-order mark, or by a zero in every other byte.
pub fn utf16(start: &[u8]) -> Option<&'static Encoding> {
    let pairs = || start.chunks_exact(2).take(256);
    let mostly = |zero: usize| {
        2 * pairs().filter(|pair| pair[zero] == 0 && pair[1 - zero] != 0).count() > pairs().count()
    };
    match start {
        [0xff, 0xfe, ..] => Some(UTF_16LE),
        [0xfe, 0xff, ..] => Some(UTF_16BE),
        _ if mostly(1) => Some(UTF_16LE),
        _ => mostly(0).then_some(UTF_16BE),
    }
}

/// The sum of the fits of the characters outside ASCII, and their count.
fn score(text: &str) -> (i64, i64) {
    let characters: Vec<char> = "  ".chars().chain(text.chars()).chain([' ']).collect();
    let fits = characters.windows(4).filter(|near| !near[2].is_ascii());
    fits.fold((0, 0), |(sum, count), near| (sum + fit(near[0], near[1], near[2], near[3]), count + 1))
}

fn fit(earlier: char, before: char, character: char, after: char) -> i64 {
    let in_word = before.is_alphabetic() && after.is_alphabetic();
    match character {
        '’' | '–' => 0,
        '„' | '”' | '“' | '‘' | '—' | '…' | '«' | '»' | '°' | '§' | '©' | '£' | '€' | '×' | '\u{a0}' => {
            if in_word {
                -6
            } else {
                -1
            }
        }
        // The non-sorting marks of UNIMARC.
        '\u{98}' | '\u{9c}' => 0,
        _ if is_combining_mark(character) => -1,
        _ if !character.is_alphabetic() || "ªºµƒˇ".contains(character) => -8,
        '\u{250}'..='\u{2af}' | '\u{370}'..='\u{1dff}' | '\u{2000}'.. => {
            if before.is_ascii_alphabetic() || after.is_ascii_alphabetic() { -8 } else { 0 }
        }
        _ => {
            let odd_capital =
                character.is_uppercase() && (before.is_lowercase() || in_word && after.is_lowercase());
            let odd_small = character.is_lowercase()
                && (after.is_uppercase() || before.is_uppercase() && earlier.is_uppercase());
            let lower = |letter: char| letter.to_lowercase().next().unwrap_or(letter);
            spelling(lower(before), lower(character), lower(after))
                - if odd_capital || odd_small { 8 } else { 0 }
        }
    }
}

/// How well a lower-case Latin letter suits its neighbours, by the rules of Polish spelling.
fn spelling(before: char, letter: char, after: char) -> i64 {
    let vowel = |letter: char| "aąeęioóuy".contains(letter);
    let suits = match letter {
        'ą' | 'ę' => before.is_alphabetic() && (!vowel(before) || before == 'i') && !vowel(after),
        'ó' => !vowel(after) && after.is_alphabetic(),
        'ń' => vowel(before) && !vowel(after),
        'ć' => !vowel(after) && (vowel(before) || "śźrłpb".contains(before) || "wm".contains(after)),
        'ś' => !vowel(after) && !"sz".contains(after),
        'ź' => !vowel(after) && (vowel(before) || "zd".contains(before) || "rdl".contains(after)),
        'ł' => after != 'i' && (before.is_alphabetic() || after.is_alphabetic() || after == '.'),
        'ż' => before.is_alphabetic() || after.is_alphabetic() || after == '.',
        _ => return if "áäçčéèěíöřšüýž".contains(letter) { 1 } else { -1 },
    };
    if suits { 4 } else { -2 }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_polish_word_is_enough_to_get_the_text_back() {
        let words = [
            "Łódź",
            "książka",
            "Gdańsk",
            "pamięć",
            "Śląsk",
            "żółw",
            "źródła",
            "PÓŁNOC",
            "są",
            "część",
            "tł.",
        ];
        for charset in MAK_SETS.iter() {
            for word in words {
                let mut bytes = b"200 .. %a".to_vec();
                match charset {
                    Charset::Page(page) => assert!(page.encode(word, &mut bytes)),
                    _ => bytes.extend(word.bytes()),
                }
                let found = Evidence::of(&bytes).verdict(&[]).charset;
                assert_eq!(
                    found.decode(&bytes[9..], &mut Buffer::default()).0,
                    word,
                    "in {}",
                    charset.name()
                );
            }
        }
    }

    #[test]
    fn a_byte_that_is_a_fitting_letter_in_two_sets_leaves_a_rival() {
        let verdict = Evidence::of(b"200 .. %a\x98wiat").verdict(&[]);
        assert_eq!(verdict.rival.map(|rival| rival.name()), Some("mazovia".into()));
    }

    #[test]
    fn utf16_needs_no_byte_order_mark() {
        assert_eq!(utf16(b"0\x000\x001\x00 \x00"), Some(UTF_16LE));
        assert_eq!(utf16(b"\x000\x000\x001\x00 "), Some(UTF_16BE));
        assert_eq!(utf16(b"001 "), None);
    }
}
