//! Polish spelling by the bytes of one code page: quick enough for every record, and passed by nearly all.

use super::samples::{self, Language};
use crate::scan::for_each_hit;

pub const POLISH_LETTERS: &str = "ĄĆĘŁŃÓŚŹŻąćęłńóśźż";
/// A character's kind is its ASCII code if it is a letter, its index in [`POLISH_LETTERS`], or one of these.
const EDGE: u8 = b' ';
const FOREIGN: u8 = b'?';
/// Of so many Polish letters one may stand oddly, as in a name or a slip of the finger.
const LETTERS_PER_ODDITY: usize = 6;

#[derive(Debug)]
pub struct EverydayPolish {
    /// The kind of each byte.
    kinds: [u8; 256],
    /// Whether the Polish samples have one kind before another.
    pairs: Box<[[bool; 128]; 128]>,
}

impl EverydayPolish {
    pub fn new(character_of: impl Fn(u8) -> char) -> Self {
        let mut pairs = Box::new([[false; 128]; 128]);
        for (before, after) in samples::languages().take(1).flat_map(Language::pairs) {
            for pair in [[before, after], [capital(before), after], [capital(before), capital(after)]] {
                pairs[usize::from(kind(pair[0]))][usize::from(kind(pair[1]))] = true;
            }
        }
        Self { kinds: std::array::from_fn(|byte| kind(character_of(byte as u8))), pairs }
    }

    /// Whether each byte outside ASCII is a Polish letter, and nearly each between neighbours that it can have.
    pub fn explains(&self, bytes: &[u8]) -> bool {
        let mut letters = 0;
        let mut oddities = 0;
        let mut is_foreign = false;
        for_each_hit(
            bytes,
            |lane| lane,
            #[inline(always)]
            |at| {
                letters += 1;
                if !self.fits(bytes, at) {
                    oddities += 1;
                    is_foreign |= self.kinds[usize::from(bytes[at])] == FOREIGN;
                }
            },
        );
        !is_foreign && LETTERS_PER_ODDITY * oddities <= letters
    }

    #[inline(always)]
    fn fits(&self, bytes: &[u8], at: usize) -> bool {
        let before = bytes[..at].last().copied().unwrap_or(b' ');
        let after = bytes.get(at + 1).copied().unwrap_or(b' ');
        if !self.allows(bytes[at], after) {
            return false;
        }
        // A word also starts after a subfield's code, and the last letter of an acronym starts one.
        let follows_code = matches!(bytes[..at], [.., b'%' | b'$' | 0x1f, _]);
        let ends_acronym = before.is_ascii_uppercase() && !after.is_ascii_alphabetic();
        self.allows(before, bytes[at]) || (follows_code || ends_acronym) && self.allows(b' ', bytes[at])
    }

    #[inline(always)]
    fn allows(&self, before: u8, after: u8) -> bool {
        self.pairs[usize::from(self.kinds[usize::from(before)])][usize::from(self.kinds[usize::from(after)])]
    }
}

fn capital(letter: char) -> char {
    letter.to_uppercase().next().unwrap_or(letter)
}

fn kind(character: char) -> u8 {
    match character {
        'a'..='z' | 'A'..='Z' => character as u8,
        _ if character.is_ascii() => EDGE,
        _ => {
            POLISH_LETTERS.chars().position(|letter| letter == character).map_or(FOREIGN, |index| index as u8)
        }
    }
}
