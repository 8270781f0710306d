//! One thread's work on a batch: decoding, rules, findings and encoding.

use std::ops::Range;

use super::batches::{Batch, Frame};
use super::duplicates;
use crate::charset;
use crate::findings::log::{self, Heading};
use crate::findings::reason::{self, Reasons};
use crate::findings::totals::Totals;
use crate::findings::{Findings, Place};
use crate::format::{Reader, Writer};
use crate::lang::Lang;
use crate::record::{Origin, Record, Tag};
use crate::report::{Example, Samples};
use crate::rules::{self, Gathered, Rules, Settings};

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

pub struct Worker<'a> {
    pub batch: Batch,
    pub done: Done,
    converter: Converter<'a>,
    lang: Lang,
    takes_samples: bool,
}

struct Converter<'a> {
    settings: &'a Settings<'a>,
    reader: Box<dyn Reader + 'a>,
    rules: Rules<'a>,
    writer: Box<dyn Writer>,
    source: Record,
    id: String,
    findings: Findings,
}

impl<'a> Worker<'a> {
    pub fn new(
        settings: &'a Settings,
        reader: Box<dyn Reader + 'a>,
        writer: Box<dyn Writer>,
        lang: Lang,
        takes_samples: bool,
    ) -> Self {
        let (rules, source, findings) = (Rules::new(settings), Record::default(), Findings::default());
        let converter = Converter { settings, reader, rules, writer, source, id: String::new(), findings };
        Self { batch: Batch::default(), done: Done::default(), converter, lang, takes_samples }
    }

    pub fn convert_batch(&mut self) {
        let Self { batch, done, converter, .. } = self;
        done.output.clear();
        done.log.clear();
        done.ids.clear();
        done.outcomes.clear();
        for frame in &batch.frames {
            let (is_read, written, lost) = converter.convert(frame, &batch.bytes, &mut done.output, |_| {});
            let Converter { id, findings, source, .. } = converter;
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
            let hash = (is_read && !id.is_empty() && source.first(1).is_some()).then(|| duplicates::hash(id));
            let id = (id_start..done.ids.len(), hash);
            done.outcomes.push(Outcome { is_read, written, lost, reasons: findings.tally(), id, log_start });
        }
    }

    /// What has been counted and gathered since these were last emptied.
    pub fn harvest(&mut self) -> (&mut Totals, &mut Gathered) {
        (&mut self.converter.findings.totals, &mut self.converter.rules.gathered)
    }

    /// Converts one record of the batch again, for the report. Doing so for the few that it shows keeps
    /// the report's cost out of the rest. Call it after [`Worker::harvest`].
    pub fn example(&mut self, index: usize, file: &str, repeats_id: bool) -> Example {
        let (frame, converter) = (&self.batch.frames[index], &mut self.converter);
        let mut results = Vec::new();
        converter.convert(frame, &self.batch.bytes, &mut Vec::new(), |result| results.push(result.clone()));
        let Converter { id, findings, source, rules, .. } = converter;
        if repeats_id {
            let origin = source.first(1).map_or(Origin::RECORD, |field| field.origin());
            findings.add(&reason::REPEATED_ID, Place::field(Tag::new(1)), origin, id);
        }
        (findings.totals, rules.gathered) = Default::default();
        let heading = Heading { number: frame.number, id, position: frame.position };
        Example::new(file, heading, source, &results, findings, self.lang)
    }
}

impl Converter<'_> {
    /// Returns whether the record was read, and how many records were written and lost.
    fn convert(
        &mut self,
        frame: &Frame,
        batch: &[u8],
        out: &mut Vec<u8>,
        mut observe: impl FnMut(&Record),
    ) -> (bool, u64, u64) {
        let Self { source, id, findings, writer, .. } = self;
        let bytes = &batch[frame.bytes.clone()];
        source.clear();
        findings.clear();
        let read = frame.fault.map_or_else(|| self.reader.read(bytes, source, findings), Err);
        if let Some(fault) = read.err().or(source.is_empty().then_some(&reason::NO_FIELDS)) {
            if frame.fault.is_some() {
                // The start of a record that is too big may still tell its 001.
                let _ = self.reader.read(bytes, source, findings);
            }
            rules::identify(source, frame.number, crate::options::Mode::Marc21, id, findings);
            source.clear();
            findings.clear();
            findings.on_record(fault, &charset::show_bytes(bytes));
            return (false, 0, 1);
        }
        charset::normalize(source);
        rules::identify(source, frame.number, self.settings.mode, id, findings);
        let (mut written, mut lost) = (0, 0);
        self.rules.convert(source, id, findings, |result, findings| {
            observe(result);
            match writer.write(result, out, findings) {
                Ok(()) => written += 1,
                Err(fault) => {
                    findings.on_record(fault, &result.to_string());
                    lost += 1;
                }
            }
        });
        findings.sort();
        (true, written, lost)
    }
}
