//! The source record as rules see it. A rule *takes* each subfield that it converts, and the rest is reported.
//!
//! [`Taken`] has one flag for each subfield of the record. The views here are small copies that share those flags,
//! so a rule can take a value while it holds others.

use std::cell::Cell;
use std::ops::{Deref, Range};

use crate::record::{BLANK, Code, CodeSet, Field, Record, Span};

/// How many subfields are checked for being taken in one step.
const AT_ONCE: usize = 8;

/// Which of a record's subfields are taken, by slot.
#[derive(Default)]
pub struct Taken(Vec<Cell<bool>>);

impl Taken {
    pub fn clear_for(&mut self, record: &Record) {
        self.0.clear();
        // The spare flags let the last field be read in one step too.
        self.0.resize(record.slot_count() + AT_ONCE, Cell::new(false));
    }
}

#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub record: &'a Record,
    taken: &'a [Cell<bool>],
}

impl<'a> Source<'a> {
    pub fn new(record: &'a Record, taken: &'a Taken) -> Self {
        Self { record, taken: &taken.0 }
    }

    #[inline]
    pub fn input(self, field: Field<'a>) -> SourceField<'a> {
        SourceField { field, taken: self.taken }
    }

    #[inline]
    pub fn fields(self) -> impl Iterator<Item = SourceField<'a>> + Clone {
        self.record.fields().map(move |field| self.input(field))
    }

    #[inline]
    pub fn all(self, number: u16) -> impl Iterator<Item = SourceField<'a>> + Clone {
        self.record.all(number).map(move |field| self.input(field))
    }

    #[inline(always)]
    pub fn first(self, number: u16) -> Option<SourceField<'a>> {
        self.all(number).next()
    }

    /// The first subfield at this place in any field.
    #[inline(always)]
    pub fn subfield(self, number: u16, code: u8) -> Option<SourceSubfield<'a>> {
        for field in self.all(number) {
            if let Some(subfield) = field.subfield(code) {
                return Some(subfield);
            }
        }
        None
    }
}

/// A source field. Its empty subfields hold nothing to lose, and are not shown.
#[derive(Clone, Copy)]
pub struct SourceField<'a> {
    field: Field<'a>,
    /// For the whole record, by slot.
    taken: &'a [Cell<bool>],
}

impl<'a> Deref for SourceField<'a> {
    type Target = Field<'a>;

    fn deref(&self) -> &Field<'a> {
        &self.field
    }
}

impl<'a> SourceField<'a> {
    #[inline]
    pub fn filled_subfields(self) -> impl DoubleEndedIterator<Item = SourceSubfield<'a>> + Clone {
        self.subfields_in(0..self.spans().len())
    }

    /// The subfields at these positions in the field.
    #[inline(always)]
    pub fn subfields_in(
        self,
        positions: Range<usize>,
    ) -> impl DoubleEndedIterator<Item = SourceSubfield<'a>> + Clone {
        let record = self.field.record();
        let spans = &self.field.spans()[positions.clone()];
        let flags = &self.taken[self.slots()][positions];
        let filled = spans.iter().zip(flags).filter(|(span, _)| span.len() > 0);
        filled.map(move |(&span, taken)| SourceSubfield { code: span.code, span, record, taken })
    }

    #[inline(always)]
    pub fn all(self, code: u8) -> impl DoubleEndedIterator<Item = SourceSubfield<'a>> + Clone {
        let record = self.field.record();
        // Most fields lack the code, and then nothing is searched.
        let (spans, flags) = if self.codes().contains(code) {
            (self.spans(), &self.taken[self.slots()])
        } else {
            (&[][..], &[][..])
        };
        let wanted = spans.iter().zip(flags).filter(move |(span, _)| span.code == code && span.len() > 0);
        wanted.map(move |(&span, taken)| SourceSubfield { code: span.code, span, record, taken })
    }

    #[inline(always)]
    pub fn subfield(self, code: u8) -> Option<SourceSubfield<'a>> {
        if !self.codes().contains(code) {
            return None;
        }
        let at = self.spans().iter().position(|span| span.code == code && span.len() > 0)?;
        self.by_place()(at)
    }

    #[inline(always)]
    pub fn has(self, code: u8) -> bool {
        self.codes().contains(code) && self.spans().iter().any(|span| span.code == code && span.len() > 0)
    }

    #[inline(always)]
    pub fn has_any(self, codes: &[u8]) -> bool {
        let wanted = CodeSet::of(codes);
        self.codes().meets(wanted) && self.filled_subfields().any(|subfield| wanted.contains(subfield.code))
    }

    pub fn has_indicators(self) -> bool {
        self.indicators() != BLANK
    }

    /// Takes the first subfield with this code.
    #[inline]
    pub fn take(self, code: u8) -> Option<&'a str> {
        self.subfield(code).map(SourceSubfield::take)
    }

    /// Takes every subfield with one of these codes, sorted as they are listed.
    #[inline(always)]
    pub fn take_sorted(self, order: &[u8], mut each: impl FnMut(u8, &'a str)) {
        for &code in order {
            if !self.codes().contains(code) {
                continue;
            }
            for subfield in self.all(code) {
                each(code, subfield.take());
                if !self.repeated().contains(code) {
                    break;
                }
            }
        }
    }

    /// Gives the subfield at a position in the field, unless it is empty.
    #[inline(always)]
    pub fn by_place(self) -> impl Fn(usize) -> Option<SourceSubfield<'a>> {
        let record = self.field.record();
        let spans = self.field.spans();
        let flags = &self.taken[self.slots()];
        move |at| {
            let span = spans[at];
            if span.len() == 0 {
                None
            } else {
                Some(SourceSubfield { code: span.code, span, record, taken: &flags[at] })
            }
        }
    }

    #[inline(always)]
    pub fn is_all_taken(self) -> bool {
        let slots = self.slots();
        if let Some(flags) = self.taken[slots.start..].first_chunk::<AT_ONCE>()
            && count_leading_taken(flags) >= slots.len()
        {
            return true;
        }
        self.taken[slots].iter().all(Cell::get)
    }
}

/// How many flags are set before the first that is not. They are read as the bytes of one number; after the `^`, a
/// set flag is a byte of zeros.
#[inline(always)]
fn count_leading_taken(flags: &[Cell<bool>; AT_ONCE]) -> usize {
    const ALL_SET: u64 = u64::from_le_bytes([1; AT_ONCE]);
    let bytes = flags.each_ref().map(|taken| u8::from(taken.get()));
    (u64::from_le_bytes(bytes) ^ ALL_SET).trailing_zeros() as usize / 8
}

/// A source subfield.
#[derive(Clone, Copy)]
pub struct SourceSubfield<'a> {
    pub code: Code,
    span: Span,
    record: &'a Record,
    taken: &'a Cell<bool>,
}

impl<'a> SourceSubfield<'a> {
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

    /// Like [`SourceSubfield::take`], for a value that goes to the result unchanged: the result shares the source's text.
    #[inline(always)]
    #[must_use]
    pub fn take_span(self) -> Span {
        self.taken.set(true);
        self.record.trimmed(self.span)
    }

    #[inline(always)]
    pub fn is_blank(self) -> bool {
        self.record.bytes(self.span).iter().all(u8::is_ascii_whitespace)
    }

    /// With a letter or a digit of ASCII.
    #[inline(always)]
    pub fn starts_plainly(self) -> bool {
        self.record.bytes(self.span).first().is_some_and(u8::is_ascii_alphanumeric)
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
