//! The titles beside the title proper: 240, 246, 247, 730 and 740.

use super::carry::{is_left_to_konwer, nonfiling, run_together};
use super::lookups::Lookups;
use super::notes;
use crate::marc21::marks::bare;
use crate::record::{BLANK, Tag};
use crate::rules::bn::plain::TITLE_PLACES;
use crate::rules::engine::Context;
use crate::rules::engine::isbd::Isbd;
use crate::rules::engine::source::SourceField;

/// The labels of an original title, by their letters. A longer one, such as `Tyt. oryg. cyklu`, names another title.
const ORIGINAL: [&str; 6] =
    ["tytoryg", "tytułoryg", "tytoryginału", "tytułoryginału", "tytułoryginalny", "originaltitle"];

/// Whether a 246 gives the title of the original.
fn is_original(field: SourceField) -> bool {
    let Some(label) = field.subfield(b'i') else { return false };
    let letters = label.peek().chars().filter(|letter| letter.is_alphabetic()).flat_map(char::to_lowercase);
    field.has(b'a') && ORIGINAL.iter().any(|known| letters.clone().eq(known.chars()))
}

fn title_of(field: SourceField<'_>) -> Option<&str> {
    Some(bare(field.subfield(b'a')?.peek()))
}

/// Inferred: a uniform title that names a language and differs from the title is that of the original.
pub(super) fn uniform(context: &mut Context) {
    let source = context.source;
    let Some(field) = source.first(240) else { return };
    let is_translated = field.has(b'l') && title_of(field) != source.first(245).and_then(title_of);
    if is_translated && !source.all(246).any(is_original) && !is_left_to_konwer(context, field) {
        context.out.open(Tag::new(426), [nonfiling(field.indicators()[1]), b' '], field.origin());
        run_together(field, b"anp", b'a', context.out);
    }
}

/// Inferred: an earlier title is one more title to find the record by.
pub(super) fn former(context: &mut Context, field: SourceField) {
    if !is_left_to_konwer(context, field) {
        context.out.open(Tag::new(531), *b"0 ", field.origin());
        run_together(field, b"anp", b'a', context.out);
        run_together(field, b"b", b'e', context.out);
    }
}

/// Rule 5.27 for 740, and inferred for 730.
pub(super) fn added(context: &mut Context, field: SourceField) {
    if field.number() == 740 || !is_left_to_konwer(context, field) {
        context.out.open(Tag::new(500), [nonfiling(field.indicators()[0]), b'1'], field.origin());
        run_together(field, b"anp", b'a', context.out);
    }
}

/// Rules 5.26, 5.30 and 5.31.
pub(super) fn variant(context: &mut Context, field: SourceField, lookups: &Lookups) {
    if is_original(field) {
        return original(context, field);
    }
    let (number, indicators, code) = match field.indicators() {
        BLANK => (530, BLANK, b'd'),
        [_, b'1'] => (530, *b"0 ", b'd'),
        [_, kind] => (531, [b'0', place_on_book(kind)], b'a'),
    };
    context.out.open(Tag::new(number), indicators, field.origin());
    run_together(field, b"anp", code, context.out);
    run_together(field, b"b", b'e', context.out);
    notes::labelled_title(context, field, lookups);
}

fn original(context: &mut Context, field: SourceField) {
    if let Some(label) = field.subfield(b'i') {
        label.discard();
    }
    context.out.open(Tag::new(426), *b"0 ", field.origin());
    run_together(field, b"anp", b'a', context.out);
    for subtitle in field.all(b'b') {
        context.out.join(b':', b'a', bare(subtitle.take()));
    }
}

fn place_on_book(kind: u8) -> u8 {
    match TITLE_PLACES.iter().find(|&&(_, marc21)| marc21 == kind) {
        Some(&(marc_bn, _)) => marc_bn,
        None => b' ',
    }
}
