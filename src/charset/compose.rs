//! All text inside the program is NFC.

use unicode_normalization::char::compose;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use super::repertoire::{Repertoire, repertoire};
use crate::record::Record;
use crate::scan::{any_of, at_least, first_hit, holds};

/// Nothing below U+0300, whose first byte this is, changes in NFC or joins the character before it.
const FIRST_MARK: u8 = 0xcc;

/// Composes every value of the record, and notes whether its text is plain.
pub fn normalize(record: &mut Record) {
    if record.is_plain {
        return;
    }
    let text = record.buffer().as_bytes();
    record.is_plain =
        !holds(text, |lane| any_of(lane, *b"\x1d\x1e\x1f"), 0xc6) && repertoire(text) == Repertoire::Plain;
    if !record.is_plain {
        record
            .rewrite_values(|lane| at_least(lane, FIRST_MARK), |_, _, value, out| push_composed(value, out));
    }
}

/// Only the stretches that can change go through the general algorithm.
fn push_composed(mut text: &str, out: &mut String) {
    while let Some(at) = first_hit(text.as_bytes(), |lane| at_least(lane, FIRST_MARK)) {
        let start = text.floor_char_boundary(at.saturating_sub(1));
        let length = text.as_bytes()[at..].iter().position(|&byte| matches!(byte, ..0x80 | 0xc0..FIRST_MARK));
        let end = length.map_or(text.len(), |length| at + length);
        out.push_str(&text[..start]);
        let stretch = &text[start..end];
        let accented = match *stretch.as_bytes() {
            [letter @ ..0x80, FIRST_MARK, _] => {
                text[at..].chars().next().and_then(|mark| compose(letter.into(), mark))
            }
            _ => None,
        };
        match accented {
            Some(letter) => out.push(letter),
            None if is_nfc_quick(stretch.chars()) == IsNormalized::Yes => out.push_str(stretch),
            None => out.extend(stretch.nfc()),
        }
        text = &text[end..];
    }
    out.push_str(text);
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
