//! Moving subfields under rules that KONWER outranks, and whose punctuation belongs to the `current` profile.

use super::nonsorting::has_text;
use crate::marc21::marks::unwrapped;
use crate::marc21::numbers;
use crate::record::{Indicators, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{Input, Item};
use crate::rules::engine::table::{Codes, Row};

/// In place of a mark: the value goes in round brackets.
pub const BRACKETED: u8 = b'(';

pub trait Items<'a>: Iterator<Item = Item<'a>> + Clone {
    fn coded(&self, code: u8) -> impl Iterator<Item = Item<'a>> + Clone {
        self.clone().filter(move |item| item.code == code)
    }

    fn first(&self, code: u8) -> Option<Item<'a>> {
        self.coded(code).next()
    }
}

impl<'a, T: Iterator<Item = Item<'a>> + Clone> Items<'a> for T {}

/// The subfields that hold more than blanks and non-sorting marks.
pub fn filled(field: Input<'_>) -> impl Items<'_> {
    field.items().filter(|item| has_text(item.peek()))
}

/// The subfields that KONWER leaves to a rule outside the Czech table.
pub fn free<'a, 'c>(context: &Context<'c>, field: Input<'a>) -> impl Items<'a> + use<'a, 'c> {
    let konwer = context.settings.konwer;
    filled(field).filter(move |item| !konwer.maps(field.tag(), item.code))
}

pub fn open(context: &mut Context, number: u16, indicators: Indicators, field: Input) {
    context.out.open(Tag::new(number), indicators, field.origin());
}

/// A mark that no source names, but that a record of today has.
pub fn customary(context: &Context, mark: u8) -> u8 {
    if context.is_current() { mark } else { NO_MARK }
}

/// A new subfield, or more of a non-repeatable one, after a customary mark.
pub fn put(context: &mut Context, mark: u8, code: u8, value: &str) {
    let mark = customary(context, mark);
    let out = &mut *context.out;
    match mark {
        BRACKETED => put_bracketed(out, code, value),
        b'.' if code == b'p' && out.last_code() == b'n' => out.put(b',', code, value),
        b',' if value.starts_with('(') || last_text(out).ends_with('-') => out.put(NO_MARK, code, value),
        _ => out.put(mark, code, value),
    }
}

pub fn put_bracketed(out: &mut Record, code: u8, value: &str) {
    out.put(NO_MARK, code, "(");
    out.append(unwrapped(value, '(', ')').unwrap_or(value));
    out.append(")");
}

pub fn last_text(out: &Record) -> &str {
    out.last().map_or("", |last| out.value(last))
}

/// Moves the listed text to the open field, in the source's order.
pub fn text<'a>(context: &mut Context, items: impl Items<'a>, codes: &Codes) {
    for item in items {
        if let Some(pair) = codes.find(item.code.byte()).filter(|pair| !pair.to.is_ascii_digit()) {
            put(context, pair.mark, pair.to, item.take());
        }
    }
}

/// Moves the listed subfields. Numbered ones come last, and only if there is text for them to describe.
pub fn all<'a>(context: &mut Context, items: impl Items<'a>, codes: &Codes) {
    text(context, items.clone(), codes);
    for pair in codes.pairs().iter().filter(|pair| pair.to.is_ascii_digit()) {
        numbered(context, items.coded(pair.from), pair.to);
    }
}

pub fn numbered<'a>(context: &mut Context, items: impl Iterator<Item = Item<'a>>, code: u8) {
    if context.out.last().is_some() {
        items.for_each(|item| context.out.put(NO_MARK, code, item.take()));
    }
}

pub fn row(context: &mut Context, field: Input, row: &Row) {
    row.open(field, context.out);
    all(context, free(context, field), &row.codes);
}

/// A row of the Czech table outranks KONWER, and has its marks in both profiles.
pub fn published_row(context: &mut Context, field: Input, row: &Row) {
    row.open(field, context.out);
    for item in filled(field) {
        if let Some(pair) = row.codes.find(item.code.byte()) {
            pair.carry(item, context.out);
        }
    }
}

pub fn copy(context: &mut Context, field: Input) {
    context.out.open(field.tag(), field.indicators(), field.origin());
    free(context, field).for_each(|item| context.out.add_span(item.take_span()));
}

/// Parallel data without the equals sign that UNIMARC has typed before it.
pub fn parallel(value: &str) -> Option<&str> {
    value.strip_prefix('=').map(str::trim_ascii_start).filter(|rest| !rest.is_empty())
}

/// MARC 21 displays the word ISSN by itself.
pub fn issn(value: &str) -> &str {
    Some(numbers::without_label(value)).filter(|number| !number.is_empty()).unwrap_or(value)
}
