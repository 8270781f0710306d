//! A run over one input after another, with one ledger.

use super::clock;
use super::delivery::Delivery;
use super::encoder::Encoder;
use super::input::{Input, NO_RECORD};
use super::ledger::Ledger;
use super::sink::{Outlet, Sink};
use super::tallies::summary::Summary;
use super::target::Target;
use super::threads;
use crate::error::Error;
use crate::findings::{Kind, log};
use crate::lang::Text;
use crate::marc21::timestamp::Timestamp;
use crate::options::{Mode, Options, Profile};
use crate::rules::{Gathers, Overruled, Recipe, Setup};

const SERIALS_ARE_INFERRED: Text = Text::new(
    "The serial rules 011 -> 022, 230/x -> 022, 207 -> 362 and 326 -> 310 are inferred, not published; KONWER overrides them",
    "Reguły dla czasopism 011 -> 022, 230/x -> 022, 207 -> 362 i 326 -> 310 są wywnioskowane, nie opublikowane; KONWER ma przed nimi pierwszeństwo",
);
const OVERRULED: Text = Text::new(
    "KONWER line {} has no effect where a published rule converts {}; --konwer-first lets it outrank the rule",
    "KONWER, wiersz {}: nie działa tam, gdzie {} przenosi opublikowana reguła; opcja --konwer-first daje mu pierwszeństwo",
);
const UNMATCHED: Text = Text::new(
    "Row {} of the sheet of headings matched nothing: {}",
    "Wiersz {} arkusza haseł nie pasuje do żadnego hasła: {}",
);
const HOW_IT_RUNS: Text = Text::new("{}: profile {}, threads: {}", "{}: profil {}, wątki: {}");
const ALL_DAMAGED: Text =
    Text::new("no record could be read; {}", "nie udało się odczytać żadnego rekordu; {}");

pub struct Session<'a> {
    pub options: &'a Options,
    pub now: Timestamp,
    pub ledger: Ledger<'a>,
}

impl<'a> Session<'a> {
    pub fn new(options: &'a Options, ledger: Ledger<'a>) -> Self {
        Self { options, now: clock::now(), ledger }
    }

    pub fn convert(&mut self, input: Input, target: &Target, outlet: Outlet) -> Result<(), Error> {
        let options = self.options;
        let gathers = Gathers {
            people: self.ledger.people.is_some(),
            copies: self.ledger.copy_survey.is_some(),
            headings: false,
        };
        let recipe = Recipe::new(Setup::new(options, target.rule_options(options, self.now), gathers));
        self.announce(&input.name, target);

        let before = self.ledger.checkpoint();
        let is_for_report = self.ledger.report.is_some();
        let mut delivery = Delivery::new(&input, Sink::new(outlet, target));
        let name = input.name.clone();
        let outcome = threads::run(
            input,
            options,
            &recipe,
            || Some(Encoder::new(target.writer(), options.lang, is_for_report)),
            &mut |worker| delivery.deliver(worker, &mut self.ledger),
        );

        let summary = &mut self.ledger.summary;
        if let Err(error) = outcome.and_then(|()| require_a_record(&before.summary, summary, &name)) {
            self.ledger.return_to(before);
            return Err(error);
        }
        summary.writes_mak |= target.format.is_mak();
        summary.is_for_other_system |= target.format.is_marc() && !target.format.is_mak();
        delivery.finish()
    }

    fn announce(&mut self, name: &str, target: &Target) {
        let lang = self.options.lang;
        self.ledger.note("file", name);
        if matches!(target.mode, Mode::Serials | Mode::ReverseSerials) {
            self.ledger.note("note", SERIALS_ARE_INFERRED.get(lang));
        }
        let profile = if target.profile == Profile::Current { "current" } else { "published" };
        ::log::info!("{}", HOW_IT_RUNS.fill(lang, &[&name, &profile, &threads::count(self.options)]));
    }

    /// Completes the summary, and ends the log and the sheet.
    pub fn finish(&mut self) -> Result<(), Error> {
        self.log_overruled();
        self.count_rows_of_headings();
        let ledger = &mut self.ledger;
        for note in ledger.summary.notes(self.options) {
            ledger.note("note", &note);
        }
        ledger.summary.findings = ledger.summary.totals.by_kind().values().sum();
        if let Some(survey) = &ledger.copy_survey {
            ledger.summary.settings_to_start_from = Some(survey.settings_file(self.options));
        }
        log::write_totals(&mut ledger.lines, &ledger.summary.totals, ledger.lang);
        ledger.flush(&[])
    }

    fn count_rows_of_headings(&mut self) {
        let Some(sheet) = &self.options.headings else { return };
        for row in self.ledger.summary.headings.finish(sheet) {
            self.ledger.note("note", &UNMATCHED.fill(self.options.lang, &[&row.number, &row.from.text]));
        }
    }

    /// One line of the log for each line of KONWER that lost to a published rule.
    fn log_overruled(&mut self) {
        let all: Vec<Overruled> = self.ledger.overruled.iter().copied().collect();
        for of_one_line in all.chunk_by(|one, other| one.line == other.line) {
            let first = of_one_line[0];
            let places: Vec<String> =
                of_one_line.iter().map(|overruled| overruled.place.to_string()).collect();
            let words = OVERRULED.fill(self.options.lang, &[&first.line, &places.join(", ")]);
            self.ledger.note(Kind::Konwer.code(), &words);
            self.ledger.summary.totals.add(Kind::Konwer, first.place, 1);
        }
    }
}

fn require_a_record(before: &Summary, after: &Summary, name: &str) -> Result<(), Error> {
    if after.read > before.read {
        return Ok(());
    }
    match after.faults.get(before.faults.len()) {
        Some(fault) => Err(Error::new(ALL_DAMAGED, &[&fault.text]).at(fault.position)),
        None => Err(Error::new(NO_RECORD, &[]).in_file(&name)),
    }
}
