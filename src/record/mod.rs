//! The record model: one text buffer and two index vectors, cleared and reused.
//!
//! A subfield is a [`Span`] of the buffer, and a field is a run of spans; a span's index is its *slot*.
//! Text is only ever added to the buffer, so an edit moves indexes and a warm record allocates nothing.

mod build;
mod edit;
mod field;
mod name;
mod tags;

pub use build::Spans;
pub use edit::sort_nearly_sorted;
pub use field::{Field, Subfield};
pub use name::{Code, CodeSet, Tag};
use tags::Tags;

pub type Indicators = [u8; 2];
pub type Leader = [u8; 24];
pub const BLANK: Indicators = *b"  ";

/// As the rule documents print indicators, a blank as a full stop.
pub fn dotted(indicators: Indicators) -> Indicators {
    indicators.map(|byte| if byte == b' ' { b'.' } else { byte })
}

/// MAK holds 008 as subfields, under one of two sets of codes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CodesOf008 {
    /// As the conversion rules give them.
    #[default]
    Bnus,
    /// As a base of that year has them.
    Of2020,
}

/// The source field that a field is, or was made from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Origin {
    pub index: u32,
    /// Lines below the record's first.
    pub line: u32,
}

impl Origin {
    /// No field in particular.
    pub const RECORD: Self = Self::line(0);

    pub const fn line(line: u32) -> Self {
        Self { index: u32::MAX, line }
    }
}

/// A subfield by its place in the record's buffer. It stays valid while the record is edited.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub code: Code,
    start: u32,
    end: u32,
}

impl Span {
    /// The same subfield with a part of its value, by byte offsets within that value.
    #[inline]
    pub fn part(self, range: std::ops::Range<usize>) -> Self {
        Self { code: self.code, start: self.start + range.start as u32, end: self.start + range.end as u32 }
    }

    #[inline]
    pub fn len(self) -> usize {
        (self.end - self.start) as usize
    }

    #[inline]
    pub fn with_code(self, code: impl Into<Code>) -> Self {
        Self { code: code.into(), ..self }
    }

    #[inline(always)]
    fn trimmed(mut self, text: &[u8]) -> Self {
        while is_space(text, self.end.wrapping_sub(1)) && self.start < self.end {
            self.end -= 1;
        }
        while is_space(text, self.start) && self.start < self.end {
            self.start += 1;
        }
        self
    }

    #[inline]
    fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

#[inline(always)]
fn is_space(text: &[u8], at: u32) -> bool {
    text.get(at as usize).is_some_and(|&byte| byte <= b' ' && byte.is_ascii_whitespace())
}

/// A field as the record keeps it.
#[derive(Clone, Copy, Debug)]
struct Entry {
    tag: Tag,
    indicators: Indicators,
    origin: Origin,
    /// Its slots run from this one up to `end`.
    first: u32,
    end: u32,
    /// Kept up as subfields are added, for rules ask for a code far more often than they find it.
    codes: CodeSet,
    repeated: CodeSet,
}

impl Entry {
    /// A field with no subfield, whose first will take this slot.
    #[inline(always)]
    fn new(tag: Tag, indicators: Indicators, origin: Origin, slot: u32) -> Self {
        Self {
            tag,
            indicators,
            origin,
            first: slot,
            end: slot,
            codes: CodeSet::EMPTY,
            repeated: CodeSet::EMPTY,
        }
    }

    #[inline(always)]
    fn slots(&self) -> std::ops::Range<usize> {
        self.first as usize..self.end as usize
    }

    #[inline(always)]
    fn is_empty(&self) -> bool {
        self.first == self.end
    }

    #[inline(always)]
    fn note_code(&mut self, code: Code) {
        let member = CodeSet::one(code);
        self.repeated = self.repeated.with(self.codes.shared_with(member));
        self.codes = self.codes.with(member);
    }
}

#[derive(Debug, Default)]
pub struct Record {
    pub leader: Option<Leader>,
    text: String,
    spans: Vec<Span>,
    entries: Vec<Entry>,
    tags: Tags,
    /// Set by a reader that leaves no white space at the ends of values, to spare rules the look.
    pub is_trimmed: bool,
    /// Set if the source's text has only ASCII, `°` and Latin letters, and no separator of ISO 2709.
    pub is_plain: bool,
    /// Set by the reader of MAK text, so that its writer answers in the same codes.
    pub codes_of_008: CodesOf008,
    /// Room for a value while it is rewritten.
    spare: String,
    /// The field that new subfields go to. Its spans are the last in `spans`.
    open: usize,
}

impl Clone for Record {
    fn clone(&self) -> Self {
        let mut copy = Self::default();
        copy.clone_from(self);
        copy
    }

    /// Unlike the derived one, this keeps the buffers.
    fn clone_from(&mut self, other: &Self) {
        self.text.clone_from(&other.text);
        self.spans.clone_from(&other.spans);
        self.entries.clone_from(&other.entries);
        self.tags.clone_from(&other.tags);
        self.leader = other.leader;
        self.is_trimmed = other.is_trimmed;
        self.is_plain = other.is_plain;
        self.codes_of_008 = other.codes_of_008;
        self.open = other.open;
    }
}

impl Record {
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// False only if no field has this tag. It does not search.
    #[inline(always)]
    pub fn may_have(&self, number: u16) -> bool {
        self.tags.may_have(number)
    }

    /// False only if no two fields have this tag. It does not search.
    #[inline(always)]
    pub fn may_repeat(&self, number: u16) -> bool {
        self.tags.may_repeat(number)
    }

    #[inline]
    pub fn value(&self, span: Span) -> &str {
        &self.text[span.range()]
    }

    #[inline]
    pub fn bytes(&self, span: Span) -> &[u8] {
        &self.text.as_bytes()[span.range()]
    }

    /// The span without the white space at its ends.
    #[inline(always)]
    pub fn trimmed(&self, span: Span) -> Span {
        if self.is_trimmed { span } else { span.trimmed(self.text.as_bytes()) }
    }

    #[inline]
    pub fn last_byte(&self, span: Span) -> Option<u8> {
        self.bytes(span).last().copied()
    }

    /// Every value and some text besides: good for ruling a character out of the whole record at once.
    pub fn buffer(&self) -> &str {
        &self.text
    }

    /// An upper bound for [`Field::slots`].
    pub fn slot_count(&self) -> usize {
        self.spans.len()
    }
}

/// One line for each field, as the log shows a whole record.
impl std::fmt::Display for Record {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        if let Some(leader) = &self.leader {
            writeln!(formatter, "LDR .. {}", String::from_utf8_lossy(leader))?;
        }
        for field in self.fields() {
            writeln!(formatter, "{} {} {}", field.tag(), field.dotted_indicators(), field.to_text())?;
        }
        Ok(())
    }
}
