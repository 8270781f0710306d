//! The dates of 008. They are valid, and come from the imprint where 100 has none.

use crate::findings::reason;
use crate::marc21::fixed_data::{ENTERED, FIRST_DATE, FixedData, SECOND_DATE, TYPE_OF_DATE};
use crate::marc21::years::{self, Year};
use crate::record::Leader;
use crate::rules::unimarc::coded::is_continuing;
use crate::rules::unimarc::work::Work;

const NO_YEAR: Year = Year(*b"    ");

/// What the date of an imprint says.
enum Stated {
    Single(Year),
    /// Published over these years.
    Span(Year, Year),
    /// Published at some time between these years.
    Uncertain(Year, Year),
}

pub fn mend(work: &mut Work, leader: &Leader, data: &mut FixedData) {
    let mut drops_date = false;
    if !is_day(&data[ENTERED]) {
        drops_date = data[ENTERED].iter().any(u8::is_ascii_digit);
        // The `current` pass fills in the day of the conversion.
        data[ENTERED].fill(b' ');
    }
    if !is_year(&data[FIRST_DATE]) {
        data[FIRST_DATE].copy_from_slice(&NO_YEAR.0);
        if let Some(stated) = imprint_date(work) {
            fill_from(stated, leader, data);
        }
    }
    if data[TYPE_OF_DATE] == b's' && data[SECOND_DATE] == Year::OPEN.0 && is_continuing(leader) {
        data[TYPE_OF_DATE] = b'c';
    }
    if data[TYPE_OF_DATE] == b's' {
        drops_date |= is_year(&data[SECOND_DATE]) && data[SECOND_DATE] != data[FIRST_DATE];
        data[SECOND_DATE].copy_from_slice(&NO_YEAR.0);
    }
    // UNIMARC gives the year of a copyright this type even where there is no other year.
    if data[TYPE_OF_DATE] == b't' && data[SECOND_DATE] == NO_YEAR.0 {
        data[TYPE_OF_DATE] = b's';
    }
    if drops_date && let Some(field) = work.source.first(100) {
        work.findings.on_subfield(&reason::CODED_DATE, *field, b'a', field.get(b'a').unwrap_or_default());
    }
}

/// `yymmdd`.
fn is_day(date: &[u8]) -> bool {
    if !date.iter().all(u8::is_ascii_digit) {
        return false;
    }
    let year = two_digits(&date[0..2]);
    let month = two_digits(&date[2..4]);
    let day = two_digits(&date[4..6]);
    let days = match month {
        2 if year.is_multiple_of(4) => 29,
        2 => 28,
        4 | 6 | 9 | 11 => 30,
        1..=12 => 31,
        _ => return false,
    };
    (1..=days).contains(&day)
}

fn two_digits(digits: &[u8]) -> u8 {
    (digits[0] - b'0') * 10 + (digits[1] - b'0')
}

fn is_year(year: &[u8]) -> bool {
    year[0].is_ascii_digit() && year != b"0000" && year != Year::OPEN.0
}

/// Whatever 100 does say stays: a second date, or the status of a serial.
fn fill_from(stated: Stated, leader: &Leader, data: &mut FixedData) {
    let is_continuing = is_continuing(leader);
    let (date_type, first, second) = match stated {
        Stated::Span(first, Year::OPEN) if is_continuing => (b'c', first, Year::OPEN),
        Stated::Span(first, last) if is_continuing => (b'd', first, last),
        Stated::Single(year) | Stated::Uncertain(year, _) if is_continuing => (b'u', year, Year::UNKNOWN),
        Stated::Span(first, last) => (b'm', first, last),
        Stated::Uncertain(first, last) => (b'q', first, last),
        Stated::Single(year) => (b's', year, NO_YEAR),
    };
    data[FIRST_DATE].copy_from_slice(&first.0);
    let has_status = is_continuing && b"cd".contains(&data[TYPE_OF_DATE]) && data[TYPE_OF_DATE] != date_type;
    let has_second_date = is_year(&data[SECOND_DATE]) && !b"n|".contains(&data[TYPE_OF_DATE]);
    if !has_status && !has_second_date {
        data[TYPE_OF_DATE] = date_type;
        data[SECOND_DATE].copy_from_slice(&second.0);
    }
}

/// The date of publication, or else of distribution, printing or copyright.
fn imprint_date(work: &Work) -> Option<Stated> {
    const PUBLICATION: u8 = b'0';
    let of_publication = work.source.all(214).filter(|field| field.indicators()[1] == PUBLICATION);
    let imprints = of_publication.chain(work.source.all(210)).chain(work.source.all(214));
    let dates = imprints.flat_map(|field| field.all(b'd'));
    let of_printing = work.source.all(210).flat_map(|field| field.all(b'h'));
    dates.chain(of_printing).find_map(|date| read(date.peek()))
}

fn read(date: &str) -> Option<Stated> {
    let mut complete = years::find(date).filter(|found| found.year.is_complete());
    let Some(first) = complete.next() else { return partly_known(date).map(Stated::Single) };
    let Some(second) = complete.next() else {
        let is_open = date[first.range.end..].trim_matches([' ', '.', '[', ']', '?']) == "-";
        return Some(if is_open { Stated::Span(first.year, Year::OPEN) } else { Stated::Single(first.year) });
    };
    let before = &date[..first.range.start];
    let between = &date[first.range.end..second.range.start];
    Some(if between.contains('-') && first.year < second.year {
        Stated::Span(first.year, second.year)
    } else if between.contains(',') {
        // `1996, cop. 1995`
        Stated::Single(first.year)
    } else if between.contains('[') || between.contains("i.e") || between.contains("i. e") {
        // A correction, or the year of the common era after that of another.
        Stated::Single(second.year)
    } else if before.contains('[') && !between.contains(']') && first.year < second.year {
        // `[entre 1990 et 1995]`
        Stated::Uncertain(first.year, second.year)
    } else {
        Stated::Single(first.year)
    })
}

/// `[199-]`, `19..` or `198?`. French catalogues have a full stop for an unknown digit.
fn partly_known(date: &str) -> Option<Year> {
    years::all(&date.replace(['.', '?', '_'], "-")).next()
}
