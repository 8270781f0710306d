//! 245 and 246.

use super::notes;
use super::plain::{add_bare, nonfiling, run_together};
use crate::marc21::marks::{NO_MARK, bare, split_mark};
use crate::record::{BLANK, Record, Tag};
use crate::rules::bn::plain::TITLE_PLACES;
use crate::rules::engine::Context;
use crate::rules::engine::isbd::Isbd;
use crate::rules::engine::source::{SourceField, SourceSubfield};

/// Rule 5.11.
pub(super) fn title(context: &mut Context, field: SourceField) {
    let (out, origin) = (&mut *context.out, field.origin());
    let indicators = match field.indicators() {
        // Rule 5.44 gives this to a title with no indicators.
        [b'1', b' '] => BLANK,
        [entry, nonfiling] => [nonfiling, entry],
    };
    out.open(Tag::new(200), indicators, origin);
    let mut mark = NO_MARK;
    for subfield in field.filled_subfields() {
        match subfield.code.byte() {
            b'a' => add_bare(b'a', subfield, out),
            b'k' if !field.has(b'a') => add_bare(b'a', subfield, out),
            b'b' if mark == b';' && out.open_field().has(b'a') => {
                out.open(Tag::new(200), *b"07", origin);
                rest_of_title(b'a', bare(subfield.take()), out);
            }
            b'b' => rest_of_title(if mark == b'=' { b'd' } else { b'e' }, bare(subfield.take()), out),
            b'n' => {
                out.open(Tag::new(200), BLANK, origin);
                out.add(b'x', bare(subfield.take()));
            }
            b'p' if out.last_code() == b'x' => rest_of_title(b'a', bare(subfield.take()), out),
            b'p' => out.add(b'p', bare(subfield.take())),
            _ => {}
        }
        mark = split_mark(subfield.peek()).1;
    }
    // A slash typed with no space before it is the mark all the same.
    let before_responsibility = field.filled_subfields().take_while(|subfield| subfield.code != b'c').last();
    if field.has(b'c') && before_responsibility.is_some_and(|last| split_mark(last.peek()).1 == NO_MARK) {
        out.shorten_last(|title| title.strip_suffix('/').unwrap_or(title).len());
    }
    for subfield in field.all(b'c') {
        out.open(Tag::new(201), BLANK, origin);
        responsibility(bare(subfield.take()), out);
    }
}

/// Splits at ` : ` and ` = ` as far as the forward order of a, d, e, r will put the pieces back.
fn rest_of_title(mut code: u8, mut text: &str, out: &mut Record) {
    while let Some(at) = text.as_bytes().windows(3).position(|near| matches!(near, [b' ', b':' | b'=', b' ']))
    {
        let next = match (code, text.as_bytes()[at + 1]) {
            (b'r', b':') => break,
            (_, b':') => b'e',
            (b'a' | b'd', _) => b'd',
            _ => b'r',
        };
        if !parts_cleanly(&text[..at], &text[at + 3..]) {
            break;
        }
        out.add(code, &text[..at]);
        (code, text) = (next, &text[at + 3..]);
    }
    out.add(code, text);
}

/// Whether joining the two again gives the same text.
fn parts_cleanly(before: &str, after: &str) -> bool {
    !before.is_empty()
        && !after.is_empty()
        && !before.ends_with([' ', ':', ';', '='])
        && !after.starts_with(' ')
}

/// The first statement is `f`, and each after ` ; ` is a `g`.
pub fn responsibility(mut text: &str, out: &mut Record) {
    let mut code = b'f';
    while let Some((first, rest)) = text.split_once(" ; ").filter(|(first, rest)| parts_cleanly(first, rest))
    {
        out.add(std::mem::replace(&mut code, b'g'), first);
        text = rest;
    }
    out.add(code, text);
}

/// Whether a 246 gives the title of the original. A longer label, such as `Tyt. oryg. cyklu`, names another title.
fn is_original(field: SourceField) -> bool {
    const LABELS: [&str; 5] =
        ["tyt. oryg", "tytuł oryg", "tytuł oryginału", "tytuł oryginalny", "original title"];
    let is_listed = |label: &str| LABELS.contains(&label.to_lowercase().trim_end_matches(['.', ' ', ':']));
    field.has(b'a') && field.subfield(b'i').is_some_and(|label| is_listed(label.peek()))
}

/// Inferred: a uniform title that names a language and differs from the title is that of the original.
pub(super) fn uniform(context: &mut Context) {
    let Some(field) = context.source.first(240).filter(|_| !context.source.all(246).any(is_original)) else {
        return;
    };
    let title = |field| SourceField::subfield(field, b'a').map(|title| bare(title.peek()));
    let is_translated = field.has(b'l') && title(field) != context.source.first(245).and_then(title);
    if is_translated && !super::is_left_to_konwer(context, field) {
        context.out.open(Tag::new(426), [nonfiling(field.indicators()[1]), b' '], field.origin());
        run_together(field, b"anp", b'a', context.out);
    }
}

/// Inferred: an earlier title is one more title to find the record by.
pub(super) fn former(context: &mut Context, field: SourceField) {
    if !super::is_left_to_konwer(context, field) {
        context.out.open(Tag::new(531), *b"0 ", field.origin());
        run_together(field, b"anp", b'a', context.out);
        run_together(field, b"b", b'e', context.out);
    }
}

/// Rules 5.26, 5.30 and 5.31.
pub(super) fn variant(context: &mut Context, field: SourceField) {
    let out = &mut *context.out;
    if is_original(field) {
        field.subfield(b'i').into_iter().for_each(SourceSubfield::discard);
        out.open(Tag::new(426), *b"0 ", field.origin());
        run_together(field, b"anp", b'a', out);
        return field.all(b'b').for_each(|rest| out.join(b':', b'a', bare(rest.take())));
    }
    let place =
        TITLE_PLACES.iter().find(|known| known.1 == field.indicators()[1]).map_or(b' ', |known| known.0);
    let (number, indicators, code) = match field.indicators() {
        BLANK => (530, BLANK, b'd'),
        [_, b'1'] => (530, *b"0 ", b'd'),
        _ => (531, [b'0', place], b'a'),
    };
    out.open(Tag::new(number), indicators, field.origin());
    run_together(field, b"anp", code, out);
    run_together(field, b"b", b'e', out);
    notes::labelled_title(context, field);
}
