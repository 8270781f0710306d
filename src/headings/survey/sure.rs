//! The three cases in which two headings are joined unasked, numbered as under "What is sure" in `docs/headings.md`.
//! A wrong merge is a silent error, so each needs positive evidence.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::census::Id;
use super::person::{self, Person};
use super::proposals::Proposals;
use super::{reasons, spelling};
use crate::headings::form::{self, Kind, Part};
use crate::lang::Text;

/// Case 1: only case, spaces, the shape of quotation marks or punctuation differ, and the commoner form wins.
pub fn join_spellings(proposals: &mut Proposals) {
    join_terms(proposals);
    for kind in Kind::ALL {
        let mut keyed = Vec::new();
        for id in proposals.live(kind) {
            keyed.push((spelling::sure_key(kind, &form::parse(&proposals.entry(id).text)), id));
        }
        for forms in spelling::groups(keyed) {
            join_to_commonest(proposals, kind, forms);
        }
    }
}

fn join_to_commonest(proposals: &mut Proposals, kind: Kind, mut forms: Vec<Id>) {
    forms.sort_by_cached_key(|&id| Reverse(rank(proposals, id)));
    let winner = forms[0];
    let best = rank(proposals, winner);
    let winner_term = first_part(proposals, winner);
    for &id in &forms[1..] {
        let term = first_part(proposals, id);
        let is_in_doubt = match kind {
            Kind::Person => spelling::is_cryptonym(&term) || spelling::is_cryptonym(&winner_term),
            _ => spelling::is_acronym(&term) != spelling::is_acronym(&winner_term),
        };
        // Subjects whose terms still differ are those whose terms could not be decided.
        let is_undecided_term =
            kind == Kind::Subject && form::identity(&term) != form::identity(&winner_term);
        if rank(proposals, id) < best && !is_in_doubt && !is_undecided_term {
            proposals.join(id, winner, reasons::MARKS);
        }
    }
}

/// The greater wins. Each field breaks a tie of those before it.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    records: u64,
    name_has_comma: bool,
    dates_have_hyphen: bool,
}

fn rank(proposals: &Proposals, id: Id) -> Rank {
    let entry = proposals.entry(id);
    if entry.kind != Kind::Person {
        return Rank { records: entry.records, name_has_comma: false, dates_have_hyphen: false };
    }
    let parts = form::parse(&entry.text);
    let name_has_comma = parts.first().is_some_and(|name| form::identity(&name.value).contains(", "));
    let dates_have_hyphen = parts.iter().any(|part| part.code == b'd' && part.value.contains('-'));
    Rank { records: entry.records, name_has_comma, dates_have_hyphen }
}

fn first_part(proposals: &Proposals, id: Id) -> String {
    form::parse(&proposals.entry(id).text).into_iter().next().map(|part| part.value).unwrap_or_default()
}

/// One spelling of a subject's term, with every heading that starts with it.
struct Term {
    text: String,
    records: u64,
    headings: Vec<Id>,
}

/// A subject's term is counted over all its subdivisions, and changed under each.
fn join_terms(proposals: &mut Proposals) {
    let mut terms: FxHashMap<String, Term> = FxHashMap::default();
    for id in proposals.live(Kind::Subject) {
        let typed = first_part(proposals, id);
        let term = terms.entry(form::identity(&typed).into()).or_insert_with(|| Term {
            text: form::without_closing_mark(&typed).into(),
            records: 0,
            headings: Vec::new(),
        });
        term.records += proposals.entry(id).records;
        term.headings.push(id);
    }
    let mut keyed = Vec::new();
    for term in terms.into_values() {
        let part = Part { code: b'a', value: term.text.clone() };
        keyed.push((spelling::sure_key(Kind::Subject, &[part]), term));
    }
    for mut spellings in spelling::groups(keyed) {
        spellings.sort_by_key(|term| (Reverse(term.records), term.headings[0]));
        let winner = &spellings[0];
        for term in &spellings[1..] {
            if term.records < winner.records
                && spelling::is_acronym(&term.text) == spelling::is_acronym(&winner.text)
            {
                respell(proposals, term, &winner.text);
            }
        }
    }
}

fn respell(proposals: &mut Proposals, term: &Term, new_text: &str) {
    for &id in &term.headings {
        let mut parts = form::parse(&proposals.entry(id).text);
        let old_length = form::without_closing_mark(&parts[0].value).len();
        parts[0].value.replace_range(..old_length, new_text);
        let target = proposals.find_or_add(Kind::Subject, &form::to_text(&parts));
        proposals.join(id, target, reasons::TERM);
    }
}

/// Cases 2 and 3: one name with less and with more of its dates.
pub fn join_dates(proposals: &mut Proposals, people: &[Person]) {
    let bearers = Bearers::of(people);
    for mut namesakes in person::namesakes(people) {
        if namesakes.iter().any(|person| person.is_cryptonym) {
            continue;
        }
        join_years_of_death(proposals, &namesakes);
        namesakes.retain(|person| proposals.is_live(person.id));
        let (dated, undated): (Vec<&Person>, Vec<&Person>) =
            namesakes.iter().partition(|person| person.dates.is_some());
        let [dated] = dated[..] else { continue };
        for person in undated {
            if let Some(reason) = evidence_of_one(person, dated, &bearers, proposals) {
                proposals.join(person.id, dated.id, reason);
            }
        }
    }
}

/// Case 2: the same year of birth, and one form lacks the year of death.
fn join_years_of_death(proposals: &mut Proposals, namesakes: &[&Person]) {
    let born = namesakes.iter().filter_map(|&person| Some((person.birth()?, person)));
    for same_birth in spelling::groups(born.collect()) {
        let (dead, open): (Vec<&Person>, Vec<&Person>) =
            same_birth.iter().partition(|person| person.death().is_some());
        let [dead] = dead[..] else { continue };
        for person in open {
            proposals.join(person.id, dead.id, reasons::DEATH_ADDED);
        }
    }
}

/// Case 3: what shows that an undated name is that of the base's one dated person of that name.
fn evidence_of_one(
    undated: &Person,
    dated: &Person,
    bearers: &Bearers,
    proposals: &Proposals,
) -> Option<Text> {
    if dated.birth().is_none() || dated.is_too_young_for(undated, proposals) {
        return None;
    }
    if proposals.entry(undated.id).shares_a_title_with(proposals.entry(dated.id)) {
        return Some(reasons::SHARED_TITLE);
    }
    if proposals.variants(undated.id).any(|variant| proposals.has_variant(dated.id, variant)) {
        return Some(reasons::SHARED_VARIANT);
    }
    // A forename alone, or an initial, is no rarer for standing once.
    if dated.has_full_forename() && bearers.is_alone(dated) {
        return Some(reasons::ONLY_SURNAME);
    }
    None
}

/// For each family name, the one name that has it, or `None` if several do.
struct Bearers<'a>(FxHashMap<String, Option<&'a str>>);

impl<'a> Bearers<'a> {
    fn of(people: &'a [Person]) -> Self {
        let mut bearers = FxHashMap::default();
        for person in people {
            for family in person.family_names() {
                let only = bearers.entry(family).or_insert(Some(person.name.as_str()));
                if *only != Some(person.name.as_str()) {
                    *only = None;
                }
            }
        }
        Self(bearers)
    }

    /// A double surname is the person's alone if either part is.
    fn is_alone(&self, person: &Person) -> bool {
        person.family_names().iter().any(|family| matches!(self.0.get(family), Some(Some(_))))
    }
}
