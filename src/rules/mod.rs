//! From a source record to its result: a crosswalk, items, KONWER, what nobody took, and then the passes.

pub mod bn;
mod conversion;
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

use std::collections::BTreeSet;

use crate::findings::reason::{self, Reason};
use crate::findings::{Findings, Place};
use crate::marc21::leader;
use crate::options::{Mode, Profile};
use crate::record::{CodeSet, Record};
use bn::authority::Person;
pub use conversion::Conversion;
use conversion::Draft;
pub use engine::overlay::Overruled;
use engine::{Context, isbd, leftovers, overlay};
pub use engine::{RuleOptions, identify, invented_id};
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

/// The parts of a record's conversion. The pipeline runs each over several records before the next, for all of them
/// together do not fit a core's instruction cache.
#[derive(Clone, Copy, PartialEq)]
pub enum Step {
    /// Whether the mode converts the record at all.
    Admit,
    /// MARC BN's 001, leader and 008.
    Codes,
    Fields,
    Items,
    /// KONWER, the rulings on the whole result, and a finding for whatever is left.
    Leftovers,
    /// Order, closing full stops, and what to proof-read.
    Review,
    Current,
    /// And the leader's lengths, once nothing more changes.
    Koha,
}

impl Step {
    pub const ALL: [Self; 8] = [
        Self::Admit,
        Self::Codes,
        Self::Fields,
        Self::Items,
        Self::Leftovers,
        Self::Review,
        Self::Current,
        Self::Koha,
    ];
}

/// The rules of one run, with the buffers of one thread.
pub struct Rules<'a> {
    options: &'a RuleOptions<'a>,
    pub extras: Extras<'a>,
    marc_bn: Option<bn::Crosswalk>,
    spare: Record,
    pub gathered: Gathered,
}

impl<'a> Rules<'a> {
    pub fn new(options: &'a RuleOptions<'a>, extras: Extras<'a>) -> Self {
        let marc_bn =
            options.mode.reads_marc_bn().then(|| bn::Crosswalk::new(options, extras.items.is_some()));
        Self { options, extras, marc_bn, spare: Record::default(), gathered: Gathered::default() }
    }

    /// Whether a small record may give a large result.
    pub fn may_multiply(&self) -> bool {
        self.options.split_volumes || self.options.konwer.most_targets() > 4
    }

    /// Takes a record through one step. Every record takes each of [`Step::ALL`], in that order.
    pub fn take_step(&mut self, step: Step, conversion: &mut Conversion) {
        if step == Step::Admit {
            return self.admit(conversion);
        }
        let Conversion { source, id, findings, refusal: None, draft, volumes, is_unchanged, .. } = conversion
        else {
            return;
        };
        if step == Step::Review {
            review::check_decoding(source, findings);
            if *is_unchanged || self.options.mode.is_reverse() {
                review::check(source, source, findings);
            }
        }
        if !*is_unchanged && volumes.is_empty() {
            self.advance(step, source, id, draft, findings);
        }
    }

    /// A record that is split into volumes takes all its steps here, once for each.
    fn admit(&mut self, conversion: &mut Conversion) {
        let Conversion { source, id, findings, refusal, copies, draft, volumes, is_unchanged } = conversion;
        let RuleOptions { mode, profile, split_volumes, .. } = *self.options;
        *is_unchanged = mode == Mode::Marc21 && profile == Profile::Published && self.extras.items.is_none();
        if self.marc_bn.is_none() && (profile == Profile::Current || mode.is_reverse()) {
            current::blanks::restore(source, findings);
        }
        *copies = self.count_copies(source);
        *refusal = self.judge(source, findings);
        if refusal.is_none()
            && mode != Mode::Marc21
            && split_volumes
            && bn::volumes::can_split(source, findings)
        {
            let sorting =
                if profile == Profile::Current { &bn::volumes::CURRENT } else { &bn::volumes::PUBLISHED };
            bn::volumes::split(source, id, sorting, findings, |volume, id, findings| {
                for step in Step::ALL {
                    self.advance(step, volume, id, draft, findings);
                    if step == Step::Leftovers {
                        bn::volumes::check_extent(source, &draft.result, findings);
                    }
                }
                volumes.push(draft.result.clone());
            });
        }
    }

    fn advance(&mut self, step: Step, source: &Record, id: &str, draft: &mut Draft, findings: &mut Findings) {
        let options = self.options;
        let is_to_be_current = options.profile == Profile::Current && !options.mode.is_reverse();
        match step {
            Step::Codes if options.mode == Mode::Marc21 => self.copy(source, &mut draft.result, findings),
            Step::Fields | Step::Items | Step::Leftovers if options.mode == Mode::Marc21 => {}
            Step::Codes => {
                draft.start(source, options);
                if let Some(crosswalk) = &self.marc_bn {
                    crosswalk.convert_codes(&mut draft.for_crosswalk(options, source, id, findings));
                }
            }
            Step::Fields => {
                let context = &mut draft.for_crosswalk(options, source, id, findings);
                match &self.marc_bn {
                    Some(crosswalk) => crosswalk.convert_fields(context),
                    None if options.mode.is_reverse() => reverse::convert(context),
                    None => unimarc::convert(context),
                }
            }
            Step::Items => {
                if let Some(plan) = self.extras.items {
                    let context = draft.whole(options, source, id, findings);
                    items::convert(source, options, plan, context.out, context.findings);
                    items::take(context.source, options.mode, options.konwer);
                }
            }
            Step::Leftovers => self.sweep(&mut draft.whole(options, source, id, findings)),
            Step::Review => self.close_and_review(source, &mut draft.result, findings),
            Step::Current if is_to_be_current => {
                current::make_valid(&mut draft.result, &mut self.spare, options, findings)
            }
            Step::Koha if is_to_be_current => {
                self.make_ready_for_koha(&mut draft.result, findings);
                self.measure(&mut draft.result);
            }
            Step::Admit | Step::Current | Step::Koha => {}
        }
    }

    /// Takes the barcode out of an item of a finished result.
    pub fn withdraw_barcode(&self, conversion: &mut Conversion, volume: usize, index: usize) {
        let result = conversion.volumes.get_mut(volume).unwrap_or(&mut conversion.draft.result);
        items::barcode::withdraw(result, index);
        self.measure(result);
    }

    /// An item that the input has already counts as a copy.
    fn count_copies(&mut self, source: &Record) -> u64 {
        let Extras { items: plan, gathers_copies, .. } = self.extras;
        if self.marc_bn.is_none()
            && self.options.profile == Profile::Published
            && plan.is_none()
            && !gathers_copies
        {
            return 0;
        }
        let copies = || items::copies(source, self.options.mode, plan);
        if gathers_copies {
            copies().for_each(|copy| self.gathered.copies.add_copy(copy));
        }
        let ready = plan
            .filter(|_| self.options.mode == Mode::Marc21)
            .map_or(0, |plan| source.all(plan.tag.number()).count());
        let codes = &mut self.gathered.codes_of_copies;
        (copies().inspect(|copy| *codes = codes.with(copy.codes())).count() + ready) as u64
    }

    /// Logs a record that the mode cannot convert, and says why unless it is written all the same.
    fn judge(&self, source: &Record, findings: &mut Findings) -> Option<&'static Reason> {
        let RuleOptions { mode, konwer, keeps_any_record, .. } = *self.options;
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

    /// `--marc21` has no crosswalk: only the copies change.
    fn copy(&self, source: &Record, result: &mut Record, findings: &mut Findings) {
        result.clone_from(source);
        if let Some(plan) = self.extras.items.filter(|_| !leader::is_of_other_format(source)) {
            result.retain(|field| !items::copy_tags(Mode::Marc21).contains(&field.number()));
            items::convert(source, self.options, plan, result, findings);
        }
    }

    fn sweep(&mut self, context: &mut Context) {
        overlay::apply(context, &mut self.gathered.overruled);
        if self.extras.gathers_people {
            bn::authority::gather(context, &mut self.gathered.people);
        }
        if let Some(crosswalk) = &self.marc_bn {
            crosswalk.finish(context);
            leftovers::report(context, bn::is_bookkeeping);
        } else if self.options.mode.is_reverse() {
            leftovers::report(context, reverse::is_bookkeeping);
        } else {
            leftovers::report(context, |_, _| false);
            // Last, so that what KONWER and field 886 carry loses its marks too.
            unimarc::resolve_marks(context);
        }
    }

    fn close_and_review(&self, source: &Record, result: &mut Record, findings: &mut Findings) {
        result.tidy();
        match (self.options.mode, self.options.profile) {
            (Mode::Reverse | Mode::ReverseSerials, _) => return,
            (Mode::Marc21 | Mode::Unimarc, Profile::Published) | (Mode::Marc21, Profile::Current) => {}
            (_, Profile::Published) => isbd::close_fields(result, |_, _| false),
            (_, Profile::Current) => isbd::close_fields(result, isbd::has_own_ending),
        }
        if self.options.profile == Profile::Current {
            current::codes::update_languages(result);
        }
        review::check(result, source, findings);
    }

    fn make_ready_for_koha(&mut self, result: &mut Record, findings: &mut Findings) {
        let Some(agency) = self.extras.koha else { return };
        if !leader::is_of_other_format(result) {
            koha::make_ready(result, agency, self.options, findings);
            if self.options.mode == Mode::Marc21 {
                current::order::restore(result, &mut self.spare);
            }
            koha::framework::gather_missing(result, &mut self.gathered.outside_framework);
        } else if leader::is_authority(result) {
            koha::make_authority_ready(result, agency);
        }
    }

    /// The writers of the other formats measure a record themselves.
    fn measure(&self, result: &mut Record) {
        if self.options.writes_mak
            && self.options.profile == Profile::Current
            && !leader::is_of_other_format(result)
        {
            result.leader = Some(leader::measured(result));
        }
    }
}
