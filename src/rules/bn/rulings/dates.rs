//! The dates of a book's 008, read together with the imprint.

use super::typed_dates::{TypedDate, coded_year, read};
use crate::findings::reason;
use crate::marc21::fixed_data::{FIRST_DATE, FixedData, SECOND_DATE, TYPE_OF_DATE};
use crate::marc21::years::{self, Bound, Year};
use crate::rules::bn::coded::take_year;
use crate::rules::engine::Context;

/// 008/06-14 of a book.
#[derive(Clone, Copy)]
enum Dates {
    Unknown,
    Single(Year),
    Multiple(Year, Year),
    /// The earliest and the latest possible year.
    Questionable(Year, Year),
}

impl Dates {
    fn write(self, data: &mut FixedData) {
        let (kind, first, second) = match self {
            Self::Unknown => (b'n', Year::UNKNOWN, Year::UNKNOWN.0),
            Self::Single(year) => (b's', year, *b"    "),
            Self::Multiple(first, last) => (b'm', first, last.0),
            Self::Questionable(first, last) => (b'q', first, last.0),
        };
        data[TYPE_OF_DATE] = kind;
        data[FIRST_DATE].copy_from_slice(&first.0);
        data[SECOND_DATE].copy_from_slice(&second);
    }

    fn hold(self, year: Year) -> bool {
        match self {
            Self::Unknown => false,
            Self::Single(only) => only == year,
            Self::Multiple(first, last) | Self::Questionable(first, last) => first == year || last == year,
        }
    }
}

/// The years of MARC BN's own 008.
#[derive(Clone, Copy)]
struct Coded {
    first: Option<Year>,
    second: Option<Year>,
    /// Whether 008/l marks the two as a span.
    is_span: bool,
}

impl Coded {
    fn of(context: &Context) -> Self {
        let Some(field) = context.source.first(8) else {
            return Self { first: None, second: None, is_span: false };
        };
        let mut second = None;
        if context.has_free(field, b'n') {
            second = field.get(b'n').and_then(|typed| years::all(typed).next());
        }
        let is_span = field.get(b'l').is_some_and(|kind| kind.eq_ignore_ascii_case("b"));
        Self { first: coded_year(context.source, b'm'), second, is_span }
    }

    fn allows(self, year: Year) -> bool {
        self.first.is_none_or(|coded| coded.agrees_with(year))
    }
}

pub fn of_book(context: &mut Context, data: &mut FixedData) {
    let coded = Coded::of(context);
    let mut typed = None;
    if let Some(field) = context.source.all(210).find(|field| field.has(b'd')) {
        let date = field.subfield(b'd').map_or("", |date| date.peek());
        typed = read(date);
        // The review cannot see this, for 008 gets the corrected year.
        if let Some(TypedDate::Corrected { printed, real }) = typed
            && !coded.allows(printed)
            && !coded.allows(real)
        {
            let value = format!("{date} (008: {})", String::from_utf8_lossy(&data[FIRST_DATE]));
            context.findings.on_subfield(&reason::YEARS_DIFFER, *field, b'd', &value);
        }
    }
    let dates = settle(coded, typed);
    dates.write(data);
    if coded.second.is_some_and(|year| dates.hold(year))
        && let Some(field) = context.source.first(8)
        && let Some(second) = field.subfield(b'n')
    {
        take_year(context, field, second);
    }
}

/// Where the two disagree, the coded year stays, and the review flags it.
fn settle(coded: Coded, typed: Option<TypedDate>) -> Dates {
    match (typed, coded.second) {
        (Some(TypedDate::Corrected { real, .. }), _) => Dates::Single(real),
        (Some(TypedDate::Range(from, Year::OPEN)), Some(last)) if coded.allows(from) => {
            Dates::Multiple(from, last)
        }
        (Some(TypedDate::Range(from, to)), _) if coded.allows(from) || coded.allows(to) => {
            Dates::Multiple(from, to)
        }
        (Some(TypedDate::Between(from, to)), _) if coded.allows(from) || coded.allows(to) => {
            Dates::Questionable(from, to)
        }
        (_, Some(last)) if coded.is_span => Dates::Multiple(coded.first.unwrap_or(Year::UNKNOWN), last),
        (Some(TypedDate::Single(year)), _) if coded.allows(year) => {
            Dates::Single(coded.first.unwrap_or(year).completed_by(year))
        }
        (Some(TypedDate::Bounded(bound, year)), _) => bounded(bound, year, coded),
        _ => coded.first.map_or(Dates::Unknown, Dates::Single),
    }
}

/// A coded year beyond the bound is the cataloguer's estimate, and is kept as the first date.
fn bounded(bound: Bound, year: Year, coded: Coded) -> Dates {
    let estimate = coded.first.filter(|&coded| coded != year);
    match (bound, estimate) {
        (Bound::After, None) => Dates::Questionable(year, coded.second.unwrap_or(Year::UNKNOWN)),
        (Bound::After, Some(decade)) if decade.agrees_with(year) => Dates::Questionable(year, decade),
        (Bound::After, Some(later)) if later > year => Dates::Questionable(later, Year::UNKNOWN),
        (Bound::Before, None) => Dates::Questionable(Year::UNKNOWN, year),
        (Bound::Before, Some(earlier)) if earlier < year || earlier.agrees_with(year) => {
            Dates::Questionable(earlier, year)
        }
        (_, Some(contrary)) => Dates::Single(contrary),
    }
}
