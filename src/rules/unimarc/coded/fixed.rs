//! 008, from the coded data of 100 to 110.

use super::leader::{has_form_at_23, is_map, is_music_or_sound};
use super::positions::{CodeRow, Coded, FILL, Pairs, at, each, list, positions};
use crate::marc21::fixed_data::{
    COUNTRY, ENTERED, FIRST_DATE, FixedData, LANGUAGE, SECOND_DATE, TYPE_OF_DATE,
};
use crate::marc21::leader;
use crate::record::Leader;
use crate::rules::engine::positions::fill;
use crate::rules::engine::source::SourceField;
use crate::rules::unimarc::code_lists;
use crate::rules::unimarc::subfields::Subfields;
use crate::rules::unimarc::work::Work;

const UNCODED: FixedData = *b"      |        xx |||||||||||||||||||||d";

// From 100 a.
const DATE_TYPE: CodeRow = at(8, 6, "a>c b>d c>u d>s e>r f>q g>m h>t i>p j>e k>s u>n");
const AUDIENCE: CodeRow = at(17, 22, "a>j b>a c>b d>c e>d k>e m>g |");
const GOVERNMENT: CodeRow = at(20, 28, "a>f b>s c>l d>l e>c f>i g>z h>o u y># z");
const MODIFIED: CodeRow = at(21, 38, "0># 1>o");

const BOOK_LENGTH: usize = 13;
const SERIAL_LENGTH: usize = 11;
/// The date entered, which opens 100 a.
const DATE_LENGTH: usize = 8;

/// From 105 a.
#[rustfmt::skip]
static BOOK: [CodeRow; 5] = [
    list(0..=3,  18, "a b c d e f g h i j k l m o>p"), // illustrations
    list(4..=7,  24, "a>b b>c c>i d>a e>d f>e g>r i>s j>p k>j l>u m n>l p>t r>n s>z t>6 v>m"), // contents
    each(8..=10, 29, "0 1"),                                     // conference, festschrift, index
    at(11,       33, "a>1 b>d c>e d>h e>i f>j g>p h>s y>0 z>m"), // literary form
    at(12,       34, "a b c d y>#"),                             // biography
];

const SERIAL_CONTENTS: &str = "a>b b>c c>i d>a e>d f>e g>r h>y i>s j>p k>o l m>w n>g o>v p>h r>n t>6";

/// From 110 a.
#[rustfmt::skip]
static SERIAL: [CodeRow; 6] = [
    at(0,       21, "a>p b>m c>n e>l f>d g>w z>#"), // type
    at(1,       18, "a>d b>c c>w d>e e>s f>m g>b h>q i>t j>f k>a l>g m>h n>i o>j p>k u y># z"), // frequency
    at(2,       19, "a>r b>n u y>x"),               // regularity
    list(3..=3, 24, SERIAL_CONTENTS),               // nature of the whole
    list(4..=6, 25, SERIAL_CONTENTS),               // contents
    at(7,       29, "0 1"),                         // conference
];

/// From 106 a.
static FORM: Pairs = Pairs::new("d f g>b r># s");

pub fn fixed_data(work: &mut Work, leader: &Leader) -> FixedData {
    let mut data = UNCODED;
    general(work, leader, &mut data);
    if leader::is_serial(leader) {
        serial(work, &mut data);
    } else if leader::is_book(leader) {
        data[32] = b' ';
        carry(work, 105, BOOK_LENGTH, &BOOK, &mut data);
    }
    if has_form_at_23(leader)
        && let Some(form) = work.source.first(106).and_then(|field| work.free(field).first(b'a'))
        && let Some(code) = FORM.get(positions::<1>(form.peek())[0])
    {
        form.discard();
        data[23] = code;
    }
    if let Some(country) = work.source.subfield(102, b'a').and_then(|iso| code_lists::country(iso.peek())) {
        fill(&mut data[COUNTRY], country);
    }
    if let Some(language) = work.source.subfield(101, b'a').map(|subfield| positions::<3>(subfield.peek()))
        && language.iter().all(u8::is_ascii_lowercase)
    {
        data[LANGUAGE].copy_from_slice(&language);
    }
    data
}

pub fn serial(work: &mut Work, data: &mut FixedData) {
    data[20] = b' ';
    data[30..33].fill(b' ');
    carry(work, 110, SERIAL_LENGTH, &SERIAL, data);
}

fn carry(work: &mut Work, number: u16, length: usize, rows: &[CodeRow], data: &mut FixedData) {
    if let Some(field) = work.source.first(number)
        && let Some(mut coded) = Coded::read(work, field, b'a', length)
    {
        coded.carry(rows, data);
        coded.finish(work.findings);
    }
}

/// 100 a, if that is coded data.
pub fn general_data(field: SourceField<'_>) -> Option<Coded<'_>> {
    let subfield = Subfields::filled(field).first(b'a')?;
    let mut general = Coded::new(field, subfield);
    let codes = &mut general.codes;
    // MAK text cannot start a value with the blanks of a missing date entered.
    let starts_at_type_of_date = codes[0].is_ascii_alphabetic() && codes[1].is_ascii_digit();
    if starts_at_type_of_date && subfield.exact().len() + DATE_LENGTH <= codes.len() {
        codes.rotate_right(DATE_LENGTH);
    }
    let starts_with_date = codes[..DATE_LENGTH].iter().all(|&code| matches!(code, b'0'..=b'9' | b' ' | FILL));
    if starts_with_date { Some(general) } else { None }
}

/// 100 a/22-24.
pub fn cataloguing_language<'c>(general: &'c Coded) -> Option<&'c str> {
    let code = &general.codes[22..25];
    if code.iter().all(u8::is_ascii_lowercase) { str::from_utf8(code).ok() } else { None }
}

fn general(work: &mut Work, leader: &Leader, data: &mut FixedData) {
    let Some(mut general) = work.source.first(100).and_then(general_data) else { return };
    dates(&mut general, data);
    if leader::is_serial(leader) {
        data[33] = script(work, general.take(34..=35));
    } else if !is_map(leader) {
        data[22] = b' ';
        general.carry(&[AUDIENCE], data);
    }
    if !is_music_or_sound(leader) {
        general.carry(&[GOVERNMENT], data);
    }
    general.carry(&[MODIFIED], data);
    // The language of cataloguing goes to 040, and the character sets have served the reader.
    general.take(22..=24);
    general.take(26..=33);
    if work.free(general.field).has(b'a') {
        general.finish(work.findings);
    }
}

fn dates(general: &mut Coded, data: &mut FixedData) {
    data[ENTERED].copy_from_slice(&general.take(0..=7)[2..]);
    general.carry(&[DATE_TYPE], data);
    data[FIRST_DATE].copy_from_slice(general.take(9..=12));
    // Type k becomes a single date, which leaves no room for the date of printing.
    if general.codes[8] != b'k' {
        data[SECOND_DATE].copy_from_slice(general.take(13..=16));
    }
    mark_unknown_digits(&mut data[FIRST_DATE]);
    // The second date of a detailed one is a month and perhaps a day.
    if data[TYPE_OF_DATE] != b'e' {
        mark_unknown_digits(&mut data[SECOND_DATE]);
    }
}

fn mark_unknown_digits(year: &mut [u8]) {
    if !year.iter().any(u8::is_ascii_digit) {
        return;
    }
    for digit in year {
        if !digit.is_ascii_digit() {
            *digit = b'u';
        }
    }
}

/// MARC 21 tells basic from extended Latin, which only the title itself shows.
fn script(work: &Work, code: &[u8]) -> u8 {
    match *code {
        [b' ' | FILL, _] => FILL,
        [b'b', b'a'] if has_extended_latin_title(work) => b'b',
        [b'b', b'a'] => b'a',
        [b'd', b'a'..=b'c'] => b'd',
        [letter @ (b'c' | b'e'..=b'l'), b'a'] => letter,
        _ => b'z',
    }
}

fn has_extended_latin_title(work: &Work) -> bool {
    let Some(title) = work.source.subfield(200, b'a') else { return false };
    title.peek().contains(|letter: char| !letter.is_ascii() && letter.is_alphabetic())
}
