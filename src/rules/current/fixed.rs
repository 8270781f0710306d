//! The leader and 008.

use crate::findings::reason::{self, Reason};
use crate::findings::{Findings, Place};
use crate::marc21::fixed_data::{COUNTRY, ENTERED, FIRST_DATE, FixedData, SECOND_DATE, TYPE_OF_DATE};
use crate::marc21::leader::{self, BOOK};
use crate::marc21::timestamp::is_month_and_day;
use crate::marc21::years::Year;
use crate::record::{BLANK, Code, Field, Leader, Origin, Record, Tag};
use crate::rules::engine::positions::fill;

const UNKNOWN: FixedData = *b"      nuuuuuuuuxx |||||||||||||||||und d";

/// Each position of the leader with its codes, the one that replaces any other first.
#[rustfmt::skip]
const LEADER_CODES: [(usize, &[u8]); 7] = [
    (5,  b"ncdap"),
    (6,  b"acdefgijkmoprt"),
    (7,  b"msabcdi"),
    (8,  b" a"),
    // The capitals are OCLC's own levels, which a great many records have.
    (17, b"u 1234578zEIJKLM"),
    (18, b"u acin"),
    (19, b" abc"),
];

/// Conference, Festschrift, index and literary form, with their codes.
const BOOK_CODES: [(usize, &[u8]); 4] = [(29, b"01"), (30, b"01"), (31, b"01"), (33, b"01defhijmpsu")];

pub fn leader(record: &mut Record, findings: &mut Findings) {
    if record.leader == Some(BOOK) {
        return;
    }
    let old = record.leader.unwrap_or(BOOK);
    let mut new = old;
    for (position, codes) in LEADER_CODES {
        if !codes.contains(&old[position]) {
            let small = old[position].to_ascii_lowercase();
            new[position] = if codes.contains(&small) { small } else { codes[0] };
        }
    }
    if new != old {
        let reason = if new.eq_ignore_ascii_case(&old) { &reason::UPPER_CASE } else { &reason::FIXED_FIELD };
        findings.add(reason, Place::field(Tag::LEADER), Origin::RECORD, &String::from_utf8_lossy(&old));
    }
    record.leader = Some(new);
}

pub fn fixed_data(record: &mut Record, today: [u8; 6], findings: &mut Findings) {
    let mut data = UNKNOWN;
    let found = record.fields().position(|field| field.number() == 8);
    if let Some(index) = found {
        data = read_and_check(record.field(index), findings);
        record.restart(index);
    } else {
        record.open(Tag::new(8), BLANK, Origin::RECORD);
    }
    if !is_date_entered(&data) {
        data[ENTERED].copy_from_slice(&today);
    }
    mend_dates(&mut data);
    if !is_shaped_like_country(&data[COUNTRY]) {
        data[COUNTRY].copy_from_slice(b"xx ");
    }
    if record.leader.as_ref().is_some_and(leader::is_book) {
        for (position, codes) in BOOK_CODES {
            if !codes.contains(&data[position]) {
                data[position] = b'|';
            }
        }
    }
    record.add(Code::NONE, str::from_utf8(&data).unwrap_or_default());
}

/// The 40 positions in lower case, with a finding for each kind of fault.
fn read_and_check(field: Field, findings: &mut Findings) -> FixedData {
    let mut typed = [b' '; _];
    fill(&mut typed, field.control().unwrap_or_default());
    if let Some(reason) = fault_of_form(field) {
        findings.on_field(reason, field);
    }
    let mut data: FixedData = typed;
    data.make_ascii_lowercase();
    if data != typed {
        findings.on_field(&reason::UPPER_CASE, field);
    }
    if has_impossible_date_entered(&data) {
        findings.on_field(&reason::IMPOSSIBLE_DATE, field);
    }
    if has_impossible_years(&data) {
        findings.on_field(&reason::IMPOSSIBLE_YEAR, field);
    }
    data
}

/// A sound 008 is one value of ASCII, with no text past its 40 positions.
fn fault_of_form(field: Field) -> Option<&'static Reason> {
    let Some(typed) = field.control() else { return Some(&reason::FIXED_FIELD) };
    if !typed.is_ascii() {
        return Some(&reason::FIXED_FIELD);
    }
    let surplus = typed.get(UNKNOWN.len()..).unwrap_or_default();
    if surplus.trim_end().is_empty() {
        None
    } else if field.record().leader.is_some_and(|leader| repeats_leader(surplus, &leader)) {
        Some(&reason::LEADER_IN_008)
    } else {
        Some(&reason::FIXED_FIELD)
    }
}

/// Some systems add the leader's status, type and level after the 40 positions.
fn repeats_leader(surplus: &str, leader: &Leader) -> bool {
    surplus.len() <= 6 && surplus.as_bytes().get(1..3) == Some(&leader[leader::TYPE..=leader::LEVEL])
}

fn is_date_entered(data: &FixedData) -> bool {
    data[ENTERED].iter().all(u8::is_ascii_digit) && is_month_and_day(&data[2..6])
}

fn has_impossible_date_entered(data: &FixedData) -> bool {
    let is_empty = data[ENTERED].iter().all(|byte| matches!(byte, b' ' | b'|'));
    !is_empty && !is_date_entered(data)
}

fn has_impossible_years(data: &FixedData) -> bool {
    let first = Year::of_digits(&data[FIRST_DATE]);
    let second = Year::of_digits(&data[SECOND_DATE]);
    let kind = data[TYPE_OF_DATE];
    let is_span = b"cdikmq".contains(&kind);
    let ends_before_it_starts = is_span && first.is_complete() && second.is_complete() && second < first;
    // The second date of a detailed one (e) is a month and a day.
    let is_wrong = !may_be_year(first) || kind != b'e' && !may_be_year(second) || ends_before_it_starts;
    let is_unknown_kind = kind != b' ' && !is_type_of_date(kind);
    is_wrong || is_unknown_kind
}

/// Manuscripts may be older than any printed year, so only the future is impossible.
fn may_be_year(year: Year) -> bool {
    if year.is_complete() {
        year.is_possible() || year.0[0] == b'0' || year == Year::OPEN
    } else {
        year.0.iter().all(|byte| byte.is_ascii_digit() || b"u ?-|[]".contains(byte))
    }
}

fn is_type_of_date(code: u8) -> bool {
    matches!(code, b'b'..=b'e' | b'i' | b'k' | b'm' | b'n' | b'p'..=b'u' | b'|')
}

fn mend_dates(data: &mut FixedData) {
    if !is_type_of_date(data[TYPE_OF_DATE]) {
        data[TYPE_OF_DATE] = if data[FIRST_DATE.start].is_ascii_digit() { b's' } else { b'n' };
    }
    let kind = data[TYPE_OF_DATE];
    let first = &mut data[FIRST_DATE];
    let has_no_first = first == b"    " && b"b|".contains(&kind);
    if !has_no_first {
        mark_unknown_digits(first);
    }
    let second = &mut data[SECOND_DATE];
    let has_no_second = second == b"    " && b"bse|".contains(&kind);
    let is_month_alone = kind == b'e' && matches!(second, [b'0'..=b'9', b'0'..=b'9', b' ', b' ']);
    if !has_no_second && !is_month_alone {
        mark_unknown_digits(second);
    }
}

fn mark_unknown_digits(date: &mut [u8]) {
    if date == b"||||" {
        return;
    }
    for digit in date {
        if !digit.is_ascii_digit() {
            *digit = b'u';
        }
    }
}

fn is_shaped_like_country(code: &[u8]) -> bool {
    matches!(code, [b'a'..=b'z' | b'|', b'a'..=b'z' | b' ' | b'|', b'a'..=b'z' | b' ' | b'|'])
}
