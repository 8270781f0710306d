//! Rules 5.2 to 5.4 and 5.6: the leader, 008, the national bibliography number and languages.

use super::countries;
use crate::findings::reason;
use crate::marc21::leader;
use crate::options::Mode;
use crate::record::{BLANK, Code, Origin, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::positions::{fill, is_digits};
use crate::rules::engine::source::{Input, Item};

const BOOK: [u8; 40] = *b"      s        xx            a     pol d";
const SERIAL: [u8; 40] = *b"      c    9999xx || |||||||||   ||pol d";
pub const BIBLIOGRAPHY: &str = "PB ";

pub(super) fn leader(context: &mut Context) {
    let mut leader = leader::BOOK;
    if let Some(status) = context.source.item(2, b's')
        && let [letter @ (b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9')] = *status.peek().as_bytes()
    {
        status.discard();
        leader[5] = letter.to_ascii_lowercase();
    }
    if context.settings.mode == Mode::Serials {
        leader[7] = b's';
    }
    context.out.leader = Some(leader);
}

pub(super) fn fixed_data(context: &mut Context) {
    let is_serial = context.settings.mode == Mode::Serials;
    let mut data = if is_serial { SERIAL } else { BOOK };
    let source = context.source.first(8);
    if let Some(field) = source {
        if let Some(entered) = field.item(b'a').filter(|item| is_digits(item.peek(), 6)) {
            fill(&mut data[..6], entered.take());
        }
        if let Some(year) = field.item(b'm') {
            fill_year(context, field, year, &mut data[7..11]);
        }
        let is_range =
            context.is_current() && field.get(b'l').is_some_and(|kind| kind.eq_ignore_ascii_case("b"));
        if let Some(end) =
            field.item(b'n').filter(|_| (is_serial || is_range) && context.is_free(field, b'n'))
        {
            data[6] = if is_serial { b'd' } else { b'm' };
            fill_year(context, field, end, &mut data[11..15]);
        }
        if let Some(old) = field.take(b'b') {
            match countries::to_marc21(old) {
                Some(new) => fill(&mut data[15..18], new),
                None => context.findings.on_subfield(&reason::UNKNOWN_COUNTRY, *field, b'b', old),
            }
        }
    }
    if let Some(language) = context.source.item(40, b'a') {
        fill(&mut data[35..38], language.peek());
        data[35..38].make_ascii_lowercase();
    }
    let origin = source.map_or(Origin::RECORD, |field| field.origin());
    context.out.open(Tag::new(8), BLANK, origin);
    context.out.add(Code::NONE, str::from_utf8(&data).unwrap_or_default());
}

#[inline(always)]
fn fill_year(context: &mut Context, field: Input, item: Item, positions: &mut [u8]) {
    let mut year = item.take();
    if !is_digits(year, 4) {
        context.findings.on_subfield(&reason::ODD_YEAR, *field, item.code, year);
        if context.is_current() {
            // `[1983]` must not become the year `u198`.
            year = year.trim_start_matches(|character: char| !character.is_ascii_digit());
        }
    }
    fill(positions, year);
}

/// Rule 5.4.
pub(super) fn bibliography_number(context: &mut Context, field: Input) {
    context.out.open(Tag::new(15), BLANK, field.origin());
    for number in field.all(b'a') {
        context.out.add(b'a', BIBLIOGRAPHY);
        context.out.append(number.take());
    }
}

/// Rule 5.6.
pub(super) fn languages(context: &mut Context, field: Input) {
    let translation = match field.indicators()[0] {
        b't' | b'z' | b'T' | b'Z' => b'1',
        b'p' | b'P' => b'0',
        other => other,
    };
    let out = &mut *context.out;
    out.open(Tag::new(41), [translation, b' '], field.origin());
    field.take_sorted(b"abcop", |code, language| match code {
        b'a' if out.last().is_some() => out.append(language),
        b'a' | b'b' => out.put(NO_MARK, code, language),
        b'c' => out.put(NO_MARK, b'g', language),
        _ => out.put(NO_MARK, b'h', language),
    });
}
