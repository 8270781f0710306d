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
    pub(super) draft: Draft,
    /// The results, if volumes were split.
    pub(super) volumes: Vec<Record>,
    pub(super) is_unchanged: bool,
}

impl Conversion {
    pub fn clear(&mut self) {
        self.source.clear();
        self.findings.clear();
        self.volumes.clear();
        (self.refusal, self.copies) = (None, 0);
    }

    /// The source, the results, and the findings to which a writer may add.
    pub fn parts(&mut self) -> (&Record, &[Record], &mut Findings) {
        let results = match self.refusal {
            Some(_) => &[],
            None if self.is_unchanged => std::slice::from_ref(&self.source),
            None if self.volumes.is_empty() => std::slice::from_ref(&self.draft.result),
            None => &self.volumes[..],
        };
        (&self.source, results, &mut self.findings)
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
