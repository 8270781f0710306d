//! The price in 230, and the ISBN of an edition that was reprinted.

use crate::findings::reason;
use crate::marc21::numbers;
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::SourceField;

/// Words, in lower case, by which a qualifier names another country's edition or the original.
#[rustfmt::skip]
const REPRINTED: &[&str] = &[
    "anglia", "australia", "austria", "belgia", "berlin", "bryt", "brytania", "czechosłowacja", "czechy", "dania",
    "finlandia", "francja", "hiszpania", "holandia", "irlandia", "izrael", "kanada", "litwa", "niemcy", "norwegia",
    "nrd", "oryg", "oryginał", "oryginału", "rfn", "rosja", "słowacja", "szwajcaria", "szwecja", "ukraina", "usa",
    "watykan", "węgry", "włochy", "zjednoczone", "zsrr",
];

/// A number whose qualifier names another edition is not this book's own, and goes to `z`.
pub fn reprinted(context: &mut Context, field: SourceField) {
    // A book that was itself published abroad names its own country.
    let is_foreign =
        context.source.subfield(8, b'b').is_some_and(|country| !country.peek().eq_ignore_ascii_case("pol"));
    let is_reprinted = |qualifiers: &str| {
        if is_foreign { qualifiers.contains("oryg") } else { names_other_edition(qualifiers) }
    };
    let mut is_logged = false;
    for index in context.made_from(field) {
        let made = context.out.field(index);
        let number = made.get(b'a').filter(|_| matches!(made.number(), 20 | 920));
        if number.is_some_and(|number| is_reprinted(&number[numbers::locate(number).end..])) {
            context.out.rearrange(index, |spans| spans[0] = spans[0].with_code(b'z'));
            if !std::mem::replace(&mut is_logged, true) {
                context.findings.on_field(&reason::REPRINT_ISBN, *field);
            }
        }
    }
}

fn names_other_edition(qualifier: &str) -> bool {
    let mut words =
        qualifier.split(|character: char| !character.is_alphabetic()).filter(|word| word.len() > 2);
    words.any(|word| REPRINTED.contains(&word.to_lowercase().as_str()))
}

/// The price goes to the last 020 that the field gave.
pub fn price(context: &mut Context, field: SourceField) {
    let last = context.made_from(field).rfind(|&index| context.out.field(index).number() == 20);
    if let Some(index) = last.filter(|_| context.has_free(field, b'c')) {
        context.out.reopen(index);
        field.all(b'c').for_each(|price| context.out.put_span(NO_MARK, price.take_span()));
    }
}
