//! Finding a record's fields. Terminators delimit them, and the directory names and orders them.

use std::ops::Range;

use super::{ENTRY_LENGTH, FIELD_END, LEADER_LENGTH, number};
use crate::charset::show_bytes;
use crate::findings::{Findings, Place, reason};
use crate::format::vetted::note;
use crate::marc21::leader::{LONGEST_FIELD, LONGEST_RECORD, write_digits};
use crate::record::Origin;
use crate::scan::positions;

pub type Entry = [u8; ENTRY_LENGTH];

/// The three parts of a record.
pub struct Parts<'a> {
    pub leader: &'a [u8],
    pub entries: &'a [Entry],
    pub data: &'a [u8],
}

impl<'a> Parts<'a> {
    /// `record` has no terminator.
    pub fn of(record: &'a [u8]) -> Option<Self> {
        const MOST_SHIFT: usize = 5;
        let earliest = LEADER_LENGTH - MOST_SHIFT;
        let end = earliest + memchr::memchr(FIELD_END, record.get(earliest..)?)?;
        // A directory is whole entries, so a leader of a wrong length shows in what is left over.
        let start = earliest + (end - earliest) % ENTRY_LENGTH;
        let parts = Self {
            leader: &record[..start],
            entries: record[start..end].as_chunks().0,
            data: &record[end + 1..],
        };
        let is_sound = |entry: &Entry| {
            stated(entry).is_some_and(|field| parts.data.get(field.end - 1) == Some(&FIELD_END))
        };
        (start == LEADER_LENGTH || parts.entries.iter().all(is_sound)).then_some(parts)
    }

    /// Puts into `fields` the bytes of each entry, by the terminators. Returns false if their counts differ.
    pub fn split(&self, fields: &mut Vec<Range<usize>>, findings: &mut Findings) -> bool {
        let Self { entries, data, .. } = *self;
        fields.clear();
        let mut start = 0;
        for end in positions(data, [FIELD_END]).take(entries.len() + 1) {
            fields.push(start..end);
            start = end + 1;
        }
        if !data[start..].iter().all(|&byte| byte <= b' ') {
            let last_length = entries.last().and_then(|entry| number(&entry[3..7]));
            // Only the last terminator may be missing.
            if last_length.is_none_or(|length| length > data.len() - start + 1) {
                return false;
            }
            fields.push(start..data.len());
        }
        if fields.len() != entries.len() {
            return false;
        }
        let all_fit =
            |fields: &[Range<usize>]| entries.iter().zip(fields).all(|(entry, field)| fits(entry, field));
        if !all_fit(fields) {
            self.reorder(fields);
            if !all_fit(fields) {
                findings.on_record(&reason::BAD_LENGTHS, &show_bytes(entries.as_flattened()));
            }
        }
        true
    }

    /// Follows the offsets, unless the lengths speak against them: one wrong offset would mix up the tags.
    fn reorder(&self, fields: &mut Vec<Range<usize>>) {
        // Offsets past five digits are wrong whatever wrote them.
        if self.data.len() > LONGEST_RECORD || self.entries.iter().any(|entry| number(&entry[7..]).is_none())
        {
            return;
        }
        let (mut by_offset, mut reordered) = (Vec::from_iter(0..fields.len()), fields.clone());
        by_offset.sort_by_key(|&index| &self.entries[index][7..]);
        by_offset.into_iter().zip(&*fields).for_each(|(index, field)| reordered[index] = field.clone());
        let right_lengths = |fields: &[Range<usize>]| {
            let pairs = self.entries.iter().zip(fields);
            pairs.filter(|(entry, field)| number(&entry[3..7]) == Some(field.len() + 1)).count()
        };
        if right_lengths(&reordered) >= right_lengths(fields) {
            *fields = reordered;
        }
    }

    /// Like [`Parts::split`], by the directory alone: for a terminator too many or too few, or for data that no
    /// entry names, which is logged. Returns false if the directory cannot be trusted either.
    #[cold]
    pub fn follow_directory(&self, fields: &mut Vec<Range<usize>>, findings: &mut Findings) -> bool {
        let data = self.data;
        let within = |entry: &Entry| stated(entry).filter(|field| field.end <= data.len());
        let Some(listed) = self.entries.iter().map(within).collect::<Option<Vec<_>>>() else { return false };
        let mut sorted = listed.clone();
        sorted.sort_by_key(|field| field.start);
        let is_edge = |at: usize| at == 0 || data[at - 1] == FIELD_END;
        let loose_edges = sorted.iter().filter(|field| !is_edge(field.start) || !is_edge(field.end)).count();
        // One lost terminator leaves a loose edge on the field before it, and on the one after.
        if sorted.is_empty() || loose_edges > 2 || sorted.windows(2).any(|pair| pair[0].end > pair[1].start) {
            return false;
        }
        let ends = [0].into_iter().chain(sorted.iter().map(|field| field.end));
        let gaps = ends.zip(sorted.iter().map(|field| field.start).chain([data.len()]));
        let unnamed: Vec<&[u8]> = gaps
            .map(|(start, end)| &data[start..end])
            .filter(|gap| gap.iter().any(|&byte| byte > b' '))
            .collect();
        if loose_edges > 0 {
            if !unnamed.is_empty() {
                return false;
            }
            findings.on_record(&reason::BAD_LENGTHS, &show_bytes(self.entries.as_flattened()));
        }
        for gap in unnamed {
            note(findings, &reason::UNFIT_FIELD, Place::RECORD, Origin::RECORD, &show_bytes(gap));
        }
        *fields = listed
            .into_iter()
            .map(|field| field.start..field.end - usize::from(is_edge(field.end)))
            .collect();
        true
    }
}

/// Where the entry says that its field lies, with its terminator.
fn stated(entry: &Entry) -> Option<Range<usize>> {
    let (length, start) = (number(&entry[3..7]).filter(|&length| length > 0)?, number(&entry[7..])?);
    Some(start..start + length)
}

#[inline(always)]
pub fn fits(entry: &Entry, field: &Range<usize>) -> bool {
    let (mut length, mut start) = ([0; 4], [0; 5]);
    write_digits(&mut length, field.len() + 1);
    write_digits(&mut start, field.start);
    entry[3..7] == length
        && entry[7..] == start
        && field.len() < LONGEST_FIELD
        && field.start <= LONGEST_RECORD
}
