//! How well a word in Latin letters suits the spelling of each language in `tables/spelling.txt`.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use unicode_normalization::char::decompose_canonical;

use super::Worth;

const MISPLACED: i64 = -3;
/// What a word loses for an ASCII spelling that its language does not use.
const FOREIGN: i64 = -4;
const INITIAL: i64 = 2;

pub static LANGUAGES: LazyLock<Vec<Language>> = LazyLock::new(|| {
    let mut languages: Vec<Language> = Vec::new();
    for line in include_str!("../tables/spelling.txt").lines().filter(|line| !line.starts_with('#')) {
        match (&line.split_ascii_whitespace().collect::<Vec<_>>()[..], languages.last_mut()) {
            ([name, rarity, foreign @ ..], _) if name.starts_with('[') => languages.push(Language {
                rarity: rarity.parse().unwrap_or_default(),
                foreign: foreign.iter().map(|spelling| spelling.chars().collect()).collect(),
                foreign_starts: Neighbours::named(
                    &foreign.iter().map(|spelling| &spelling[..1]).collect::<String>(),
                ),
                places: FxHashMap::default(),
            }),
            ([letters, worth, before, after], Some(language)) => {
                let (before, after) = (Neighbours::named(before), Neighbours::named(after));
                let place = Place { worth: worth.parse().unwrap_or_default(), before, after };
                letters.chars().for_each(|letter| language.places.entry(letter).or_default().push(place));
            }
            _ => {}
        }
    }
    languages
});

pub struct Language {
    pub rarity: i64,
    foreign: Vec<Vec<char>>,
    foreign_starts: Neighbours,
    places: FxHashMap<char, Vec<Place>>,
}

#[derive(Clone, Copy)]
struct Place {
    worth: i64,
    before: Neighbours,
    after: Neighbours,
}

/// A bit for each ASCII letter, and one for the edge of the word.
#[derive(Clone, Copy, Debug)]
pub struct Neighbours(u32);

impl Neighbours {
    pub const NONE: Self = Self(0);
    pub const EDGE: Self = Self(1 << 26);
    const LETTERS: Self = Self(Self::EDGE.0 - 1);

    fn named(names: &str) -> Self {
        let named = |name: char| match name {
            '_' => Self::EDGE.0,
            '*' => u32::MAX,
            'V' => Self::named("aeiouy").0,
            'C' => Self::LETTERS.0 & !Self::named("aeiouy").0,
            letter => Self::of(Some(letter)).0,
        };
        Self(names.chars().map(named).fold(0, |all, one| all | one))
    }

    pub fn of(letter: Option<char>) -> Self {
        let Some(letter) = letter else { return Self::EDGE };
        let mut base = match letter {
            'a'..='z' => return Self(1 << (letter as u8 - b'a')),
            'ł' => Some('l'),
            'đ' | 'ð' => Some('d'),
            'þ' => Some('t'),
            'ß' => Some('s'),
            'æ' | 'œ' => Some('e'),
            'ø' => Some('o'),
            'ı' => Some('i'),
            _ => None,
        };
        decompose_canonical(letter, |part| base = base.or(Some(part)));
        match base.map(|base| base.to_ascii_lowercase()) {
            Some(base @ 'a'..='z') => Self(1 << (base as u8 - b'a')),
            _ => Self::LETTERS,
        }
    }

    pub fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn meet(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

/// In Czech, r and l make one too.
pub fn has_syllable(word: &[char]) -> bool {
    let cores = Neighbours::named("Vrl");
    word.iter().any(|&letter| letter != 'ł' && Neighbours::of(Some(letter)).meet(cores))
}

impl Language {
    /// All that may stand before the letter, and all that may stand after it.
    pub fn neighbours(&self, letter: char) -> [Neighbours; 2] {
        let places = self.places.get(&letter).into_iter().flatten();
        places
            .fold([0; 2], |[before, after], place| [before | place.before.0, after | place.after.0])
            .map(Neighbours)
    }

    /// `None` if the language lacks a letter of the word, which is in lower case. An initial is one letter that
    /// could start a word.
    pub fn worth(&self, word: &[char], is_initial: bool) -> Option<Worth> {
        let mut total = Worth::fitting(0);
        for (at, letter) in word.iter().enumerate().filter(|(_, letter)| !letter.is_ascii()) {
            let places = self.places.get(letter)?.iter();
            let before = Neighbours::of(at.checked_sub(1).map(|before| word[before]));
            let after = Neighbours::of(word.get(at + 1).copied());
            let worth = |place: &Place| match place.after.meet(after) {
                _ if is_initial => Some(INITIAL),
                suits => suits.then_some(place.worth),
            };
            let best = places.filter(|place| place.before.meet(before)).filter_map(worth).max();
            total += best.map_or(Worth::misfit(MISPLACED), Worth::fitting);
        }
        let is_foreign_at = |at: usize| {
            let is_here = |spelling: &Vec<char>| spelling[0] == word[at] && word[at..].starts_with(spelling);
            word[at].is_ascii()
                && self.foreign_starts.meet(Neighbours::of(Some(word[at])))
                && self.foreign.iter().any(is_here)
        };
        if (0..word.len()).any(is_foreign_at) {
            total += Worth::misfit(FOREIGN);
        }
        Some(total)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_line_of_the_table_is_read() {
        let lines = include_str!("../tables/spelling.txt").lines();
        let rows = lines.filter(|line| !line.is_empty() && !line.starts_with(['#', '[']));
        let letters: usize = rows.map(|row| row.split(' ').next().unwrap().chars().count()).sum();
        let places = LANGUAGES.iter().flat_map(|language| language.places.values().flatten());
        assert_eq!(places.filter(|place| place.worth > 0).count(), letters);
    }
}
