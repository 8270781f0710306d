//! Polish spelling by the bytes of one code page: quick enough for every record, and passed by nearly all.

use super::latin::{LANGUAGES, Neighbours};
use crate::scan::for_each_hit;

#[derive(Debug)]
pub struct EverydayPolish {
    /// For each byte, what may stand before it and after it.
    allowed: [[Neighbours; 2]; 256],
    /// What each byte is when it stands before a letter, and when after one.
    kinds: [[Neighbours; 2]; 256],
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
        Self { allowed, kinds }
    }

    /// Whether each byte outside ASCII is a Polish letter between neighbours that it can have.
    pub fn explains(&self, bytes: &[u8]) -> bool {
        let mut is_explained = true;
        let kinds = |at: usize| self.kinds[usize::from(bytes.get(at).copied().unwrap_or(b' '))];
        let fits = |at: usize| {
            let [before, after] = self.allowed[usize::from(bytes[at])];
            let follows_code =
                || matches!(bytes[..at], [.., b'%' | b'$' | 0x1f, _]) && before.meet(Neighbours::EDGE);
            (before.meet(kinds(at.wrapping_sub(1))[0]) || follows_code()) && after.meet(kinds(at + 1)[1])
        };
        for_each_hit(bytes, |lane| lane, |at| is_explained &= fits(at));
        is_explained
    }
}
