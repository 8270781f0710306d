//! Rule 5.18: one 230 for each number in 020 and 920.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use crate::marc21::marks::{balance, bare, split_mark, split_qualifier, unwrapped};
use crate::marc21::numbers;
use crate::record::{BLANK, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::source::{SourceField, SourceSubfield};

pub(super) fn convert(context: &mut Context) {
    let source = context.source;
    // The 920s, which have the hyphens, by their digits.
    let mut hyphenated: FxHashMap<String, VecDeque<SourceField>> = FxHashMap::default();
    for field in source.all(920) {
        key(field).into_iter().for_each(|key| hyphenated.entry(key).or_default().push_back(field));
    }
    let mut publisher_numbers = Some(source.all(28));
    for field in source
        .all(20)
        .chain(source.all(920))
        .filter(|field| !field.filled_subfields().any(SourceSubfield::is_taken))
    {
        let may_have_twin = field.number() == 20 && !hyphenated.is_empty();
        let twin = may_have_twin.then(|| hyphenated.get_mut(&key(field)?)?.pop_front()).flatten();
        let out = &mut *context.out;
        out.open(Tag::new(230), BLANK, field.origin());
        twin.into_iter().chain([field]).for_each(|field| add_parts(field, out));
        if out.open_field().has(b'x') {
            for number in publisher_numbers.take().into_iter().flatten() {
                number.take_sorted(b"a", |_, number| out.add(b'm', number));
            }
        }
    }
}

fn digits(value: &str) -> impl Iterator<Item = char> {
    let number = &value[numbers::locate(value)];
    number.chars().filter(char::is_ascii_alphanumeric).map(|digit| digit.to_ascii_uppercase())
}

/// What follows the number.
fn rest(value: &str) -> &str {
    &value[numbers::locate(value).end..]
}

fn key(field: SourceField) -> Option<String> {
    let value = field.subfield(b'a').or(field.subfield(b'z'))?.peek();
    Some(digits(value).collect::<String>()).filter(|digits| !digits.is_empty()).or_else(|| Some(value.into()))
}

/// `83-01-00000-1 (t. 1) : zł 20` as its number with the qualifiers, and its price.
fn split_price(value: &str) -> (&str, Option<&str>) {
    let is_number = |text: &str| !numbers::locate(text).is_empty() && balance(text, '(', ')') == (0, 0);
    match split_mark(value).0.split_once(" : ").filter(|(number, _)| is_number(number)) {
        Some((number, price)) => (number, Some(price)),
        None => (bare(value), None),
    }
}

/// Adds what the open 230 does not hold yet.
fn add_parts(field: SourceField, out: &mut Record) {
    /// A real field has a few subfields, so a twin is looked for among the first only.
    const SEARCHED: usize = 16;
    let add = |code: u8, value: &str, out: &mut Record| {
        // The `current` pass cancels a bad number in 020 only, so 920 outranks that. A valid one always stays.
        let stands_for = |held: u8| held == b'x' && b"xy".contains(&code) || held == b'y' && code == b'y';
        let is_held = out.open_field().subfields().take(SEARCHED).any(|held| {
            let same_number = || digits(held.value).eq(digits(value)) && rest(held.value) == rest(value);
            held.code == code && held.value == value || stands_for(held.code.byte()) && same_number()
        });
        if !is_held {
            out.add(code, value);
        }
    };
    for subfield in field.filled_subfields() {
        match subfield.code.byte() {
            code @ (b'a' | b'z') => {
                let ((mut number, price), mut qualifiers) = (split_price(subfield.take()), Vec::new());
                // Rule 5.18 puts qualifiers after a valid number only.
                while let Some((rest, qualifier)) = split_qualifier(number).filter(|_| code == b'a') {
                    qualifiers.push(qualifier);
                    number = rest;
                }
                add(if code == b'a' { b'x' } else { b'y' }, number, out);
                qualifiers.iter().rev().for_each(|qualifier| add(b'o', qualifier, out));
                price.into_iter().for_each(|price| add(b'c', price, out));
            }
            b'q' => {
                let qualifier = bare(subfield.take());
                let unpaired = if qualifier.contains('(') != qualifier.contains(')') {
                    qualifier.trim_matches(['(', ')'])
                } else {
                    qualifier
                };
                add(b'o', unwrapped(qualifier, '(', ')').unwrap_or(unpaired), out);
            }
            b'c' => add(b'c', split_mark(subfield.take()).0, out),
            _ => {}
        }
    }
}
