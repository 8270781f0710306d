//! From a source record to its result: published rules, KONWER, inferred rules, then what nobody took.

pub mod bn;
mod current;
pub mod isbd;
mod leftovers;
mod overlay;
pub mod recognize;
mod reverse;
mod review;
mod source;
mod table;
mod unimarc;

use std::cell::Cell;
use std::collections::BTreeSet;

use crate::findings::{Findings, Place, reason};
use crate::konwer::Konwer;
use crate::options::{Copies, Mode, Profile};
use crate::record::{Code, Origin, Record, Tag};
use bn::authority::Person;
pub use overlay::Overruled;
use source::{Input, Source};

/// What the rules need to know of a run.
#[derive(Clone, Copy)]
pub struct Settings<'a> {
    pub mode: Mode,
    pub profile: Profile,
    pub copies: Copies,
    pub konwer: &'a Konwer,
    pub keep_unmapped: bool,
    pub split_volumes: bool,
    pub gather_people: bool,
    pub writes_mak: bool,
    /// As 008/00-05.
    pub today: [u8; 6],
}

/// What records yield besides results and findings, to be merged over the file.
#[derive(Default)]
pub struct Gathered {
    pub overruled: BTreeSet<Overruled>,
    pub people: Vec<Person>,
}

/// One record on its way through the rules.
struct Context<'a> {
    settings: &'a Settings<'a>,
    source: Source<'a>,
    id: &'a str,
    out: &'a mut Record,
    findings: &'a mut Findings,
}

impl Context<'_> {
    fn is_current(&self) -> bool {
        self.settings.profile == Profile::Current
    }

    /// Whether KONWER leaves this place to an inferred rule.
    fn is_free(&self, field: Input, code: u8) -> bool {
        !self.settings.konwer.maps(field.tag(), code.into())
    }

    /// Whether an inferred rule for books may take this place.
    fn infers(&self, field: Input, code: u8) -> bool {
        self.is_current() && field.has(code) && self.is_free(field, code)
    }

    /// Takes what [`identify`] made the record's id from, and logs a doubled 001.
    fn take_id(&mut self) -> Origin {
        let mut fields = self.source.all(1);
        let Some(first) = fields.next() else { return Origin::RECORD };
        first.items().filter(|item| is_id_part(item.code)).for_each(|item| item.discard());
        for second in fields {
            self.findings.on_field(&reason::SECOND_ID, *second);
            second.items().for_each(|item| item.discard());
        }
        first.origin()
    }
}

fn is_id_part(code: Code) -> bool {
    matches!(code.or_a().byte(), b'a' | b'r' | b'n')
}

/// Rule 5.1: the record's 001 as one string. A record with none gets one, unless only its file format changes.
pub fn identify(record: &Record, number: u64, mode: Mode, id: &mut String, findings: &mut Findings) {
    id.clear();
    for &part in
        record.first(1).map_or(&[][..], |field| field.spans()).iter().filter(|part| is_id_part(part.code))
    {
        id.push_str(record.value(record.trimmed(part)));
    }
    if id.is_empty() && mode != Mode::Marc21 {
        *id = format!("bnus{number:08}");
        findings.add(&reason::NO_ID, Place::field(Tag::new(1)), Origin::RECORD, id);
    }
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
        leftovers::report(context);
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
            isbd::close_fields(result);
        }
        review::check(result, source, findings);
        if is_current {
            current::make_valid(result, self.settings, findings);
        }
    }
}
