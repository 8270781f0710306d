//! The proof-reading report: what it keeps during a run. Its size does not depend on the run's.

mod example;
mod html;
mod page;

use std::collections::BTreeMap;

use crate::findings::reason::{self, Reasons};
use crate::findings::{Findings, Place};
pub use example::Example;

/// How many records are shown for each reason.
const EXAMPLES: usize = 200;
/// No more records are shown once they fill this many bytes, unless a reason has none yet.
const LARGEST_PAGE: usize = 12 << 20;
const SAMPLES: usize = 4;
const SAMPLED_PLACES: usize = 500;

#[derive(Default)]
pub struct Report {
    pub samples: Samples,
    examples: Vec<Example>,
    size: usize,
    /// By the index of the reason.
    shown: BTreeMap<usize, usize>,
}

impl Report {
    pub fn wants(&self, reasons: Reasons) -> bool {
        let most = if self.size < LARGEST_PAGE { EXAMPLES } else { 1 };
        let has_room = |index| self.shown.get(&index).is_none_or(|&count| count < most);
        reasons.flag_a_record()
            && reasons.iter().any(|found| *found != reason::UNMAPPED && has_room(found.index))
    }

    pub fn add(&mut self, reasons: Reasons, example: Example) {
        reasons.iter().for_each(|reason| *self.shown.entry(reason.index).or_default() += 1);
        self.size += example.html.len();
        self.examples.push(example);
    }
}

/// The first few different values of each unmapped place.
#[derive(Default)]
pub struct Samples(BTreeMap<Place, Vec<String>>);

impl Samples {
    pub fn take_from(&mut self, findings: &Findings) {
        for finding in findings.iter().filter(|finding| *finding.reason == reason::UNMAPPED) {
            self.offer(finding.place, html::shortened(finding.value, 100));
        }
    }

    pub fn absorb(&mut self, batch: &mut Self) {
        for (place, values) in std::mem::take(&mut batch.0) {
            values.iter().for_each(|value| self.offer(place, value.into()));
        }
    }

    fn offer(&mut self, place: Place, value: std::borrow::Cow<str>) {
        if self.0.len() < SAMPLED_PLACES || self.0.contains_key(&place) {
            let values = self.0.entry(place).or_default();
            if values.len() < SAMPLES && !values.iter().any(|known| *known == value) {
                values.push(value.into_owned());
            }
        }
    }
}
