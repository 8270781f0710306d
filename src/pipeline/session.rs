//! What a run keeps across batches and inputs: the log, the totals, the report and the people.

use std::collections::BTreeSet;
use std::io::Write;
use std::time::{SystemTime, UNIX_EPOCH};

use super::batches::Batches;
use super::duplicates::SeenIds;
use super::input::{Input, NO_RECORD, Shape};
use super::target::Target;
use super::threads;
use super::worker::Worker;
use crate::error::Error;
use crate::findings::log::{self, Heading, Position};
use crate::findings::totals::Totals;
use crate::findings::{Finding, Findings, Kind, Place, reason};
use crate::lang::Text;
use crate::options::{Mode, Options, Profile};
use crate::record::{Origin, Tag};
use crate::report::Report;
use crate::rules::bn::authority::{self, People};
use crate::rules::{Overruled, Settings};

const SERIALS_ARE_INFERRED: Text = Text::new(
    "The serial rules 011 -> 022, 230/x -> 022, 207 -> 362 and 326 -> 310 are inferred, not published; KONWER overrides them",
    "Reguły dla czasopism 011 -> 022, 230/x -> 022, 207 -> 362 i 326 -> 310 są wywnioskowane, nie opublikowane; KONWER ma przed nimi pierwszeństwo",
);
const OVERRULED: Text = Text::new(
    "KONWER line {} has no effect where a published rule converts {}",
    "KONWER, wiersz {}: nie działa tam, gdzie {} przenosi opublikowana reguła",
);
const SETTINGS: Text = Text::new("{}: profile {}, threads: {}", "{}: profil {}, wątki: {}");
const LOST_AT_LINE: Text = Text::new("{}: record {}, line {}: {}", "{}: rekord {}, wiersz {}: {}");
const LOST_AT_BYTE: Text = Text::new("{}: record {}, byte {}: {}", "{}: rekord {}, bajt {}: {}");
const ALL_DAMAGED: Text =
    Text::new("no record could be read; {}", "nie udało się odczytać żadnego rekordu; {}");

/// How many lost records a summary names.
const FAULTS_NAMED: usize = 5;

/// The counts of a finished conversion.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Summary {
    /// Records that were read.
    pub read: u64,
    /// Records that were written.
    pub written: u64,
    /// Records that could not be read or written. The log holds them.
    pub lost: u64,
    /// Records with a finding other than an unmapped value.
    pub flagged: u64,
    /// Findings of every kind.
    pub findings: u64,
    pub(crate) totals: Totals,
    /// The first lost records, each as its file and the start of its log line.
    pub(crate) faults: Vec<String>,
}

pub struct Destination<'a> {
    pub name: String,
    pub bytes: &'a mut (dyn Write + Send),
}

impl Destination<'_> {
    pub fn write(&mut self, bytes: &[u8]) -> Result<(), Error> {
        self.bytes
            .write_all(bytes)
            .and_then(|()| self.bytes.flush())
            .map_err(|cause| Error::writing(&self.name, &cause))
    }
}

pub struct Session<'a> {
    options: &'a Options,
    log: Destination<'a>,
    /// Log lines not yet written.
    lines: Vec<u8>,
    overruled: BTreeSet<Overruled>,
    today: [u8; 6],
    results: Results,
}

pub struct Results {
    pub summary: Summary,
    pub report: Option<Report>,
    people: Option<People>,
}

/// The state of the input being converted.
struct Current<'a> {
    name: &'a str,
    output: Destination<'a>,
    /// What opens the output, until the first record is there to follow it.
    opening: Vec<u8>,
    ids: SeenIds,
    /// The two character sets that fit, until the log has said so.
    doubt: Option<String>,
}

impl<'a> Session<'a> {
    pub fn new(options: &'a Options, log: Destination<'a>, with_report: bool, with_people: bool) -> Self {
        let results = Results {
            summary: Summary::default(),
            report: with_report.then(Report::default),
            people: with_people.then(People::default),
        };
        Self { options, log, lines: Vec::new(), overruled: BTreeSet::new(), today: today(), results }
    }

    /// `continues` says that the output already has its opening.
    pub fn convert(
        &mut self,
        input: Input,
        target: &Target,
        output: Destination,
        continues: bool,
    ) -> Result<(), Error> {
        let Options { ref konwer, copies, keep_unmapped, split_volumes, lang, .. } = *self.options;
        let (mode, profile, gather_people) = (target.mode, target.profile, self.results.people.is_some());
        let settings = Settings {
            mode,
            profile,
            copies,
            konwer,
            keep_unmapped,
            split_volumes,
            gather_people,
            writes_mak: target.format.is_mak(),
            today: self.today,
        };
        log::write_line(&mut self.lines, "file", &input.name);
        if matches!(mode, Mode::Serials | Mode::ReverseSerials) {
            log::write_line(&mut self.lines, "note", SERIALS_ARE_INFERRED.get(lang));
        }
        let Input { name, bytes, shape, charset, rival, .. } = input;
        let doubt = charset.zip(rival).map(|(used, rival)| format!("{}, {}", used.name(), rival.name()));
        let output = Destination { name: output.name, bytes: output.bytes };
        let mut current =
            Current { name: &name, output, opening: Vec::new(), ids: SeenIds::default(), doubt };
        if !continues {
            target.writer().begin(&mut current.opening);
        }
        let threads =
            self.options.threads.or_else(|| std::thread::available_parallelism().ok()).map_or(1, usize::from);
        let profile_name = if profile == Profile::Current { "current" } else { "published" };
        ::log::info!("{}", SETTINGS.fill(lang, &[&name, &profile_name, &threads]));

        let (before, with_report) = (self.results.summary.clone(), self.results.report.is_some());
        let batches = Batches::new(&name, bytes, shape.framer(konwer), !matches!(shape, Shape::Iso2709(_)));
        let new_worker =
            || Worker::new(&settings, shape.reader(konwer, mode), target.writer(), lang, with_report);
        let outcome = threads::run(threads, batches, new_worker, |worker| self.deliver(worker, &mut current));
        let summary = &mut self.results.summary;
        let nothing_read = || match summary.faults.get(before.faults.len()) {
            Some(fault) => Error::new(ALL_DAMAGED, &[fault]),
            None => Error::new(NO_RECORD, &[]).in_file(&name),
        };
        if let Some(error) = outcome.err().or_else(|| (summary.read == before.read).then(nothing_read)) {
            // The input's output is dropped, so its records do not count. Its findings stay in the log.
            *summary = Summary { totals: std::mem::take(&mut summary.totals), ..before };
            return Err(error);
        }
        current.opening.extend_from_slice(target.writer().ending().as_bytes());
        current.output.write(&current.opening)
    }

    /// Runs for one batch at a time, in the order of the input.
    fn deliver(&mut self, worker: &mut Worker, current: &mut Current) -> Result<(), Error> {
        let Results { summary, report, people } = &mut self.results;
        let gathered = &mut worker.rules.gathered;
        summary.totals.absorb(&mut worker.totals);
        self.overruled.append(&mut gathered.overruled);
        if let Some(people) = people {
            gathered.people.drain(..).for_each(|person| people.add(person));
        }
        // In a loop of its own, the look-ups wait for memory side by side.
        let repeats: Vec<bool> = worker
            .done
            .outcomes
            .iter()
            .map(|outcome| outcome.id.1.is_some_and(|hash| current.ids.insert(hash)))
            .collect();
        let mut copied = 0;
        for (index, repeats_id) in repeats.into_iter().enumerate() {
            let (done, frame) = (&worker.done, &worker.batch.frames[index]);
            let outcome = &done.outcomes[index];
            let heading = Heading {
                number: frame.number,
                id: &done.ids[outcome.id.0.clone()],
                position: frame.position,
            };
            let mut reasons = outcome.reasons;
            let mut add = |reason, place, value: &str| {
                self.lines.extend_from_slice(
                    &done.log[std::mem::replace(&mut copied, outcome.log_start)..outcome.log_start],
                );
                log::write_finding(
                    &mut self.lines,
                    heading,
                    Finding { reason, place, origin: Origin::RECORD, value },
                    self.options.lang,
                );
                summary.totals.add_finding(reason, place);
            };
            if let Some(sets) = current.doubt.take() {
                add(&reason::UNSURE_CHARSET, Place::RECORD, &sets);
            }
            if repeats_id {
                add(&reason::REPEATED_ID, Place::field(Tag::new(1)), heading.id);
                reasons.insert(&reason::REPEATED_ID);
            }
            summary.read += u64::from(outcome.is_read);
            summary.written += outcome.written;
            summary.lost += outcome.lost;
            summary.flagged += u64::from(reasons.flag_a_record());
            if outcome.lost > 0 && summary.faults.len() < FAULTS_NAMED {
                let causes =
                    reasons.iter().filter(|reason| matches!(reason.kind, Kind::Damaged | Kind::Unwritten));
                let cause =
                    causes.map(|reason| reason.text.get(self.options.lang)).next().unwrap_or_default();
                let (text, at) = match frame.position {
                    Position::Line(line) => (LOST_AT_LINE, line),
                    Position::Byte(byte) => (LOST_AT_BYTE, byte),
                };
                summary
                    .faults
                    .push(text.fill(self.options.lang, &[&current.name, &frame.number, &at, &cause]));
            }
            if let Some(report) = report.as_mut().filter(|report| report.wants(reasons)) {
                report.add(reasons, worker.example(index, current.name, repeats_id));
            }
        }
        if let Some(report) = report {
            report.samples.absorb(&mut worker.done.samples);
        }
        self.lines.extend_from_slice(&worker.done.log[copied..]);
        self.log.write(&self.lines)?;
        self.lines.clear();
        if !worker.done.output.is_empty() {
            current.output.write(&std::mem::take(&mut current.opening))?;
            current.output.write(&worker.done.output)?;
        }
        Ok(())
    }

    /// Writes the people of every input so far, and returns their count. The log shows their findings as it would
    /// those of an input, for it does not hold their values otherwise. `earlier` is the file appended to.
    pub fn write_authorities(
        &mut self,
        target: &Target,
        mut output: Destination,
        earlier: Option<Vec<u8>>,
    ) -> Result<u64, Error> {
        let (mut writer, mut bytes, mut written) = (target.writer(), Vec::new(), 0);
        let (summary, mut lines) = (&mut self.results.summary, Vec::new());
        if earlier.is_none() {
            writer.begin(&mut bytes);
        }
        let known = earlier.map(authority::ids_in).unwrap_or_default();
        let people = self.results.people.take().unwrap_or_default();
        for (number, record) in (1..).zip(people.records(self.today)) {
            let (mut findings, position) = (Findings::default(), Position::Byte(bytes.len() as u64));
            match writer.write(&record, &mut bytes, &mut findings) {
                Ok(()) => written += 1,
                Err(fault) => {
                    findings.on_record(fault, &record.to_string());
                    summary.lost += 1;
                }
            }
            let heading = Heading {
                number,
                id: record.first(1).and_then(|id| id.control()).unwrap_or_default(),
                position,
            };
            if known.contains(heading.id.as_bytes()) {
                findings.add(&reason::REPEATED_ID, Place::field(Tag::new(1)), Origin::RECORD, heading.id);
            }
            findings
                .iter()
                .for_each(|finding| log::write_finding(&mut lines, heading, finding, self.options.lang));
            findings.tally(&mut summary.totals);
        }
        if !lines.is_empty() {
            log::write_line(&mut self.lines, "file", &output.name);
            self.lines.append(&mut lines);
        }
        bytes.extend_from_slice(writer.ending().as_bytes());
        output.write(&bytes).map(|()| written)
    }

    /// Logs that an input was left out.
    pub fn note_failure(&mut self, error: &Error) {
        log::write_line(&mut self.lines, "error", &error.message(self.options.lang));
    }

    pub fn finish(mut self) -> Result<Results, Error> {
        let (summary, lang) = (&mut self.results.summary, self.options.lang);
        for overruled in Vec::from_iter(self.overruled).chunk_by(|one, other| one.line == other.line) {
            let places: Vec<String> = overruled.iter().map(|overruled| overruled.place.to_string()).collect();
            log::write_line(
                &mut self.lines,
                Kind::Konwer.code(),
                &OVERRULED.fill(lang, &[&overruled[0].line, &places.join(", ")]),
            );
            summary.totals.add(Kind::Konwer, overruled[0].place, 1);
        }
        summary.findings = summary.totals.by_kind().values().sum();
        log::write_totals(&mut self.lines, &summary.totals, lang);
        self.log.write(&self.lines)?;
        Ok(self.results)
    }
}

/// The date as YYMMDD in UTC. `SOURCE_DATE_EPOCH` fixes it, for results that can be compared.
fn today() -> [u8; 6] {
    let now = || SystemTime::now().duration_since(UNIX_EPOCH).map_or(0, |since| since.as_secs() as i64);
    let seconds = std::env::var("SOURCE_DATE_EPOCH")
        .ok()
        .and_then(|fixed| fixed.trim().parse().ok())
        .unwrap_or_else(now);
    let date = time::OffsetDateTime::from_unix_timestamp(seconds).unwrap_or(time::OffsetDateTime::UNIX_EPOCH);
    let number =
        date.year().rem_euclid(100) as usize * 10_000 + date.month() as usize * 100 + usize::from(date.day());
    let mut digits = [0; 6];
    crate::marc21::leader::write_digits(&mut digits, number);
    digits
}
