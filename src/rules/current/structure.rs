//! What every field must keep to: its indicators, and what may be repeated.

use rustc_hash::FxHashSet;

use crate::findings::{Findings, Place, reason};
use crate::marc21::fields::{self, DEFINITIONS, Definition, IndicatorSet};
use crate::record::{CodeSet, Field, Indicators, Record, Span, Tag};

/// Makes indicators and repeats valid, and puts the fields in the order of their tags. `guesses` takes a
/// finding for each indicator that is replaced.
pub fn fit_fields(record: &mut Record, mut guesses: Option<&mut Findings>) {
    let definitions = &**DEFINITIONS;
    let mut may_have_repeats = false;
    for index in 0..record.len() {
        let field = record.field(index);
        let definition = definitions.of(field.tag());
        may_have_repeats |= !definition.repeatable && record.may_repeat(field.number());
        if !definition.allows(field.indicators()) {
            if let Some(findings) = &mut guesses {
                let place = Place::field(field.tag());
                findings.add(&reason::GUESSED_INDICATOR, place, field.origin(), &field.dotted_indicators());
            }
            fit_field(record, index);
        } else if field.repeated().meets(definition.single) {
            fit_field(record, index);
        }
    }
    record.tidy();
    if may_have_repeats {
        merge_single_fields(record);
    }
}

fn fit_field(record: &mut Record, index: usize) {
    let definition = DEFINITIONS.of(record.field(index).tag());
    record.set_indicators(index, valid_indicators(record.field(index), definition));
    if record.field(index).repeated().meets(definition.single) {
        join_repeats(record, index, definition);
    }
}

fn valid_indicators(field: Field, definition: &Definition) -> Indicators {
    let mut indicators = field.indicators();
    if let Some(place) = fields::nonfiling_indicator(field.number()) {
        let other = 1 - place;
        let is_count_misplaced = !indicators[place].is_ascii_digit()
            && indicators[other].is_ascii_digit()
            && !definition.indicators[other].contains(indicators[other]);
        if is_count_misplaced {
            indicators.swap(place, other);
        }
    }
    [
        first_allowed(definition.indicators[0], indicators[0], neutral_first_indicator(field.number())),
        first_allowed(definition.indicators[1], indicators[1], neutral_second_indicator(field.number())),
    ]
}

/// Of the typed value, a blank, the neutral value and the digits, in this order.
fn first_allowed(allowed: IndicatorSet, typed: u8, neutral: u8) -> u8 {
    let mut choices = [typed, b' ', neutral].into_iter().chain(b'0'..=b'9');
    choices.find(|&choice| allowed.contains(choice)).unwrap_or(b' ')
}

fn neutral_first_indicator(number: u16) -> u8 {
    match number {
        110 | 111 | 610 | 611 | 710 | 711 | 810 | 811 => b'2',
        100 | 600 | 700 | 800 | 240 | 243 | 246 | 247 | 362 => b'1',
        505 => b'8',
        _ => b'0',
    }
}

fn neutral_second_indicator(number: u16) -> u8 {
    match number {
        28 => b'2',
        50 | 60 | 600..=655 => b'4',
        _ => b'0',
    }
}

/// Joins each repeat of a non-repeatable subfield to its first occurrence.
fn join_repeats(record: &mut Record, index: usize, definition: &Definition) {
    let spans = record.restart(index);
    let mut joined = CodeSet::EMPTY;
    for (at, &span) in spans.iter().enumerate() {
        if !definition.single.contains(span.code.byte()) {
            record.add_span(span);
        } else if !joined.contains(span.code) {
            joined = joined.with(CodeSet::one(span.code));
            record.add_span(span);
            for &repeat in spans[at + 1..].iter().filter(|repeat| repeat.code == span.code) {
                record.append(" ");
                record.append_span(repeat);
            }
        }
    }
}

/// A second field where only one may stand moves to a repeatable tag, or is merged into the first.
fn merge_single_fields(record: &mut Record) {
    let mut first = 0;
    while first < record.len() {
        let tag = record.field(first).tag();
        let mut end = first + 1;
        while end < record.len() && record.field(end).tag() == tag {
            end += 1;
        }
        let later = first + 1..end;
        if matches!(tag.number(), 240 | 243 | 245) {
            for index in later {
                demote(record, index);
            }
        } else if !later.is_empty() && !DEFINITIONS.of(tag).repeatable {
            let spans: Vec<Span> = later.flat_map(|index| record.restart(index)).collect();
            record.reopen(first);
            record.add_spans(spans);
            fit_field(record, first);
        }
        first = end;
    }
    record.tidy();
}

/// A second title becomes a variant, and a second uniform title an added entry.
fn demote(record: &mut Record, index: usize) {
    let field = record.field(index);
    if field.number() == 245 {
        record.set_tag(index, Tag::new(246));
        record.set_indicators(index, *b"3 ");
        // 246 has no statement of responsibility.
        record.recode(index, |code, _| (code == b'c').then_some(b'g'));
    } else {
        record.set_indicators(index, [field.indicators()[1], b' ']);
        record.set_tag(index, Tag::new(730));
    }
    fit_field(record, index);
}

/// Holdings and 886 are no entries: two equal ones stand for two things.
fn is_entry(field: Field) -> bool {
    matches!(field.number(), 600..=851 | 856)
}

/// Writes equal 6XX, 7XX and 8XX fields once. The record must be in the order of its tags.
pub fn drop_equal_entries(record: &mut Record) {
    /// Up to this many fields, comparing each with its neighbours is cheaper than hashing.
    const FEW: usize = 64;
    if record.len() <= FEW && !has_equal_entries(record) {
        return;
    }
    let mut seen = FxHashSet::default();
    let mut repeats = Vec::new();
    for (index, field) in record.fields().enumerate() {
        if is_entry(field) && !seen.insert(field) {
            repeats.push(index);
        }
    }
    for index in repeats {
        record.remove(index);
    }
    record.tidy();
}

fn has_equal_entries(record: &Record) -> bool {
    let mut fields = record.fields().rev().take_while(|field| field.tag() >= Tag::new(600));
    while let Some(field) = fields.next() {
        let mut neighbours = fields.clone().take_while(|neighbour| neighbour.tag() == field.tag());
        if is_entry(field) && neighbours.any(|neighbour| neighbour == field) {
            return true;
        }
    }
    false
}
