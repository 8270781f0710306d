//! Polish spelling by the bytes of one code page: quick enough for every record, and passed by nearly all.

use super::spelling::{POLISH_LETTERS, is_polish_pair};
use crate::scan::for_each_hit;

/// Of so many Polish letters one may stand oddly, as in a name or a slip of the finger.
const LETTERS_PER_ODDITY: usize = 6;

/// A bit for each of the [`POLISH_LETTERS`].
type Letters = u32;

/// Each table is by byte.
#[derive(Debug)]
pub struct EverydayPolish {
    /// Empty if the byte is no Polish letter.
    letter: [Letters; 256],
    allowed_before: [Letters; 256],
    allowed_after: [Letters; 256],
}

impl EverydayPolish {
    /// `characters` has the meaning of each byte.
    pub fn new(characters: [char; 256]) -> Self {
        Self {
            letter: characters.map(|character| letters_that(|letter| letter == character)),
            allowed_before: characters.map(|next| letters_that(|letter| is_polish_pair([letter, next]))),
            allowed_after: characters.map(|last| letters_that(|letter| is_polish_pair([last, letter]))),
        }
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
                let letter = self.letter[usize::from(bytes[at])];
                letters += 1;
                is_foreign |= letter == 0;
                oddities += usize::from(!self.fits(letter, bytes, at));
            },
        );
        !is_foreign && LETTERS_PER_ODDITY * oddities <= letters
    }

    #[inline(always)]
    fn fits(&self, letter: Letters, bytes: &[u8], at: usize) -> bool {
        let before = bytes[..at].last().copied().unwrap_or(b' ');
        let after = bytes.get(at + 1).copied().unwrap_or(b' ');
        if letter & self.allowed_before[usize::from(after)] == 0 {
            return false;
        }
        if letter & self.allowed_after[usize::from(before)] != 0 {
            return true;
        }
        // A word also starts after a subfield's code, and the last letter of an acronym starts one.
        let follows_code = matches!(bytes[..at], [.., b'%' | b'$' | 0x1f, _]);
        let ends_acronym = before.is_ascii_uppercase() && !after.is_ascii_alphabetic();
        (follows_code || ends_acronym) && letter & self.allowed_after[usize::from(b' ')] != 0
    }
}

fn letters_that(test: impl Fn(char) -> bool) -> Letters {
    let mut letters = 0;
    for (bit, letter) in POLISH_LETTERS.chars().enumerate() {
        letters |= Letters::from(test(letter)) << bit;
    }
    letters
}
