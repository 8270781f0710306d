//! Rules 5.12, 5.15 and 5.16: edition, imprint and physical description.

use rustc_hash::FxHashMap;

use crate::record::{BLANK, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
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
    field.take_sorted(b"g", |_, value| {
        out.put(if out.last_code() == b'b' { b';' } else { b'/' }, b'b', value)
    });
}

/// Rule 5.15: merges every 210 into one 260, with the printers in one pair of brackets at its end.
pub(super) fn imprint(context: &mut Context, first: SourceField) {
    let out = &mut *context.out;
    let subfields = context.source.all_from(first).flat_map(SourceField::filled_subfields);
    let mut dates_to_come: FxHashMap<&str, usize> = FxHashMap::default();
    if context.source.record.may_repeat(210) {
        subfields
            .clone()
            .filter(|subfield| subfield.code == b'd')
            .for_each(|date| *dates_to_come.entry(date.peek()).or_default() += 1);
    }
    out.open(Tag::new(260), [first.indicators()[0], b' '], first.origin());
    let (mut previous, mut has_printer) = (0, false);
    subfields.clone().for_each(|subfield| {
        let Some(pair) = PUBLICATION.find(subfield.code.byte()) else {
            has_printer = true;
            return;
        };
        let value = subfield.take();
        if pair.from == b'd'
            && let Some(count) = dates_to_come.get_mut(value).filter(|count| **count > 1)
        {
            *count -= 1;
        } else if std::mem::replace(&mut previous, pair.from) == b'r' && pair.from == b'r' {
            out.join(pair.mark, pair.to, value);
        } else {
            out.put(pair.mark, pair.to, value);
        }
    });
    if has_printer {
        printers(subfields, out);
    }
}

fn printers<'a>(subfields: impl Iterator<Item = SourceSubfield<'a>>, out: &mut Record) {
    let mut previous = None;
    for (pair, subfield) in
        subfields.filter_map(|subfield| Some((PRINTING.find(subfield.code.byte())?, subfield)))
    {
        match previous.replace(pair.from) {
            None => out.add(pair.to, "("),
            Some(same) if same == pair.from => out.join(NO_MARK, pair.to, ""),
            Some(_) => out.put(pair.mark, pair.to, ""),
        }
        out.append(subfield.take());
    }
    if previous.is_some() {
        out.append(")");
    }
}

/// Rule 5.16: where a second 215 describes the volume in hand, the first describes the set and is left out.
pub(super) fn extent(context: &mut Context, first: SourceField) {
    let fields = context.source.all_from(first);
    let skips_first = fields.clone().nth(1).is_some_and(|second| first.has(b'c') || second.has(b'c'));
    for (index, field) in fields.enumerate().skip(usize::from(skips_first)) {
        context.out.open(Tag::new(300), field.indicators(), field.origin());
        if index == 1 && !field.has(b'c') {
            for pair in EXTENT.pairs() {
                let from = if pair.from == b'c' { first } else { field };
                from.all(pair.from).for_each(|subfield| pair.carry(subfield, context.out));
            }
        } else {
            EXTENT.carry_sorted(field, context.out);
        }
    }
}
