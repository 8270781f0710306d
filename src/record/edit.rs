//! Changing the fields that a record has.

use smallvec::SmallVec;
use wide::u8x16;

use super::{Code, Entry, Field, Indicators, Record, Span, Tag};
use crate::scan::{for_each_hit, positions};

/// Offsets in a record's buffer, in rising order.
type Hits = SmallVec<[u32; 16]>;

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
        rewrite: impl FnMut(Field, Code, &str, &mut String),
    ) {
        // One search of the whole buffer, for most records have no such byte.
        let mut hits = Hits::new();
        for_each_hit(self.text.as_bytes(), test, |at| hits.push(at as u32));
        self.rewrite_values_at(&hits, rewrite);
    }

    /// Has `rewrite` write anew each value that holds one of these characters.
    #[inline(always)]
    pub fn rewrite_values_with<const N: usize>(
        &mut self,
        signs: [char; N],
        rewrite: impl FnMut(Field, Code, &str, &mut String),
    ) {
        let last_bytes = signs.map(last_byte_of);
        let mut hits = Hits::new();
        for at in positions(self.text.as_bytes(), last_bytes) {
            // Other characters have these bytes too.
            if self.text.get(..=at).is_some_and(|text| text.ends_with(signs)) {
                hits.push(at as u32);
            }
        }
        self.rewrite_values_at(&hits, rewrite);
    }

    fn rewrite_values_at(&mut self, hits: &[u32], mut rewrite: impl FnMut(Field, Code, &str, &mut String)) {
        let slots = self.slots_holding(hits);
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
    fn slots_holding(&self, hits: &[u32]) -> SmallVec<[usize; 16]> {
        let mut slots = SmallVec::new();
        let (Some(&first), Some(&last)) = (hits.first(), hits.last()) else { return slots };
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
        if self.is_tidy() {
            return;
        }
        self.entries.retain(|entry| !entry.is_empty());
        sort_nearly_sorted(&mut self.entries, |entry| entry.tag);
        for (index, entry) in self.entries.iter().enumerate() {
            self.tags.note_place(entry.tag, index);
        }
    }

    fn is_tidy(&self) -> bool {
        let mut last_tag = Tag::NONE;
        for entry in &self.entries {
            if entry.is_empty() || entry.tag < last_tag {
                return false;
            }
            last_tag = entry.tag;
        }
        true
    }
}

/// In UTF-8.
#[inline(always)]
fn last_byte_of(sign: char) -> u8 {
    let mut bytes = [0; 4];
    let length = sign.encode_utf8(&mut bytes).len();
    bytes[length - 1]
}

/// A stable sort, quick where only a few are out of place.
#[inline(always)]
pub fn sort_nearly_sorted<T: Clone, K: Ord>(list: &mut [T], key: impl Fn(&T) -> K) {
    /// Up to this many, moving each back to its place beats a general sort.
    const FEW: usize = 128;
    if list.len() > FEW {
        return list.sort_by_key(key);
    }
    for index in 1..list.len() {
        if key(&list[index - 1]) <= key(&list[index]) {
            continue;
        }
        let misplaced = list[index].clone();
        let mut place = index;
        while place > 0 && key(&list[place - 1]) > key(&misplaced) {
            list[place] = list[place - 1].clone();
            place -= 1;
        }
        list[place] = misplaced;
    }
}
