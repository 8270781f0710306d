//! The leader and 008, from UNIMARC's leader and coded data.

use std::ops::Range;

use super::carry::{Items, filled, free};
use super::code_lists;
use crate::findings::{Place, reason};
use crate::marc21::leader;
use crate::record::{Leader, Origin, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::positions::fill;
use crate::rules::engine::source::{Input, Item};

const FILL: u8 = b'|';
const UNCODED: [u8; 40] = *b"      |        xx |||||||||||||||||||||d";

// Codes are written as pairs, UNIMARC's first. `#` is a blank.
const STATUS: &str = "cc dd nn oc pp";
const RECORD_TYPE: &str = "aa bt cc dd ee ff gg ii jj kk lm mo rr";
const LEVEL: &str = "aa cc ii mm ss";
const ENCODING_LEVEL: &str = "## 11 28 37";
const DATE_TYPE: &str = "ac bd cu ds er fq gm ht ip je ks un";
const AUDIENCE: &str = "aj ba cb dc ed ke mg ||";
const GOVERNMENT: &str = "af bs cl dl ec fi gz ho uu y# zz";
const MODIFIED: &str = "0# 1o";
const FORM: &str = "dd ff gb r# ss";
const ILLUSTRATIONS: &str = "aa bb cc dd ee ff gg hh ii jj kk ll mm op";
const BOOK_CONTENTS: &str = "ab bc ci da ed fe gr is jp kj lu mm nl pt rn sz t6 vm";
const YES_OR_NO: &str = "00 11";
const LITERARY_FORM: &str = "a1 bd ce dh ei fj gp hs y0 zm";
const BIOGRAPHY: &str = "aa bb cc dd y#";
const FREQUENCY: &str = "ad bc cw de es fm gb hq it jf ka lg mh ni oj pk uu y# zz";
const REGULARITY: &str = "ar bn uu yx";
const SERIAL_TYPE: &str = "ap bm cn el fd gw z#";
const SERIAL_CONTENTS: &str = "ab bc ci da ed fe gr hy is jp ko ll mw ng ov ph rn t6";

fn translate(pairs: &str, code: u8) -> Option<u8> {
    let plain = |written: u8| if written == b'#' { b' ' } else { written };
    pairs.as_bytes().chunks(3).find(|pair| plain(pair[0]) == code).map(|pair| plain(pair[1]))
}

fn or_fill(pairs: &str, code: u8) -> u8 {
    translate(pairs, code).unwrap_or(FILL)
}

fn translate_each(pairs: &str, codes: &[u8], positions: &mut [u8]) {
    positions.iter_mut().zip(codes).for_each(|(position, &code)| *position = or_fill(pairs, code));
}

/// A list of codes stands to the left, once each, without those that MARC 21 lacks.
fn translate_list(pairs: &str, codes: &[u8], positions: &mut [u8]) {
    if codes.iter().all(|&code| code == FILL) {
        return;
    }
    positions.fill(b' ');
    for code in codes.iter().filter_map(|&code| translate(pairs, code)) {
        if let Some(position) = positions.iter_mut().find(|held| **held == b' ' || **held == code) {
            *position = code;
        }
    }
}

/// The positions of a coded subfield. Some catalogues type `-` or `#` for a blank.
fn positions<const COUNT: usize>(value: &str) -> [u8; COUNT] {
    let mut codes = [b' '; COUNT];
    fill(&mut codes, value);
    codes.map(|code| if matches!(code, b'-' | b'#') { b' ' } else { code.to_ascii_lowercase() })
}

/// How some positions are translated, by which pairs, where they stand, and where in 008 they start.
type Positions = (fn(&str, &[u8], &mut [u8]), &'static str, Range<usize>, usize);

/// Fills 008 from a field of `COUNT` positions, unless its value is too long to be one.
fn carry_coded<const COUNT: usize>(context: &Context, number: u16, plan: &[Positions], data: &mut [u8; 40]) {
    let item = context.source.first(number).and_then(|field| free(context, field).first(b'a'));
    let Some(item) = item.filter(|item| item.exact().trim_end().len() <= COUNT) else { return };
    let codes = positions::<COUNT>(item.exact());
    for (translate, pairs, from, to) in plan {
        translate(pairs, &codes[from.clone()], &mut data[*to..][..from.len()]);
    }
    take_if_carried(item, plan.iter().map(|(_, pairs, from, _)| (*pairs, &codes[from.clone()])));
}

/// Takes a coded subfield if each of these lists has a target for its codes. Else the log gets the whole of it.
fn take_if_carried<'a>(item: Item, lists: impl IntoIterator<Item = (&'a str, &'a [u8])>) {
    /// Not given, unknown, none, other.
    const SAY_NOTHING: &[u8] = b" |uyz";
    let is_carried = |(pairs, codes): (&str, &[u8])| {
        codes.iter().all(|code| SAY_NOTHING.contains(code) || translate(pairs, *code).is_some())
    };
    if lists.into_iter().all(is_carried) {
        item.discard();
    }
}

/// The positions of 100 a, if that is coded data.
pub fn general_data(field: Input) -> Option<[u8; 36]> {
    let value = filled(field).first(b'a')?.exact();
    let mut codes: [u8; 36] = positions(value);
    // MAK text cannot start a value with the blanks of a missing date entered.
    if codes[0].is_ascii_alphabetic() && codes[1].is_ascii_digit() && value.len() <= codes.len() - 8 {
        codes.rotate_right(8);
    }
    codes[..8].iter().all(|&code| matches!(code, b'0'..=b'9' | b' ' | FILL)).then_some(codes)
}

pub fn convert(context: &mut Context) -> Leader {
    let leader = convert_leader(context);
    context.out.leader = Some(leader);
    let mut data = UNCODED;
    let source = context.source.first(100);
    if let Some((field, general)) = source.and_then(|field| Some((field, general_data(field)?))) {
        if let Some(item) = free(context, field).first(b'a') {
            take_if_carried(
                item,
                [(DATE_TYPE, &general[8..9]), (AUDIENCE, &general[17..18]), (GOVERNMENT, &general[20..21])],
            );
        }
        dates(context, field, &general, &mut data);
        audience_and_origin(&leader, &general, &mut data);
        if leader::is_serial(&leader) {
            data[33] = script(context, [general[34], general[35]]);
        }
    }
    if leader::is_serial(&leader) {
        serial(context, &mut data);
    } else if leader::is_book(&leader) {
        book(context, &mut data);
    }
    // The other materials keep their form of item elsewhere, or in other codes.
    if b"acdijt".contains(&leader[6])
        && let Some(form) = context.source.first(106).and_then(|field| free(context, field).first(b'a'))
        && let Some(code) = translate(FORM, positions::<1>(form.peek())[0])
    {
        form.discard();
        data[23] = code;
    }
    if let Some(country) = context.source.item(102, b'a').and_then(|iso| code_lists::country(iso.peek())) {
        fill(&mut data[15..18], country);
    }
    if let Some(language) = context.source.item(101, b'a').map(|item| positions::<3>(item.peek()))
        && language.iter().all(u8::is_ascii_lowercase)
    {
        data[35..38].copy_from_slice(&language);
    }
    let origin = source.map_or(Origin::RECORD, |field| field.origin());
    context.out.add_control(Tag::new(8), origin, str::from_utf8(&data).unwrap_or_default());
    leader
}

fn convert_leader(context: &mut Context) -> Leader {
    let mut new = *b"     nam a22      i 4500";
    if let Some(old) = context.source.record.leader {
        let mut fits = true;
        for (position, pairs) in [(5, STATUS), (6, RECORD_TYPE), (7, LEVEL)] {
            match translate(pairs, old[position]) {
                Some(code) => new[position] = code,
                None => fits = false,
            }
        }
        if !fits {
            let shown = String::from_utf8_lossy(&old);
            context.findings.add(&reason::FIXED_FIELD, Place::field(Tag::LEADER), Origin::RECORD, &shown);
        }
        new[8] = if old[9] == b'a' { b'a' } else { b' ' };
        new[17] = translate(ENCODING_LEVEL, old[17]).unwrap_or(b'u');
        new[18] = if old[18] == b'n' { b' ' } else { b'i' };
    }
    for field in context.source.all(801) {
        for rules in free(context, field).coded(b'g').filter(|item| item.peek().eq_ignore_ascii_case("AACR2"))
        {
            rules.discard();
            new[18] = b'a';
        }
    }
    new
}

fn dates(context: &mut Context, field: Input, general: &[u8; 36], data: &mut [u8; 40]) {
    data[..6].copy_from_slice(&general[2..8]);
    data[6] = or_fill(DATE_TYPE, general[8]);
    data[7..15].copy_from_slice(&general[9..17]);
    if general[8] == b'k' && data[11..15] != *b"    " {
        // A single date leaves no room for the date of printing.
        context.findings.on_field(&reason::FIXED_FIELD, *field);
        data[11..15].fill(b' ');
    }
    // The second date of a detailed one is a month and perhaps a day.
    let years = if data[6] == b'e' { 7..11 } else { 7..15 };
    for year in data[years].chunks_exact_mut(4).filter(|year| year.iter().any(u8::is_ascii_digit)) {
        year.iter_mut().filter(|digit| !digit.is_ascii_digit()).for_each(|digit| *digit = b'u');
    }
}

fn audience_and_origin(leader: &Leader, general: &[u8; 36], data: &mut [u8; 40]) {
    if !leader::is_serial(leader) && !matches!(leader[6], b'e' | b'f') {
        data[22] = translate(AUDIENCE, general[17]).unwrap_or(b' ');
    }
    if !b"cdij".contains(&leader[6]) {
        data[28] = or_fill(GOVERNMENT, general[20]);
    }
    data[38] = or_fill(MODIFIED, general[21]);
}

fn book(context: &Context, data: &mut [u8; 40]) {
    const PLAN: &[Positions] = &[
        (translate_list, ILLUSTRATIONS, 0..4, 18),
        (translate_list, BOOK_CONTENTS, 4..8, 24),
        (translate_each, YES_OR_NO, 8..11, 29),
        (translate_each, LITERARY_FORM, 11..12, 33),
        (translate_each, BIOGRAPHY, 12..13, 34),
    ];
    data[32] = b' ';
    carry_coded::<13>(context, 105, PLAN, data);
}

fn serial(context: &Context, data: &mut [u8; 40]) {
    const PLAN: &[Positions] = &[
        (translate_each, SERIAL_TYPE, 0..1, 21),
        (translate_each, FREQUENCY, 1..2, 18),
        (translate_each, REGULARITY, 2..3, 19),
        (translate_list, SERIAL_CONTENTS, 3..4, 24),
        (translate_list, SERIAL_CONTENTS, 4..7, 25),
        (translate_each, YES_OR_NO, 7..8, 29),
    ];
    data[20] = b' ';
    data[30..33].fill(b' ');
    carry_coded::<11>(context, 110, PLAN, data);
}

/// MARC 21 tells basic from extended Latin, which only the title itself shows.
fn script(context: &Context, code: [u8; 2]) -> u8 {
    let is_extended = |letter: char| letter.is_alphabetic() && !letter.is_ascii();
    match code {
        [b' ' | FILL, _] => FILL,
        [b'b', b'a']
            if context.source.item(200, b'a').is_some_and(|title| title.peek().contains(is_extended)) =>
        {
            b'b'
        }
        [b'b', b'a'] => b'a',
        [b'd', b'a'..=b'c'] => b'd',
        [letter @ (b'c' | b'e'..=b'l'), b'a'] => letter,
        _ => b'z',
    }
}
