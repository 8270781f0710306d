//! What was noticed in a record, and the log that lists it.

mod kind;
pub mod log;
mod place;
pub mod reason;
pub mod totals;

use std::ops::Range;

use crate::record::{Code, Field, Origin, Tag, sort_nearly_sorted};
pub use kind::Kind;
pub use place::Place;
use reason::{Reason, Reasons};
use totals::Totals;

#[derive(Clone, Copy)]
pub struct Finding<'a> {
    pub reason: &'static Reason,
    pub place: Place,
    pub origin: Origin,
    pub value: &'a str,
}

#[derive(Clone)]
struct Held {
    reason: &'static Reason,
    place: Place,
    origin: Origin,
    value: Range<usize>,
}

impl Held {
    fn finding<'a>(&self, values: &'a str) -> Finding<'a> {
        Finding {
            reason: self.reason,
            place: self.place,
            origin: self.origin,
            value: &values[self.value.clone()],
        }
    }
}

/// The findings of one record.
#[derive(Default)]
pub struct Findings {
    held: Vec<Held>,
    values: String,
    counted: Vec<Place>,
}

impl Findings {
    pub fn clear(&mut self) {
        self.held.clear();
        self.values.clear();
        self.counted.clear();
    }

    pub fn add(&mut self, reason: &'static Reason, place: Place, origin: Origin, value: &str) {
        let start = self.values.len();
        self.values.push_str(value);
        self.held.push(Held { reason, place, origin, value: start..self.values.len() });
    }

    /// Adds to the value of the finding that was added last.
    pub fn extend_last(&mut self, pieces: &[&str]) {
        let Some(last) = self.held.last_mut() else { return };
        self.values.extend(pieces.iter().copied());
        last.value.end = self.values.len();
    }

    pub fn on_subfield(&mut self, reason: &'static Reason, field: Field, code: impl Into<Code>, value: &str) {
        self.add(reason, Place::new(field.tag(), code), field.origin(), value);
    }

    pub fn on_field(&mut self, reason: &'static Reason, field: Field) {
        self.add(reason, Place::field(field.tag()), field.origin(), &field.to_text());
    }

    pub fn on_record(&mut self, reason: &'static Reason, value: &str) {
        self.add(reason, Place::RECORD, Origin::RECORD, value);
    }

    /// Counts a value in the totals, with no line of its own.
    pub fn count(&mut self, tag: Tag, code: impl Into<Code>) {
        self.counted.push(Place::new(tag, code));
    }

    pub fn len(&self) -> usize {
        self.held.len()
    }

    /// Of the findings from number `start` on, keeps those that `keep` accepts.
    pub fn retain_from(&mut self, start: usize, keep: impl Fn(Finding) -> bool) {
        for held in self.held.split_off(start) {
            if keep(held.finding(&self.values)) {
                self.held.push(held);
            }
        }
    }

    /// Puts the findings in the order of the input. The index of a whole record wraps round to 0, and so comes first.
    pub fn sort(&mut self) {
        sort_nearly_sorted(&mut self.held, |held| {
            u64::from(held.origin.line) << u32::BITS | u64::from(held.origin.index.wrapping_add(1))
        });
    }

    pub fn iter(&self) -> impl Iterator<Item = Finding<'_>> {
        self.iter_from(0)
    }

    pub fn iter_from(&self, start: usize) -> impl Iterator<Item = Finding<'_>> {
        self.held[start..].iter().map(|held| held.finding(&self.values))
    }

    /// Adds this record's findings to the totals, and returns their reasons.
    pub fn tally(&self, totals: &mut Totals) -> Reasons {
        totals.add_counted(&self.counted);
        let mut reasons = Reasons::default();
        for held in &self.held {
            totals.add_finding(held.reason, held.place);
            reasons.insert(held.reason);
        }
        reasons
    }
}
