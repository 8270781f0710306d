//! What a base's copies hold, subfield by subfield.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::html::shortened;
use crate::holdings::column::LONGEST_BARCODE;
use crate::record::{Code, Field, Tag};
use crate::rules::items::barcode;

/// More than this are garbage.
const MOST_SUBFIELDS: usize = 200;
/// Only this many different values of a subfield are counted one by one. A common one comes early.
const MOST_COUNTED: usize = 5_000;
const LONGEST_SHOWN: usize = 40;

#[derive(Default)]
pub struct Survey {
    pub(super) copies: u64,
    pub(super) has_923: bool,
    pub(super) subfields: BTreeMap<Code, Usage>,
}

/// How the copies use one subfield.
#[derive(Default)]
pub(super) struct Usage {
    pub count: u64,
    pub too_long: u64,
    /// Compared as barcodes are.
    pub different: FxHashSet<u64>,
    counts: FxHashMap<String, u64>,
}

impl Survey {
    pub fn add(&mut self, copy: Field) {
        self.copies += 1;
        self.has_923 |= copy.number() == 923;
        for subfield in copy.subfields() {
            let (code, value) = (subfield.code.or_a(), subfield.value.trim());
            if !value.is_empty()
                && (self.subfields.len() < MOST_SUBFIELDS || self.subfields.contains_key(&code))
            {
                self.subfields.entry(code).or_default().add(value);
            }
        }
    }
}

impl Usage {
    fn add(&mut self, value: &str) {
        self.count += 1;
        self.too_long += u64::from(value.chars().count() > LONGEST_BARCODE);
        self.different.insert(barcode::key(value, Tag::NONE));
        let shown = shortened(value, LONGEST_SHOWN);
        if let Some(count) = self.counts.get_mut(&*shown) {
            *count += 1;
        } else if self.counts.len() < MOST_COUNTED {
            self.counts.insert(shown.into_owned(), 1);
        }
    }

    /// With their counts. A short list is given whole, so that each value can get its code.
    pub fn commonest(&self) -> Vec<(&str, u64)> {
        let mut values: Vec<_> = self.counts.iter().map(|(value, &count)| (value.as_str(), count)).collect();
        values.sort_by_key(|&(value, count)| (std::cmp::Reverse(count), value));
        values.truncate(if values.len() <= 30 { 30 } else { 5 });
        values
    }
}
