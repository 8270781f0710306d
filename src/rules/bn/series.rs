//! Rules 5.17 and 5.41: series and multi-volume sets.

use crate::marc21::numbers::without_label;
use crate::record::{BLANK, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::SourceField;
use crate::rules::engine::table::Codes;

pub const WITH_AUTHOR: Codes = Codes::new("t>a a>t v>v");
/// The openings of the note on a main series: for its ISSN and number, its ISSN alone, its number alone.
pub const NOTE_OPENINGS: [&str; 3] = ["Ser. gł. :", "ISSN ser. gł. :", "Numeracja ser. gł. :"];

/// Rule 5.17.
pub(super) fn convert(context: &mut Context, field: SourceField) {
    if field.has_any(b"cepfbg") {
        statement(field, context.out);
        if field.number() == 225 {
            series_entry(field, context.out)
        } else {
            set_entry(field, context.out)
        }
        main_series_note(field, context.out);
    } else {
        plain_series(field, context.out);
    }
}

fn plain_series(field: SourceField, out: &mut Record) {
    let nonfiling =
        Some(field.indicators()[0]).filter(|first| field.has_indicators() && !first.is_ascii_lowercase());
    out.open(Tag::new(440), [b' ', nonfiling.unwrap_or(b'0')], field.origin());
    field.take_sorted(if field.number() == 226 { b"ah" } else { b"axh" }, |code, value| match code {
        b'a' => out.put(NO_MARK, b'a', value),
        b'x' => out.put(b',', b'x', without_label(value)),
        _ => out.put(b';', b'v', value),
    });
}

/// The subfields that go to 490, in their order.
pub(super) fn stated_codes(field: SourceField) -> &'static [u8] {
    match field.number() {
        225 => b"aefcpgbrkdwlxyhi",
        226 => b"aefh",
        227 => b"aefcpbdhi",
        _ => b"aefcpgyhi",
    }
}

fn statement(field: SourceField, out: &mut Record) {
    out.open(Tag::new(490), *b"1 ", field.origin());
    field.take_sorted(stated_codes(field), |code, value| state(code, value, out));
}

pub(super) fn state(code: u8, value: &str, out: &mut Record) {
    match code {
        b'a' => out.put(NO_MARK, b'a', value),
        b'b' => out.put(b'=', b'a', value),
        b'e' | b'p' | b'r' | b'w' => out.join(b':', b'a', value),
        b'f' | b'g' | b'k' | b'l' => out.join(b'/', b'a', value),
        b'c' | b'd' => out.join(b'.', b'a', value),
        b'x' | b'y' => out.put(b',', b'x', without_label(value)),
        _ => out.put(b';', b'v', value),
    }
}

fn series_entry(field: SourceField, out: &mut Record) {
    out.open(Tag::new(830), *b" 0", field.origin());
    field.take_sorted(if field.has(b'c') { b"afci" } else { b"afh" }, |code, value| match code {
        b'a' => out.put(NO_MARK, b'a', value),
        b'f' => out.qualify(b'a', value),
        b'c' => out.put(b'.', b'p', value),
        _ => out.put(b';', b'v', value),
    });
}

fn set_entry(field: SourceField, out: &mut Record) {
    const UNDER_AUTHOR: Codes = Codes::new("f>a a>.t h>;v");
    const UNDER_TITLE: Codes = Codes::new("a>a h>;v");
    if field.has(b'f') {
        out.open(Tag::new(800), *b"1 ", field.origin());
        UNDER_AUTHOR.carry_sorted(field, out);
    } else {
        out.open(Tag::new(830), *b" 0", field.origin());
        UNDER_TITLE.carry_sorted(field, out);
    }
}

pub(super) fn main_series_note(field: SourceField, out: &mut Record) {
    if !(field.has(b'i') && field.has(b'h') || field.has(b'x') && field.has(b'y')) {
        return;
    }
    out.open(Tag::new(500), BLANK, field.origin());
    out.add(b'a', note_opening(field.has(b'x'), field.has(b'h')));
    let mut mark = NO_MARK;
    field.take_sorted(b"xh", |code, value| {
        out.join(
            std::mem::replace(&mut mark, b';'),
            b'a',
            if code == b'x' { without_label(value) } else { value },
        );
    });
}

pub fn note_opening(has_issn: bool, has_number: bool) -> &'static str {
    match (has_issn, has_number) {
        (true, true) => NOTE_OPENINGS[0],
        (true, false) => NOTE_OPENINGS[1],
        (false, _) => NOTE_OPENINGS[2],
    }
}

/// Rule 5.41. The author leads the heading, wherever it was typed.
pub(super) fn with_author(context: &mut Context, field: SourceField) {
    context.out.open(Tag::new(800), field.indicators(), field.origin());
    WITH_AUTHOR.carry_sorted(field, context.out);
}
