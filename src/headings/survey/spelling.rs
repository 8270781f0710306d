//! The keys under which headings are grouped: each forgets more of the spelling than the one before.

use std::hash::{BuildHasher, Hash, Hasher};

use rustc_hash::{FxBuildHasher, FxHashMap, FxHasher};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::headings::form::{self, Kind, Part};
use crate::marc21::numbers::is_hyphen;

const QUOTATION_MARKS: [char; 9] = ['"', '„', '”', '“', '«', '»', '‟', '‹', '›'];

/// Equal for headings that differ only in case, spaces and punctuation that carries no meaning.
pub fn sure_key(kind: Kind, parts: &[Part]) -> String {
    let mut key = String::new();
    for part in parts {
        key.push(char::from(part.code.to_ascii_uppercase()));
        // `"Kultura"` is a journal, and `Kultura` a subject.
        if has_quotation_marks(&part.value) {
            key.push('"');
        }
        push_signs(&part.value, kind == Kind::Person, &mut key);
    }
    key
}

/// Typewriters made them of two commas or two apostrophes.
fn has_quotation_marks(text: &str) -> bool {
    text.contains(QUOTATION_MARKS) || text.contains(",,") || text.contains("''")
}

/// The letters and digits in lower case, with the signs that make one heading another.
fn push_signs(text: &str, is_person: bool, key: &mut String) {
    let mut rest = text;
    let mut previous = "";
    loop {
        let start = rest.find(is_in_word).unwrap_or(rest.len());
        let gap = &rest[..start];
        let length = rest[start..].find(|sign| !is_in_word(sign)).unwrap_or(rest.len() - start);
        let word = &rest[start..start + length];
        let follows_number = previous.ends_with(char::is_numeric);
        let is_number = word.starts_with(char::is_numeric);
        // `-1939` is until 1939, and `1939-` since. But a person's `1950` is their birth as `1950-` is.
        let is_open_span = is_number || (follows_number && !is_person);
        let parts_numbers = follows_number && is_number;
        let parts_initial = is_person && (is_initial(previous) || is_initial(word));
        if gap.contains(is_hyphen) && is_open_span {
            key.push('-');
        } else if parts_numbers || parts_initial {
            key.push(' ');
        }
        if word.is_empty() {
            return;
        }
        key.extend(word.chars().flat_map(char::to_lowercase));
        previous = word;
        rest = &rest[start + length..];
    }
}

/// `C`, `C++` and `C#` are three things.
fn is_in_word(sign: char) -> bool {
    sign.is_alphanumeric() || is_combining_mark(sign) || matches!(sign, '+' | '#' | '&' | '*' | '♭' | '♯')
}

pub fn is_initial(word: &str) -> bool {
    word.chars().count() == 1
}

/// As [`sure_key`], but blind to quotation marks, to initials and to where a subfield starts.
pub fn letters(parts: &[Part]) -> String {
    let mut key = String::new();
    for part in parts {
        push_signs(&part.value, false, &mut key);
    }
    key
}

pub fn hash_of_letters(text: &str) -> u64 {
    let mut hasher = FxHasher::default();
    for sign in text.chars() {
        if sign.is_ascii_alphanumeric() {
            hasher.write_u32(sign.to_ascii_lowercase().into());
        } else if !sign.is_ascii() && sign.is_alphanumeric() {
            hasher.write_u32(sign.to_lowercase().next().unwrap_or(sign).into());
        }
    }
    hasher.finish()
}

/// The words of a text, in lower case and without accents.
pub fn plain_words(text: &str) -> Vec<String> {
    let words = text.split(|sign| !is_in_word(sign)).filter(|word| !word.is_empty());
    words.map(|word| without_accents(&word.to_lowercase())).collect()
}

/// For a text in lower case.
pub fn without_accents(text: &str) -> String {
    if text.is_ascii() {
        return text.into();
    }
    let mut plain = String::new();
    for sign in text.nfd() {
        match sign {
            // Unicode does not take these apart.
            'ł' => plain.push('l'),
            'ø' => plain.push('o'),
            'đ' => plain.push('d'),
            'ı' => plain.push('i'),
            // The soft and hard signs of transliterated Cyrillic.
            'ʹ' | 'ʺ' => {}
            _ if is_combining_mark(sign) => {}
            _ => plain.push(sign),
        }
    }
    plain
}

pub fn accents(text: &str) -> usize {
    text.chars().filter(|sign| !sign.is_ascii() && sign.is_alphabetic()).count()
}

/// Initials or a short sign, such as `J. K.`, `(ab)` or `N***`. Several people may have used one.
pub fn is_cryptonym(name: &str) -> bool {
    const SHORTEST_NAME: usize = 3;
    let lengths: Vec<usize> = name.split(|sign| !is_in_word(sign)).map(|word| word.chars().count()).collect();
    let letters: usize = lengths.iter().sum();
    name.contains('*') || letters <= SHORTEST_NAME || lengths.iter().all(|&length| length < SHORTEST_NAME)
}

/// `Marian, Ela` and `Maria, Nela` have the same letters, and are two people.
pub fn surnames_end_apart(one: &str, other: &str) -> bool {
    match (letters_about_comma(one), letters_about_comma(other)) {
        (Some(one), Some(other)) => one.name == other.name && one.surname != other.surname,
        _ => false,
    }
}

/// As hashes.
struct Letters {
    name: u64,
    surname: u64,
}

/// `None` for a name that is not inverted.
fn letters_about_comma(heading: &str) -> Option<Letters> {
    let name = form::parse(heading).into_iter().next()?.value;
    let (surname, _) = form::identity(&name).split_once(',')?;
    Some(Letters { name: hash_of_letters(&name), surname: hash_of_letters(surname) })
}

/// `PAN` is not `Pan`.
pub fn is_acronym(term: &str) -> bool {
    const LONGEST_ACRONYM: usize = 4;
    let letters: Vec<char> = term.chars().filter(|sign| sign.is_alphabetic()).collect();
    letters.len() <= LONGEST_ACRONYM && letters.iter().all(|letter| letter.is_uppercase())
}

/// The values in groups of equal keys, each in the order given. A value that shares its key with none is left out,
/// unless two hashes collide. A group of one is harmless: it has no pair to propose.
pub fn groups<K: Ord + Hash, V>(mut keyed: Vec<(K, V)>) -> Vec<Vec<V>> {
    // Nearly every key stands alone, and its hash shows that sooner than sorting does.
    let mut counts: FxHashMap<u64, usize> = FxHashMap::default();
    for (key, _) in &keyed {
        *counts.entry(FxBuildHasher.hash_one(key)).or_default() += 1;
    }
    keyed.retain(|(key, _)| counts[&FxBuildHasher.hash_one(key)] > 1);
    keyed.sort_by(|one, other| one.0.cmp(&other.0));
    let mut groups = Vec::new();
    let mut group = Vec::new();
    let mut values = keyed.into_iter().peekable();
    while let Some((key, value)) = values.next() {
        group.push(value);
        if values.peek().is_none_or(|(next, _)| *next != key) {
            groups.push(std::mem::take(&mut group));
        }
    }
    groups
}
