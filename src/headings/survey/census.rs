//! One entry for each different heading of a base. Its size follows their number, and not that of the records.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::sightings::{SeenHeading, SeenRecord, Sightings};
use crate::headings::form::{self, Kind};

/// Of each person, only this many different titles are compared. A shared title past them makes a question of
/// what would be a sure row.
const MOST_TITLES: usize = 256;

/// A heading, by its place in the census.
pub type Id = usize;

pub struct Entry {
    pub kind: Kind,
    pub text: Box<str>,
    pub records: u64,
    /// Of its first record.
    pub title: Box<str>,
    pub earliest_year: Option<u16>,
    pub title_keys: Vec<u32>,
    pub authority: Authority,
    /// The number of the last record that was counted.
    last_record: u64,
}

/// What the `$0` of a heading's fields say.
#[derive(Clone, Copy, PartialEq)]
pub enum Authority {
    Unlinked,
    One(u64),
    Several,
}

impl Authority {
    pub fn with(self, other: Self) -> Self {
        match (self, other) {
            (Self::Unlinked, only) | (only, Self::Unlinked) => only,
            _ if self == other => self,
            _ => Self::Several,
        }
    }

    pub fn differs_from(self, other: Self) -> bool {
        self != Self::Unlinked && other != Self::Unlinked && self.with(other) == Self::Several
    }
}

#[derive(Default)]
pub struct Census {
    pub(super) entries: Vec<Entry>,
    /// For each kind, by the heading's identity.
    ids: [FxHashMap<Box<str>, Id>; Kind::ALL.len()],
    /// Each heading that stands beside like ones under one tag of a record, with a key for that company.
    pub(super) side_by_side: FxHashSet<(Id, u64)>,
    /// Each person, with the key of each of their other names.
    pub(super) variants: FxHashSet<(Id, u64)>,
    records: u64,
}

#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
struct InRecord {
    tag: u16,
    name_key: u64,
    id: Id,
}

impl Census {
    pub fn absorb(&mut self, batch: &mut Sightings) {
        let mut in_record = Vec::new();
        for record in &batch.records {
            self.records += 1;
            in_record.clear();
            for heading in &batch.headings[record.headings.clone()] {
                let id = self.count(heading, record, &batch.texts);
                in_record.push(InRecord { tag: heading.tag, name_key: heading.name_key, id });
            }
            self.note_neighbours(&mut in_record);
        }
        for variant in &batch.variants {
            if let Some(id) = self.find(Kind::Person, &batch.texts[variant.heading.clone()]) {
                self.variants.insert((id, variant.name_key));
            }
        }
        batch.clear();
    }

    fn count(&mut self, heading: &SeenHeading, record: &SeenRecord, texts: &str) -> Id {
        let id = self.find_or_add(heading.kind, &texts[heading.text.clone()]);
        let entry = &mut self.entries[id];
        if let Some(number) = heading.authority {
            entry.authority = entry.authority.with(Authority::One(number));
        }
        if entry.last_record == self.records {
            return id;
        }
        entry.last_record = self.records;
        entry.records += 1;
        if entry.title.is_empty() {
            entry.title = texts[record.title.clone()].into();
        }
        if heading.kind == Kind::Person {
            entry.add_year(record.year);
            entry.add_title_keys(record.title_key.as_slice());
        }
        id
    }

    fn note_neighbours(&mut self, in_record: &mut Vec<InRecord>) {
        in_record.sort_unstable();
        in_record.dedup();
        for alike in in_record.chunk_by(|one, other| one.tag == other.tag && one.name_key == other.name_key) {
            if alike.len() == 1 {
                continue;
            }
            let company = FxBuildHasher.hash_one(alike);
            for heading in alike {
                self.side_by_side.insert((heading.id, company));
            }
        }
    }

    pub(super) fn find(&self, kind: Kind, text: &str) -> Option<Id> {
        self.ids[kind as usize].get(form::identity(text)).copied()
    }

    /// A heading that is added so stands in no record yet.
    pub(super) fn find_or_add(&mut self, kind: Kind, text: &str) -> Id {
        if let Some(id) = self.find(kind, text) {
            return id;
        }
        self.ids[kind as usize].insert(form::identity(text).into(), self.entries.len());
        self.entries.push(Entry {
            kind,
            text: text.into(),
            records: 0,
            title: "".into(),
            earliest_year: None,
            title_keys: Vec::new(),
            authority: Authority::Unlinked,
            last_record: 0,
        });
        self.entries.len() - 1
    }
}

impl Entry {
    pub(super) fn add_year(&mut self, year: Option<u16>) {
        let Some(year) = year else { return };
        self.earliest_year = Some(self.earliest_year.map_or(year, |earliest| earliest.min(year)));
    }

    pub(super) fn add_title_keys(&mut self, keys: &[u32]) {
        for key in keys {
            if self.title_keys.len() < MOST_TITLES && !self.title_keys.contains(key) {
                self.title_keys.push(*key);
            }
        }
    }

    pub(super) fn shares_a_title_with(&self, other: &Self) -> bool {
        self.title_keys.iter().any(|key| other.title_keys.contains(key))
    }
}
