//! Dates as people type them.

use std::fmt::Write;

use time::{Date, Month};

const ROMAN: [&str; 12] = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"];
/// How each month's name starts in every case of Polish.
const NAMED: [&str; 12] =
    ["sty", "lut", "mar", "kwi", "maj", "cze", "lip", "sie", "wrz", "paź", "lis", "gru"];

/// Appends `YYYY-MM-DD`. A year alone is its 1 January, and a month its first day. A year of two digits could
/// as well be the day, so it is no date.
pub fn clean(typed: &str, out: &mut String) -> bool {
    if read_year(typed).is_some() {
        out.extend([typed, "-01-01"]);
        return true;
    }
    let typed = typed.trim_end_matches(['.', ' ']);
    let typed = typed.strip_suffix(['r', 'R']).unwrap_or(typed);
    let mut parts = typed.split(['-', '.', '/', ' ', '–', '\u{a0}']).filter(|part| !part.is_empty());
    let (year, month, day) = match [parts.next(), parts.next(), parts.next(), parts.next()] {
        [Some(year), None, ..] if year.len() == 4 => (year, "1", "1"),
        [Some(run), None, ..] if run.len() == 8 && run.is_ascii() => (&run[..4], &run[4..6], &run[6..]),
        // `1990/12` is an accession number as often as a month.
        [Some(_), Some(_), None, _] if typed.contains('/') => return false,
        [Some(month), Some(year), None, _] if is_four_digits(year) => (year, month, "1"),
        [Some(year), Some(month), None, _] if month.len() > 1 => (year, month, "1"),
        [Some(day), Some(month), Some(year), None] if is_four_digits(year) => (year, month, day),
        [Some(year), Some(month), Some(day), None] => (year, month, day),
        _ => return false,
    };
    let date = || Date::from_calendar_date(read_year(year)?, read_month(month)?, read_small(day)?).ok();
    date().is_some_and(|date| write!(out, "{year}-{:02}-{:02}", u8::from(date.month()), date.day()).is_ok())
}

fn is_four_digits(text: &str) -> bool {
    text.len() == 4 && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn read_year(year: &str) -> Option<i32> {
    year.parse().ok().filter(|number| is_four_digits(year) && (1500..2100).contains(number))
}

fn read_small(digits: &str) -> Option<u8> {
    digits.parse().ok().filter(|_| digits.len() <= 2 && !digits.starts_with('+'))
}

fn read_month(month: &str) -> Option<Month> {
    let in_words = || {
        let (lower, roman) =
            (month.to_lowercase(), ROMAN.iter().position(|roman| roman.eq_ignore_ascii_case(month)));
        Some(roman.or_else(|| NAMED.iter().position(|start| lower.starts_with(start)))? as u8 + 1)
    };
    Month::try_from(read_small(month).or_else(in_words)?).ok()
}
