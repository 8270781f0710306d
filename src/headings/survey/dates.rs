//! A person's dates, as far as a heading tells them.

use crate::marc21::numbers::is_hyphen;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Dates {
    pub birth: Option<u16>,
    pub death: Option<u16>,
}

impl Dates {
    /// `(1950- )`, `1900-1980`, `(?-1920)`, `ur. 1950`, `d. 1920`. A century or a time of activity tells neither year.
    pub fn parse(text: &str) -> Self {
        let lower = text.to_lowercase();
        let words: Vec<&str> =
            lower.split(|sign: char| !sign.is_alphabetic()).filter(|word| !word.is_empty()).collect();
        if has_any(&words, &["w", "wiek", "cent", "century", "fl", "active", "czynny", "czynna"]) {
            return Self::default();
        }
        match lower.split_once(is_hyphen) {
            Some((birth, death)) => Self { birth: first_number(birth), death: first_number(death) },
            None if has_any(&words, &["zm", "d", "died"]) => {
                Self { birth: None, death: first_number(&lower) }
            }
            None => Self { birth: first_number(&lower), death: None },
        }
    }

    /// Whether no year that both have is more than one apart.
    pub fn are_near(self, other: Self) -> bool {
        is_near(self.birth, other.birth) && is_near(self.death, other.death)
    }

    pub fn known_years(self) -> usize {
        usize::from(self.birth.is_some()) + usize::from(self.death.is_some())
    }
}

fn has_any(words: &[&str], wanted: &[&str]) -> bool {
    words.iter().any(|word| wanted.contains(word))
}

/// `19..` is no year.
fn first_number(text: &str) -> Option<u16> {
    let digits = text.split(|sign: char| !sign.is_ascii_digit()).find(|digits| !digits.is_empty())?;
    if digits.len() < 3 || text.contains("..") {
        return None;
    }
    digits.parse().ok()
}

fn is_near(one: Option<u16>, other: Option<u16>) -> bool {
    match (one, other) {
        (Some(one), Some(other)) => one.abs_diff(other) <= 1,
        _ => true,
    }
}
