//! The values of one record, in buffers that serve record after record.

use std::ops::Range;

use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use super::element::Element;
use super::text;

/// What an edit does to a value.
pub enum Change {
    Keep,
    Replace(String),
    Drop,
}

#[derive(Clone)]
struct Entry {
    element: Element,
    /// Within the text of all values.
    range: Range<usize>,
}

impl Entry {
    fn element_and_value<'t>(&self, text: &'t str) -> (Element, &'t str) {
        (self.element, &text[self.range.clone()])
    }
}

pub struct Values {
    /// Where new values go.
    pub element: Element,
    /// The value being built.
    open: String,
    text: String,
    entries: Vec<Entry>,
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
            self.entries.push(Entry { element: self.element, range: start..self.text.len() });
        }
        self.open.clear();
    }

    pub fn add(&mut self, value: &str) {
        self.push(value);
        self.close();
    }

    pub fn add_if_missing(&mut self, element: Element, value: &str) {
        if !self.entries.iter().any(|entry| entry.element == element) {
            self.element = element;
            self.add(value);
        }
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

    /// Changes each value from number `start` on as `edit` says.
    pub fn edit_from(&mut self, start: usize, mut edit: impl FnMut(Element, &str) -> Change) {
        let mut kept = start;
        for at in start..self.entries.len() {
            let mut entry = self.entries[at].clone();
            match edit(entry.element, &self.text[entry.range.clone()]) {
                Change::Keep => {}
                Change::Replace(text) if !text.is_empty() => {
                    entry.range = self.text.len()..self.text.len() + text.len();
                    self.text.push_str(&text);
                }
                Change::Replace(_) | Change::Drop => continue,
            }
            self.entries[kept] = entry;
            kept += 1;
        }
        self.entries.truncate(kept);
    }

    pub fn rename(&mut self, rename: fn(Element) -> Element) {
        for entry in &mut self.entries {
            entry.element = rename(entry.element);
        }
    }

    /// Keeps the first of equal values, and orders the rest by element and then as they came.
    pub fn settle(&mut self) {
        let text = &self.text;
        self.entries.sort_unstable_by_key(|entry| (entry.element_and_value(text), entry.range.start));
        self.entries.dedup_by_key(|entry| entry.element_and_value(text));
        self.entries.sort_unstable_by_key(|entry| (entry.element, entry.range.start));
    }

    pub fn iter(&self) -> impl Iterator<Item = (Element, &str)> {
        self.entries.iter().map(|entry| entry.element_and_value(&self.text))
    }
}
