//! Converting each title of a corpus, and counting what came of it.

use std::collections::BTreeMap;
use std::fmt::Write;

use crate::corpus::{Group, Shelf, shelves, telling_word};
use crate::samples::{encode, iso_titled, mak_titled, read, try_encode};

/// The findings that send a person to look at the letters.
const FLAGS: [&str; 3] = ["unsure-charset", "undecodable", "misdecoded"];
/// Only a leader can speak for these, so they are not tried as MAK text.
const EXCHANGE_SETS: [&str; 2] = ["marc-8", "iso-5426"];
/// The Polish file into which a stray record falls, and its sets.
const HOST: &str = "żółte łąki gęste świerki źdźbła słońcem książka którą mieć środa będzie później więc część \
    gości pójdzie ścieżką wzdłuż śpiewając pieśń";
const HOST_SETS: [&str; 3] = ["cp852", "cp1250", "utf-8"];

/// How much the guesser has to go on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Trial {
    OneWord,
    OneTitle,
    /// All titles of a language, a record each.
    WholeFile,
    /// A title in a Polish file of the same set.
    AtHome,
    /// A title in a Polish file of another set.
    Stray,
}

#[derive(Clone, Copy, Debug)]
enum Format {
    Mak,
    Iso2709,
}

#[derive(Default)]
pub struct Tally {
    /// And not flagged.
    pub right: usize,
    /// Each flagged record, read rightly or not.
    pub flagged: Vec<String>,
    pub silently_wrong: Vec<String>,
}

#[derive(Default)]
pub struct Scores(pub BTreeMap<(Group, Trial), Tally>);

/// A title in one character set.
#[derive(Clone)]
struct Sample<'a> {
    title: &'a str,
    set: &'a str,
    bytes: Vec<u8>,
}

impl<'a> Sample<'a> {
    /// `None` if the set lacks a character.
    fn new(title: &'a str, set: &'a str) -> Option<Self> {
        Some(Self { title, set, bytes: try_encode(title, set)? })
    }

    fn record(&self, format: Format) -> Vec<u8> {
        match format {
            Format::Mak => mak_titled(&self.bytes),
            Format::Iso2709 => iso_titled(if self.set == "utf-8" { 'a' } else { ' ' }, &self.bytes),
        }
    }
}

impl Scores {
    pub fn of(corpus: &str) -> Self {
        let mut scores = Self::default();
        for shelf in shelves(corpus) {
            for (set, group) in shelf.sets() {
                scores.try_shelf(&shelf, set, group, Format::Iso2709);
                if !EXCHANGE_SETS.contains(&set) {
                    scores.try_shelf(&shelf, set, group, Format::Mak);
                }
            }
        }
        scores
    }

    fn try_shelf(&mut self, shelf: &Shelf, set: &str, group: Group, format: Format) {
        let titles = shelf.titles();
        let samples: Vec<Sample> = titles.iter().filter_map(|title| Sample::new(title, set)).collect();
        for sample in &samples {
            let word = Sample::new(telling_word(sample.title), set).unwrap();
            self.tally(group, Trial::OneWord).convert(&[], &[word], format);
            self.tally(group, Trial::OneTitle).convert(&[], std::slice::from_ref(sample), format);
        }
        if samples.is_empty() {
            return;
        }
        self.tally(group, Trial::WholeFile).convert(&[], &samples, format);
        for host_set in HOST_SETS {
            let trial = if host_set == set { Trial::AtHome } else { Trial::Stray };
            self.tally(group, trial).convert(&host(host_set, format), &samples, format);
        }
    }

    fn tally(&mut self, group: Group, trial: Trial) -> &mut Tally {
        self.0.entry((group, trial)).or_default()
    }

    /// A line for each group and trial: right, flagged, silently wrong.
    pub fn table(&self) -> String {
        let mut table = String::new();
        for ((group, trial), tally) in &self.0 {
            let counts = [tally.right, tally.flagged.len(), tally.silently_wrong.len()];
            writeln!(table, "{group:?} {trial:?} {counts:?}").unwrap();
        }
        table
    }
}

/// One record with so many different Polish words that it alone settles the set of its file.
fn host(set: &str, format: Format) -> Vec<u8> {
    let mut text = String::new();
    for prefix in ["", "nie", "prze", "za", "po", "do", "na", "przy", "wy", "u", "roz", "od", "pod", "nad"] {
        for word in HOST.split(' ') {
            write!(text, "{prefix}{word} ").unwrap();
        }
    }
    Sample { title: &text, set, bytes: encode(&text, set) }.record(format)
}

impl Tally {
    /// Scores a file of `samples`, after the record `host` if that is not empty.
    fn convert(&mut self, host: &[u8], samples: &[Sample], format: Format) {
        let mut file = host.to_vec();
        for sample in samples {
            file.extend(sample.record(format));
        }
        let result = read(&file);
        let flagged = flagged_records(&result.findings());
        // The doubt about a MAK file is said once, at its first record.
        let is_file_flagged = matches!(format, Format::Mak) && result.log.lines().any(is_doubt_at_record_1);
        let skipped = usize::from(!host.is_empty());
        let titles = result.titles();
        assert_eq!(titles.len(), skipped + samples.len(), "{result:?}");
        for (index, sample) in (skipped..).zip(samples) {
            let case = format!("{} in {} as {format:?}: {}", sample.title, sample.set, titles[index]);
            if is_file_flagged || flagged.contains(&(index + 1)) {
                self.flagged.push(case);
            } else if titles[index] == sample.title {
                self.right += 1;
            } else {
                self.silently_wrong.push(case);
            }
        }
    }
}

fn is_doubt_at_record_1(line: &str) -> bool {
    line.starts_with("record 1 ") && line.contains("[unsure-charset]")
}

fn flagged_records(findings: &[String]) -> Vec<usize> {
    let mut numbers = Vec::new();
    for finding in findings {
        let (number, reason) = finding.split_once(' ').unwrap();
        if FLAGS.contains(&reason) {
            numbers.push(number.parse().unwrap());
        }
    }
    numbers
}
