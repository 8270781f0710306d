//! The steps of a conversion. Each does one thing and asks for no mode: `recipe` chooses among them.

use super::bn::authority::Person;
use super::conversion::MadeBarcode;
use super::engine::{isbd, leftovers, overlay};
use super::work::Work;
use super::{bn, current, headings, items, koha, reverse, review, unimarc};
use crate::headings::form::Kind;
use crate::marc21::leader;
use crate::record::Record;

pub(super) type Step = fn(&mut Work);

// The crosswalks.

/// 001, the leader and 008.
pub(super) fn marc_bn_codes(work: &mut Work) {
    let setup = work.setup;
    work.draft.start(work.source, &setup.options);
    setup.marc_bn.convert_codes(&mut work.for_crosswalk());
}

pub(super) fn marc_bn_fields(work: &mut Work) {
    let setup = work.setup;
    setup.marc_bn.convert_fields(&mut work.for_crosswalk());
}

pub(super) fn unimarc_fields(work: &mut Work) {
    work.draft.start(work.source, &work.setup.options);
    unimarc::convert(&mut work.for_crosswalk());
}

pub(super) fn reverse_fields(work: &mut Work) {
    work.draft.start(work.source, &work.setup.options);
    reverse::convert(&mut work.for_crosswalk());
}

/// MARC 21 needs no crosswalk.
pub(super) fn copy_source(work: &mut Work) {
    work.draft.result.clone_from(work.source);
}

// Items.

pub(super) fn items_from_copies(work: &mut Work) {
    let setup = work.setup;
    let Some(plan) = &setup.items else { return };
    let konwer = setup.options.konwer;
    let result = &mut work.draft.result;
    // The crosswalk does not know that a field which the settings name holds copies.
    if plan.copies.named.is_some() {
        items::remove_carried(work.source, &plan.copies, result);
    }
    items::write(work.source, plan, Some(konwer), result, work.findings, &mut work.gathered.copy_tally);
    items::take(work.whole().source, &plan.copies, konwer);
}

pub(super) fn items_in_place_of_copies(work: &mut Work) {
    let Some(plan) = &work.setup.items else { return };
    if leader::is_of_other_format(work.source) {
        return;
    }
    let result = &mut work.draft.result;
    items::remove_carried(work.source, &plan.copies, result);
    items::write(work.source, plan, None, result, work.findings, &mut work.gathered.copy_tally);
}

pub(super) fn make_barcodes(work: &mut Work) {
    let Some(plan) = &work.setup.items else { return };
    let result = &mut work.draft.result;
    if leader::is_of_other_format(result) {
        return;
    }
    let volume = work.volume.map_or(0, |volume| volume.index);
    let whole_source = work.volume.map_or(work.source, |volume| volume.set);
    for index in items::barcodes::make_missing(whole_source, result, plan.tag) {
        work.made_barcodes.push(MadeBarcode { volume, index });
    }
}

// What the crosswalk left.

pub(super) fn konwer(work: &mut Work) {
    let mut context = work.draft.whole(&work.setup.options, work.source, work.id, work.findings);
    overlay::apply(&mut context, &mut work.gathered.overruled);
}

/// Takes the other forms of each person's name, for the authority records.
pub(super) fn gather_people(work: &mut Work) {
    let mut context = work.draft.whole(&work.setup.options, work.source, work.id, work.findings);
    bn::authority::gather(&mut context, &mut work.gathered.people);
}

/// The rulings that need the whole result, with KONWER's additions.
pub(super) fn marc_bn_closing_rulings(work: &mut Work) {
    let setup = work.setup;
    setup.marc_bn.finish(&mut work.whole());
}

/// A finding for each value that nobody took.
pub(super) fn marc_bn_leftovers(work: &mut Work) {
    leftovers::report(&mut work.whole(), bn::is_bookkeeping);
}

pub(super) fn unimarc_leftovers(work: &mut Work) {
    let mut context = work.whole();
    leftovers::report(&mut context, |_, _| false);
    // Last, so that what KONWER and field 886 carry loses its marks too.
    unimarc::resolve_marks(&mut context);
}

pub(super) fn reverse_leftovers(work: &mut Work) {
    leftovers::report(&mut work.whole(), reverse::is_bookkeeping);
}

// Order and closing full stops.

/// Also drops the fields that were left empty.
pub(super) fn sort_fields(work: &mut Work) {
    work.draft.result.tidy();
}

/// Sorts the fields, and closes them as rule 5.45 has it.
pub(super) fn close_every_field(work: &mut Work) {
    work.draft.result.tidy();
    isbd::close_fields(&mut work.draft.result, |_, _| false);
}

/// Likewise, but for the fields that end in `?`, `!` or an open date.
pub(super) fn close_unended_fields(work: &mut Work) {
    work.draft.result.tidy();
    isbd::close_fields(&mut work.draft.result, isbd::has_own_ending);
}

// What to proof-read.

pub(super) fn check_decoding(work: &mut Work) {
    review::check_decoding(work.source, work.findings);
}

pub(super) fn review_source(work: &mut Work) {
    review::check(work.source, work.source, work.findings);
}

pub(super) fn review_result(work: &mut Work) {
    review::check(&work.draft.result, work.source, work.findings);
}

pub(super) fn check_extent_of_volume(work: &mut Work) {
    if let Some(volume) = work.volume {
        bn::volumes::check_extent(volume.set, &work.draft.result, work.findings);
    }
}

// Passes over the finished record.

pub(super) fn update_languages(work: &mut Work) {
    current::codes::update_languages(&mut work.draft.result);
}

pub(super) fn make_current(work: &mut Work) {
    current::make_valid(&mut work.draft.result, work.spare, &work.setup.options, work.findings);
}

/// For the survey, with the other names of the people gathered so far.
pub(super) fn note_headings(work: &mut Work) {
    let gathered = &mut *work.gathered;
    if !leader::is_of_other_format(&work.draft.result) {
        gathered.headings.add_record(&work.draft.result);
    }
    for person in gathered.people.drain(..) {
        for name in &person.other_names {
            gathered.headings.add_variant(&person.heading, &name.text);
        }
    }
}

pub(super) fn change_headings(work: &mut Work) {
    let Some(sheet) = work.setup.headings else { return };
    if leader::is_of_other_format(&work.draft.result) {
        return;
    }
    for changed in headings::apply(&mut work.draft.result, sheet, work.findings) {
        work.gathered.heading_changes.push(changed.number);
        if work.setup.gathers.people && changed.kind == Kind::Person {
            work.gathered.people.extend(Person::renamed(&changed.from, &changed.to, work.source, work.id));
        }
    }
}

pub(super) fn make_ready_for_koha(work: &mut Work) {
    let Some(library) = work.setup.koha else { return };
    let result = &mut work.draft.result;
    if !leader::is_of_other_format(result) {
        koha::make_ready(result, library, &work.setup.options, work.findings);
        koha::framework::gather_missing(result, &mut work.gathered.outside_framework);
    } else if leader::is_authority(result) {
        koha::make_authority_ready(result, library.agency);
    }
}

/// Making a record ready for Koha sorts its fields by tag, and the first subject is the main one.
pub(super) fn restore_order_of_source(work: &mut Work) {
    if !leader::is_of_other_format(&work.draft.result) {
        current::order::restore(&mut work.draft.result, work.spare);
    }
}

pub(super) fn measure_leader(work: &mut Work) {
    measure(&mut work.draft.result);
}

pub(super) fn measure(result: &mut Record) {
    if !leader::is_of_other_format(result) {
        result.leader = Some(leader::measured(result));
    }
}
