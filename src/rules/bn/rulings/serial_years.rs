//! The years of a serial in 008.

use super::typed_dates::{TypedDate, coded_year, read};
use crate::findings::reason;
use crate::marc21::fixed_data::{FIRST_DATE, FixedData, SECOND_DATE, TYPE_OF_DATE};
use crate::marc21::years::{self, Year};
use crate::rules::engine::Context;
use crate::rules::engine::source::Source;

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
        let has_first_of_imprint = life.first.is_some();
        for numbering in source.all(207).flat_map(|field| field.all(b'a')) {
            let numbering = numbering.peek();
            if !has_first_of_imprint && let Some(earliest) = years::all(numbering).min() {
                life.start_by(earliest);
            }
            life.last = life.last.max(end_of_numbering(numbering));
            life.goes_on |= years::is_open(numbering);
        }
        for dates in source.all(326).flat_map(|field| field.all(b'b')) {
            life.goes_on |= years::is_open(dates.peek());
        }
        life
    }

    fn add_imprint(&mut self, date: &str) {
        let first = match read(date) {
            None | Some(TypedDate::Between(..)) => return,
            Some(TypedDate::Range(first, Year::OPEN)) => first,
            Some(TypedDate::Range(first, last)) => {
                self.last = self.last.max(Some(last));
                first
            }
            Some(
                TypedDate::Single(year)
                | TypedDate::Bounded(_, year)
                | TypedDate::Corrected { real: year, .. },
            ) => year,
        };
        self.start_by(first);
        self.goes_on |= years::is_open(date);
    }

    fn start_by(&mut self, year: Year) {
        if self.first.is_none_or(|first| year < first) {
            self.first = Some(year);
        }
    }
}

/// The last year of `Nr 1 (1981)-nr 36 (1989)`.
fn end_of_numbering(numbering: &str) -> Option<Year> {
    let (_, last_issue) = numbering.split_once(")-").or_else(|| numbering.split_once(") - "))?;
    years::all(last_issue).last()
}

/// A serial's 008 keeps its own years, and takes those that it lacks from the description. An open date anywhere
/// means that the title goes on.
pub fn code(context: &mut Context, data: &mut FixedData) {
    let life = Life::of(context.source);
    if let Some(first) = coded_year(context.source, b'm').or(life.first) {
        data[FIRST_DATE].copy_from_slice(&first.0);
    }
    let has_coded_end = data[TYPE_OF_DATE] == b'd';
    if life.goes_on {
        if has_coded_end && let Some(field) = context.source.first(8) {
            let end = field.get(b'n').unwrap_or_default();
            context.findings.on_subfield(&reason::YEARS_DIFFER, *field, b'n', end);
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
