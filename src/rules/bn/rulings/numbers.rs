//! Numbers and codes: the bibliography number, languages, and words where a number belongs.

use crate::findings::reason;
use crate::record::{BLANK, CodeSet, Tag};
use crate::rules::bn::bookkeeping::is_for_a_number;
use crate::rules::bn::coded::{self, BIBLIOGRAPHY};
use crate::rules::engine::Context;
use crate::rules::engine::source::SourceField;

/// As rule 5.4, but that a number which was typed with its `PB` gets no second.
pub fn bibliography_number(context: &mut Context, field: SourceField) {
    context.out.open(Tag::new(15), BLANK, field.origin());
    for subfield in field.all(b'a') {
        let typed = subfield.take();
        let number = match typed.strip_prefix(BIBLIOGRAPHY.trim_end()) {
            Some(rest) if !rest.starts_with(char::is_alphabetic) => rest.trim_start_matches([' ', '.', ':']),
            _ => typed,
        };
        context.out.add(b'a', BIBLIOGRAPHY);
        context.out.append(number);
    }
}

/// The language translated from (p) is 041 `k`, and a book with an original (o) in another language is a
/// translation.
pub fn languages(context: &mut Context, field: SourceField) {
    let has_original = field.all(b'o').any(|original| Some(original.peek()) != field.get(b'a'));
    let is_bilingual = field.has(b'o') && field.repeated().contains(b'a');
    let translation = if has_original || is_bilingual { b'1' } else { coded::translation_indicator(field) };
    context.out.open(Tag::new(41), [translation, b' '], field.origin());
    coded::add_languages(field, b'k', context.out);
}

/// `201 %zros. przeł. Jan Gil` has lost the start of a statement to a mistyped code.
pub fn check_words(context: &mut Context, field: SourceField) {
    if !field.codes().meets(CodeSet::of(b"noxz")) {
        return;
    }
    for subfield in context.free(field) {
        if is_for_a_number(field.number(), subfield.code) && has_word(subfield.peek()) {
            context.findings.on_subfield(&reason::WORDS_FOR_NUMBER, *field, subfield.code, subfield.peek());
        }
    }
}

/// One letter, as in `2a`, is part of a number.
fn has_word(text: &str) -> bool {
    text.split(|sign: char| !sign.is_alphabetic()).any(|letters| letters.chars().count() > 1)
}
