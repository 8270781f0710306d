//! The record model: one text buffer and two index vectors, cleared and reused.
//!
//! Text is only ever added to the buffer, so an edit moves indexes and a warm record allocates nothing.

mod build;
mod edit;
mod name;
mod tags;

use crate::scan::Window;
pub use build::Spans;
pub use name::{Code, CodeSet, Tag};
use tags::Tags;

pub type Indicators = [u8; 2];
pub type Leader = [u8; 24];
pub const BLANK: Indicators = *b"  ";

/// As the rule documents print indicators, a blank as a full stop.
pub fn dotted(indicators: Indicators) -> Indicators {
    indicators.map(|byte| if byte == b' ' { b'.' } else { byte })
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
    pub fn part(self, range: std::ops::Range<usize>) -> Self {
        Self { code: self.code, start: self.start + range.start as u32, end: self.start + range.end as u32 }
    }

    #[inline]
    pub fn len(self) -> usize {
        (self.end - self.start) as usize
    }

    pub fn with_code(self, code: impl Into<Code>) -> Self {
        Self { code: code.into(), ..self }
    }

    #[inline(always)]
    fn trimmed(self, text: &[u8]) -> Self {
        let is_space =
            |at: u32| text.get(at as usize).is_some_and(|&byte| byte <= b' ' && byte.is_ascii_whitespace());
        let Self { code, mut start, mut end } = self;
        while is_space(end.wrapping_sub(1)) && start < end {
            end -= 1;
        }
        while is_space(start) && start < end {
            start += 1;
        }
        Self { code, start, end }
    }

    #[inline]
    fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

#[derive(Clone, Copy, Debug)]
struct Entry {
    tag: Tag,
    indicators: Indicators,
    origin: Origin,
    first: u32,
    end: u32,
    /// Kept up as subfields are added, for rules ask for a code far more often than they find it.
    codes: CodeSet,
    repeated: CodeSet,
}

impl Entry {
    const EMPTY: Self = Self {
        tag: Tag::NONE,
        indicators: BLANK,
        origin: Origin::RECORD,
        first: 0,
        end: 0,
        codes: CodeSet::EMPTY,
        repeated: CodeSet::EMPTY,
    };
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
        (self.leader, self.is_trimmed, self.is_plain, self.open) =
            (other.leader, other.is_trimmed, other.is_plain, other.open);
    }
}

impl Record {
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    #[inline]
    pub fn field(&self, index: usize) -> Field<'_> {
        Field { record: self, entry: &self.entries[index] }
    }

    #[inline]
    pub fn fields(&self) -> impl DoubleEndedIterator<Item = Field<'_>> + ExactSizeIterator + Clone {
        self.entries.iter().map(|entry| Field { record: self, entry })
    }

    #[inline(always)]
    pub fn all(&self, number: u16) -> impl Iterator<Item = Field<'_>> + Clone {
        let (likely, mut entries) = (self.tags.likely_index(number), &self.entries[..0]);
        if self.may_have(number) {
            let is_only = |found: &&[Entry]| found[0].tag.number() == number && !self.may_repeat(number);
            entries = self.entries.get(likely..likely + 1).filter(is_only).unwrap_or(&self.entries);
        }
        entries
            .iter()
            .filter(move |entry| entry.tag.number() == number)
            .map(|entry| Field { record: self, entry })
    }

    /// False only if no field has this tag. It does not search.
    #[inline(always)]
    pub fn may_have(&self, number: u16) -> bool {
        self.tags.is_above(number, 0)
    }

    /// False only if no two fields have this tag. It does not search.
    #[inline(always)]
    pub fn may_repeat(&self, number: u16) -> bool {
        self.tags.is_above(number, 1)
    }

    #[inline(always)]
    pub fn first(&self, number: u16) -> Option<Field<'_>> {
        self.all(number).next()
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
        self.text.as_bytes()[span.range()].last().copied()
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

#[derive(Clone, Copy)]
pub struct Field<'a> {
    record: &'a Record,
    entry: &'a Entry,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Subfield<'a> {
    pub code: Code,
    pub value: &'a str,
}

impl<'a> Field<'a> {
    #[inline]
    pub fn record(self) -> &'a Record {
        self.record
    }

    #[inline]
    pub fn tag(self) -> Tag {
        self.entry.tag
    }

    #[inline]
    pub fn number(self) -> u16 {
        self.entry.tag.number()
    }

    #[inline]
    pub fn indicators(self) -> Indicators {
        self.entry.indicators
    }

    #[inline]
    pub fn origin(self) -> Origin {
        self.entry.origin
    }

    /// Numbers for this field's subfields that no other subfield of the record has.
    #[inline]
    pub fn slots(self) -> std::ops::Range<usize> {
        self.entry.first as usize..self.entry.end as usize
    }

    #[inline]
    pub fn spans(self) -> &'a [Span] {
        &self.record.spans[self.slots()]
    }

    #[inline]
    pub fn subfields(self) -> impl DoubleEndedIterator<Item = Subfield<'a>> + ExactSizeIterator + Clone {
        self.spans().iter().map(move |&span| Subfield { code: span.code, value: self.record.value(span) })
    }

    /// The subfields as UTF-8: slicing bytes skips the checks that slicing text makes.
    #[inline]
    pub fn bytes(self) -> impl ExactSizeIterator<Item = (Code, &'a [u8])> + Clone {
        self.spans().iter().map(move |&span| (span.code, &self.record.text.as_bytes()[span.range()]))
    }

    #[inline]
    pub fn values(self, code: u8) -> impl DoubleEndedIterator<Item = &'a str> + Clone {
        let spans = if self.codes().contains(code) { self.spans() } else { &[] };
        spans.iter().filter(move |span| span.code == code).map(move |&span| self.record.value(span))
    }

    #[inline]
    pub fn get(self, code: u8) -> Option<&'a str> {
        self.values(code).next()
    }

    #[inline]
    pub fn has(self, code: u8) -> bool {
        let member = CodeSet::one(code.into());
        self.codes().meets(member) && (member != CodeSet::UNUSUAL || self.get(code).is_some())
    }

    #[inline(always)]
    pub fn codes(self) -> CodeSet {
        self.entry.codes
    }

    /// The codes that stand more than once.
    #[inline(always)]
    pub fn repeated(self) -> CodeSet {
        self.entry.repeated
    }

    /// The subfields for writers and checks, which read them a block at a time.
    #[inline(always)]
    pub fn windows(self) -> impl Iterator<Item = (Code, Window<'a>)> {
        let buffer = self.record.text.as_bytes();
        self.spans().iter().map(move |span| (span.code, Window { buffer, range: span.range() }))
    }

    #[inline]
    pub fn is_control(self) -> bool {
        self.codes() == CodeSet::one(Code::NONE) && self.repeated() == CodeSet::EMPTY
    }

    /// The value, if this is a control field.
    #[inline]
    pub fn control(self) -> Option<&'a str> {
        self.is_control().then(|| self.record.value(self.spans()[0]))
    }

    /// The subfields on one line, as MAK shows them.
    pub fn to_text(self) -> String {
        let shown = |subfield: Subfield| format!("%{}{}", subfield.code, subfield.value);
        self.control()
            .map_or_else(|| self.subfields().map(shown).collect::<Vec<_>>().join(" "), str::to_owned)
    }

    pub fn dotted_indicators(self) -> String {
        dotted(self.indicators()).map(char::from).iter().collect()
    }
}

impl PartialEq for Field<'_> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        (self.tag(), self.indicators(), self.codes()) == (other.tag(), other.indicators(), other.codes())
            && self.spans().iter().map(|span| span.len()).eq(other.spans().iter().map(|span| span.len()))
            && self.bytes().eq(other.bytes())
    }
}

impl Eq for Field<'_> {}

impl std::hash::Hash for Field<'_> {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        (self.tag(), self.indicators()).hash(state);
        self.bytes().for_each(|subfield| subfield.hash(state));
    }
}

/// One line for each field, as the log shows a whole record.
impl std::fmt::Display for Record {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        if let Some(leader) = &self.leader {
            writeln!(formatter, "LDR .. {}", String::from_utf8_lossy(leader))?;
        }
        self.fields().try_for_each(|field| {
            writeln!(formatter, "{} {} {}", field.tag(), field.dotted_indicators(), field.to_text())
        })
    }
}
