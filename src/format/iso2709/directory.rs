//! Finding a record's fields. Terminators delimit them, and the directory names and orders them.

use std::ops::Range;

use super::layout::{ENTRY_LENGTH, Entry, FIELD_END, LEADER_LENGTH, LENGTH, OFFSET, number};
use crate::charset::show_bytes;
use crate::findings::{Findings, Place, reason};
use crate::format::vetted::note;
use crate::marc21::leader::{LONGEST_FIELD, LONGEST_RECORD, write_digits};
use crate::record::Origin;
use crate::scan::positions;

/// The three parts of a record.
pub struct Parts<'a> {
    pub leader: &'a [u8],
    pub entries: &'a [Entry],
    pub data: &'a [u8],
}

impl<'a> Parts<'a> {
    /// `record` has no terminator.
    pub fn of(record: &'a [u8]) -> Option<Self> {
        const SHORTEST_LEADER: usize = LEADER_LENGTH - 5;
        let end = SHORTEST_LEADER + memchr::memchr(FIELD_END, record.get(SHORTEST_LEADER..)?)?;
        // A directory is whole entries, so a leader of a wrong length shows in what is left over.
        let start = SHORTEST_LEADER + (end - SHORTEST_LEADER) % ENTRY_LENGTH;
        let parts = Self {
            leader: &record[..start],
            entries: record[start..end].as_chunks().0,
            data: &record[end + 1..],
        };
        let is_sound = start == LEADER_LENGTH || parts.entries.iter().all(|entry| parts.ends_a_field(entry));
        is_sound.then_some(parts)
    }

    fn ends_a_field(&self, entry: &Entry) -> bool {
        stated(entry).is_some_and(|field| self.data.get(field.end - 1) == Some(&FIELD_END))
    }

    /// Puts into `fields` the bytes of each entry, by the terminators. Returns false if their counts differ.
    pub fn split(&self, fields: &mut Vec<Range<usize>>, findings: &mut Findings) -> bool {
        fields.clear();
        let mut start = 0;
        for end in positions(self.data, [FIELD_END]) {
            if fields.len() == self.entries.len() {
                return false;
            }
            fields.push(start..end);
            start = end + 1;
        }
        if holds_text(&self.data[start..]) {
            // Only the last terminator may be missing.
            let last_length = self.entries.last().and_then(|entry| number(&entry[LENGTH]));
            if last_length.is_none_or(|length| length > self.data.len() - start + 1) {
                return false;
            }
            fields.push(start..self.data.len());
        }
        if fields.len() != self.entries.len() {
            return false;
        }
        if !self.all_fit(fields) {
            self.reorder(fields);
            if !self.all_fit(fields) {
                self.log_lengths(findings);
            }
        }
        true
    }

    fn all_fit(&self, fields: &[Range<usize>]) -> bool {
        self.entries.iter().zip(fields).all(|(entry, field)| fits(entry, field))
    }

    fn log_lengths(&self, findings: &mut Findings) {
        findings.on_record(&reason::BAD_LENGTHS, &show_bytes(self.entries.as_flattened()));
    }

    /// Follows the offsets, unless the lengths speak against them: one wrong offset would mix up the tags.
    fn reorder(&self, fields: &mut Vec<Range<usize>>) {
        let has_offsets = self.entries.iter().all(|entry| number(&entry[OFFSET]).is_some());
        // Offsets past five digits are wrong whatever wrote them.
        if !has_offsets || self.data.len() > LONGEST_RECORD {
            return;
        }
        let mut by_offset = Vec::from_iter(0..fields.len());
        by_offset.sort_by_key(|&index| &self.entries[index][OFFSET]);
        let mut reordered = fields.clone();
        for (index, field) in by_offset.into_iter().zip(&*fields) {
            reordered[index] = field.clone();
        }
        if self.count_right_lengths(&reordered) >= self.count_right_lengths(fields) {
            *fields = reordered;
        }
    }

    fn count_right_lengths(&self, fields: &[Range<usize>]) -> usize {
        let pairs = self.entries.iter().zip(fields);
        pairs.filter(|(entry, field)| number(&entry[LENGTH]) == Some(field.len() + 1)).count()
    }

    /// The bytes of each entry by the directory alone: for a terminator too many or too few, or for data that no
    /// entry names, which is logged. `None` if the directory cannot be trusted either.
    #[cold]
    pub fn follow_directory(&self, findings: &mut Findings) -> Option<Vec<Range<usize>>> {
        let mut fields: Vec<Range<usize>> = self.entries.iter().map(stated).collect::<Option<_>>()?;
        let mut sorted = fields.clone();
        sorted.sort_by_key(|field| field.start);
        let has_overlap = sorted.windows(2).any(|pair| pair[0].end > pair[1].start);
        if has_overlap || sorted.last()?.end > self.data.len() {
            return None;
        }
        let unnamed = self.text_between(&sorted);
        let loose =
            sorted.iter().filter(|field| !self.is_edge(field.start) || !self.is_edge(field.end)).count();
        match loose {
            0 => {}
            // One lost terminator leaves a loose edge on the field before it, and on the one after.
            1 | 2 if unnamed.is_empty() => self.log_lengths(findings),
            _ => return None,
        }
        for text in unnamed {
            note(findings, &reason::UNFIT_FIELD, Place::RECORD, Origin::RECORD, &show_bytes(text));
        }
        for field in &mut fields {
            if self.is_edge(field.end) {
                field.end -= 1;
            }
        }
        Some(fields)
    }

    /// Whether a field can start at this offset.
    fn is_edge(&self, at: usize) -> bool {
        at == 0 || self.data[at - 1] == FIELD_END
    }

    /// The data that none of these fields covers. They are in the order of their offsets.
    fn text_between(&self, fields: &[Range<usize>]) -> Vec<&'a [u8]> {
        let mut gaps = Vec::new();
        let mut covered = 0;
        for field in fields {
            gaps.push(&self.data[covered..field.start]);
            covered = field.end;
        }
        gaps.push(&self.data[covered..]);
        gaps.retain(|gap| holds_text(gap));
        gaps
    }
}

fn holds_text(bytes: &[u8]) -> bool {
    bytes.iter().any(|&byte| byte > b' ')
}

/// Where the entry says that its field lies, with its terminator.
fn stated(entry: &Entry) -> Option<Range<usize>> {
    let length = number(&entry[LENGTH]).filter(|&length| length > 0)?;
    let start = number(&entry[OFFSET])?;
    Some(start..start + length)
}

/// Whether the entry gives the place of this field, which is without its terminator. Writing the digits is faster
/// than reading them.
#[inline(always)]
pub fn fits(entry: &Entry, field: &Range<usize>) -> bool {
    let mut length = [0; 4];
    write_digits(&mut length, field.len() + 1);
    let mut offset = [0; 5];
    write_digits(&mut offset, field.start);
    entry[LENGTH] == length
        && entry[OFFSET] == offset
        && field.len() < LONGEST_FIELD
        && field.start <= LONGEST_RECORD
}
