//! Numbers and codes: 005, the 0XX block of MARC 21, and 856.

use smallvec::SmallVec;

use super::work::{Work, holds, last_text};
use super::{code_lists, coded};
use crate::findings::reason;
use crate::marc21::numbers;
use crate::record::{BLANK, Code, Origin, Record, Tag};
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::engine::table::Codes;

/// The fields that MARC 21 allows once, however many source fields feed them.
pub fn merged_fields(work: &mut Work) {
    if let Some(field) = work.source.first(5)
        && let Some(stamp) = work.free(field).iter().find(|subfield| subfield.code == Code::NONE)
    {
        work.out.add_control(Tag::new(5), field.origin(), stamp.take());
    }
    cataloguing_source(work);
    countries(work);
    areas(work);
    periods(work);
}

fn open_merged(work: &mut Work, from: u16, to: u16) {
    let origin = work.source.first(from).map_or(Origin::RECORD, |field| field.origin());
    work.out.open(Tag::new(to), BLANK, origin);
}

/// Adds a subfield, unless it would only repeat the one before.
fn add_once(code: u8, value: &str, out: &mut Record) {
    if out.last_code() != code || last_text(out) != value {
        out.add(code, value);
    }
}

/// Every 801 gives one 040, with the language of cataloguing from 100 a/22-24.
fn cataloguing_source(work: &mut Work) {
    const ORIGINAL: u8 = b'0';
    const TRANSCRIBING: u8 = b'1';
    open_merged(work, 801, 40);
    let agencies: SmallVec<[_; 4]> = work.free_in_all(801, b'b').collect();
    if let Some((_, original)) = agencies.iter().find(|(field, _)| field.indicators()[1] == ORIGINAL) {
        work.out.add(b'a', original.take());
    }
    if let Some(general) = work.source.first(100).and_then(coded::general_data)
        && let Some(language) = coded::cataloguing_language(&general)
    {
        work.out.add(b'b', language);
    }
    for (_, rules) in work.free_in_all(801, b'g') {
        if !rules.is_taken() {
            add_once(b'e', rules.take(), work.out);
        }
    }
    if let Some((_, transcribing)) = agencies.iter().find(|(field, _)| field.indicators()[1] == TRANSCRIBING)
    {
        work.out.add(b'c', transcribing.take());
    }
    for (_, other) in agencies {
        if !other.is_taken() {
            add_once(b'd', other.take(), work.out);
        }
    }
}

/// 102 gives 044. 008 holds the first country, so this is needed only for several.
fn countries(work: &mut Work) {
    let mut known = SmallVec::<[(&str, &str); 4]>::new();
    for (field, iso) in work.free_in_all(102, b'a') {
        if iso.is_taken() {
            continue;
        }
        match code_lists::country(iso.take()) {
            Some(code) => known.push((iso.peek(), code)),
            None => work.findings.on_subfield(&reason::UNKNOWN_COUNTRY, *field, b'a', iso.peek()),
        }
    }
    let first = work.source.subfield(102, b'a').map_or("", SourceSubfield::peek);
    if known.iter().all(|(iso, _)| iso.eq_ignore_ascii_case(first)) {
        return;
    }
    open_merged(work, 102, 44);
    for (_, code) in &known {
        add_once(b'a', code, work.out);
    }
    for (iso, _) in &known {
        add_once(b'c', iso, work.out);
    }
}

/// Every 660 gives one 043, whose codes have seven characters.
fn areas(work: &mut Work) {
    for (_, area) in work.free_in_all(660, b'a') {
        if let Some(padding) = "-------".get(area.peek().len()..)
            && area.peek().bytes().all(|byte| byte.is_ascii_alphabetic() || byte == b'-')
        {
            continue_merged(work, 660, 43);
            work.out.add(b'a', &area.take().to_ascii_lowercase());
            work.out.append(padding);
        }
    }
}

/// Every 661 gives one 045.
fn periods(work: &mut Work) {
    for (_, period) in work.free_in_all(661, b'a') {
        continue_merged(work, 661, 45);
        work.out.add(b'a', period.take());
    }
}

fn continue_merged(work: &mut Work, from: u16, to: u16) {
    if work.out.open_field().number() != to {
        open_merged(work, from, to);
    }
}

/// 010 gives 020, one for each valid number.
pub fn isbn(work: &mut Work, field: SourceField) {
    work.open(20, BLANK, field);
    for subfield in work.free(field).iter() {
        match subfield.code.byte() {
            code @ (b'a' | b'z') => {
                if code == b'a' && holds(b'a', work.out) {
                    work.open(20, BLANK, field);
                }
                add_without_hyphens(code, subfield.take(), work.out);
            }
            b'b' => work.out.add(b'q', subfield.take()),
            b'd' => work.out.put(NO_MARK, b'c', subfield.take()),
            _ => {}
        }
    }
}

/// Whatever follows the number keeps its own.
fn add_without_hyphens(code: u8, value: &str, out: &mut Record) {
    let number = numbers::locate(value);
    if number.is_empty() {
        return out.add(code, value);
    }
    out.add_written(code, |text| {
        text.extend(value[number.clone()].split(numbers::is_hyphen));
        text.push_str(&value[number.end..]);
    });
}

/// 021 gives 017, which must name the agency after the number. UNIMARC gives only its country.
pub fn legal_deposit(work: &mut Work, field: SourceField) {
    work.open(17, BLANK, field);
    let subfields = work.free(field);
    for number in subfields.coded(b'b') {
        work.out.add(b'a', number.take());
    }
    for cancelled in subfields.coded(b'z') {
        work.out.add(b'z', cancelled.take());
    }
    work.carry_qualifiers(subfields, b'a', b'b');
}

/// 101 gives 041. MARC 21 does not tell a translation from a text that contains some.
pub fn languages(work: &mut Work, field: SourceField) {
    static LANGUAGES: Codes = Codes::new("a>a b>k c>h d>b e>f h>e i>g j>j");
    let translation = match field.indicators()[0] {
        b'0' => b'0',
        b'1' | b'2' => b'1',
        _ => b' ',
    };
    let subfields = work.free(field);
    let code_list = subfields.first(b'2');
    work.open(41, [translation, if code_list.is_some() { b'7' } else { b' ' }], field);
    for subfield in subfields.iter() {
        if let Some(pair) = LANGUAGES.find(subfield.code.byte())
            && (code_list.is_some() || is_run_of_codes(subfield.peek()))
        {
            work.out.add_span(subfield.take_span().with_code(pair.to));
        }
    }
    if let Some(code_list) = code_list
        && work.out.last().is_some()
    {
        work.out.add(b'2', code_list.take());
    }
}

/// `pol`, or `poleng`.
fn is_run_of_codes(value: &str) -> bool {
    value.len().is_multiple_of(3) && value.bytes().all(|byte| byte.is_ascii_alphabetic())
}

/// 856 keeps its tag and first indicator.
pub fn location(work: &mut Work, field: SourceField) {
    let method = match field.indicators()[0] {
        known @ (b'0'..=b'4' | b'7') => known,
        _ => b' ',
    };
    work.open(856, [method, b' '], field);
    location_subfields(work, field);
}

/// The formats have the link text and the access method in each other's subfields.
pub fn location_subfields(work: &mut Work, field: SourceField) {
    const NAMES_ITS_METHOD: u8 = b'7';
    for subfield in work.free(field).iter() {
        let code = match subfield.code.byte() {
            b'2' => b'y',
            b'y' if field.indicators()[0] == NAMES_ITS_METHOD => b'2',
            // The date of last access and the URN, which MARC 21 had no subfields for.
            b'e' | b'g' => continue,
            code @ b'a'..=b'z' => code,
            _ => continue,
        };
        work.out.put_span(NO_MARK, subfield.take_span().with_code(code));
    }
}
