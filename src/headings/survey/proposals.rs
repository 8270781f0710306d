//! The rows proposed so far, and the base as it would be after those that say yes.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::census::{Census, Entry, Id};
use super::{reasons, spelling};
use crate::error::Error;
use crate::headings::form::{self, Kind};
use crate::headings::sheet::row::{Decision, Row, Side};
use crate::headings::sheet::{HeadingSheet, is_sound_change};
use crate::lang::{Message, Text};

type KeysByHeading = FxHashMap<Id, FxHashSet<u64>>;

pub struct Proposals {
    /// A heading that others have joined has their records too.
    census: Census,
    joined_to: FxHashMap<Id, Id>,
    /// Two headings with a key in common stand under one tag in one record.
    companies: KeysByHeading,
    /// By person, the keys of their other names.
    variants: KeysByHeading,
    /// The headings to which a person has said no.
    refused: FxHashSet<Id>,
    /// The headings that a person has left undecided. No rule decides for them.
    left_open: FxHashSet<Id>,
    /// The pairs that have a row, the lower id first.
    paired: FxHashSet<(Id, Id)>,
    rows: Vec<Row>,
}

impl Proposals {
    pub fn new(mut census: Census, old: &HeadingSheet) -> Self {
        let companies = by_heading(std::mem::take(&mut census.side_by_side));
        let variants = by_heading(std::mem::take(&mut census.variants));
        let mut proposals = Self {
            census,
            joined_to: FxHashMap::default(),
            companies,
            variants,
            refused: FxHashSet::default(),
            left_open: FxHashSet::default(),
            paired: FxHashSet::default(),
            rows: Vec::new(),
        };
        proposals.take_over(old);
        proposals
    }

    fn take_over(&mut self, old: &HeadingSheet) {
        let mut pairs = Vec::new();
        for row in old.rows() {
            let from = self.source_of(row);
            let to = self.census.find_or_add(row.kind, &row.to.text);
            let mut row = row.clone();
            row.from = Side { text: row.from.text, ..self.side(from) };
            row.to = Side { text: row.to.text, ..self.side(to) };
            if row.decision == Decision::No {
                self.refused.insert(from);
            } else if row.decision == Decision::Undecided {
                self.left_open.insert(from);
            }
            self.rows.push(row);
            pairs.push((from, to));
        }
        for row in old.rows() {
            self.obey(old, row.kind, &row.from.text);
            if let Some(plain) = form::with_plain_spaces(&row.from.text) {
                self.obey(old, row.kind, &plain);
            }
        }
        for (from, to) in pairs {
            self.paired.insert(ordered(self.end_of(from), self.end_of(to)));
        }
    }

    /// A no-break space in `from` stands for a space, unless the base has the heading just so.
    fn source_of(&mut self, row: &Row) -> Id {
        let as_typed = self.census.find_or_add(row.kind, &row.from.text);
        if self.entry(as_typed).records == 0
            && let Some(plain) = form::with_plain_spaces(&row.from.text)
            && let Some(found) = self.census.find(row.kind, &plain)
        {
            return found;
        }
        as_typed
    }

    /// Joins the heading to what the old sheet makes of it, if anything.
    fn obey(&mut self, old: &HeadingSheet, kind: Kind, text: &str) {
        let Some(change) = old.change(kind, text) else { return };
        let from = self.census.find_or_add(kind, text);
        if !self.joined_to.contains_key(&from) {
            let end = self.census.find_or_add(kind, change.to);
            self.merge(from, end);
        }
    }

    pub fn entry(&self, id: Id) -> &Entry {
        &self.census.entries[id]
    }

    pub fn find_or_add(&mut self, kind: Kind, text: &str) -> Id {
        self.census.find_or_add(kind, text)
    }

    /// Whether some record would have this heading.
    pub fn is_live(&self, id: Id) -> bool {
        self.entry(id).records > 0 && !self.joined_to.contains_key(&id)
    }

    pub fn live(&self, kind: Kind) -> Vec<Id> {
        let mut ids = Vec::new();
        for (id, entry) in self.census.entries.iter().enumerate() {
            if entry.kind == kind && self.is_live(id) {
                ids.push(id);
            }
        }
        ids
    }

    pub fn variants(&self, person: Id) -> impl Iterator<Item = u64> {
        self.variants.get(&person).into_iter().flatten().copied()
    }

    pub fn has_variant(&self, person: Id, name_key: u64) -> bool {
        self.variants.get(&person).is_some_and(|keys| keys.contains(&name_key))
    }

    /// The heading that this one becomes.
    fn end_of(&self, mut id: Id) -> Id {
        while let Some(&next) = self.joined_to.get(&id) {
            id = next;
        }
        id
    }

    /// Why the two may be different for all their likeness, if anything says so.
    pub fn sign_of_two(&self, one: Id, other: Id) -> Option<Text> {
        if self.entry(one).authority.differs_from(self.entry(other).authority) {
            return Some(reasons::OTHER_AUTHORITY);
        }
        if self.entry(one).kind == Kind::Person
            && spelling::surnames_end_apart(&self.entry(one).text, &self.entry(other).text)
        {
            return Some(reasons::OTHER_SURNAME);
        }
        let is_in_one_record = !self.companies.get(&one)?.is_disjoint(self.companies.get(&other)?);
        if is_in_one_record { Some(reasons::SIDE_BY_SIDE) } else { None }
    }

    fn may_propose(&self, from: Id, to: Id) -> bool {
        from != to
            && self.is_live(from)
            && !self.joined_to.contains_key(&to)
            && !self.refused.contains(&from)
            && !self.paired.contains(&ordered(from, to))
    }

    /// Adds a row that says yes, unless something speaks against it. What is left, the questions find.
    pub fn join(&mut self, from: Id, to: Id, reason: Text) {
        let is_allowed = self.may_propose(from, to) && !self.left_open.contains(&from);
        let target = self.entry(to);
        if is_allowed
            && self.sign_of_two(from, to).is_none()
            && is_sound_change(target.kind, &self.entry(from).text, &target.text)
        {
            self.add_row(Decision::Yes, from, to, Message::new(reason, &[]));
            self.merge(from, to);
        }
    }

    pub fn ask(&mut self, from: Id, to: Id, reason: Text) {
        if !self.may_propose(from, to) {
            return;
        }
        let mut reason = Message::new(reason, &[]);
        if let Some(sign) = self.sign_of_two(from, to) {
            reason = Message::new(reasons::BUT, &[]).with(reason).with(Message::new(sign, &[]));
        }
        self.add_row(Decision::Undecided, from, to, reason);
    }

    fn add_row(&mut self, decision: Decision, from: Id, to: Id, reason: Message) {
        self.paired.insert(ordered(from, to));
        let kind = self.entry(from).kind;
        self.rows.push(Row { number: 0, decision, kind, from: self.side(from), to: self.side(to), reason });
    }

    fn side(&self, id: Id) -> Side {
        let entry = self.entry(id);
        Side { text: entry.text.to_string(), records: entry.records, title: entry.title.to_string() }
    }

    fn merge(&mut self, from: Id, to: Id) {
        let Ok([source, target]) = self.census.entries.get_disjoint_mut([from, to]) else { return };
        target.records += source.records;
        target.add_year(source.earliest_year);
        target.add_title_keys(&source.title_keys);
        target.authority = target.authority.with(source.authority);
        if target.title.is_empty() {
            target.title = source.title.clone();
        }
        for keys in [&mut self.variants, &mut self.companies] {
            if let Some(own) = keys.remove(&from) {
                keys.entry(to).or_default().extend(own);
            }
        }
        self.joined_to.insert(from, to);
    }

    /// With the undecided rows first, and those with the most records first.
    pub fn into_sheet(mut self) -> Result<HeadingSheet, Error> {
        self.rows.sort_by_cached_key(|row| {
            let records = Reverse(row.from.records + row.to.records);
            (row.decision, records, row.kind, row.from.text.clone(), row.to.text.clone())
        });
        // The header is row 1.
        for (row, number) in self.rows.iter_mut().zip(2..) {
            row.number = number;
        }
        HeadingSheet::from_rows(self.rows)
    }
}

fn ordered(one: Id, other: Id) -> (Id, Id) {
    (one.min(other), one.max(other))
}

fn by_heading(pairs: FxHashSet<(Id, u64)>) -> KeysByHeading {
    let mut keys = KeysByHeading::default();
    for (id, key) in pairs {
        keys.entry(id).or_default().insert(key);
    }
    keys
}
