//! MARC BN to MARC 21: section 5 of the National Library's rules, for books, serials and FIDES.

pub mod authority;
pub(super) mod coded;
mod contents;
pub(super) mod copies;
pub(super) mod countries;
pub(super) mod description;
mod fides;
mod isbn;
mod keywords;
pub(super) mod names;
pub(super) mod plain;
pub(super) mod serial;
pub(super) mod series;
pub(super) mod subjects;
mod title;
pub mod volumes;

use crate::findings::reason;
use crate::options::Mode;
use crate::record::Tag;
use crate::rules::engine::Context;
use crate::rules::engine::source::{Input, Item};

pub(super) fn convert(context: &mut Context) {
    let origin = context.take_id();
    context.out.add_control(Tag::new(1), origin, context.id);
    if let Some(late) = context.source.first(1).filter(|_| context.source.record.field(0).number() != 1) {
        context.findings.on_field(&reason::LATE_ID, *late);
    }
    coded::leader(context);
    coded::fixed_data(context);
    match context.settings.mode {
        Mode::Serials => convert_fields(context, serial::convert),
        Mode::Fides => convert_fields(context, fides::convert),
        _ => convert_fields(context, |_, _| false),
    }
    // Last, as they will stand, which spares the sort its longest moves.
    context.source.all(23).for_each(|field| copies::convert(context, field));
}

/// `own_rule` is the mode's, and says whether it leaves nothing of the field to the book rules.
#[inline(never)]
fn convert_fields(context: &mut Context, own_rule: impl Fn(&mut Context, Input) -> bool) {
    let (mut person, mut body, mut meeting) = (true, true, true);
    let (mut title, mut imprint, mut extent) = (true, true, true);
    let first = |flag: &mut bool| std::mem::take(flag);
    for field in context.source.fields() {
        if own_rule(context, field) {
            continue;
        }
        match field.number() {
            1 | 2 | 8 | 23 => {}
            100 => names::author(context, field, first(&mut person)),
            110 => names::body(context, field, first(&mut body)),
            120 => names::meeting(context, field, first(&mut meeting)),
            200 | 201 | 224 => {
                if first(&mut title) {
                    title::convert(context);
                }
                contents::other_titles(context, field);
            }
            210 if first(&mut imprint) => description::imprint(context, field),
            215 if first(&mut extent) => description::extent(context, field),
            _ => convert_field(context, field),
        }
    }
}

/// The rules that need no other field of the record.
#[inline(always)]
fn convert_field(context: &mut Context, field: Input) {
    if let Some(row) = plain::PUBLISHED.get(field.number()) {
        row.apply(field, context.out);
    }
    match field.number() {
        20 => coded::bibliography_number(context, field),
        40 => coded::languages(context, field),
        205 => description::edition(context, field),
        225..=228 => series::convert(context, field),
        230 => isbn::convert(context, field, b"x"),
        240 => contents::host_item(context, field),
        300 | 330 => contents::works(context, field),
        426 => contents::original_title(context, field),
        500 => contents::subtitle(context, field),
        600 => subjects::convert(context, field),
        700 => names::added_person(context, field),
        701 => names::subject_person(context, field),
        710 => names::added_body(context, field),
        720 => names::added_meeting(context, field),
        800 => contents::citation(context, field),
        831 => series::with_author(context, field),
        number if context.is_current() => {
            if let Some(row) = plain::INFERRED.get(number) {
                infer(context, field, row);
            }
        }
        _ => {}
    }
}

/// Applies an inferred row to the subfields that KONWER leaves to it.
fn infer(context: &mut Context, field: Input, row: &crate::rules::engine::table::Row) {
    row.open(field, context.out);
    for item in field.items() {
        if let Some(pair) = row.codes.find(item.code.byte()).filter(|pair| context.is_free(field, pair.from))
        {
            pair.carry(item, context.out);
        }
    }
}

/// Values that order or classify the record within MAK, and say nothing of the book.
#[inline]
pub(super) fn is_bookkeeping(number: u16, item: Item) -> bool {
    match (number, item.code.byte()) {
        (2, code) => code != b's',
        (8, b'l' | b'r') => true,
        (20, b'n')
        | (200 | 201 | 225 | 300 | 330 | 500, b'z')
        | (100 | 120 | 700, b'x' | b'n')
        | (205, b'n' | b'o') => item.peek().bytes().all(|byte| byte.is_ascii_digit()),
        (100 | 700 | 701 | 710, b'v') => names::is_silent_role(item.peek()),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rules::engine::table::assert_documented;

    #[test]
    fn the_docs_hold_every_row_and_role() {
        let rules = include_str!("../../../docs/rules.md");
        assert_documented(
            plain::PUBLISHED.rows.iter().chain(subjects::SUBJECTS.iter().map(|(_, row)| row)),
            rules,
        );
        assert_documented(plain::INFERRED.rows, include_str!("../../../docs/profiles.md"));
        assert_documented(serial::INFERRED.rows, include_str!("../../../docs/serials.md"));
        assert_documented(fides::FIDES.rows, include_str!("../../../docs/fides.md"));
        names::ROLES
            .iter()
            .for_each(|(code, words)| assert!(rules.contains(&format!("{code} `{words}`")), "{code}"));
    }
}
