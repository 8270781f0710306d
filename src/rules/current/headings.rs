//! Names and subjects.

use crate::record::{Record, Tag};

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
