//! What the `current` profile does differently, so that a description can be published as it is.

mod conditions;
mod dates;
mod edits;
mod kinds;
mod roles;
pub mod table;

use rustc_hash::FxHashSet;

use super::element::Element::{self, *};
use super::element::Vocabulary;
use super::mapping::MAPPING;
use super::row::{Facts, Row, Take, numbers};
use super::values::{Change, Values};

/// A value of the first element is not written if the second has it.
const SAID_ALREADY: [(Element, Element); 3] =
    [(Alternative, Title), (Contributor, Creator), (DateCopyrighted, Issued)];

/// The published rows that stay, and then the added ones, each with a tag.
pub fn rows() -> Vec<(u16, &'static Row)> {
    let mut rows = Row::by_tag(MAPPING);
    rows.retain(|&(number, row)| !is_withdrawn(number, row) && !is_nature_of_contents(row));
    rows.extend(Row::by_tag(table::ADDED));
    rows
}

fn is_withdrawn(number: u16, row: &Row) -> bool {
    for &(element, tags, _) in table::WITHDRAWN {
        if element == row.element && numbers(tags).contains(&number) {
            return true;
        }
    }
    false
}

/// 008/24-27 says what a book contains, so nearly every scholarly book would be a bibliography.
fn is_nature_of_contents(row: &Row) -> bool {
    matches!(&row.take, Take::Coded(positions, _) if *positions == (24..=27))
}

pub fn finish(values: &mut Values, facts: &Facts, vocabulary: Vocabulary) {
    if let Some(kind) = kinds::of(&facts.leader) {
        values.add_if_missing(Type, kind);
    }
    drop_repeats(values);
    if vocabulary == Vocabulary::DublinCore {
        // As a plain description, a town would not say what it is.
        values.edit_from(0, |element, value| match element {
            PlaceOfPublishing => Change::Replace(format!("Miejsce wydania: {value}")),
            _ => Change::Keep,
        });
    }
}

/// Values that differ only in case are one, and so are those of [`SAID_ALREADY`].
fn drop_repeats(values: &mut Values) {
    let mut said: FxHashSet<(Element, String)> = FxHashSet::default();
    for (element, value) in values.iter() {
        for (repeating, leading) in SAID_ALREADY {
            if element == leading {
                said.insert((repeating, value.to_lowercase()));
            }
        }
    }
    values.edit_from(0, |element, value| {
        // An address keeps its case.
        let key = if value.contains("://") { value.to_owned() } else { value.to_lowercase() };
        if said.insert((element, key)) { Change::Keep } else { Change::Drop }
    });
}
