//! All text inside the program is NFC.

use unicode_normalization::char::compose;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use super::repertoire::{Repertoire, repertoire};
use crate::record::Record;
use crate::scan::{any_of, at_least, first_hit, holds};

/// Nothing below U+0300, whose first byte this is, changes in NFC or joins the character before it.
const FIRST_MARK: u8 = 0xcc;

/// The first byte of the characters past ž, none of which is plain.
const PAST_PLAIN: u8 = 0xc6;
const SEPARATORS_OF_ISO_2709: [u8; 3] = *b"\x1d\x1e\x1f";

/// Composes every value of the record, and notes whether its text is plain.
pub fn normalize(record: &mut Record) {
    if record.is_plain {
        return;
    }
    let text = record.buffer().as_bytes();
    record.is_plain = !holds(text, |lane| any_of(lane, SEPARATORS_OF_ISO_2709), PAST_PLAIN)
        && repertoire(text) == Repertoire::Plain;
    if !record.is_plain {
        record
            .rewrite_values(|lane| at_least(lane, FIRST_MARK), |_, _, value, out| push_composed(value, out));
    }
}

/// Only the stretches that can change go through the general algorithm. One starts a character before its first mark.
fn push_composed(mut text: &str, out: &mut String) {
    while let Some(at) = first_hit(text.as_bytes(), |lane| at_least(lane, FIRST_MARK)) {
        let start = text.floor_char_boundary(at.saturating_sub(1));
        let end = at + text[at..].bytes().take_while(|&byte| !starts_stable_character(byte)).count();
        out.push_str(&text[..start]);
        push_stretch(&text[start..end], out);
        text = &text[end..];
    }
    out.push_str(text);
}

fn starts_stable_character(byte: u8) -> bool {
    matches!(byte, ..0x80 | 0xc0..FIRST_MARK)
}

fn push_stretch(stretch: &str, out: &mut String) {
    // Nearly always it is an ASCII letter and one accent.
    if let [letter @ ..0x80, FIRST_MARK, _] = *stretch.as_bytes()
        && let Some(mark) = stretch.chars().next_back()
        && let Some(accented) = compose(letter.into(), mark)
    {
        out.push(accented);
    } else if is_nfc_quick(stretch.chars()) == IsNormalized::Yes {
        out.push_str(stretch);
    } else {
        out.extend(stretch.nfc());
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded(256))]

        #[test]
        fn composing_by_stretches_is_nfc(text in "[aeqz <ôłи\u{300}-\u{344}\u{1100}\u{1161}\u{212b}’]{0,40}") {
            let mut composed = String::new();
            push_composed(&text, &mut composed);
            prop_assert_eq!(composed, text.nfc().collect::<String>());
        }
    }
}
