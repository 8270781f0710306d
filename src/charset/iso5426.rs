//! ISO 5426, the extended Latin set of UNIMARC, with ASCII below it.

use std::sync::LazyLock;

use super::diacritics::{Composer, NON_SORT_BEGIN, NON_SORT_END, Sign, Table, table};
use super::marc8::ESCAPE;

/// Opens both the ligature and the double tilde: only the right half tells which.
const LEFT_HALF: u8 = 0xdd;
const LIGATURE_RIGHT: u8 = 0xde;
const TILDE_RIGHT: u8 = 0xdf;
/// In bytes: the first letter, perhaps a diacritic of each letter, and the right half.
const HALF_TO_HALF: usize = 4;

static TABLE: LazyLock<Table> = LazyLock::new(|| table(include_str!("tables/iso5426.txt"), b'P'));

/// Appends the text of one field, not yet composed.
///
/// Returns false if a byte had no meaning and became U+FFFD. So does an escape: no other set is known.
pub fn decode(bytes: &[u8], out: &mut String) -> bool {
    let mut composer = Composer::new(out);
    let mut rest = bytes;
    while let [byte, after @ ..] = composer.copy_ascii(rest, |byte| byte == ESCAPE) {
        composer.push(match *byte {
            0x88 => Sign::Base(NON_SORT_BEGIN),
            0x89 => Sign::Base(NON_SORT_END),
            LEFT_HALF if closes_ligature(after) => Sign::Mark('\u{361}'),
            0xa1.. => TABLE[usize::from(byte & 0x7f)],
            _ => Sign::Unknown,
        });
        rest = after;
    }
    composer.finish()
}

fn closes_ligature(after: &[u8]) -> bool {
    let right_half =
        after.iter().take(HALF_TO_HALF).find(|&&byte| matches!(byte, LIGATURE_RIGHT | TILDE_RIGHT));
    right_half == Some(&LIGATURE_RIGHT)
}

#[cfg(test)]
mod tests {
    use unicode_normalization::UnicodeNormalization;

    use super::*;

    #[track_caller]
    fn reads(bytes: &[u8], text: &str) {
        let mut out = String::new();
        let clean = decode(bytes, &mut out);
        assert_eq!(out.nfc().collect::<String>(), text);
        assert_eq!(clean, !text.contains('\u{fffd}'));
    }

    #[test]
    fn a_diacritic_goes_to_the_letter_after_it() {
        reads(b"Za\xc7z\xc2o\xf8\xc2c g\xd3e\xc2sl\xd3a, \xabc\xfaur\xbb \xd0ca", "Zażółć gęślą, «cœur» ça");
    }

    #[test]
    fn umlaut_and_diaeresis_are_one_mark() {
        reads(b"\xc8u\xc9u", "üü");
    }

    #[test]
    fn non_sort_marks_become_their_unicode_pair() {
        reads(b"\x88L'\x89\xc2et\xc2e", "\u{98}L'\u{9c}été");
    }

    #[test]
    fn the_right_half_tells_a_ligature_from_a_double_tilde() {
        reads(b"\xddt\xdes \xddn\xdfg", "t\u{361}s n\u{360}g");
    }

    #[test]
    fn a_diacritic_stays_in_its_subfield() {
        reads(b"\x1fac\xc2\x1fbe\xc8", "\x1fac\u{a0}\u{301}\x1fbe\u{a0}\u{308}");
    }

    #[test]
    fn a_byte_with_no_meaning_costs_only_itself() {
        reads(b"a\x80b\xa0c\xb3d\xff\x1be", "a\u{fffd}b\u{fffd}c\u{fffd}d\u{fffd}\u{fffd}e");
    }

    #[test]
    fn no_two_bytes_disturb_the_delimiter_after_them() {
        for pair in 0..=u16::MAX {
            let [one, two] = pair.to_be_bytes();
            let mut out = String::new();
            decode(&[one, two, 0x1f, b'a'], &mut out);
            assert!(out.ends_with("\x1fa"), "{pair:04x}");
        }
    }
}
