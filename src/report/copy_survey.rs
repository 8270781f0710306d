//! What a base's copies hold, subfield by subfield.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::{FxHashMap, FxHashSet};

use super::html::shortened;
use crate::holdings::barcode;
use crate::holdings::column::has_at_most;
use crate::record::{Code, Field, Tag};
use crate::rules::Gathered;
use crate::rules::items::copies::{add_indicators, filled_subfields, is_indicator};

/// More than this are garbage.
const MOST_SUBFIELDS: usize = 200;
/// Only this many different values of a subfield are counted one by one. A common one comes early.
const MOST_COUNTED: usize = 5_000;
/// A subfield with no more different values than this is shown with all, so that each can get its code.
const SHORT_LIST: usize = 30;
const COMMONEST: usize = 5;
const EXAMPLES: usize = 3;
const LONGEST_SHOWN: usize = 40;
/// The few values of a rare subfield differ by chance. One is common if it reaches either of these.
const COMMON_COUNT: u64 = 10;
const COMMON_PERCENT: u64 = 5;

#[derive(Clone, Default)]
pub struct CopySurvey {
    pub copies: FieldSurvey,
    /// Of the fields that were read as copies.
    pub(super) tags: BTreeSet<Tag>,
    /// The fields in which other systems keep copies, and which were not read so.
    pub(super) others: BTreeMap<Tag, FieldSurvey>,
}

#[derive(Clone, Default)]
pub struct FieldSurvey {
    pub count: u64,
    /// With the indicators, as `ind1` and `ind2`.
    pub(super) subfields: BTreeMap<Code, Usage>,
}

/// How the fields use one subfield.
#[derive(Clone, Default)]
pub struct Usage {
    pub(super) count: u64,
    pub(super) too_long: u64,
    /// Compared as barcodes are.
    pub(super) different: FxHashSet<u64>,
    /// The first different values.
    pub examples: Vec<String>,
    counts: FxHashMap<String, u64>,
}

impl CopySurvey {
    pub fn absorb(&mut self, batch: &mut Gathered) {
        for copy in batch.copies.fields() {
            self.tags.insert(copy.tag());
            self.copies.add(copy);
        }
        batch.copies.clear();
        for field in batch.possible_copies.fields() {
            self.others.entry(field.tag()).or_default().add(field);
        }
        batch.possible_copies.clear();
    }
}

impl FieldSurvey {
    fn add(&mut self, field: Field) {
        self.count += 1;
        let mut subfields = filled_subfields(field);
        add_indicators(field, &mut subfields);
        for subfield in subfields {
            if self.subfields.len() < MOST_SUBFIELDS || self.subfields.contains_key(&subfield.code) {
                self.subfields.entry(subfield.code).or_default().add(subfield.value);
            }
        }
    }

    pub fn has_subfield(&self, code: Code) -> bool {
        self.subfields.contains_key(&code) && !is_indicator(code)
    }

    /// The subfields of whose values at least this percentage could be barcodes, the most useful first.
    pub fn barcode_candidates(&self, percent: u64) -> Vec<(Code, &Usage)> {
        let mut candidates = Vec::new();
        for (&code, usage) in &self.subfields {
            let is_common = usage.count >= COMMON_COUNT || usage.count * 100 >= self.count * COMMON_PERCENT;
            let is_usable = usage.usable() * 100 >= usage.count * percent;
            if is_common && is_usable && !is_indicator(code) {
                candidates.push((code, usage));
            }
        }
        candidates.sort_by_key(|(_, usage)| Reverse(usage.usable()));
        candidates
    }
}

impl Usage {
    fn add(&mut self, value: &str) {
        self.count += 1;
        let as_barcode = barcode::clean(value);
        let is_new = self.different.insert(barcode::key(&as_barcode));
        if is_new && !has_at_most(barcode::LONGEST, &as_barcode) {
            self.too_long += 1;
        }
        let shown = shortened(value, LONGEST_SHOWN);
        if is_new && self.examples.len() < EXAMPLES {
            self.examples.push(shown.to_string());
        }
        if let Some(count) = self.counts.get_mut(&*shown) {
            *count += 1;
        } else if self.counts.len() < MOST_COUNTED {
            self.counts.insert(shown.into_owned(), 1);
        }
    }

    /// How many copies would get a barcode from this subfield.
    pub fn usable(&self) -> u64 {
        self.different.len() as u64 - self.too_long
    }

    /// With their counts.
    pub(super) fn commonest(&self) -> Vec<(&str, u64)> {
        let mut values: Vec<_> = self.counts.iter().map(|(value, &count)| (value.as_str(), count)).collect();
        values.sort_by_key(|&(value, count)| (Reverse(count), value));
        if values.len() > SHORT_LIST {
            values.truncate(COMMONEST);
        }
        values
    }
}
