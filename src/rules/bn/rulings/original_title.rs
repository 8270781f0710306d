//! The title of the original, where only a note has it: `Oryg. ros. : "Les" 1987. - Opis wg okł.`
//!
//! A note is a row of statements with `. - ` between them. One that opens with a label and a colon holds titles,
//! with ` ; ` between them. A title may stand in quotation marks or brackets, and have a year or a source after it.

use super::filing;
use crate::findings::reason;
use crate::marc21::WordList;
use crate::marc21::marks::{ends_in_abbreviation, without_full_stop};
use crate::marc21::years;
use crate::record::Tag;
use crate::rules::bn::contents::ORIGINAL_TITLE;
use crate::rules::bn::keywords::stops;
use crate::rules::engine::Context;
use crate::rules::engine::source::SourceField;
use crate::rules::engine::text::{around, around_last, capitalized};
use crate::rules::limits;

static LANGUAGES: WordList = WordList::of_words(include_str!("lists/languages.txt"));
static PLACES: WordList = WordList::of_phrases(include_str!("lists/places.txt"));

/// The labels that name a title outright, without their first letter, which may have either case.
const AFTER_T: [&str; 5] = ["yt. oryg.", "yt.oryg.", "ytuł oryg.", "ytuł oryginału", "yt. oryginału"];
const BARE_LABELS: [&str; 2] = ["Oryg.", "Oryginał"];
const IN_EVERY_LABEL: &str = "ryg";
const BETWEEN_STATEMENTS: [&str; 4] = [". - ", ".- ", ". – ", ". — "];
/// What leads from a title to its author or to where it was printed.
const AFTER_TITLE: [&str; 3] = [" // ", " / ", " opubl. "];
const OPENING_QUOTES: [char; 4] = ['"', '„', '“', '«'];
const CLOSING_QUOTES: [char; 4] = ['"', '”', '“', '»'];

/// The notes of MARC BN that may name the original: those of rule 5.21, but not the local ones of rule 5.28.
pub const NOTES: &[u16] = &[310, 311, 321, 323, 350];

pub fn from_notes(context: &mut Context, _: SourceField) {
    if context.source.first(426).is_some() {
        return;
    }
    let language = context.source.subfield(40, b'o').map_or("", |original| original.peek());
    for &tag in NOTES {
        for field in context.source.all(tag) {
            for note in field.all(b'a') {
                from_note(context, field, note.peek(), language);
            }
        }
    }
}

fn from_note(context: &mut Context, field: SourceField, note: &str, language: &str) {
    if !note.contains(IN_EVERY_LABEL) {
        return;
    }
    let mut rest = note;
    while let Some(start) = start_of_titles(rest) {
        let end = start + end_of_statement(&rest[start..]);
        add_titles(context, field, &rest[start..end], language);
        rest = &rest[end..];
    }
}

/// After the first colon that follows a label.
fn start_of_titles(note: &str) -> Option<usize> {
    let mut start = 0;
    for colon in memchr::memchr_iter(b':', note.as_bytes()) {
        if ends_with_label(&note[start..colon]) {
            return Some(colon + 1);
        }
        start = colon + 1;
    }
    None
}

/// A bare label counts only where it opens a sentence: `Przedr., oryg. : Paryż` cites an edition.
fn ends_with_label(text: &str) -> bool {
    let mut text = text.trim_end();
    if let Some(abbreviated) = text.strip_suffix('.')
        && let Some((before, word)) = abbreviated.rsplit_once(' ')
        && LANGUAGES.contains(word)
    {
        text = before;
    }
    if let Some(before) = AFTER_T.iter().find_map(|label| text.strip_suffix(label)) {
        return before
            .strip_suffix(['T', 't'])
            .is_some_and(|earlier| !earlier.ends_with(char::is_alphabetic));
    }
    let Some(before) = BARE_LABELS.iter().find_map(|label| text.strip_suffix(label)) else { return false };
    before.is_empty() || before.trim_end().ends_with(['.', '-', '–', '—'])
}

fn end_of_statement(text: &str) -> usize {
    let mut full_stops = memchr::memchr_iter(b'.', text.as_bytes());
    let end = full_stops.find(|&stop| BETWEEN_STATEMENTS.iter().any(|marks| text[stop..].starts_with(marks)));
    end.unwrap_or(text.len())
}

fn add_titles(context: &mut Context, field: SourceField, statement: &str, language: &str) {
    for typed in statement.split(" ; ") {
        let Some(title) = title_in(typed.trim()) else { continue };
        if limits::has_outgrown(context.out, context.source.record) {
            return context.findings.on_subfield(&reason::OVER_LIMIT, *field, b'a', statement);
        }
        let title = filing::as_entry(title);
        let rest =
            filing::after_article_of(language, &title).or_else(|| filing::after_unmistakable_article(&title));
        context.out.open(Tag::new(246), *b"1 ", field.origin());
        context.out.add(b'i', ORIGINAL_TITLE);
        match rest {
            Some(rest) => context.out.add(b'a', &capitalized(rest)),
            None => context.out.add(b'a', &title),
        }
    }
}

fn title_in(typed: &str) -> Option<&str> {
    let supplied = typed.strip_prefix('[').map(|rest| up_to_closing_bracket(rest).trim());
    let text = supplied.unwrap_or(typed);
    let title = if let Some(quoted) = text.strip_prefix(OPENING_QUOTES) {
        up_to_closing_quote(quoted)
    } else if supplied.is_some() {
        unquoted_title(text)?
    } else {
        unquoted_title(first_sentence(text))?
    };
    let title = without_full_stop(title.trim());
    title.contains(char::is_alphanumeric).then_some(title)
}

fn up_to_closing_bracket(text: &str) -> &str {
    let mut depth = 0;
    for (at, sign) in text.char_indices() {
        match sign {
            '[' => depth += 1,
            ']' if depth == 0 => return &text[..at],
            ']' => depth -= 1,
            _ => {}
        }
    }
    text
}

/// A quotation mark at the start of a word opens an inner quotation.
fn up_to_closing_quote(text: &str) -> &str {
    let mut depth = 0;
    for (at, sign) in text.char_indices() {
        let starts_word = text[..at].ends_with([' ', '('])
            && text[at + sign.len_utf8()..].starts_with(char::is_alphanumeric);
        if OPENING_QUOTES.contains(&sign) && starts_word {
            depth += 1;
        } else if CLOSING_QUOTES.contains(&sign) {
            if depth == 0 {
                return &text[..at];
            }
            depth -= 1;
        }
    }
    text
}

fn first_sentence(text: &str) -> &str {
    let end = stops(text).find(|&stop| {
        let before = &text[..stop];
        !before.ends_with(['.', ' ']) && !before.is_empty() && !ends_in_abbreviation(before)
    });
    &text[..end.unwrap_or(text.len())]
}

/// `None` for what is no title: a remark, an imprint, or a title that runs into the citation of a periodical.
fn unquoted_title(text: &str) -> Option<&str> {
    let mut title = text;
    for marks in AFTER_TITLE {
        title = around(title, marks).map_or(title, |(before, _)| before);
    }
    let first_element = title.split([':', ',']).next().unwrap_or_default().trim();
    if title.starts_with(char::is_lowercase) || title.contains(" nr ") || PLACES.contains(first_element) {
        return None;
    }
    // The closing bracket of a list whose first title had the opening one.
    if !title.contains('[') {
        title = title.split(']').next().unwrap_or_default();
    }
    Some(without_year(title.trim_end_matches(" .")))
}

/// Only a comma tells the year of publication from one in the title.
fn without_year(title: &str) -> &str {
    match around_last(without_full_stop(title), ", ") {
        Some((before, last)) if years::find(last).any(|found| found.range == (0..last.len())) => before,
        _ => title,
    }
}
