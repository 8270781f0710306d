//! How unlikely a decoded text is. The same bytes read in a wrong character set seldom look like words.
//!
//! A word costs what its pairs of letters do in some language, as counted in `tables/words.txt`, and a sign what its
//! neighbours make it. A text keeps to one language, and pays for each word that it borrows from another.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

/// A cost. Each bit halves the chance.
pub type Bits = f32;

pub const POLISH_LETTERS: &str = "ĄĆĘŁŃÓŚŹŻąćęłńóśźż";
/// Stands for whatever letter a byte may be in a set that is not tried.
pub const ANY_LETTER: char = '\u{e000}';
/// Stands before and after each word.
const EDGE: char = ' ';

/// A sign out of its place, or a byte with no meaning.
pub const MISFIT: Bits = 20.0;
const SIGN_IN_PLACE: Bits = 10.0;
const UNTRIED_LETTER: Bits = 10.0;
/// A capital after a small letter, or a small letter after a capital that does not start the word.
const BREAK_OF_CASE: Bits = 14.0;
/// On top of the rarity of the word's own language.
const BORROWING: Bits = 5.0;
/// What is counted for a letter that a language's samples lack.
const UNSEEN_LETTER: f32 = 0.02;

/// Some signs, what may stand before them, and what after: `a` is a letter, `0` a digit and `_` anything else.
const SIGNS: [(&str, &str, &str); 7] = [
    ("„“‘«»¿¡\u{98}\u{9c}", "_", "a0_"),
    ("”“’»«…®™", "a0_", "_"),
    ("’\u{361}", "a", "a"),
    ("–—°×½¼¾²³", "0_", "0_"),
    ("°²³", "a", "_"),
    ("§©£€№±•", "_", "0_"),
    ("\u{a0}", "a0_", "a0_"),
];

const LANGUAGES: usize = 24;
const POLISH: usize = 0;
type ByLanguage = [f32; LANGUAGES];

static SAMPLES: LazyLock<Samples> = LazyLock::new(Samples::count);

/// The rarity of each language, and the counts in its sample words.
#[derive(Default)]
struct Samples {
    rarity: ByLanguage,
    all_letters: ByLanguage,
    letters: FxHashMap<char, ByLanguage>,
    pairs: FxHashMap<[char; 2], ByLanguage>,
}

impl Samples {
    fn count() -> Self {
        let mut samples = Self::default();
        for (language, section) in include_str!("tables/words.txt").split("\n[").skip(1).enumerate() {
            let mut words = section.split_ascii_whitespace().skip(1);
            samples.rarity[language] = words.next().and_then(|bits| bits.parse().ok()).unwrap_or_default();
            let mut before = EDGE;
            for letter in words.flat_map(|word| word.chars().chain([EDGE])) {
                samples.all_letters[language] += 1.0;
                samples.letters.entry(letter).or_default()[language] += 1.0;
                samples.pairs.entry([before, letter]).or_default()[language] += 1.0;
                before = letter;
            }
        }
        samples
    }

    fn counts_of(&self, letter: char) -> &ByLanguage {
        self.letters.get(&letter).unwrap_or(&[0.0; LANGUAGES])
    }

    /// The samples are short, so each letter counts one follower more, which all letters share by their frequency.
    fn cost_of_letters(&self, word: &[char]) -> ByLanguage {
        let mut chances = [1.0; LANGUAGES];
        let mut untried = 0.0;
        let mut before = EDGE;
        let mut letters = self.counts_of(EDGE);
        for letter in word.iter().chain(&[EDGE]).map(|&letter| small(letter)) {
            let pairs = self.pairs.get(&[before, letter]).unwrap_or(&[0.0; LANGUAGES]);
            let befores = letters;
            letters = self.counts_of(letter);
            before = letter;
            if letter == ANY_LETTER {
                untried += UNTRIED_LETTER;
                continue;
            }
            for at in 0..LANGUAGES {
                let frequency = (letters[at] + UNSEEN_LETTER) / self.all_letters[at];
                chances[at] *= f64::from((pairs[at] + frequency) / (befores[at] + 1.0));
            }
        }
        chances.map(|chance: f64| untried - chance.max(f64::MIN_POSITIVE).log2() as Bits)
    }
}

/// `text` is composed, and has no ASCII but letters, digits and spaces, unless a wrong set made it.
pub fn cost(text: &[char]) -> Bits {
    let mut in_language = SAMPLES.rarity;
    let mut in_every_language = 0.0;
    for word in text.split(|&character| kind(character) != 'a').filter(|word| !word.is_empty()) {
        let own = SAMPLES.cost_of_letters(word);
        let borrowed = least(std::array::from_fn(|at| own[at] + SAMPLES.rarity[at])) + BORROWING;
        for at in 0..LANGUAGES {
            in_language[at] += own[at].min(borrowed);
        }
    }
    for (at, &character) in text.iter().enumerate() {
        let before = text[..at].last().copied().unwrap_or(EDGE);
        let rises = before.is_lowercase() && character.is_uppercase();
        let falls_late =
            before.is_uppercase() && character.is_lowercase() && at > 1 && kind(text[at - 2]) == 'a';
        if rises || falls_late {
            in_every_language += BREAK_OF_CASE;
        } else if character != EDGE && kind(character) == '_' {
            in_every_language += cost_of_sign(before, character, text.get(at + 1).copied().unwrap_or(EDGE));
        }
    }
    in_every_language + least(in_language)
}

/// Whether the Polish samples have these characters in a row. What is ASCII and no letter is the edge of a word.
pub fn is_polish_pair(pair: [char; 2]) -> bool {
    let letters = pair.map(|one| if one.is_ascii() && kind(one) != 'a' { EDGE } else { small(one) });
    let rises = pair[0].is_lowercase() && pair[1].is_uppercase();
    !rises && SAMPLES.pairs.get(&letters).is_some_and(|counts| counts[POLISH] > 0.0)
}

fn cost_of_sign(before: char, sign: char, after: char) -> Bits {
    for (signs, befores, afters) in SIGNS {
        if signs.chars().any(|known| known == sign)
            && befores.contains(kind(before))
            && afters.contains(kind(after))
        {
            return SIGN_IN_PLACE;
        }
    }
    MISFIT
}

/// As [`SIGNS`] writes it.
fn kind(character: char) -> char {
    match character {
        '0'..='9' => '0',
        _ if character.is_alphabetic() || character == ANY_LETTER => 'a',
        _ => '_',
    }
}

fn small(letter: char) -> char {
    letter.to_lowercase().next().unwrap_or(letter)
}

fn least(costs: ByLanguage) -> Bits {
    costs.into_iter().fold(Bits::INFINITY, Bits::min)
}

#[test]
fn every_language_has_samples_and_all_but_polish_a_rarity() {
    assert!(SAMPLES.all_letters.iter().all(|&count| count > 0.0));
    assert!(SAMPLES.rarity[POLISH + 1..].iter().all(|&rarity| rarity > 0.0));
}
