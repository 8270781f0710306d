//! Building a record. One field is open at a time, and new text goes to its last subfield.

use std::ops::Range;

use smallvec::SmallVec;

use super::{BLANK, Code, CodeSet, CodesOf008, Entry, Field, Indicators, Origin, Record, Span, Tag};

/// A field's subfields, held while the field is rebuilt.
pub type Spans = SmallVec<[Span; 16]>;

impl Record {
    pub fn clear(&mut self) {
        self.leader = None;
        self.is_trimmed = false;
        self.is_plain = false;
        self.codes_of_008 = CodesOf008::default();
        self.text.clear();
        self.spans.clear();
        self.entries.clear();
        self.tags.clear();
    }

    /// Empties the record but for a copy of another's buffer, so that the other's spans hold here too.
    pub fn clear_to_share(&mut self, other: &Self) {
        self.clear();
        self.text.push_str(&other.text);
        self.is_plain = other.is_plain;
    }

    /// Starts a new field at the end.
    #[inline(always)]
    pub fn open(&mut self, tag: Tag, indicators: Indicators, origin: Origin) {
        self.push(Entry::new(tag, indicators, origin, self.spans.len() as u32));
    }

    #[inline(always)]
    fn push(&mut self, entry: Entry) {
        self.open = self.entries.len();
        self.tags.add(entry.tag, self.open);
        self.entries.push(entry);
    }

    /// Starts a field that was read from the input, this many lines below the record's first.
    #[inline]
    pub fn open_source(&mut self, tag: Tag, indicators: Indicators, line: u32) -> Origin {
        let origin = Origin { index: self.entries.len() as u32, line };
        self.open(tag, indicators, origin);
        origin
    }

    /// Gives a record with no field all its subfields at once. [`Record::group`] then makes fields of them.
    #[inline(never)]
    pub fn add_loose(&mut self, spans: impl Iterator<Item = Span>) {
        self.spans.extend(spans);
    }

    /// Makes the next source field of the loose subfields in these slots, and takes `excess` bytes off the last.
    /// Returns its codes.
    #[inline(always)]
    pub fn group(
        &mut self,
        tag: Tag,
        indicators: Indicators,
        line: u32,
        slots: Range<u32>,
        excess: u32,
    ) -> CodeSet {
        let origin = Origin { index: self.entries.len() as u32, line };
        let mut entry = Entry { end: slots.end, ..Entry::new(tag, indicators, origin, slots.start) };
        let spans = &mut self.spans[entry.slots()];
        for span in spans.iter() {
            entry.note_code(span.code);
        }
        if let Some(last) = spans.last_mut() {
            last.end -= excess;
        }
        self.push(entry);
        entry.codes
    }

    pub fn add_control(&mut self, tag: Tag, origin: Origin, value: &str) {
        self.open(tag, BLANK, origin);
        self.add(Code::NONE, value);
    }

    /// Adds a field of another record, and leaves it open.
    pub fn add_copy(&mut self, field: Field) {
        self.open(field.tag(), field.indicators(), field.origin());
        for subfield in field.subfields() {
            self.add(subfield.code, subfield.value);
        }
    }

    /// Empties and opens a field, and returns what it held.
    pub fn restart(&mut self, index: usize) -> Spans {
        let held = Spans::from_slice(self.field(index).spans());
        let entry = &mut self.entries[index];
        *entry = Entry::new(entry.tag, entry.indicators, entry.origin, self.spans.len() as u32);
        self.open = index;
        held
    }

    /// Empties the open field.
    pub fn restart_open(&mut self) {
        self.restart(self.open);
    }

    /// Opens a field again, to add to it.
    pub fn reopen(&mut self, index: usize) {
        if self.entries[index].end as usize == self.spans.len() {
            self.open = index;
        } else {
            let spans = self.restart(index);
            self.add_spans(spans);
        }
    }

    #[inline]
    pub fn open_field(&self) -> Field<'_> {
        self.field(self.open)
    }

    /// Keeps text in the buffer, for subfields to be cut from it.
    #[inline(always)]
    pub fn store(&mut self, text: &str) -> Span {
        let start = self.text.len() as u32;
        self.text.push_str(text);
        Span { code: Code::NONE, start, end: self.text.len() as u32 }
    }

    #[inline(always)]
    pub fn add(&mut self, code: impl Into<Code>, value: &str) {
        let span = self.store(value);
        self.add_span(span.with_code(code));
    }

    /// Adds a subfield with what `write` pushes, unless that is nothing.
    #[inline(always)]
    pub fn add_written(&mut self, code: impl Into<Code>, write: impl FnOnce(&mut String)) {
        let start = self.text.len() as u32;
        write(&mut self.text);
        let span = Span { code: code.into(), start, end: self.text.len() as u32 };
        if span.len() > 0 {
            self.add_span(span);
        }
    }

    #[inline(always)]
    pub fn add_span(&mut self, span: Span) {
        self.add_spans([span]);
    }

    #[inline(always)]
    pub fn add_spans(&mut self, spans: impl IntoIterator<Item = Span>) {
        let entry = &mut self.entries[self.open];
        for span in spans {
            self.spans.push(span);
            entry.note_code(span.code);
        }
        entry.end = self.spans.len() as u32;
    }

    /// The open field's last subfield.
    #[inline]
    pub fn last(&self) -> Option<Span> {
        let entry = self.entries.get(self.open)?;
        if entry.is_empty() { None } else { self.spans.last().copied() }
    }

    /// The code of the open field's last subfield, or 0.
    #[inline]
    pub fn last_code(&self) -> u8 {
        self.last().map_or(0, |span| span.code.byte())
    }

    /// Extends the open field's last subfield, if it has one.
    #[inline(always)]
    pub fn append(&mut self, more: &str) {
        self.extend_last(|text| text.push_str(more));
    }

    pub fn append_span(&mut self, more: Span) {
        self.extend_last(|text| text.extend_from_within(more.range()));
    }

    /// Extends subfield number `at` of any field.
    #[inline(always)]
    pub fn append_to(&mut self, index: usize, at: usize, more: &str) {
        self.extend(self.entries[index].first as usize + at, |text| text.push_str(more));
    }

    /// Extends the open field's last subfield with what `extend` pushes.
    #[inline(always)]
    pub fn extend_last(&mut self, extend: impl FnOnce(&mut String)) {
        if self.last().is_some() {
            self.extend(self.spans.len() - 1, extend);
        }
    }

    /// Only the buffer's last text can grow, so any other value is copied there first.
    #[inline(always)]
    fn extend(&mut self, slot: usize, extend: impl FnOnce(&mut String)) {
        let span = &mut self.spans[slot];
        if span.end as usize != self.text.len() {
            let moved = self.text.len() as u32;
            self.text.extend_from_within(span.range());
            span.start = moved;
        }
        extend(&mut self.text);
        span.end = self.text.len() as u32;
    }

    /// Shortens the open field's last subfield to the length that `kept` gives for it.
    pub fn shorten_last(&mut self, kept: impl FnOnce(&str) -> usize) {
        if let Some(last) = self.last() {
            let slot = self.spans.len() - 1;
            self.spans[slot] = last.part(0..kept(self.value(last)));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn two_fields() -> Record {
        let mut record = Record::default();
        record.open(Tag::new(500), BLANK, Origin::RECORD);
        record.add(b'a', "Uwaga");
        record.open(Tag::new(245), *b"10", Origin::RECORD);
        record.add(b'a', "Tytuł");
        record
    }

    #[test]
    fn a_reopened_field_grows_and_its_neighbour_stays() {
        let mut record = two_fields();
        record.reopen(0);
        record.append(" druga");
        record.add(b'5', "BN");
        record.tidy();
        assert_eq!(record.to_string(), "245 10 %aTytuł\n500 .. %aUwaga druga %5BN\n");
    }

    #[test]
    fn a_field_is_found_by_its_tag_after_it_has_moved_or_changed_it() {
        let mut record = two_fields();
        record.tidy();
        assert_eq!(record.first(500).and_then(|field| field.get(b'a')), Some("Uwaga"));
        record.set_tag(0, Tag::new(500));
        assert_eq!((record.all(500).count(), record.all(245).count()), (2, 0));
    }

    #[test]
    fn text_appended_to_an_empty_field_does_not_reach_the_field_before() {
        let mut record = two_fields();
        record.open(Tag::new(260), BLANK, Origin::RECORD);
        record.append(".");
        record.tidy();
        assert_eq!(record.to_string(), "245 10 %aTytuł\n500 .. %aUwaga\n");
    }
}
