//! Edition, imprint and physical description.

use super::carry::add_bare;
use super::titles::responsibility;
use crate::marc21::marks::{NO_MARK, bare, split_mark};
use crate::record::{BLANK, Record, Tag};
use crate::rules::bn::description::{EXTENT, PRINTING, PUBLICATION};
use crate::rules::engine::Context;
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::engine::table::Codes;

// The second indicators of 264.
const DISTRIBUTOR: u8 = b'2';
const PRINTER: u8 = b'3';
const COPYRIGHT: u8 = b'4';

/// Rule 5.12.
pub(super) fn edition(context: &mut Context, field: SourceField) {
    context.out.open(Tag::new(205), BLANK, field.origin());
    for edition in field.all(b'a') {
        add_bare(b'a', edition, context.out);
    }
    for rest in field.all(b'b') {
        responsibility(bare(rest.take()), context.out);
    }
}

fn is_264_of(function: u8, field: SourceField) -> bool {
    field.number() == 264 && field.indicators()[1] == function
}

pub(super) fn is_distributor(field: SourceField) -> bool {
    is_264_of(DISTRIBUTOR, field)
}

/// Rule 5.15: one 210 for each 260 or 264 of a publisher. A 264 of a printer or of a copyright joins the one before.
pub(super) fn imprint(context: &mut Context) {
    let mut has_imprint = false;
    for field in context.source.all(260).chain(context.source.all(264)) {
        if is_distributor(field) {
            continue;
        }
        let joins = is_264_of(PRINTER, field) || is_264_of(COPYRIGHT, field);
        if !has_imprint || !joins {
            context.out.open(Tag::new(210), [field.indicators()[0], b' '], field.origin());
            has_imprint = true;
        }
        imprint_subfields(field, context.out);
    }
}

fn is_of_printing(subfield: &SourceSubfield) -> bool {
    PRINTING.source_of(subfield.code.byte()).is_some()
}

/// In 260, the subfields of printing share one pair of brackets.
fn imprint_subfields(field: SourceField, out: &mut Record) {
    static PRINTER_IN_264: Codes = Codes::new("a>e b>g c>h");
    let of_printing = field.filled_subfields().filter(is_of_printing).count();
    let mut printing_seen = 0;
    let mut is_in_brackets = false;
    let mut previous_mark = NO_MARK;
    for subfield in field.filled_subfields() {
        let target = match subfield.code.byte() {
            code if is_264_of(PRINTER, field) => PRINTER_IN_264.find(code).map(|pair| pair.to),
            b'b' if previous_mark == b'=' => Some(b'r'),
            code => PUBLICATION.source_of(code).or_else(|| PRINTING.source_of(code)),
        };
        previous_mark = split_mark(subfield.peek()).1;
        let Some(target) = target else { continue };
        let mut value = bare(subfield.take());
        if of_printing > 0 && is_of_printing(&subfield) {
            printing_seen += 1;
            if printing_seen == 1
                && let Some(inside) = value.strip_prefix('(')
            {
                value = inside;
                is_in_brackets = true;
            }
            if printing_seen == of_printing && is_in_brackets {
                value = value.strip_suffix(')').unwrap_or(value);
            }
        }
        match value.strip_prefix('©') {
            Some(year) => out.add(target, &format!("cop. {}", year.trim_start())),
            None => out.add(target, value),
        }
    }
}

/// Rule 5.16.
pub(super) fn extent(context: &mut Context) {
    let mut fields = context.source.all(300);
    // Of several 215, the first describes the set as a whole, and rule 5.16 would leave it out.
    if let Some(first) = fields.next()
        && fields.next().is_some()
        && let Some(size) = first.subfield(b'c')
    {
        context.out.open(Tag::new(215), BLANK, first.origin());
        context.out.add(b'c', bare(size.peek()));
    }
    for field in context.source.all(300) {
        context.out.open(Tag::new(215), field.indicators(), field.origin());
        for subfield in field.filled_subfields() {
            if let Some(code) = EXTENT.source_of(subfield.code.byte()) {
                add_bare(code, subfield, context.out);
            }
        }
    }
}
