//! The order of notes and of subjects, which a cataloguer chose: the first subject is the main one.

use crate::record::{Field, Record};

/// Puts the 5XX fields, and the 6XX, back in the order of the source. The record must be in the order of its tags.
/// `spare` is room to work in.
pub fn restore(record: &mut Record, spare: &mut Record) {
    if is_in_order(record) {
        return;
    }
    let mut fields: Vec<Field> = record.fields().collect();
    for block in fields.chunk_by_mut(share_a_block) {
        block.sort_by_key(|field| field.origin().index);
    }
    spare.clear_to_share(record);
    spare.leader = record.leader;
    for field in fields {
        spare.open(field.tag(), field.indicators(), field.origin());
        spare.add_spans(field.spans().iter().copied());
    }
    std::mem::swap(record, spare);
}

fn is_in_order(record: &Record) -> bool {
    let mut neighbours = record.fields().zip(record.fields().skip(1));
    neighbours.all(|(one, next)| !share_a_block(&one, &next) || one.origin().index <= next.origin().index)
}

fn share_a_block(one: &Field, other: &Field) -> bool {
    matches!((one.number(), other.number()), (500..=599, 500..=599) | (600..=699, 600..=699))
}
