//! Each conversion whole: the steps of a mode and profile, chosen once for an input.

use super::admit::{self, Admission};
use super::steps::{self, Step};
use super::work::Setup;
use crate::options::{Mode, Profile};

pub struct Recipe<'a> {
    pub setup: Setup<'a>,
    /// What is done to a source record before it is converted, and may refuse it.
    pub(super) admission: Vec<Admission>,
    pub(super) steps: Vec<Step>,
    /// The source is written as it is.
    pub(super) keeps_source: bool,
    pub(super) splits_volumes: bool,
}

impl<'a> Recipe<'a> {
    pub fn new(setup: Setup<'a>) -> Self {
        let options = setup.options;
        let keeps_source =
            options.mode == Mode::Marc21 && options.profile == Profile::Published && setup.items.is_none();
        let steps = match options.mode {
            Mode::Marc21 if keeps_source => vec![steps::check_decoding as Step, steps::review_source],
            Mode::Marc21 => from_marc_21(&setup),
            Mode::Books | Mode::Serials | Mode::Fides => from_marc_bn(&setup),
            Mode::Unimarc => from_unimarc(&setup),
            Mode::Reverse | Mode::ReverseSerials => to_marc_bn(),
        };
        let splits_volumes = options.split_volumes && options.mode.reads_marc_bn();
        Self { admission: admission(&setup), steps, keeps_source, splits_volumes, setup }
    }

    /// The copies are counted on admission, so this has no steps.
    pub fn for_survey_of_copies(setup: Setup<'a>) -> Self {
        Self {
            admission: admission(&setup),
            steps: Vec::new(),
            keeps_source: true,
            splits_volumes: false,
            setup,
        }
    }

    /// Whether a small record may give a large result.
    pub fn may_multiply(&self) -> bool {
        /// KONWER may send one value to this many places without that counting.
        const FEW_TARGETS: usize = 4;
        self.splits_volumes || self.setup.options.konwer.most_targets() > FEW_TARGETS
    }
}

fn admission(setup: &Setup) -> Vec<Admission> {
    let mode = setup.options.mode;
    let is_current = setup.options.profile == Profile::Current;
    let is_about_copies = setup.items.is_some() || setup.gathers.copies;
    let mut admission: Vec<Admission> = Vec::new();
    if !mode.reads_marc_bn() && (is_current || mode.is_reverse()) {
        admission.push(admit::restore_blanks);
    }
    if mode.reads_marc_bn() || is_current || is_about_copies {
        admission.push(admit::count_copies);
    }
    if !mode.reads_marc_bn() && is_about_copies {
        admission.push(admit::count_possible_copies);
    }
    admission.push(admit::judge);
    admission
}

fn from_marc_bn(setup: &Setup) -> Vec<Step> {
    let mut steps: Vec<Step> = vec![steps::marc_bn_codes, steps::marc_bn_fields];
    if setup.items.is_some() {
        steps.push(steps::items_from_copies);
    }
    steps.push(steps::konwer);
    if setup.gathers.people {
        steps.push(steps::gather_people);
    }
    if setup.options.profile == Profile::Current {
        steps.push(steps::marc_bn_closing_rulings);
    }
    steps.push(steps::marc_bn_leftovers);
    if setup.options.split_volumes {
        steps.push(steps::check_extent_of_volume);
    }
    steps.push(match setup.options.profile {
        Profile::Published => steps::close_every_field,
        Profile::Current => steps::close_unended_fields,
    });
    add_marc_21_ending(setup, &mut steps);
    steps
}

fn from_unimarc(setup: &Setup) -> Vec<Step> {
    let mut steps: Vec<Step> = vec![steps::unimarc_fields];
    if setup.items.is_some() {
        steps.push(steps::items_from_copies);
    }
    steps.push(steps::konwer);
    steps.push(steps::unimarc_leftovers);
    steps.push(match setup.options.profile {
        Profile::Published => steps::sort_fields,
        Profile::Current => steps::close_unended_fields,
    });
    add_marc_21_ending(setup, &mut steps);
    steps
}

fn from_marc_21(setup: &Setup) -> Vec<Step> {
    let mut steps: Vec<Step> = vec![steps::copy_source];
    if setup.items.is_some() {
        steps.push(steps::items_in_place_of_copies);
    }
    steps.push(steps::sort_fields);
    add_marc_21_ending(setup, &mut steps);
    steps
}

fn to_marc_bn() -> Vec<Step> {
    vec![
        steps::reverse_fields,
        steps::konwer,
        steps::reverse_leftovers,
        steps::check_decoding,
        steps::review_source,
        steps::sort_fields,
    ]
}

/// Whether the leader's lengths are for the rules to set. The writers of the other formats set them themselves.
pub(super) fn needs_measuring(setup: &Setup) -> bool {
    setup.options.writes_mak && setup.options.profile == Profile::Current
}

/// What every conversion to MARC 21 ends with.
fn add_marc_21_ending(setup: &Setup, steps: &mut Vec<Step>) {
    let is_current = setup.options.profile == Profile::Current;
    if is_current {
        steps.push(steps::update_languages);
    }
    // A survey logs nothing.
    if !setup.gathers.headings {
        steps.push(steps::check_decoding);
        steps.push(steps::review_result);
    }
    if is_current {
        steps.push(steps::make_current);
    }
    if setup.gathers.headings {
        return steps.push(steps::note_headings);
    }
    if setup.headings.is_some() {
        steps.push(steps::change_headings);
    }
    if setup.koha.is_some() {
        steps.push(steps::make_ready_for_koha);
        if setup.options.mode == Mode::Marc21 {
            steps.push(steps::restore_order_of_source);
        }
    }
    if setup.items.as_ref().is_some_and(|plan| plan.makes_barcodes) {
        steps.push(steps::make_barcodes);
    }
    if needs_measuring(setup) {
        steps.push(steps::measure_leader);
    }
}
