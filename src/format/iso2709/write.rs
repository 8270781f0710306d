//! Writing ISO 2709 in UTF-8.
//!
//! A record is laid out in a [`Room`], each field after the last and its entry in the directory before them, and
//! is then copied out whole. So one that proves too long leaves nothing behind.

use super::layout::{
    DELIMITER, ENTRY_LENGTH, FIELD_END, LEADER_LENGTH, LENGTH, OFFSET, RECORD_END, SEPARATORS, TAG,
    separators,
};
use crate::findings::Findings;
use crate::findings::reason::{self, Reason};
use crate::format::Writer;
use crate::format::names::{exchange_code, exchange_tag};
use crate::format::room::Room;
use crate::marc21::leader::{self, LONGEST_FIELD, LONGEST_RECORD, write_digits};
use crate::record::{CodeSet, Field, Record, Tag};
use crate::scan::count_hits;

#[derive(Default)]
pub struct Iso2709Writer {
    room: Box<Room>,
}

impl Writer for Iso2709Writer {
    fn write(
        &mut self,
        record: &Record,
        out: &mut Vec<u8>,
        findings: &mut Findings,
    ) -> Result<(), &'static Reason> {
        let mut laid_out = lay_out(record, &mut self.room, findings)?;
        if !record.is_plain && holds_separator(record, laid_out) {
            let cleaned = without_separators(record, findings);
            laid_out = lay_out(&cleaned, &mut self.room, &mut Findings::default())?;
        }
        out.extend_from_slice(laid_out);
        Ok(())
    }
}

fn lay_out<'a>(
    record: &Record,
    room: &'a mut Room,
    findings: &mut Findings,
) -> Result<&'a [u8], &'static Reason> {
    let unfit = record.all(Tag::NO_NUMBER).filter(|field| field.tag().three().is_none()).count();
    let base = LEADER_LENGTH + ENTRY_LENGTH * (record.len() - unfit) + 1;
    let mut next_entry = LEADER_LENGTH;
    let mut start = base;
    for field in record.fields() {
        let Some(tag) = exchange_tag(field, findings) else { continue };
        let end = if field.codes().meets(CodeSet::NOT_PLAIN) {
            lay_out_odd_field(field, room, start, findings)
        } else {
            lay_out_field(field, room, start)
        };
        if end - start > LONGEST_FIELD || end >= LONGEST_RECORD {
            return Err(&reason::TOO_LONG);
        }
        let entry = room.part::<ENTRY_LENGTH>(next_entry);
        entry[TAG].copy_from_slice(&tag);
        write_digits(&mut entry[LENGTH], end - start);
        write_digits(&mut entry[OFFSET], start - base);
        next_entry += ENTRY_LENGTH;
        start = end;
    }
    room.put(next_entry, [FIELD_END]);
    let length = room.put(start, [RECORD_END]);
    room.put(0, leader::with_lengths(record, length, base));
    room.up_to(length).ok_or(&reason::TOO_LONG)
}

/// A data field whose codes are plain. Returns where it ends.
#[inline(always)]
fn lay_out_field(field: Field, room: &mut Room, mut at: usize) -> usize {
    at = room.put(at, field.indicators());
    for (code, value) in field.windows() {
        at = room.put(at, [DELIMITER, code.byte()]);
        at = room.put_value(at, &value);
    }
    room.put(at, [FIELD_END])
}

/// A control field, or one with a code that may not fit. Returns where it ends.
#[inline(never)]
fn lay_out_odd_field(field: Field, room: &mut Room, mut at: usize, findings: &mut Findings) -> usize {
    if !field.is_control() {
        at = room.put(at, field.indicators());
    }
    for (code, value) in field.windows() {
        if !field.is_control() {
            let Some(code) = exchange_code(field, code, &value, findings) else { continue };
            at = room.put(at, [DELIMITER, code]);
        }
        at = room.put_value(at, &value);
    }
    room.put(at, [FIELD_END])
}

/// Whether a value holds one. Counting those of the laid out record settles it for nearly all.
fn holds_separator(record: &Record, laid_out: &[u8]) -> bool {
    if own_separators(record) == Some(count_hits(laid_out, separators)) {
        return false;
    }
    record.fields().flat_map(Field::windows).any(|(_, value)| value.any(separators))
}

/// How many separators the record's structure takes. `None` if a part of it may have been left out.
fn own_separators(record: &Record) -> Option<usize> {
    // Those of the directory and of the record.
    let mut count = 2;
    for field in record.fields() {
        if field.tag().three().is_none() || field.codes().meets(CodeSet::UNUSUAL) {
            return None;
        }
        let delimiters = if field.is_control() { 0 } else { field.spans().len() };
        count += delimiters + 1;
    }
    Some(count)
}

fn without_separators(record: &Record, findings: &mut Findings) -> Record {
    let mut cleaned = record.clone();
    cleaned.rewrite_values(separators, |field, code, value, plain| {
        findings.on_subfield(&reason::REPLACED, field, code, value);
        *plain = value.replace(SEPARATORS, " ");
    });
    cleaned
}
