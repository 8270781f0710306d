//! What the `current` profile does differently for MARC BN. None of it is published: `docs/profiles.md` gives
//! each ruling under the name that it has here.

mod added_titles;
mod coded_content;
mod dates;
mod filing;
mod headings;
mod isbn;
mod notes;
mod series;
mod subjects;
mod title;
mod volume_forms;
mod works;

use super::coded::{self, Amendment};
use super::{names, plain};
use crate::rules::engine::Context;
use crate::rules::engine::rulebook::Action::{Ahead, Each, Once};
use crate::rules::engine::rulebook::{Rule, also, rule};
use crate::rules::engine::source::SourceField;
use crate::rules::engine::table::Ind::{By, Set};
use crate::rules::engine::table::{Table, row};

#[rustfmt::skip]
pub static ROWS: Table = Table::new(&[
    row("inferred", 532, 246, "a>a e>b", By(plain::variant_title)),
    row("inferred", 722, 651, "c>a",     Set(b".4")),
]);

/// A `rule` stands in the place of the published one, and an `also` runs with it.
#[rustfmt::skip]
pub static FIELDS: &[Rule] = &[
    rule("languages",             &[40],                 Each(languages)),
    rule("title",                 &[200, 201, 224],      Once(title::convert)),
    also("other titles",          &[200],                Each(added_titles::other_titles)),
    rule("series",                &[225, 226, 227, 228], Each(series::convert)),
    also("series entries",        &[522, 830, 831],      Each(series::without_brackets)),
    also("reprinted ISBN",        &[230],                Each(isbn::reprinted)),
    also("price",                 &[230],                Each(isbn::price)),
    also("host item",             &[240],                Ahead(notes::host_item)),
    also("contents",              &[300],                Each(notes::contents)),
    also("contained works",       &[300, 330],           Each(works::convert)),
    also("articles",              &[426, 530, 531, 532], Each(added_titles::without_article)),
    also("added titles",          &[500],                Each(added_titles::analytical)),
    also("genres",                &[600],                Each(subjects::genre)),
    also("misplaced people",      &[600],                Each(subjects::misplaced_person)),
    also("periods",               &[600],                Each(subjects::periods)),
    rule("classification path",   &[666],                Each(subjects::classification_path)),
    rule("people as subjects",    &[701],                Each(subjects::person)),
    also("particles",             &[100, 700, 701],      Each(headings::one_form)),
    also("names",                 &[100, 700, 701],      Each(headings::name_order)),
    also("hyphens",               &[100, 700, 701],      Each(headings::spaced_hyphens)),
    rule("bodies",                &[710],                Each(|context, field| names::body(710, *b"2 ", field, context.out))),
    rule("bodies as subjects",    &[711],                Each(subjects::body)),
    rule("meetings",              &[720],                Each(headings::meeting)),
    rule("private remarks",       &[800],                Each(notes::remark_or_citation)),
    rule("sources",               &[810],                Once(notes::sources)),
];

#[rustfmt::skip]
pub static FIDES: &[Rule] = &[
    also("reprinted ISBN", &[10], Each(isbn::reprinted)),
    also("price",          &[10], Each(isbn::price)),
];

pub static BOOK_008: &[Amendment] = &[
    dates::of_book,
    coded_content::illustrations,
    coded_content::bibliography_and_index,
    coded_content::form_and_biography,
    coded_content::material,
];
pub static SERIAL_008: &[Amendment] = &[dates::of_serial];

pub static PASSES: &[fn(&mut Context)] =
    &[series::author_of_set, works::authors_as_headings, headings::once_each];

/// The language translated from (p) is 041 `k`, and a book with an original (o) is a translation.
fn languages(context: &mut Context, field: SourceField) {
    coded::languages_with(b'k', field, context.out);
    if field.has(b'o') {
        context.out.set_indicators(context.out.len() - 1, *b"1 ");
    }
}
