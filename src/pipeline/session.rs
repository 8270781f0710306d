//! A run over one input after another, with one log and one set of tallies.

use std::collections::BTreeSet;

use super::batches::Batches;
use super::clock;
use super::delivery::Delivery;
use super::input::{Input, NO_RECORD, Shape};
use super::sink::{Destination, Place, Sink};
use super::tallies::barcodes::SeenBarcodes;
use super::tallies::ids::SeenIds;
use super::tallies::summary::Summary;
use super::target::Target;
use super::threads;
use super::worker::Worker;
use crate::error::Error;
use crate::findings::{Kind, log};
use crate::lang::Text;
use crate::marc21::timestamp::Timestamp;
use crate::options::{Copies, Mode, Options, Profile};
use crate::report::{Report, Sheet, Survey};
use crate::rules::bn::authority::People;
use crate::rules::items::ItemPlan;
use crate::rules::{Extras, Overruled, RuleOptions, Rules};

const SERIALS_ARE_INFERRED: Text = Text::new(
    "The serial rules 011 -> 022, 230/x -> 022, 207 -> 362 and 326 -> 310 are inferred, not published; KONWER overrides them",
    "Reguły dla czasopism 011 -> 022, 230/x -> 022, 207 -> 362 i 326 -> 310 są wywnioskowane, nie opublikowane; KONWER ma przed nimi pierwszeństwo",
);
const OVERRULED: Text = Text::new(
    "KONWER line {} has no effect where a published rule converts {}; --konwer-first lets it outrank the rule",
    "KONWER, wiersz {}: nie działa tam, gdzie {} przenosi opublikowana reguła; opcja --konwer-first daje mu pierwszeństwo",
);
const SETTINGS: Text = Text::new("{}: profile {}, threads: {}", "{}: profil {}, wątki: {}");
const ALL_DAMAGED: Text =
    Text::new("no record could be read; {}", "nie udało się odczytać żadnego rekordu; {}");

pub struct Session<'a> {
    pub options: &'a Options,
    pub now: Timestamp,
    pub log: Destination<'a>,
    /// Log lines not yet written.
    pub lines: Vec<u8>,
    pub summary: Summary,
    pub overruled: BTreeSet<Overruled>,
    pub barcodes: SeenBarcodes,
    pub survey: Option<Survey>,
    pub people: Option<People>,
    pub report: Option<Report>,
    pub sheet: Option<(Sheet, Destination<'a>)>,
}

/// How copies become items, if they do.
pub fn item_plan(options: &Options) -> Option<ItemPlan> {
    match options.koha_library() {
        Some(library) => Some(ItemPlan::for_koha(library, &options.settings)),
        None => (options.copies == Copies::Field852)
            .then(|| ItemPlan::for_852(options.agency(), &options.settings)),
    }
}

impl<'a> Session<'a> {
    pub fn new(options: &'a Options, log: Destination<'a>) -> Self {
        let (lines, summary, overruled, barcodes, people, report, sheet) = Default::default();
        let survey = options.survey_copies.then(Survey::default);
        Self {
            options,
            now: clock::now(),
            log,
            lines,
            summary,
            overruled,
            barcodes,
            survey,
            people,
            report,
            sheet,
        }
    }

    pub fn convert(&mut self, input: Input, target: &Target, output: Place) -> Result<(), Error> {
        let options = self.options;
        let Options { ref konwer, copies, konwer_first, split_volumes, lang, .. } = *options;
        let (mode, profile, plan) = (target.mode, target.profile, item_plan(options));
        let settings = RuleOptions {
            mode,
            profile,
            copies,
            konwer,
            konwer_first,
            keep_unmapped: options.keep_unmapped || options.koha_library().is_some(),
            split_volumes,
            keeps_any_record: target.keeps_any_record(),
            writes_mak: target.format.is_mak(),
            now: self.now,
        };
        let extras = Extras {
            items: plan.as_ref(),
            koha: options.koha_library().and(options.agency()),
            gathers_people: self.people.is_some(),
            gathers_copies: self.survey.is_some(),
        };
        log::write_line(&mut self.lines, "file", &input.name);
        if matches!(mode, Mode::Serials | Mode::ReverseSerials) {
            log::write_line(&mut self.lines, "note", SERIALS_ARE_INFERRED.get(lang));
        }
        let Input { name, bytes, shape, charset, rival, .. } = input;
        let threads =
            options.threads.or_else(|| std::thread::available_parallelism().ok()).map_or(1, usize::from);
        let profile_name = if profile == Profile::Current { "current" } else { "published" };
        ::log::info!("{}", SETTINGS.fill(lang, &[&name, &profile_name, &threads]));

        let (before, takes_samples) = (self.summary.clone(), self.report.is_some());
        let batches = Batches::new(&name, bytes, shape.framer(konwer), !matches!(shape, Shape::Iso2709(_)));
        let new_worker = || {
            let (reader, rules) = (shape.reader(konwer, mode), Rules::new(&settings, extras));
            Worker::new(mode, reader, rules, target.writer(), lang, takes_samples)
        };
        let mut delivery = Delivery {
            file: &name,
            sink: Sink::new(output, target),
            ids: SeenIds::default(),
            doubt: charset.zip(rival).map(|(used, rival)| format!("{}, {}", used.name(), rival.name())),
        };
        let outcome = threads::run(threads, batches, new_worker, |worker| delivery.deliver(worker, self));
        let summary = &mut self.summary;
        let nothing_read = || match summary.faults.get(before.faults.len()) {
            Some(fault) => Error::new(ALL_DAMAGED, &[fault]),
            None => Error::new(NO_RECORD, &[]).in_file(&name),
        };
        if let Some(error) = outcome.err().or_else(|| (summary.read == before.read).then(nothing_read)) {
            // The input's output is dropped, so its records do not count. Its findings stay in the log.
            *summary = Summary { totals: std::mem::take(&mut summary.totals), ..before };
            return Err(error);
        }
        summary.writes_mak |= target.format.is_mak();
        summary.is_for_other_system |= target.format.is_marc() && !target.format.is_mak();
        delivery.sink.finish()
    }

    /// Logs that an input was left out.
    pub fn note_failure(&mut self, error: &Error) {
        log::write_line(&mut self.lines, "error", &error.message(self.options.lang));
    }

    /// Ends the log and the sheet.
    pub fn finish(mut self) -> Result<(Summary, Option<Report>), Error> {
        let (summary, lang) = (&mut self.summary, self.options.lang);
        for overruled in Vec::from_iter(self.overruled).chunk_by(|one, other| one.line == other.line) {
            let places: Vec<String> = overruled.iter().map(|overruled| overruled.place.to_string()).collect();
            let words = OVERRULED.fill(lang, &[&overruled[0].line, &places.join(", ")]);
            log::write_line(&mut self.lines, Kind::Konwer.code(), &words);
            summary.totals.add(Kind::Konwer, overruled[0].place, 1);
        }
        summary.notes(self.options).iter().for_each(|note| log::write_line(&mut self.lines, "note", note));
        summary.findings = summary.totals.by_kind().values().sum();
        summary.settings_to_start_from = self.survey.map(|survey| survey.settings_file(self.options));
        log::write_totals(&mut self.lines, &summary.totals, lang);
        self.log.write(&self.lines)?;
        if let Some((sheet, file)) = &mut self.sheet {
            file.write(&sheet.take_bytes())?;
        }
        Ok((self.summary, self.report))
    }
}
