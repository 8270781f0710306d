//! How unlikely a decoded text is. The same bytes read in a wrong character set seldom look like words.
//!
//! A cost is in bits: each bit halves the chance. A word costs what its pairs of letters do in some language, and a
//! sign what its neighbours make it. A text keeps to one language, and pays for each word that it borrows from another.

pub mod everyday;
mod letters;
mod samples;

use letters::{ByLanguage, LANGUAGES, MODEL, least};
pub use samples::Bits;
use samples::EDGE;
use unicode_normalization::char::is_combining_mark;

/// Stands for whatever letter a byte may be in a set that is not tried.
pub const ANY_LETTER: char = '\u{e000}';

/// A sign out of its place, or a byte with no meaning.
pub const MISFIT: Bits = 20.0;
const SIGN_IN_PLACE: Bits = 10.0;
/// A capital after a small letter, or a small letter after a capital that does not start the word.
const BREAK_OF_CASE: Bits = 14.0;
/// On top of the rarity of the word's own language.
const BORROWING: Bits = 5.0;
/// A letter that no sample has, [`ANY_LETTER`], and whatever follows either.
const UNKNOWN_LETTER: Bits = 18.0;
const UNTRIED_LETTER: Bits = 10.0;
const AFTER_UNKNOWN: Bits = 5.0;

/// Some signs, what may stand before them, and what after: `a` is a letter, `0` a digit and `_` anything else.
const SIGNS: [(&str, &str, &str); 7] = [
    ("„“‘«»¿¡\u{98}\u{9c}", "_", "a0_"),
    ("”“’»«…®™", "a0_", "_"),
    ("’\u{361}", "a", "a"),
    ("–—°ºª×½¼¾²³", "0_", "0_"),
    ("°²³", "a", "_"),
    ("§©£€№±•", "_", "0_"),
    ("\u{a0}", "a0_", "a0_"),
];

/// `text` is composed, and has no ASCII but letters, digits and spaces, unless a wrong set made it.
pub fn cost(text: &[char]) -> Bits {
    let mut in_language = MODEL.rarity;
    let mut in_every_language = 0.0;
    let mut word_start = 0;
    for (at, &character) in text.iter().chain(&[EDGE]).enumerate() {
        if is_letter(character) {
            continue;
        }
        let word = &text[word_start..at];
        word_start = at + 1;
        if !word.is_empty() {
            add_word(word, &mut in_language);
            in_every_language += cost_of_case(word);
        }
        if character != EDGE && !character.is_ascii_digit() {
            in_every_language += cost_of_sign(text[..at].last(), character, text.get(at + 1));
        }
    }
    in_every_language + in_language.into_iter().fold(Bits::INFINITY, least)
}

fn is_letter(character: char) -> bool {
    match character {
        ANY_LETTER => true,
        // Ordinal signs, and accents that found no letter to compose with.
        'ª' | 'º' | '\u{300}'..='\u{36f}' => false,
        _ => character.is_alphabetic() || !character.is_ascii() && is_combining_mark(character),
    }
}

fn add_word(word: &[char], in_language: &mut ByLanguage) {
    let own = cost_of_letters(word);
    let mut borrowed = Bits::INFINITY;
    for (cost, rarity) in own.iter().zip(&MODEL.rarity) {
        borrowed = least(borrowed, cost + rarity + BORROWING);
    }
    for (sum, cost) in in_language.iter_mut().zip(own) {
        *sum += least(cost, borrowed);
    }
}

fn cost_of_letters(word: &[char]) -> ByLanguage {
    let mut costs = [0.0; LANGUAGES];
    let mut unknown = 0.0;
    let mut before = MODEL.letters.get(&EDGE);
    for &character in word.iter().chain(&[EDGE]) {
        let letter = MODEL.letters.get(&character.to_lowercase().next().unwrap_or(character));
        match (before, letter) {
            (Some(before), Some(letter)) => before.add_cost_before(letter, &mut costs),
            (Some(_), None) if character == ANY_LETTER => unknown += UNTRIED_LETTER,
            (Some(_), None) => unknown += UNKNOWN_LETTER,
            (None, _) => unknown += AFTER_UNKNOWN,
        }
        before = letter;
    }
    for cost in &mut costs {
        *cost += unknown;
    }
    costs
}

fn cost_of_case(word: &[char]) -> Bits {
    let mut cost = 0.0;
    for at in 1..word.len() {
        let rises = word[at].is_uppercase() && is_small(word[at - 1]);
        let falls_late = at > 1 && word[at - 1].is_uppercase() && is_small(word[at]);
        if rises || falls_late {
            cost += BREAK_OF_CASE;
        }
    }
    cost
}

/// A letter with no capital of its own may stand among capitals.
fn is_small(letter: char) -> bool {
    letter.is_lowercase() && letter.to_uppercase().len() == 1
}

fn cost_of_sign(before: Option<&char>, sign: char, after: Option<&char>) -> Bits {
    let is_in_place = SIGNS.iter().any(|(signs, befores, afters)| {
        signs.contains(sign) && befores.contains(kind(before)) && afters.contains(kind(after))
    });
    if is_in_place { SIGN_IN_PLACE } else { MISFIT }
}

/// As [`SIGNS`] writes it.
fn kind(neighbour: Option<&char>) -> char {
    match neighbour {
        Some('0'..='9') => '0',
        Some(letter) if letter.is_alphabetic() => 'a',
        _ => '_',
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_language_of_the_samples_is_read() {
        let headings = include_str!("../tables/words.txt").lines().filter(|line| line.starts_with('['));
        assert_eq!([headings.count(), samples::languages().count()], [LANGUAGES; 2]);
    }
}
