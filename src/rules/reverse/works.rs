//! Telling apart the works in the title of a book that has no title of its own.
//!
//! ISBD parts one author's works with ` ; `, and starts another author's after a full stop:
//! `Las ; Bór / Jan Kos. Gaj / Ewa Lis`.

use smallvec::SmallVec;

use crate::marc21::marks::ends_in_abbreviation;

/// Where a mark such as ` ; ` stands outside all brackets.
fn outside_brackets<'a>(text: &'a str, mark: &'a str) -> impl Iterator<Item = usize> {
    let mut depth = 0usize;
    text.bytes().enumerate().filter_map(move |(at, byte)| {
        match byte {
            b'(' | b'[' => depth += 1,
            b')' | b']' => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth == 0 && text.as_bytes()[at..].starts_with(mark.as_bytes()) { Some(at) } else { None }
    })
}

/// A capital, perhaps after a bracket or a quotation mark.
fn starts_like_title(text: &str) -> bool {
    text.trim_start_matches(['[', '"', '„', '«']).starts_with(char::is_uppercase)
}

/// The text cut at each ` ; ` before `end` that a title follows.
pub fn of_one_author(text: &str, end: usize) -> SmallVec<[&str; 2]> {
    const MARK: &str = " ; ";
    let mut works = SmallVec::new();
    let mut start = 0;
    if text.contains(';') {
        for at in outside_brackets(text, MARK) {
            if start < at && at < end && starts_like_title(&text[at + MARK.len()..]) {
                works.push(&text[start..at]);
                start = at + MARK.len();
            }
        }
    }
    works.push(&text[start..]);
    works
}

/// A statement of responsibility, and the title of another author's work that follows it.
pub struct Statement<'a> {
    pub responsibility: &'a str,
    pub next_title: Option<&'a str>,
}

/// 245 c as its statements. Unless it is plain where every title starts, it is all one.
pub fn statements(text: &str) -> SmallVec<[Statement<'_>; 1]> {
    const MARK: &str = " / ";
    let mut statements = SmallVec::new();
    let mut start = 0;
    if text.contains('/') {
        for at in outside_brackets(text, MARK) {
            let Some((responsibility, title)) = text.get(start..at).and_then(split_before_title) else {
                statements.clear();
                start = 0;
                break;
            };
            statements.push(Statement { responsibility, next_title: Some(title) });
            start = at + MARK.len();
        }
    }
    statements.push(Statement { responsibility: &text[start..], next_title: None });
    statements
}

/// `Jan Kos. Gaj`, if just one full stop stands between a name and a title.
fn split_before_title(text: &str) -> Option<(&str, &str)> {
    const MARK: &str = ". ";
    let mut stops = outside_brackets(text, MARK)
        .filter(|&at| ends_in_name(&text[..at]) && starts_like_title(&text[at + MARK.len()..]));
    match (stops.next(), stops.next()) {
        (Some(at), None) => Some((&text[..at], &text[at + MARK.len()..])),
        _ => None,
    }
}

/// In a bracket, or in a word with a capital that is no initial or abbreviation.
fn ends_in_name(text: &str) -> bool {
    let last_word = &text[text.trim_end_matches(char::is_alphabetic).len()..];
    text.ends_with([']', ')']) || last_word.starts_with(char::is_uppercase) && !ends_in_abbreviation(text)
}
