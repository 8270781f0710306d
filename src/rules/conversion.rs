//! What is kept of a record between the steps of its conversion.

use super::engine::source::{Source, Taken};
use super::engine::{Context, RuleOptions};
use crate::findings::Findings;
use crate::findings::reason::Reason;
use crate::record::Record;

/// One source record and all that comes of it. Its buffers serve record after record.
#[derive(Default)]
pub struct Conversion {
    pub source: Record,
    pub id: String,
    pub findings: Findings,
    /// Why the record has no result. The findings then hold it whole.
    pub refusal: Option<&'static Reason>,
    pub copies: u64,
    /// In the order of the results and their fields.
    pub made_barcodes: Vec<MadeBarcode>,
    pub(super) results: Results,
    pub(super) draft: Draft,
    pub(super) volumes: Vec<Record>,
}

/// Which records a conversion has for its results.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Results {
    Source,
    #[default]
    Draft,
    Volumes,
}

/// An item whose barcode bnus made.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct MadeBarcode {
    /// Among the results.
    pub volume: usize,
    /// Among that result's fields.
    pub index: usize,
}

/// A finished conversion, as a writer needs it.
pub struct Converted<'a> {
    pub source: &'a Record,
    pub results: &'a [Record],
    pub made_barcodes: &'a [MadeBarcode],
    /// A writer may add to them.
    pub findings: &'a mut Findings,
}

impl Conversion {
    pub fn clear(&mut self) {
        self.source.clear();
        self.findings.clear();
        self.refusal = None;
        self.copies = 0;
        self.made_barcodes.clear();
        self.volumes.clear();
    }

    pub fn converted(&mut self) -> Converted<'_> {
        let results = match self.results {
            _ if self.refusal.is_some() => &[],
            Results::Source => std::slice::from_ref(&self.source),
            Results::Draft => std::slice::from_ref(&self.draft.result),
            Results::Volumes => &self.volumes[..],
        };
        Converted {
            source: &self.source,
            results,
            made_barcodes: &self.made_barcodes,
            findings: &mut self.findings,
        }
    }

    /// One of the results, to change. Only a conversion that makes items is ever changed, and that has a draft.
    pub fn result_mut(&mut self, volume: usize) -> &mut Record {
        self.volumes.get_mut(volume).unwrap_or(&mut self.draft.result)
    }
}

/// A result in the making.
#[derive(Default)]
pub(super) struct Draft {
    pub result: Record,
    taken: Taken,
    /// With `--konwer-first`, the source without what KONWER maps. Its subfields keep their slots.
    left_by_konwer: Record,
}

impl Draft {
    pub fn start(&mut self, source: &Record, options: &RuleOptions) {
        self.result.clear_to_share(source);
        self.taken.clear_for(source);
        if options.konwer_first {
            self.left_by_konwer.clone_from(source);
            self.left_by_konwer.hide(|tag, code| options.konwer.maps(tag, code));
        }
    }

    pub fn for_crosswalk<'a>(
        &'a mut self,
        options: &'a RuleOptions,
        source: &'a Record,
        id: &'a str,
        findings: &'a mut Findings,
    ) -> Context<'a> {
        let seen = if options.konwer_first { &self.left_by_konwer } else { source };
        Context { options, source: Source::new(seen, &self.taken), id, out: &mut self.result, findings }
    }

    pub fn whole<'a>(
        &'a mut self,
        options: &'a RuleOptions,
        source: &'a Record,
        id: &'a str,
        findings: &'a mut Findings,
    ) -> Context<'a> {
        Context { options, source: Source::new(source, &self.taken), id, out: &mut self.result, findings }
    }
}
