//! What names a volume, in a 224 and in a copy or an ISBN that belongs to it.

use rustc_hash::FxHashMap;

use crate::marc21::roman;

/// `T. 1`, `t.1`, `[T.] 1` and `Tom 1` are one name.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Name {
    /// Of the word before the number.
    initial: Option<char>,
    /// Words and numbers, in lower case, with a space between them.
    number: String,
}

impl Name {
    pub fn of(typed: &str) -> Option<Self> {
        let text = simplified(typed);
        let words: Vec<&str> = text.split_whitespace().collect();
        match &words[..] {
            [] => None,
            [word, number @ ..] if !number.is_empty() && word.chars().all(char::is_alphabetic) => {
                Some(Self { initial: word.chars().next(), number: number.join(" ") })
            }
            number => Some(Self { initial: None, number: number.join(" ") }),
        }
    }

    /// `T. II` is `T. 2`.
    pub fn with_roman_numerals(typed: &str) -> Option<Self> {
        let words: Vec<String> = simplified(typed).split_whitespace().map(in_digits).collect();
        Self::of(&words.join(" "))
    }

    /// `T. 2` for `T. 2 cz. 1`.
    fn of_whole(&self) -> Self {
        Self { initial: self.initial, number: self.number.split(' ').next().unwrap_or_default().into() }
    }
}

/// In lower case, with spaces for marks and between a word and its number.
fn simplified(typed: &str) -> String {
    let mut text = String::new();
    for character in typed.chars().flat_map(char::to_lowercase) {
        if character.is_ascii_digit() && text.ends_with(char::is_alphabetic) {
            text.push(' ');
        }
        text.push(match character {
            '/' | '-' => '-',
            _ if character.is_alphanumeric() => character,
            _ => ' ',
        });
    }
    text
}

fn in_digits(word: &str) -> String {
    match roman::value_in_any_case(word) {
        Some(value) if value <= roman::HIGHEST_PLAIN => value.to_string(),
        _ => word.to_owned(),
    }
}

/// Finds a volume's place among the record's 224 fields. Of two with one name, the first counts.
#[derive(Default)]
pub struct Names {
    by_name: FxHashMap<Name, usize>,
    by_number: FxHashMap<String, usize>,
}

impl Names {
    pub fn add(&mut self, name: Name, volume: usize) {
        self.by_number.entry(name.number.clone()).or_insert(volume);
        self.by_name.entry(name).or_insert(volume);
    }

    /// The volume with this name, or the one that it names a part of.
    pub fn find(&self, name: &Name) -> Option<usize> {
        self.find_whole(name).or_else(|| self.find_whole(&name.of_whole()))
    }

    /// A bare number fits any word, on either side.
    fn find_whole(&self, name: &Name) -> Option<usize> {
        if let Some(&volume) = self.by_name.get(name) {
            return Some(volume);
        }
        match name.initial {
            None => self.by_number.get(&name.number).copied(),
            Some(_) => self.by_name.get(&Name { initial: None, ..name.clone() }).copied(),
        }
    }
}
