//! A person's heading, taken apart once for all the rules.

use super::census::Id;
use super::dates::Dates;
use super::proposals::Proposals;
use super::spelling;
use crate::headings::form::{self, Kind};

/// Nobody publishes before this age.
const YOUNGEST_AUTHOR: u16 = 15;

pub struct Person {
    pub id: Id,
    /// Equal for the same name with any dates or none.
    pub name: String,
    /// The words before the comma and after it, in lower case and without accents, each with a space after it.
    pub surname: String,
    pub forenames: String,
    /// Likewise the numeral, the title and the fuller form.
    pub additions: String,
    /// As [`spelling::hash_of_letters`] gives it for a pseudonym of someone else.
    pub as_variant: u64,
    /// `None` if the heading has none.
    pub dates: Option<Dates>,
    pub is_cryptonym: bool,
}

/// Of two forms, the greater is the target. Each field breaks a tie of those before it.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Fullness {
    known_years: Option<usize>,
    forenames_written_out: usize,
    forenames: usize,
    accents: usize,
    records: u64,
    id: Id,
}

pub fn all(proposals: &Proposals) -> Vec<Person> {
    proposals.live(Kind::Person).into_iter().map(|id| Person::new(id, &proposals.entry(id).text)).collect()
}

impl Person {
    fn new(id: Id, text: &str) -> Self {
        let mut parts = form::parse(text);
        let dates = parts.iter().find(|part| part.code == b'd').map(|part| Dates::parse(&part.value));
        parts.retain(|part| part.code != b'd');
        let name = parts.first().map_or("", |part| &part.value);
        let (surname, forenames) = name.split_once(',').unwrap_or((name, ""));
        let mut additions = String::new();
        for part in parts.iter().skip(1) {
            additions += &spaced_words(&part.value);
        }
        Self {
            id,
            name: spelling::sure_key(Kind::Person, &parts),
            surname: spaced_words(surname),
            forenames: spaced_words(forenames),
            additions,
            as_variant: spelling::hash_of_letters(name),
            dates,
            is_cryptonym: spelling::is_cryptonym(name),
        }
    }

    pub fn birth(&self) -> Option<u16> {
        self.dates?.birth
    }

    pub fn death(&self) -> Option<u16> {
        self.dates?.death
    }

    pub fn first_forename(&self) -> &str {
        self.forenames.split(' ').next().unwrap_or_default()
    }

    /// Whether the first forename is written out.
    pub fn has_full_forename(&self) -> bool {
        self.first_forename().chars().count() > 1
    }

    pub fn has_dates_in_name(&self) -> bool {
        self.forenames.contains(char::is_numeric)
    }

    /// The whole name without accents, and no dates.
    pub fn plain_name(&self) -> String {
        format!("{}{}{}", self.surname, self.forenames, self.additions)
    }

    /// Each part of the surname, in the form that a man has: `kowalska-nowak` gives `kowalski` and `nowak`.
    pub fn family_names(&self) -> Vec<String> {
        const ENDINGS: [(&str, &str); 8] = [
            ("ska", "ski"),
            ("cka", "cki"),
            ("dzka", "dzki"),
            ("skaa", "skij"),
            ("owna", ""),
            ("owa", ""),
            ("ova", "ov"),
            ("eva", "ev"),
        ];
        let mut names = Vec::new();
        for word in self.surname.split_whitespace() {
            let mut name = word.to_owned();
            for (feminine, masculine) in ENDINGS {
                if let Some(stem) = word.strip_suffix(feminine) {
                    name = format!("{stem}{masculine}");
                    break;
                }
            }
            // `Biała` and `Biały`.
            names.push(name.strip_suffix(['a', 'y']).unwrap_or(&name).to_owned());
        }
        names.sort();
        names.dedup();
        names
    }

    /// Whether a record of the other heading came out before this person could have written it.
    pub fn is_too_young_for(&self, other: &Self, proposals: &Proposals) -> bool {
        match (self.birth(), proposals.entry(other.id).earliest_year) {
            (Some(birth), Some(year)) => year < birth.saturating_add(YOUNGEST_AUTHOR),
            _ => false,
        }
    }

    /// Whether nothing in the dates and the records' years tells the two apart.
    pub fn may_be(&self, other: &Self, proposals: &Proposals) -> bool {
        match (self.dates, other.dates) {
            (Some(own), Some(others)) => own.are_near(others),
            _ => !self.is_too_young_for(other, proposals) && !other.is_too_young_for(self, proposals),
        }
    }

    pub fn fullness(&self, proposals: &Proposals) -> Fullness {
        let entry = proposals.entry(self.id);
        let forenames = self.forenames.split_whitespace();
        Fullness {
            known_years: self.dates.map(Dates::known_years),
            forenames_written_out: forenames.clone().filter(|word| !spelling::is_initial(word)).count(),
            forenames: forenames.count(),
            accents: spelling::accents(&entry.text),
            records: entry.records,
            id: self.id,
        }
    }
}

fn spaced_words(text: &str) -> String {
    let mut spaced = String::new();
    for word in spelling::plain_words(text) {
        spaced.push_str(&word);
        spaced.push(' ');
    }
    spaced
}

/// The people who share a name, whatever their dates.
pub fn namesakes(people: &[Person]) -> Vec<Vec<&Person>> {
    spelling::groups(people.iter().map(|person| (person.name.as_str(), person)).collect())
}
