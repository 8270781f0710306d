//! How often each kind of finding was met at each place.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::reason::{self, Reason};
use super::{Kind, Place};

/// Real catalogues have a few hundred places. Garbage could have millions, so past this many they share one row.
const MOST_PLACES: usize = 20_000;

#[derive(Clone, Debug)]
pub struct Totals {
    places: FxHashMap<(Kind, Place), u64>,
    reasons: [u64; reason::ALL.len()],
    /// Places that are only counted, and how often they came together since `places` was told.
    run: (Vec<Place>, u64),
}

impl Default for Totals {
    fn default() -> Self {
        Self { places: FxHashMap::default(), reasons: [0; reason::ALL.len()], run: (Vec::new(), 0) }
    }
}

impl Totals {
    #[inline]
    pub fn add(&mut self, kind: Kind, place: Place, count: u64) {
        *self.places.entry((kind, place)).or_default() += count;
    }

    /// Record after record starts with the same bookkeeping, so that part is counted as one.
    pub fn add_counted(&mut self, places: &[Place]) {
        let rest = match places.strip_prefix(&self.run.0[..]).filter(|_| self.run.1 > 0) {
            Some(rest) => rest,
            None => {
                self.end_run();
                self.run.0.extend(places.iter().take_while(|place| place.tag.number() < 10));
                &places[self.run.0.len()..]
            }
        };
        self.run.1 += 1;
        rest.iter().for_each(|&place| self.add(Kind::Counted, place, 1));
    }

    fn end_run(&mut self) {
        let count = std::mem::take(&mut self.run.1);
        self.run
            .0
            .drain(..)
            .for_each(|place| *self.places.entry((Kind::Counted, place)).or_default() += count);
    }

    pub fn add_finding(&mut self, reason: &Reason, place: Place) {
        self.add(reason.kind, place, 1);
        self.reasons[reason.index] += 1;
    }

    /// Moves a batch's counts into these.
    pub fn absorb(&mut self, batch: &mut Self) {
        batch.end_run();
        self.reasons
            .iter_mut()
            .zip(&mut batch.reasons)
            .for_each(|(total, count)| *total += std::mem::take(count));
        let full = self.places.len() >= MOST_PLACES;
        for ((kind, place), count) in batch.places.drain() {
            let place = if full && !self.places.contains_key(&(kind, place)) { Place::RECORD } else { place };
            self.add(kind, place, count);
        }
    }

    /// Most frequent first, and findings before what is only counted.
    pub fn rows(&self) -> Vec<(Kind, Place, u64)> {
        let mut rows: Vec<_> =
            self.places.iter().map(|(&(kind, place), &count)| (kind, place, count)).collect();
        rows.sort_by_key(|&(kind, place, count)| (kind == Kind::Counted, Reverse(count), kind, place));
        rows
    }

    /// The findings of each kind, gravest first.
    pub fn by_kind(&self) -> BTreeMap<Kind, u64> {
        let mut kinds = BTreeMap::new();
        for (&(kind, _), count) in self.places.iter().filter(|((kind, _), _)| *kind != Kind::Counted) {
            *kinds.entry(kind).or_default() += count;
        }
        kinds
    }

    /// The findings for each reason that occurs, most frequent first.
    pub fn by_reason(&self) -> Vec<(&'static Reason, u64)> {
        let mut rows: Vec<_> =
            reason::ALL.iter().copied().zip(self.reasons).filter(|row| row.1 > 0).collect();
        rows.sort_by_key(|row| Reverse(row.1));
        rows
    }

    pub fn count_of(&self, reason: &Reason) -> u64 {
        self.reasons[reason.index]
    }

    /// The unmapped places, most frequent first.
    pub fn unmapped(&self) -> impl Iterator<Item = (Place, u64)> {
        let mappable = |place: Place| place.code != Place::WHOLE;
        (self.rows().into_iter()).filter_map(move |(kind, place, count)| {
            (kind == Kind::Unmapped && mappable(place)).then_some((place, count))
        })
    }
}
