//! One thread's work on a batch: decoding, rules, findings and encoding.

use super::batches::{Batch, Frame};
use super::done::{Done, Outcome, Piece};
use super::tallies::barcodes::Barcode;
use super::tallies::ids;
use crate::charset;
use crate::findings::Findings;
use crate::findings::log::{self, Heading};
use crate::findings::reason::{self, Reason};
use crate::findings::totals::Totals;
use crate::format::{Reader, Writer};
use crate::lang::Lang;
use crate::options::Mode;
use crate::record::Record;
use crate::rules::items::{self, barcode};
use crate::rules::{self, Conversion, Rules, Step};

/// Each [`Step`] runs over this many records before the next starts.
const GROUP: usize = 24;
/// A batch whose results pass this size is delivered in parts, and buffers that grew past it are given back.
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
        mode: Mode,
        reader: Box<dyn Reader + 'a>,
        rules: Rules<'a>,
        writer: Box<dyn Writer>,
        lang: Lang,
        takes_samples: bool,
    ) -> Self {
        let (batch, done, totals, group) = Default::default();
        Self { batch, done, totals, rules, mode, reader, writer, group, lang, takes_samples }
    }

    pub fn convert_batch(&mut self) {
        self.convert_from(0);
    }

    /// Goes on with a batch of which a part was delivered. Returns false if that was the last.
    pub fn convert_more(&mut self) -> bool {
        let next = self.done.first + self.done.outcomes.len();
        if next < self.batch.frames.len() {
            self.convert_from(next);
        } else if self.is_large() {
            self.done = Done::default();
        }
        next < self.batch.frames.len()
    }

    fn is_large(&self) -> bool {
        self.done.output.len() + self.done.log.len() > LARGEST_KEPT
    }

    fn convert_from(&mut self, first: usize) {
        let done = &mut self.done;
        done.first = first;
        done.output.clear();
        done.log.clear();
        done.texts.clear();
        done.outcomes.clear();
        done.pieces.clear();
        done.barcodes.clear();
        let is_usual = self.batch.bytes.len() < LARGEST_KEPT / 8 && !self.rules.may_multiply();
        let (mut group, size) = (std::mem::take(&mut self.group), if is_usual { GROUP } else { 1 });
        group.resize_with(size, Conversion::default);
        for first in (first..self.batch.frames.len()).step_by(size) {
            let group = &mut group[..size.min(self.batch.frames.len() - first)];
            self.convert(first, group);
            (first..).zip(group).for_each(|(frame, conversion)| self.write(frame, conversion));
            if self.is_large() {
                return;
            }
        }
        if is_usual {
            self.group = group;
        }
    }

    /// Converts the frames from number `first` on. One that cannot be read is left with no source.
    fn convert(&mut self, first: usize, group: &mut [Conversion]) {
        for (frame, conversion) in self.batch.frames[first..].iter().zip(&mut *group) {
            read(&mut *self.reader, frame, &self.batch.bytes[frame.bytes.clone()], self.mode, conversion);
        }
        for step in Step::ALL {
            let read = group.iter_mut().filter(|conversion| conversion.refusal.is_none());
            read.for_each(|conversion| self.rules.take_step(step, conversion));
        }
    }

    /// Writes a record's results and its lines of the log.
    fn write(&mut self, frame: usize, conversion: &mut Conversion) {
        let (first_piece, id) = (self.done.pieces.len(), self.done.add_text(&conversion.id));
        let (mut fault, mut lost, mut items) =
            (conversion.refusal, u64::from(conversion.refusal.is_some()), 0);
        let (source, results, findings) = conversion.parts();
        for (volume, result) in results.iter().enumerate() {
            let start = self.done.output.len();
            if let Err(cause) = write_or_log(&mut *self.writer, result, &mut self.done.output, findings) {
                (fault, lost) = (Some(cause), lost + 1);
                continue;
            }
            items += self.gather_items(source, result);
            let own_id =
                result.first(1).and_then(|field| field.control()).filter(|own| own.len() != id.len());
            let id = own_id.map_or(id.clone(), |own| self.done.add_text(own.trim()));
            self.done.pieces.push(Piece { bytes: start..self.done.output.len(), id, volume });
        }
        findings.sort();
        let (frame, done) = (&self.batch.frames[frame], &mut self.done);
        let (heading, log_start) = (
            Heading { number: frame.number, id: &done.texts[id.clone()], position: frame.position },
            done.log.len(),
        );
        log::write_findings(&mut done.log, heading, findings, self.lang);
        if self.takes_samples {
            done.samples.take_from(findings);
        }
        done.outcomes.push(Outcome {
            is_read: !source.is_empty(),
            pieces: first_piece..done.pieces.len(),
            lost,
            fault,
            items,
            reasons: findings.tally(&mut self.totals),
            id_hash: (!id.is_empty() && source.first(1).is_some()).then(|| ids::hash(heading.id)),
            id,
            log_start,
            copies: conversion.copies,
        });
    }

    /// Notes the barcodes of the piece about to be added, and returns how many items it has.
    fn gather_items(&mut self, source: &Record, result: &Record) -> u64 {
        let Some(plan) = self.rules.extras.items else { return 0 };
        for (field, item, value) in barcode::all(result, plan.tag) {
            let (piece, key) = (self.done.pieces.len(), barcode::key(value, plan.tag));
            let barcode =
                Barcode { piece, field, key, origin: item.origin(), value: self.done.add_text(value) };
            self.done.barcodes.push(barcode);
        }
        items::count_written(source, result, self.mode, plan)
    }

    /// The heading of the record with this outcome.
    pub fn heading(&self, index: usize) -> Heading<'_> {
        let Frame { number, position, .. } = self.batch.frames[self.done.first + index];
        Heading { number, id: &self.done.texts[self.done.outcomes[index].id.clone()], position }
    }

    /// Writes anew, without them, the records that have the barcodes left in [`Done::barcodes`].
    pub fn withdraw_barcodes(&mut self) {
        if self.done.barcodes.is_empty() {
            return;
        }
        let mut output = Vec::with_capacity(self.done.output.len());
        for index in 0..self.done.outcomes.len() {
            let pieces = self.done.outcomes[index].pieces.clone();
            let mut again =
                (!self.done.barcodes_of(pieces.clone()).is_empty()).then(|| self.convert_once_more(index));
            for Piece { bytes, volume, .. } in &mut self.done.pieces[pieces] {
                let start = output.len();
                let rewrite = |again: &mut Conversion| {
                    let (_, results, findings) = again.parts();
                    self.writer.write(&results[*volume], &mut output, findings).is_ok()
                };
                if !again.as_mut().is_some_and(rewrite) {
                    output.extend_from_slice(&self.done.output[bytes.clone()]);
                }
                *bytes = start..output.len();
            }
        }
        self.done.output = output;
    }

    fn convert_once_more(&mut self, index: usize) -> Conversion {
        let (gathered, mut conversion) = (std::mem::take(&mut self.rules.gathered), Conversion::default());
        self.convert(self.done.first + index, std::slice::from_mut(&mut conversion));
        self.rules.gathered = gathered;
        for barcode in self.done.barcodes_of(self.done.outcomes[index].pieces.clone()) {
            self.rules.withdraw_barcode(
                &mut conversion,
                self.done.pieces[barcode.piece].volume,
                barcode.field,
            );
        }
        conversion
    }

    /// A record with all its findings, for the report. Converting the few that it shows again keeps its cost out
    /// of the rest.
    pub fn convert_again(&mut self, index: usize, late: &Findings) -> Conversion {
        let mut conversion = self.convert_once_more(index);
        let (_, results, findings) = conversion.parts();
        for result in results {
            let _ = write_or_log(&mut *self.writer, result, &mut Vec::new(), findings);
        }
        late.iter()
            .for_each(|finding| findings.add(finding.reason, finding.place, finding.origin, finding.value));
        findings.sort();
        conversion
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
            conversion.refusal = Some(fault);
        }
    }
}

fn write_or_log(
    writer: &mut dyn Writer,
    result: &Record,
    out: &mut Vec<u8>,
    findings: &mut Findings,
) -> Result<(), &'static Reason> {
    writer.write(result, out, findings).inspect_err(|fault| findings.on_record(fault, &result.to_string()))
}
