//! Whether the call numbers are running numbers that Koha would sort as 10, 100, 2.

use std::collections::BTreeMap;

use crate::holdings::pattern::FirstNumber;

const MOST_PREFIXES: usize = 300;
const LONGEST_PREFIX: usize = 80;
const MOST_DIGITS: usize = 9;

#[derive(Clone, Debug, Default)]
pub struct Shelves {
    call_numbers: u64,
    running_numbers: u64,
    /// By what stands before the number, and by the number's digits, the first such call number.
    examples: BTreeMap<String, BTreeMap<usize, String>>,
}

impl Shelves {
    pub fn add(&mut self, call_number: &str) {
        self.call_numbers += 1;
        if let Some((prefix, digits)) = running_number(call_number) {
            self.running_numbers += 1;
            self.add_example(prefix, digits, call_number);
        }
    }

    fn add_example(&mut self, prefix: &str, digits: usize, call_number: &str) {
        if self.examples.len() < MOST_PREFIXES || self.examples.contains_key(prefix) {
            let by_digits = self.examples.entry(prefix.into()).or_default();
            by_digits.entry(digits).or_insert_with(|| call_number.into());
        }
    }

    pub fn absorb(&mut self, batch: Self) {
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

pub struct Disorder<'a> {
    pub shorter: &'a str,
    pub longer: &'a str,
    /// In any running number.
    pub most_digits: usize,
}

/// What stands before the number, and its digits. `K 12/1` and `II 9.114` have one. The class marks `821.162.1`,
/// `82-3` and `94(438)` have none.
fn running_number(call_number: &str) -> Option<(&str, usize)> {
    let number = FirstNumber::of(call_number)?;
    let is_class_mark = number.after.starts_with(['.', '-', '(', ':']);
    if is_class_mark || number.digits.len() > MOST_DIGITS || number.before.len() > LONGEST_PREFIX {
        return None;
    }
    Some((number.before, number.digits.len()))
}
