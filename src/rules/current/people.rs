//! Finding a typed name among a record's headings.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use super::name::{Name, Order};
use crate::record::{Field, Record};
use crate::rules::engine::text::words;

/// The headings of a record's people, to look typed names up in.
pub struct People<'a> {
    record: &'a Record,
    /// The index of each field, sorted by a hash of its first word.
    by_first_word: SmallVec<[(u64, usize); 8]>,
}

impl<'a> People<'a> {
    pub fn of(record: &'a Record, is_person: impl Fn(Field) -> bool) -> Self {
        let people = record.fields().enumerate().filter(|&(_, field)| is_person(field));
        let mut by_first_word: SmallVec<_> =
            people.filter_map(|(index, field)| Some((key_of(field.get(b'a')?), index))).collect();
        by_first_word.sort_unstable();
        Self { record, by_first_word }
    }

    /// The fields for this person, and the name with every part that any of them has. Two people who both fit
    /// leave it open which is meant.
    pub fn find<'n>(&self, typed: &Name<'n>) -> Option<(SmallVec<[usize; 2]>, Name<'n>)>
    where
        'a: 'n,
    {
        const MOST_NAMESAKES: usize = 32;
        let key = key_of(typed.surname);
        let namesakes = &self.by_first_word[self.by_first_word.partition_point(|person| person.0 < key)..];
        let (mut fields, mut found) = (SmallVec::new(), None::<Name>);
        for &(_, index) in namesakes.iter().take(MOST_NAMESAKES).take_while(|person| person.0 == key) {
            let Some(name) =
                Name::of_heading(self.record.field(index)).filter(|name| typed.agrees_with(name))
            else {
                continue;
            };
            if found.is_some_and(|earlier| !earlier.agrees_with(&name)) {
                return None;
            }
            found = Some(found.map_or(name, |earlier| earlier.completed_by(&name)));
            fields.push(index);
        }
        found.map(|name| (fields, name.completed_by(typed)))
    }
}

fn key_of(name: &str) -> u64 {
    FxBuildHasher.hash_one(words(name, *b",.").next())
}

impl<'a> Name<'a> {
    fn words(&self) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        [self.surname, self.forenames].into_iter().flat_map(|part| words(part, *b"."))
    }

    /// Whether both may be one person: one's words, or their initials, start the other's.
    fn agrees_with(&self, other: &Self) -> bool {
        let abbreviates = |short: &str, long: &str| short.chars().count() == 1 && long.starts_with(short);
        let is_same = |(at, (one, other)): (usize, (&str, &str))| {
            one == other || at > 0 && (abbreviates(one, other) || abbreviates(other, one))
        };
        let counts = (self.words().count(), other.words().count());
        let birth = |name: &Self| name.dates.split(['-', '–']).next().map(str::trim);
        (counts.0 == counts.1 || counts.0.min(counts.1) > 1 && other.order == Order::Surname)
            && self.words().zip(other.words()).enumerate().all(is_same)
            && self.numeral == other.numeral
            && (self.order == Order::Family) == (other.order == Order::Family)
            && (self.dates.is_empty() || other.dates.is_empty() || birth(self) == birth(other))
    }

    /// The heading, with what only the typed name has.
    fn completed_by(self, typed: &Self) -> Self {
        let is_fuller = typed.surname == self.surname && typed.forenames.len() > self.forenames.len();
        Self {
            forenames: if is_fuller { typed.forenames } else { self.forenames },
            addition: if typed.addition.len() > self.addition.len() { typed.addition } else { self.addition },
            dates: if typed.dates.len() > self.dates.len() { typed.dates } else { self.dates },
            ..self
        }
    }
}
