//! From a source record to its result: published rules, KONWER, inferred rules, then what nobody took.

pub mod bn;
mod current;
mod engine;
pub mod plmet;
pub mod recognize;
mod reverse;
mod review;
mod unimarc;

use std::cell::Cell;
use std::collections::BTreeSet;

use crate::findings::{Findings, reason};
use crate::options::{Mode, Profile};
use crate::record::Record;
use bn::authority::Person;
pub use engine::overlay::Overruled;
use engine::source::Source;
use engine::{Context, isbd, leftovers, overlay};
pub use engine::{Settings, identify};

/// What records yield besides results and findings, to be merged over the file.
#[derive(Default)]
pub struct Gathered {
    pub overruled: BTreeSet<Overruled>,
    pub people: Vec<Person>,
}

/// One source record and all that comes of it. Its buffers serve record after record.
#[derive(Default)]
pub struct Conversion {
    pub source: Record,
    pub id: String,
    pub findings: Findings,
    result: Record,
    /// The results, if volumes were split.
    volumes: Vec<Record>,
    is_unchanged: bool,
}

impl Conversion {
    pub fn clear(&mut self) {
        self.source.clear();
        self.findings.clear();
        self.volumes.clear();
    }

    /// The results, and the findings to which a writer may add.
    pub fn results(&mut self) -> (&[Record], &mut Findings) {
        let single = std::slice::from_ref(if self.is_unchanged { &self.source } else { &self.result });
        (if self.volumes.is_empty() { single } else { &self.volumes }, &mut self.findings)
    }
}

/// The rules of one run, with the buffers of one thread.
pub struct Rules<'a> {
    settings: &'a Settings<'a>,
    taken: Vec<Cell<bool>>,
    pub gathered: Gathered,
}

impl<'a> Rules<'a> {
    pub fn new(settings: &'a Settings<'a>) -> Self {
        Self { settings, taken: Vec::new(), gathered: Gathered::default() }
    }

    /// The first step: the rules of the mode, KONWER, and a finding for whatever they leave.
    pub fn map(&mut self, conversion: &mut Conversion) {
        let Conversion { source, id, findings, result, volumes, is_unchanged } = conversion;
        let Settings { mode, profile, split_volumes, .. } = *self.settings;
        *is_unchanged = mode == Mode::Marc21 && profile == Profile::Published;
        if mode == Mode::Marc21 {
            if !*is_unchanged {
                result.clone_from(source);
            }
        } else if split_volumes && mode.reads_marc_bn() && bn::volumes::can_split(source, findings) {
            bn::volumes::split(source, id, findings, |volume, id, findings| {
                self.apply(volume, id, result, findings);
                self.complete(volume, result, findings);
                volumes.push(result.clone());
            });
        } else {
            self.apply(source, id, result, findings);
        }
    }

    /// The second step: order, closing full stops, what to proof-read, and the `current` pass.
    pub fn finish(&self, conversion: &mut Conversion) {
        let Conversion { source, findings, result, volumes, is_unchanged, .. } = conversion;
        let mode = self.settings.mode;
        if recognize::is_foreign(source, mode) {
            findings.on_record(&reason::OTHER_FORMAT, &source.to_string());
        }
        review::check_decoding(source, findings);
        if *is_unchanged || mode.is_reverse() {
            review::check(source, source, findings);
        }
        if !*is_unchanged && volumes.is_empty() {
            self.complete(source, result, findings);
        }
    }

    fn apply(&mut self, record: &Record, id: &str, out: &mut Record, findings: &mut Findings) {
        let settings = self.settings;
        out.clear_to_share(record);
        let context =
            &mut Context { settings, source: Source::new(record, &mut self.taken), id, out, findings };
        match settings.mode {
            Mode::Books | Mode::Serials | Mode::Fides => bn::convert(context),
            Mode::Reverse | Mode::ReverseSerials => reverse::convert(context),
            Mode::Unimarc => unimarc::convert(context),
            Mode::Marc21 => {}
        }
        overlay::apply(context, &mut self.gathered.overruled);
        if settings.gather_people {
            bn::authority::gather(context, &mut self.gathered.people);
        }
        leftovers::report(
            context,
            match settings.mode {
                Mode::Books | Mode::Serials | Mode::Fides => bn::is_bookkeeping,
                Mode::Reverse | Mode::ReverseSerials => reverse::is_bookkeeping,
                Mode::Unimarc | Mode::Marc21 => |_, _| false,
            },
        );
        if settings.mode == Mode::Unimarc {
            // Last, so that what KONWER and field 886 carry loses its marks too.
            unimarc::resolve_marks(context);
        }
    }

    fn complete(&self, source: &Record, result: &mut Record, findings: &mut Findings) {
        let (mode, is_current) = (self.settings.mode, self.settings.profile == Profile::Current);
        result.tidy();
        if mode.is_reverse() {
            return;
        }
        if mode.reads_marc_bn() || mode == Mode::Unimarc && is_current {
            isbd::close_fields(result, if is_current { isbd::has_own_ending } else { |_, _| false });
        }
        review::check(result, source, findings);
        if is_current {
            current::make_valid(result, self.settings, findings);
        }
    }
}
