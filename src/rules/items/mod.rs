//! Copies as items: field 952 for Koha, or 852 for other systems. No copy is ever dropped.

pub mod barcode;
mod fill;
mod plan;

use super::engine::RuleOptions;
use super::engine::source::Source;
use crate::findings::Findings;
use crate::konwer::Konwer;
use crate::options::Mode;
use crate::record::{CodeSet, Field, Record, Tag};
pub use plan::{ItemPlan, default_sources};

/// The fields in which each mode's input keeps its copies.
pub fn copy_tags(mode: Mode) -> &'static [u16] {
    match mode {
        Mode::Books | Mode::Serials => &[23],
        Mode::Fides => &[23, 993],
        Mode::Marc21 => &[923, 960],
        Mode::Reverse | Mode::ReverseSerials | Mode::Unimarc => &[],
    }
}

fn copy_fields(record: &Record, mode: Mode) -> impl Iterator<Item = Field<'_>> {
    copy_tags(mode).iter().flat_map(|&tag| record.all(tag))
}

/// The fields that stand for a copy. One with nothing but notes does not.
pub fn copies<'a>(
    record: &'a Record,
    mode: Mode,
    plan: Option<&ItemPlan>,
) -> impl Iterator<Item = Field<'a>> {
    let identifying = plan.map_or(CodeSet::EMPTY, |plan| plan.identifying);
    copy_fields(record, mode).filter(move |&field| is_copy(field, identifying))
}

/// A note that the settings read a copy's number from (`identifying`) is more than a note.
fn is_copy(field: Field, identifying: CodeSet) -> bool {
    let notes = CodeSet::of(if field.number() == 923 { b"ur7" } else { b"ur" }).without(identifying);
    field.bytes().any(|(code, value)| !notes.contains(code) && !value.trim_ascii().is_empty())
}

/// Writes an item for each copy of the source, and a private note for a copy field that is none.
pub fn convert(
    source: &Record,
    options: &RuleOptions,
    plan: &ItemPlan,
    out: &mut Record,
    findings: &mut Findings,
) {
    let item_type = super::koha::item_type(out);
    for field in copy_fields(source, options.mode) {
        if is_copy(field, plan.identifying) {
            fill::item(field, plan, &item_type, out, findings);
            continue;
        }
        let is_left_to_konwer = |code| options.mode != Mode::Marc21 && options.konwer.maps(field.tag(), code);
        for note in field
            .subfields()
            .filter(|note| !is_left_to_konwer(note.code))
            .map(|note| note.value.trim_ascii())
            .filter(|note| !note.is_empty())
        {
            out.open(Tag::new(590), *b"0 ", field.origin());
            out.add(b'a', note);
        }
    }
}

/// The items of a result. A field that KONWER sent to their tag from elsewhere is none.
pub fn count_written(source: &Record, result: &Record, mode: Mode, plan: &ItemPlan) -> u64 {
    let is_from_copy = |item: &Field| {
        let origin = item.origin().index as usize;
        mode == Mode::Marc21
            || origin < source.len() && copy_tags(mode).contains(&source.field(origin).number())
    };
    result.all(plan.tag.number()).filter(is_from_copy).count() as u64
}

/// An item holds its whole copy, so nothing of it is left over. KONWER may still send a subfield elsewhere too.
pub fn take(source: Source, mode: Mode, konwer: &Konwer) {
    for field in copy_fields(source.record, mode) {
        let items = source.input(field).filled_subfields();
        items.filter(|item| !konwer.maps(field.tag(), item.code)).for_each(|item| item.discard());
    }
}
