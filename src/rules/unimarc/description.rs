//! The Czech table's 205 to 210.

use smallvec::SmallVec;

use super::carry::{self, Items, filled, free, last_text, open, parallel};
use crate::record::{BLANK, CodeSet};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{Input, Item};
use crate::rules::engine::table::Codes;

pub fn edition(context: &mut Context, field: Input) {
    open(context, 250, BLANK, field);
    let is_current = context.is_current();
    let out = &mut *context.out;
    for item in filled(field) {
        let (value, has_remainder) = (item.peek(), out.last_code() == b'b');
        match item.code.byte() {
            b'a' => out.join(NO_MARK, b'a', value),
            b'b' => out.join(b',', b'a', value),
            b'd' if has_remainder && !is_current => out.join(NO_MARK, b'b', value),
            b'd' => out.run_on(b'=', b'b', parallel(value).unwrap_or(value)),
            b'f' => out.run_on(b'/', b'b', value),
            b'g' => out.join(b';', b'b', value),
            _ => continue,
        }
        item.discard();
    }
}

/// Subfields that UNIMARC has gained since the table are converted in the `current` profile only.
fn later_subfields<'a, 'c>(context: &Context<'c>, field: Input<'a>) -> impl Items<'a> + use<'a, 'c> {
    let is_current = context.is_current();
    free(context, field).filter(move |_| is_current)
}

pub fn mathematical_data(context: &mut Context, field: Input) {
    open(context, 255, BLANK, field);
    filled(field).coded(b'a').for_each(|item| context.out.put(NO_MARK, b'a', item.take()));
    carry::text(context, later_subfields(context, field), &const { Codes::new("b>a c>;b d>(c e>(d f>(e") });
}

pub fn numbering(context: &mut Context, field: Input) {
    open(context, 362, [if field.indicators()[1] == b'0' { b'0' } else { b'1' }, b' '], field);
    for sequence in filled(field).coded(b'a') {
        // The table has no space before this semicolon.
        if !last_text(context.out).ends_with(';') {
            context.out.append(";");
        }
        context.out.join(NO_MARK, b'a', sequence.take());
    }
    carry::text(context, later_subfields(context, field), &const { Codes::new("z>z") });
}

pub fn music_format(context: &mut Context, field: Input) {
    open(context, 254, BLANK, field);
    filled(field).coded(b'a').for_each(|item| context.out.put(NO_MARK, b'a', item.take()));
    for item in later_subfields(context, field).coded(b'd') {
        let value = item.take();
        context.out.join(b'=', b'a', parallel(value).unwrap_or(value));
    }
}

pub fn imprint(context: &mut Context, field: Input) {
    open(context, 260, BLANK, field);
    let mut seen = CodeSet::EMPTY;
    let is_converted = |item: &Item| {
        let is_repeat = seen.contains(item.code);
        seen = seen.with(CodeSet::one(item.code));
        matches!((item.code.byte(), is_repeat), (b'a'..=b'e', _) | (b'f'..=b'h', false))
    };
    let items: SmallVec<[Item; 16]> = filled(field).filter(is_converted).collect();
    let is_manufacture = |item: &Item| item.code.byte() >= b'e';
    let (first, last) = (items.iter().position(is_manufacture), items.iter().rposition(is_manufacture));
    let has_brackets = first.zip(last).is_some_and(|(first, last)| {
        items[first].peek().starts_with('(') && items[last].peek().ends_with(')')
    });
    let is_current = context.is_current();
    let out = &mut *context.out;
    for (at, item) in items.iter().enumerate() {
        let (value, opens_manufacture) = (item.take(), first == Some(at));
        let has = |code: u8| out.open_field().codes().contains(code);
        // With no code, the value runs on in the subfield before.
        let (mark, code) = match item.code.byte() {
            b'a' => (if has(b'a') { b';' } else { NO_MARK }, Some(b'a')),
            b'b' => {
                out.qualify(b'a', value);
                continue;
            }
            b'c' => (b':', Some(b'b')),
            b'd' => (b',', Some(b'c')),
            b'e' | b'f' if opens_manufacture => (NO_MARK, Some(b'e')),
            b'e' => (b';', Some(b'e').filter(|_| !has(b'e'))),
            b'f' => (b',', None),
            b'g' => (b':', Some(b'f')),
            _ => (b',', Some(b'g')),
        };
        let (mark, value) = match parallel(value) {
            Some(rest) => (b'=', rest),
            None if is_current && (opens_manufacture || last_text(out).ends_with(" =")) => (NO_MARK, value),
            None => (mark, value),
        };
        let opening = if opens_manufacture && !has_brackets { "(" } else { "" };
        match code {
            Some(code) => out.put(mark, code, opening),
            None => out.join(mark, b'e', opening),
        }
        out.append(value);
        if last == Some(at) && !has_brackets {
            out.append(")");
        }
    }
}
