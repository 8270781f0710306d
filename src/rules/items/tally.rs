//! What a run has seen of copies, for its summary.

use std::collections::BTreeMap;

use crate::holdings::settings::key_of;
use crate::record::{CodeSet, Tag};

/// Where other systems keep their copies.
pub const OTHER_SYSTEMS_TAGS: [u16; 5] = [852, 949, 995, 996, 999];

/// Past this many different values, the rest of a column's are counted together, under no value.
const MOST_DEFAULTED: usize = 100;
const LONGEST_DEFAULTED: usize = 60;

#[derive(Clone, Debug, Default)]
pub struct CopyTally {
    /// Every subfield that some copy has.
    pub codes: CodeSet,
    /// By tag, the fields that were left as not MAK's.
    pub foreign: BTreeMap<Tag, u64>,
    /// For each of [`OTHER_SYSTEMS_TAGS`], the fields that were not read as copies.
    pub unread: [u64; OTHER_SYSTEMS_TAGS.len()],
    pub holdings_records: u64,
    /// By column and the [`key_of`] a value, the copies that got the settings' `default` because `values` lacks theirs.
    pub defaulted: BTreeMap<(&'static str, String), Defaulted>,
}

#[derive(Clone, Debug, Default)]
pub struct Defaulted {
    /// As the first copy has it. Empty for the values past [`MOST_DEFAULTED`].
    pub value: String,
    pub copies: u64,
}

impl CopyTally {
    pub(super) fn count_defaulted(&mut self, column: &'static str, value: &str) {
        let value = &value[..value.floor_char_boundary(LONGEST_DEFAULTED)];
        let first = Defaulted { value: value.into(), copies: 0 };
        self.defaulted.entry((column, key_of(value))).or_insert(first).copies += 1;
    }

    pub fn absorb(&mut self, batch: Self) {
        self.codes = self.codes.with(batch.codes);
        for (tag, count) in batch.foreign {
            *self.foreign.entry(tag).or_default() += count;
        }
        for (total, count) in self.unread.iter_mut().zip(batch.unread) {
            *total += count;
        }
        self.holdings_records += batch.holdings_records;
        for (mut key, mut new) in batch.defaulted {
            if self.defaulted.len() >= MOST_DEFAULTED && !self.defaulted.contains_key(&key) {
                key.1.clear();
                new.value.clear();
            }
            let first = Defaulted { value: new.value, copies: 0 };
            self.defaulted.entry(key).or_insert(first).copies += new.copies;
        }
    }
}
