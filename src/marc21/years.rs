//! Finding the years in a date as a cataloguer types it: `1985`, `[19]85`, `198?`, `198-`, `19--`.

use std::ops::Range;

use super::numbers::is_hyphen;

/// Four digits as 008 holds them, with `u` for each that is not known. Years order as their digits do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Year(pub [u8; 4]);

impl Year {
    pub const UNKNOWN: Self = Self(*b"uuuu");
    /// The end of what still goes on.
    pub const OPEN: Self = Self(*b"9999");
    /// Other numbers of four digits are no years of the common era that a catalogue has.
    const POSSIBLE: Range<Self> = Self(*b"1000")..Self(*b"2100");

    /// The first four, with `u` for each that is missing.
    pub fn of_digits(digits: &[u8]) -> Self {
        Self(std::array::from_fn(|at| digits.get(at).copied().unwrap_or(b'u')))
    }

    pub fn is_complete(self) -> bool {
        self.0.iter().all(u8::is_ascii_digit)
    }

    pub fn is_possible(self) -> bool {
        Self::POSSIBLE.contains(&self)
    }

    /// Whether both may be one year.
    pub fn agrees_with(self, other: Self) -> bool {
        self.0.into_iter().zip(other.0).all(|(one, other)| one == other || one == b'u' || other == b'u')
    }

    /// With the digits that only the other knows.
    pub fn completed_by(self, other: Self) -> Self {
        Self(std::array::from_fn(|at| if self.0[at] == b'u' { other.0[at] } else { self.0[at] }))
    }
}

/// A year, and where it stands in its text.
#[derive(Clone, Debug, PartialEq)]
pub struct Found {
    pub year: Year,
    pub range: Range<usize>,
}

/// Each year of the text, in order.
pub fn find(text: &str) -> impl Iterator<Item = Found> + Clone {
    let bytes = text.as_bytes();
    let mut at = 0;
    std::iter::from_fn(move || {
        loop {
            at += bytes[at..].iter().position(u8::is_ascii_digit)?;
            if let Some(found) = year_at(bytes, at) {
                at = found.range.end;
                return Some(found);
            }
            at += bytes[at..].iter().take_while(|byte| byte.is_ascii_digit()).count();
        }
    })
}

/// Each year of the text, without its place.
pub fn all(text: &str) -> impl Iterator<Item = Year> + Clone {
    find(text).map(|found| found.year)
}

pub fn starts_with_year(text: &str) -> bool {
    find(text).next().is_some_and(|first| first.range.start == 0)
}

/// How a date that is not known lies to the year that it names.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Bound {
    /// `[post 1985]`, `[nie przed 1985]`.
    After,
    /// `[ante 1985]`, `[nie po 1985]`.
    Before,
}

pub fn bound(date: &str) -> Option<Bound> {
    let mut is_negated = false;
    for word in date.split(|sign: char| !sign.is_alphabetic()) {
        let is_after = match word {
            "post" | "po" | "after" | "Post" | "Po" => true,
            "ante" | "przed" | "before" | "Ante" | "Przed" => false,
            _ => {
                is_negated |= matches!(word, "nie" | "non" | "not" | "Nie" | "Non");
                continue;
            }
        };
        return Some(if is_after == is_negated { Bound::Before } else { Bound::After });
    }
    None
}

/// Whether the text ends with the hyphen of what still goes on: `1946-` or `R. 1 (1975)-`, but not `[198-]`.
pub fn is_open(date: &str) -> bool {
    let after_years = find(date).last().map_or(0, |last| last.range.end);
    date[after_years..].trim_end_matches([' ', '.', ']', ')']).ends_with(is_hyphen)
}

fn year_at(bytes: &[u8], start: usize) -> Option<Found> {
    let mut year = Year::UNKNOWN;
    let mut at = start;
    for place in 0..4 {
        if matches!(bytes.get(at)?, b'[' | b']') {
            at += 1;
        }
        match *bytes.get(at)? {
            digit @ b'0'..=b'9' => year.0[place] = digit,
            b'?' | b'-' if place == 3 => {}
            sign @ (b'?' | b'-') if place == 2 && bytes.get(at + 1) == Some(&sign) => {}
            _ => return None,
        }
        at += 1;
    }
    let is_part_of_number = bytes.get(at).is_some_and(u8::is_ascii_digit);
    (year.is_possible() && !is_part_of_number).then_some(Found { year, range: start..at })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(text: &str) -> String {
        all(text).map(|year| String::from_utf8_lossy(&year.0).into_owned()).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn a_year_may_have_brackets_and_unknown_digits() {
        assert_eq!(shown("1985-1986, [19]87, [198?], 19--, 200-]"), "1985 1986 1987 198u 19uu 200u");
    }

    #[test]
    fn other_numbers_are_no_years() {
        assert_eq!(shown("s. 120-125, nr 19851, 5745, 12-14 V, 0137"), "");
    }
}
