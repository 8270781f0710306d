//! Values from the positions of 007 and 008.

use super::row::Positions;
use super::values::Values;
use super::words::Words;

const FIRST_DATE: Positions = 7..=10;
const SECOND_DATE: Positions = 11..=14;
const STILL_GOING: &str = "9999";
const UNKNOWN_YEAR: &str = "uuuu";

/// As much of these positions as the field has. They count characters, so a stray letter shifts nothing.
fn at<'a>(field: &'a str, positions: &Positions) -> &'a str {
    &field[offset(field, *positions.start())..offset(field, positions.end() + 1)]
}

fn offset(field: &str, position: usize) -> usize {
    match field.char_indices().nth(position) {
        Some((offset, _)) => offset,
        None => field.len(),
    }
}

pub fn letters(field: &str, positions: &Positions, values: &mut Values) {
    let code = at(field, positions).trim_ascii();
    if code.len() > 1 && code.bytes().all(|byte| byte.is_ascii_alphabetic()) {
        values.add_code(code);
    }
}

pub fn words(field: &str, positions: &Positions, words: Words, values: &mut Values) {
    let width = words.first().map_or(1, |(code, _)| code.len());
    for found in at(field, positions).as_bytes().chunks(width) {
        if let Some((_, word)) = words.iter().find(|(code, _)| code.as_bytes() == found) {
            values.add(word);
        }
    }
}

/// The date, if at least its first digit is known.
fn known_year<'a>(field: &'a str, positions: &Positions) -> Option<&'a str> {
    let year = at(field, positions);
    let is_year = matches!(year.as_bytes(), [b'0'..=b'9', _, _, _])
        && year.bytes().all(|byte| byte.is_ascii_digit() || byte == b'u');
    if is_year && !matches!(year, STILL_GOING | "0000") { Some(year) } else { None }
}

pub fn year(field: &str, values: &mut Values) {
    values.add(known_year(field, &FIRST_DATE).unwrap_or_default());
}

pub fn year_span(field: &str, values: &mut Values) {
    let is_open = matches!(at(field, &SECOND_DATE), STILL_GOING | UNKNOWN_YEAR);
    match (known_year(field, &FIRST_DATE), known_year(field, &SECOND_DATE)) {
        (Some(first), None) if !is_open => values.add(first),
        (first, last) => values.add_range(first.unwrap_or_default(), last.unwrap_or_default()),
    }
}

pub fn year_pair(field: &str, values: &mut Values) {
    match (known_year(field, &FIRST_DATE), known_year(field, &SECOND_DATE)) {
        (Some(one), Some(other)) => values.add_range(one.min(other), one.max(other)),
        (one, other) => values.add(one.or(other).unwrap_or_default()),
    }
}
