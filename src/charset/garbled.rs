//! Text that was once decoded in a wrong character set, and saved so.
//!
//! Two things show it: a character where no text has it, and a run of characters that is, byte for byte, UTF-8.

use std::sync::LazyLock;

use encoding_rs::{ISO_8859_2, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};
use wide::u8x16;

use super::page::Page;
use super::spelling;
use crate::scan::{any_of, first_hit, within};

/// The sets that programs take UTF-8 for.
static PAGES: LazyLock<[Page; 4]> =
    LazyLock::new(|| [WINDOWS_1252, WINDOWS_1250, ISO_8859_2, WINDOWS_1251].map(Page::of));

/// Signs whose bytes are letters in another 8-bit set.
const STRAY_SIGNS: &str = "¡¢£¤¥¦§¨©¬¯±¶¸¹¼½¾¿‚†‡‰€˘ˇ˛˝";
/// Before and after a run, this many letters tell whether it would read better as UTF-8.
const CONTEXT: usize = 4;

/// The first bytes of all that can show garbling: the characters up to Cyrillic, signs, and the replacement character.
#[inline(always)]
pub fn may_show_garbling(lane: u8x16) -> u8x16 {
    within(lane, 0xc2..=0xd3) | any_of(lane, [0xe2, 0xef])
}

pub fn looks_garbled(text: &str) -> bool {
    let mut end = 0;
    while let Some(ascii_length) = first_hit(&text.as_bytes()[end..], |lane| lane) {
        let start = end + ascii_length;
        end = start + text[start..].bytes().take_while(|byte| !byte.is_ascii()).count();
        let run = Run { before: &text[..start], text: &text[start..end], after: &text[end..] };
        let has_several = run.text.chars().nth(1).is_some();
        if run.has_misplaced_character() || has_several && PAGES.iter().any(|page| run.is_utf8_read_as(page))
        {
            return true;
        }
    }
    false
}

/// Characters outside ASCII in a row, and the rest of their value.
struct Run<'a> {
    before: &'a str,
    text: &'a str,
    after: &'a str,
}

impl Run<'_> {
    fn has_misplaced_character(&self) -> bool {
        let mut before = self.before.chars().next_back().unwrap_or(' ');
        let mut afters = self.text.chars().skip(1).chain(self.after.chars());
        for character in self.text.chars() {
            if is_misplaced(before, character, afters.next().unwrap_or(' ')) {
                return true;
            }
            before = character;
        }
        false
    }

    fn is_utf8_read_as(&self, page: &Page) -> bool {
        match mended(self.text, page) {
            Some(mended) => {
                is_everyday(&mended, self.text) && self.cost_with(&mended) < self.cost_with(self.text)
            }
            None => false,
        }
    }

    /// What the word would cost with `text` in place of the run.
    fn cost_with(&self, text: &str) -> spelling::Bits {
        let letters = self.before.bytes().rev().take(CONTEXT).take_while(u8::is_ascii_alphabetic).count();
        let start = self.before[self.before.len() - letters..].chars();
        let ending = self.after.chars().take(CONTEXT).take_while(char::is_ascii_alphabetic);
        spelling::cost(&Vec::from_iter(start.chain(text.chars()).chain(ending)))
    }
}

fn is_misplaced(before: char, character: char, after: char) -> bool {
    match character {
        // The non-sorting marks of UNIMARC.
        '\u{88}' | '\u{89}' | '\u{98}' | '\u{9c}' if !"ÃÄÅ".contains(before) => false,
        // Controls, a non-sorting mark read as CP1252, box drawing and the replacement character.
        '\u{80}'..='\u{9f}' | '˜' | '\u{2500}'..='\u{259f}' | '\u{fffd}' => true,
        // UTF-8 read as CP1250 or CP1252.
        '\u{a1}'..='\u{bf}' | '…' | '‚' | '„' | '‡' | '›' | '™' | 'š' | 'ł' | 'Ľ' | 'ş'
            if "ÃÅĹĂ".contains(before) =>
        {
            true
        }
        '…' | '‡' | '™' if before == 'Ä' => true,
        // UTF-8 read as MARC-8: the first byte of a Latin letter is a sign, and the second a rare letter or a sign.
        'ʹ' | '·' | '♭' | '±' | 'Ơ' | 'Ư' | 'ʻ' | 'ʺ' | 'ı' | 'ð' | 'ơ' | 'ư' | 'đ' | 'þ' | 'ł' | 'ø'
        | 'æ' | 'œ'
            if "©♯¿".contains(before) && (before, character) != ('♯', '♭') =>
        {
            true
        }
        '♯' | '℗' | '♭' if before.is_alphabetic() && after.is_alphabetic() && !after.is_ascii() => true,
        // UTF-8 read as ISO 5426 or ISO 6937: the first byte is a circumflex, a tilde or a macron, and falls on a sign.
        '\u{302}'..='\u{304}' => {
            matches!(before, '¡'..='¿' | '‘'..='‡' | '′' | '″' | '℗' | '♭' | '♯' | '←'..='↓')
        }
        // The ogonek of ISO 6937 read as the horn of ISO 5426, which only o and u take.
        '\u{31b}' => "aeAE".contains(before),
        // Two Polish capitals of CP1250 read as UTF-8.
        '\u{28c}' | '\u{28f}' | '\u{2a3}' | '\u{2af}' | '\u{4c0}'..='\u{4ff}' => before.is_ascii_uppercase(),
        'À'..='ž' => false,
        // One 8-bit set read as another leaves signs in the middle of words.
        _ => {
            let word_goes_on = after.is_lowercase() || matches!(after, '¡'..='¿') && after != '»';
            word_goes_on && STRAY_SIGNS.contains(character) && before.is_alphabetic()
        }
    }
}

/// The text whose UTF-8 has the bytes that `run` has in `page`.
fn mended(run: &str, page: &Page) -> Option<String> {
    // The first bytes of Latin letters, of Cyrillic ones and of punctuation.
    if !matches!(page.byte_of(run.chars().next()?)?, 0xc2..=0xc5 | 0xd0 | 0xd1 | 0xe2) {
        return None;
    }
    let bytes: Option<Vec<u8>> = run.chars().map(|character| page.byte_of(character)).collect();
    String::from_utf8(bytes?).ok()
}

/// Whether the mended run is a Cyrillic word, or Latin letters and punctuation.
fn is_everyday(mended: &str, run: &str) -> bool {
    let is_cyrillic_word =
        mended.chars().count() > 1 && mended.chars().all(|letter| matches!(letter, 'Ѐ'..='џ'));
    // A Cyrillic letter before a sign is ordinary text, though its bytes may be UTF-8.
    let is_latin = run.starts_with(|first| first < 'Ѐ')
        && mended.chars().all(|character| matches!(character, '\u{a0}'..='ž' | '–'..='…'));
    is_cyrillic_word || is_latin
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::charset::repertoire::{Repertoire, repertoire};

    #[test]
    fn the_usual_garblings_are_seen() {
        for text in [
            "MiÅ‚osz",
            "ksiÄ…ĹĽka",
            "KrakÃ³w",
            "KrakĂłw",
            "ksi±żka",
            "ksi¹¿ka",
            "pr‚fet",
            "Gda├sk",
            "a\u{fffd}",
            "Caf©♭",
            "Krak©đw",
            "M©ơller",
            "Caf‘\u{302}",
            "Pamie\u{31b}tnik",
            "PӣNOC",
            "˜The œriver",
            "Kantâ€™s",
            "ÄŒapek",
            "Ð’Ð¾Ð¹Ð½Ð°",
            "Р’РѕР№РЅР°",
        ] {
            assert!(repertoire(text.as_bytes()) == Repertoire::Any && looks_garbled(text), "{text}");
        }
    }

    #[test]
    fn no_character_that_the_quick_test_passes_over_shows_garbling() {
        for character in '\u{80}'..='\u{ffff}' {
            if first_hit(character.to_string().as_bytes(), may_show_garbling).is_none() {
                assert!(PAGES.iter().all(|page| page.byte_of(character).is_none()), "{character}");
                for before in ['a', 'A', 'Ã', 'Ä', '©'] {
                    assert!(!is_misplaced(before, character, 'ó'), "{before}{character}");
                }
            }
        }
    }

    #[test]
    fn real_text_with_rare_signs_is_not() {
        for text in [
            "„Łódź” – 8°",
            "5 €",
            "n°s 1-3",
            "¿Qué?",
            "SÃO PAULO",
            "Ångström",
            "§ 5 ±2",
            "Москва",
            "«Том В»",
            "©1999",
            "©Łukasz",
            "Sonata B♭ major, F♯m",
            "Thư viện",
            "VÄČŠÍ",
            "PAMÄŤ",
            "\u{98}Le \u{9c}roi",
        ] {
            assert!(!looks_garbled(text), "{text}");
        }
    }
}
