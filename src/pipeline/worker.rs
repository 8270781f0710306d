//! One thread's work on a batch: decoding, rules, findings and encoding.

use std::ops::Range;

use super::batches::{Batch, Frame};
use super::duplicates;
use crate::charset;
use crate::findings::Place;
use crate::findings::log::{self, Heading};
use crate::findings::reason::{self, Reasons};
use crate::findings::totals::Totals;
use crate::format::{Reader, Writer};
use crate::lang::Lang;
use crate::options::Mode;
use crate::record::{Origin, Tag};
use crate::report::{Example, Samples};
use crate::rules::{self, Conversion, Rules, Settings};

/// How one record fared.
pub struct Outcome {
    pub is_read: bool,
    pub written: u64,
    pub lost: u64,
    pub reasons: Reasons,
    /// In [`Done::ids`], with its hash if the record came with it.
    pub id: (Range<usize>, Option<u64>),
    /// Where its lines start in [`Done::log`].
    pub log_start: usize,
}

/// A converted batch.
#[derive(Default)]
pub struct Done {
    pub output: Vec<u8>,
    pub log: Vec<u8>,
    pub ids: String,
    pub outcomes: Vec<Outcome>,
    pub samples: Samples,
}

/// Each step runs over this many records before the next starts, for the code of all steps together is twice
/// the size of a core's instruction cache.
const GROUP: usize = 12;
/// Buffers that a huge record has grown past this are given back.
const LARGEST_KEPT: usize = 4 << 20;

pub struct Worker<'a> {
    pub batch: Batch,
    pub done: Done,
    pub totals: Totals,
    pub rules: Rules<'a>,
    mode: Mode,
    reader: Box<dyn Reader + 'a>,
    writer: Box<dyn Writer>,
    group: Vec<Conversion>,
    lang: Lang,
    takes_samples: bool,
}

impl<'a> Worker<'a> {
    pub fn new(
        settings: &'a Settings,
        reader: Box<dyn Reader + 'a>,
        writer: Box<dyn Writer>,
        lang: Lang,
        takes_samples: bool,
    ) -> Self {
        let (batch, done, totals, group) = Default::default();
        Self {
            batch,
            done,
            totals,
            rules: Rules::new(settings),
            mode: settings.mode,
            reader,
            writer,
            group,
            lang,
            takes_samples,
        }
    }

    pub fn convert_batch(&mut self) {
        if self.done.output.capacity() + self.done.log.capacity() > LARGEST_KEPT {
            self.done = Done::default();
        }
        self.done.output.clear();
        self.done.log.clear();
        self.done.ids.clear();
        self.done.outcomes.clear();
        let mut group = std::mem::take(&mut self.group);
        group.resize_with(GROUP, Conversion::default);
        for first in (0..self.batch.frames.len()).step_by(GROUP) {
            let group = &mut group[..GROUP.min(self.batch.frames.len() - first)];
            self.convert(first, group);
            for (index, conversion) in (first..).zip(group) {
                let (written, lost) = write(&mut *self.writer, conversion, &mut self.done.output);
                self.log(index, conversion, written, lost);
            }
        }
        if self.batch.bytes.len() < LARGEST_KEPT / 8 {
            self.group = group;
        }
    }

    /// Converts the frames from number `first` on. One that cannot be read is left with no source.
    fn convert(&mut self, first: usize, group: &mut [Conversion]) {
        for (frame, conversion) in self.batch.frames[first..].iter().zip(&mut *group) {
            read(&mut *self.reader, frame, &self.batch.bytes[frame.bytes.clone()], self.mode, conversion);
        }
        let is_read = |conversion: &&mut Conversion| !conversion.source.is_empty();
        group.iter_mut().filter(is_read).for_each(|conversion| self.rules.map(conversion));
        group.iter_mut().filter(is_read).for_each(|conversion| self.rules.finish(conversion));
    }

    fn log(&mut self, index: usize, conversion: &Conversion, written: u64, lost: u64) {
        let (Conversion { source, id, findings, .. }, frame, done) =
            (conversion, &self.batch.frames[index], &mut self.done);
        let (log_start, id_start) = (done.log.len(), done.ids.len());
        for finding in findings.iter() {
            log::write_finding(
                &mut done.log,
                Heading { number: frame.number, id, position: frame.position },
                finding,
                self.lang,
            );
        }
        if self.takes_samples {
            done.samples.take_from(findings);
        }
        done.ids.push_str(id);
        let hash = (!id.is_empty() && source.first(1).is_some()).then(|| duplicates::hash(id));
        let (id, reasons) = ((id_start..done.ids.len(), hash), findings.tally(&mut self.totals));
        done.outcomes.push(Outcome { is_read: !source.is_empty(), written, lost, reasons, id, log_start });
    }

    /// Converts one record of the batch again, for the report. Doing so for the few that it shows keeps the
    /// report's cost out of the rest.
    pub fn example(&mut self, index: usize, file: &str, repeats_id: bool) -> Example {
        let gathered = std::mem::take(&mut self.rules.gathered);
        let mut conversion = Conversion::default();
        self.convert(index, std::slice::from_mut(&mut conversion));
        self.rules.gathered = gathered;
        write(&mut *self.writer, &mut conversion, &mut Vec::new());
        let results = conversion.results().0.to_vec();
        let (Conversion { source, id, mut findings, .. }, frame) = (conversion, &self.batch.frames[index]);
        if repeats_id {
            let origin = source.first(1).map_or(Origin::RECORD, |field| field.origin());
            findings.add(&reason::REPEATED_ID, Place::field(Tag::new(1)), origin, &id);
        }
        let heading = Heading { number: frame.number, id: &id, position: frame.position };
        Example::new(file, heading, &source, &results, &findings, self.lang)
    }
}

fn read(reader: &mut dyn Reader, frame: &Frame, bytes: &[u8], mode: Mode, conversion: &mut Conversion) {
    conversion.clear();
    let Conversion { source, id, findings, .. } = conversion;
    // Even the start of a record that is too big may tell its 001.
    let outcome = reader.read(bytes, source, findings);
    match frame.fault.or(outcome.err()).or(source.is_empty().then_some(&reason::NO_FIELDS)) {
        None => {
            charset::normalize(source);
            rules::identify(source, frame.number, mode, id, findings);
        }
        Some(fault) => {
            rules::identify(source, frame.number, Mode::Marc21, id, findings);
            conversion.clear();
            conversion.findings.on_record(fault, &charset::show_bytes(bytes));
        }
    }
}

/// Returns how many records were written, and how many lost.
fn write(writer: &mut dyn Writer, conversion: &mut Conversion, out: &mut Vec<u8>) -> (u64, u64) {
    if conversion.source.is_empty() {
        return (0, 1);
    }
    let ((results, findings), mut lost) = (conversion.results(), 0);
    for result in results {
        if let Err(fault) = writer.write(result, out, findings) {
            findings.on_record(fault, &result.to_string());
            lost += 1;
        }
    }
    findings.sort();
    (results.len() as u64 - lost, lost)
}
