//! What the `current` profile does differently for MARC BN. None of it is published: `docs/profiles.md` gives
//! each ruling under the name that it has here.
//!
//! A ruling departs from the published result only on a positive sign in the record. So the data files in `lists`
//! name what *is* a genre, a country or an article; without a sign, the result stays as published, or is flagged.

mod added_titles;
mod coded_content;
mod dates;
mod filing;
mod genres;
mod headings;
mod imprint;
mod isbn;
mod notes;
mod numbers;
mod original_title;
mod serial_years;
mod serials;
mod series;
mod set_author;
mod set_entries;
mod subjects;
mod title;
mod typed_dates;
mod volume_forms;
mod works;

use super::coded::Amend008;
use super::plain;
use crate::rules::engine::Context;
use crate::rules::engine::rulebook::Action::{Amend, Each, FirstAndLater, Once};
use crate::rules::engine::rulebook::{Rule, also, rule};
use crate::rules::engine::table::Ind::{By, Set};
use crate::rules::engine::table::{Table, row};

#[rustfmt::skip]
pub static ROWS: Table = Table::new(&[
    row("inferred", 532, 246, "a>a e>b", By(plain::variant_title)),
    row("inferred", 722, 651, "c>a",     Set(b".4")),
]);

/// The fields that have a subfield for a number.
const WITH_NUMBERS: &[u16] = &[20, 100, 120, 200, 201, 205, 225, 300, 330, 500, 700];

/// A `rule` stands in the place of the published one, and an `also` runs after it.
#[rustfmt::skip]
pub static FIELDS: &[Rule] = &[
    //   name                   tags in MARC BN        action
    rule("bibliography number", &[20],                 Each(numbers::bibliography_number)),
    rule("languages",           &[40],                 Each(numbers::languages)),
    rule("people",              &[100],                FirstAndLater(headings::first_author, headings::later_author)),
    rule("people",              &[700],                Each(headings::added_person)),
    rule("title",               &[200, 201, 224],      Once(title::convert)),
    also("other titles",        &[200],                Once(added_titles::other_titles)),
    rule("series",              &[225, 226, 227, 228], Each(series::convert)),
    also("series entries",      &[522, 830, 831],      Amend(series::without_brackets)),
    rule("ISBN",                &[230],                Each(isbn::convert)),
    rule("host item",           &[240],                Each(notes::host_item)),
    also("contents",            &[300],                Amend(notes::contents)),
    also("contained works",     &[300, 330],           Each(works::convert)),
    also("original title",      original_title::NOTES, Once(original_title::from_notes)),
    also("articles",            &[426, 530, 531, 532], Amend(added_titles::without_article)),
    also("added titles",        &[500],                Amend(added_titles::analytical)),
    also("genres",              &[600],                Amend(genres::retag)),
    also("second terms",        &[600],                Each(subjects::check_second_term)),
    also("periods",             &[600],                Amend(subjects::periods)),
    rule("classification path", &[666],                Each(subjects::classification_path)),
    rule("people as subjects",  &[701],                Each(headings::subject)),
    also("names",               &[100, 700, 701],      Amend(headings::name_order)),
    also("hyphens",             &[100, 700, 701],      Amend(headings::spaced_hyphens)),
    rule("bodies",              &[710],                Each(headings::added_body)),
    rule("bodies as subjects",  &[711],                Each(headings::body_as_subject)),
    rule("meetings",            &[720],                Each(headings::meeting)),
    rule("private remarks",     &[800],                Each(notes::remark_or_citation)),
    rule("sources",             &[810],                Once(notes::sources)),
    also("words for a number",  WITH_NUMBERS,          Each(numbers::check_words)),
];

#[rustfmt::skip]
pub static FIDES: &[Rule] = &[
    rule("ISBN",  &[10], Each(isbn::convert)),
];

#[rustfmt::skip]
pub static SERIALS: &[Rule] = &[
    rule("publishers",  &[210], Once(serials::publishers)),
    rule("frequencies", &[326], Once(serials::frequencies)),
];

pub static BOOK_008: &[Amend008] = &[
    dates::of_book,
    coded_content::illustrations,
    coded_content::bibliography_and_index,
    coded_content::genres_and_biography,
    coded_content::material,
];
pub static SERIAL_008: &[Amend008] = &[serial_years::code, serials::code_frequency];

/// These run last, on the whole result with KONWER's additions. A ruling that goes by a tag of MARC 21 belongs here.
pub static PASSES: &[fn(&mut Context)] = &[
    imprint::close_bracket_in_date,
    subjects::misplaced_people,
    isbn::of_sets,
    isbn::once_each,
    set_entries::once_each,
    set_author::make_headings,
    works::authors_as_headings,
    headings::once_each,
];
