//! MARC BN to MARC 21: section 5 of the National Library's rules, for books, serials and FIDES.
//!
//! The files here hold the published rules. What the `current` profile does differently is in [`rulings`].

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
mod rulings;
pub(super) mod serial;
pub(super) mod series;
pub(super) mod subjects;
mod title;
pub mod volumes;

use crate::findings::reason;
use crate::options::{Mode, Profile};
use crate::record::Tag;
use crate::rules::engine::leftovers::{Counted, counted, counted_but};
use crate::rules::engine::rulebook::Action::{Each, FirstAndLater, Inferred, Once, Plain};
use crate::rules::engine::rulebook::{Rule, Rulebook, rule};
use crate::rules::engine::source::SourceSubfield;
use crate::rules::engine::{Context, RuleOptions};

/// The rules that do more than rename. 5.1 to 5.3 and 5.5 are run by [`Crosswalk`] itself.
#[rustfmt::skip]
static BOOKS: &[Rule] = &[
    rule("5.4",  &[20],                 Each(coded::bibliography_number)),
    rule("5.6",  &[40],                 Each(coded::languages)),
    rule("5.7",  &[100],                FirstAndLater(names::first_author, names::later_author)),
    rule("5.8",  &[110],                FirstAndLater(names::first_body, names::later_body)),
    rule("5.9",  &[120],                FirstAndLater(names::first_meeting, names::later_meeting)),
    rule("5.11", &[200, 201, 224],      Once(|context, _| title::convert(context, &title::PUBLISHED))),
    rule("5.12", &[205],                Each(description::edition)),
    rule("5.15", &[210],                Once(description::imprint)),
    rule("5.16", &[215],                Once(description::extent)),
    rule("5.17", &[225, 226, 227, 228], Each(series::convert)),
    rule("5.18", &[230],                Each(|context, field| isbn::convert(context, field, b"x"))),
    rule("5.19", &[240],                Each(contents::host_item)),
    rule("5.26", &[426],                Each(contents::original_title)),
    rule("5.32", &[600],                Each(subjects::convert)),
    rule("5.36", &[700],                Each(names::added_person)),
    rule("5.37", &[710],                Each(names::added_body)),
    rule("5.38", &[720],                Each(names::added_meeting)),
    rule("5.39", &[800],                Each(contents::citation)),
    rule("5.41", &[831],                Each(series::with_author)),
];

/// Values that order or classify the record within MAK, and say nothing of the book.
#[rustfmt::skip]
static BOOKKEEPING: &[Counted] = &[
    counted_but(2, "s", |_| true),
    counted(  8, "lr", |_| true),
    counted( 20, "n",  is_number),
    counted(100, "xn", is_number),
    counted(120, "xn", is_number),
    counted(200, "z",  is_number),
    counted(201, "z",  is_number),
    counted(205, "no", is_number),
    counted(225, "z",  is_number),
    counted(300, "z",  is_number),
    counted(330, "z",  is_number),
    counted(500, "z",  is_number),
    counted(700, "xn", is_number),
    counted(100, "v",  names::is_silent_role),
    counted(700, "v",  names::is_silent_role),
    counted(701, "v",  names::is_silent_role),
    counted(710, "v",  names::is_silent_role),
];

fn is_number(value: &str) -> bool {
    value.bytes().all(|byte| byte.is_ascii_digit())
}

pub(super) fn is_bookkeeping(tag: u16, subfield: SourceSubfield) -> bool {
    BOOKKEEPING.iter().any(|row| row.covers(tag, subfield))
}

/// The rules of one mode and profile.
pub(super) struct Crosswalk {
    rules: Rulebook,
    material: &'static coded::Material,
    amendments: &'static [coded::Amendment],
    passes: &'static [fn(&mut Context)],
    makes_items: bool,
}

impl Crosswalk {
    /// `makes_items` says that the copies are left to become items.
    pub fn new(options: &RuleOptions, makes_items: bool) -> Self {
        let (mode, is_current) = (options.mode, options.profile == Profile::Current);
        let mut rules = Rulebook::new();
        rules.add_rows(&plain::PUBLISHED, Plain);
        rules.add(BOOKS);
        if is_current {
            rules.add_rows(&rulings::ROWS, Inferred);
            rules.add(rulings::FIELDS);
        }
        if mode == Mode::Serials {
            rules.add_rows(&serial::INFERRED, Inferred);
            rules.add(serial::NUMBERS);
        } else if mode == Mode::Fides {
            rules.add_rows(&fides::FIDES, Plain);
            rules.add(fides::NUMBERS);
            rules.add(if makes_items { fides::COPIES_LEFT } else { &[] });
            rules.add(if is_current { rulings::FIDES } else { fides::CODED_DATA });
            rules.add(if is_current || options.split_volumes { &[] } else { fides::VOLUMES });
        }
        let (material, amendments) = match mode {
            Mode::Serials => (&serial::SERIAL, rulings::SERIAL_008),
            _ => (&coded::BOOK, rulings::BOOK_008),
        };
        let (amendments, passes) =
            if is_current { (amendments, rulings::PASSES) } else { (&[][..], &[][..]) };
        Self { rules, material, amendments, passes, makes_items }
    }

    pub fn convert_codes(&self, context: &mut Context) {
        id(context);
        coded::leader(context, self.material);
        coded::fixed_data(context, self.material, self.amendments);
    }

    pub fn convert_fields(&self, context: &mut Context) {
        self.rules.apply(context);
        if !self.makes_items {
            copies::convert(context);
        }
    }

    /// What needs the whole result, with KONWER's additions.
    pub fn finish(&self, context: &mut Context) {
        self.passes.iter().for_each(|pass| pass(context));
    }
}

/// Rule 5.1.
fn id(context: &mut Context) {
    let origin = context.take_id();
    context.out.add_control(Tag::new(1), origin, context.id);
    if let Some(late) = context.source.first(1).filter(|_| context.source.record.field(0).number() != 1) {
        context.findings.on_field(&reason::LATE_ID, *late);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rules::engine::table::assert_documented;

    #[test]
    fn the_docs_hold_every_rule_row_and_role() {
        let (rules, profiles) =
            (include_str!("../../../docs/rules.md"), include_str!("../../../docs/profiles.md"));
        assert_documented(
            plain::PUBLISHED.rows.iter().chain(subjects::SUBJECTS.iter().map(|(_, row)| row)),
            rules,
        );
        assert_documented(rulings::ROWS.rows, profiles);
        assert_documented(serial::INFERRED.rows, include_str!("../../../docs/serials.md"));
        assert_documented(fides::FIDES.rows, include_str!("../../../docs/fides.md"));
        BOOKS.iter().for_each(|rule| assert!(rules.contains(rule.name), "{}", rule.name));
        for ruling in rulings::FIELDS.iter().chain(rulings::FIDES) {
            assert!(profiles.contains(&format!("| {} |", ruling.name)), "{}", ruling.name);
        }
        names::ROLES
            .iter()
            .for_each(|(code, words)| assert!(rules.contains(&format!("{code} `{words}`")), "{code}"));
    }
}
