//! Dates as people type them.

use time::{Date, Month};

use crate::marc21::roman;

/// How each month's name starts in every case of Polish.
const MONTH_NAMES: [&str; 12] =
    ["sty", "lut", "mar", "kwi", "maj", "cze", "lip", "sie", "wrz", "paź", "lis", "gru"];

/// The parts of a date, as they were typed.
struct Typed<'a> {
    year: &'a str,
    month: &'a str,
    day: &'a str,
}

/// Appends `YYYY-MM-DD`. A year alone is its 1 January, and a month its first day. A year of two digits could
/// as well be the day, so it is no date.
pub fn clean(typed: &str, out: &mut String) -> bool {
    if read_year(typed).is_some() {
        out.push_str(typed);
        out.push_str("-01-01");
        return true;
    }
    let Some(date) = split(typed).and_then(read) else { return false };
    out.push_str(&format!("{}-{:02}-{:02}", date.year(), u8::from(date.month()), date.day()));
    true
}

fn split(typed: &str) -> Option<Typed<'_>> {
    let typed = typed.trim_end_matches(['.', ' ']);
    let typed = typed.strip_suffix(['r', 'R']).unwrap_or(typed);
    let separators = ['-', '.', '/', ' ', '–', '\u{a0}'];
    let parts: Vec<&str> = typed.split(separators).filter(|part| !part.is_empty()).collect();
    match parts[..] {
        [year] if year.len() == 4 => Some(Typed { year, month: "1", day: "1" }),
        [run] if run.len() == 8 && run.is_ascii() => {
            Some(Typed { year: &run[..4], month: &run[4..6], day: &run[6..] })
        }
        // `1990/12` is an accession number as often as a month.
        [_, _] if typed.contains('/') => None,
        [month, year] if is_four_digits(year) => Some(Typed { year, month, day: "1" }),
        [year, month] if month.len() > 1 => Some(Typed { year, month, day: "1" }),
        [day, month, year] if is_four_digits(year) => Some(Typed { year, month, day }),
        [year, month, day] => Some(Typed { year, month, day }),
        _ => None,
    }
}

fn read(typed: Typed) -> Option<Date> {
    let year = read_year(typed.year)?;
    let month = Month::try_from(read_month(typed.month)?).ok()?;
    let day = read_up_to_two_digits(typed.day)?;
    Date::from_calendar_date(year, month, day).ok()
}

fn is_four_digits(text: &str) -> bool {
    text.len() == 4 && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn read_year(year: &str) -> Option<i32> {
    if !is_four_digits(year) {
        return None;
    }
    year.parse().ok().filter(|number| (1500..2100).contains(number))
}

fn read_up_to_two_digits(digits: &str) -> Option<u8> {
    if digits.len() > 2 || digits.starts_with('+') {
        return None;
    }
    digits.parse().ok()
}

fn read_month(month: &str) -> Option<u8> {
    if let Some(number) = read_up_to_two_digits(month) {
        return Some(number);
    }
    let lower = month.to_lowercase();
    for (start, number) in MONTH_NAMES.into_iter().zip(1..) {
        if lower.starts_with(start) {
            return Some(number);
        }
    }
    u8::try_from(roman::value_in_any_case(month)?).ok()
}
