//! How often each kind of finding was met at each place.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::kind::Kind;
use super::place::Place;
use super::reason::{self, Reason};

/// Real catalogues have a few hundred places. Garbage could have millions, so past this many they share one row.
const MOST_PLACES: usize = 20_000;

#[derive(Clone, Debug)]
pub struct Totals {
    places: FxHashMap<(Kind, Place), u64>,
    reasons: [u64; reason::ALL.len()],
    /// Record after record starts with the same counted places of its control fields. They are kept here, with the
    /// number of such records, until a record differs.
    usual_start: Vec<Place>,
    usual_records: u64,
}

impl Default for Totals {
    fn default() -> Self {
        Self {
            places: FxHashMap::default(),
            reasons: [0; reason::ALL.len()],
            usual_start: Vec::new(),
            usual_records: 0,
        }
    }
}

impl Totals {
    #[inline]
    pub fn add(&mut self, kind: Kind, place: Place, count: u64) {
        *self.places.entry((kind, place)).or_default() += count;
    }

    /// Takes one record's places that are only counted.
    pub fn add_counted(&mut self, places: &[Place]) {
        if self.usual_records == 0 || !places.starts_with(&self.usual_start) {
            self.count_usual_start();
            self.usual_start.extend(places.iter().take_while(|place| place.tag.number() < 10));
        }
        self.usual_records += 1;
        for &place in &places[self.usual_start.len()..] {
            self.add(Kind::Counted, place, 1);
        }
    }

    fn count_usual_start(&mut self) {
        for place in self.usual_start.drain(..) {
            *self.places.entry((Kind::Counted, place)).or_default() += self.usual_records;
        }
        self.usual_records = 0;
    }

    pub fn add_finding(&mut self, reason: &Reason, place: Place) {
        self.add(reason.kind, place, 1);
        self.reasons[reason.index] += 1;
    }

    /// Moves a batch's counts into these.
    pub fn absorb(&mut self, batch: &mut Self) {
        batch.count_usual_start();
        for (total, count) in self.reasons.iter_mut().zip(&mut batch.reasons) {
            *total += std::mem::take(count);
        }
        let is_full = self.places.len() >= MOST_PLACES;
        for ((kind, mut place), count) in batch.places.drain() {
            if is_full && !self.places.contains_key(&(kind, place)) {
                place = Place::RECORD;
            }
            self.add(kind, place, count);
        }
    }

    /// Most frequent first, and findings before what is only counted.
    pub fn rows(&self) -> Vec<(Kind, Place, u64)> {
        let mut rows = Vec::new();
        for (&(kind, place), &count) in &self.places {
            rows.push((kind, place, count));
        }
        rows.sort_by_key(|&(kind, place, count)| (kind == Kind::Counted, Reverse(count), kind, place));
        rows
    }

    /// The findings of each kind, gravest first.
    pub fn by_kind(&self) -> BTreeMap<Kind, u64> {
        let mut kinds = BTreeMap::new();
        for (&(kind, _), count) in &self.places {
            if kind != Kind::Counted {
                *kinds.entry(kind).or_default() += count;
            }
        }
        kinds
    }

    /// The findings for each reason that occurs, most frequent first.
    pub fn by_reason(&self) -> Vec<(&'static Reason, u64)> {
        let mut rows = Vec::new();
        for reason in reason::ALL {
            if self.count_of(reason) > 0 {
                rows.push((reason, self.count_of(reason)));
            }
        }
        rows.sort_by_key(|&(_, count)| Reverse(count));
        rows
    }

    pub fn count_of(&self, reason: &Reason) -> u64 {
        self.reasons[reason.index]
    }

    /// The unmapped subfields, most frequent first.
    pub fn unmapped(&self) -> Vec<(Place, u64)> {
        let mut places = Vec::new();
        for (kind, place, count) in self.rows() {
            if kind == Kind::Unmapped && place.code != Place::WHOLE {
                places.push((place, count));
            }
        }
        places
    }
}
