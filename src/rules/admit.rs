//! What is done to a source record before its steps: counting its copies, and judging whether it can be converted.

use super::conversion::Conversion;
use super::items::copies::Role;
use super::items::tally::OTHER_SYSTEMS_TAGS;
use super::work::{Gathered, Setup};
use super::{current, limits, recognize};
use crate::findings::reason;
use crate::marc21::leader;
use crate::record::{BLANK, CodeSet, Tag};

pub(super) type Admission = fn(&Setup, &mut Conversion, &mut Gathered);

pub(super) fn restore_blanks(_: &Setup, conversion: &mut Conversion, _: &mut Gathered) {
    current::blanks::restore(&mut conversion.source, &mut conversion.findings);
}

/// An item that the input has already counts as a copy.
pub(super) fn count_copies(setup: &Setup, conversion: &mut Conversion, gathered: &mut Gathered) {
    let source = &conversion.source;
    if leader::is_of_other_format(source) {
        return;
    }
    let tally = &mut gathered.copy_tally;
    for field in setup.copies.fields(source) {
        match setup.copies.role(field) {
            Role::Copy(_) => {
                conversion.copies += 1;
                tally.codes = tally.codes.with(field.codes());
                if field.indicators() != BLANK {
                    // The member that stands for `ind1` and `ind2`.
                    tally.codes = tally.codes.with(CodeSet::UNUSUAL);
                }
                if setup.gathers.copies {
                    gathered.copies.add_copy(field);
                }
            }
            Role::Foreign => *tally.foreign.entry(field.tag()).or_default() += 1,
            Role::Remarks => {}
        }
    }
    if let Some(plan) = &setup.items
        && plan.is_item_already(plan.tag)
    {
        conversion.copies += source.all(plan.tag.number()).count() as u64;
    }
}

/// Notes where else the copies may be, in case the run finds none.
pub(super) fn count_possible_copies(setup: &Setup, conversion: &mut Conversion, gathered: &mut Gathered) {
    let source = &conversion.source;
    if leader::is_of_other_format(source) {
        let is_holdings = source.leader.is_some_and(|leader| matches!(leader[6], b'u' | b'v' | b'x' | b'y'));
        gathered.copy_tally.holdings_records += u64::from(is_holdings);
        return;
    }
    for (place, number) in OTHER_SYSTEMS_TAGS.into_iter().enumerate() {
        let tag = Tag::new(number);
        if setup.copies.has_tag(tag) || setup.items.as_ref().is_some_and(|plan| plan.is_item_already(tag)) {
            continue;
        }
        for field in source.all(number) {
            gathered.copy_tally.unread[place] += 1;
            if setup.gathers.copies {
                gathered.possible_copies.add_copy(field);
            }
        }
    }
}

/// Logs a record that the mode cannot convert, and refuses it unless every record is to be written.
pub(super) fn judge(setup: &Setup, conversion: &mut Conversion, _: &mut Gathered) {
    let options = &setup.options;
    let source = &conversion.source;
    let fault = if leader::is_of_other_format(source) {
        if options.keeps_any_record {
            return;
        }
        &reason::NOT_BIBLIOGRAPHIC
    } else if recognize::is_foreign(source, options.mode) {
        &reason::OTHER_FORMAT
    } else if !options.keeps_any_record && limits::is_too_complex(source, options.konwer) {
        &reason::TOO_COMPLEX
    } else {
        return;
    };
    conversion.findings.on_record(fault, &source.to_string());
    if !options.keeps_any_record {
        conversion.refusal = Some(fault);
    }
}
