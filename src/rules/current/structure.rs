//! What every field must keep to: names, indicators, and what may be repeated.

use rustc_hash::FxHashSet;

use crate::findings::{Findings, Place, reason};
use crate::marc21::fields::{self, DEFINITIONS, Definition};
use crate::record::{Code, CodeSet, Field, Record, Span, Tag};
use crate::rules::engine::RuleOptions;
use crate::rules::engine::leftovers::set_aside;

/// Logs the values under a tag or code that ISO 2709 cannot hold, and takes them out. `codes` are the record's.
pub fn drop_unfit_names(record: &mut Record, codes: CodeSet, options: &RuleOptions, findings: &mut Findings) {
    if !codes.meets(CodeSet::UNUSUAL) && !record.may_have(Tag::NO_NUMBER) {
        return;
    }
    for index in 0..record.len() {
        let is_too_long = record.field(index).tag().three().is_none();
        let is_unfit = |code: Code| is_too_long || code.byte() == 0 && code != Code::NONE;
        set_aside(record, index, is_unfit, &reason::UNFIT_NAME, options, findings);
    }
    record.tidy();
}

/// Makes indicators and repeats valid, and puts the fields in the order of their tags. `guesses` takes a
/// finding for each indicator that is replaced.
pub fn fit_fields(record: &mut Record, mut guesses: Option<&mut Findings>) {
    let (definitions, mut has_repeats) = (&**DEFINITIONS, false);
    for index in 0..record.len() {
        let field = record.field(index);
        let (definition, [first, second]) = (definitions.of(field.tag()), field.indicators());
        let has_valid_indicators =
            definition.indicators[0].contains(first) && definition.indicators[1].contains(second);
        has_repeats |= !definition.repeatable && record.may_repeat(field.number());
        if let Some(findings) = guesses.as_mut().filter(|_| !has_valid_indicators) {
            findings.add(
                &reason::GUESSED_INDICATOR,
                Place::field(field.tag()),
                field.origin(),
                &field.dotted_indicators(),
            );
        }
        if !has_valid_indicators || field.repeated().meets(definition.single) {
            fit_field(record, index);
        }
    }
    record.tidy();
    if has_repeats {
        merge_single_fields(record);
    }
}

fn fit_field(record: &mut Record, index: usize) {
    let field = record.field(index);
    let definition = DEFINITIONS.of(field.tag());
    let repeats = field.repeated().meets(definition.single);
    record.set_indicators(index, valid_indicators(field, definition));
    if repeats {
        join_repeats(record, index, definition);
    }
}

fn valid_indicators(field: Field, definition: &Definition) -> [u8; 2] {
    let mut indicators = field.indicators();
    if let Some(place) = fields::nonfiling_indicator(field.number())
        && !indicators[place].is_ascii_digit()
        && indicators[1 - place].is_ascii_digit()
        && !definition.indicators[1 - place].contains(indicators[1 - place])
    {
        indicators.swap(0, 1);
    }
    std::array::from_fn(|place| {
        let allowed = definition.indicators[place];
        let neutral = match (field.number(), place) {
            (28, 1) | (110 | 111 | 610 | 611 | 710 | 711 | 810 | 811, 0) => b'2',
            (100 | 600 | 700 | 800 | 240 | 243 | 246 | 247 | 362, 0) => b'1',
            (505, 0) => b'8',
            (600..=655, 1) | (50 | 60, 1) => b'4',
            _ => b'0',
        };
        let mut choices = [indicators[place], b' ', neutral].into_iter().chain(b'0'..=b'9');
        choices.find(|&choice| allowed.contains(choice)).unwrap_or(b' ')
    })
}

/// Joins each repeat of a non-repeatable subfield to its first occurrence.
fn join_repeats(record: &mut Record, index: usize, definition: &Definition) {
    let (spans, mut seen) = (record.restart(index), CodeSet::EMPTY);
    for (at, &span) in spans.iter().enumerate() {
        let code = span.code.byte();
        if !definition.single.contains(code) {
            record.add_span(span);
        } else if !seen.contains(code) {
            seen = seen.with(CodeSet::one(span.code));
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
    let (mut start, mut changed) = (0, false);
    while start < record.len() {
        let tag = record.field(start).tag();
        let end =
            (start + 1..record.len()).find(|&index| record.field(index).tag() != tag).unwrap_or(record.len());
        if end > start + 1 && !DEFINITIONS.of(tag).repeatable {
            changed = true;
            match tag.number() {
                240 | 243 | 245 => (start + 1..end).for_each(|index| demote(record, index)),
                _ => {
                    let later: Vec<Span> = (start + 1..end).flat_map(|index| record.restart(index)).collect();
                    record.reopen(start);
                    later.into_iter().for_each(|span| record.add_span(span));
                    fit_field(record, start);
                }
            }
        }
        start = end;
    }
    if changed {
        record.tidy();
    }
}

fn demote(record: &mut Record, index: usize) {
    let field = record.field(index);
    let (number, indicators) = match field.number() {
        245 => (246, *b"3 "),
        _ => (730, [field.indicators()[1], b' ']),
    };
    record.set_tag(index, Tag::new(number));
    record.set_indicators(index, indicators);
    // 246 has no statement of responsibility.
    record.rearrange(index, |spans| {
        let statements = spans.iter_mut().filter(|span| number == 246 && span.code == b'c');
        statements.for_each(|span| *span = span.with_code(b'g'));
    });
    fit_field(record, index);
}

/// Writes equal 6XX, 7XX and 8XX fields once. Holdings and 886 stay: two equal ones stand for two things.
pub fn drop_equal_entries(record: &mut Record) {
    /// Up to this many fields, comparing each with its neighbours is cheaper than hashing.
    const FEW: usize = 64;
    let is_entry = |field: &Field| matches!(field.number(), 600..=851 | 856);
    let may_have_twins = || {
        let mut later = record.fields().rev().take_while(|field| field.tag() >= Tag::new(600));
        while let Some(field) = later.next() {
            let mut neighbours = later.clone().take_while(|neighbour| neighbour.tag() == field.tag());
            if is_entry(&field) && neighbours.any(|neighbour| neighbour == field) {
                return true;
            }
        }
        false
    };
    if record.len() <= FEW && !may_have_twins() {
        return;
    }
    let mut seen = FxHashSet::default();
    let kept: Vec<bool> = record.fields().map(|field| !is_entry(&field) || seen.insert(field)).collect();
    let mut kept = kept.into_iter();
    record.retain(|_| kept.next().unwrap_or(true));
}
