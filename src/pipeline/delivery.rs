//! Handing a converted batch over: its records to the output, and its findings to the log and the tallies.
//!
//! This runs for one batch at a time, in the order of the input, so it also finds what depends on earlier records.

use super::session::Session;
use super::sink::Sink;
use super::tallies::ids::SeenIds;
use super::worker::Worker;
use crate::error::Error;
use crate::findings::log::{self, Heading};
use crate::findings::{Findings, Place, reason};
use crate::record::{Origin, Tag};
use crate::report::Flagged;
use crate::rules::invented_id;
use crate::rules::koha::framework::MOST_PLACES;

/// The state of the input being converted.
pub struct Delivery<'f, 'a> {
    pub file: &'f str,
    pub sink: Sink<'a>,
    pub ids: SeenIds,
    /// The two character sets that fit, until the log has said so.
    pub doubt: Option<String>,
}

impl Delivery<'_, '_> {
    pub fn deliver(&mut self, worker: &mut Worker, session: &mut Session) -> Result<(), Error> {
        loop {
            absorb(worker, session);
            session.barcodes.keep_repeated(&mut worker.done.barcodes);
            worker.withdraw_barcodes();
            let copied = self.deliver_records(worker, session)?;
            for lines in [&session.lines[..], &worker.done.log[copied..]] {
                if !lines.is_empty() {
                    session.log.write(lines)?;
                }
            }
            session.lines.clear();
            if let Some((sheet, file)) = &mut session.sheet {
                file.write(&sheet.take_bytes())?;
            }
            if !worker.done.output.is_empty() {
                self.sink.write_records(&worker.done.output)?;
            }
            if !worker.convert_more() {
                return Ok(());
            }
        }
    }

    /// Returns how much of the batch's log it has copied to the session's lines, to put late findings in between.
    fn deliver_records(&mut self, worker: &mut Worker, session: &mut Session) -> Result<usize, Error> {
        // In a loop of its own, the look-ups wait for memory side by side.
        let hashes = worker.done.outcomes.iter().map(|outcome| outcome.id_hash);
        let repeats: Vec<bool> = hashes.map(|hash| hash.is_some_and(|hash| self.ids.insert(hash))).collect();
        let (mut late, mut copied, lang) = (Findings::default(), 0, session.options.lang);
        for (index, repeats_id) in repeats.into_iter().enumerate() {
            let (outcome, heading) = (&worker.done.outcomes[index], worker.heading(index));
            late.clear();
            self.find_late(worker, index, repeats_id, &mut late)?;
            let mut reasons = outcome.reasons;
            if late.len() > 0 {
                session.lines.extend_from_slice(&worker.done.log[copied..outcome.log_start]);
                copied = outcome.log_start;
                log::write_findings(&mut session.lines, heading, &late, lang);
                for finding in late.iter() {
                    session.summary.totals.add_finding(finding.reason, finding.place);
                    reasons.insert(finding.reason);
                }
            }
            let is_flagged = reasons.flag_a_record();
            session.summary.count(outcome, is_flagged);
            if let Some(cause) = outcome.fault {
                session.summary.name_fault(self.file, heading.number, heading.position, cause, lang);
            }
            let report = session.report.as_mut().filter(|report| report.wants(reasons));
            if is_flagged && (report.is_some() || session.sheet.is_some()) {
                let mut again = worker.convert_again(index, &late);
                let (source, results, findings) = again.parts();
                let flagged =
                    Flagged { file: self.file, heading: worker.heading(index), source, results, findings };
                report.into_iter().for_each(|report| report.add(reasons, &flagged, lang));
                session.sheet.iter_mut().for_each(|(sheet, _)| sheet.add(&flagged));
            }
        }
        Ok(copied)
    }

    /// What a worker cannot know of a record. A record that gets a file of its own is written here, for its name is one.
    fn find_late(
        &mut self,
        worker: &Worker,
        index: usize,
        repeats_id: bool,
        late: &mut Findings,
    ) -> Result<(), Error> {
        let (done, Heading { number, id, .. }) = (&worker.done, worker.heading(index));
        let pieces = done.outcomes[index].pieces.clone();
        if let Some(sets) = self.doubt.take() {
            late.on_record(&reason::UNSURE_CHARSET, &sets);
        }
        if repeats_id {
            late.add(&reason::REPEATED_ID, Place::field(Tag::new(1)), Origin::RECORD, id);
        }
        if let Some(plan) = worker.rules.extras.items {
            for barcode in done.barcodes_of(pieces.clone()) {
                late.add(
                    &reason::REPEATED_BARCODE,
                    Place::new(plan.tag, b'p'),
                    barcode.origin,
                    &done.texts[barcode.value.clone()],
                );
            }
        }
        if !self.sink.takes_single_records() {
            return Ok(());
        }
        for piece in &done.pieces[pieces] {
            let own = &done.texts[piece.id.clone()];
            let id = if own.is_empty() { &invented_id(number) } else { own };
            if let Some(name) = self.sink.write_record(id, &done.output[piece.bytes.clone()])? {
                late.add(&reason::FILE_NAME, Place::field(Tag::new(1)), Origin::RECORD, &name);
            }
        }
        Ok(())
    }
}

/// Moves what the batch has gathered into the run's tallies.
fn absorb(worker: &mut Worker, session: &mut Session) {
    let (gathered, summary) = (&mut worker.rules.gathered, &mut session.summary);
    summary.totals.absorb(&mut worker.totals);
    summary.codes_of_copies = summary.codes_of_copies.with(gathered.codes_of_copies);
    session.overruled.append(&mut gathered.overruled);
    if summary.outside_framework.len() < MOST_PLACES {
        summary.outside_framework.append(&mut gathered.outside_framework);
    }
    if let Some(people) = &mut session.people {
        gathered.people.drain(..).for_each(|person| people.add(person));
    }
    if let Some(survey) = &mut session.survey {
        gathered.copies.fields().for_each(|copy| survey.add(copy));
        gathered.copies.clear();
    }
    if let Some(report) = &mut session.report {
        report.samples.absorb(&mut worker.done.samples);
    }
}
