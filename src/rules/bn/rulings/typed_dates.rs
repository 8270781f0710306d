//! Reading the dates that a cataloguer typed, in the imprint and in MARC BN's 008.

use crate::marc21::numbers::is_hyphen;
use crate::marc21::years::{self, Bound, Year};
use crate::rules::engine::source::Source;

pub const CORRECTIONS: [&str; 4] = ["i. e", "i.e", "właśc", "recte"];
const DOUBTS: [&str; 4] = ["między", "inter", " lub ", " albo "];

/// What a date of publication says.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TypedDate {
    /// `1985`, `[198?]`, `cop. 1985`.
    Single(Year),
    /// `[post 1987]`.
    Bounded(Bound, Year),
    /// `1985 [i. e.] 1986`.
    Corrected { printed: Year, real: Year },
    /// `1988-1989`, `1991-`.
    Range(Year, Year),
    /// `[między 1980 a 1985]`.
    Between(Year, Year),
}

pub fn read(date: &str) -> Option<TypedDate> {
    let mut found = years::find(date);
    let first = found.next()?;
    let after = date[first.range.end..].trim_start_matches([']', '?', ' ']);
    let mut later = found.map(|found| found.year);
    let Some(second) = later.next() else {
        return Some(read_one_year(first.year, &date[..first.range.start], after));
    };
    Some(if DOUBTS.iter().any(|word| date.contains(word)) {
        TypedDate::Between(first.year, second)
    } else if after.starts_with(is_hyphen) {
        TypedDate::Range(first.year, later.last().unwrap_or(second))
    } else if CORRECTIONS.iter().any(|word| after.contains(word)) {
        TypedDate::Corrected { printed: first.year, real: second }
    } else {
        TypedDate::Single(first.year)
    })
}

fn read_one_year(year: Year, before: &str, after: &str) -> TypedDate {
    if let Some(bound) = years::bound(before) {
        return TypedDate::Bounded(bound, year);
    }
    let Some(end) = after.strip_prefix(is_hyphen) else { return TypedDate::Single(year) };
    match *end.trim_matches(['[', ']', '.', ' ']).as_bytes() {
        [] => TypedDate::Range(year, Year::OPEN),
        // `1988-91`.
        [tens @ b'0'..=b'9', units @ b'0'..=b'9'] if [tens, units][..] > year.0[2..] => {
            TypedDate::Range(year, Year([year.0[0], year.0[1], tens, units]))
        }
        _ => TypedDate::Single(year),
    }
}

/// `[1983]` and `1983?` are 1983, and `198` is 198u.
pub fn coded_year(source: Source, code: u8) -> Option<Year> {
    let typed = source.first(8)?.subfield(code)?.peek();
    let digits = typed.as_bytes().split(|byte| !byte.is_ascii_digit()).find(|digits| !digits.is_empty())?;
    Some(Year::of_digits(digits))
}
