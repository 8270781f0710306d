//! Names and subjects.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::findings::{Findings, reason};
use crate::marc21::marks::bare;
use crate::record::{CodeSet, Field, Record, Spans, Tag};
use crate::scan::any_of;

/// Turns every 1XX after the first into a 7XX. Returns whether the record has one.
pub fn keep_one_main_entry(record: &mut Record) -> bool {
    let mut has_one = false;
    for index in 0..record.len() {
        match record.field(index).number() {
            number @ (100 | 110 | 111 | 130) if std::mem::replace(&mut has_one, true) => {
                record.set_tag(index, Tag::new(number + 600));
                record.set_indicators(index, [record.field(index).indicators()[0], b' ']);
            }
            200..Tag::NO_NUMBER => break,
            _ => {}
        }
    }
    has_one
}

/// Rule 5.36 joins roles with `*`.
pub fn split_roles(record: &mut Record, index: usize) {
    if !record.field(index).values(b'e').any(|roles| roles.as_bytes().contains(&b'*')) {
        return;
    }
    for span in record.restart(index) {
        let mut rest = span;
        while let Some(star) = record.value(rest).find('*').filter(|_| span.code == b'e') {
            record.add_span(rest.part(0..star));
            rest = rest.part(star + 1..rest.len());
        }
        record.add_span(rest);
    }
}

/// A meeting's units, and its name after that of a body, belong in `e`.
pub fn meeting(record: &mut Record, index: usize) {
    let mut has_name = false;
    record.rearrange(index, |spans| {
        for span in spans {
            if span.code == b'b' || span.code == b'a' && std::mem::replace(&mut has_name, true) {
                *span = span.with_code(b'e');
            }
        }
    });
}

pub fn subject(record: &mut Record, index: usize) {
    let field = record.field(index);
    if !matches!(field.number(), 600..=651 | 655) {
        return;
    }
    let is_in_order =
        !field.repeated().contains(b'a') && field.spans().first().is_some_and(|first| first.code == b'a');
    if let [first, b'9'] = field.indicators() {
        record.set_indicators(index, [first, b'4']);
    }
    if is_in_order {
        return;
    }
    record.rearrange(index, |spans| {
        let Some(term) = spans.iter().position(|span| span.code == b'a') else { return };
        spans[term + 1..]
            .iter_mut()
            .filter(|span| span.code == b'a')
            .for_each(|span| *span = span.with_code(b'x'));
        if let Some(subdivision) =
            spans[..term].iter().position(|span| matches!(span.code.byte(), b'v' | b'x' | b'y' | b'z'))
        {
            spans[subdivision..=term].rotate_right(1);
        }
    });
}

/// MARC BN types a person as subject with no comma and no dates. Another heading of the record may have both.
pub fn complete_subject_names(record: &mut Record, findings: &mut Findings) {
    let mut bare_names = SmallVec::<[usize; 4]>::new();
    let mut initials = 0;
    for (index, field) in record.fields().enumerate().take_while(|_| record.may_have(600)) {
        if is_bare(field) {
            bare_names.push(index);
            initials |= initial(field);
        }
    }
    if bare_names.is_empty() {
        return;
    }
    let fuller = fuller_names(record, initials);
    for &index in &bare_names {
        let field = record.field(index);
        match if fuller.is_empty() { None } else { fuller.get(&key(field)) } {
            Some(&Some(model)) => copy_name(record, model, index),
            _ => {
                findings.on_subfield(&reason::SUBJECT_NAME, field, b'a', field.get(b'a').unwrap_or_default())
            }
        }
    }
}

#[inline(always)]
fn is_bare(field: Field) -> bool {
    field.number() == 600
        && field.indicators()[0] == b'1'
        && !field.codes().meets(CodeSet::of(b"bcdq"))
        && field
            .windows()
            .find(|(code, _)| *code == b'a')
            .is_some_and(|(_, name)| !name.any(|lane| any_of(lane, *b",")))
}

/// One bit for the first byte of a name, to pass over most other people quickly.
fn initial(field: Field) -> u64 {
    1 << (key_bytes(field).next().unwrap_or(0) % 64)
}

/// The headings with one of these initials, by their keys. Two people of one name leave it open which is meant.
fn fuller_names(record: &Record, initials: u64) -> FxHashMap<Key, Option<usize>> {
    let mut fuller: FxHashMap<Key, Option<usize>> = FxHashMap::default();
    let people = record.fields().enumerate().filter(|(_, field)| matches!(field.number(), 100 | 600 | 700));
    for (index, field) in people.filter(|&(_, field)| !is_bare(field) && initial(field) & initials != 0) {
        let is_same = |other: usize| name_of(record.field(other)).eq(name_of(field));
        fuller
            .entry(key(field))
            .and_modify(|found| *found = found.filter(|&other| is_same(other)))
            .or_insert(Some(index));
    }
    fuller
}

fn copy_name(record: &mut Record, from: usize, to: usize) {
    let model = record.field(from);
    let mut name: Spans = model.spans()[..name_of(model).count()].into();
    if let Some(last) = name.last_mut() {
        *last = last.part(0..bare(record.value(*last)).len());
    }
    record.set_indicators(to, [model.indicators()[0], record.field(to).indicators()[1]]);
    for span in record.restart(to) {
        if span.code == b'a' { record.add_spans(name.iter().copied()) } else { record.add_span(span) }
    }
}

/// The subfields that make the name, without their closing marks.
fn name_of(field: Field<'_>) -> impl Iterator<Item = &str> {
    let parts =
        field.subfields().take(8).take_while(|subfield| matches!(subfield.code.byte(), b'a'..=b'd' | b'q'));
    parts.map(|subfield| bare(subfield.value))
}

type Key = SmallVec<[u8; 64]>;

fn key(field: Field) -> Key {
    let mut key = Key::new();
    key_bytes(field).for_each(|byte| key.push(byte));
    key
}

/// The name and numeral, without spaces and marks.
fn key_bytes(field: Field<'_>) -> impl Iterator<Item = u8> {
    let parts = field.bytes().filter(|(code, _)| matches!(code.byte(), b'a' | b'b'));
    parts.flat_map(|(_, value)| value).copied().filter(|byte| !matches!(byte, b' ' | b',' | b'.'))
}
