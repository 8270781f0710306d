//! Looking into short values. The searchers of `str` take longer to set up than these take to finish.

use crate::marc21::years;

/// The words between spaces and these marks.
#[inline]
pub fn words<const N: usize>(text: &str, marks: [u8; N]) -> impl Iterator<Item = &str> + Clone {
    let mut rest = text;
    std::iter::from_fn(move || {
        let is_gap = |byte: u8| byte == b' ' || marks.iter().any(|&mark| mark == byte && mark.is_ascii());
        rest = &rest[rest.bytes().position(|byte| !is_gap(byte))?..];
        let word;
        (word, rest) = rest.split_at(rest.bytes().position(is_gap).unwrap_or(rest.len()));
        Some(word)
    })
}

pub fn first_word(text: &str) -> &str {
    words(text, []).next().unwrap_or_default()
}

/// What stands before and after the first of these marks.
#[inline]
pub fn around<'a>(text: &'a str, marks: &str) -> Option<(&'a str, &'a str)> {
    let at = text.as_bytes().windows(marks.len()).position(|window| is_same(window, marks))?;
    Some((&text[..at], &text[at + marks.len()..]))
}

/// What stands before and after the last of these marks.
#[inline]
pub fn around_last<'a>(text: &'a str, marks: &str) -> Option<(&'a str, &'a str)> {
    let at = text.as_bytes().windows(marks.len()).rposition(|window| is_same(window, marks))?;
    Some((&text[..at], &text[at + marks.len()..]))
}

#[inline(always)]
fn is_same(bytes: &[u8], marks: &str) -> bool {
    bytes.iter().zip(marks.bytes()).all(|(&byte, mark)| byte == mark)
}

/// Whatever the case of the first letter.
#[inline]
pub fn starts(text: &str, start: &str) -> bool {
    match (text.as_bytes(), start.as_bytes()) {
        ([first, rest @ ..], [wanted, more @ ..]) => first | 0x20 == wanted | 0x20 && rest.starts_with(more),
        _ => false,
    }
}

/// The text of each year that has all its digits.
pub fn years(date: &str) -> impl Iterator<Item = &str> {
    years::find(date).filter(|found| found.year.is_complete()).map(|found| &date[found.range])
}

/// The words of letters and digits in lower case, with one space between them: the form of a listed phrase.
pub fn folded(text: &str) -> String {
    let words: Vec<&str> =
        text.split(|sign: char| !sign.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    words.join(" ").to_lowercase()
}

pub fn has_digit(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_digit())
}

pub fn is_number(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

pub fn capitalized(text: &str) -> String {
    let mut characters = text.chars();
    characters.next().into_iter().flat_map(char::to_uppercase).chain(characters).collect()
}
