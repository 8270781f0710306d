//! The codes that a run's items use, which Koha must know before the import.

use std::collections::{BTreeMap, BTreeSet};

use super::shelves::Shelves;
use crate::record::{Field, Record};

/// The subfields of an item whose codes are set up in Koha, but for its libraries.
const CODED: &[u8] = b"yc80147";
/// Those of them in which 0 is the absence of a code.
const STATUSES: &[u8] = b"0147";
/// Fields that are no business of readers, and that Koha's MARC view shows them.
const TO_HIDE: [u16; 3] = [886, 910, 949];
/// More than this are no list for a person. The rest are counted together, under no code.
const MOST_CODES: usize = 300;
const LONGEST_CODE: usize = 80;

#[derive(Clone, Debug, Default)]
pub struct Stock {
    pub(super) items: u64,
    /// By the subfield of the item, and its code. A library stands under `a`.
    pub(super) codes: BTreeMap<u8, BTreeMap<String, Share>>,
    pub(super) fields_to_hide: BTreeSet<u16>,
    pub(super) shelves: Shelves,
}

/// The items that have one code.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Share {
    pub items: u64,
    /// In hundredths.
    pub sum_of_prices: u64,
}

impl Stock {
    pub fn add(&mut self, record: &Record) {
        for tag in TO_HIDE {
            if record.first(tag).is_some() {
                self.fields_to_hide.insert(tag);
            }
        }
        for item in record.all(952) {
            self.add_item(item);
        }
    }

    fn add_item(&mut self, item: Field) {
        self.items += 1;
        let price = item.get(b'g').and_then(hundredths).unwrap_or(0);
        let share = Share { items: 1, sum_of_prices: price };
        if let Some(owner) = item.get(b'a') {
            self.count(b'a', owner, share);
        }
        // The library that holds an item must exist too.
        if let Some(holder) = item.get(b'b') {
            self.count(b'a', holder, Share::default());
        }
        for &subfield in CODED {
            let Some(code) = item.get(subfield) else { continue };
            if code != "0" || !STATUSES.contains(&subfield) {
                self.count(subfield, code, share);
            }
        }
        if let Some(call_number) = item.get(b'o') {
            self.shelves.add(call_number);
        }
    }

    fn count(&mut self, subfield: u8, code: &str, share: Share) {
        let codes = self.codes.entry(subfield).or_default();
        let code = &code[..code.floor_char_boundary(LONGEST_CODE)];
        let code = if codes.len() < MOST_CODES || codes.contains_key(code) { code } else { "" };
        let total = codes.entry(code.into()).or_default();
        total.items += share.items;
        total.sum_of_prices += share.sum_of_prices;
    }

    pub fn absorb(&mut self, batch: Self) {
        self.items += batch.items;
        for (subfield, codes) in batch.codes {
            for (code, share) in codes {
                self.count(subfield, &code, share);
            }
        }
        self.fields_to_hide.extend(batch.fields_to_hide);
        self.shelves.absorb(batch.shelves);
    }
}

fn hundredths(price: &str) -> Option<u64> {
    let amount: f64 = price.parse().ok()?;
    if !(0.0..1e6).contains(&amount) {
        return None;
    }
    Some((amount * 100.0).round() as u64)
}
