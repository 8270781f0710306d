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
        let slots = self.slots_holding(test);
        let (Some(&first), Some(&last)) = (slots.first(), slots.last()) else { return };
        for index in 0..self.len() {
            let own = self.field(index).slots();
            if own.end <= first || own.start > last {
                continue;
            }
            let from_own = &slots[slots.partition_point(|&slot| slot < own.start)..];
            for &slot in from_own.iter().take_while(|&&slot| slot < own.end) {
                let code = self.spans[slot].code;
                self.rewrite_slot(slot, |record, value, out| rewrite(record.field(index), code, value, out));
            }
        }
    }

    /// In rising order. Some may belong to no field any more.
    fn slots_holding(&self, test: impl Fn(u8x16) -> u8x16) -> SmallVec<[usize; 16]> {
        let mut slots = SmallVec::new();
        // One search of the whole buffer, for most records have no such byte.
        let mut hits = SmallVec::<[u32; 16]>::new();
        for_each_hit(self.text.as_bytes(), test, |at| hits.push(at as u32));
        let (Some(&first), Some(&last)) = (hits.first(), hits.last()) else { return slots };
        let hits = &hits[..];
        for (slot, span) in self.spans.iter().enumerate() {
            let is_near = (span.end > first) & (span.start <= last);
            if is_near && hits[hits.partition_point(|&at| at < span.start)] < span.end {
                slots.push(slot);
            }
        }
        slots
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
        if self.entries.iter().any(Entry::is_empty) {
            self.entries.retain(|entry| !entry.is_empty());
        }
        sort_nearly_sorted(&mut self.entries, |entry| entry.tag);
    }
}

/// A stable sort, quick where only a few are out of place.
#[inline(always)]
pub fn sort_nearly_sorted<T, K: Ord>(list: &mut [T], key: impl Fn(&T) -> K) {
    /// Up to this many, moving each back to its place beats a general sort.
    const FEW: usize = 128;
    if list.len() > FEW {
        return list.sort_by_key(key);
    }
    for index in 1..list.len() {
        let own = key(&list[index]);
        if key(&list[index - 1]) > own {
            let later = list[..index].iter().rev().take_while(|earlier| key(earlier) > own).count();
            list[index - later..=index].rotate_right(1);
        }
    }
}
