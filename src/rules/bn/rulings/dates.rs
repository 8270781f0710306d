//! The dates of 008, read together with the imprint.

use crate::findings::reason;
use crate::marc21::fixed_data::{FIRST_DATE, FixedData, SECOND_DATE, TYPE_OF_DATE};
use crate::marc21::numbers::is_hyphen;
use crate::marc21::years::{self, Bound, Year};
use crate::rules::bn::coded::take_year;
use crate::rules::engine::Context;
use crate::rules::engine::source::Source;

pub const CORRECTIONS: [&str; 4] = ["i. e", "i.e", "właśc", "recte"];
const DOUBTS: [&str; 4] = ["między", "inter", " lub ", " albo "];

/// What a date of publication says.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Imprint {
    /// `1985`, `[198?]`, `cop. 1985`.
    Single(Year),
    /// `[post 1987]`.
    Bounded(Bound, Year),
    /// `1985 [i. e.] 1986`.
    Corrected { printed: Year, real: Year },
    /// `1988-1989`, `1991-`.
    Range(Year, Year),
    /// `[między 1980 a 1985]`.
    Between(Year, Year),
}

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

/// `[1983]` and `1983?` are 1983, and `198` is 198u.
fn coded_year(source: Source, code: u8) -> Option<Year> {
    let typed = source.first(8)?.subfield(code)?.peek();
    let digits = typed.as_bytes().split(|byte| !byte.is_ascii_digit()).find(|digits| !digits.is_empty())?;
    Some(Year::of_digits(digits))
}

pub fn of_book(context: &mut Context, data: &mut FixedData) {
    let coded = Coded::of(context);
    let mut imprint = None;
    if let Some(field) = context.source.all(210).find(|field| field.has(b'd')) {
        let date = field.subfield(b'd').map_or("", |date| date.peek());
        imprint = read(date);
        // The review cannot see this, for 008 gets the corrected year.
        if let Some(Imprint::Corrected { printed, real }) = imprint
            && !coded.allows(printed)
            && !coded.allows(real)
        {
            let value = format!("{date} (008: {})", String::from_utf8_lossy(&data[FIRST_DATE]));
            context.findings.on_subfield(&reason::YEARS_DIFFER, *field, b'd', &value);
        }
    }
    let dates = settle(coded, imprint);
    dates.write(data);
    if coded.second.is_some_and(|year| dates.hold(year))
        && let Some(field) = context.source.first(8)
        && let Some(second) = field.subfield(b'n')
    {
        take_year(context, field, second);
    }
}

/// Where the two disagree, the coded year stays, and the review flags it.
fn settle(coded: Coded, imprint: Option<Imprint>) -> Dates {
    match (imprint, coded.second) {
        (Some(Imprint::Corrected { real, .. }), _) => Dates::Single(real),
        (Some(Imprint::Range(from, Year::OPEN)), Some(last)) if coded.allows(from) => {
            Dates::Multiple(from, last)
        }
        (Some(Imprint::Range(from, to)), _) if coded.allows(from) || coded.allows(to) => {
            Dates::Multiple(from, to)
        }
        (Some(Imprint::Between(from, to)), _) if coded.allows(from) || coded.allows(to) => {
            Dates::Questionable(from, to)
        }
        (_, Some(last)) if coded.is_span => Dates::Multiple(coded.first.unwrap_or(Year::UNKNOWN), last),
        (Some(Imprint::Single(year)), _) if coded.allows(year) => {
            Dates::Single(coded.first.unwrap_or(year).completed_by(year))
        }
        (Some(Imprint::Bounded(bound, year)), _) => bounded(bound, year, coded),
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

fn read(date: &str) -> Option<Imprint> {
    let mut found = years::find(date);
    let first = found.next()?;
    let after = date[first.range.end..].trim_start_matches([']', '?', ' ']);
    let mut later = found.map(|found| found.year);
    let Some(second) = later.next() else {
        return Some(read_one_year(first.year, &date[..first.range.start], after));
    };
    Some(if DOUBTS.iter().any(|word| date.contains(word)) {
        Imprint::Between(first.year, second)
    } else if after.starts_with(is_hyphen) {
        Imprint::Range(first.year, later.last().unwrap_or(second))
    } else if CORRECTIONS.iter().any(|word| after.contains(word)) {
        Imprint::Corrected { printed: first.year, real: second }
    } else {
        Imprint::Single(first.year)
    })
}

fn read_one_year(year: Year, before: &str, after: &str) -> Imprint {
    if let Some(bound) = years::bound(before) {
        return Imprint::Bounded(bound, year);
    }
    let Some(end) = after.strip_prefix(is_hyphen) else { return Imprint::Single(year) };
    match *end.trim_matches(['[', ']', '.', ' ']).as_bytes() {
        [] => Imprint::Range(year, Year::OPEN),
        // `1988-91`.
        [tens @ b'0'..=b'9', units @ b'0'..=b'9'] if [tens, units][..] > year.0[2..] => {
            Imprint::Range(year, Year([year.0[0], year.0[1], tens, units]))
        }
        _ => Imprint::Single(year),
    }
}

/// What the imprints, the numbering and the frequencies say of a serial's years.
#[derive(Default)]
struct Life {
    first: Option<Year>,
    last: Option<Year>,
    /// Whether any date is open.
    goes_on: bool,
}

impl Life {
    fn of(source: Source) -> Self {
        let mut life = Self::default();
        for date in source.all(210).flat_map(|field| field.all(b'd')) {
            life.add_imprint(date.peek());
        }
        let numberings = source.all(207).flat_map(|field| field.all(b'a')).map(|numbering| numbering.peek());
        life.first = life.first.or_else(|| numberings.clone().flat_map(years::all).min());
        life.last = life.last.max(numberings.clone().filter_map(end_of_numbering).max());
        let mut periods = source.all(326).flat_map(|field| field.all(b'b')).map(|dates| dates.peek());
        life.goes_on |= numberings.clone().any(years::is_open) || periods.any(years::is_open);
        life
    }

    fn add_imprint(&mut self, date: &str) {
        let first = match read(date) {
            None | Some(Imprint::Between(..)) => return,
            Some(Imprint::Range(first, Year::OPEN)) => first,
            Some(Imprint::Range(first, last)) => {
                self.last = self.last.max(Some(last));
                first
            }
            Some(
                Imprint::Single(year) | Imprint::Bounded(_, year) | Imprint::Corrected { real: year, .. },
            ) => year,
        };
        self.first = Some(self.first.map_or(first, |earlier| earlier.min(first)));
        self.goes_on |= years::is_open(date);
    }
}

/// The last year of `Nr 1 (1981)-nr 36 (1989)`.
fn end_of_numbering(numbering: &str) -> Option<Year> {
    let (_, last_issue) = numbering.split_once(")-").or_else(|| numbering.split_once(") - "))?;
    years::all(last_issue).last()
}

/// A serial's 008 keeps its own years, and takes those that it lacks from the description. An open date anywhere
/// means that the title goes on.
pub fn of_serial(context: &mut Context, data: &mut FixedData) {
    let life = Life::of(context.source);
    if let Some(first) = coded_year(context.source, b'm').or(life.first) {
        data[FIRST_DATE].copy_from_slice(&first.0);
    }
    let has_coded_end = data[TYPE_OF_DATE] == b'd';
    if life.goes_on {
        if has_coded_end && let Some(field) = context.source.first(8) {
            context.findings.on_subfield(
                &reason::YEARS_DIFFER,
                *field,
                b'n',
                field.get(b'n').unwrap_or_default(),
            );
        }
        data[TYPE_OF_DATE] = b'c';
        data[SECOND_DATE].copy_from_slice(&Year::OPEN.0);
        return;
    }
    let coded_end = if has_coded_end { coded_year(context.source, b'n') } else { None };
    if let Some(last) = coded_end.or(life.last) {
        data[TYPE_OF_DATE] = if last == Year::OPEN { b'c' } else { b'd' };
        data[SECOND_DATE].copy_from_slice(&last.0);
    }
}
