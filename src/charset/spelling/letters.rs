//! What it costs, in each language, for one letter to follow another. It is learnt from the sample words.
//!
//! A pair that the samples have costs as its share of that letter's followers. The samples are short, so each letter
//! also keeps a share for followers not yet seen: the larger, the more it has had only once (Good-Turing). Such a
//! pair pays for that share, and for how rare its second letter is in the language.

use std::array;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::samples::{self, Bits};

pub const LANGUAGES: usize = 24;
/// What a letter keeps for unseen followers: this, and as much again for each follower that it had only once.
const UNSEEN_FOLLOWER: f32 = 0.5;
/// What is counted for a letter that a language's samples lack.
const UNSEEN_LETTER: f32 = 0.02;

/// A number for each language, in the order of the samples.
pub type ByLanguage = [f32; LANGUAGES];

pub static MODEL: LazyLock<Model> = LazyLock::new(Model::learn);

#[derive(Default)]
pub struct Model {
    pub rarity: ByLanguage,
    /// By small letter.
    pub letters: FxHashMap<char, Letter>,
}

pub struct Letter {
    character: char,
    rarity: ByLanguage,
    /// Infinite in a language whose samples lack the pair.
    followers: FxHashMap<char, ByLanguage>,
    unseen_follower: ByLanguage,
}

impl Model {
    fn learn() -> Self {
        let mut model = Self::default();
        let mut counts: FxHashMap<char, FxHashMap<char, ByLanguage>> = FxHashMap::default();
        let mut totals = [0.0; LANGUAGES];
        for (index, language) in samples::languages().enumerate() {
            model.rarity[index] = language.rarity;
            for (before, after) in language.pairs() {
                counts.entry(before).or_default().entry(after).or_default()[index] += 1.0;
                totals[index] += 1.0;
            }
        }
        for (character, followers) in counts {
            model.letters.insert(character, Letter::learn(character, followers, &totals));
        }
        model
    }
}

impl Letter {
    /// `followers` and `totals` are counts: of what follows this letter, and of all letters.
    fn learn(character: char, mut followers: FxHashMap<char, ByLanguage>, totals: &ByLanguage) -> Self {
        let mut seen = [0.0; LANGUAGES];
        let mut unseen = [UNSEEN_FOLLOWER; LANGUAGES];
        for (at, &count) in followers.values().flat_map(|counts| counts.iter().enumerate()) {
            seen[at] += count;
            if count == 1.0 {
                unseen[at] += UNSEEN_FOLLOWER;
            }
        }
        let all = array::from_fn(|at| seen[at] + unseen[at]);
        for counts in followers.values_mut() {
            *counts = costs(counts, &all);
        }
        let rarity = costs(&seen.map(|count| count + UNSEEN_LETTER), totals);
        Self { character, rarity, followers, unseen_follower: costs(&unseen, &all) }
    }

    pub fn add_cost_before(&self, next: &Self, sums: &mut ByLanguage) {
        let seen = self.followers.get(&next.character).unwrap_or(&[Bits::INFINITY; LANGUAGES]);
        for at in 0..LANGUAGES {
            sums[at] += least(seen[at], self.unseen_follower[at] + next.rarity[at]);
        }
    }
}

fn costs(parts: &ByLanguage, wholes: &ByLanguage) -> ByLanguage {
    array::from_fn(|at| (wholes[at] / parts[at]).log2())
}

/// `f32::min` must mind NaN, which keeps it from being vectorized.
#[inline]
pub fn least(one: Bits, other: Bits) -> Bits {
    if one < other { one } else { other }
}
