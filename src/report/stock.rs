//! The codes that a run's items use, which Koha must know before the import.

use std::collections::{BTreeMap, BTreeSet};

use crate::holdings::pattern::FirstNumber;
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
    /// By the subfield of the item, and its value. A library stands under `a`.
    pub(super) codes: BTreeMap<u8, BTreeMap<String, Share>>,
    pub(super) fields_to_hide: BTreeSet<u16>,
    pub(super) shelves: Shelves,
}

/// The items that have one code.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Share {
    pub items: u64,
    /// The sum of their prices, in hundredths.
    pub value: u64,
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
        let share = Share { items: 1, value: item.get(b'g').and_then(hundredths).unwrap_or(0) };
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
        total.value += share.value;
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
    (0.0..1e6).contains(&amount).then_some((amount * 100.0).round() as u64)
}

/// Whether the call numbers are running numbers that Koha would sort as 10, 100, 2.
#[derive(Clone, Debug, Default)]
pub(super) struct Shelves {
    call_numbers: u64,
    running_numbers: u64,
    /// By what stands before the number, and by the number's digits, the first such call number.
    examples: BTreeMap<String, BTreeMap<usize, String>>,
}

impl Shelves {
    fn add(&mut self, call_number: &str) {
        self.call_numbers += 1;
        if let Some((prefix, digits)) = running_number(call_number) {
            self.running_numbers += 1;
            self.add_example(prefix, digits, call_number);
        }
    }

    fn add_example(&mut self, prefix: &str, digits: usize, call_number: &str) {
        if self.examples.len() < MOST_CODES || self.examples.contains_key(prefix) {
            let by_digits = self.examples.entry(prefix.into()).or_default();
            by_digits.entry(digits).or_insert_with(|| call_number.into());
        }
    }

    fn absorb(&mut self, batch: Self) {
        self.call_numbers += batch.call_numbers;
        self.running_numbers += batch.running_numbers;
        for (prefix, by_digits) in batch.examples {
            for (digits, call_number) in by_digits {
                self.add_example(&prefix, digits, &call_number);
            }
        }
    }

    /// `None` unless most call numbers are running ones, and some of one sequence differ in length.
    pub fn disorder(&self) -> Option<Disorder<'_>> {
        if self.running_numbers * 2 <= self.call_numbers {
            return None;
        }
        let by_digits = self.examples.values().find(|by_digits| by_digits.len() > 1)?;
        Some(Disorder {
            shorter: by_digits.values().next()?,
            longer: by_digits.values().next_back()?,
            most_digits: *self.examples.values().flat_map(BTreeMap::keys).max()?,
        })
    }
}

pub(super) struct Disorder<'a> {
    pub shorter: &'a str,
    pub longer: &'a str,
    /// In any running number.
    pub most_digits: usize,
}

/// What stands before the number, and its digits. `K 12/1` and `II 9.114` have one. The class marks `821.162.1`,
/// `82-3` and `94(438)` have none.
fn running_number(call_number: &str) -> Option<(&str, usize)> {
    const MOST_DIGITS: usize = 9;
    let number = FirstNumber::of(call_number)?;
    let is_class_mark = number.after.starts_with(['.', '-', '(', ':']);
    if is_class_mark || number.digits.len() > MOST_DIGITS || number.before.len() > LONGEST_CODE {
        return None;
    }
    Some((number.before, number.digits.len()))
}
