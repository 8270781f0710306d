//! The counts of a run.

use std::collections::{BTreeMap, BTreeSet};

use super::headings::HeadingCounts;
use crate::findings::Place;
use crate::findings::log::{Position, RecordLabel};
use crate::findings::reason::Reason;
use crate::findings::totals::Totals;
use crate::lang::{Lang, Text};
use crate::pipeline::done::Outcome;
use crate::report::Stock;
use crate::rules::items::tally::CopyTally;

const LOST_AT_LINE: Text = Text::new("{}: record {}, line {}: {}", "{}: rekord {}, wiersz {}: {}");
const LOST_AT_BYTE: Text = Text::new("{}: record {}, byte {}: {}", "{}: rekord {}, bajt {}: {}");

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
    /// Records about which a person has to decide something.
    pub flagged: u64,
    /// Findings of every kind.
    pub findings: u64,
    /// Copies that were read. Those of MARC 21 are not counted where only its file format changes.
    pub copies: u64,
    /// Items that were written, in field 952 or 852.
    pub items: u64,
    /// Items that have no barcode, and so cannot be lent.
    pub items_without_barcode: u64,
    /// Items whose barcode was made, by [`Options::make_barcodes`](crate::Options::make_barcodes).
    pub barcodes_made: u64,
    /// What the sheet of headings did.
    pub headings: HeadingCounts,
    /// With [`Options::survey_copies`](crate::Options::survey_copies), the text of a settings file that changes
    /// nothing, with comments on what the copies hold.
    pub settings_to_start_from: Option<String>,
    /// Some output is for another library system: neither for MAK nor for a digital library.
    pub(crate) is_for_other_system: bool,
    pub(crate) writes_mak: bool,
    pub(crate) authority_records: u64,
    pub(crate) copy_tally: CopyTally,
    /// Gathered only for the report.
    pub(crate) stock: Stock,
    pub(crate) totals: Totals,
    pub(crate) outside_framework: BTreeSet<Place>,
    /// The first lost records.
    pub(crate) faults: Vec<Fault>,
}

#[derive(Clone, Debug)]
pub(crate) struct Fault {
    /// The record's file and the start of its log line.
    pub text: String,
    pub position: Position,
}

impl Summary {
    /// For Koha, the fields of the result that its default framework lacks, each as its tag and codes: `692 a b`.
    pub fn fields_to_add(&self) -> Vec<String> {
        let mut by_tag = BTreeMap::new();
        for Place { tag, code } in &self.outside_framework {
            let entry = by_tag.entry(tag).or_insert_with(|| tag.to_string());
            entry.push_str(&format!(" {code}"));
        }
        by_tag.into_values().collect()
    }

    /// Whether settings could make items of something in the input.
    pub(crate) fn may_have_copies(&self) -> bool {
        let tally = &self.copy_tally;
        self.copies > 0 || !tally.foreign.is_empty() || tally.unread.iter().any(|&count| count > 0)
    }

    pub(crate) fn count(&mut self, outcome: &Outcome) {
        self.read += u64::from(outcome.is_read);
        self.written += outcome.pieces.len() as u64;
        self.lost += outcome.lost;
        self.copies += outcome.copies;
        self.items += outcome.items;
        self.items_without_barcode += outcome.items_without_barcode;
    }

    pub(crate) fn name_fault(&mut self, file: &str, label: RecordLabel, cause: &Reason, lang: Lang) {
        if self.faults.len() == FAULTS_NAMED {
            return;
        }
        let cause = cause.text.get(lang);
        let text = match label.position {
            Position::Line(line) => LOST_AT_LINE.fill(lang, &[&file, &label.number, &line, &cause]),
            Position::Byte(byte) => LOST_AT_BYTE.fill(lang, &[&file, &label.number, &byte, &cause]),
        };
        self.faults.push(Fault { text, position: label.position });
    }
}
