//! What a rule for one field must know of the others. Few records need it, so it is found when first asked for, and
//! then kept: a search for every field would take the square of the record's size.

use std::cell::OnceCell;

use rustc_hash::FxHashSet;

use crate::marc21::marks::bare;
use crate::record::Record;

/// The second indicator of an entry for a work that the book contains.
pub const CONTAINED: u8 = b'2';

pub struct Lookups<'a> {
    record: &'a Record,
    general_notes: OnceCell<FxHashSet<&'a str>>,
    lists_contained_works: OnceCell<bool>,
    has_contents_note: OnceCell<bool>,
}

impl<'a> Lookups<'a> {
    pub fn of(record: &'a Record) -> Self {
        Self {
            record,
            general_notes: OnceCell::new(),
            lists_contained_works: OnceCell::new(),
            has_contents_note: OnceCell::new(),
        }
    }

    /// Whether a 500 has just this text.
    pub fn has_general_note(&self, text: &str) -> bool {
        let notes = self.record.all(500).filter_map(|note| note.get(b'a'));
        self.general_notes.get_or_init(|| notes.map(bare).collect()).contains(text)
    }

    pub fn has_contents_note(&self) -> bool {
        *self.has_contents_note.get_or_init(|| self.record.first(501).or(self.record.first(505)).is_some())
    }

    pub fn lists_contained_works(&self) -> bool {
        let mut entries = self.record.all(700).chain(self.record.all(730)).chain(self.record.all(740));
        *self.lists_contained_works.get_or_init(|| entries.any(|entry| entry.indicators()[1] == CONTAINED))
    }
}
