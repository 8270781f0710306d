//! Finding a record's fields, and looking at one.

use super::{Code, CodeSet, Entry, Indicators, Origin, Record, Span, Tag, dotted};
use crate::scan::Window;

impl Record {
    #[inline(always)]
    pub fn first(&self, number: u16) -> Option<Field<'_>> {
        self.all(number).next()
    }

    #[inline]
    pub fn field(&self, index: usize) -> Field<'_> {
        Field { record: self, entry: &self.entries[index] }
    }

    #[inline]
    pub fn fields(&self) -> impl DoubleEndedIterator<Item = Field<'_>> + ExactSizeIterator + Clone {
        self.entries.iter().map(|entry| Field { record: self, entry })
    }

    #[inline(always)]
    pub fn all(&self, number: u16) -> impl Iterator<Item = Field<'_>> + Clone {
        let candidates = self.entries_that_may_be(number);
        candidates
            .iter()
            .filter(move |entry| entry.tag.number() == number)
            .map(|entry| Field { record: self, entry })
    }

    /// None, the only one, or else all.
    #[inline(always)]
    fn entries_that_may_be(&self, number: u16) -> &[Entry] {
        if !self.may_have(number) {
            return &[];
        }
        match self.entries.get(self.tags.likely_index(number)) {
            Some(entry) if entry.tag.number() == number && !self.may_repeat(number) => {
                std::slice::from_ref(entry)
            }
            _ => &self.entries,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Field<'a> {
    record: &'a Record,
    entry: &'a Entry,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Subfield<'a> {
    pub code: Code,
    pub value: &'a str,
}

impl<'a> Field<'a> {
    #[inline]
    pub fn record(self) -> &'a Record {
        self.record
    }

    #[inline]
    pub fn tag(self) -> Tag {
        self.entry.tag
    }

    #[inline]
    pub fn number(self) -> u16 {
        self.entry.tag.number()
    }

    #[inline]
    pub fn indicators(self) -> Indicators {
        self.entry.indicators
    }

    #[inline]
    pub fn origin(self) -> Origin {
        self.entry.origin
    }

    /// Numbers for this field's subfields that no other subfield of the record has.
    #[inline]
    pub fn slots(self) -> std::ops::Range<usize> {
        self.entry.slots()
    }

    #[inline]
    pub fn spans(self) -> &'a [Span] {
        &self.record.spans[self.slots()]
    }

    #[inline]
    pub fn subfields(self) -> impl DoubleEndedIterator<Item = Subfield<'a>> + ExactSizeIterator + Clone {
        self.spans().iter().map(move |&span| Subfield { code: span.code, value: self.record.value(span) })
    }

    /// The subfields as UTF-8: slicing bytes skips the checks that slicing text makes.
    #[inline]
    pub fn bytes(self) -> impl ExactSizeIterator<Item = (Code, &'a [u8])> + Clone {
        self.spans().iter().map(move |&span| (span.code, self.record.bytes(span)))
    }

    #[inline]
    pub fn values(self, code: u8) -> impl DoubleEndedIterator<Item = &'a str> + Clone {
        let spans = if self.codes().contains(code) { self.spans() } else { &[] };
        spans.iter().filter(move |span| span.code == code).map(move |&span| self.record.value(span))
    }

    #[inline]
    pub fn get(self, code: u8) -> Option<&'a str> {
        self.values(code).next()
    }

    #[inline]
    pub fn has(self, code: u8) -> bool {
        let member = CodeSet::one(code.into());
        // The unusual codes share a member, so only a search tells them apart.
        self.codes().meets(member) && (member != CodeSet::UNUSUAL || self.get(code).is_some())
    }

    #[inline(always)]
    pub fn codes(self) -> CodeSet {
        self.entry.codes
    }

    /// The codes that stand more than once.
    #[inline(always)]
    pub fn repeated(self) -> CodeSet {
        self.entry.repeated
    }

    /// The subfields for writers and checks, which read them a block at a time.
    #[inline(always)]
    pub fn windows(self) -> impl Iterator<Item = (Code, Window<'a>)> {
        let buffer = self.record.text.as_bytes();
        self.spans().iter().map(move |span| (span.code, Window { buffer, range: span.range() }))
    }

    #[inline]
    pub fn is_control(self) -> bool {
        self.codes() == CodeSet::one(Code::NONE) && self.repeated() == CodeSet::EMPTY
    }

    /// Whether it is a control field whose characters are known by their places: 006, 007 or 008.
    pub fn has_positions(self) -> bool {
        self.is_control() && matches!(self.number(), 6..=8)
    }

    /// The value, if this is a control field.
    #[inline]
    pub fn control(self) -> Option<&'a str> {
        self.is_control().then(|| self.record.value(self.spans()[0]))
    }

    /// The subfields on one line, as MAK shows them.
    pub fn to_text(self) -> String {
        if let Some(value) = self.control() {
            return value.to_owned();
        }
        let shown: Vec<String> =
            self.subfields().map(|Subfield { code, value }| format!("%{code}{value}")).collect();
        shown.join(" ")
    }

    pub fn dotted_indicators(self) -> String {
        dotted(self.indicators()).map(char::from).iter().collect()
    }
}

impl PartialEq for Field<'_> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        // The codes and the lengths settle it for most, with no look at the text.
        self.tag() == other.tag()
            && self.indicators() == other.indicators()
            && self.codes() == other.codes()
            && self.spans().iter().map(|span| span.len()).eq(other.spans().iter().map(|span| span.len()))
            && self.bytes().eq(other.bytes())
    }
}

impl Eq for Field<'_> {}

impl std::hash::Hash for Field<'_> {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        (self.tag(), self.indicators()).hash(state);
        for subfield in self.bytes() {
            subfield.hash(state);
        }
    }
}
