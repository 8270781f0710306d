//! MARC BN to MARC 21: section 5 of the National Library's rules, for books, serials and FIDES.
//!
//! The files here hold the published rules. What the `current` profile does differently is in [`rulings`].

pub mod authority;
mod bookkeeping;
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

pub(super) use bookkeeping::is_bookkeeping;

use crate::findings::reason;
use crate::options::{Mode, Profile};
use crate::record::Tag;
use crate::rules::engine::rulebook::Action::{Each, FirstAndLater, Inferred, Once, Plain};
use crate::rules::engine::rulebook::{Rule, Rulebook, rule};
use crate::rules::engine::{Context, RuleOptions};

/// The rules that do more than rename. 5.1 to 5.3 and 5.5 are run by [`Crosswalk`] itself.
#[rustfmt::skip]
static BOOKS: &[Rule] = &[
    rule("5.4",  &[20],                 Each(coded::bibliography_number)),
    rule("5.6",  &[40],                 Each(coded::languages)),
    rule("5.7",  &[100],                FirstAndLater(names::first_author, names::later_author)),
    rule("5.8",  &[110],                FirstAndLater(names::first_body, names::later_body)),
    rule("5.9",  &[120],                FirstAndLater(names::first_meeting, names::later_meeting)),
    rule("5.11", &[200, 201, 224],      Once(title::published)),
    rule("5.12", &[205],                Each(description::edition)),
    rule("5.15", &[210],                Once(description::imprint)),
    rule("5.16", &[215],                Once(description::extent)),
    rule("5.17", &[225, 226, 227, 228], Each(series::convert)),
    rule("5.18", &[230],                Each(isbn::convert)),
    rule("5.19", &[240],                Each(contents::host_item)),
    rule("5.26", &[426],                Each(contents::original_title)),
    rule("5.32", &[600],                Each(subjects::convert)),
    rule("5.36", &[700],                Each(names::added_person)),
    rule("5.37", &[710],                Each(names::added_body)),
    rule("5.38", &[720],                Each(names::added_meeting)),
    rule("5.39", &[800],                Each(contents::citation)),
    rule("5.41", &[831],                Each(series::with_author)),
];

/// The rules of one mode and profile.
pub(super) struct Crosswalk {
    rules: Rulebook,
    material: &'static coded::Material,
    amendments: &'static [coded::Amend008],
    passes: &'static [fn(&mut Context)],
    makes_items: bool,
}

impl Crosswalk {
    /// `makes_items` says that the copies are left to become items.
    pub fn new(options: &RuleOptions, makes_items: bool) -> Self {
        let mut crosswalk = Self {
            rules: Rulebook::new(),
            material: &coded::BOOK,
            amendments: &[],
            passes: &[],
            makes_items,
        };
        crosswalk.add_books(options.profile);
        match options.mode {
            Mode::Serials => crosswalk.add_serials(options.profile),
            Mode::Fides => crosswalk.add_fides(options),
            _ => {}
        }
        crosswalk
    }

    fn add_books(&mut self, profile: Profile) {
        self.rules.add_rows(&plain::PUBLISHED, Plain);
        self.rules.add(BOOKS);
        if profile == Profile::Current {
            self.rules.add_rows(&rulings::ROWS, Inferred);
            self.rules.add(rulings::FIELDS);
            self.amendments = rulings::BOOK_008;
            self.passes = rulings::PASSES;
        }
    }

    fn add_serials(&mut self, profile: Profile) {
        self.material = &serial::SERIAL;
        self.rules.add_rows(&serial::INFERRED, Inferred);
        self.rules.add(serial::NUMBERS);
        if profile == Profile::Current {
            self.rules.add(rulings::SERIALS);
            self.amendments = rulings::SERIAL_008;
        }
    }

    fn add_fides(&mut self, options: &RuleOptions) {
        self.rules.add_rows(&fides::FIDES, Plain);
        self.rules.add(fides::NUMBERS);
        if self.makes_items {
            self.rules.add(fides::COPIES_LEFT);
        }
        if options.profile == Profile::Current {
            self.rules.add(rulings::FIDES);
        } else {
            self.rules.add(fides::CODED_DATA);
            if !options.split_volumes {
                self.rules.add(fides::VOLUMES);
            }
        }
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
        for pass in self.passes {
            pass(context);
        }
    }
}

/// Rule 5.1.
fn id(context: &mut Context) {
    let origin = context.take_id();
    context.out.add_control(Tag::new(1), origin, context.id);
    if let Some(field) = context.source.first(1)
        && context.source.record.field(0).number() != 1
    {
        context.findings.on_field(&reason::LATE_ID, *field);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rules::engine::table::assert_documented;

    #[test]
    fn the_docs_hold_every_rule_row_and_role() {
        let rules = include_str!("../../../docs/rules.md");
        let profiles = include_str!("../../../docs/profiles.md");
        assert_documented(
            plain::PUBLISHED.rows.iter().chain(subjects::SUBJECTS.iter().map(|(_, row)| row)),
            rules,
        );
        assert_documented(rulings::ROWS.rows, profiles);
        assert_documented(serial::INFERRED.rows, include_str!("../../../docs/serials.md"));
        assert_documented(fides::FIDES.rows, include_str!("../../../docs/fides.md"));
        for rule in BOOKS {
            assert!(rules.contains(rule.name), "{}", rule.name);
        }
        for ruling in rulings::SERIALS {
            assert!(include_str!("../../../docs/serials.md").contains(&format!("| {} |", ruling.name)));
        }
        for ruling in rulings::FIELDS.iter().chain(rulings::FIDES) {
            assert!(profiles.contains(&format!("| {} |", ruling.name)), "{}", ruling.name);
        }
        for (code, words) in names::ROLES {
            assert!(rules.contains(&format!("{code} `{words}`")), "{code}");
        }
    }
}
