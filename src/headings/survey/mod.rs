//! The survey of a whole base's headings, and its proposals.
//!
//! Workers note `sightings`, and the `census` keeps one entry for each different heading. When all are in, the old
//! sheet's decisions are taken over, the `sure` rules join what they can, and `questions` are asked about the rest.
//! No rule compares all headings with all: each groups them by a key, and looks within the groups.

mod census;
mod dates;
mod near;
mod person;
mod proposals;
mod questions;
mod reasons;
mod sightings;
mod spelling;
mod sure;

pub use census::Census;
pub use sightings::Sightings;

use super::sheet::HeadingSheet;
use crate::error::Error;
use proposals::Proposals;

/// The old sheet's rows, and what is new.
pub fn propose(census: Census, old: &HeadingSheet) -> Result<HeadingSheet, Error> {
    let mut proposals = Proposals::new(census, old);
    sure::join_spellings(&mut proposals);
    let mut people = person::all(&proposals);
    sure::join_dates(&mut proposals, &people);
    people.retain(|person| proposals.is_live(person.id));
    questions::about_people(&mut proposals, &people);
    questions::about_other_headings(&mut proposals);
    proposals.into_sheet()
}
