//! Edition, imprint and physical description.

use super::plain::add_bare;
use super::titles::responsibility;
use crate::marc21::marks::{NO_MARK, bare, split_mark};
use crate::record::{BLANK, Tag};
use crate::rules::bn::description::{EXTENT, PRINTING, PUBLICATION};
use crate::rules::engine::Context;
use crate::rules::engine::source::SourceField;
use crate::rules::engine::table::Codes;

/// Rule 5.12.
pub(super) fn edition(context: &mut Context, field: SourceField) {
    context.out.open(Tag::new(205), BLANK, field.origin());
    field.all(b'a').for_each(|edition| add_bare(b'a', edition, context.out));
    field.all(b'b').for_each(|rest| responsibility(bare(rest.take()), context.out));
}

pub(super) fn is_distributor(field: SourceField) -> bool {
    field.number() == 264 && field.indicators()[1] == b'2'
}

/// Rule 5.15: one 210 for each 260 or 264 of a publisher. A 264 of a printer or of a copyright joins the one before.
pub(super) fn imprint(context: &mut Context) {
    const PRINTER: u8 = b'3';
    const COPYRIGHT: u8 = b'4';
    static PRINTER_IN_264: Codes = Codes::new("a>e b>g c>h");
    let out = &mut *context.out;
    let imprints = context.source.all(260).chain(context.source.all(264));
    for (index, field) in imprints.filter(|&field| !is_distributor(field)).enumerate() {
        let role = if field.number() == 264 { field.indicators()[1] } else { b'1' };
        if index == 0 || !matches!(role, PRINTER | COPYRIGHT) {
            out.open(Tag::new(210), [field.indicators()[0], b' '], field.origin());
        }
        let is_printer = |code: u8| PRINTING.source_of(code).is_some();
        let printers = field.filled_subfields().filter(|subfield| is_printer(subfield.code.byte())).count();
        let (mut mark, mut printer, mut in_brackets) = (NO_MARK, 0, false);
        for subfield in field.filled_subfields() {
            let code = subfield.code.byte();
            let target = match code {
                _ if role == PRINTER => PRINTER_IN_264.find(code).map(|pair| pair.to),
                b'b' if mark == b'=' => Some(b'r'),
                _ => PUBLICATION.source_of(code).or(PRINTING.source_of(code)),
            };
            mark = split_mark(subfield.peek()).1;
            let Some(target) = target else { continue };
            let mut value = bare(subfield.take());
            printer += usize::from(is_printer(code));
            if is_printer(code) && printer == 1 && value.starts_with('(') {
                (value, in_brackets) = (&value[1..], true);
            }
            if is_printer(code) && printer == printers && in_brackets {
                value = value.strip_suffix(')').unwrap_or(value);
            }
            match value.strip_prefix('©') {
                Some(year) => out.add(target, &format!("cop. {}", year.trim_start())),
                None => out.add(target, value),
            }
        }
    }
}

/// Rule 5.16.
pub(super) fn extent(context: &mut Context) {
    let mut fields = context.source.all(300);
    // Of several 215, the first describes the set as a whole, and rule 5.16 would leave it out.
    if let (Some(first), Some(_)) = (fields.next(), fields.next())
        && let Some(size) = first.subfield(b'c')
    {
        context.out.open(Tag::new(215), BLANK, first.origin());
        context.out.add(b'c', bare(size.peek()));
    }
    for field in context.source.all(300) {
        context.out.open(Tag::new(215), field.indicators(), field.origin());
        for (code, subfield) in field
            .filled_subfields()
            .filter_map(|subfield| Some((EXTENT.source_of(subfield.code.byte())?, subfield)))
        {
            add_bare(code, subfield, context.out);
        }
    }
}
