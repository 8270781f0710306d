//! Series as they are stated and traced today.

use crate::rules::engine::isbd::Isbd;
use crate::rules::engine::source::{Input, Item};
use crate::rules::unimarc::czech::series::title_part;
use crate::rules::unimarc::parts::{Parts, issn};
use crate::rules::unimarc::work::Work;

/// 225 is punctuated, and a subseries opens its own a after the number of the main series.
pub fn convert(work: &mut Work, field: Input) {
    if field.indicators()[0] == b'2' {
        return established(work, field, 440);
    }
    work.open(490, [if field.indicators()[0] == b'0' { b'1' } else { b'0' }, b' '], field);
    let mut previous = 0;
    for item in Parts::filled(field).iter() {
        title_part(item, &mut previous, work.out);
        number(work, item);
    }
}

/// The entry for a 225 that is in the established form.
fn established(work: &mut Work, field: Input, tag: u16) {
    work.open(tag, *b" 0", field);
    for item in Parts::filled(field).iter() {
        match item.code.byte() {
            b'a' => work.put(b'.', b'a', item.take()),
            b'h' => work.put(b'.', b'n', item.take()),
            b'i' => work.put(b'.', b'p', item.take()),
            _ => number(work, item),
        }
    }
}

fn number(work: &mut Work, item: Item) {
    match item.code.byte() {
        b'v' => work.out.run_on(b';', b'v', item.take()),
        b'x' => work.out.put(b',', b'x', issn(item.take())),
        _ => {}
    }
}
