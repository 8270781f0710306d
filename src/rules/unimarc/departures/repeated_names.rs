//! One name typed in several fields, often one for each role, gives one heading with all its roles.
//!
//! Headings are first grouped by their subfield a, which rules out nearly all. Only those that share it are compared
//! in full.

use std::collections::{BTreeMap, BTreeSet};

use smallvec::SmallVec;

use crate::record::{Code, Field, Record, Span};
use crate::rules::engine::isbd::Isbd;
use crate::rules::unimarc::work::{ends_in_open_date, last_text};

pub fn merge(out: &mut Record) {
    for mut same in groups(out) {
        // The main entry stays, though it may come later.
        same.sort_by_key(|&index| (out.field(index).number(), index));
        merge_into_first(out, &same);
    }
}

/// The code of a role in words, which a meeting has in j.
fn role_code(field: Field) -> u8 {
    if field.number() % 100 == 11 { b'j' } else { b'e' }
}

/// Roles and authority numbers, which the one heading gathers from all its fields.
fn is_merged(code: Code, role_code: u8) -> bool {
    code == role_code || code == b'4' || code == b'0'
}

/// The comma before a role is no part of the name.
fn without_comma(value: &str) -> &str {
    value.strip_suffix(',').unwrap_or(value)
}

/// The indexes of the fields that have one heading, wherever there are several.
fn groups(out: &Record) -> Vec<Vec<usize>> {
    let mut headings = SmallVec::<[(&str, usize); 8]>::new();
    for (index, field) in out.fields().enumerate() {
        if matches!(field.number(), 100..=111 | 700..=711)
            && let Some(name) = field.get(b'a')
        {
            headings.push((without_comma(name), index));
        }
    }
    headings.sort_unstable();
    let mut groups = Vec::new();
    for alike in headings.chunk_by(|one, next| one.0 == next.0) {
        if alike.len() < 2 {
            continue;
        }
        let mut by_name: BTreeMap<Name, Vec<usize>> = BTreeMap::new();
        for &(_, index) in alike {
            by_name.entry(Name::of(out.field(index))).or_default().push(index);
        }
        for namesakes in by_name.into_values() {
            groups.extend(by_authority_number(out, namesakes));
        }
    }
    groups.retain(|group| group.len() > 1);
    groups
}

/// A heading without its roles and authority numbers.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Name<'a> {
    /// The last two digits of the tag.
    kind: u16,
    subfields: Vec<(Code, &'a str)>,
}

impl<'a> Name<'a> {
    fn of(field: Field<'a>) -> Self {
        let mut subfields = Vec::new();
        for subfield in field.subfields() {
            if !is_merged(subfield.code, role_code(field)) {
                subfields.push((subfield.code, without_comma(subfield.value)));
            }
        }
        Self { kind: field.number() % 100, subfields }
    }
}

/// Namesakes with different authority numbers are different people.
fn by_authority_number(out: &Record, namesakes: Vec<usize>) -> Vec<Vec<usize>> {
    let mut by_number: BTreeMap<Option<&str>, Vec<usize>> = BTreeMap::new();
    for &index in &namesakes {
        let number = out.field(index).values(b'0').find(|number| !number.starts_with("(isni)"));
        by_number.entry(number).or_default().push(index);
    }
    if by_number.keys().flatten().count() > 1 { by_number.into_values().collect() } else { vec![namesakes] }
}

fn merge_into_first(out: &mut Record, same: &[usize]) {
    let role_code = role_code(out.field(same[0]));
    let words = distinct(out, same, role_code);
    let codes = distinct(out, same, b'4');
    let numbers = distinct(out, same, b'0');
    for &index in &same[1..] {
        out.remove(index);
    }
    let mut institutions = Vec::new();
    for span in out.restart(same[0]) {
        if span.code == b'5' {
            institutions.push(span);
        } else if !is_merged(span.code, role_code) {
            out.add_span(span);
        }
    }
    for role in words {
        if !ends_in_open_date(last_text(out)) {
            out.mark(b',');
        }
        out.add_span(role);
    }
    out.add_spans(codes.into_iter().chain(numbers).chain(institutions));
}

/// The subfields with this code in these fields, each value once.
fn distinct(out: &Record, indexes: &[usize], code: u8) -> Vec<Span> {
    let mut seen = BTreeSet::new();
    let mut spans = Vec::new();
    for &index in indexes {
        for &span in out.field(index).spans() {
            let value = without_comma(out.value(span));
            if span.code == code && seen.insert(value) {
                spans.push(span.part(0..value.len()));
            }
        }
    }
    spans
}
