//! The genres among subjects: what a book is, as against what it is about.

use super::subjects::is_period;
use crate::marc21::{CodedList, WordList};
use crate::record::Tag;
use crate::rules::engine::Context;
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::engine::text::{around_last, capitalized, words};

static GENRES: CodedList = CodedList::new(include_str!("lists/genres.tsv"));
static NATIONALITIES: WordList = WordList::of_words(include_str!("lists/nationalities.txt"));

/// Forms of publication that the National Library's vocabulary has among the topics, in `a`.
const FORMS_IN_A: [&str; 5] = ["Kazania", "Encykliki", "Modlitewnik", "Śpiewnik", "Publicystyka"];

pub struct Genre<'a> {
    pub heading: &'a str,
    /// The code for 008/33, if the genre tells it.
    pub literary_form: Option<u8>,
}

impl Genre<'_> {
    /// The code for 008/22.
    pub fn audience(&self) -> Option<u8> {
        let mut audience = None;
        for word in words(self.heading, []) {
            if word.starts_with("dziecięc") || word == "dzieci" && self.heading.contains(" dla ") {
                return Some(b'j');
            }
            if word.starts_with("młodzieżow") || word == "młodzieży" && self.heading.contains(" dla ") {
                audience = Some(b'd');
            }
        }
        audience
    }
}

/// The genre that the book is of. With a topic (f, i) or a form (k), the book is about the genre instead.
pub fn of_subject<'a>(field: SourceField<'a>) -> Option<Genre<'a>> {
    let term = field.subfield(b'b').or_else(|| field.subfield(b'a'))?;
    let heading = term.peek();
    let is_in_a = term.code == b'a';
    let is_form_in_a = is_in_a && FORMS_IN_A.contains(&heading);
    if is_in_a && !is_form_in_a && !ends_with_nationality(heading) {
        return None;
    }
    if field.filled_subfields().any(|subfield| subfield.code != term.code && makes_a_topic(subfield)) {
        return None;
    }
    let literary_form = match code_of(heading)?.as_bytes() {
        [code] if *code != b'-' => Some(*code),
        _ => None,
    };
    // `Powieść rosyjska` is a genre wherever it was typed, but `Literatura rosyjska` may be a topic.
    if is_in_a && !is_form_in_a && literary_form.is_none() {
        return None;
    }
    Some(Genre { heading, literary_form })
}

/// By the longest listed phrase that the heading starts with.
fn code_of(heading: &str) -> Option<&'static str> {
    /// No listed phrase has more.
    const MOST_WORDS: usize = 3;
    let mut code = None;
    let ends = memchr::memchr2_iter(b' ', b',', heading.as_bytes()).chain([heading.len()]);
    for end in ends.take(MOST_WORDS) {
        code = GENRES.code_of(&heading[..end]).or(code);
    }
    // Some bases have their headings in capitals, or in lower case.
    if code.is_none() && !is_capitalized(heading) {
        let usual = capitalized(&heading.to_lowercase());
        if is_capitalized(&usual) {
            return code_of(&usual);
        }
    }
    code
}

fn is_capitalized(heading: &str) -> bool {
    let mut letters = heading.chars();
    letters.next().is_some_and(char::is_uppercase) && letters.next().is_some_and(char::is_lowercase)
}

fn ends_with_nationality(heading: &str) -> bool {
    let without_ending = heading.trim_end_matches(['a', 'i', 'e']);
    without_ending.ends_with('k')
        && around_last(without_ending, " ").is_some_and(|(_, stem)| NATIONALITIES.contains(stem))
}

fn makes_a_topic(subfield: SourceSubfield) -> bool {
    match subfield.code.byte() {
        b'f' | b'k' => !is_anthology(subfield.peek()) && !is_period(subfield.peek()),
        code => b"iacdstwe".contains(&code),
    }
}

pub fn is_anthology(subdivision: &str) -> bool {
    matches!(subdivision, "antologia" | "antologie")
}

pub fn retag(context: &mut Context, field: SourceField, made: usize) {
    if of_subject(field).is_some() {
        context.out.set_tag(made, Tag::new(655));
        context.out.recode(made, |code, value| (code == b'x' && is_anthology(value)).then_some(b'v'));
    }
}
