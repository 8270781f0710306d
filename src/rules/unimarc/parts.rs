//! The subfields that a rule may convert, and what cataloguers type into them besides their text.

use super::nonsorting::has_text;
use crate::konwer::Konwer;
use crate::marc21::numbers;
use crate::rules::engine::source::{SourceField, SourceSubfield};

/// Subfields of one field that hold more than blanks and non-sorting marks.
#[derive(Clone, Copy)]
pub struct Parts<'a> {
    field: SourceField<'a>,
    /// Set if KONWER has lines for this field, and outranks the rule.
    konwer: Option<&'a Konwer>,
    /// The places in the field, if this is a field embedded in it.
    start: usize,
    end: usize,
}

impl<'a> Parts<'a> {
    /// For a rule of the Czech table, which outranks KONWER.
    pub fn filled(field: SourceField<'a>) -> Self {
        Self { field, konwer: None, start: 0, end: field.spans().len() }
    }

    /// For any other rule.
    pub fn left_by(konwer: &'a Konwer, field: SourceField<'a>) -> Self {
        Self { konwer: konwer.get(field.tag()).map(|_| konwer), ..Self::filled(field) }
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

    fn is_available(&self, subfield: SourceSubfield) -> bool {
        subfield.starts_plainly() && self.konwer.is_none() || self.has_free_text(subfield)
    }

    fn has_free_text(&self, subfield: SourceSubfield) -> bool {
        has_text(subfield.peek())
            && !self.konwer.is_some_and(|konwer| konwer.maps(self.field.tag(), subfield.code))
    }

    pub fn coded(self, code: u8) -> impl Iterator<Item = SourceSubfield<'a>> + Clone {
        let end = if self.field.codes().contains(code) { self.end } else { self.start };
        Self { end, ..self }.among(move |found| found == code)
    }

    pub fn first(self, code: u8) -> Option<SourceSubfield<'a>> {
        self.coded(code).next()
    }

    pub fn has(self, code: u8) -> bool {
        self.first(code).is_some()
    }

    /// The subfields before the first `$1`.
    pub fn unembedded(self) -> Self {
        self.from(0)
    }

    /// The first `$1` that is wanted, and the subfields up to the next.
    pub fn embedded(self, is_wanted: impl Fn(SourceSubfield) -> bool) -> Option<(SourceSubfield<'a>, Self)> {
        self.first(b'1')?;
        let subfield_at = self.field.by_place();
        let subfields = (0..self.field.spans().len()).filter_map(|at| Some((at, subfield_at(at)?)));
        let mut heads = subfields.filter(|(_, subfield)| subfield.code == b'1');
        let (at, head) = heads.find(|&(_, head)| is_wanted(head))?;
        Some((head, self.from(at + 1)))
    }

    fn from(self, start: usize) -> Self {
        let count = self.field.spans()[start..]
            .iter()
            .take_while(|span| span.code != b'1' || span.len() == 0)
            .count();
        Self { start, end: start + count, ..self }
    }
}

/// Parallel data without the equals sign that UNIMARC has typed before it.
pub fn parallel(value: &str) -> Option<&str> {
    value.strip_prefix('=').map(str::trim_ascii_start).filter(|rest| !rest.is_empty())
}

/// A value that is parallel data whether or not it has that sign.
pub fn without_equals_sign(value: &str) -> &str {
    parallel(value).unwrap_or(value)
}

/// MARC 21 displays the word ISSN by itself.
pub fn issn(value: &str) -> &str {
    Some(numbers::without_label(value)).filter(|number| !number.is_empty()).unwrap_or(value)
}
