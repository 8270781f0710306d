//! From a source record to its result: a crosswalk, items, KONWER, what nobody took, and then the passes.

pub mod bn;
mod current;
mod engine;
pub mod items;
pub mod koha;
mod limits;
pub mod plmet;
pub mod recognize;
mod reverse;
mod review;
mod unimarc;

use std::cell::Cell;
use std::collections::BTreeSet;

use crate::findings::reason::{self, Reason};
use crate::findings::{Findings, Place};
use crate::marc21::leader;
use crate::options::{Mode, Profile};
use crate::record::{CodeSet, Record};
use bn::authority::Person;
pub use engine::overlay::Overruled;
use engine::source::Source;
use engine::{Context, isbd, leftovers, overlay};
pub use engine::{Settings, identify};
use items::ItemPlan;

/// What a run asks for beyond its crosswalk.
#[derive(Clone, Copy)]
pub struct Extras<'a> {
    pub items: Option<&'a ItemPlan>,
    /// The agency, if the records are for Koha.
    pub koha: Option<&'a str>,
    pub gathers_people: bool,
    pub gathers_copies: bool,
}

/// What records yield besides results and findings, to be merged over the file.
#[derive(Default)]
pub struct Gathered {
    pub overruled: BTreeSet<Overruled>,
    pub people: Vec<Person>,
    /// The copy fields, as one record.
    pub copies: Record,
    pub codes_of_copies: CodeSet,
    pub outside_framework: BTreeSet<Place>,
}

/// One source record and all that comes of it. Its buffers serve record after record.
#[derive(Default)]
pub struct Conversion {
    pub source: Record,
    pub id: String,
    pub findings: Findings,
    /// Why the record has no result. The findings then hold it whole.
    pub refusal: Option<&'static Reason>,
    pub copies: u64,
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
        (self.refusal, self.copies) = (None, 0);
    }

    /// The source, the results, and the findings to which a writer may add.
    pub fn parts(&mut self) -> (&Record, &[Record], &mut Findings) {
        let results = match self.refusal {
            Some(_) => &[],
            None if self.is_unchanged => std::slice::from_ref(&self.source),
            None if self.volumes.is_empty() => std::slice::from_ref(&self.result),
            None => &self.volumes[..],
        };
        (&self.source, results, &mut self.findings)
    }
}

/// The rules of one run, with the buffers of one thread.
pub struct Rules<'a> {
    settings: &'a Settings<'a>,
    pub extras: Extras<'a>,
    marc_bn: Option<bn::Crosswalk>,
    taken: Vec<Cell<bool>>,
    spare: Record,
    pub gathered: Gathered,
}

impl<'a> Rules<'a> {
    pub fn new(settings: &'a Settings<'a>, extras: Extras<'a>) -> Self {
        let marc_bn =
            settings.mode.reads_marc_bn().then(|| bn::Crosswalk::new(settings, extras.items.is_some()));
        Self {
            settings,
            extras,
            marc_bn,
            taken: Vec::new(),
            spare: Record::default(),
            gathered: Gathered::default(),
        }
    }

    /// Whether a small record may give a large result.
    pub fn may_multiply(&self) -> bool {
        self.settings.split_volumes || self.settings.konwer.most_targets() > 4
    }

    /// The first step: the rules of the mode, items, KONWER, and a finding for whatever they leave.
    pub fn map(&mut self, conversion: &mut Conversion) {
        let Conversion { source, id, findings, refusal, copies, result, volumes, is_unchanged } = conversion;
        let Settings { mode, profile, split_volumes, .. } = *self.settings;
        *is_unchanged = mode == Mode::Marc21 && profile == Profile::Published && self.extras.items.is_none();
        if self.marc_bn.is_none() && (profile == Profile::Current || mode.is_reverse()) {
            current::blanks::restore(source);
        }
        *copies = self.count_copies(source);
        *refusal = self.judge(source, findings);
        if refusal.is_some() || *is_unchanged {
        } else if mode == Mode::Marc21 {
            result.clone_from(source);
            if let Some(plan) = self.extras.items.filter(|_| !leader::is_of_other_format(source)) {
                result.retain(|field| !items::copy_tags(mode).contains(&field.number()));
                items::convert(source, self.settings, plan, result, findings);
            }
        } else if split_volumes && bn::volumes::can_split(source, findings) {
            let sorting =
                if profile == Profile::Current { &bn::volumes::CURRENT } else { &bn::volumes::PUBLISHED };
            bn::volumes::split(source, id, sorting, findings, |volume, id, findings| {
                self.apply(volume, id, result, findings);
                bn::volumes::check_extent(source, result, findings);
                self.complete(volume, result, findings);
                volumes.push(result.clone());
            });
        } else {
            self.apply(source, id, result, findings);
        }
    }

    /// The second step: order, closing full stops, what to proof-read, and the passes.
    pub fn finish(&mut self, conversion: &mut Conversion) {
        let Conversion { source, findings, refusal: None, result, volumes, is_unchanged, .. } = conversion
        else {
            return;
        };
        review::check_decoding(source, findings);
        if *is_unchanged || self.settings.mode.is_reverse() {
            review::check(source, source, findings);
        }
        if !*is_unchanged && volumes.is_empty() {
            self.complete(source, result, findings);
        }
    }

    /// Takes the barcode out of an item of a finished result.
    pub fn withdraw_barcode(&self, conversion: &mut Conversion, volume: usize, index: usize) {
        let result = conversion.volumes.get_mut(volume).unwrap_or(&mut conversion.result);
        items::barcode::withdraw(result, index);
        self.measure(result);
    }

    /// An item that the input has already counts as a copy.
    fn count_copies(&mut self, source: &Record) -> u64 {
        let Extras { items: plan, gathers_copies, .. } = self.extras;
        if self.marc_bn.is_none()
            && self.settings.profile == Profile::Published
            && plan.is_none()
            && !gathers_copies
        {
            return 0;
        }
        let copies = || items::copies(source, self.settings.mode, plan);
        if gathers_copies {
            copies().for_each(|copy| self.gathered.copies.add_copy(copy));
        }
        let ready = plan
            .filter(|_| self.settings.mode == Mode::Marc21)
            .map_or(0, |plan| source.all(plan.tag.number()).count());
        let codes = &mut self.gathered.codes_of_copies;
        (copies().inspect(|copy| *codes = codes.with(copy.codes())).count() + ready) as u64
    }

    /// Logs a record that the mode cannot convert, and says why unless it is written all the same.
    fn judge(&self, source: &Record, findings: &mut Findings) -> Option<&'static Reason> {
        let Settings { mode, konwer, keeps_any_record, .. } = *self.settings;
        let fault = match leader::is_of_other_format(source) {
            true if keeps_any_record => return None,
            true => &reason::NOT_BIBLIOGRAPHIC,
            false if recognize::is_foreign(source, mode) => &reason::OTHER_FORMAT,
            false if !keeps_any_record && limits::is_too_complex(source, konwer) => &reason::TOO_COMPLEX,
            false => return None,
        };
        findings.on_record(fault, &source.to_string());
        (!keeps_any_record).then_some(fault)
    }

    fn apply(&mut self, record: &Record, id: &str, out: &mut Record, findings: &mut Findings) {
        let (settings, mode) = (self.settings, self.settings.mode);
        out.clear_to_share(record);
        let whole = Source::new(record, &mut self.taken);
        let source = if settings.konwer_first {
            overlay::without_mapped(whole, settings.konwer, &mut self.spare)
        } else {
            whole
        };
        let context = &mut Context { settings, source, id, out, findings };
        let is_bookkeeping: leftovers::IsBookkeeping = if let Some(crosswalk) = &self.marc_bn {
            crosswalk.convert(context);
            bn::is_bookkeeping
        } else if mode.is_reverse() {
            reverse::convert(context);
            reverse::is_bookkeeping
        } else {
            unimarc::convert(context);
            |_, _| false
        };
        context.source = whole;
        if let Some(plan) = self.extras.items {
            items::convert(record, settings, plan, context.out, context.findings);
            items::take(whole, mode, settings.konwer);
        }
        overlay::apply(context, &mut self.gathered.overruled);
        if self.extras.gathers_people {
            bn::authority::gather(context, &mut self.gathered.people);
        }
        if let Some(crosswalk) = &self.marc_bn {
            crosswalk.finish(context);
        }
        leftovers::report(context, is_bookkeeping);
        if mode == Mode::Unimarc {
            // Last, so that what KONWER and field 886 carry loses its marks too.
            unimarc::resolve_marks(context);
        }
    }

    fn complete(&mut self, source: &Record, result: &mut Record, findings: &mut Findings) {
        result.tidy();
        match (self.settings.mode, self.settings.profile) {
            (Mode::Reverse | Mode::ReverseSerials, _) => {}
            (mode, Profile::Published) => {
                if mode.reads_marc_bn() {
                    isbd::close_fields(result, |_, _| false);
                }
                review::check(result, source, findings);
            }
            (mode, Profile::Current) => {
                if mode != Mode::Marc21 {
                    isbd::close_fields(result, isbd::has_own_ending);
                }
                current::codes::update_languages(result);
                review::check(result, source, findings);
                current::make_valid(result, &mut self.spare, self.settings, findings);
                match self.extras.koha {
                    Some(agency) if !leader::is_of_other_format(result) => {
                        koha::make_ready(result, agency, self.settings, findings);
                        koha::framework::gather_missing(result, &mut self.gathered.outside_framework);
                    }
                    Some(agency) if leader::is_authority(result) => {
                        koha::make_authority_ready(result, agency)
                    }
                    _ => {}
                }
                self.measure(result);
            }
        }
    }

    /// The writers of the other formats measure a record themselves.
    fn measure(&self, result: &mut Record) {
        if self.settings.writes_mak
            && self.settings.profile == Profile::Current
            && !leader::is_of_other_format(result)
        {
            result.leader = Some(leader::measured(result));
        }
    }
}
