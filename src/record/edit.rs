//! Changing the fields that a record has.

use smallvec::SmallVec;
use wide::u8x16;

use super::{Code, Entry, Field, Indicators, Record, Span, Tag};
use crate::scan::for_each_hit;

impl Record {
    pub fn set_tag(&mut self, index: usize, tag: Tag) {
        self.entries[index].tag = tag;
        self.tags.add(tag, index);
    }

    pub fn set_indicators(&mut self, index: usize, indicators: Indicators) {
        self.entries[index].indicators = indicators;
    }

    /// Changes the codes or the order of a field's subfields, and leaves it open.
    pub fn rearrange(&mut self, index: usize, change: impl FnOnce(&mut [Span])) {
        let mut spans = self.restart(index);
        change(&mut spans);
        self.add_spans(spans);
    }

    /// Gives a new code to each subfield for whose code and value `choose` has one.
    pub fn recode(&mut self, index: usize, choose: impl Fn(u8, &str) -> Option<u8>) {
        let spans = self.field(index).spans();
        if spans.iter().all(|&span| choose(span.code.byte(), self.value(span)).is_none()) {
            return;
        }
        for span in self.restart(index) {
            match choose(span.code.byte(), self.value(span)) {
                Some(code) => self.add_span(span.with_code(code)),
                None => self.add_span(span),
            }
        }
    }

    /// Empties a field, which [`Record::tidy`] then drops. Until then the others keep their indexes.
    pub fn remove(&mut self, index: usize) {
        let entry = &mut self.entries[index];
        *entry = Entry::new(entry.tag, entry.indicators, entry.origin, entry.first);
    }

    /// Empties some subfields where they stand, and drops the fields that then hold no text.
    pub fn hide(&mut self, is_hidden: impl Fn(Tag, Code) -> bool) {
        self.entries.retain(|entry| {
            let spans = &mut self.spans[entry.slots()];
            let mut hides_any = false;
            for span in spans.iter_mut().filter(|span| is_hidden(entry.tag, span.code)) {
                span.end = span.start;
                hides_any = true;
            }
            !hides_any || spans.iter().any(|span| span.len() > 0)
        });
    }

    /// Takes the white space off the ends of every value.
    pub fn trim_values(&mut self) {
        for span in &mut self.spans {
            *span = span.trimmed(self.text.as_bytes());
        }
    }

    /// Has `rewrite` write anew the value in this slot.
    pub fn rewrite_slot(&mut self, slot: usize, rewrite: impl FnOnce(&Self, &str, &mut String)) {
        let span = self.spans[slot];
        let mut rewritten = std::mem::take(&mut self.spare);
        rewritten.clear();
        rewrite(self, self.value(span), &mut rewritten);
        self.spans[slot] = self.store(&rewritten).with_code(span.code);
        self.spare = rewritten;
    }

    /// Has `rewrite` write anew each value that holds a byte for which `test` is true.
    pub fn rewrite_values(
        &mut self,
        test: impl Fn(u8x16) -> u8x16,
        mut rewrite: impl FnMut(Field, Code, &str, &mut String),
    ) {
        // One search of the whole buffer, for most records have no such byte.
        let mut hits = SmallVec::<[u32; 16]>::new();
        for_each_hit(self.text.as_bytes(), test, |at| hits.push(at as u32));
        let (Some(&first), Some(&last)) = (hits.first(), hits.last()) else { return };
        for index in 0..self.len() {
            for slot in self.field(index).slots() {
                let span = self.spans[slot];
                let is_near = (span.end > first) & (span.start <= last);
                if is_near && hits[hits.partition_point(|&at| at < span.start)] < span.end {
                    self.rewrite_slot(slot, |record, value, out| {
                        rewrite(record.field(index), span.code, value, out)
                    });
                }
            }
        }
    }

    /// Drops fields. No field is open afterwards.
    pub fn retain(&mut self, mut keep: impl FnMut(Field) -> bool) {
        let mut kept = 0;
        for index in 0..self.len() {
            if keep(self.field(index)) {
                self.entries[kept] = self.entries[index];
                kept += 1;
            }
        }
        self.entries.truncate(kept);
    }

    /// Drops the fields that have no subfield, and puts the rest in the order of their tags.
    pub fn tidy(&mut self) {
        /// Up to this many fields, nearly in order as they are, moving each to its place beats a general sort.
        const FEW: usize = 64;
        if self.entries.len() > FEW {
            self.entries.sort_by_key(|entry| entry.tag);
        }
        let entries = &mut self.entries[..];
        let mut has_empty = false;
        let mut highest = Tag::NONE;
        for index in 0..entries.len() {
            has_empty |= entries[index].is_empty();
            if entries[index].tag >= highest {
                highest = entries[index].tag;
            } else {
                move_back_into_order(entries, index);
            }
        }
        if has_empty {
            self.entries.retain(|entry| !entry.is_empty());
        }
    }
}

/// One step of an insertion sort: the entries before `index` are in order.
#[inline(always)]
fn move_back_into_order(entries: &mut [Entry], mut index: usize) {
    let moved = entries[index];
    while index > 0 && entries[index - 1].tag > moved.tag {
        entries[index] = entries[index - 1];
        index -= 1;
    }
    entries[index] = moved;
}
