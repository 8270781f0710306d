//! Handing a converted batch over: its records to the output, and its findings to the log and the tallies.
//!
//! This runs for one batch at a time, in the order of the input, so it also finds what depends on earlier records.
//! Those findings are called late: the batch's log lines are written already, and they go in between.

use super::input::Input;
use super::ledger::Ledger;
use super::sink::Sink;
use super::tallies::barcodes::Barcode;
use super::tallies::ids::SeenIds;
use super::worker::Worker;
use crate::error::Error;
use crate::findings::log;
use crate::findings::reason::{self, Reasons};
use crate::findings::{Findings, Place};
use crate::record::{Origin, Tag};
use crate::report::Flagged;
use crate::rules::items::barcodes;
use crate::rules::{Conversion, Converted, invented_id};

const ID: Place = Place::field(Tag::new(1));

/// The state of the input being converted.
pub struct Delivery<'a> {
    file: String,
    sink: Sink<'a>,
    ids: SeenIds,
    /// The two character sets that fit, until the log has said so.
    doubt: Option<String>,
    /// Of the record being delivered.
    late: Findings,
    /// How much of the batch's log has been copied to the ledger's lines.
    log_copied: usize,
}

impl<'a> Delivery<'a> {
    pub fn new(input: &Input, sink: Sink<'a>) -> Self {
        let mut doubt = None;
        if let (Some(used), Some(rival)) = (&input.charset, &input.rival) {
            doubt = Some(format!("{}, {}", used.name(), rival.name()));
        }
        let file = input.name.clone();
        Self { file, sink, ids: SeenIds::default(), doubt, late: Findings::default(), log_copied: 0 }
    }

    pub fn deliver(&mut self, worker: &mut Worker, ledger: &mut Ledger) -> Result<(), Error> {
        ledger.absorb(worker);
        self.log_copied = 0;
        // In a loop of its own, the look-ups wait for memory side by side.
        let mut namesakes = Vec::with_capacity(worker.done.outcomes.len());
        for outcome in &worker.done.outcomes {
            namesakes.push(self.ids.add(outcome.id_hash));
        }
        for (index, earlier_with_id) in namesakes.into_iter().enumerate() {
            self.deliver_record(worker, index, earlier_with_id, ledger)?;
        }
        ledger.flush(&worker.done.log[self.log_copied..])?;
        if !worker.done.output.is_empty() {
            self.sink.write_to_stream(&worker.done.records())?;
        }
        Ok(())
    }

    pub fn finish(self) -> Result<(), Error> {
        self.sink.finish()
    }

    fn deliver_record(
        &mut self,
        worker: &mut Worker,
        index: usize,
        earlier_with_id: Option<u64>,
        ledger: &mut Ledger,
    ) -> Result<(), Error> {
        self.late.clear();
        if let Some(sets) = self.doubt.take() {
            self.late.on_record(&reason::UNSURE_CHARSET, &sets);
        }
        if let Some(number) = earlier_with_id {
            self.late.add(&reason::REPEATED_ID, ID, Origin::RECORD, worker.label(index).id);
            self.late.extend_last(&[" (record ", itoa::Buffer::new().format(number), ")"]);
        }
        let changed = self.settle_barcodes(worker, index, ledger);
        if self.sink.is_folder() {
            self.write_files(worker, index)?;
        }
        let reasons = self.log_late(worker, index, ledger);

        let outcome = &worker.done.outcomes[index];
        ledger.summary.count(outcome);
        if let Some(cause) = outcome.fault {
            ledger.summary.name_fault(&self.file, worker.label(index), cause, ledger.lang);
        }
        if reasons.flag_a_record() {
            ledger.summary.flagged += 1;
            self.show_flagged(worker, index, reasons, changed, ledger);
        }
        Ok(())
    }

    /// Returns the record as it is written now, if an earlier item had one of its barcodes.
    fn settle_barcodes(
        &mut self,
        worker: &mut Worker,
        index: usize,
        ledger: &mut Ledger,
    ) -> Option<Conversion> {
        let noted = &worker.done.barcodes[worker.done.outcomes[index].barcodes.clone()];
        if noted.is_empty() {
            return None;
        }
        ledger.summary.barcodes_made += noted.iter().filter(|barcode| barcode.is_made).count() as u64;
        let clashing = ledger.barcodes.admit(noted);
        if clashing.is_empty() {
            return None;
        }
        let mut conversion = worker.convert_again(index);
        for of_one_volume in clashing.chunk_by(|one, other| one.volume == other.volume) {
            self.replace_barcodes(of_one_volume, &mut conversion, worker, ledger);
        }
        // A record that the change makes too long for its format is written as it was, with the clash, and flagged.
        if !worker.encode_again(index, &mut conversion) {
            self.late.on_record(&reason::REPEATED_BARCODE, worker.label(index).id);
        }
        Some(conversion)
    }

    fn replace_barcodes(
        &mut self,
        clashing: &[Barcode],
        conversion: &mut Conversion,
        worker: &Worker,
        ledger: &mut Ledger,
    ) {
        let Some(plan) = &worker.rules.recipe.setup.items else { return };
        let volume = clashing[0].volume;
        let converted = conversion.converted();
        let maker = barcodes::maker(converted.source, &converted.results[volume]);
        let result = conversion.result_mut(volume);
        for barcode in clashing {
            if !barcode.is_made {
                let item = result.field(barcode.index);
                let value = item.get(b'p').unwrap_or_default();
                self.late.on_subfield(&reason::REPEATED_BARCODE, item, b'p', value);
                barcodes::withdraw(result, barcode.index);
            }
            if plan.makes_barcodes {
                barcodes::replace(result, barcode.index, &ledger.barcodes.make_free(&maker, barcode.number));
                ledger.summary.barcodes_made += u64::from(!barcode.is_made);
            } else {
                ledger.summary.items_without_barcode += 1;
            }
        }
        worker.rules.remeasure(result);
    }

    /// A record that gets a file of its own is written here, for that file's name may be a finding.
    fn write_files(&mut self, worker: &Worker, index: usize) -> Result<(), Error> {
        let done = &worker.done;
        for piece in &done.pieces[done.outcomes[index].pieces.clone()] {
            let mut id = done.texts[piece.id.clone()].to_owned();
            if id.is_empty() {
                id = invented_id(worker.label(index).number);
            }
            if let Some(name) = self.sink.write_file(&id, &done.output[piece.bytes.clone()])? {
                self.late.add(&reason::FILE_NAME, ID, Origin::RECORD, &name);
            }
        }
        Ok(())
    }

    /// Returns the reasons of all the record's findings, early and late.
    fn log_late(&mut self, worker: &Worker, index: usize, ledger: &mut Ledger) -> Reasons {
        let outcome = &worker.done.outcomes[index];
        let mut reasons = outcome.reasons;
        if self.late.len() == 0 {
            return reasons;
        }
        ledger.lines.extend_from_slice(&worker.done.log[self.log_copied..outcome.log_start]);
        self.log_copied = outcome.log_start;
        log::write_findings(&mut ledger.lines, worker.label(index), &self.late, ledger.lang);
        for finding in self.late.iter() {
            ledger.summary.totals.add_finding(finding.reason, finding.place);
            reasons.insert(finding.reason);
        }
        reasons
    }

    /// Adds a record to check to the report and the sheet.
    fn show_flagged(
        &self,
        worker: &mut Worker,
        index: usize,
        reasons: Reasons,
        changed: Option<Conversion>,
        ledger: &mut Ledger,
    ) {
        let report = ledger.report.as_mut().filter(|report| report.wants(reasons));
        if report.is_none() && ledger.findings_sheet.is_none() {
            return;
        }
        let mut conversion = changed.unwrap_or_else(|| worker.convert_again(index));
        worker.add_findings_of_writer(&mut conversion);
        let Converted { source, results, findings, .. } = conversion.converted();
        for finding in self.late.iter() {
            findings.add(finding.reason, finding.place, finding.origin, finding.value);
        }
        findings.sort();
        let flagged = Flagged { file: &self.file, label: worker.label(index), source, results, findings };
        if let Some(report) = report {
            report.add(reasons, &flagged, ledger.lang);
        }
        if let Some(sheet_file) = &mut ledger.findings_sheet {
            sheet_file.sheet.add(&flagged);
        }
    }
}
