//! Polish spelling by the bytes of one code page: quick enough for every record, and passed by nearly all.

use super::latin::{LANGUAGES, Neighbours};
use crate::charset::POLISH_LETTERS;
use crate::scan::{at_least, count_hits, for_each_hit};

/// Of so many Polish letters one may stand oddly, as in an acronym or a slip of the finger.
const LETTERS_PER_ODDITY: usize = 6;

#[derive(Debug)]
pub struct EverydayPolish {
    /// For each byte, what may stand before it and after it.
    allowed: [[Neighbours; 2]; 256],
    /// What each byte is when it stands before a letter, and when after one.
    kinds: [[Neighbours; 2]; 256],
    is_polish: [bool; 256],
}

impl EverydayPolish {
    pub fn new(character: impl Fn(u8) -> char) -> Self {
        let characters: [char; 256] = std::array::from_fn(|byte| character(byte as u8));
        let allowed = characters.map(|letter| match letter {
            // Other capitals hardly start a word.
            'Ł' | 'Ś' | 'Ź' | 'Ż' => [Neighbours::EDGE, LANGUAGES[0].neighbours(super::small(letter))[1]],
            _ => LANGUAGES[0].neighbours(letter),
        });
        let kinds = characters.map(|neighbour| {
            let kind = Neighbours::of(Some(neighbour).filter(|neighbour| neighbour.is_alphabetic()));
            // A capital may follow another, as in `MBPŁ`.
            if neighbour.is_uppercase() { [kind.or(Neighbours::EDGE), Neighbours::NONE] } else { [kind; 2] }
        });
        Self {
            allowed,
            kinds,
            is_polish: characters.map(|letter| !letter.is_ascii() && POLISH_LETTERS.contains(letter)),
        }
    }

    /// Whether each byte outside ASCII is a Polish letter, and nearly each between neighbours that it can have.
    pub fn explains(&self, bytes: &[u8]) -> bool {
        let (mut oddities, mut are_polish) = (0, true);
        let kinds = |at: usize| self.kinds[usize::from(bytes.get(at).copied().unwrap_or(b' '))];
        let mut look_at = |at: usize| {
            let [before, after] = self.allowed[usize::from(bytes[at])];
            let follows_code =
                || matches!(bytes[..at], [.., b'%' | b'$' | 0x1f, _]) && before.meet(Neighbours::EDGE);
            if !((before.meet(kinds(at.wrapping_sub(1))[0]) || follows_code())
                && after.meet(kinds(at + 1)[1]))
            {
                oddities += 1;
                are_polish &= self.is_polish[usize::from(bytes[at])];
            }
        };
        for_each_hit(bytes, |lane| lane, &mut look_at);
        oddities == 0
            || are_polish && LETTERS_PER_ODDITY * oddities <= count_hits(bytes, |lane| at_least(lane, 0x80))
    }
}
