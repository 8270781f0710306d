//! Copies as items: field 952 for Koha, or 852 for other systems. No copy is ever dropped.
//!
//! `copies` finds the fields that are copies, `layout` knows what their subfields usually hold, `plan` joins that
//! to the settings once for a run, and `fill` makes each item by the plan.

pub mod barcodes;
pub mod copies;
mod fill;
pub mod layout;
mod plan;
pub mod tally;

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::engine::source::Source;
use super::koha::item_type;
use crate::findings::{Findings, reason};
use crate::konwer::Konwer;
use crate::record::{Field, Record, Tag};
use copies::{CopyFields, Role};
use fill::Filler;
pub use plan::ItemPlan;
use tally::CopyTally;

/// Writes an item for each copy of the source, and a private note for a copy field with nothing but remarks.
/// A remark that `konwer` maps is left to it.
pub fn write(
    source: &Record,
    plan: &ItemPlan,
    konwer: Option<&Konwer>,
    out: &mut Record,
    findings: &mut Findings,
    tally: &mut CopyTally,
) {
    let item_type = item_type::of(out);
    let mut filler = Filler { plan, item_type: &item_type, findings, tally };
    for field in plan.copies.fields(source) {
        match plan.copies.role(field) {
            Role::Copy(layout) => filler.write_item(field, layout, out),
            Role::Remarks => write_remarks(field, konwer, out),
            Role::Foreign => filler.findings.on_field(&reason::NOT_A_COPY, field),
        }
    }
}

fn write_remarks(field: Field, konwer: Option<&Konwer>, out: &mut Record) {
    for subfield in field.subfields() {
        let remark = subfield.value.trim_ascii();
        let is_left_to_konwer = konwer.is_some_and(|konwer| konwer.maps(field.tag(), subfield.code));
        if !remark.is_empty() && !is_left_to_konwer {
            out.open(Tag::new(590), *b"0 ", field.origin());
            out.add(b'a', remark);
        }
    }
}

/// Takes out of the result what was made of the fields that are to become items.
pub fn remove_carried(source: &Record, copies: &CopyFields, result: &mut Record) {
    let mut origins = FxHashSet::default();
    for field in copies.fields(source) {
        if copies.role(field) != Role::Foreign {
            origins.insert(field.origin().index);
        }
    }
    if !origins.is_empty() {
        result.retain(|field| !origins.contains(&field.origin().index));
    }
}

/// An item holds its whole copy, so nothing of it is left over. KONWER may still send a subfield elsewhere too.
pub fn take(source: Source, copies: &CopyFields, konwer: &Konwer) {
    for field in copies.fields(source.record) {
        for subfield in source.input(field).filled_subfields() {
            if !konwer.maps(field.tag(), subfield.code) {
                subfield.discard();
            }
        }
    }
}

/// The items of a result. A field that KONWER sent to their tag from elsewhere is none.
pub fn count_written(source: &Record, result: &Record, plan: &ItemPlan) -> u64 {
    let mut origins: SmallVec<[u32; 16]> = SmallVec::new();
    for copy in plan.copies.fields(source) {
        origins.push(copy.origin().index);
    }
    if plan.is_item_already(plan.tag) {
        origins.extend(source.all(plan.tag.number()).map(|item| item.origin().index));
    }
    origins.sort_unstable();
    let items = result.all(plan.tag.number());
    items.filter(|item| origins.binary_search(&item.origin().index).is_ok()).count() as u64
}
