//! Polish spelling by the bytes of one code page: quick enough for every record, and passed by nearly all.

use super::spelling::{POLISH_LETTERS, is_polish_pair};
use crate::scan::for_each_hit;

/// Of so many Polish letters one may stand oddly, as in a name or a slip of the finger.
const LETTERS_PER_ODDITY: usize = 6;

#[derive(Debug)]
pub struct EverydayPolish {
    is_letter: [bool; 256],
    /// Whether one byte may stand before another, of which one is a Polish letter.
    allows: Box<[[bool; 256]; 256]>,
}

impl EverydayPolish {
    /// `characters` has the meaning of each byte.
    pub fn new(characters: [char; 256]) -> Self {
        let is_letter = characters.map(|character| POLISH_LETTERS.contains(character));
        let mut allows = Box::new([[false; 256]; 256]);
        for letter in (0..256).filter(|&byte| is_letter[byte]) {
            for other in 0..256 {
                allows[letter][other] = is_polish_pair([characters[letter], characters[other]]);
                allows[other][letter] = is_polish_pair([characters[other], characters[letter]]);
            }
        }
        Self { is_letter, allows }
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
                    is_foreign |= !self.is_letter[usize::from(bytes[at])];
                }
            },
        );
        !is_foreign && LETTERS_PER_ODDITY * oddities <= letters
    }

    #[inline(always)]
    fn fits(&self, bytes: &[u8], at: usize) -> bool {
        let allows = |one: u8, next: u8| self.allows[usize::from(one)][usize::from(next)];
        let before = bytes[..at].last().copied().unwrap_or(b' ');
        let after = bytes.get(at + 1).copied().unwrap_or(b' ');
        // A word also starts after a subfield's code, and the last letter of an acronym starts one.
        let follows_code = matches!(bytes[..at], [.., b'%' | b'$' | 0x1f, _]);
        let ends_acronym = before.is_ascii_uppercase() && !after.is_ascii_alphabetic();
        allows(bytes[at], after)
            && (allows(before, bytes[at]) || (follows_code || ends_acronym) && allows(b' ', bytes[at]))
    }
}
