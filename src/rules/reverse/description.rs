//! Edition, imprint and physical description.

use super::titles::responsibility;
use crate::marc21::marks::{NO_MARK, bare, split_mark};
use crate::record::{BLANK, Tag};
use crate::rules::bn::description::{EXTENT, PRINTING, PUBLICATION};
use crate::rules::engine::Context;
use crate::rules::engine::source::Input;

pub(super) fn edition(context: &mut Context, field: Input) {
    context.out.open(Tag::new(205), BLANK, field.origin());
    field.take_sorted(b"ab", |code, value| match code {
        b'a' => context.out.add(b'a', bare(value)),
        _ => responsibility(bare(value), context.out),
    });
}

/// One 210 for each 260 or 264 of a publisher. A 264 of a printer or of a copyright joins the one before.
pub(super) fn imprint(context: &mut Context) {
    const PRINTER_IN_264: [(u8, u8); 3] = [(b'a', b'e'), (b'b', b'g'), (b'c', b'h')];
    let out = &mut *context.out;
    for (index, field) in
        context.source.fields().filter(|field| matches!(field.number(), 260 | 264)).enumerate()
    {
        let role = if field.number() == 264 { field.indicators()[1] } else { b'1' };
        if index == 0 || !matches!(role, b'3' | b'4') {
            out.open(Tag::new(210), [field.indicators()[0], b' '], field.origin());
        }
        let is_printer = |code: u8| PRINTING.source_of(code).is_some();
        let printers = field.items().filter(|item| is_printer(item.code.byte())).count();
        let (mut mark, mut printer, mut in_brackets) = (NO_MARK, 0, false);
        for item in field.items() {
            let code = item.code.byte();
            let target = match (role, code) {
                (b'3', _) => PRINTER_IN_264.iter().find(|pair| pair.0 == code).map(|pair| pair.1),
                (_, b'b') if mark == b'=' => Some(b'r'),
                _ => PUBLICATION.source_of(code).or(PRINTING.source_of(code)),
            };
            mark = split_mark(item.peek()).1;
            let Some(target) = target else { continue };
            let mut value = bare(item.take());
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

pub(super) fn extent(context: &mut Context) {
    let mut fields = context.source.all(300);
    // Of several 215, the first describes the set as a whole, and rule 5.16 would leave it out.
    if let (Some(first), Some(_)) = (fields.next(), fields.next())
        && let Some(size) = first.item(b'c')
    {
        context.out.open(Tag::new(215), BLANK, first.origin());
        context.out.add(b'c', bare(size.peek()));
    }
    for field in context.source.all(300) {
        context.out.open(Tag::new(215), field.indicators(), field.origin());
        for (code, item) in field.items().filter_map(|item| Some((EXTENT.source_of(item.code.byte())?, item)))
        {
            context.out.add(code, bare(item.take()));
        }
    }
}
