//! Subject headings and descriptors, all of which are 600 in MARC BN.

use super::names::add_without_comma;
use super::plain::run_together;
use crate::marc21::marks::bare;
use crate::record::{BLANK, Tag};
use crate::rules::bn::subjects::SUBJECTS;
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::Input;

pub fn is_converted(number: u16) -> bool {
    matches!(number, 600 | 610 | 611 | 630 | 650 | 651 | 655)
}

pub(super) fn convert(context: &mut Context, field: Input) {
    let like = match field.number() {
        611 => 610,
        655 => 650,
        number => number,
    };
    let Some((_, row)) = SUBJECTS.iter().find(|(_, row)| row.to == like).filter(|_| field.has(b'a')) else {
        return;
    };
    let out = &mut *context.out;
    out.open(Tag::new(600), BLANK, field.origin());
    if like == 610 {
        run_together(field, if field.number() == 611 { b"aendc" } else { b"abndc" }, b'd', out);
    }
    for item in field.items().filter(|item| !item.is_taken()) {
        match (field.number(), item.code.byte()) {
            (600, b'a') => add_without_comma(b's', bare(item.take()), out),
            (600, b'b') if out.last_code() == b's' => out.join(NO_MARK, b's', bare(item.take())),
            (655, b'a') => out.add(b'b', bare(item.take())),
            (_, code) => {
                row.codes.source_of(code).into_iter().for_each(|target| out.add(target, bare(item.take())))
            }
        }
    }
}
