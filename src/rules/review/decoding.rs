//! Text that was decoded in a wrong character set, now or before it reached this file.

use crate::charset::is_latin_without;
use crate::findings::{Findings, reason};
use crate::record::Record;

pub fn check_decoding(record: &Record, findings: &mut Findings) {
    // Garbled text of any length has signs that are no Latin letters.
    if record.is_plain || is_latin_without(record.buffer(), []) {
        return;
    }
    for field in record.fields() {
        for subfield in field.subfields().filter(|subfield| looks_misdecoded(subfield.value)) {
            findings.on_subfield(&reason::MISDECODED, field, subfield.code, subfield.value);
        }
    }
}

fn looks_misdecoded(text: &str) -> bool {
    if text.is_ascii() {
        return false;
    }
    let after = text.chars().skip(1).chain([' ']);
    let before = [' '].into_iter().chain(text.chars());
    before.zip(text.chars()).zip(after).any(|((before, character), after)| match character {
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
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_garblings_are_seen() {
        for text in ["MiÅ‚osz", "ksiÄ…ĹĽka", "KrakÃ³w", "ksi±żka", "ksi¹¿ka", "pr‚fet", "Gda├sk", "a\u{fffd}"]
        {
            assert!(looks_misdecoded(text), "{text}");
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
            "©1999",
            "\u{98}Le \u{9c}roi",
        ] {
            assert!(!looks_misdecoded(text), "{text}");
        }
    }
}
