//! Subjects: genres, periods, the classification path, and the people and bodies of 701 and 711.

use super::coded_content::literary_form;
use crate::record::{BLANK, Tag};
use crate::rules::bn::names::{self, Person};
use crate::rules::engine::Context;
use crate::rules::engine::source::Input;
use crate::rules::engine::text::first_word;

pub const ANTHOLOGY: &str = "antologia";
/// What a book can only be about, by the first word. A title in quotation marks is no genre either.
#[rustfmt::skip]
const NO_GENRES: &[&str] = &[
    "Język", "Języki", "Filozofia", "Kultura", "Architektura", "Sztuka", "Malarstwo", "Rzeźba", "Teatr", "Film", "Prasa",
    "Czasopisma", "Wydawnictwa",
];

/// The forms of publication that stand in `a`.
const FORMS: &[&str] = &["Kazania", "Encykliki", "Modlitewnik", "Śpiewnik", "Publicystyka"];
/// How an adjective of nationality ends.
const NATIONAL: [&str; 9] = ["ski", "ska", "skie", "cki", "cka", "ckie", "dzki", "dzka", "dzkie"];

/// The genre that the book is of. With a topic (f, i) or a form (k), the book is about the genre instead.
pub fn genre_of<'a>(field: Input<'a>) -> Option<&'a str> {
    let term = field.item(b'b').or_else(|| field.item(b'a'))?;
    let is_in_genre = field.items().all(|item| match item.code.byte() {
        _ if item.code == term.code => true,
        b'f' | b'k' => item.peek() == ANTHOLOGY || is_period(item.peek()),
        code => !b"iacdstwe".contains(&code),
    });
    let is_genre = |genre: &&str| match term.code.byte() {
        b'b' => !genre.starts_with(['"', '„']) && !NO_GENRES.contains(&first_word(genre)),
        // `Powieść rosyjska`, typed where a topic belongs.
        _ => {
            FORMS.contains(genre)
                || literary_form(genre).is_some() && NATIONAL.iter().any(|ending| genre.ends_with(ending))
        }
    };
    is_in_genre.then(|| term.peek()).filter(is_genre)
}

/// The book's own author, typed as a topic or a place, is still a person.
pub fn own_author(context: &mut Context, field: Input) {
    let (Some(term), Some(surname)) =
        (field.item(b'a').or_else(|| field.item(b'c')), context.source.item(100, b'1'))
    else {
        return;
    };
    let forenames = term.peek().strip_prefix(surname.peek()).and_then(|rest| rest.strip_prefix(' '));
    if forenames
        .zip(context.source.item(100, b'2'))
        .is_some_and(|(typed, own)| first_word(typed) == own.peek())
    {
        let index = context.out.len() - 1;
        context.out.set_tag(index, Tag::new(600));
        context.out.set_indicators(index, *b"19");
    }
}

pub fn genre(context: &mut Context, field: Input) {
    if genre_of(field).is_some() {
        let index = context.out.len() - 1;
        context.out.set_tag(index, Tag::new(655));
        context.out.recode(index, |code, value| (code == b'x' && value == ANTHOLOGY).then_some(b'v'));
    }
}

/// A period that was typed as a place or a form is still a period.
pub fn periods(context: &mut Context, field: Input) {
    if field.has_any(b"gk") {
        for index in context.made_from(field) {
            context.out.recode(index, |code, value| {
                (matches!(code, b'z' | b'v') && is_period(value)).then_some(b'y')
            });
        }
    }
}

/// `20 w.`, `1956-1989 r.`
fn is_period(text: &str) -> bool {
    let number = text.strip_suffix(" r.").or_else(|| text.strip_suffix(" w."));
    number.is_some_and(|number| number.bytes().all(|byte| byte.is_ascii_digit() || byte == b'-'))
}

/// 666 numbers its levels, and in MARC 21 `6`, `8` and `9` are links.
pub fn classification_path(context: &mut Context, field: Input) {
    context.out.open(Tag::new(691), BLANK, field.origin());
    let levels = context.free(field).filter(|item| matches!(item.code.byte(), b'1'..=b'9' | b'a'..=b'd'));
    let code = |depth: usize| if depth == 0 { b'a' } else { b'x' };
    context.out.add_spans(levels.enumerate().map(|(depth, level)| level.take_span().with_code(code(depth))));
}

pub fn person(context: &mut Context, field: Input) {
    if b"1234".iter().all(|&code| context.is_free(field, code)) {
        context.out.open(Tag::new(600), [names::name_order(field), b'4'], field.origin());
        names::heading(field, Person::Added, context.out);
        if context.is_free(field, b'v') {
            names::roles(context, field);
        }
    }
}

pub fn body(context: &mut Context, field: Input) {
    if b"1267".iter().all(|&code| context.is_free(field, code)) {
        names::body(610, *b"24", field, context.out);
    }
}
