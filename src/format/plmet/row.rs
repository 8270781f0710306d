//! What a row of the mapping can say: which fields, what of them, when, and into which element.

use std::ops::RangeInclusive;

use super::element::Element;
use super::words::Words;
use crate::marc21::{leader, numbers};
use crate::record::{Field, Leader, Record};

pub struct Row {
    /// Tags with spaces between them. `X` stands for any digit.
    pub tags: &'static str,
    pub take: Take,
    pub when: When,
    pub element: Element,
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
}

/// What conditions ask about the whole record, found once so that no field has to search it.
pub struct Facts {
    leader: Leader,
    is_film: bool,
    has_predecessor: bool,
    has_successor: bool,
}

impl Facts {
    pub fn of(record: &Record) -> Self {
        Self {
            leader: record.leader.unwrap_or(leader::BOOK),
            is_film: record.all(7).filter_map(Field::control).any(|codes| codes.starts_with(['m', 'v'])),
            has_predecessor: record.first(780).is_some(),
            has_successor: record.first(785).is_some(),
        }
    }
}

impl Row {
    pub fn covers(&self, number: u16) -> bool {
        let digits = [number / 100, number / 10 % 10, number % 10].map(|digit| b'0' + digit as u8);
        let fits =
            |tag: &str| tag.bytes().zip(digits).all(|(wanted, digit)| wanted == digit || wanted == b'X');
        self.tags.split(' ').any(fits)
    }
}

impl When {
    pub fn holds(&self, field: Field, facts: &Facts) -> bool {
        match *self {
            Self::Always => true,
            Self::Has(code) => field.has(code),
            Self::Lacks(code) => !field.has(code),
            Self::HoldsIsbn => field.values(b'a').any(numbers::is_isbn),
            Self::CopyrightNotice => field.number() == 264 && field.indicators()[1] == b'4',
            Self::NoCopyrightNotice => !Self::CopyrightNotice.holds(field, facts),
            Self::At(position, codes) => field
                .control()
                .and_then(|text| text.chars().nth(position))
                .is_some_and(|code| codes.contains(code)),
            Self::RecordType(codes) => codes.as_bytes().contains(&facts.leader[6]),
            Self::Book => leader::is_book(&facts.leader),
            Self::Serial => leader::is_serial(&facts.leader),
            Self::Film => facts.is_film,
            Self::Beside780 => facts.has_predecessor,
            Self::Beside785 => facts.has_successor,
            Self::BesideNeither => !facts.has_predecessor && !facts.has_successor,
        }
    }
}
