//! Rules 5.2 to 5.4 and 5.6: the leader, 008, the national bibliography number and languages.

use super::countries;
use crate::findings::reason;
use crate::marc21::fixed_data::{COUNTRY, ENTERED, FIRST_DATE, FixedData, LANGUAGE};
use crate::marc21::leader;
use crate::record::{BLANK, Origin, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::positions::{fill, is_digits};
use crate::rules::engine::source::{SourceField, SourceSubfield};

pub const BIBLIOGRAPHY: &str = "PB ";

/// Changes 008 before it is written.
pub(super) type Amend008 = fn(&mut Context, &mut FixedData);

/// What sets the leader and 008 of a book apart from a serial's.
pub(super) struct Material {
    /// Leader/07.
    pub level: u8,
    pub fixed_data: FixedData,
    pub own_dates: Amend008,
    /// The 002/t of the other kind.
    pub other_kind: &'static str,
}

pub(super) static BOOK: Material = Material {
    level: b'm',
    fixed_data: *b"      s        xx            a     pol d",
    own_dates: |_, _| {},
    other_kind: "ci",
};

/// Rule 5.2.
pub(super) fn leader(context: &mut Context, material: &Material) {
    let mut leader = leader::BOOK;
    leader[leader::LEVEL] = material.level;
    if let Some(status) = context.source.subfield(2, b's')
        && let [letter @ (b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9')] = *status.peek().as_bytes()
    {
        status.discard();
        leader[leader::STATUS] = letter.to_ascii_lowercase();
    }
    if let Some(field) = context.source.first(2)
        && let Some(kind) = field.subfield(b't')
        && kind.peek().eq_ignore_ascii_case(material.other_kind)
    {
        context.findings.on_subfield(&reason::OTHER_KIND, *field, b't', kind.peek());
    }
    context.out.leader = Some(leader);
}

/// Rule 5.3.
pub(super) fn fixed_data(context: &mut Context, material: &Material, amendments: &[Amend008]) {
    let mut data = material.fixed_data;
    let source = context.source.first(8);
    if let Some(field) = source {
        if let Some(entered) = field.subfield(b'a')
            && is_digits(entered.peek(), ENTERED.len())
        {
            fill(&mut data[ENTERED], entered.take());
        }
        if let Some(year) = field.subfield(b'm') {
            fill(&mut data[FIRST_DATE], take_year(context, field, year));
        }
        (material.own_dates)(context, &mut data);
        if let Some(old) = field.take(b'b') {
            match countries::to_marc21(old) {
                Some(new) => fill(&mut data[COUNTRY], new),
                None => context.findings.on_subfield(&reason::UNKNOWN_COUNTRY, *field, b'b', old),
            }
        }
    }
    if let Some(language) = context.source.subfield(40, b'a') {
        fill(&mut data[LANGUAGE], language.peek());
        data[LANGUAGE].make_ascii_lowercase();
    }
    for amend in amendments {
        amend(context, &mut data);
    }
    let origin = source.map_or(Origin::RECORD, |field| field.origin());
    context.out.add_control(Tag::new(8), origin, str::from_utf8(&data).unwrap_or_default());
}

pub(super) fn take_year<'a>(
    context: &mut Context,
    field: SourceField,
    subfield: SourceSubfield<'a>,
) -> &'a str {
    let year = subfield.take();
    if !is_digits(year, 4) {
        context.findings.on_subfield(&reason::ODD_YEAR, *field, subfield.code, year);
    }
    year
}

/// Rule 5.4.
pub(super) fn bibliography_number(context: &mut Context, field: SourceField) {
    context.out.open(Tag::new(15), BLANK, field.origin());
    for number in field.all(b'a') {
        context.out.add(b'a', BIBLIOGRAPHY);
        context.out.append(number.take());
    }
}

/// Rule 5.6. Of `p`, the language translated from, it makes an `h` like that of `o`.
pub(super) fn languages(context: &mut Context, field: SourceField) {
    context.out.open(Tag::new(41), [translation_indicator(field), b' '], field.origin());
    add_languages(field, b'h', context.out);
}

pub(super) fn translation_indicator(field: SourceField) -> u8 {
    match field.indicators()[0] {
        b't' | b'T' | b'z' | b'Z' => b'1',
        b'p' | b'P' => b'0',
        other => other,
    }
}

pub(super) fn add_languages(field: SourceField, code_for_p: u8, out: &mut Record) {
    field.take_sorted(b"abcop", |code, language| match code {
        b'a' if out.last().is_some() => out.append(language),
        b'a' | b'b' => out.put(NO_MARK, code, language),
        b'c' => out.put(NO_MARK, b'g', language),
        b'o' => out.put(NO_MARK, b'h', language),
        _ => out.put(NO_MARK, code_for_p, language),
    });
}
