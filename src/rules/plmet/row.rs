//! What a row of the mapping can say: which fields, what of them, when, and into which element.

use std::ops::RangeInclusive;

use super::element::Element;
use super::values::Change;
use super::words::Words;
use crate::marc21::leader;
use crate::marc21::numbers::is_isbn;
use crate::record::{Field, Leader, Record};

pub struct Row {
    /// Tags with spaces between them. A closing `X` stands for any digit.
    pub tags: &'static str,
    pub take: Take,
    pub when: When,
    pub element: Element,
    pub edit: Option<&'static Edit>,
}

pub const fn row(tags: &'static str, take: Take, when: When, element: Element) -> Row {
    Row { tags, take, when, element, edit: None }
}

/// A change to each value of a row.
pub struct Edit {
    /// For the manual.
    #[cfg_attr(not(test), expect(dead_code))]
    pub words: &'static str,
    pub apply: fn(&str) -> Change,
}

/// Subfield codes, in any order: values keep the order of the field.
pub type Codes = &'static str;
pub type Positions = RangeInclusive<usize>;

pub enum Take {
    /// One value of all these subfields.
    Joined(Codes),
    /// The same, of those before `t`. Codes such as `n` mean one thing in a name and another in a title.
    Name(Codes),
    /// The same, of those from `t` on.
    Work(Codes),
    /// One value of these subfields and the subdivisions `v x y z`.
    Heading(Codes),
    /// One value, with dashes between the subfields.
    Hierarchy(Codes),
    /// One value from two dates.
    Period(u8, u8),
    /// A value for each subfield.
    Each(Codes),
    /// The same, minding the brackets that run over several subfields of 260.
    Imprint(Codes),
    /// The same, without enclosing square brackets.
    Unbracketed(Codes),
    /// The same, keeping the marks that can end a URL.
    Addresses(Codes),
    /// The years that follow a sign of copyright.
    Copyright(Codes),
    /// The years of a copyright notice, which needs no sign.
    Notice(Codes),
    /// A value for each code of a language or a country. Old records run several together.
    ListedCodes(Codes),
    /// A control field as it is.
    Whole,
    /// A code of a language or a country.
    Letters(Positions),
    /// A word for each code.
    Coded(Positions, Words),
    /// The first date of 008.
    Year,
    /// The dates of 008 as the ends of a period, either of which may be open.
    YearSpan,
    /// The dates of 008 as two events, the earlier first.
    YearPair,
}

pub enum When {
    Always,
    Has(u8),
    Lacks(u8),
    /// The field has a valid ISBN. Other libraries use the same local tag for other things.
    HoldsIsbn,
    /// 264 with second indicator 4.
    CopyrightNotice,
    NoCopyrightNotice,
    /// This control field has one of these codes at this position.
    At(usize, &'static str),
    /// Leader/06 is one of these.
    RecordType(&'static str),
    Book,
    Serial,
    /// The record has a 007 of a film or a video.
    Film,
    Beside780,
    Beside785,
    BesideNeither,
    /// A condition of the `current` profile, and its words for the manual.
    Test(#[cfg_attr(not(test), expect(dead_code))] &'static str, fn(Field, &Facts) -> bool),
}

/// What conditions ask about the whole record, found once so that no field has to search it.
pub struct Facts {
    pub leader: Leader,
    /// The first imprint with a date of publication, by the slot of its first subfield.
    pub dated_imprint: Option<usize>,
    pub has_series_entry: bool,
    pub has_isbn_field: bool,
    is_film: bool,
    has_predecessor: bool,
    has_successor: bool,
}

impl Facts {
    pub fn of(record: &Record) -> Self {
        let dated_imprint = record.fields().find(|&field| is_publication(field) && field.has(b'c'));
        Self {
            leader: record.leader.unwrap_or(leader::BOOK),
            dated_imprint: dated_imprint.map(|field| field.slots().start),
            has_series_entry: [800, 810, 811, 830].iter().any(|&number| record.first(number).is_some()),
            has_isbn_field: record.first(20).is_some(),
            is_film: record.all(7).filter_map(Field::control).any(|codes| codes.starts_with(['m', 'v'])),
            has_predecessor: record.first(780).is_some(),
            has_successor: record.first(785).is_some(),
        }
    }
}

/// A 260, or a 264 that is not of a distributor, a printer or a copyright.
pub fn is_publication(field: Field) -> bool {
    match field.number() {
        260 => true,
        264 => !b"234".contains(&field.indicators()[1]),
        _ => false,
    }
}

impl Row {
    pub const fn edited(self, edit: &'static Edit) -> Self {
        Self { edit: Some(edit), ..self }
    }

    /// Each row, once for each of its tags.
    pub fn by_tag(rows: &'static [Self]) -> Vec<(u16, &'static Self)> {
        let mut tagged = Vec::new();
        for row in rows {
            for number in numbers(row.tags) {
                tagged.push((number, row));
            }
        }
        tagged
    }
}

/// The numbers of tags such as `100 6XX`.
pub fn numbers(tags: &str) -> Vec<u16> {
    let mut numbers = Vec::new();
    for tag in tags.split(' ') {
        if let Ok(first) = tag.replace('X', "0").parse::<u16>()
            && let Ok(last) = tag.replace('X', "9").parse()
        {
            numbers.extend(first..=last);
        }
    }
    numbers
}

impl When {
    pub fn holds(&self, field: Field, facts: &Facts) -> bool {
        match *self {
            Self::Always => true,
            Self::Has(code) => field.has(code),
            Self::Lacks(code) => !field.has(code),
            Self::HoldsIsbn => field.values(b'a').any(is_isbn),
            Self::CopyrightNotice => field.number() == 264 && field.indicators()[1] == b'4',
            Self::NoCopyrightNotice => !Self::CopyrightNotice.holds(field, facts),
            Self::At(position, codes) => {
                let data = field.control().unwrap_or_default();
                data.chars().nth(position).is_some_and(|code| codes.contains(code))
            }
            Self::RecordType(codes) => codes.as_bytes().contains(&facts.leader[6]),
            Self::Book => leader::is_book(&facts.leader),
            Self::Serial => leader::is_serial(&facts.leader),
            Self::Film => facts.is_film,
            Self::Beside780 => facts.has_predecessor,
            Self::Beside785 => facts.has_successor,
            Self::BesideNeither => !facts.has_predecessor && !facts.has_successor,
            Self::Test(_, holds) => holds(field, facts),
        }
    }
}
