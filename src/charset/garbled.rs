//! Text that was once decoded in a wrong character set, and saved so.

use std::sync::LazyLock;

use encoding_rs::{ISO_8859_2, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};

use super::Page;
use crate::scan::first_hit;

/// The sets that programs take UTF-8 for.
static PAGES: LazyLock<[Page; 4]> =
    LazyLock::new(|| [WINDOWS_1252, WINDOWS_1250, ISO_8859_2, WINDOWS_1251].map(Page::of));

pub fn looks_garbled(text: &str) -> bool {
    let mut end = 0;
    while let Some(start) = first_hit(&text.as_bytes()[end..], |lane| lane).map(|at| end + at) {
        end = text.as_bytes()[start..].iter().position(u8::is_ascii).map_or(text.len(), |at| start + at);
        let run = &text[start..end];
        let (mut before, last) =
            (text[..start].chars().next_back().unwrap_or(' '), text[end..].chars().next());
        let afters = run.chars().skip(1).chain([last.unwrap_or(' ')]);
        if run
            .chars()
            .zip(afters)
            .any(|(one, after)| is_misplaced(std::mem::replace(&mut before, one), one, after))
            || run.len() > 3 && PAGES.iter().any(|page| is_utf8_read_as(page, run))
        {
            return true;
        }
    }
    false
}

fn is_misplaced(before: char, character: char, after: char) -> bool {
    match character {
        // The non-sorting marks of UNIMARC.
        '\u{88}' | '\u{89}' | '\u{98}' | '\u{9c}' if !"ÃÄÅ".contains(before) => false,
        // Controls, box drawing and the replacement character.
        '\u{80}'..='\u{9f}' | '\u{2500}'..='\u{259f}' | '\u{fffd}' => true,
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
        // One 8-bit set read as another leaves signs in the middle of words.
        '¡'..='©'
        | '¬'
        | '¯'
        | '±'
        | '¶'
        | '¸'
        | '¹'
        | '¼'..='¿'
        | '‚'
        | '†'
        | '‡'
        | '‰'
        | '€'
        | '˘'
        | 'ˇ'
        | '˛'
        | '˝' => {
            before.is_alphabetic() && (after.is_lowercase() || ('¡'..='¿').contains(&after) && after != '»')
        }
        _ => false,
    }
}

/// Whether a run of characters outside ASCII is, byte for byte, the UTF-8 of everyday letters or punctuation.
fn is_utf8_read_as(page: &Page, run: &str) -> bool {
    if !run
        .chars()
        .next()
        .and_then(|first| page.byte_of(first))
        .is_some_and(|lead| matches!(lead, 0xc2..=0xc5 | 0xd0 | 0xd1 | 0xe2))
    {
        return false;
    }
    let bytes: Option<Vec<u8>> = run.chars().map(|character| page.byte_of(character)).collect();
    bytes.and_then(|bytes| String::from_utf8(bytes).ok()).is_some_and(|text| {
        let is_cyrillic_word =
            text.chars().count() > 1 && text.chars().all(|letter| matches!(letter, 'Ѐ'..='џ'));
        // In Cyrillic, `В»` is a letter and a quotation mark.
        let is_latin = run.starts_with(|first| first < 'Ѐ')
            && text.chars().all(|one| matches!(one, '\u{a0}'..='ž' | '–'..='…'));
        is_cyrillic_word || is_latin
    })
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
            "Kantâ€™s",
            "ÄŒapek",
            "Ð’Ð¾Ð¹Ð½Ð°",
            "Р’РѕР№РЅР°",
        ] {
            assert!(repertoire(text.as_bytes()) == Repertoire::Any && looks_garbled(text), "{text}");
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
            "\u{98}Le \u{9c}roi",
        ] {
            assert!(!looks_garbled(text), "{text}");
        }
    }
}
