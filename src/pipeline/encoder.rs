//! Turning a converted record into bytes of the output, lines of the log, and an outcome.

use std::ops::Range;

use super::batches::Frame;
use super::done::{Done, Outcome, Piece};
use super::tallies::barcodes::{self, Barcode};
use super::tallies::ids;
use crate::findings::Findings;
use crate::findings::log::{self, RecordLabel};
use crate::findings::reason::Reason;
use crate::findings::totals::Totals;
use crate::format::Writer;
use crate::lang::Lang;
use crate::record::{Field, Record};
use crate::rules::items::{self, ItemPlan};
use crate::rules::{Conversion, Converted, MadeBarcode};

pub struct Encoder {
    writer: Box<dyn Writer>,
    lang: Lang,
    /// Whether to gather what only the report shows.
    is_for_report: bool,
}

impl Encoder {
    pub fn new(writer: Box<dyn Writer>, lang: Lang, is_for_report: bool) -> Self {
        Self { writer, lang, is_for_report }
    }

    pub fn encode(
        &mut self,
        frame: &Frame,
        conversion: &mut Conversion,
        plan: Option<&ItemPlan>,
        done: &mut Done,
        totals: &mut Totals,
    ) {
        let mut outcome = Outcome {
            is_read: !conversion.source.is_empty(),
            lost: u64::from(conversion.refusal.is_some()),
            fault: conversion.refusal,
            copies: conversion.copies,
            id: done.add_text(&conversion.id),
            log_start: done.log.len(),
            ..Outcome::default()
        };
        if !conversion.id.is_empty() && conversion.source.first(1).is_some() {
            outcome.id_hash = Some(ids::hash(&conversion.id));
        }
        let first_piece = done.pieces.len();
        let first_barcode = done.barcodes.len();
        let Converted { source, results, made_barcodes, findings } = conversion.converted();
        for (volume, result) in results.iter().enumerate() {
            let start = done.output.len();
            if let Err(fault) = self.write_or_log(result, &mut done.output, findings) {
                outcome.fault = Some(fault);
                outcome.lost += 1;
                continue;
            }
            let id = id_of_result(result, outcome.id.clone(), done);
            done.pieces.push(Piece { bytes: start..done.output.len(), id, volume });
            if let Some(plan) = plan {
                outcome.items += items::count_written(source, result, plan);
                outcome.items_without_barcode +=
                    note_barcodes(result, volume, made_barcodes, plan, &mut done.barcodes);
                if self.is_for_report && plan.is_for_koha() {
                    done.stock.add(result);
                }
            }
        }
        outcome.pieces = first_piece..done.pieces.len();
        outcome.barcodes = first_barcode..done.barcodes.len();

        findings.sort();
        let label = RecordLabel {
            number: frame.number,
            id: &done.texts[outcome.id.clone()],
            position: frame.position,
        };
        log::write_findings(&mut done.log, label, findings, self.lang);
        if self.is_for_report {
            done.samples.take_from(findings);
        }
        outcome.reasons = findings.tally(totals);
        done.outcomes.push(outcome);
    }

    /// Writes the results of the record with this outcome anew. One that no longer fits keeps its old bytes.
    pub fn encode_again(&mut self, index: usize, conversion: &mut Conversion, done: &mut Done) -> bool {
        let results = conversion.converted().results;
        let mut all_fit = true;
        for piece in &mut done.pieces[done.outcomes[index].pieces.clone()] {
            let start = done.output.len();
            if self.writer.write(&results[piece.volume], &mut done.output, &mut Findings::default()).is_ok() {
                piece.bytes = start..done.output.len();
                done.is_out_of_order = true;
            } else {
                all_fit = false;
            }
        }
        all_fit
    }

    /// Writes the results nowhere, for their findings alone.
    pub fn try_out(&mut self, conversion: &mut Conversion) {
        let Converted { results, findings, .. } = conversion.converted();
        for result in results {
            let _ = self.write_or_log(result, &mut Vec::new(), findings);
        }
    }

    fn write_or_log(
        &mut self,
        result: &Record,
        out: &mut Vec<u8>,
        findings: &mut Findings,
    ) -> Result<(), &'static Reason> {
        let written = self.writer.write(result, out, findings);
        if let Err(fault) = written {
            findings.on_record(fault, &result.to_string());
        }
        written
    }
}

/// A volume's id is longer than its source's.
fn id_of_result(result: &Record, of_source: Range<usize>, done: &mut Done) -> Range<usize> {
    match result.first(1).and_then(Field::control) {
        Some(own) if own.len() != of_source.len() => done.add_text(own.trim()),
        _ => of_source,
    }
}

/// Returns how many of the result's items have no barcode.
fn note_barcodes(
    result: &Record,
    volume: usize,
    made: &[MadeBarcode],
    plan: &ItemPlan,
    noted: &mut Vec<Barcode>,
) -> u64 {
    let mut without = 0;
    for item in items::barcodes::items(result, plan.tag) {
        let Some(value) = item.barcode() else {
            without += 1;
            continue;
        };
        noted.push(Barcode {
            volume,
            index: item.index,
            number: item.number,
            key: barcodes::key(value, plan),
            is_made: made.binary_search(&MadeBarcode { volume, index: item.index }).is_ok(),
        });
    }
    without
}
