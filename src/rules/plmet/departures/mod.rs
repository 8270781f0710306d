//! What the `current` profile does differently, so that a description can be published as it is.

mod conditions;
mod edits;
mod roles;
pub mod table;

use rustc_hash::FxHashSet;

use super::Vocabulary;
use super::element::Element::{self, *};
use super::mapping::MAPPING;
use super::row::{Row, Take, numbers};
use super::values::Values;

/// A value of the first element is not written if the second has it.
const SAID_ALREADY: [(Element, Element); 3] =
    [(Alternative, Title), (Contributor, Creator), (DateCopyrighted, Issued)];

/// The published rows that stay, and then the added ones, each with a tag.
pub fn rows() -> impl Iterator<Item = (u16, &'static Row)> {
    let is_withdrawn = |number: u16, row: &Row| {
        let mut withdrawn = table::WITHDRAWN.iter().filter(|(element, ..)| *element == row.element);
        withdrawn.any(|(_, tags, _)| numbers(tags).any(|listed| listed == number))
    };
    Row::by_tag(MAPPING)
        .filter(move |&(number, row)| !is_withdrawn(number, row) && !is_nature_of_contents(row))
        .chain(Row::by_tag(table::ADDED))
}

/// 008/24-27 says what an item contains, so nearly every scholarly book would be a bibliography.
fn is_nature_of_contents(row: &Row) -> bool {
    matches!(&row.take, Take::Coded(positions, _) if *positions == (24..=27))
}

pub fn finish(values: &mut Values, vocabulary: Vocabulary) {
    drop_repeats(values);
    if vocabulary == Vocabulary::DublinCore {
        // As a plain description, a town would not say what it is.
        values.edit_from(0, |element, place| {
            (element == PlaceOfPublishing).then(|| format!("Miejsce wydania: {place}"))
        });
    }
}

/// Values that differ only in case are one, and so are those of [`SAID_ALREADY`]. An address keeps its case.
fn drop_repeats(values: &mut Values) {
    let is_leading = |element: &Element| SAID_ALREADY.iter().any(|pair| pair.1 == *element);
    let leading: FxHashSet<_> = values
        .iter()
        .filter(|(element, _)| is_leading(element))
        .map(|(element, value)| (element, value.to_lowercase()))
        .collect();
    let mut seen = FxHashSet::default();
    values.edit_from(0, |element, value| {
        let key = if value.contains("://") { value.to_owned() } else { value.to_lowercase() };
        let is_said =
            SAID_ALREADY.iter().any(|pair| pair.0 == element && leading.contains(&(pair.1, key.clone())));
        (is_said || !seen.insert((element, key))).then(String::new)
    });
}
