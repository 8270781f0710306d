//! Notes. MARC BN has a few special ones, and 311 for all the rest.

use super::carry::{is_left_to_konwer, run_together};
use super::lookups::Lookups;
use super::plain;
use crate::marc21::marks::{bare, split_mark};
use crate::record::{BLANK, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{SourceField, SourceSubfield};

/// The notes that a first indicator 0 makes private: acquisition, copyright, ownership and action.
const MAY_BE_PRIVATE: [u16; 4] = [541, 542, 561, 583];
/// The notes whose x is not for readers: study programme and action.
const WITH_NONPUBLIC_X: [u16; 2] = [526, 583];

const DISTRIBUTOR: &str = "Dystr.:";
const ORIGINAL: &str = "Oryg.:";

pub(super) fn convert(context: &mut Context, field: SourceField) {
    let is_private = field.indicators()[0] == b'0';
    match field.number() {
        505 => contents(field, context.out),
        510 => citation(field, context.out),
        number if plain::has_mirror(number) => plain::mirror(field, context.out),
        _ if is_left_to_konwer(context, field) => {}
        // The `current` profile makes this of a cataloguer's remark.
        590 if is_private => write(800, None, field, context.out),
        number if is_private && MAY_BE_PRIVATE.contains(&number) => {}
        // Without its own opening words, the title of the original would say nothing.
        534 if !field.has(b'p') => write(311, Some(ORIGINAL), field, context.out),
        _ => write(311, None, field, context.out),
    }
}

/// Inferred: a distributor is a note, not a publisher.
pub(super) fn distributor(context: &mut Context, field: SourceField) {
    if !is_left_to_konwer(context, field) {
        write(311, Some(DISTRIBUTOR), field, context.out);
    }
}

/// Inferred: the entry for a related work is a note, after the words that say how it is related.
pub(super) fn related_work(context: &mut Context, field: SourceField) {
    if !is_left_to_konwer(context, field) {
        write(311, None, field, context.out);
    }
}

/// Inferred: the field's text, joined by spaces.
fn write(number: u16, label: Option<&str>, field: SourceField, out: &mut Record) {
    let mut texts = field.filled_subfields().filter(|&subfield| is_public_text(field.number(), subfield));
    let Some(mut last) = texts.next() else { return };
    out.open(Tag::new(number), BLANK, field.origin());
    if let Some(label) = label {
        out.add(b'a', label);
        out.join(NO_MARK, b'a', last.take());
    } else {
        out.add_span(last.take_span().with_code(b'a'));
    }
    for text in texts {
        out.join(NO_MARK, b'a', text.take());
        last = text;
    }
    // An address may end in any mark.
    if last.code != b'u' {
        out.shorten_last(|text| bare(text).len());
    }
}

/// Of the numbered subfields only 3, the part that is meant, is text.
fn is_public_text(number: u16, subfield: SourceSubfield) -> bool {
    match subfield.code.byte() {
        b'x' if WITH_NONPUBLIC_X.contains(&number) => false,
        b'a'..=b'z' | b'3' => !subfield.is_blank(),
        _ => false,
    }
}

/// Inferred: each address in 856 is a note, the first after the words that say what it leads to.
pub(super) fn addresses(context: &mut Context, field: SourceField) {
    if !context.is_free(field, b'u') {
        return;
    }
    let mut needs_label = field.has_any(b"3yz");
    for address in field.all(b'u').filter(|address| !address.is_blank()) {
        context.out.open(Tag::new(311), BLANK, field.origin());
        if needs_label {
            address_label(context, field);
            needs_label = false;
        }
        if context.out.last().is_some() {
            context.out.append(": ");
            context.out.append(address.take());
        } else {
            context.out.add_span(address.take_span().with_code(b'a'));
        }
    }
}

fn address_label(context: &mut Context, field: SourceField) {
    for label in field.filled_subfields() {
        let code = label.code.byte();
        if matches!(code, b'3' | b'y' | b'z') && context.is_free(field, code) && !label.is_blank() {
            context.out.join(b',', b'a', bare(label.take()));
        }
    }
}

/// Inferred: a variant title with words of its own before it is also a note, as a MARC 21 catalogue shows it,
/// unless a 500 says just that.
pub(super) fn labelled_title(context: &mut Context, field: SourceField, lookups: &Lookups) {
    let Some(label) = field.subfield(b'i') else { return };
    if label.is_blank() || !context.is_free(field, b'i') {
        return;
    }
    let index = context.out.len();
    context.out.open(Tag::new(311), BLANK, field.origin());
    context.out.add(b'a', label.take());
    for part in field.filled_subfields() {
        let code = part.code.byte();
        if b"abnpfg".contains(&code) && (part.is_taken() || context.is_free(field, code)) {
            context.out.join(NO_MARK, b'a', part.take());
        }
    }
    context.out.shorten_last(|text| bare(text).len());
    if context.out.field(index).get(b'a').is_some_and(|note| lookups.has_general_note(note)) {
        context.out.restart(index);
    }
}

/// Rule 5.25.
fn contents(field: SourceField, out: &mut Record) {
    /// Only the neutral value that the `current` profile gives.
    const NO_DISPLAY_CONSTANT: u8 = b'8';
    let mut indicators = field.indicators();
    if indicators[0] == NO_DISPLAY_CONSTANT {
        indicators[0] = b' ';
    }
    if !field.has(b'a') {
        indicators[1] = b' ';
    }
    out.open(Tag::new(330), indicators, field.origin());
    run_together(field, b"agtr", b'a', out);
}

/// Rule 5.39 finds the pages by itself, so only another `b` needs its own subfield.
fn citation(field: SourceField, out: &mut Record) {
    out.open(Tag::new(800), BLANK, field.origin());
    if field.subfield(b'b').is_none_or(|coverage| names_pages(coverage.peek())) {
        return run_together(field, b"abc", b'a', out);
    }
    for source in field.all(b'a') {
        out.add(b'a', split_mark(source.take()).0);
    }
    run_together(field, b"bc", b'b', out);
}

fn names_pages(text: &str) -> bool {
    text.starts_with("s.") || text.starts_with("S.")
}
