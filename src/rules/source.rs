//! The source record as rules see it. A rule *takes* each subfield that it converts, and the rest is reported.

use std::cell::Cell;
use std::ops::Deref;

use crate::marc21::fields::ByteSet;
use crate::record::{Code, Field, Record, Span};

#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub record: &'a Record,
    taken: &'a [Cell<bool>],
}

impl<'a> Source<'a> {
    pub fn new(record: &'a Record, taken: &'a mut Vec<Cell<bool>>) -> Self {
        taken.clear();
        taken.resize(record.slot_count(), Cell::new(false));
        Self { record, taken }
    }

    #[inline]
    pub fn input(self, field: Field<'a>) -> Input<'a> {
        Input { field, record: self.record, taken: &self.taken[field.slots()] }
    }

    #[inline]
    pub fn fields(self) -> impl Iterator<Item = Input<'a>> + Clone {
        self.record.fields().map(move |field| self.input(field))
    }

    #[inline]
    pub fn all(self, number: u16) -> impl Iterator<Item = Input<'a>> + Clone {
        self.record.all(number).map(move |field| self.input(field))
    }

    #[inline]
    pub fn first(self, number: u16) -> Option<Input<'a>> {
        self.all(number).next()
    }

    /// The first subfield at this place in any field.
    pub fn item(self, number: u16, code: u8) -> Option<Item<'a>> {
        self.all(number).find_map(|field| field.item(code))
    }
}

/// A source field. Its empty subfields hold nothing to lose, and are not shown.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    field: Field<'a>,
    record: &'a Record,
    taken: &'a [Cell<bool>],
}

impl<'a> Deref for Input<'a> {
    type Target = Field<'a>;

    fn deref(&self) -> &Field<'a> {
        &self.field
    }
}

impl<'a> Input<'a> {
    #[inline]
    pub fn items(self) -> impl DoubleEndedIterator<Item = Item<'a>> + Clone {
        (self.field.spans().iter().zip(self.taken))
            .filter(|(span, _)| span.len() > 0)
            .map(move |(&span, taken)| Item { code: span.code, span, record: self.record, taken })
    }

    #[inline]
    pub fn all(self, code: u8) -> impl DoubleEndedIterator<Item = Item<'a>> + Clone {
        self.items().filter(move |item| item.code == code)
    }

    #[inline]
    pub fn item(self, code: u8) -> Option<Item<'a>> {
        self.all(code).next()
    }

    #[inline]
    pub fn has(self, code: u8) -> bool {
        self.item(code).is_some()
    }

    #[inline]
    pub fn codes(self) -> ByteSet {
        let mut present = ByteSet::default();
        self.items().for_each(|item| present.insert(item.code.byte()));
        present
    }

    pub fn has_any(self, codes: &[u8]) -> bool {
        self.items().any(|item| codes.contains(&item.code.byte()))
    }

    pub fn has_indicators(self) -> bool {
        self.indicators() != crate::record::BLANK
    }

    /// Takes the first subfield with this code.
    #[inline]
    pub fn take(self, code: u8) -> Option<&'a str> {
        self.item(code).map(Item::take)
    }

    /// Takes every subfield with one of these codes, sorted as they are listed.
    #[inline]
    pub fn take_sorted(self, order: &[u8], mut each: impl FnMut(u8, &'a str)) {
        let present = self.codes();
        for &code in order.iter().filter(|&&code| present.contains(code)) {
            self.all(code).for_each(|item| each(code, item.take()));
        }
    }

    #[inline]
    pub fn is_all_taken(self) -> bool {
        self.taken.iter().all(Cell::get)
    }
}

/// A source subfield.
#[derive(Clone, Copy)]
pub struct Item<'a> {
    pub code: Code,
    span: Span,
    record: &'a Record,
    taken: &'a Cell<bool>,
}

impl<'a> Item<'a> {
    /// The value, to decide by. Looking does not count as converting.
    #[inline]
    pub fn peek(self) -> &'a str {
        self.exact().trim_ascii()
    }

    /// The value with the blanks at its ends, which count in coded data.
    #[inline]
    pub fn exact(self) -> &'a str {
        self.record.value(self.span)
    }

    /// The value, which the caller must put in the result or the log.
    #[inline]
    #[must_use]
    pub fn take(self) -> &'a str {
        self.taken.set(true);
        self.peek()
    }

    /// Marks a value that has reached the result or the log some other way.
    #[inline]
    pub fn discard(self) {
        self.taken.set(true);
    }

    #[inline]
    pub fn is_taken(self) -> bool {
        self.taken.get()
    }
}
