//! What a run keeps over all its inputs: the log, and the tallies that need every record.

use std::collections::BTreeSet;

use super::sink::Destination;
use super::tallies::barcodes::SeenBarcodes;
use super::tallies::summary::Summary;
use super::worker::Worker;
use crate::error::Error;
use crate::findings::log;
use crate::lang::Lang;
use crate::options::Options;
use crate::report::{CopySurvey, Report, Sheet};
use crate::rules::Overruled;
use crate::rules::bn::authority::People;
use crate::rules::koha::framework::MOST_PLACES;

pub struct Ledger<'a> {
    pub lang: Lang,
    log: Destination<'a>,
    /// Log lines not yet written.
    pub lines: Vec<u8>,
    pub summary: Summary,
    pub overruled: BTreeSet<Overruled>,
    pub barcodes: SeenBarcodes,
    pub copy_survey: Option<CopySurvey>,
    pub people: Option<People>,
    pub report: Option<Report>,
    pub findings_sheet: Option<SheetFile<'a>>,
}

/// The tallies as they stood before an input.
pub struct Checkpoint {
    pub summary: Summary,
    barcodes: SeenBarcodes,
    copy_survey: Option<CopySurvey>,
    people: Option<People>,
}

pub struct SheetFile<'a> {
    pub sheet: Sheet,
    pub file: Destination<'a>,
}

impl<'a> Ledger<'a> {
    pub fn new(options: &Options, log: Destination<'a>) -> Self {
        Self {
            lang: options.lang,
            log,
            lines: Vec::new(),
            summary: Summary::default(),
            overruled: BTreeSet::new(),
            barcodes: SeenBarcodes::default(),
            copy_survey: options.survey_copies.then(CopySurvey::default),
            people: None,
            report: None,
            findings_sheet: None,
        }
    }

    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            summary: self.summary.clone(),
            barcodes: self.barcodes.clone(),
            copy_survey: self.copy_survey.clone(),
            people: self.people.clone(),
        }
    }

    /// Forgets the records of an input whose output is dropped. Its findings stay, as they do in the log.
    pub fn return_to(&mut self, checkpoint: Checkpoint) {
        let totals = std::mem::take(&mut self.summary.totals);
        self.summary = Summary { totals, ..checkpoint.summary };
        self.barcodes = checkpoint.barcodes;
        self.copy_survey = checkpoint.copy_survey;
        self.people = checkpoint.people;
    }

    /// Adds a line that belongs to no record.
    pub fn note(&mut self, word: &str, text: &str) {
        log::write_line(&mut self.lines, word, text);
    }

    /// Moves what a batch has gathered into the run's tallies.
    pub fn absorb(&mut self, worker: &mut Worker) {
        let gathered = &mut worker.rules.gathered;
        self.summary.totals.absorb(&mut worker.totals);
        self.summary.copy_tally.absorb(std::mem::take(&mut gathered.copy_tally));
        self.summary.headings.absorb(&mut gathered.heading_changes);
        self.overruled.append(&mut gathered.overruled);
        if self.summary.outside_framework.len() < MOST_PLACES {
            self.summary.outside_framework.append(&mut gathered.outside_framework);
        }
        if let Some(people) = &mut self.people {
            for person in gathered.people.drain(..) {
                people.add(person);
            }
        }
        if let Some(survey) = &mut self.copy_survey {
            survey.absorb(gathered);
        }
        if let Some(report) = &mut self.report {
            report.samples.absorb(&mut worker.done.samples);
            self.summary.stock.absorb(std::mem::take(&mut worker.done.stock));
        }
    }

    /// Writes the waiting lines and then these, and the sheet's new rows.
    pub fn flush(&mut self, more_lines: &[u8]) -> Result<(), Error> {
        for lines in [&self.lines[..], more_lines] {
            if !lines.is_empty() {
                self.log.write(lines)?;
            }
        }
        self.lines.clear();
        if let Some(SheetFile { sheet, file }) = &mut self.findings_sheet {
            file.write(&sheet.take_bytes())?;
        }
        Ok(())
    }
}
