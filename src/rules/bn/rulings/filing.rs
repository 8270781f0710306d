//! Where a title files: articles, and the words that a cataloguer supplied.

use std::borrow::Cow;

use crate::marc21::articles;
use crate::rules::engine::source::SourceField;
use crate::rules::engine::text::has_sign;

/// The articles that are no word of Polish, and so need no count or language to be known.
const UNMISTAKABLE: [&str; 4] = ["The ", "Der ", "Die ", "Das "];
const APOSTROPHES: [char; 3] = ['\'', '’', '`'];

/// The title's first characters that the field's first indicator counts.
fn counted<'a>(field: SourceField, title: &'a str) -> Option<&'a str> {
    let digit @ b'1'..=b'9' = field.indicators()[0] else { return None };
    let (end, _) = title.char_indices().nth(usize::from(digit - b'0'))?;
    Some(&title[..end])
}

fn word_in(skipped: &str) -> &str {
    skipped.trim_matches(|character: char| !character.is_alphanumeric())
}

fn is_article(skipped: &str) -> bool {
    let word = word_in(skipped);
    // In a Polish catalogue this is a numeral, as in `I Zjazd`, sooner than an Italian article.
    word != "I" && !skipped.ends_with(char::is_alphanumeric) && articles::is_article(word)
}

/// The non-filing count. MARC BN also skipped a number or an acronym, to file by the words spelt out after it,
/// and a search would then miss the title as it is printed.
pub fn nonfiling(field: SourceField, title: &str) -> u8 {
    if counted(field, title).is_some_and(is_skippable) {
        field.indicators()[0]
    } else if after_unmistakable_article(title).is_some() {
        b'4'
    } else {
        b'0'
    }
}

/// Marks, or a whole word that may be the article of some language.
fn is_skippable(skipped: &str) -> bool {
    let word = word_in(skipped);
    let is_small_word = word.chars().count() > 1 && word.chars().skip(1).all(char::is_lowercase);
    word.is_empty() || is_small_word && skipped.ends_with([' ', '\'', '-']) || is_article(skipped)
}

/// The title after its counted article, for a field that has no count.
pub fn after_counted_article<'a>(field: SourceField, title: &'a str) -> Option<&'a str> {
    let article = counted(field, title).filter(|skipped| is_article(skipped))?;
    Some(title[article.len()..].trim_start_matches(APOSTROPHES).trim_start())
}

pub fn after_unmistakable_article(title: &str) -> Option<&str> {
    UNMISTAKABLE.iter().find_map(|article| title.strip_prefix(article))
}

/// The title after an article of its own language.
pub fn after_article_of<'a>(language: &str, title: &'a str) -> Option<&'a str> {
    let (word, rest) = title.split_once(|sign| sign == ' ' || APOSTROPHES.contains(&sign))?;
    // `El Greco`, `La Fontaine` and `Los Angeles` are names. French titles give their first noun a capital too.
    let may_be_name =
        matches!(language, "spa" | "ita" | "por" | "dut") && rest.starts_with(char::is_uppercase);
    (articles::is_article_of(language, word) && !may_be_name && !rest.is_empty()).then_some(rest)
}

/// The text for an entry, where a statement keeps it as typed. A correction replaces the words before it, an
/// acronym stands without its expansion, and other supplied words lose their brackets.
pub fn as_entry(text: &str) -> Cow<'_, str> {
    if !has_sign(text, b'[') && !has_sign(text, b']') {
        return text.into();
    }
    let mut entry = Entry::default();
    for sign in text.chars() {
        match sign {
            '[' => entry.open_bracket(),
            ']' => entry.close_bracket(),
            _ => entry.push(sign),
        }
    }
    // The bracket may close in a later subfield.
    entry.close_bracket();
    entry.text.split_whitespace().collect::<Vec<_>>().join(" ").into()
}

/// An entry as it is read, without its brackets.
#[derive(Default)]
struct Entry {
    text: String,
    last_word: Word,
    open: Vec<Supplied>,
}

#[derive(Clone, Copy, Default)]
struct Word {
    initial: Option<char>,
    /// That of the first in a row of acronyms, such as `NZS WSP`.
    initial_of_row: Option<char>,
    capitals: usize,
    is_ended: bool,
}

/// Words in a bracket that is still open.
struct Supplied {
    start: usize,
    word_before: Word,
    has_inner_bracket: bool,
}

impl Entry {
    fn push(&mut self, sign: char) {
        self.text.push(sign);
        if sign == ' ' {
            self.last_word.is_ended = true;
            return;
        }
        if self.last_word.is_ended {
            let Word { initial, initial_of_row, capitals, .. } = self.last_word;
            let initial_of_row = if capitals > 1 { initial_of_row.or(initial) } else { None };
            self.last_word = Word { initial_of_row, ..Word::default() };
        }
        if sign.is_uppercase() {
            self.last_word.initial.get_or_insert(sign);
            self.last_word.capitals += 1;
        }
    }

    fn open_bracket(&mut self) {
        if let Some(outer) = self.open.last_mut() {
            outer.has_inner_bracket = true;
        }
        self.open.push(Supplied {
            start: self.text.len(),
            word_before: self.last_word,
            has_inner_bracket: false,
        });
    }

    fn close_bracket(&mut self) {
        let Some(Supplied { start, word_before, has_inner_bracket }) = self.open.pop() else { return };
        if has_inner_bracket {
            return;
        }
        let supplied = self.text.split_off(start);
        if let Some(correction) =
            ["i. e.", "i.e.", "właśc."].iter().find_map(|sign| supplied.strip_prefix(sign))
        {
            for _ in correction.split_whitespace() {
                self.drop_last_word();
            }
            self.text += correction;
        } else if !expands(&supplied, word_before) && !matches!(supplied.as_str(), "!" | "sic" | "sic!") {
            self.text += &supplied;
        }
    }

    /// But none that stands before a bracket which is still open.
    fn drop_last_word(&mut self) {
        let limit = self.open.last().map_or(0, |outer| outer.start);
        let start = self.text[limit..].trim_end().rfind(' ').map_or(0, |space| space + 1);
        self.text.truncate(limit + start);
    }
}

/// `PTL [Polskie Towarzystwo Leśne]`, but not `KUL [seria nowa]`.
fn expands(supplied: &str, word: Word) -> bool {
    let first_letter = supplied.chars().find(|sign| sign.is_alphabetic());
    let capital = first_letter.and_then(|letter| letter.to_uppercase().next());
    let starts_alike = capital.is_some() && [word.initial, word.initial_of_row].contains(&capital);
    word.is_ended && word.capitals > 1 && supplied.contains(' ') && starts_alike
}
