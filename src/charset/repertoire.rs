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

/// Of valid UTF-8.
pub fn repertoire(text: &[u8]) -> Repertoire {
    let mut widest = Repertoire::Plain;
    let of_character = |at: usize| match text[at..] {
        [0xc3, 0x82 | 0x84, 0x80..=0xff, ..] | [0xc4, 0x82 | 0xb9, ..] | [0xc3, 0x83 | 0x85, ..] => {
            Repertoire::Any
        }
        [0xc3..=0xc5, ..] | [0xc2, 0xb0, ..] => Repertoire::Plain,
        [0xcc, 0x80..=0x88 | 0x8c | 0xa7 | 0xa8, ..]
        | [0xc2, 0x98 | 0x9c | 0xab | 0xbb, ..]
        | [0xe2, 0x80, 0x93 | 0x94 | 0x99 | 0x9c..=0x9e, ..] => Repertoire::Usual,
        _ => Repertoire::Any,
    };
    for_each_hit(text, |lane| at_least(lane, 0xc0), |at| widest = widest.max(of_character(at)));
    widest
}
