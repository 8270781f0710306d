//! Writing the people of a run as authority records.

use std::path::Path;

use rustc_hash::FxHashMap;

use super::ledger::Ledger;
use super::session::Session;
use super::sink::Destination;
use super::target::Target;
use super::{append, earlier};
use crate::error::Error;
use crate::findings::Findings;
use crate::findings::log::{self, Position, RecordLabel};
use crate::format::Writer;
use crate::lang::Text;
use crate::options::Options;
use crate::record::Record;
use crate::rules::bn::authority::{self, People};
use crate::rules::koha::{self, Library};

const CANNOT_MERGE: Text = Text::new(
    "cannot add new names to the people in {}, for not all of it could be read; choose another file",
    "nie można dopisać nowych nazw do osób w pliku {}, bo nie dało się odczytać go w całości; wybierz inny plik",
);

/// Records are written out whenever they fill this many bytes.
const BUFFERED: usize = 256 * 1024;

/// In the file that is appended to, a person keeps one record.
pub fn write(
    session: &mut Session,
    mut target: Target,
    output: Destination,
    appended_to: Option<&Path>,
) -> Result<(), Error> {
    let options = session.options;
    let people = session.ledger.people.take().unwrap_or_default();
    let today = session.now.date();
    let mut known = Earlier::default();
    let mut is_continued = false;
    if let Some(path) = appended_to {
        known = Earlier::read(path, options)?;
        let has_changed = known.merge(records(&people, today, options));
        if has_changed && !known.is_whole {
            return Err(Error::new(CANNOT_MERGE, &[&output.name]));
        }
        // A file that only grows keeps its bytes.
        if !has_changed {
            append::copy_records(path, &mut target, options, output.bytes)?;
            known.records.clear();
            is_continued = true;
        }
    }

    let mut file = AuthorityFile::new(target.writer(), output);
    if !is_continued {
        file.writer.begin(&mut file.bytes);
    }
    for record in &known.records {
        file.add(record, &mut session.ledger)?;
    }
    for record in records(&people, today, options) {
        if known.index_of(&record).is_none() && file.add(&record, &mut session.ledger)? {
            session.ledger.summary.authority_records += 1;
        }
    }
    file.finish()
}

fn records<'a>(people: &'a People, today: [u8; 6], options: &'a Options) -> impl Iterator<Item = Record> {
    people.records(today).map(|mut record| {
        if let Some(library) = Library::of(options) {
            koha::make_authority_ready(&mut record, library.agency);
        }
        record
    })
}

/// The file that is appended to.
#[derive(Default)]
struct Earlier {
    records: Vec<Record>,
    by_id: FxHashMap<String, usize>,
    /// Whether `records` are all that it holds.
    is_whole: bool,
}

impl Earlier {
    fn read(path: &Path, options: &Options) -> Result<Self, Error> {
        let mut records = Vec::new();
        let is_whole = earlier::for_each_record(path, options, |record| records.push(record.clone()))?;
        let mut by_id = FxHashMap::default();
        for (index, record) in records.iter().enumerate() {
            if let Some(id) = authority::id_of(record) {
                by_id.entry(id.to_owned()).or_insert(index);
            }
        }
        Ok(Self { records, by_id, is_whole })
    }

    fn index_of(&self, record: &Record) -> Option<usize> {
        self.by_id.get(authority::id_of(record)?).copied()
    }

    /// Gives its people the names that only the new records have. Returns whether there were any.
    fn merge(&mut self, new: impl Iterator<Item = Record>) -> bool {
        let mut has_changed = false;
        for record in new {
            if let Some(index) = self.index_of(&record) {
                has_changed |= authority::merge(&mut self.records[index], &record);
            }
        }
        has_changed
    }
}

struct AuthorityFile<'a> {
    writer: Box<dyn Writer>,
    output: Destination<'a>,
    /// Not yet written.
    bytes: Vec<u8>,
    bytes_written: u64,
    records: u64,
    is_named_in_log: bool,
}

impl<'a> AuthorityFile<'a> {
    fn new(writer: Box<dyn Writer>, output: Destination<'a>) -> Self {
        Self { writer, output, bytes: Vec::new(), bytes_written: 0, records: 0, is_named_in_log: false }
    }

    /// Returns whether the format holds the record. The log shows its findings as it would those of an input.
    fn add(&mut self, record: &Record, ledger: &mut Ledger) -> Result<bool, Error> {
        self.records += 1;
        let position = Position::Byte(self.bytes_written + self.bytes.len() as u64);
        let mut findings = Findings::default();
        let written = self.writer.write(record, &mut self.bytes, &mut findings);
        if let Err(fault) = written {
            findings.on_record(fault, &record.to_string());
            ledger.summary.lost += 1;
        }
        if findings.len() > 0 && !self.is_named_in_log {
            ledger.note("file", &self.output.name);
            self.is_named_in_log = true;
        }
        let label =
            RecordLabel { number: self.records, id: authority::id_of(record).unwrap_or_default(), position };
        log::write_findings(&mut ledger.lines, label, &findings, ledger.lang);
        findings.tally(&mut ledger.summary.totals);
        if self.bytes.len() > BUFFERED {
            self.output.write(&self.bytes)?;
            self.bytes_written += self.bytes.len() as u64;
            self.bytes.clear();
        }
        Ok(written.is_ok())
    }

    fn finish(mut self) -> Result<(), Error> {
        self.bytes.extend_from_slice(self.writer.ending().as_bytes());
        self.output.write(&self.bytes)
    }
}
