//! The questions about bodies, series and subjects.

use std::cmp::Reverse;

use super::is_misspelling;
use crate::headings::form::{self, Kind};
use crate::headings::survey::census::Id;
use crate::headings::survey::proposals::Proposals;
use crate::headings::survey::{near, reasons, spelling};
use crate::lang::Text;

/// A heading, taken apart once.
struct Wording {
    id: Id,
    letters: String,
    /// Of each subfield: its words, in lower case and without accents.
    words: Vec<String>,
}

pub fn about_other_headings(proposals: &mut Proposals) {
    for kind in [Kind::Body, Kind::Series, Kind::Subject] {
        let mut headings = Vec::new();
        for id in proposals.live(kind) {
            let parts = form::parse(&proposals.entry(id).text);
            let words = parts.iter().map(|part| spelling::plain_words(&part.value).join(" ")).collect();
            headings.push(Wording { id, letters: spelling::letters(&parts), words });
        }
        ask_within_groups(proposals, &headings, |heading| heading.letters.clone(), reasons::SAME_LETTERS);
        ask_within_groups(
            proposals,
            &headings,
            |heading| spelling::without_accents(&heading.letters),
            reasons::ACCENTS,
        );
        if kind == Kind::Subject {
            ask_within_groups(proposals, &headings, with_sorted_subdivisions, reasons::OTHER_ORDER);
        }
        ask_about_misspelt_headings(proposals, &headings);
    }
}

fn with_sorted_subdivisions(subject: &Wording) -> String {
    let mut words = subject.words.clone();
    if let Some(subdivisions) = words.get_mut(1..) {
        subdivisions.sort();
    }
    // The signs that the words lack, so that `-1939` is not `1939`.
    let hyphens = subject.letters.matches('-').count();
    format!("{}|{hyphens}", words.join("|"))
}

/// The greater is the target: by its accents, and then its records.
fn fullness(proposals: &Proposals, heading: &Wording) -> (usize, u64, Id) {
    (spelling::accents(&heading.letters), proposals.entry(heading.id).records, heading.id)
}

fn ask_within_groups(
    proposals: &mut Proposals,
    headings: &[Wording],
    key: fn(&Wording) -> String,
    reason: Text,
) {
    for mut alike in spelling::groups(headings.iter().map(|heading| (key(heading), heading)).collect()) {
        alike.sort_by_key(|heading| Reverse(fullness(proposals, heading)));
        for heading in &alike[1..] {
            proposals.ask(heading.id, alike[0].id, reason);
        }
    }
}

fn ask_about_misspelt_headings(proposals: &mut Proposals, headings: &[Wording]) {
    let texts: Vec<String> = headings.iter().map(|heading| heading.words.join(" ")).collect();
    for (one, other) in near::lone_pairs(&texts) {
        let mut ids = [headings[one].id, headings[other].id];
        ids.sort_by_key(|&id| (proposals.entry(id).records, id));
        let [rarer, commoner] = ids;
        if is_misspelling(&texts[one], &texts[other]) && proposals.sign_of_two(rarer, commoner).is_none() {
            proposals.ask(rarer, commoner, reasons::ONE_LETTER);
        }
    }
}
