//! Noticing a barcode that an earlier item of the run has.

use std::path::Path;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::error::Error;
use crate::holdings::barcode::{self, Maker};
use crate::options::Options;
use crate::pipeline::earlier;
use crate::rules::items::{ItemPlan, barcodes};

/// A barcode of a converted record.
#[derive(Clone, Copy)]
pub struct Barcode {
    /// Among the record's results.
    pub volume: usize,
    /// Of its item, among that result's fields.
    pub index: usize,
    /// Of its item, among that result's items, from 1.
    pub number: usize,
    pub key: u64,
    pub is_made: bool,
}

/// Koha compares what it has cut to its length.
pub fn key(value: &str, plan: &ItemPlan) -> u64 {
    let value = value.trim();
    match value.char_indices().nth(barcode::LONGEST) {
        Some((end, _)) if plan.is_for_koha() => barcode::key(&value[..end]),
        _ => barcode::key(value),
    }
}

/// The 64-bit keys alone, so this grows by some 20 bytes for each barcode.
#[derive(Clone, Default)]
pub struct SeenBarcodes {
    own: FxHashSet<u64>,
    made: FxHashSet<u64>,
    /// Those of the input that come later, and so must not be made.
    avoided: FxHashSet<u64>,
    /// Those of the input that were refused, because an earlier item had been given them as made ones.
    pub made_too_early: FxHashSet<u64>,
    /// By its first choice, the next attempt for an item. Thousands of records may have one id.
    next_attempts: FxHashMap<u64, u64>,
}

impl SeenBarcodes {
    pub fn avoid(&mut self, keys: FxHashSet<u64>) {
        self.avoided = keys;
    }

    /// Notes one record's barcodes, its own before the made ones. Returns those that clash with earlier ones, in their order.
    pub fn admit(&mut self, barcodes: &[Barcode]) -> Vec<Barcode> {
        let mut clashing = Vec::new();
        for barcode in barcodes {
            if !barcode.is_made && !self.admit_own(barcode.key) {
                clashing.push(*barcode);
            }
        }
        for barcode in barcodes {
            if barcode.is_made && !self.admit_made(barcode.key) {
                clashing.push(*barcode);
            }
        }
        clashing.sort_by_key(|barcode| (barcode.volume, barcode.index));
        clashing
    }

    fn admit_own(&mut self, key: u64) -> bool {
        if self.made.contains(&key) {
            self.made_too_early.insert(key);
            return false;
        }
        self.own.insert(key)
    }

    fn admit_made(&mut self, key: u64) -> bool {
        !self.own.contains(&key) && !self.avoided.contains(&key) && self.made.insert(key)
    }

    /// The first barcode that no item has, of those that the maker has for this item.
    pub fn make_free(&mut self, maker: &Maker, number: usize) -> String {
        let first_choice = barcode::key(&maker.make(number, 0));
        let mut attempt = self.next_attempts.get(&first_choice).copied().unwrap_or(0);
        loop {
            let made = maker.make(number, attempt);
            attempt += 1;
            if self.admit_made(barcode::key(&made)) {
                self.next_attempts.insert(first_choice, attempt);
                return made;
            }
        }
    }

    /// The items of a file that is appended to are imported with the new ones.
    pub fn read_earlier(&mut self, path: &Path, plan: &ItemPlan, options: &Options) -> Result<(), Error> {
        earlier::for_each_record(path, options, |record| {
            for item in barcodes::items(record, plan.tag) {
                if let Some(value) = item.barcode() {
                    self.own.insert(key(value, plan));
                }
            }
        })?;
        Ok(())
    }
}
