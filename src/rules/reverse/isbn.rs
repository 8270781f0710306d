//! Rule 5.18: one 230 for each number in 020 and 920.
//!
//! The National Library gives a number twice: in 020, and with its hyphens in 920. Such twins make one field.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::carry::is_untouched;
use super::plain::is_of_other_system;
use crate::marc21::marks::{balance, bare, split_mark, split_qualifier, unwrapped};
use crate::marc21::numbers;
use crate::record::{BLANK, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::source::{Source, SourceField};

// The subfields of 230.
const VALID: u8 = b'x';
const CANCELLED: u8 = b'y';
const QUALIFIER: u8 = b'o';
const PRICE: u8 = b'c';

/// Subfields for a 230, each a code and a value.
type Subfields<'a> = SmallVec<[(u8, &'a str); 6]>;

pub(super) fn convert(context: &mut Context) {
    let source = context.source;
    let mut hyphenated = hyphenated_by_digits(source);
    let mut has_publisher_numbers = false;
    for field in source.all(20).chain(source.all(920)) {
        if !is_untouched(field) || field.number() == 920 && is_of_other_system(field) {
            continue;
        }
        let mut subfields = Subfields::new();
        if field.number() == 20
            && !hyphenated.is_empty()
            && let Some(key) = key(field)
            && let Some(twin) = hyphenated.get_mut(&key).and_then(VecDeque::pop_front)
        {
            take_subfields(twin, &mut subfields);
        }
        take_subfields(field, &mut subfields);
        context.out.open(Tag::new(230), BLANK, field.origin());
        add_once_each(&subfields, context.out);
        if !has_publisher_numbers && context.out.open_field().has(VALID) {
            has_publisher_numbers = true;
            for number in source.all(28).flat_map(|field| field.all(b'a')) {
                context.out.add(b'm', number.take());
            }
        }
    }
}

fn hyphenated_by_digits(source: Source<'_>) -> FxHashMap<String, VecDeque<SourceField<'_>>> {
    let mut by_digits: FxHashMap<String, VecDeque<SourceField>> = FxHashMap::default();
    for field in source.all(920).filter(|&field| !is_of_other_system(field)) {
        if let Some(key) = key(field) {
            by_digits.entry(key).or_default().push_back(field);
        }
    }
    by_digits
}

/// The digits of the field's number, or its text if it has none.
fn key(field: SourceField) -> Option<String> {
    let value = field.subfield(b'a').or(field.subfield(b'z'))?.peek();
    let digits = numbers::bare_number(value);
    Some(if digits.is_empty() { value.to_owned() } else { digits })
}

fn take_subfields<'a>(field: SourceField<'a>, subfields: &mut Subfields<'a>) {
    for subfield in field.filled_subfields() {
        match subfield.code.byte() {
            b'a' => push_number(VALID, subfield.take(), subfields),
            b'z' => push_number(CANCELLED, subfield.take(), subfields),
            b'q' => subfields.push((QUALIFIER, without_brackets(bare(subfield.take())))),
            b'c' => subfields.push((PRICE, split_mark(subfield.take()).0)),
            _ => {}
        }
    }
}

/// `83-01-00000-1 (t. 1) : zł 20` is a number, its qualifiers and its price.
fn push_number<'a>(code: u8, value: &'a str, subfields: &mut Subfields<'a>) {
    let (mut number, price) = match split_mark(value).0.split_once(" : ") {
        Some((number, price)) if is_whole_number(number) => (number, Some(price)),
        _ => (bare(value), None),
    };
    let start = subfields.len();
    // Rule 5.18 puts qualifiers after a valid number only. They come off from the end.
    while code == VALID
        && let Some((rest, qualifier)) = split_qualifier(number)
    {
        subfields.push((QUALIFIER, qualifier));
        number = rest;
    }
    subfields.push((code, number));
    subfields[start..].reverse();
    if let Some(price) = price {
        subfields.push((PRICE, price));
    }
}

fn is_whole_number(text: &str) -> bool {
    !numbers::locate(text).is_empty() && balance(text, '(', ')') == (0, 0)
}

/// Several q may share one pair.
fn without_brackets(qualifier: &str) -> &str {
    match unwrapped(qualifier, '(', ')') {
        Some(inside) => inside,
        None if qualifier.contains('(') != qualifier.contains(')') => qualifier.trim_matches(['(', ')']),
        None => qualifier,
    }
}

/// The `current` pass cancels a bad number in 020 only, so 920 outranks that. A valid one always stays.
fn add_once_each(subfields: &[(u8, &str)], out: &mut Record) {
    if let [(code, value)] = *subfields {
        return out.add(code, value);
    }
    let mut held: FxHashSet<(u8, String)> = FxHashSet::default();
    for &(code, value) in subfields {
        let is_number = matches!(code, VALID | CANCELLED);
        let text = if is_number {
            numbers::bare_number(value) + &value[numbers::locate(value).end..]
        } else {
            value.to_owned()
        };
        let is_held_as_valid = code == CANCELLED && held.contains(&(VALID, text.clone()));
        if !is_held_as_valid && held.insert((code, text)) {
            out.add(code, value);
        }
        // 920 has the qualifier within a cancelled number, and its twin in 020 has the two apart.
        if code == CANCELLED
            && let Some((number, qualifier)) = split_qualifier(value)
        {
            held.insert((CANCELLED, numbers::bare_number(number)));
            held.insert((QUALIFIER, qualifier.to_owned()));
        }
    }
}
