//! The first few different values of each unmapped place.

use std::collections::BTreeMap;

use super::html::shortened;
use crate::findings::{Findings, Place, reason};

pub const SAMPLED_PLACES: usize = 500;
const SAMPLES: usize = 4;
const LONGEST_SAMPLE: usize = 100;

#[derive(Default)]
pub struct Samples(BTreeMap<Place, Vec<String>>);

impl Samples {
    pub fn take_from(&mut self, findings: &Findings) {
        for finding in findings.iter() {
            if *finding.reason == reason::UNMAPPED {
                self.offer(finding.place, &shortened(finding.value, LONGEST_SAMPLE));
            }
        }
    }

    pub fn absorb(&mut self, batch: &mut Self) {
        for (place, values) in std::mem::take(&mut batch.0) {
            for value in values {
                self.offer(place, &value);
            }
        }
    }

    pub(super) fn of(&self, place: Place) -> &[String] {
        self.0.get(&place).map_or(&[], Vec::as_slice)
    }

    fn offer(&mut self, place: Place, value: &str) {
        if self.0.len() >= SAMPLED_PLACES && !self.0.contains_key(&place) {
            return;
        }
        let values = self.0.entry(place).or_default();
        if values.len() < SAMPLES && !values.iter().any(|known| known == value) {
            values.push(value.into());
        }
    }
}
