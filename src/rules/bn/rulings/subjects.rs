//! Subjects: genres, periods, the classification path, and the people and bodies of 701 and 711.

use super::coded_content::literary_form;
use crate::findings::reason;
use crate::record::{BLANK, Tag};
use crate::rules::bn::names::{self, Person};
use crate::rules::current::name;
use crate::rules::engine::Context;
use crate::rules::engine::source::SourceField;
use crate::rules::engine::text::{around, first_word};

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
pub fn genre_of<'a>(field: SourceField<'a>) -> Option<&'a str> {
    let term = field.subfield(b'b').or_else(|| field.subfield(b'a'))?;
    let is_in_genre = field.filled_subfields().all(|subfield| match subfield.code.byte() {
        _ if subfield.code == term.code => true,
        b'f' | b'k' => subfield.peek() == ANTHOLOGY || is_period(subfield.peek()),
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

/// A surname and a forename, typed as a topic or a place, is a person if it is the book's own author. Otherwise
/// it may as well be `Kopalnia Anna`.
pub fn misplaced_person(context: &mut Context, field: SourceField) {
    let Some(term) = field.subfield(b'a').or_else(|| field.subfield(b'c')) else { return };
    let Some((surname, forenames)) =
        around(term.peek(), " ").filter(|(_, rest)| rest.starts_with(char::is_uppercase))
    else {
        return;
    };
    let is_own = |author: SourceField| {
        author.all(b'1').flat_map(|half| half.peek().bytes()).eq(surname.bytes())
            && author.subfield(b'2').is_some_and(|own| own.peek() == first_word(forenames))
    };
    if context.source.first(100).is_some_and(is_own) {
        let index = context.out.len() - 1;
        context.out.set_tag(index, Tag::new(600));
        context.out.set_indicators(index, *b"19");
    } else if name::is_forename(forenames) {
        context.findings.on_subfield(&reason::MISPLACED_PERSON, *field, term.code, term.peek());
    }
}

pub fn genre(context: &mut Context, field: SourceField) {
    if genre_of(field).is_some() {
        let index = context.out.len() - 1;
        context.out.set_tag(index, Tag::new(655));
        context.out.recode(index, |code, value| (code == b'x' && value == ANTHOLOGY).then_some(b'v'));
    }
}

/// A period that was typed as a place or a form is still a period, and a topic typed as a period is none.
pub fn periods(context: &mut Context, field: SourceField) {
    const AGES: &[&str] = &[
        "prehist",
        "staroży",
        "średniow",
        "odrodz",
        "renesans",
        "barok",
        "oświec",
        "romant",
        "nowoży",
        "współcz",
        "okres",
        "epok",
        "wiek",
    ];
    let is_topic = |text: &str| {
        text.starts_with(char::is_lowercase)
            && !text.contains([' ', '.'])
            && !AGES.iter().any(|age| text.starts_with(age))
    };
    for index in context.made_from(field) {
        context.out.recode(index, |code, value| match code {
            b'z' | b'v' if is_period(value) => Some(b'y'),
            b'y' if is_topic(value) => Some(b'x'),
            _ => None,
        });
    }
}

/// `20 w.`, `1956-1989 r.`
fn is_period(text: &str) -> bool {
    let number = text.strip_suffix(" r.").or_else(|| text.strip_suffix(" w."));
    number.is_some_and(|number| number.bytes().all(|byte| byte.is_ascii_digit() || byte == b'-'))
}

/// 666 numbers its levels, and in MARC 21 `6`, `8` and `9` are links.
pub fn classification_path(context: &mut Context, field: SourceField) {
    context.out.open(Tag::new(691), BLANK, field.origin());
    let levels =
        context.free(field).filter(|subfield| matches!(subfield.code.byte(), b'1'..=b'9' | b'a'..=b'd'));
    let code = |depth: usize| if depth == 0 { b'a' } else { b'x' };
    context.out.add_spans(levels.enumerate().map(|(depth, level)| level.take_span().with_code(code(depth))));
}

pub fn person(context: &mut Context, field: SourceField) {
    if b"1234".iter().all(|&code| context.is_free(field, code)) {
        context.out.open(Tag::new(600), [names::name_order(field), b'4'], field.origin());
        names::heading(field, Person::Added, context.out);
        if context.is_free(field, b'v') {
            names::roles(context, field);
        }
    }
}

pub fn body(context: &mut Context, field: SourceField) {
    if b"1267".iter().all(|&code| context.is_free(field, code)) {
        names::body(610, *b"24", field, context.out);
    }
}
