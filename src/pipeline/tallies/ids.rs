//! Noticing a 001 that an earlier record has, without keeping the ids.
//!
//! A table of 8 MiB holds a 32-bit fingerprint for each of 1.5 million ids, and a larger file adds tables.

use std::hash::{DefaultHasher, Hasher};

const SLOTS: usize = 1 << 21;
const MOST_FILLED: usize = SLOTS / 4 * 3;

pub fn hash(id: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    hasher.write(id.as_bytes());
    hasher.finish()
}

struct Table {
    fingerprints: Vec<u32>,
    /// A bit for each slot. It stays in the cache, so a new id seldom waits for memory.
    filled: Vec<u64>,
}

#[derive(Default)]
pub struct SeenIds {
    tables: Vec<Table>,
    in_last_table: usize,
}

impl SeenIds {
    /// Returns whether the id with this hash was seen before.
    pub fn insert(&mut self, hash: u64) -> bool {
        if self.tables.is_empty() || self.in_last_table == MOST_FILLED {
            self.tables.push(Table { fingerprints: vec![0; SLOTS], filled: vec![0; SLOTS / 64] });
            self.in_last_table = 0;
        }
        let fingerprint = (hash >> 32) as u32;
        let mut slot = 0;
        for table in &self.tables {
            slot = hash as usize % SLOTS;
            while table.filled[slot / 64] >> (slot % 64) & 1 == 1 {
                if table.fingerprints[slot] == fingerprint {
                    return true;
                }
                slot = (slot + 1) % SLOTS;
            }
        }
        if let Some(table) = self.tables.last_mut() {
            table.fingerprints[slot] = fingerprint;
            table.filled[slot / 64] |= 1 << (slot % 64);
            self.in_last_table += 1;
        }
        false
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_id_is_still_known_after_its_table_is_full() {
        let mut seen = SeenIds::default();
        assert!(!seen.insert(hash("first")));
        seen.in_last_table = MOST_FILLED;
        assert!(!seen.insert(hash("second")));
        assert_eq!(seen.tables.len(), 2);
        assert!(seen.insert(hash("first")) && seen.insert(hash("second")));
    }
}
