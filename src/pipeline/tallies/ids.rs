//! Noticing a 001 that an earlier record has, without keeping the ids.
//!
//! A table holds the numbers of records, at places chosen by their ids, and a larger file adds tables: the first is
//! small, and each later one takes 8 MiB for 1.5 million records. Each record has a 32-bit fingerprint of its id, to
//! tell it from others that chose the same place.

use std::hash::{DefaultHasher, Hasher};

/// Both are powers of two.
const FIRST_SLOTS: usize = 1 << 19;
const LATER_SLOTS: usize = 1 << 21;
/// Every later id is sought in the first table too, and the emptier that is, the fewer fingerprints it can meet.
const MOST_IN_FIRST: usize = FIRST_SLOTS / 4;
const MOST_IN_LATER: usize = LATER_SLOTS / 4 * 3;

pub fn hash(id: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    hasher.write(id.as_bytes());
    hasher.finish()
}

struct Table {
    /// Counted from 0.
    records: Vec<u32>,
    /// A bit for each slot. It stays in the cache, so a new id seldom waits for memory.
    filled: Vec<u64>,
    /// How many more records it takes.
    room: usize,
}

impl Table {
    fn new(slots: usize, room: usize) -> Self {
        Self { records: vec![0; slots], filled: vec![0; slots / 64], room }
    }

    fn slot_for(&self, number: usize) -> usize {
        number & (self.records.len() - 1)
    }

    fn is_filled(&self, slot: usize) -> bool {
        self.filled[slot / 64] & (1 << (slot % 64)) != 0
    }

    fn fill(&mut self, slot: usize, record: u32) {
        self.records[slot] = record;
        self.filled[slot / 64] |= 1 << (slot % 64);
        self.room -= 1;
    }
}

#[derive(Default)]
pub struct SeenIds {
    /// By record.
    fingerprints: Vec<u32>,
    tables: Vec<Table>,
}

impl SeenIds {
    /// Takes the hash of the file's next record's id, if it has one. Returns the number of the first with that id.
    pub fn add(&mut self, hash: Option<u64>) -> Option<u64> {
        let record = self.fingerprints.len() as u32;
        let fingerprint = (hash.unwrap_or_default() >> 32) as u32;
        self.fingerprints.push(fingerprint);
        let hash = hash?;
        match self.tables.last() {
            None => self.tables.push(Table::new(FIRST_SLOTS, MOST_IN_FIRST)),
            Some(last) if last.room == 0 => self.tables.push(Table::new(LATER_SLOTS, MOST_IN_LATER)),
            Some(_) => {}
        }
        let mut slot = 0;
        for table in &self.tables {
            slot = table.slot_for(hash as usize);
            while table.is_filled(slot) {
                let earlier = table.records[slot];
                if self.fingerprints[earlier as usize] == fingerprint {
                    return Some(u64::from(earlier) + 1);
                }
                slot = table.slot_for(slot + 1);
            }
        }
        self.tables.last_mut()?.fill(slot, record);
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_id_is_still_known_after_its_table_is_full() {
        let mut seen = SeenIds::default();
        assert_eq!(seen.add(None), None);
        assert_eq!(seen.add(Some(hash("first"))), None);
        seen.tables[0].room = 0;
        assert_eq!(seen.add(Some(hash("second"))), None);
        assert_eq!(seen.tables.len(), 2);
        assert_eq!(seen.add(Some(hash("first"))), Some(2));
        assert_eq!(seen.add(Some(hash("second"))), Some(3));
    }
}
