//! What a step has to work with.

use std::collections::BTreeSet;

use super::bn;
use super::bn::authority::Person;
use super::conversion::{Draft, MadeBarcode};
use super::engine::overlay::Overruled;
use super::engine::{Context, RuleOptions};
use super::items::ItemPlan;
use super::items::copies::CopyFields;
use super::items::tally::CopyTally;
use super::koha::Library;
use crate::findings::{Findings, Place};
use crate::headings::sheet::HeadingSheet;
use crate::headings::survey::Sightings;
use crate::options::Options;
use crate::record::Record;

/// What a run wants to know of its records besides their results.
#[derive(Clone, Copy, Default)]
pub struct Gathers {
    pub people: bool,
    pub copies: bool,
    /// Instead of finishing the records.
    pub headings: bool,
}

/// All that is the same for every record of an input.
pub struct Setup<'a> {
    pub options: RuleOptions<'a>,
    pub gathers: Gathers,
    pub copies: CopyFields,
    /// How copies become items, if they do.
    pub items: Option<ItemPlan>,
    pub koha: Option<Library<'a>>,
    pub headings: Option<&'a HeadingSheet>,
    /// Idle unless the mode reads MARC BN.
    pub(super) marc_bn: bn::Crosswalk,
}

impl<'a> Setup<'a> {
    pub fn new(run: &'a Options, options: RuleOptions<'a>, gathers: Gathers) -> Self {
        let items = ItemPlan::new(options.mode, run);
        Self {
            options,
            gathers,
            copies: CopyFields::new(options.mode, &run.settings),
            marc_bn: bn::Crosswalk::new(&options, items.is_some()),
            items,
            koha: Library::of(run),
            headings: run.headings.as_ref(),
        }
    }
}

/// What records yield besides results and findings, to be merged over the file.
#[derive(Default)]
pub struct Gathered {
    pub overruled: BTreeSet<Overruled>,
    pub people: Vec<Person>,
    /// The copy fields, as one record.
    pub copies: Record,
    /// Likewise the fields in which other systems keep copies, but which this run does not read so.
    pub possible_copies: Record,
    pub copy_tally: CopyTally,
    pub headings: Sightings,
    /// For each field whose heading was changed, the number of the change.
    pub heading_changes: Vec<usize>,
    pub outside_framework: BTreeSet<Place>,
}

/// One record, or one volume of it, at one step.
pub(super) struct Work<'a> {
    pub setup: &'a Setup<'a>,
    pub source: &'a Record,
    pub id: &'a str,
    /// Set if `source` is one volume of a record.
    pub volume: Option<Volume<'a>>,
    pub draft: &'a mut Draft,
    pub findings: &'a mut Findings,
    pub made_barcodes: &'a mut Vec<MadeBarcode>,
    pub gathered: &'a mut Gathered,
    /// Room for a step to work in.
    pub spare: &'a mut Record,
}

#[derive(Clone, Copy)]
pub(super) struct Volume<'a> {
    pub set: &'a Record,
    /// From 0.
    pub index: usize,
}

impl Work<'_> {
    /// The record as a crosswalk sees it: with `--konwer-first`, without what KONWER maps.
    pub fn for_crosswalk(&mut self) -> Context<'_> {
        self.draft.for_crosswalk(&self.setup.options, self.source, self.id, self.findings)
    }

    pub fn whole(&mut self) -> Context<'_> {
        self.draft.whole(&self.setup.options, self.source, self.id, self.findings)
    }
}
