//! Where a title files: articles, and the words that a cataloguer supplied.

use std::borrow::Cow;

use crate::rules::engine::source::SourceField;

/// In lower case, of the languages that Polish libraries hold most.
#[rustfmt::skip]
const ARTICLES: &[&str] = &[
    "a", "an", "the", "der", "die", "das", "dem", "den", "des", "ein", "eine", "einem", "einen", "einer", "eines",
    "l", "le", "la", "les", "un", "une", "il", "lo", "gli", "uno", "una", "el", "los", "las", "o", "os", "as", "um",
    "uma", "de", "het", "een", "det", "en", "et", "ett", "az", "egy", "ha", "he", "al",
];
/// Those that are no word of Polish, and so need no count to be known.
const UNMISTAKABLE: [&str; 4] = ["The ", "Der ", "Die ", "Das "];

/// The title's first characters that the field's first indicator counts.
fn counted<'a>(field: SourceField, title: &'a str) -> Option<&'a str> {
    let count = field.indicators()[0].checked_sub(b'0').filter(|count| (1..=9).contains(count))?;
    title.char_indices().nth(count.into()).map(|(end, _)| &title[..end])
}

fn word_in(skipped: &str) -> &str {
    skipped.trim_matches(|character: char| !character.is_alphanumeric())
}

fn is_article(skipped: &str) -> bool {
    !skipped.ends_with(char::is_alphanumeric)
        && ARTICLES.iter().any(|article| article.eq_ignore_ascii_case(word_in(skipped)))
}

/// The non-filing count. MARC BN also skipped a number or an acronym, to file by the words spelt out after it,
/// and a search would then miss the title as it is printed.
pub fn nonfiling(field: SourceField, title: &str) -> u8 {
    let is_skippable = |skipped: &str| {
        let word = word_in(skipped);
        let is_small_word = word.chars().count() > 1 && word.chars().skip(1).all(char::is_lowercase);
        word.is_empty() || is_article(skipped) || is_small_word && skipped.ends_with([' ', '\'', '-'])
    };
    if counted(field, title).is_some_and(is_skippable) {
        field.indicators()[0]
    } else if after_unmistakable_article(title).is_some() {
        b'4'
    } else {
        b'0'
    }
}

/// The title after its counted article, for a field that has no count.
pub fn after_counted_article<'a>(field: SourceField, title: &'a str) -> Option<&'a str> {
    let article = counted(field, title).filter(|skipped| is_article(skipped))?;
    Some(title[article.len()..].trim_start_matches([' ', '\'', '’']))
}

pub fn after_unmistakable_article(title: &str) -> Option<&str> {
    UNMISTAKABLE.iter().find_map(|article| title.strip_prefix(article))
}

/// The text for an entry, where a statement keeps it as typed. A correction replaces the words before it, an
/// acronym stands without its expansion, and other supplied words lose their brackets.
pub fn as_entry(text: &str) -> Cow<'_, str> {
    if !text.bytes().any(|byte| matches!(byte, b'[' | b']')) {
        return text.into();
    }
    let (mut entry, mut opened) = (String::new(), Vec::new());
    for sign in text.chars().chain([']']) {
        match (sign, opened.last()) {
            ('[', _) => opened.push(entry.len()),
            (']', Some(&start)) => {
                opened.pop();
                settle_supplied(&mut entry, start, opened.last().copied().unwrap_or(0));
            }
            (']', None) => {}
            _ => entry.push(sign),
        }
    }
    entry.split_whitespace().collect::<Vec<_>>().join(" ").into()
}

/// The entry from `start` on stood in brackets, within others that opened at `outer`.
fn settle_supplied(entry: &mut String, start: usize, outer: usize) {
    const LONGEST_SUPPLIED: usize = 300;
    if entry.len() - start > LONGEST_SUPPLIED {
        return;
    }
    let supplied = entry.split_off(start);
    let last_word = |entry: &str| {
        let words = entry[outer..].trim_end();
        outer
            + words
                .bytes()
                .rev()
                .take(LONGEST_SUPPLIED)
                .position(|byte| byte == b' ')
                .map_or(0, |back| words.len() - back)
    };
    let is_acronym = entry.ends_with(' ')
        && entry[last_word(entry)..].chars().take(16).filter(|letter| letter.is_uppercase()).count() > 1;
    if let Some(correction) = ["i. e.", "i.e.", "właśc."].iter().find_map(|sign| supplied.strip_prefix(sign))
    {
        correction.split_whitespace().for_each(|_| entry.truncate(last_word(entry)));
        *entry += correction;
    } else if !(is_acronym && supplied.contains(' ') || matches!(supplied.as_str(), "!" | "sic" | "sic!")) {
        *entry += &supplied;
    }
}
