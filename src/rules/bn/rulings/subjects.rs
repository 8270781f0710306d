//! Subjects: terms in the wrong subfield, periods, and the classification path.

use rustc_hash::FxHashSet;

use crate::findings::reason;
use crate::marc21::WordList;
use crate::record::{BLANK, Tag};
use crate::rules::current::name;
use crate::rules::engine::Context;
use crate::rules::engine::source::{Source, SourceField, SourceSubfield};
use crate::rules::engine::text::{around, first_word, has_digit};

static TOPICS: WordList = WordList::of_phrases(include_str!("lists/topics.txt"));

/// The subfields of 600 that hold a term, as against a subdivision.
const TERMS: &[u8] = b"abcderstw";

/// A surname and a forename, typed as a topic or a place, is a person if it is the book's own author. Otherwise
/// it may as well be `Kopalnia Anna`.
pub fn misplaced_people(context: &mut Context) {
    let mut author: Option<Author> = None;
    let mut naming_author: FxHashSet<(u32, &str)> = FxHashSet::default();
    for field in context.source.all(600) {
        let Some(term) = topic_or_place(field) else { continue };
        let Some((surname, forenames)) = around(term.peek(), " ") else { continue };
        if !forenames.starts_with(char::is_uppercase) {
            continue;
        }
        let author = author.get_or_insert_with(|| Author::of(context.source));
        if author.surname == surname && author.forename == first_word(forenames) {
            naming_author.insert((field.origin().index, term.peek()));
        } else if name::is_forename(forenames) && !name::is_honorific(surname) {
            context.findings.on_subfield(&reason::MISPLACED_PERSON, *field, term.code, term.peek());
        }
    }
    if naming_author.is_empty() {
        return;
    }
    for index in 0..context.out.len() {
        let made = context.out.field(index);
        let term = made.get(b'a').unwrap_or_default();
        if matches!(made.number(), 650 | 651) && naming_author.contains(&(made.origin().index, term)) {
            context.out.set_tag(index, Tag::new(600));
            context.out.set_indicators(index, *b"19");
        }
    }
}

/// Rule 5.32 takes a place (c) before a body (d), and a body before a topic (a).
fn topic_or_place(field: SourceField<'_>) -> Option<SourceSubfield<'_>> {
    match field.subfield(b'c') {
        None if !field.has(b'd') => field.subfield(b'a'),
        place => place,
    }
}

/// Both parts are empty if the book has none.
#[derive(Default)]
struct Author<'a> {
    /// A double one may stand in two subfields.
    surname: String,
    forename: &'a str,
}

impl<'a> Author<'a> {
    fn of(source: Source<'a>) -> Self {
        let Some(field) = source.first(100) else { return Self::default() };
        Self {
            surname: field.all(b'1').map(SourceSubfield::peek).collect(),
            forename: field.subfield(b'2').map_or("", SourceSubfield::peek),
        }
    }
}

/// Of `%aRolnictwo %cPolska`, rule 5.32 keeps only the place.
pub fn check_second_term(context: &mut Context, field: SourceField) {
    if field.is_all_taken() {
        return;
    }
    for subfield in context.free(field) {
        if TERMS.contains(&subfield.code.byte()) && !subfield.is_taken() {
            context.findings.on_subfield(&reason::SECOND_TERM, *field, subfield.code, subfield.peek());
        }
    }
}

/// A period that was typed as a place or a form is still a period, and a topic typed as a period is none.
pub fn periods(context: &mut Context, field: SourceField, made: usize) {
    if !field.has_any(b"ghk") {
        return;
    }
    context.out.recode(made, |code, value| match code {
        b'z' | b'v' if is_period(value) => Some(b'y'),
        b'y' if value.starts_with(char::is_alphabetic) && TOPICS.contains(value) => Some(b'x'),
        _ => None,
    });
}

/// `20 w.`, `1956-1989 r.`, `od 1944 r.`
pub fn is_period(text: &str) -> bool {
    let Some(span) = text.strip_suffix(" r.").or_else(|| text.strip_suffix(" w.")) else { return false };
    let number = span.strip_prefix("od ").or_else(|| span.strip_prefix("do ")).unwrap_or(span);
    has_digit(number) && number.bytes().all(|byte| byte.is_ascii_digit() || byte == b'-')
}

/// 666 numbers its levels, and in MARC 21 `6`, `8` and `9` are links.
pub fn classification_path(context: &mut Context, field: SourceField) {
    context.out.open(Tag::new(691), BLANK, field.origin());
    let mut code = b'a';
    for level in context.free(field) {
        if matches!(level.code.byte(), b'1'..=b'9' | b'a'..=b'd') {
            context.out.add_span(level.take_span().with_code(code));
            code = b'x';
        }
    }
}
