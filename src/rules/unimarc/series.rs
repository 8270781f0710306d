//! The Czech table's 225.

use super::carry::{self, Items, customary, filled, open, parallel};
use crate::record::Leader;
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{Input, Item};

/// Whether this is a monograph with a 490 that promises an entry for its series.
pub fn is_traced(context: &Context, leader: &Leader) -> bool {
    leader[7] == b'm' && context.source.all(225).any(|field| field.indicators()[0] == b'0')
}

pub fn convert(context: &mut Context, field: Input) {
    match field.indicators()[0] {
        b'2' => entry(context, field),
        b'0' => statement(context, field, b'1'),
        _ => statement(context, field, b'0'),
    }
}

fn statement(context: &mut Context, field: Input, tracing: u8) {
    open(context, 490, [tracing, b' '], field);
    let items = filled(field);
    let is_number = |item: &Item| matches!(item.code.byte(), b'v' | b'x');
    if context.is_current() {
        // Today a subseries may open its own a, after the number of the main series.
        write_statement(context, items);
    } else {
        write_statement(context, items.clone().filter(|item| !is_number(item)));
        write_statement(context, items.filter(is_number));
    }
}

fn write_statement<'a>(context: &mut Context, items: impl Items<'a>) {
    let mut previous = 0;
    for item in items {
        let mark = match item.code.byte() {
            b'a' => NO_MARK,
            b'd' => b'=',
            b'e' => b':',
            b'f' => b'/',
            b'i' if previous == b'h' => b',',
            b'h' | b'i' => b'.',
            _ => {
                number(context, item);
                continue;
            }
        };
        let value = item.take();
        let (mark, value) = parallel(value).map_or((mark, value), |rest| (b'=', rest));
        context.out.run_on(mark, b'a', value);
        previous = item.code.byte();
    }
}

fn entry(context: &mut Context, field: Input) {
    open(context, 440, *b" 0", field);
    for item in filled(field) {
        match item.code.byte() {
            b'a' => context.out.put(NO_MARK, b'a', item.take()),
            b'h' => carry::put(context, b'.', b'n', item.take()),
            b'i' => carry::put(context, b'.', b'p', item.take()),
            _ => number(context, item),
        }
    }
}

fn number(context: &mut Context, item: Item) {
    match item.code.byte() {
        b'v' => context.out.run_on(customary(context, b';'), b'v', item.take()),
        b'x' if context.is_current() => context.out.put(b',', b'x', carry::issn(item.take())),
        b'x' => context.out.run_on(NO_MARK, b'x', item.take()),
        _ => {}
    }
}
