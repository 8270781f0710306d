//! Rules 5.17 and 5.41: series (225) and multi-volume sets (226 to 228).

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
    let out = &mut *context.out;
    if is_plain(field) {
        return plain_series(field, out);
    }
    statement(field, out);
    if field.number() == 225 {
        series_entry(field, out);
    } else {
        set_entry(field, out);
    }
    main_series_note(field, out);
}

/// With no subseries, subtitle, parallel title or statement of responsibility.
pub(super) fn is_plain(field: SourceField) -> bool {
    !field.has_any(b"cepfbg")
}

fn plain_series(field: SourceField, out: &mut Record) {
    let count = field.indicators()[0];
    let nonfiling = if field.has_indicators() && !count.is_ascii_lowercase() { count } else { b'0' };
    out.open(Tag::new(440), [b' ', nonfiling], field.origin());
    let order: &[u8] = if field.number() == 226 { b"ah" } else { b"axh" };
    field.take_sorted(order, |code, value| state(code, value, out));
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

/// Adds one subfield to a statement, with its mark.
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

/// The number is the subseries' (i) if there is one (c), and else the series' own (h).
fn series_entry(field: SourceField, out: &mut Record) {
    out.open(Tag::new(830), *b" 0", field.origin());
    let order: &[u8] = if field.has(b'c') { b"afci" } else { b"afh" };
    field.take_sorted(order, |code, value| match code {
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

/// Where the subseries has a number (i) or an ISSN (y) of its own, a note keeps those of the main series.
fn main_series_note(field: SourceField, out: &mut Record) {
    let has_two_numbers = field.has(b'h') && field.has(b'i');
    let has_two_issns = field.has(b'x') && field.has(b'y');
    if !has_two_numbers && !has_two_issns {
        return;
    }
    out.open(Tag::new(500), BLANK, field.origin());
    out.add(b'a', note_opening(field.has(b'x'), field.has(b'h')));
    let issns = field.all(b'x').map(|issn| without_label(issn.take()));
    let numbers = field.all(b'h').map(|number| number.take());
    let mut mark = NO_MARK;
    for value in issns.chain(numbers) {
        out.join(mark, b'a', value);
        mark = b';';
    }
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
