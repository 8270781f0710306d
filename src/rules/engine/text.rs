//! Looking into short values. The searchers of `str` take longer to set up than these take to finish.

use crate::scan::{any_of, first_hit, within};

/// The words between spaces and these marks.
#[inline]
pub fn words<const N: usize>(text: &str, marks: [u8; N]) -> impl Iterator<Item = &str> + Clone {
    Words { rest: text, marks }
}

#[derive(Clone)]
struct Words<'a, const N: usize> {
    rest: &'a str,
    marks: [u8; N],
}

impl<'a, const N: usize> Iterator for Words<'a, N> {
    type Item = &'a str;

    #[inline(always)]
    fn next(&mut self) -> Option<&'a str> {
        let start = self.rest.bytes().position(|byte| !is_gap(byte, self.marks))?;
        let from_word = &self.rest[start..];
        let length = from_word.bytes().position(|byte| is_gap(byte, self.marks));
        let (word, rest) = from_word.split_at(length.unwrap_or(from_word.len()));
        self.rest = rest;
        Some(word)
    }
}

/// Only a byte of ASCII is sure to be a whole character.
#[inline(always)]
fn is_gap<const N: usize>(byte: u8, marks: [u8; N]) -> bool {
    byte == b' ' || marks.iter().any(|&mark| mark == byte && mark.is_ascii())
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

/// Whatever the case of the first letter, which must be one of ASCII to count so.
#[inline]
pub fn starts(text: &str, start: &str) -> bool {
    match (text.as_bytes(), start.as_bytes()) {
        ([first, rest @ ..], [wanted, more @ ..]) => {
            first.eq_ignore_ascii_case(wanted) && rest.starts_with(more)
        }
        _ => false,
    }
}

/// The words of letters and digits in lower case, with one space between them: the form of a listed phrase.
pub fn folded(text: &str) -> String {
    let words: Vec<&str> =
        text.split(|sign: char| !sign.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    words.join(" ").to_lowercase()
}

pub fn has_digit(text: &str) -> bool {
    first_hit(text.as_bytes(), |lane| within(lane, b'0'..=b'9')).is_some()
}

/// Whether the text has this sign of ASCII.
#[inline]
pub fn has_sign(text: &str, sign: u8) -> bool {
    first_hit(text.as_bytes(), |lane| any_of(lane, [sign])).is_some()
}

pub fn is_number(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

pub fn capitalized(text: &str) -> String {
    let mut characters = text.chars();
    let Some(first) = characters.next() else { return String::new() };
    first.to_uppercase().chain(characters).collect()
}
