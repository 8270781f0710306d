//! Plain rules as rows: a source tag, a target tag, pairs of codes, and the indicators.
//!
//! A row is written as text, `"a>a 3>.p"`, and is read into [`Codes`] when the program is compiled.

use super::isbd::{Isbd, NO_MARK};
use super::source::{SourceField, SourceSubfield};
use crate::record::{BLANK, CodeSet, Indicators, Record, Tag};

/// A source code, the mark that goes before it, and its target code.
#[derive(Clone, Copy)]
pub struct Pair {
    pub from: u8,
    pub mark: u8,
    pub to: u8,
}

impl Pair {
    #[inline(always)]
    pub fn carry(self, subfield: SourceSubfield, out: &mut Record) {
        out.put_span(self.mark, subfield.take_span().with_code(self.to));
    }
}

const MOST_PAIRS: usize = 24;
/// Stands in an index for a code or a tag that is not listed.
const UNLISTED: u8 = u8::MAX;

/// Pairs of codes, written `a>a 3>.p`, where a mark may stand before the target. `*` copies every subfield.
#[derive(Clone, Copy)]
pub struct Codes {
    pairs: [Pair; MOST_PAIRS],
    count: usize,
    /// For each source code, the number of its first pair.
    index: [u8; 128],
    copies_all: bool,
    has_marks: bool,
    targets: CodeSet,
    /// The source codes whose target an earlier pair has too.
    sharing: CodeSet,
}

impl Codes {
    const EMPTY: Self = Self {
        pairs: [Pair { from: 0, mark: NO_MARK, to: 0 }; MOST_PAIRS],
        count: 0,
        index: [UNLISTED; 128],
        copies_all: false,
        has_marks: false,
        targets: CodeSet::EMPTY,
        sharing: CodeSet::EMPTY,
    };

    pub const fn new(written: &str) -> Self {
        let mut codes = Self::EMPTY;
        let mut rest = written.as_bytes();
        loop {
            rest = match rest {
                [] => return codes,
                [b'*'] => return Self { copies_all: true, ..codes },
                [b' ', rest @ ..] if codes.count > 0 => rest,
                [from, b'>', to, rest @ ..] if to.is_ascii_alphanumeric() => {
                    codes.push(Pair { from: *from, mark: NO_MARK, to: *to });
                    rest
                }
                [from, b'>', mark, to, rest @ ..] => {
                    codes.push(Pair { from: *from, mark: *mark, to: *to });
                    rest
                }
                _ => panic!("pairs are written a>b"),
            };
        }
    }

    const fn push(&mut self, pair: Pair) {
        if self.index[pair.from as usize] == UNLISTED {
            self.index[pair.from as usize] = self.count as u8;
        }
        let target = CodeSet::of(&[pair.to]);
        if self.targets.meets(target) {
            self.sharing = self.sharing.with(CodeSet::of(&[pair.from]));
        }
        self.targets = self.targets.with(target);
        self.has_marks |= pair.mark != NO_MARK;
        self.pairs[self.count] = pair;
        self.count += 1;
    }

    pub fn pairs(&self) -> &[Pair] {
        &self.pairs[..self.count]
    }

    #[inline]
    pub fn find(&self, from: u8) -> Option<Pair> {
        let &number = self.index.get(usize::from(from))?;
        self.pairs.get(usize::from(number)).copied()
    }

    /// The first source code that leads to this target: the way back.
    pub fn source_of(&self, to: u8) -> Option<u8> {
        self.pairs().iter().find(|pair| pair.to == to).map(|pair| pair.from)
    }

    /// Moves the listed subfields to the open field, in the source's order.
    #[inline(always)]
    pub fn carry(&self, field: SourceField, out: &mut Record) {
        if self.copies_all || self.may_punctuate(field, out) {
            return self.carry_each_subfield(field, out);
        }
        out.add_spans(field.filled_subfields().filter_map(|subfield| {
            let pair = self.find(subfield.code.byte())?;
            Some(subfield.take_span().with_code(pair.to))
        }));
    }

    #[inline(never)]
    fn carry_each_subfield(&self, field: SourceField, out: &mut Record) {
        for subfield in field.filled_subfields() {
            match self.find(subfield.code.byte()) {
                Some(pair) => pair.carry(subfield, out),
                None if self.copies_all => out.add_span(subfield.take_span()),
                None => {}
            }
        }
    }

    /// Moves the listed subfields to the open field, in the order of the list, which must name a code once.
    #[inline(never)]
    pub fn carry_sorted(&self, field: SourceField, out: &mut Record) {
        if field.repeated() != CodeSet::EMPTY {
            return self.carry_each_pair(field, out);
        }
        let subfield_at = field.by_place();
        let sorted =
            Sorted::of(field, self).filter_map(|(pair, at)| Some((self.pairs[pair], subfield_at(at)?)));
        if self.may_punctuate(field, out) {
            for (pair, subfield) in sorted {
                pair.carry(subfield, out);
            }
        } else {
            out.add_spans(sorted.map(|(pair, subfield)| subfield.take_span().with_code(pair.to)));
        }
    }

    /// False if the field's subfields need only new codes: no marks, and no joining to a neighbour.
    #[inline(always)]
    fn may_punctuate(&self, field: SourceField, out: &Record) -> bool {
        self.has_marks
            || field.repeated() != CodeSet::EMPTY
            || field.codes().meets(self.sharing)
            || out.last().is_some()
    }

    #[inline(never)]
    fn carry_each_pair(&self, field: SourceField, out: &mut Record) {
        for pair in self.pairs() {
            for subfield in field.all(pair.from) {
                pair.carry(subfield, out);
            }
        }
    }
}

/// Sorts a field that repeats no code in one pass, where a search for each pair would take many. Every copy of a
/// library comes this way. It gives the number of each pair that the field has, with its subfield's position.
struct Sorted {
    /// Bit n is set if the field has the code of pair n, and it is not yet given out.
    pairs: u32,
    positions: [u8; 32],
}

impl Sorted {
    #[inline(always)]
    fn of(field: SourceField, codes: &Codes) -> Self {
        /// The last bit, which no pair has. `UNLISTED` comes to this under the `%`.
        const OF_NO_PAIR: u32 = 1 << 31;
        let mut sorted = Self { pairs: 0, positions: [0; 32] };
        for (at, span) in field.spans().iter().enumerate() {
            let pair = usize::from(codes.index[usize::from(span.code.byte())]) % 32;
            sorted.pairs |= 1 << pair;
            sorted.positions[pair] = at as u8;
        }
        sorted.pairs &= !OF_NO_PAIR;
        sorted
    }
}

impl Iterator for Sorted {
    type Item = (usize, usize);

    #[inline(always)]
    fn next(&mut self) -> Option<(usize, usize)> {
        if self.pairs == 0 {
            return None;
        }
        let lowest = self.pairs.trailing_zeros() as usize;
        // Clears the lowest set bit.
        self.pairs &= self.pairs - 1;
        Some((lowest, usize::from(self.positions[lowest])))
    }
}

/// The target's indicators. In a pattern, `.` is a blank, `<` the source's first indicator and `>` its second.
#[derive(Clone, Copy)]
pub enum Ind {
    Set(&'static [u8; 2]),
    /// The pattern if the source has indicators, else blanks.
    IfAny(&'static [u8; 2]),
    By(fn(Indicators) -> Indicators),
}

pub const BLANKS: Ind = Ind::Set(b"..");
pub const KEPT: Ind = Ind::Set(b"<>");

impl Ind {
    #[inline]
    pub fn apply(self, source: Indicators) -> Indicators {
        match self {
            Self::IfAny(_) if source == BLANK => BLANK,
            Self::Set(&[first, second]) | Self::IfAny(&[first, second]) => {
                [indicator_for(first, source), indicator_for(second, source)]
            }
            Self::By(choose) => choose(source),
        }
    }
}

#[inline(always)]
fn indicator_for(pattern: u8, source: Indicators) -> u8 {
    match pattern {
        b'.' => b' ',
        b'<' => source[0],
        b'>' => source[1],
        fixed => fixed,
    }
}

#[derive(Clone, Copy)]
pub struct Row {
    /// Where the rule is published, for the docs.
    pub rule: &'static str,
    pub from: u16,
    pub to: u16,
    target: Tag,
    pub codes: Codes,
    pub indicators: Ind,
}

pub const fn row(rule: &'static str, from: u16, to: u16, codes: &str, indicators: Ind) -> Row {
    Row { rule, from, to, target: Tag::new(to), codes: Codes::new(codes), indicators }
}

impl Row {
    #[inline(always)]
    pub fn open(&self, field: SourceField, out: &mut Record) {
        out.open(self.target, self.indicators.apply(field.indicators()), field.origin());
    }

    #[inline(never)]
    pub fn apply(&self, field: SourceField, out: &mut Record) {
        self.open(field, out);
        self.codes.carry(field, out);
    }
}

/// Rows, found by their source tag.
pub struct Table {
    pub rows: &'static [Row],
    /// For each source tag, the number of its row.
    index: [u8; Tag::NO_NUMBER as usize + 1],
}

impl Table {
    pub const fn new(rows: &'static [Row]) -> Self {
        let mut index = [UNLISTED; Tag::NO_NUMBER as usize + 1];
        let mut at = 0;
        while at < rows.len() {
            assert!(index[rows[at].from as usize] == UNLISTED, "two rows have one source");
            index[rows[at].from as usize] = at as u8;
            at += 1;
        }
        Self { rows, index }
    }

    #[inline]
    pub fn get(&self, from: u16) -> Option<&'static Row> {
        self.rows.get(usize::from(self.index[usize::from(from)]))
    }
}

/// Fails unless the page holds each row as a line of a Markdown table.
#[cfg(test)]
pub fn assert_documented<'a>(rows: impl IntoIterator<Item = &'a Row>, page: &str) {
    let missing: Vec<String> =
        rows.into_iter().map(Row::markdown).filter(|line| !page.contains(line)).collect();
    assert!(missing.is_empty(), "the page lacks:\n{}", missing.join("\n"));
}

#[cfg(test)]
impl Row {
    fn markdown(&self) -> String {
        let mut codes: Vec<String> = self.codes.pairs().iter().map(Pair::markdown).collect();
        if self.codes.copies_all {
            codes.push("all".into());
        }
        let indicators = match self.indicators {
            Ind::Set(b"..") => "blank".into(),
            Ind::Set(b"<>") => "kept".into(),
            Ind::Set(pattern) => pattern.map(indicator_in_words).join(", "),
            Ind::IfAny(pattern) => {
                pattern.map(indicator_in_words).join(", ") + "; none if the source has none"
            }
            Ind::By(_) => "see below".into(),
        };
        format!("| {} | {:03} | {:03} | {} | {indicators} |", self.rule, self.from, self.to, codes.join(", "))
    }
}

#[cfg(test)]
impl Pair {
    fn markdown(&self) -> String {
        let [from, mark, to] = [self.from, self.mark, self.to].map(char::from);
        match self.mark {
            NO_MARK if from == to => from.to_string(),
            NO_MARK => format!("{from}→{to}"),
            _ => format!("{from}→{to} after `{mark}`"),
        }
    }
}

#[cfg(test)]
fn indicator_in_words(pattern: u8) -> String {
    match pattern {
        b'.' => "blank".into(),
        b'<' => "the first".into(),
        b'>' => "the second".into(),
        fixed => char::from(fixed).to_string(),
    }
}
