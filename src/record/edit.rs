//! Changing the fields that a record has.

use smallvec::SmallVec;
use wide::u8x16;

use super::{Code, CodeSet, Field, Indicators, Record, Span, Tag};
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
        let new_code = |record: &Self, span: Span| choose(span.code.byte(), record.value(span));
        if self.field(index).spans().iter().any(|&span| new_code(self, span).is_some()) {
            for span in self.restart(index) {
                self.add_span(new_code(self, span).map_or(span, |code| span.with_code(code)));
            }
        }
    }

    /// Empties a field, which [`Record::tidy`] then drops. Until then the others keep their indexes.
    pub fn remove(&mut self, index: usize) {
        let entry = &mut self.entries[index];
        (entry.end, entry.codes, entry.repeated) = (entry.first, CodeSet::EMPTY, CodeSet::EMPTY);
    }

    /// Empties some subfields where they stand, and drops the fields that then hold no text.
    pub fn hide(&mut self, is_hidden: impl Fn(Tag, Code) -> bool) {
        let spans = &mut self.spans;
        self.entries.retain(|entry| {
            let (own, mut hides_any) = (&mut spans[entry.first as usize..entry.end as usize], false);
            for span in own.iter_mut().filter(|span| is_hidden(entry.tag, span.code)) {
                (span.end, hides_any) = (span.start, true);
            }
            !hides_any || own.iter().any(|span| span.len() > 0)
        });
    }

    /// Takes the white space off the ends of every value.
    pub fn trim_values(&mut self) {
        self.spans.iter_mut().for_each(|span| *span = span.trimmed(self.text.as_bytes()));
    }

    /// Has `rewrite` write anew the value in this slot.
    pub fn rewrite_slot(&mut self, slot: usize, rewrite: impl FnOnce(&Self, &str, &mut String)) {
        let (span, mut rewritten) = (self.spans[slot], std::mem::take(&mut self.spare));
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
        let mut hits = SmallVec::<[u32; 16]>::new();
        for_each_hit(self.text.as_bytes(), test, |at| hits.push(at as u32));
        let (Some(&first), Some(&last)) = (hits.first(), hits.last()) else { return };
        let holds_hit = |span: Span| {
            (span.end > first) & (span.start <= last)
                && hits[hits.partition_point(|&at| at < span.start)] < span.end
        };
        for index in 0..self.len() {
            for slot in self.field(index).slots() {
                let span = self.spans[slot];
                if holds_hit(span) {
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
        let (entries, mut has_empty, mut highest) = (&mut self.entries[..], false, Tag::NONE);
        for index in 0..entries.len() {
            has_empty |= entries[index].first == entries[index].end;
            if entries[index].tag >= highest {
                highest = entries[index].tag;
                continue;
            }
            let (moved, mut place) = (entries[index], index);
            while place > 0 && entries[place - 1].tag > moved.tag {
                entries[place] = entries[place - 1];
                place -= 1;
            }
            entries[place] = moved;
        }
        if has_empty {
            self.entries.retain(|entry| entry.first != entry.end);
        }
    }
}
