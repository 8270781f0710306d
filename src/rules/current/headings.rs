//! Main and added entries.

use crate::record::{Record, Tag};

/// Turns every 1XX after the first into a 7XX. Returns whether the record has one.
pub fn keep_one_main_entry(record: &mut Record) -> bool {
    let mut has_one = false;
    for index in 0..record.len() {
        let number = record.field(index).number();
        if (200..Tag::NO_NUMBER).contains(&number) {
            break;
        }
        if !matches!(number, 100 | 110 | 111 | 130) {
            continue;
        }
        if has_one {
            record.set_tag(index, Tag::new(number + 600));
            record.set_indicators(index, [record.field(index).indicators()[0], b' ']);
        }
        has_one = true;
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
        while span.code == b'e'
            && let Some(star) = record.value(rest).find('*')
        {
            record.add_span(rest.part(0..star));
            rest = rest.part(star + 1..rest.len());
        }
        record.add_span(rest);
    }
}

/// A meeting's units, and its name after that of a body, belong in `e`.
pub fn meeting(record: &mut Record, index: usize) {
    for span in record.restart(index) {
        let is_second_name = span.code == b'a' && record.open_field().has(b'a');
        let is_unit = span.code == b'b' || is_second_name;
        record.add_span(if is_unit { span.with_code(b'e') } else { span });
    }
}
