//! Catalogue text without what only made sense inside its field.

use crate::charset::diacritics::{NON_SORT_BEGIN, NON_SORT_END};
use crate::marc21::marks::{NO_MARK, balance, split_mark, unwrapped, without_full_stop};

/// Some systems use these in place of MARC 21's marks around words that do not count in sorting.
const OTHER_NON_SORT: [char; 2] = ['\u{88}', '\u{89}'];
pub const COPYRIGHT_SIGNS: [&str; 5] = ["©", "c", "cop", "copyr", "copyright"];

fn is_non_sort(character: char) -> bool {
    matches!(character, NON_SORT_BEGIN | NON_SORT_END) || OTHER_NON_SORT.contains(&character)
}

/// What XML forbids will be a space. It must be one already when values are trimmed and compared.
pub fn is_forbidden(character: char) -> bool {
    matches!(character, ..' ' | '\u{fffe}' | '\u{ffff}') && !matches!(character, '\t' | '\n' | '\r')
}

fn is_invisible(character: char) -> bool {
    character.is_whitespace() || is_non_sort(character) || is_forbidden(character)
}

pub fn trimmed(text: &str) -> &str {
    text.trim_matches(is_invisible)
}

pub fn push_visible(text: &str, out: &mut String) {
    for character in text.chars() {
        if is_forbidden(character) {
            out.push(' ');
        } else if !is_non_sort(character) {
            out.push(character);
        }
    }
}

/// The text without the marks that end it, however many. A full stop before a mark ends an abbreviation.
pub fn without_marks(mut text: &str) -> &str {
    loop {
        text = text.trim_end_matches(is_invisible);
        match without_one_mark(text) {
            Some(rest) => text = rest,
            None => return text,
        }
    }
}

fn without_one_mark(text: &str) -> Option<&str> {
    if let Some(rest) = text.strip_suffix('.')
        && is_stray_stop_after(rest)
    {
        return Some(rest);
    }
    match split_mark(text) {
        (_, NO_MARK) => text.strip_suffix(" --"),
        (rest, _) => Some(rest),
    }
}

/// Whether a full stop after this text would end neither a word nor an ellipsis.
fn is_stray_stop_after(text: &str) -> bool {
    let words = text.trim_end_matches(is_invisible);
    let stands_apart = words.len() < text.len() && !words.ends_with('.');
    let is_second = text.strip_suffix('.').is_some_and(|word| word.ends_with(char::is_alphanumeric));
    words.is_empty() || split_mark(words).1 != NO_MARK || stands_apart || is_second
}

/// The text without whatever closes it: marks, or else a full stop.
pub fn unclosed(text: &str) -> &str {
    let text = text.trim_end_matches(is_invisible);
    let rest = without_marks(text);
    if rest.len() < text.len() { rest } else { without_marks(without_full_stop(text)) }
}

/// A URL may end in `=`, `;` or a full stop, so only a comma or a mark after a space is punctuation.
pub fn address(mut text: &str) -> &str {
    loop {
        text = trimmed(text);
        let (rest, mark) = split_mark(text);
        let is_mark_after_space = mark != NO_MARK && text[..text.len() - 1].ends_with(is_invisible);
        if mark != b',' && !is_mark_after_space {
            return text;
        }
        text = rest;
    }
}

/// Whether the text closes a square bracket that it has not opened.
pub fn closes_earlier_bracket(text: &str) -> bool {
    let (unopened, _) = balance(text, '[', ']');
    unopened > 0
}

/// A part of `(place : printer, date)` without its share of the round brackets.
pub fn outside_round_brackets(text: &str) -> &str {
    let inner = match balance(text, '(', ')') {
        (0, 0) => unwrapped(text, '(', ')'),
        (0, _) => text.strip_prefix('('),
        _ => text.strip_suffix(')'),
    };
    match inner {
        Some(inner) => without_marks(trimmed(inner)),
        None => text,
    }
}

/// What comes before the first run of digits and hyphens, that run, and the rest. It is no search for years: a
/// misprint (`19985 [i.e. 1985]`) and the year of another era (`cop. 5745`) count too.
pub fn split_at_digits(text: &str) -> Option<(&str, &str, &str)> {
    let (before, from) = text.split_at(text.find(|character: char| character.is_ascii_digit())?);
    let rest = from.trim_start_matches(|character: char| character.is_ascii_digit() || character == '-');
    Some((before, &from[..from.len() - rest.len()], rest))
}

pub fn first_years(text: &str) -> Option<&str> {
    split_at_digits(text).map(|(_, years, _)| years)
}

/// `1995` of `1996, cop. 1995`.
pub fn copyright_years(mut text: &str) -> Option<&str> {
    loop {
        let (before, years, rest) = split_at_digits(text)?;
        let before = before.trim_end_matches([' ', '.', '[', ']']);
        let sign = before.rsplit(|character: char| !character.is_alphabetic() && character != '©').next()?;
        if COPYRIGHT_SIGNS.iter().any(|known| known.eq_ignore_ascii_case(sign)) {
            return Some(years);
        }
        text = rest;
    }
}
