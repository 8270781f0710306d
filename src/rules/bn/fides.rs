//! MARC FIDES: what the church libraries' table adds to the book rules.

use super::isbn;
use super::title::{self, TitleOptions};
use crate::findings::reason;
use crate::rules::engine::Context;
use crate::rules::engine::rulebook::Action::{Each, Once, Plain};
use crate::rules::engine::rulebook::{Rule, also, rule};
use crate::rules::engine::source::SourceField;
use crate::rules::engine::table::Ind::Set;
use crate::rules::engine::table::{BLANKS, KEPT, Table, row};

#[rustfmt::skip]
pub static FIDES: Table = Table::new(&[
    row("FIDES", 131, 130, "1>a 3>.p", Set(b"<.")),
    row("FIDES", 380, 930, "*",        BLANKS),
    row("FIDES", 603, 903, "*",        BLANKS),
    row("FIDES", 610, 692, "*",        BLANKS),
    row("FIDES", 612, 912, "*",        BLANKS),
    row("FIDES", 615, 915, "*",        BLANKS),
    row("FIDES", 993, 923, "*",        BLANKS),
]);

/// 010 as 230, with the number in x or a.
pub(super) static NUMBERS: &[Rule] = &[rule("FIDES", &[10], Each(isbn::convert))];

/// The copies are left to become items.
pub(super) static COPIES_LEFT: &[Rule] = &[rule("items", &[993], Each(|_, _| {}))];

/// MARC 21 has no 002, so only the published profile keeps it.
pub(super) static CODED_DATA: &[Rule] = &[rule("FIDES", &[2], Plain(&row("FIDES", 2, 2, "*", KEPT)))];

/// 224 stays as it is, for the cataloguer to split.
#[rustfmt::skip]
pub(super) static VOLUMES: &[Rule] = &[
    rule("FIDES", &[200, 201], Once(title_without_224)),
    rule("FIDES", &[224],      Plain(&row("FIDES", 224, 224, "*", KEPT))),
    also("FIDES", &[224],      Each(flag_volume)),
];

fn title_without_224(context: &mut Context, _: SourceField) {
    title::convert(context, &TitleOptions { takes_224: false, ..title::PUBLISHED });
}

fn flag_volume(context: &mut Context, field: SourceField) {
    context.findings.on_field(&reason::VOLUMES, *field);
}
