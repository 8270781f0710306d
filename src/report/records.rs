//! What the report's page keeps during a run. Its size does not depend on the run's.

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash};

use super::example;
use super::flagged::Flagged;
use super::html::Html;
use super::samples::Samples;
use crate::findings::reason::Reasons;
use crate::lang::Lang;

/// How many records are shown for each reason.
const EXAMPLES: usize = 2_000;
/// No more records are shown once they fill this many bytes, unless a reason has none yet.
const LARGEST_PAGE: usize = 12 << 20;

#[derive(Default)]
pub struct Report {
    pub samples: Samples,
    pub(super) records: Html,
    pub(super) record_count: usize,
    /// Of the sources shown and their findings. The results hold the date, which must not cost the ticks.
    pub(super) fingerprint: DefaultHasher,
    /// By the index of the reason.
    shown: BTreeMap<usize, usize>,
}

impl Report {
    pub fn wants(&self, reasons: Reasons) -> bool {
        let most = if self.records.0.len() < LARGEST_PAGE { EXAMPLES } else { 1 };
        for reason in reasons.iter() {
            let shown = self.shown.get(&reason.index).copied().unwrap_or(0);
            if reason.is_to_check() && shown < most {
                return true;
            }
        }
        false
    }

    pub fn add(&mut self, reasons: Reasons, flagged: &Flagged, lang: Lang) {
        for reason in reasons.iter() {
            *self.shown.entry(reason.index).or_default() += 1;
        }
        self.record_count += 1;
        (flagged.file, flagged.label.number).hash(&mut self.fingerprint);
        for field in flagged.source.fields() {
            field.hash(&mut self.fingerprint);
        }
        for finding in flagged.to_check() {
            (finding.reason.name, finding.value).hash(&mut self.fingerprint);
        }
        example::write(&mut self.records, flagged, lang);
    }
}
