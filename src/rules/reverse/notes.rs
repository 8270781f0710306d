//! Notes. MARC BN has a few special ones, and 311 for all the rest.

use super::{is_left_to_konwer, plain};
use crate::marc21::marks::{bare, split_mark};
use crate::record::{BLANK, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{SourceField, SourceSubfield};

/// The notes that a first indicator 0 makes private: acquisition, copyright, ownership and action.
const MAY_BE_PRIVATE: [u16; 4] = [541, 542, 561, 583];
/// The notes whose x is not for readers: study programme and action.
const WITH_NONPUBLIC_X: [u16; 2] = [526, 583];

/// More general notes than a real record has. No more are compared, to keep the time linear.
const MOST_COMPARED: usize = 50;

const DISTRIBUTOR: &str = "Dystr.:";
const ORIGINAL: &str = "Oryg.:";

pub(super) fn convert(context: &mut Context, field: SourceField) {
    let is_private = field.indicators()[0] == b'0';
    match field.number() {
        505 => contents(field, context.out),
        510 => citation(field, context.out),
        number if plain::has_mirror(number) => plain::convert(context, field, false),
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

/// Inferred: the field's text, joined by spaces. Of the numbered subfields only 3, the part that is meant, is text.
fn write(number: u16, label: Option<&str>, field: SourceField, out: &mut Record) {
    let is_public = |code: u8| code != b'x' || !WITH_NONPUBLIC_X.contains(&field.number());
    let is_text = |subfield: &SourceSubfield| {
        matches!(subfield.code.byte(), b'a'..=b'z' | b'3') && !subfield.is_blank()
    };
    let mut parts =
        field.filled_subfields().filter(|subfield| is_text(subfield) && is_public(subfield.code.byte()));
    let Some(first) = parts.next() else { return };
    out.open(Tag::new(number), BLANK, field.origin());
    match label {
        Some(label) => [label, first.take()].iter().for_each(|text| out.join(NO_MARK, b'a', text)),
        None => out.add_span(first.take_span().with_code(b'a')),
    }
    let last = parts.inspect(|part| out.join(NO_MARK, b'a', part.take())).last().unwrap_or(first);
    // An address may end in any mark.
    if last.code != b'u' {
        out.shorten_last(|text| bare(text).len());
    }
}

/// Inferred: each address in 856 is a note, after the words that say what it leads to.
pub(super) fn addresses(context: &mut Context, field: SourceField) {
    if !context.is_free(field, b'u') {
        return;
    }
    for (at, address) in field.all(b'u').filter(|address| !address.is_blank()).enumerate() {
        context.out.open(Tag::new(311), BLANK, field.origin());
        for label in field
            .filled_subfields()
            .take_while(|_| at == 0)
            .filter(|subfield| b"3yz".contains(&subfield.code.byte()))
        {
            if context.is_free(field, label.code.byte()) && !label.is_blank() {
                context.out.join(b',', b'a', bare(label.take()));
            }
        }
        context.out.append(":");
        context.out.join(NO_MARK, b'a', address.take());
    }
}

/// Inferred: a variant title with words of its own before it is also a note, as a MARC 21 catalogue shows it,
/// unless a 500 says just that.
pub(super) fn labelled_title(context: &mut Context, field: SourceField) {
    let Some(label) = field.subfield(b'i').filter(|label| !label.is_blank() && context.is_free(field, b'i'))
    else {
        return;
    };
    context.out.open(Tag::new(311), BLANK, field.origin());
    context.out.add(b'a', label.take());
    for part in field.filled_subfields().filter(|subfield| b"abnpfg".contains(&subfield.code.byte())) {
        if part.is_taken() || context.is_free(field, part.code.byte()) {
            context.out.join(NO_MARK, b'a', part.take());
        }
    }
    context.out.shorten_last(|text| bare(text).len());
    let note = context.out.open_field().get(b'a');
    if context.source.all(500).take(MOST_COMPARED).any(|typed| typed.get(b'a').map(bare) == note) {
        context.out.restart(context.out.len() - 1);
    }
}

/// Rule 5.25.
fn contents(field: SourceField, out: &mut Record) {
    // 8 is only the neutral value that the current profile gives.
    let first = Some(field.indicators()[0]).filter(|&first| first != b'8').unwrap_or(b' ');
    out.open(
        Tag::new(330),
        [first, if field.has(b'a') { field.indicators()[1] } else { b' ' }],
        field.origin(),
    );
    plain::run_together(field, b"agtr", b'a', out);
}

/// Rule 5.39 finds the pages by itself, so only another `b` needs its own subfield.
fn citation(field: SourceField, out: &mut Record) {
    out.open(Tag::new(800), BLANK, field.origin());
    if field
        .subfield(b'b')
        .is_none_or(|pages| pages.peek().starts_with("s.") || pages.peek().starts_with("S."))
    {
        plain::run_together(field, b"abc", b'a', out);
    } else {
        field.all(b'a').for_each(|source| out.add(b'a', split_mark(source.take()).0));
        plain::run_together(field, b"bc", b'b', out);
    }
}
