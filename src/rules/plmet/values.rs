//! The values of one record, in buffers that serve record after record.

use std::ops::Range;

use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use super::element::Element;
use super::text;

pub struct Values {
    /// Where new values go.
    pub element: Element,
    /// The value being built.
    open: String,
    text: String,
    entries: Vec<(Element, Range<usize>)>,
}

impl Values {
    pub fn new() -> Self {
        Self { element: Element::Title, open: String::new(), text: String::new(), entries: Vec::new() }
    }

    pub fn clear(&mut self) {
        self.text.clear();
        self.entries.clear();
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn has(&self, element: Element) -> bool {
        self.entries.iter().any(|entry| entry.0 == element)
    }

    pub fn is_open(&self) -> bool {
        !self.open.is_empty()
    }

    /// Continues the open value.
    pub fn push(&mut self, part: &str) {
        text::push_visible(part, &mut self.open);
    }

    /// Keeps the start of the open value that `keep` returns.
    pub fn shorten(&mut self, keep: fn(&str) -> &str) {
        self.open.truncate(keep(&self.open).len());
    }

    /// Ends the open value. An empty one is not kept.
    pub fn close(&mut self) {
        let start = self.text.len();
        // RDF wants composed text, and a sorting mark may have stood between a letter and its accent.
        if self.open.is_ascii() || is_nfc_quick(self.open.chars()) == IsNormalized::Yes {
            self.text.push_str(&self.open);
        } else {
            self.text.extend(self.open.nfc());
        }
        if self.is_open() {
            self.entries.push((self.element, start..self.text.len()));
        }
        self.open.clear();
    }

    pub fn add(&mut self, value: &str) {
        self.push(value);
        self.close();
    }

    /// MARC's codes are in small letters, and `POL` beside `pol` would be two languages.
    pub fn add_code(&mut self, code: &str) {
        self.push(code);
        self.open.make_ascii_lowercase();
        self.close();
    }

    /// `1981-1983`, where either end may be empty. Equal ends are one date.
    pub fn add_range(&mut self, from: &str, to: &str) {
        if from != to {
            self.push(from);
            self.push("-");
        }
        self.add(to);
    }

    /// Gives each value from number `start` on the text that `edit` has for it, if any. An empty text drops it.
    pub fn edit_from(&mut self, start: usize, mut edit: impl FnMut(Element, &str) -> Option<String>) {
        let mut kept = start;
        for at in start..self.entries.len() {
            let (element, mut range) = self.entries[at].clone();
            if let Some(text) = edit(element, &self.text[range.clone()]) {
                range = self.text.len()..self.text.len() + text.len();
                self.text.push_str(&text);
            }
            if !range.is_empty() {
                self.entries[kept] = (element, range);
                kept += 1;
            }
        }
        self.entries.truncate(kept);
    }

    pub fn rename(&mut self, rename: fn(Element) -> Element) {
        self.entries.iter_mut().for_each(|entry| entry.0 = rename(entry.0));
    }

    /// Orders the values by element, then as they came, and keeps the first of equal ones.
    pub fn settle(&mut self) {
        let value =
            |(element, range): &(Element, Range<usize>)| (*element, &self.text.as_bytes()[range.clone()]);
        self.entries.sort_unstable_by_key(|entry| (value(entry), entry.1.start));
        self.entries.dedup_by_key(|entry| value(entry));
        self.entries.sort_unstable_by_key(|(element, range)| (*element, range.start));
    }

    pub fn iter(&self) -> impl Iterator<Item = (Element, &str)> {
        self.entries.iter().map(|(element, range)| (*element, &self.text[range.clone()]))
    }
}
