//! The source record as rules see it. A rule *takes* each subfield that it converts, and the rest is reported.

use std::cell::Cell;
use std::ops::{Deref, Range};

use crate::record::{Code, CodeSet, Field, Record, Span};
use crate::scan::{any_of, hits};

/// How many subfields are checked for being taken in one step.
const AT_ONCE: usize = 16;

#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub record: &'a Record,
    taken: &'a [Cell<bool>],
}

impl<'a> Source<'a> {
    pub fn new(record: &'a Record, taken: &'a mut Vec<Cell<bool>>) -> Self {
        taken.clear();
        taken.resize(record.slot_count() + AT_ONCE, Cell::new(false));
        Self { record, taken }
    }

    #[inline]
    pub fn input(self, field: Field<'a>) -> Input<'a> {
        Input { field, taken: self.taken }
    }

    #[inline]
    pub fn fields(self) -> impl Iterator<Item = Input<'a>> + Clone {
        self.record.fields().map(move |field| self.input(field))
    }

    #[inline]
    pub fn all(self, number: u16) -> impl Iterator<Item = Input<'a>> + Clone {
        self.record.all(number).map(move |field| self.input(field))
    }

    /// Every field with the tag of this one, which is the first of them. It seldom has to search.
    #[inline]
    pub fn all_from(self, first: Input<'a>) -> impl Iterator<Item = Input<'a>> + Clone {
        let later = self.record.may_repeat(first.number()).then(|| self.all(first.number()).skip(1));
        [first].into_iter().chain(later.into_iter().flatten())
    }

    #[inline(always)]
    pub fn first(self, number: u16) -> Option<Input<'a>> {
        self.all(number).next()
    }

    /// The first subfield at this place in any field.
    #[inline(always)]
    pub fn item(self, number: u16, code: u8) -> Option<Item<'a>> {
        self.all(number).find_map(|field| field.item(code))
    }
}

/// A source field. Its empty subfields hold nothing to lose, and are not shown.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    field: Field<'a>,
    /// For the whole record, by slot.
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
        self.items_in(self.slots())
    }

    #[inline(always)]
    fn items_in(self, slots: Range<usize>) -> impl DoubleEndedIterator<Item = Item<'a>> + Clone {
        (self.field.spans().iter().zip(&self.taken[slots]))
            .filter(|(span, _)| span.len() > 0)
            .map(move |(&span, taken)| Item { code: span.code, span, record: self.field.record(), taken })
    }

    #[inline]
    pub fn all(self, code: u8) -> impl DoubleEndedIterator<Item = Item<'a>> + Clone {
        let slots = if self.field.codes().contains(code) { self.slots() } else { 0..0 };
        self.items_in(slots).filter(move |item| item.code == code)
    }

    #[inline]
    pub fn item(self, code: u8) -> Option<Item<'a>> {
        self.all(code).next()
    }

    #[inline]
    pub fn has(self, code: u8) -> bool {
        self.item(code).is_some()
    }

    #[inline(always)]
    pub fn has_any(self, codes: &[u8]) -> bool {
        let wanted = CodeSet::of(codes);
        self.codes().meets(wanted) && self.items().any(|item| wanted.contains(item.code))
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
    #[inline(always)]
    pub fn take_sorted(self, order: &[u8], mut each: impl FnMut(u8, &'a str)) {
        for item in self.sorted(order) {
            each(item.code.byte(), item.take());
        }
    }

    /// Every subfield with one of these codes, of which there are fewer than 32, sorted as they are listed.
    #[inline(always)]
    pub fn sorted(self, order: &[u8]) -> Sorted<'a> {
        let spans = self.field.spans();
        let mut sorted = Sorted { field: self, spans, ranks: 0, next: [0; 32] };
        if self.codes().meets(CodeSet::of(order)) {
            let mut listed = [0xff; 32];
            listed[..order.len()].copy_from_slice(order);
            for (at, span) in spans.iter().enumerate().rev() {
                let rank = (hits(&listed, |lane| any_of(lane, [span.code.byte()])) as u32 | UNLISTED)
                    .trailing_zeros();
                sorted.next[rank as usize % 32] = at as u32;
                sorted.ranks |= 1 << rank;
            }
            sorted.ranks &= !UNLISTED;
        }
        sorted
    }

    #[inline(always)]
    pub fn is_all_taken(self) -> bool {
        let slots = self.slots();
        match self.taken[slots.start..].first_chunk::<AT_ONCE>().filter(|_| slots.len() <= AT_ONCE) {
            Some(taken) => {
                let left =
                    hits(&taken.each_ref().map(|taken| u8::from(taken.get())), |lane| any_of(lane, [0]));
                left.trailing_zeros() as usize >= slots.len()
            }
            None => self.taken[slots].iter().all(Cell::get),
        }
    }
}

/// The rank of the codes that an order does not list.
const UNLISTED: u32 = 1 << 31;

pub struct Sorted<'a> {
    field: Input<'a>,
    spans: &'a [Span],
    /// One bit for each listed code that is still to come.
    ranks: u32,
    /// Where each of them next stands.
    next: [u32; 32],
}

impl<'a> Iterator for Sorted<'a> {
    type Item = Item<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<Item<'a>> {
        while self.ranks != 0 {
            let (next, field) = (&mut self.next[self.ranks.trailing_zeros() as usize % 32], self.field);
            let (at, span) = (*next as usize, self.spans[*next as usize]);
            let may_repeat = field.repeated() != CodeSet::EMPTY && field.repeated().contains(span.code);
            match may_repeat
                .then(|| self.spans[at + 1..].iter().position(|later| later.code == span.code))
                .flatten()
            {
                Some(skipped) => *next += skipped as u32 + 1,
                None => self.ranks &= self.ranks - 1,
            }
            if span.len() > 0 {
                let taken = &field.taken[field.slots().start + at];
                return Some(Item { code: span.code, span, record: field.record(), taken });
            }
        }
        None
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
    #[inline(always)]
    pub fn peek(self) -> &'a str {
        self.record.value(self.record.trimmed(self.span))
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

    /// Like [`Item::take`], for a value that goes to the result unchanged: the result shares the source's text.
    #[inline(always)]
    #[must_use]
    pub fn take_span(self) -> Span {
        self.taken.set(true);
        self.record.trimmed(self.span)
    }

    #[inline(always)]
    pub fn is_blank(self) -> bool {
        self.record.trimmed(self.span).len() == 0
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
