//! The sample words in `tables/words.txt`.

/// A cost. Each bit halves the chance.
pub type Bits = f32;

/// Stands before and after each word.
pub const EDGE: char = ' ';

pub struct Language {
    /// Against Polish.
    pub rarity: Bits,
    words: &'static str,
}

/// Polish first.
pub fn languages() -> impl Iterator<Item = Language> {
    include_str!("../tables/words.txt").split("\n[").skip(1).filter_map(Language::parse)
}

impl Language {
    fn parse(section: &'static str) -> Option<Self> {
        let (heading, words) = section.split_once('\n')?;
        let (_name, rarity) = heading.trim_end().split_once("] ")?;
        Some(Self { rarity: rarity.parse().ok()?, words })
    }

    /// Each letter of each word with the one before it, the edges included.
    pub fn pairs(self) -> impl Iterator<Item = (char, char)> {
        self.words.split_ascii_whitespace().flat_map(|word| {
            let befores = [EDGE].into_iter().chain(word.chars());
            befores.zip(word.chars().chain([EDGE]))
        })
    }
}
