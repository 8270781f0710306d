//! The dates of 008. They are valid, and come from the imprint where 100 has none.

use std::ops::Range;

use crate::findings::reason;
use crate::record::Leader;
use crate::rules::engine::text::years;
use crate::rules::unimarc::coded::FixedData;
use crate::rules::unimarc::work::Work;

const ENTERED: Range<usize> = 0..6;
const TYPE: usize = 6;
const FIRST: Range<usize> = 7..11;
const SECOND: Range<usize> = 11..15;

type Year = [u8; 4];
const NO_YEAR: Year = *b"    ";
const STILL_GOING: Year = *b"9999";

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
    if !is_year(&data[FIRST]) {
        data[FIRST].copy_from_slice(&NO_YEAR);
        if let Some(stated) = imprint_date(work) {
            fill_from(stated, leader, data);
        }
    }
    if data[TYPE] == b's' && data[SECOND] == STILL_GOING && is_continuing(leader) {
        data[TYPE] = b'c';
    }
    if data[TYPE] == b's' {
        drops_date |= is_year(&data[SECOND]) && data[SECOND] != data[FIRST];
        data[SECOND].copy_from_slice(&NO_YEAR);
    }
    // UNIMARC gives the year of a copyright this type even where there is no other year.
    if data[TYPE] == b't' && data[SECOND] == NO_YEAR {
        data[TYPE] = b's';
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
    let [year, month, day] = [0, 2, 4].map(|at| (date[at] - b'0') * 10 + (date[at + 1] - b'0'));
    let days = match month {
        2 if year % 4 == 0 => 29,
        2 => 28,
        4 | 6 | 9 | 11 => 30,
        1..=12 => 31,
        _ => return false,
    };
    (1..=days).contains(&day)
}

fn is_year(year: &[u8]) -> bool {
    year[0].is_ascii_digit() && year != b"0000" && year != STILL_GOING
}

fn is_continuing(leader: &Leader) -> bool {
    b"is".contains(&leader[7])
}

/// Whatever 100 does say stays: a second date, or the status of a serial.
fn fill_from(stated: Stated, leader: &Leader, data: &mut FixedData) {
    let is_continuing = is_continuing(leader);
    let (date_type, first, second) = match stated {
        Stated::Span(first, STILL_GOING) if is_continuing => (b'c', first, STILL_GOING),
        Stated::Span(first, last) if is_continuing => (b'd', first, last),
        Stated::Single(year) | Stated::Uncertain(year, _) if is_continuing => (b'u', year, *b"uuuu"),
        Stated::Span(first, last) => (b'm', first, last),
        Stated::Uncertain(first, last) => (b'q', first, last),
        Stated::Single(year) => (b's', year, NO_YEAR),
    };
    data[FIRST].copy_from_slice(&first);
    let has_status = is_continuing && b"cd".contains(&data[TYPE]) && data[TYPE] != date_type;
    let has_second_date = is_year(&data[SECOND]) && !b"n|".contains(&data[TYPE]);
    if !has_status && !has_second_date {
        data[TYPE] = date_type;
        data[SECOND].copy_from_slice(&second);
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
    let mut found = years(date).filter(|year| ("1000".."2100").contains(year));
    let Some(first) = found.next() else { return partly_known(date).map(Stated::Single) };
    let (before, after) = date.split_once(first)?;
    let Some(second) = found.next() else {
        let is_open = after.trim_matches([' ', '.', '[', ']', '?']) == "-";
        return Some(if is_open {
            Stated::Span(year(first), STILL_GOING)
        } else {
            Stated::Single(year(first))
        });
    };
    let (between, _) = after.split_once(second)?;
    Some(if between.contains('-') && first < second {
        Stated::Span(year(first), year(second))
    } else if between.contains(',') {
        // `1996, cop. 1995`
        Stated::Single(year(first))
    } else if between.contains('[') || between.contains("i.e") || between.contains("i. e") {
        // A correction, or the year of the common era after that of another.
        Stated::Single(year(second))
    } else if before.contains('[') && !between.contains(']') && first < second {
        // `[entre 1990 et 1995]`
        Stated::Uncertain(year(first), year(second))
    } else {
        Stated::Single(year(first))
    })
}

fn year(digits: &str) -> Year {
    digits.as_bytes().try_into().unwrap_or(NO_YEAR)
}

/// `[199-]`, `19..` or `198?`.
fn partly_known(date: &str) -> Option<Year> {
    const UNKNOWN: [u8; 4] = *b"-.?_";
    let start = date.bytes().position(|byte| byte.is_ascii_digit())?;
    let typed: Year = date.as_bytes().get(start..start + 4)?.try_into().ok()?;
    match typed {
        [b'1' | b'2', b'0'..=b'9', decade, last] if UNKNOWN.contains(&last) => match decade {
            b'0'..=b'9' => Some([typed[0], typed[1], decade, b'u']),
            _ if UNKNOWN.contains(&decade) => Some([typed[0], typed[1], b'u', b'u']),
            _ => None,
        },
        _ => None,
    }
}
