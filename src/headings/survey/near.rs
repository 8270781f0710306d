//! Finding the texts that are one letter apart, without comparing all with all.
//!
//! A text's hash is the sum of its letters, each times a power of `BASE`. So the hash of the text with one letter
//! blanked, dropped or swapped takes a few steps, and texts that then have equal hashes are neighbours.

use rustc_hash::FxHashMap;

const BASE: u64 = 0x9e37_79b9_7f4a_7c15;

#[derive(Clone, Copy, PartialEq)]
enum Neighbours {
    None,
    One(usize),
    Several,
}

/// The pairs of texts, by their indexes, that are one letter apart and have no other such neighbour.
pub fn lone_pairs(texts: &[String]) -> Vec<(usize, usize)> {
    let mut neighbours = vec![Neighbours::None; texts.len()];
    let mut whole = FxHashMap::default();
    let mut by_length: FxHashMap<usize, Vec<usize>> = FxHashMap::default();
    for (index, text) in texts.iter().enumerate() {
        // Of equal texts, no rule can tell which a neighbour belongs to.
        if let Some(equal) = whole.insert(Hashes::of(text).whole(), index) {
            neighbours[equal] = Neighbours::Several;
            neighbours[index] = Neighbours::Several;
        }
        by_length.entry(text.chars().count()).or_default().push(index);
    }
    // One length at a time, so that few hashes are held at once.
    for of_one_length in by_length.into_values() {
        let mut blanked = Vec::new();
        for index in of_one_length {
            let hashes = Hashes::of(&texts[index]);
            for at in 0..hashes.letters.len() {
                blanked.push((hashes.with_blank(at), index));
                if let Some(&shorter) = whole.get(&hashes.without(at)) {
                    meet(index, shorter, &mut neighbours);
                }
                if let Some(hash) = hashes.with_swap(at)
                    && let Some(&swapped) = whole.get(&hash)
                {
                    meet(index, swapped, &mut neighbours);
                }
            }
        }
        blanked.sort_unstable();
        for alike in blanked.chunk_by(|one, other| one.0 == other.0) {
            meet_all(alike, &mut neighbours);
        }
    }
    mutual_pairs(&neighbours)
}

/// The pairs in which each is the other's only neighbour.
fn mutual_pairs(neighbours: &[Neighbours]) -> Vec<(usize, usize)> {
    let mut pairs = Vec::new();
    for (index, &own) in neighbours.iter().enumerate() {
        if let Neighbours::One(other) = own
            && index < other
            && neighbours[other] == Neighbours::One(index)
        {
            pairs.push((index, other));
        }
    }
    pairs
}

fn meet_all(alike: &[(u64, usize)], neighbours: &mut [Neighbours]) {
    match alike {
        [_] => {}
        [(_, one), (_, other)] => meet(*one, *other, neighbours),
        _ => {
            for &(_, index) in alike {
                neighbours[index] = Neighbours::Several;
            }
        }
    }
}

fn meet(one: usize, other: usize, neighbours: &mut [Neighbours]) {
    if one == other {
        return;
    }
    for (own, met) in [(one, other), (other, one)] {
        neighbours[own] = match neighbours[own] {
            Neighbours::None => Neighbours::One(met),
            Neighbours::One(known) if known == met => Neighbours::One(met),
            _ => Neighbours::Several,
        };
    }
}

struct Hashes {
    letters: Vec<u64>,
    /// At each place, and one more for the end: `BASE` to that power, and the hash of the text from there on.
    powers: Vec<u64>,
    tails: Vec<u64>,
}

impl Hashes {
    fn of(text: &str) -> Self {
        let letters: Vec<u64> = text.chars().map(u64::from).collect();
        let mut powers = vec![1u64; letters.len() + 1];
        let mut tails = vec![0u64; letters.len() + 1];
        for at in 0..letters.len() {
            powers[at + 1] = powers[at].wrapping_mul(BASE);
        }
        for at in (0..letters.len()).rev() {
            tails[at] = tails[at + 1].wrapping_mul(BASE).wrapping_add(letters[at]);
        }
        Self { letters, powers, tails }
    }

    fn whole(&self) -> u64 {
        self.tails[0]
    }

    /// The hash of the text before this place, followed by a text with the hash `tail`.
    fn with_tail(&self, at: usize, tail: u64) -> u64 {
        self.whole().wrapping_add(self.powers[at].wrapping_mul(tail.wrapping_sub(self.tails[at])))
    }

    fn with_blank(&self, at: usize) -> u64 {
        self.with_tail(at, self.tails[at + 1].wrapping_mul(BASE))
    }

    fn without(&self, at: usize) -> u64 {
        self.with_tail(at, self.tails[at + 1])
    }

    /// With the letter here and the next in each other's place.
    fn with_swap(&self, at: usize) -> Option<u64> {
        let next = *self.letters.get(at + 1)?;
        let after_first = self.tails[at + 2].wrapping_mul(BASE).wrapping_add(self.letters[at]);
        Some(self.with_tail(at, after_first.wrapping_mul(BASE).wrapping_add(next)))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn is_one_apart(one: &str, other: &str) -> bool {
        let common = one.bytes().zip(other.bytes()).take_while(|(one, other)| one == other).count();
        let one = &one.as_bytes()[common..];
        let other = &other.as_bytes()[common..];
        let is_swap = matches!((one, other), ([a, b, rest @ ..], [c, d, others @ ..]) if (a, b, rest) == (d, c, others));
        let is_changed = !one.is_empty() && one.get(1..) == other.get(1..);
        is_swap || is_changed || one.get(1..) == Some(other) || other.get(1..) == Some(one)
    }

    proptest! {
        #![proptest_config(crate::seeded(300))]

        #[test]
        fn hashing_finds_what_comparing_all_with_all_does(texts in prop::collection::btree_set("[abc]{1,5}", 0..12)) {
            let texts = Vec::from_iter(texts);
            let near = |one: usize| -> Vec<usize> {
                (0..texts.len()).filter(|&other| other != one && is_one_apart(&texts[one], &texts[other])).collect()
            };
            let mut expected = Vec::new();
            for one in 0..texts.len() {
                if let [other] = near(one)[..] && one < other && near(other) == [one] {
                    expected.push((one, other));
                }
            }
            prop_assert_eq!(lone_pairs(&texts), expected);
        }
    }
}
