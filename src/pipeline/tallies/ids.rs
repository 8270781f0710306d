//! Noticing a 001 that an earlier record has, without keeping the ids.
//!
//! A table of 8 MiB holds the numbers of 1.5 million records, at places chosen by their ids, and a larger file adds
//! tables. Each record has a 32-bit fingerprint of its id, to tell it from others that chose the same place.

use std::hash::{DefaultHasher, Hasher};

const SLOTS: usize = 1 << 21;
const MOST_FILLED: usize = SLOTS / 4 * 3;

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
}

impl Table {
    fn is_filled(&self, slot: usize) -> bool {
        self.filled[slot / 64] & (1 << (slot % 64)) != 0
    }

    fn fill(&mut self, slot: usize, record: u32) {
        self.records[slot] = record;
        self.filled[slot / 64] |= 1 << (slot % 64);
    }
}

#[derive(Default)]
pub struct SeenIds {
    /// By record.
    fingerprints: Vec<u32>,
    tables: Vec<Table>,
    in_last_table: usize,
}

impl SeenIds {
    /// Takes the hash of the file's next record's id, if it has one. Returns the number of the first with that id.
    pub fn add(&mut self, hash: Option<u64>) -> Option<u64> {
        let record = self.fingerprints.len() as u32;
        let fingerprint = (hash.unwrap_or_default() >> 32) as u32;
        self.fingerprints.push(fingerprint);
        let first_slot = hash? as usize % SLOTS;
        if self.tables.is_empty() || self.in_last_table == MOST_FILLED {
            self.tables.push(Table { records: vec![0; SLOTS], filled: vec![0; SLOTS / 64] });
            self.in_last_table = 0;
        }
        let mut slot = first_slot;
        for table in &self.tables {
            slot = first_slot;
            while table.is_filled(slot) {
                let earlier = table.records[slot];
                if self.fingerprints[earlier as usize] == fingerprint {
                    return Some(u64::from(earlier) + 1);
                }
                slot = (slot + 1) % SLOTS;
            }
        }
        self.tables.last_mut()?.fill(slot, record);
        self.in_last_table += 1;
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
        seen.in_last_table = MOST_FILLED;
        assert_eq!(seen.add(Some(hash("second"))), None);
        assert_eq!(seen.tables.len(), 2);
        assert_eq!(seen.add(Some(hash("first"))), Some(2));
        assert_eq!(seen.add(Some(hash("second"))), Some(3));
    }
}
