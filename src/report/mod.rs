//! What a person reads after a run: the report's page, the sheet, and the settings to start from.

mod example;
mod html;
mod page;
mod sheet;
mod starter_settings;
mod survey;

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash};

use crate::findings::log::Heading;
use crate::findings::reason::{self, Reasons};
use crate::findings::{Finding, Findings, Place};
use crate::lang::Lang;
use crate::marc21::marks::bare;
use crate::record::Record;
use html::Html;
pub use page::Balance;
pub use sheet::Sheet;
pub use survey::Survey;

/// How many records are shown for each reason.
const EXAMPLES: usize = 2_000;
/// No more records are shown once they fill this many bytes, unless a reason has none yet.
const LARGEST_PAGE: usize = 12 << 20;
const SAMPLES: usize = 4;
const SAMPLED_PLACES: usize = 500;

/// A record to check.
pub struct Flagged<'a> {
    pub file: &'a str,
    pub heading: Heading<'a>,
    pub source: &'a Record,
    pub results: &'a [Record],
    pub findings: &'a Findings,
}

impl<'a> Flagged<'a> {
    fn to_check(&self) -> impl Iterator<Item = Finding<'a>> + use<'a> {
        self.findings.iter().filter(|finding| finding.reason.is_to_check())
    }

    fn title(&self) -> &'a str {
        let titles = [self.source]
            .into_iter()
            .chain(self.results)
            .flat_map(|record| [record.first(245), record.first(200)]);
        titles.flatten().find_map(|field| field.get(b'a')).map_or("", bare)
    }
}

/// What the page keeps during a run. Its size does not depend on the run's.
#[derive(Default)]
pub struct Report {
    pub samples: Samples,
    records: Html,
    record_count: usize,
    /// Of the sources shown and their findings. The results hold the date, which must not cost the ticks.
    fingerprint: DefaultHasher,
    /// By the index of the reason.
    shown: BTreeMap<usize, usize>,
}

impl Report {
    pub fn wants(&self, reasons: Reasons) -> bool {
        let most = if self.records.0.len() < LARGEST_PAGE { EXAMPLES } else { 1 };
        let has_room = |index| self.shown.get(&index).is_none_or(|&count| count < most);
        reasons.iter().any(|found| found.is_to_check() && has_room(found.index))
    }

    pub fn add(&mut self, reasons: Reasons, flagged: &Flagged, lang: Lang) {
        reasons.iter().for_each(|reason| *self.shown.entry(reason.index).or_default() += 1);
        self.record_count += 1;
        (flagged.file, flagged.heading.number).hash(&mut self.fingerprint);
        flagged.source.fields().for_each(|field| field.hash(&mut self.fingerprint));
        flagged
            .to_check()
            .for_each(|finding| (finding.reason.name, finding.value).hash(&mut self.fingerprint));
        example::write(&mut self.records, flagged, lang);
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
