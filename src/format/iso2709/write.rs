//! Writing ISO 2709 in UTF-8.

use super::{DELIMITER, ENTRY_LENGTH, FIELD_END, LEADER_LENGTH, RECORD_END, separators};
use crate::findings::Findings;
use crate::findings::reason::{self, Reason};
use crate::format::{Writer, exchange_code, exchange_tag};
use crate::marc21::leader::{self, LONGEST_FIELD, LONGEST_RECORD, write_digits};
use crate::record::{Code, CodeSet, Field, Record, Tag};
use crate::scan::{Window, count_hits};

/// A power of two above the longest record, so that offsets need a mask and no bounds check.
const ROOM: usize = 1 << 17;
/// Short values are copied as a block of this size.
const BLOCK: usize = 32;

type Room = [u8; ROOM + 2 * BLOCK];

pub struct Iso2709Writer {
    room: Box<Room>,
}

impl Default for Iso2709Writer {
    fn default() -> Self {
        Self { room: Box::new([0; ROOM + 2 * BLOCK]) }
    }
}

impl Writer for Iso2709Writer {
    fn write(
        &mut self,
        record: &Record,
        out: &mut Vec<u8>,
        findings: &mut Findings,
    ) -> Result<(), &'static Reason> {
        let mut length = self.lay_out(record, findings)?;
        if !record.is_plain && holds_separator(record, &self.room[..length]) {
            length = self.lay_out(&without_separators(record, findings), &mut Findings::default())?;
        }
        out.extend_from_slice(&self.room[..length]);
        Ok(())
    }
}

impl Iso2709Writer {
    /// Returns the record's length.
    fn lay_out(&mut self, record: &Record, findings: &mut Findings) -> Result<usize, &'static Reason> {
        let unfit = record.all(Tag::NO_NUMBER).filter(|field| field.tag().three().is_none());
        let base = LEADER_LENGTH + ENTRY_LENGTH * (record.len() - unfit.count()) + 1;
        let (room, mut entry, mut start) = (&mut *self.room, LEADER_LENGTH, base);
        for field in record.fields() {
            let Some(tag) = exchange_tag(field, findings) else { continue };
            let end = if field.codes().meets(CodeSet::NOT_PLAIN) {
                lay_out_odd_field(field, room, start, findings)
            } else {
                lay_out_field(field, 2, room, start, |code, _| Some(code.byte()))
            };
            if end - start > LONGEST_FIELD || end >= LONGEST_RECORD {
                return Err(&reason::TOO_LONG);
            }
            let slot = &mut room[entry % ROOM..][..ENTRY_LENGTH];
            slot[..3].copy_from_slice(&tag);
            write_digits(&mut slot[3..7], end - start);
            write_digits(&mut slot[7..], start - base);
            (entry, start) = (entry + ENTRY_LENGTH, end);
        }
        (room[base - 1], room[start]) = (FIELD_END, RECORD_END);
        room[..LEADER_LENGTH].copy_from_slice(&leader::with_lengths(record, start + 1, base));
        Ok(start + 1)
    }
}

/// A control field, or one with a code that may not fit.
#[inline(never)]
fn lay_out_odd_field(field: Field, room: &mut Room, at: usize, findings: &mut Findings) -> usize {
    // A control field has neither indicators nor a delimiter and code.
    let pair = if field.is_control() { 0 } else { 2 };
    lay_out_field(field, pair, room, at, |code, value| exchange_code(field, code, value, findings))
}

/// Returns where the field ends. Past the room it writes rubbish, which the caller refuses by that end.
#[inline(always)]
fn lay_out_field(
    field: Field,
    pair: usize,
    room: &mut Room,
    mut at: usize,
    mut written_code: impl FnMut(Code, &Window) -> Option<u8>,
) -> usize {
    room[at % ROOM..][..2].copy_from_slice(&field.indicators());
    at += pair;
    for (code, value) in field.windows() {
        let Some(code) = written_code(code, &value) else { continue };
        room[at % ROOM..][..2].copy_from_slice(&[DELIMITER, code]);
        at += pair;
        match value.short_block::<BLOCK>() {
            Some(block) => room[at % ROOM..][..BLOCK].copy_from_slice(block),
            None => room
                .get_mut(at..at + value.len())
                .into_iter()
                .for_each(|place| place.copy_from_slice(value.bytes())),
        }
        at += value.len();
    }
    room[at % ROOM] = FIELD_END;
    at + 1
}

/// Whether a value holds one. Counting those of the laid out record settles it for nearly all.
fn holds_separator(record: &Record, laid_out: &[u8]) -> bool {
    let is_whole = |field: Field| field.tag().three().is_some() && !field.codes().meets(CodeSet::UNUSUAL);
    let own =
        |field: Field| is_whole(field).then(|| 1 + if field.is_control() { 0 } else { field.spans().len() });
    record
        .fields()
        .map(own)
        .sum::<Option<usize>>()
        .is_none_or(|own| count_hits(laid_out, separators) != own + 2)
        && record.fields().flat_map(Field::windows).any(|(_, value)| value.any(separators))
}

fn without_separators(record: &Record, findings: &mut Findings) -> Record {
    let mut cleaned = record.clone();
    cleaned.rewrite_values(separators, |field, code, value, plain| {
        findings.on_subfield(&reason::REPLACED, field, code, value);
        *plain = value.replace(['\x1d', '\x1e', '\x1f'], " ");
    });
    cleaned
}
