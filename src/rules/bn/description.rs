//! Rules 5.12, 5.15 and 5.16: edition, imprint and physical description.

use rustc_hash::FxHashMap;

use crate::record::{BLANK, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::Isbd;
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::engine::table::Codes;

const EDITION: Codes = Codes::new("a>a b>,a f>/b");
pub const PUBLICATION: Codes = Codes::new("a>;a b>a c>:b r>=b d>,c");
pub const PRINTING: Codes = Codes::new("e>;e g>:f h>,g");
pub const EXTENT: Codes = Codes::new("a>a b>:b c>;c d>+e");

/// Rule 5.12.
pub(super) fn edition(context: &mut Context, field: SourceField) {
    let out = &mut *context.out;
    out.open(Tag::new(250), BLANK, field.origin());
    EDITION.carry_sorted(field, out);
    for statement in field.all(b'g') {
        let mark = if out.last_code() == b'b' { b';' } else { b'/' };
        out.put(mark, b'b', statement.take());
    }
}

/// Rule 5.15: merges every 210 into one 260.
pub(super) fn imprint(context: &mut Context, first: SourceField) {
    context.out.open(Tag::new(260), [first.indicators()[0], b' '], first.origin());
    if context.source.record.may_repeat(210) {
        add_merged_imprints(context.source.all(210), context.out);
    } else {
        add_imprint(first.filled_subfields(), context.out);
    }
}

/// Of equal dates, the last stays.
pub(super) fn add_merged_imprints<'a>(fields: impl Iterator<Item = SourceField<'a>>, out: &mut Record) {
    let subfields: Vec<SourceSubfield> = fields.flat_map(SourceField::filled_subfields).collect();
    let mut last_of_date: FxHashMap<&str, usize> = FxHashMap::default();
    for (at, subfield) in subfields.iter().enumerate() {
        if subfield.code == b'd' {
            last_of_date.insert(subfield.take(), at);
        }
    }
    let kept = subfields
        .iter()
        .enumerate()
        .filter(|&(at, subfield)| subfield.code != b'd' || last_of_date[subfield.peek()] == at);
    add_imprint(kept.map(|(_, &subfield)| subfield), out);
}

/// The publishers, and then the printers in one pair of brackets.
fn add_imprint<'a>(subfields: impl Iterator<Item = SourceSubfield<'a>> + Clone, out: &mut Record) {
    let mut previous = None;
    let mut may_have_printer = false;
    for subfield in subfields.clone() {
        let Some(pair) = PUBLICATION.find(subfield.code.byte()) else {
            may_have_printer = true;
            continue;
        };
        if pair.from == b'r' && previous == Some(b'r') {
            out.join(pair.mark, pair.to, subfield.take());
        } else {
            out.put(pair.mark, pair.to, subfield.take());
        }
        previous = Some(pair.from);
    }
    if may_have_printer {
        add_printers(subfields, out);
    }
}

fn add_printers<'a>(subfields: impl Iterator<Item = SourceSubfield<'a>>, out: &mut Record) {
    let mut previous = None;
    for subfield in subfields {
        let Some(pair) = PRINTING.find(subfield.code.byte()) else { continue };
        match previous {
            None => out.add(pair.to, "("),
            Some(code) if code == pair.from => out.append(" "),
            Some(_) => out.put(pair.mark, pair.to, ""),
        }
        out.append(subfield.take());
        previous = Some(pair.from);
    }
    if previous.is_some() {
        out.append(")");
    }
}

/// Rule 5.16: where a second 215 describes the volume in hand, the first describes the set and is left out.
pub(super) fn extent(context: &mut Context, first: SourceField) {
    let mut later = context.source.all(first.number()).skip(1);
    let out = &mut *context.out;
    match later.next() {
        None => write_extent(first, out),
        Some(second) if second.has(b'c') => write_extent(second, out),
        Some(second) if first.has(b'c') => write_with_size_of(first, second, out),
        Some(second) => {
            write_extent(first, out);
            write_extent(second, out);
        }
    }
    for field in later {
        write_extent(field, out);
    }
}

fn write_extent(field: SourceField, out: &mut Record) {
    out.open(Tag::new(300), field.indicators(), field.origin());
    EXTENT.carry_sorted(field, out);
}

fn write_with_size_of(set: SourceField, volume: SourceField, out: &mut Record) {
    out.open(Tag::new(300), volume.indicators(), volume.origin());
    for pair in EXTENT.pairs() {
        let field = if pair.from == b'c' { set } else { volume };
        for subfield in field.all(pair.from) {
            pair.carry(subfield, out);
        }
    }
}
