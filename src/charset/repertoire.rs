//! One quick look at the characters of a text, which spares most records every closer one.

use crate::scan::{at_least, for_each_hit};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Repertoire {
    /// ASCII, `°` and composed Latin letters, but for those with which garbled UTF-8 starts: Â Ã Ä Å, Ă Ĺ.
    Plain,
    /// Also the usual combining accents, dashes, quotation marks and the non-sorting marks.
    Usual,
    Any,
}

/// The least byte that starts a character of UTF-8 outside ASCII.
const FIRST_LEAD: u8 = 0xc0;

/// Of valid UTF-8.
pub fn repertoire(text: &[u8]) -> Repertoire {
    let mut widest = Repertoire::Plain;
    for_each_hit(
        text,
        |lane| at_least(lane, FIRST_LEAD),
        |at| widest = widest.max(of_first_character(&text[at..])),
    );
    widest
}

#[inline(always)]
fn of_first_character(text: &[u8]) -> Repertoire {
    match text {
        // Â and Ä before another character outside ASCII.
        [0xc3, 0x82 | 0x84, 0x80..=0xff, ..] => Repertoire::Any,
        // Ã Å, Ă Ĺ.
        [0xc3, 0x83 | 0x85, ..] | [0xc4, 0x82 | 0xb9, ..] => Repertoire::Any,
        // À to ž, and °.
        [0xc3..=0xc5, ..] | [0xc2, 0xb0, ..] => Repertoire::Plain,
        // The accents from the grave to the diaeresis, the caron, the cedilla and the ogonek.
        [0xcc, 0x80..=0x88 | 0x8c | 0xa7 | 0xa8, ..] => Repertoire::Usual,
        // The non-sorting marks, « and ».
        [0xc2, 0x98 | 0x9c | 0xab | 0xbb, ..] => Repertoire::Usual,
        // – — ’ “ ” „
        [0xe2, 0x80, 0x93 | 0x94 | 0x99 | 0x9c..=0x9e, ..] => Repertoire::Usual,
        _ => Repertoire::Any,
    }
}
