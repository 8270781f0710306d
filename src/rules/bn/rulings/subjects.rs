//! Subjects: terms in the wrong subfield, periods, and the classification path.

use crate::findings::reason;
use crate::marc21::WordList;
use crate::record::{BLANK, Tag};
use crate::rules::current::name;
use crate::rules::engine::Context;
use crate::rules::engine::source::SourceField;
use crate::rules::engine::text::{around, first_word, has_digit};

static TOPICS: WordList = WordList::of_phrases(include_str!("lists/topics.txt"));

/// The subfields of 600 that hold a term, as against a subdivision.
const TERMS: &[u8] = b"abcderstw";

/// A surname and a forename, typed as a topic or a place, is a person if it is the book's own author. Otherwise
/// it may as well be `Kopalnia Anna`.
pub fn misplaced_person(context: &mut Context, field: SourceField, made: usize) {
    // Rule 5.32 takes a place before a body, and a body before a topic.
    let code = match context.out.field(made).number() {
        651 => b'c',
        650 => b'a',
        _ => return,
    };
    let Some(term) = field.subfield(code).map(|term| term.peek()) else { return };
    let Some((surname, forenames)) = around(term, " ") else { return };
    if !forenames.starts_with(char::is_uppercase) {
        return;
    }
    let is_first_term = context.out.field(made).get(b'a') == Some(term);
    if is_first_term && context.source.first(100).is_some_and(|author| is_named(author, surname, forenames)) {
        context.out.set_tag(made, Tag::new(600));
        context.out.set_indicators(made, *b"19");
    } else if name::is_forename(forenames) && !name::is_honorific(surname) {
        context.findings.on_subfield(&reason::MISPLACED_PERSON, *field, code, term);
    }
}

/// A double surname may stand in two subfields.
fn is_named(author: SourceField, surname: &str, forenames: &str) -> bool {
    author.all(b'1').flat_map(|half| half.peek().bytes()).eq(surname.bytes())
        && author.subfield(b'2').is_some_and(|own| own.peek() == first_word(forenames))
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
pub fn periods(context: &mut Context, _: SourceField, made: usize) {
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
