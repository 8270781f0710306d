//! The rows that are left for a person to decide. A pair that is seldom one heading is not asked about.

mod other_headings;
mod people;

pub use other_headings::about_other_headings;
pub use people::about_people;

use crate::marc21::roman;

/// A shorter word with one letter changed is mostly another word: `Iran`, `Irak`.
const SHORTEST_MISSPELT: usize = 5;

/// For two texts one letter apart: whether that letter is in a long word, and not in a number.
fn is_misspelling(one: &str, other: &str) -> bool {
    for (word, counterpart) in one.split(' ').zip(other.split(' ')) {
        if word != counterpart {
            return may_be_misspelt(word) && may_be_misspelt(counterpart);
        }
    }
    false
}

fn may_be_misspelt(word: &str) -> bool {
    let is_number = word.contains(char::is_numeric) || roman::value_in_any_case(word).is_some();
    word.chars().count() >= SHORTEST_MISSPELT && !is_number
}
