//! The questions about people.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::is_misspelling;
use crate::headings::form;
use crate::headings::survey::person::{self, Person};
use crate::headings::survey::proposals::Proposals;
use crate::headings::survey::{near, reasons, spelling};
use crate::lang::Text;

pub fn about_people(proposals: &mut Proposals, people: &[Person]) {
    for namesakes in person::namesakes(people) {
        ask_about_dates(proposals, namesakes);
    }
    ask_about_letters(proposals, people);
    ask_about_dates_in_names(proposals, people);
    ask_about_forenames(proposals, people);
    ask_about_pseudonyms(proposals, people);
    ask_about_misspelt_names(proposals, people);
}

/// The fuller form is the target.
fn ask_about_pair(proposals: &mut Proposals, one: &Person, other: &Person, reason: Text) {
    if one.fullness(proposals) < other.fullness(proposals) {
        proposals.ask(one.id, other.id, reason);
    } else {
        proposals.ask(other.id, one.id, reason);
    }
}

/// Whether two names that are not the same are worth a question. An authority file knows better than a guess.
fn may_be_one(proposals: &Proposals, one: &Person, other: &Person) -> bool {
    one.may_be(other, proposals) && proposals.sign_of_two(one.id, other.id).is_none()
}

fn ask_about_dates(proposals: &mut Proposals, namesakes: Vec<&Person>) {
    let (mut dated, mut undated): (Vec<&Person>, Vec<&Person>) =
        namesakes.iter().partition(|person| person.dates.is_some());
    undated.sort_by_cached_key(|person| Reverse(person.fullness(proposals)));
    if let Some((commonest, others)) = undated.split_first() {
        for other in others {
            proposals.ask(other.id, commonest.id, reasons::MARKS);
        }
        for person in &dated {
            let reason = if person.is_too_young_for(commonest, proposals) {
                reasons::TOO_EARLY
            } else if dated.len() > 1 {
                reasons::ONE_OF_SEVERAL
            } else {
                reasons::DATES_OR_NONE
            };
            proposals.ask(commonest.id, person.id, reason);
        }
    }
    // Those with near dates are neighbours in the order of one of the two years.
    for year in [Person::birth, Person::death] {
        dated.sort_by_key(|person| (year(person), person.dates));
        for pair in dated.windows(2) {
            let is_near = year(pair[0]).is_some() && pair[0].may_be(pair[1], proposals);
            if is_near || is_same_birth(pair[0], pair[1]) {
                ask_about_pair(proposals, pair[0], pair[1], reasons::NEAR_DATES);
            }
        }
    }
}

fn is_same_birth(one: &Person, other: &Person) -> bool {
    one.birth().is_some() && one.birth() == other.birth()
}

/// The same letters but for accents, or for where a subfield or a word starts.
fn ask_about_letters(proposals: &mut Proposals, people: &[Person]) {
    let keyed = people.iter().map(|person| (person.plain_name().replace(' ', ""), person));
    for mut alike in spelling::groups(keyed.collect()) {
        alike.sort_by_cached_key(|person| Reverse(person.fullness(proposals)));
        let fullest = alike[0];
        for &person in &alike[1..] {
            if person.name != fullest.name && may_be_one(proposals, person, fullest) {
                let only_accents_differ =
                    spelling::without_accents(&person.name) == spelling::without_accents(&fullest.name);
                let reason = if only_accents_differ { reasons::ACCENTS } else { reasons::SAME_LETTERS };
                proposals.ask(person.id, fullest.id, reason);
            }
        }
    }
}

/// `%aKos, Ewa (1950- )` and `%aKos, Ewa %d(1950- )`.
fn ask_about_dates_in_names(proposals: &mut Proposals, people: &[Person]) {
    let mut keyed = Vec::new();
    for person in people.iter().filter(|person| person.dates.is_some() || person.has_dates_in_name()) {
        keyed.push((spelling::letters(&form::parse(&proposals.entry(person.id).text)), person));
    }
    for alike in spelling::groups(keyed) {
        for person in &alike[1..] {
            ask_about_pair(proposals, person, alike[0], reasons::SAME_LETTERS);
        }
    }
}

/// `Kos, Ewa` and `Kos, Ewa Anna`, or `Kos, E.` and `Kos, Ewa`, where the base has one such fuller name.
fn ask_about_forenames(proposals: &mut Proposals, people: &[Person]) {
    let mut fuller: FxHashMap<(&str, String), Vec<&Person>> = FxHashMap::default();
    for person in people.iter().filter(|person| !person.has_dates_in_name()) {
        for shorter in shorter_forenames(&person.forenames) {
            fuller.entry((&person.surname, shorter)).or_default().push(person);
        }
    }
    for person in people {
        if let Some(found) = fuller.get(&(&person.surname, person.forenames.clone()))
            && let [only] = found[..]
            && only.additions == person.additions
            && may_be_one(proposals, person, only)
        {
            ask_about_pair(proposals, person, only, reasons::FULLER_FORENAMES);
        }
    }
}

/// For `ewa anna `: `ewa `, `ewa a `, `e a `, `e `.
fn shorter_forenames(forenames: &str) -> Vec<String> {
    let words: Vec<&str> = forenames.split_whitespace().collect();
    let Some((first, later)) = words.split_first() else { return Vec::new() };
    let later_initials: String = later.iter().map(|word| format!("{} ", initial(word))).collect();
    let mut shorter = vec![
        format!("{first} "),
        format!("{first} {later_initials}"),
        format!("{} {later_initials}", initial(first)),
        format!("{} ", initial(first)),
    ];
    shorter.sort();
    shorter.dedup();
    shorter.retain(|form| form != forenames);
    shorter
}

fn initial(word: &str) -> &str {
    &word[..word.ceil_char_boundary(1)]
}

/// A heading that a record gives as another person's pseudonym or variant.
fn ask_about_pseudonyms(proposals: &mut Proposals, people: &[Person]) {
    let mut owners: FxHashMap<u64, Vec<&Person>> = FxHashMap::default();
    for person in people {
        for variant in proposals.variants(person.id) {
            owners.entry(variant).or_default().push(person);
        }
    }
    for person in people {
        // A pseudonym that several used belongs to none of them.
        if let Some(found) = owners.get(&person.as_variant)
            && let [owner] = found[..]
            && owner.name != person.name
            && may_be_one(proposals, person, owner)
        {
            if proposals.has_variant(person.id, owner.as_variant) {
                ask_about_pair(proposals, person, owner, reasons::PSEUDONYM);
            } else {
                proposals.ask(person.id, owner.id, reasons::PSEUDONYM);
            }
        }
    }
}

fn ask_about_misspelt_names(proposals: &mut Proposals, people: &[Person]) {
    let names: Vec<String> = people.iter().map(Person::plain_name).collect();
    for (one, other) in near::lone_pairs(&names) {
        if is_misspelling(&names[one], &names[other])
            && !is_feminine_of(&people[one], &people[other])
            && !is_feminine_of(&people[other], &people[one])
            && may_be_one(proposals, &people[one], &people[other])
        {
            ask_about_pair(proposals, &people[one], &people[other], reasons::ONE_LETTER);
        }
    }
}

/// `Stanisława` beside `Stanisław`, or `Orlova` beside `Orlov`.
fn is_feminine_of(one: &Person, other: &Person) -> bool {
    if one.first_forename().strip_suffix('a') == Some(other.first_forename()) {
        return true;
    }
    // With one forename written out, the two surnames are rather a slip.
    if one.has_full_forename() {
        return false;
    }
    let Some(stem) = one.surname.trim_end().strip_suffix('a') else { return false };
    let masculine = other.surname.trim_end();
    masculine == stem || masculine.strip_suffix(['i', 'y']) == Some(stem)
}
