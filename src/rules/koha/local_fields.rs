//! Local fields that Koha would show to readers, not index, or overwrite.

use crate::marc21::numbers;
use crate::record::{BLANK, CodeSet, Field, Record, Tag};

/// Moves the field to where Koha treats it as it was meant.
pub fn relocate(record: &mut Record, index: usize, is_from_marc_bn: bool) {
    let field = record.field(index);
    // In MARC BN a digit is a code like any other.
    let names_vocabulary = !is_from_marc_bn && field.codes().meets(CodeSet::of(b"029"));
    let new_tag = match (tag_meant(field), field.indicators()) {
        // Koha shows a 590 to readers, whatever its indicator says.
        (590, [b'0', _]) => {
            record.recode(index, |code, _| code.is_ascii_lowercase().then_some(b'x'));
            583
        }
        // The links of 691 and 692 find nothing.
        (691, BLANK) => {
            classification_path(record, index);
            690
        }
        (692, BLANK) if !names_vocabulary => {
            record.recode(index, |code, value| (!is_link(code, value)).then_some(b'a'));
            653
        }
        // Koha puts its own numbers there.
        (999, _) => 949,
        _ => return,
    };
    retag(record, index, new_tag);
}

/// An 880 stands for the field that its `6` names.
fn tag_meant(field: Field) -> u16 {
    if field.number() != 880 {
        return field.number();
    }
    field.get(b'6').and_then(|link| link.get(..3)?.parse().ok()).unwrap_or(880)
}

fn is_link(code: u8, value: &str) -> bool {
    code == b'6' && value.as_bytes().get(3) == Some(&b'-')
}

fn retag(record: &mut Record, index: usize, tag: u16) {
    let field = record.field(index);
    if field.number() != 880 {
        return record.set_tag(index, Tag::new(tag));
    }
    if let Some(at) = field.spans().iter().position(|span| span.code == b'6') {
        let slot = field.slots().start + at;
        record.rewrite_slot(slot, |_, link, out| out.push_str(&format!("{tag}{}", &link[3..])));
    }
}

/// BNUS kept the numbered levels of 666, which now read as links.
fn classification_path(record: &mut Record, index: usize) {
    let Some(first) = record.field(index).subfields().next() else { return };
    if !first.code.byte().is_ascii_digit() || is_link(first.code.byte(), first.value) {
        return;
    }
    record.rearrange(index, |levels| {
        for (depth, level) in levels.iter_mut().enumerate() {
            *level = level.with_code(if depth == 0 { b'a' } else { b'x' });
        }
    });
}

/// Koha's framework has no 920. One that only repeats the first parts of a 020, with hyphens, goes.
pub fn drop_repeated_isbns(record: &mut Record) {
    if !record.may_have(920) {
        return;
    }
    let mut held: Vec<String> = record.all(20).map(parts).collect();
    held.sort();
    let mut repeats = Vec::new();
    for (index, field) in record.fields().enumerate() {
        if field.number() == 920 {
            let own = parts(field);
            // Of the sorted texts, those that start with it come first among those that are not before it.
            let candidate = held.get(held.partition_point(|other| *other < own));
            if !own.is_empty() && candidate.is_some_and(|other| other.starts_with(&own)) {
                repeats.push(index);
            }
        }
    }
    for index in repeats {
        record.remove(index);
    }
}

/// The letters and digits of the number, of each qualifier and of the price. A space ends each part, so that `9` is
/// not the start of `978`.
fn parts(field: Field) -> String {
    const USUAL_LENGTH: usize = 64;
    let mut parts = String::with_capacity(USUAL_LENGTH);
    for subfield in field.subfields() {
        let mut text = numbers::without_label(subfield.value);
        if matches!(subfield.code.byte(), b'a' | b'z') {
            let (number, rest) = text.split_at(numbers::locate(text).end);
            push_part(number, &mut parts);
            text = rest;
        }
        for part in text.split(['(', ')', ':', ';']) {
            push_part(part, &mut parts);
        }
    }
    parts
}

fn push_part(part: &str, parts: &mut String) {
    let length_before = parts.len();
    for sign in part.chars() {
        if sign.is_alphanumeric() {
            parts.push(sign.to_ascii_uppercase());
        }
    }
    if parts.len() > length_before {
        parts.push(' ');
    }
}
