//! Plain rules as rows: a source tag, a target tag, pairs of codes, and the indicators.

use std::num::NonZeroU32;

use super::isbd::{Isbd, NO_MARK};
use super::source::{SourceField, SourceSubfield};
use crate::record::{CodeSet, Indicators, Record, Tag};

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

/// Pairs of codes, written `a>a 3>.p`, where a mark may stand before the target. `*` copies every subfield.
#[derive(Clone, Copy)]
pub struct Codes {
    pairs: [Pair; 24],
    count: usize,
    /// For each source code, the place of its first pair.
    places: [u8; 128],
    all: bool,
    has_marks: bool,
    /// The source codes whose target an earlier pair has too.
    sharing: CodeSet,
}

impl Codes {
    pub const fn new(written: &str) -> Self {
        let mut codes = Self {
            pairs: [Pair { from: 0, mark: 0, to: 0 }; 24],
            count: 0,
            places: [u8::MAX; 128],
            all: false,
            has_marks: false,
            sharing: CodeSet::EMPTY,
        };
        let (mut rest, mut targets) = (written.as_bytes(), CodeSet::EMPTY);
        loop {
            let pair;
            (pair, rest) = match rest {
                [] => return codes,
                [b'*'] => return Self { all: true, ..codes },
                [b' ', rest @ ..] if codes.count > 0 => (None, rest),
                [from, b'>', to, rest @ ..] if to.is_ascii_alphanumeric() => {
                    (Some(Pair { from: *from, mark: NO_MARK, to: *to }), rest)
                }
                [from, b'>', mark, to, rest @ ..] => (Some(Pair { from: *from, mark: *mark, to: *to }), rest),
                _ => panic!("pairs are written a>b"),
            };
            if let Some(pair) = pair {
                if codes.places[pair.from as usize] == u8::MAX {
                    codes.places[pair.from as usize] = codes.count as u8;
                }
                if targets.meets(CodeSet::of(&[pair.to])) {
                    codes.sharing = codes.sharing.with(CodeSet::of(&[pair.from]));
                }
                targets = targets.with(CodeSet::of(&[pair.to]));
                codes.has_marks |= pair.mark != NO_MARK;
                codes.pairs[codes.count] = pair;
                codes.count += 1;
            }
        }
    }

    pub fn pairs(&self) -> &[Pair] {
        &self.pairs[..self.count]
    }

    #[inline]
    pub fn find(&self, from: u8) -> Option<Pair> {
        self.pairs.get(usize::from(*self.places.get(usize::from(from))?)).copied()
    }

    /// The first source code that leads to this target: the way back.
    pub fn source_of(&self, to: u8) -> Option<u8> {
        self.pairs().iter().find(|pair| pair.to == to).map(|pair| pair.from)
    }

    /// Moves the listed subfields to the open field, in the source's order.
    #[inline(always)]
    pub fn carry(&self, field: SourceField, out: &mut Record) {
        if !self.all && !self.may_punctuate(field, out) {
            return out.add_spans(field.filled_subfields().filter_map(|subfield| {
                self.find(subfield.code.byte()).map(|pair| subfield.take_span().with_code(pair.to))
            }));
        }
        self.carry_each_subfield(field, out);
    }

    #[inline(never)]
    fn carry_each_subfield(&self, field: SourceField, out: &mut Record) {
        for subfield in field.filled_subfields() {
            match self.find(subfield.code.byte()) {
                Some(pair) => pair.carry(subfield, out),
                None if self.all => out.add_span(subfield.take_span()),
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
        /// Stands for the place of the codes that have no pair.
        const UNLISTED: usize = 31;
        let (mut places, mut found_at) = (0u32, [0u8; UNLISTED + 1]);
        for (at, span) in field.spans().iter().enumerate() {
            let place = usize::from(self.places[usize::from(span.code.byte())]) & UNLISTED;
            (places, found_at[place]) = (places | 1 << place, at as u8);
        }
        places &= !(1 << UNLISTED);
        let subfield_at = field.by_place();
        let sorted = std::iter::from_fn(|| {
            let place = NonZeroU32::new(places)?.trailing_zeros() as usize;
            places &= places - 1;
            Some(place)
        });
        let subfields =
            sorted.filter_map(|place| Some((self.pairs[place], subfield_at(usize::from(found_at[place]))?)));
        if self.may_punctuate(field, out) {
            subfields.for_each(|(pair, subfield)| pair.carry(subfield, out));
        } else {
            out.add_spans(subfields.map(|(pair, subfield)| subfield.take_span().with_code(pair.to)));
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
            field.all(pair.from).for_each(|subfield| pair.carry(subfield, out));
        }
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
        let fill = |wanted: u8| match wanted {
            b'.' => b' ',
            b'<' => source[0],
            b'>' => source[1],
            fixed => fixed,
        };
        match self {
            Self::Set(b"<>") => source,
            Self::Set(b"..") => crate::record::BLANK,
            Self::IfAny(_) if source == crate::record::BLANK => source,
            Self::Set(&[first, second]) | Self::IfAny(&[first, second]) => [fill(first), fill(second)],
            Self::By(choose) => choose(source),
        }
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
    index: [u8; Tag::NO_NUMBER as usize + 1],
}

impl Table {
    pub const fn new(rows: &'static [Row]) -> Self {
        let (mut index, mut at) = ([u8::MAX; Tag::NO_NUMBER as usize + 1], 0);
        while at < rows.len() {
            assert!(index[rows[at].from as usize] == u8::MAX, "two rows have one source");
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
        let shown = |pair: &Pair| match (char::from(pair.from), char::from(pair.mark), char::from(pair.to)) {
            (from, '\0', to) if from == to => from.to_string(),
            (from, '\0', to) => format!("{from}→{to}"),
            (from, mark, to) => format!("{from}→{to} after `{mark}`"),
        };
        let codes: Vec<String> =
            self.codes.pairs().iter().map(shown).chain(self.codes.all.then(|| "all".into())).collect();
        let one = |wanted: u8| match wanted {
            b'.' => "blank".into(),
            b'<' => "the first".into(),
            b'>' => "the second".into(),
            fixed => char::from(fixed).to_string(),
        };
        let indicators = match self.indicators {
            Ind::Set(b"..") => "blank".into(),
            Ind::Set(b"<>") => "kept".into(),
            Ind::Set(&[first, second]) => format!("{}, {}", one(first), one(second)),
            Ind::IfAny(&[first, second]) => format!("{}, {} if there were any", one(first), one(second)),
            Ind::By(_) => "see below".into(),
        };
        format!("| {} | {:03} | {:03} | {} | {indicators} |", self.rule, self.from, self.to, codes.join(", "))
    }
}
