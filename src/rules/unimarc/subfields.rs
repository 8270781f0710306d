//! The subfields that a rule may convert, and what cataloguers type into them besides their text.

use super::nonsorting::has_text;
use crate::konwer::Konwer;
use crate::marc21::numbers;
use crate::record::Indicators;
use crate::rules::engine::source::{SourceField, SourceSubfield};

/// Subfields of one field that hold more than blanks and non-sorting marks.
#[derive(Clone, Copy)]
pub struct Subfields<'a> {
    field: SourceField<'a>,
    /// Set if KONWER has lines for this field, and outranks the rule.
    konwer: Option<&'a Konwer>,
    /// The range within the field, which is less than all of it for an embedded field.
    start: usize,
    end: usize,
}

/// A whole field within another: `$1` gives its tag and indicators, and its subfields run to the next `$1`.
pub struct Embedded<'a> {
    pub head: SourceSubfield<'a>,
    pub number: u16,
    pub indicators: Indicators,
    pub subfields: Subfields<'a>,
}

impl<'a> Subfields<'a> {
    /// For a rule of the Czech table, which outranks KONWER.
    pub fn filled(field: SourceField<'a>) -> Self {
        Self { field, konwer: None, start: 0, end: field.spans().len() }
    }

    /// For any other rule.
    pub fn left_by(konwer: &'a Konwer, field: SourceField<'a>) -> Self {
        let mut subfields = Self::filled(field);
        if konwer.get(field.tag()).is_some() {
            subfields.konwer = Some(konwer);
        }
        subfields
    }

    pub fn iter(self) -> impl Iterator<Item = SourceSubfield<'a>> + Clone {
        self.among(|_| true)
    }

    pub fn among(
        self,
        is_wanted: impl Fn(u8) -> bool + Clone,
    ) -> impl Iterator<Item = SourceSubfield<'a>> + Clone {
        let subfields = self.field.subfields_in(self.start..self.end);
        subfields.filter(move |&subfield| is_wanted(subfield.code.byte()) && self.is_available(subfield))
    }

    /// The first test is the quick answer for nearly every subfield.
    pub fn is_available(&self, subfield: SourceSubfield) -> bool {
        subfield.starts_plainly() && self.konwer.is_none() || self.has_free_text(subfield)
    }

    #[cold]
    fn has_free_text(&self, subfield: SourceSubfield) -> bool {
        has_text(subfield.peek())
            && !self.konwer.is_some_and(|konwer| konwer.maps(self.field.tag(), subfield.code))
    }

    pub fn coded(mut self, code: u8) -> impl Iterator<Item = SourceSubfield<'a>> + Clone {
        if !self.field.codes().contains(code) {
            self.end = self.start;
        }
        self.among(move |found| found == code)
    }

    pub fn first(self, code: u8) -> Option<SourceSubfield<'a>> {
        self.coded(code).next()
    }

    pub fn has(self, code: u8) -> bool {
        self.first(code).is_some()
    }

    /// The subfields before the first `$1`.
    pub fn unembedded(self) -> Self {
        self.up_to_embedded(0)
    }

    /// The first embedded field whose tag is wanted.
    pub fn embedded(self, is_wanted: fn(u16) -> bool) -> Option<Embedded<'a>> {
        if !self.has(b'1') {
            return None;
        }
        for at in 0..self.field.spans().len() {
            if let Some(head) = self.field.subfields_in(at..at + 1).next()
                && head.code == b'1'
                && let Some((number, indicators)) = embedded_head(head.peek())
                && is_wanted(number)
            {
                return Some(Embedded { head, number, indicators, subfields: self.up_to_embedded(at + 1) });
            }
        }
        None
    }

    fn up_to_embedded(self, start: usize) -> Self {
        let rest = &self.field.spans()[start..];
        let next_head = rest.iter().position(|span| span.code == b'1' && span.len() > 0);
        Self { start, end: start + next_head.unwrap_or(rest.len()), ..self }
    }
}

/// The tag and indicators with which `$1` opens an embedded data field.
pub fn embedded_head(value: &str) -> Option<(u16, Indicators)> {
    let (tag, indicators) = value.split_at_checked(3)?;
    let indicators = match *indicators.as_bytes() {
        [] => [b' ', b' '],
        [first] => [first, b' '],
        [first, second] => [first, second],
        _ => return None,
    };
    match tag.parse() {
        Ok(number @ 10..) => Some((number, indicators)),
        _ => None,
    }
}

/// Parallel data without the equals sign that UNIMARC has typed before it.
pub fn parallel(value: &str) -> Option<&str> {
    let rest = value.strip_prefix('=')?.trim_ascii_start();
    if rest.is_empty() { None } else { Some(rest) }
}

/// A value that is parallel data whether or not it has that sign.
pub fn without_equals_sign(value: &str) -> &str {
    parallel(value).unwrap_or(value)
}

/// The mark to put before a value, and its text. A typed equals sign takes the place of the usual mark.
pub fn marked(usual_mark: u8, value: &str) -> (u8, &str) {
    match parallel(value) {
        Some(rest) => (b'=', rest),
        None => (usual_mark, value),
    }
}

/// MARC 21 displays the word ISSN by itself.
pub fn issn(value: &str) -> &str {
    let number = numbers::without_label(value);
    if number.is_empty() { value } else { number }
}
