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

#[derive(Default)]
pub struct SeenIds {
    tables: Vec<Vec<u32>>,
    in_last_table: usize,
}

impl SeenIds {
    /// Returns whether the id with this hash was seen before.
    pub fn insert(&mut self, hash: u64) -> bool {
        if self.tables.is_empty() || self.in_last_table == MOST_FILLED {
            self.tables.push(vec![0; SLOTS]);
            self.in_last_table = 0;
        }
        let fingerprint = ((hash >> 32) as u32).max(1);
        let mut slot = 0;
        for table in &self.tables {
            slot = hash as usize % SLOTS;
            while table[slot] != 0 {
                if table[slot] == fingerprint {
                    return true;
                }
                slot = (slot + 1) % SLOTS;
            }
        }
        if let Some(table) = self.tables.last_mut() {
            table[slot] = fingerprint;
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
