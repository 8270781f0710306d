//! Series and sets: a statement as typed in 490, and entries that file in 800 and 830.

use super::filing::{self, as_entry};
use super::isbn;
use super::set_author;
use crate::record::{Record, Tag};
use crate::rules::bn::series;
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{SourceField, SourceSubfield};

/// `h` numbers the series, and `i` its subseries (`c`), or the series if it has none.
pub fn convert(context: &mut Context, field: SourceField) {
    let out = &mut *context.out;
    statement(field, out);
    let has_subseries = field.has(b'c') && field.number() != 226;
    if !has_subseries {
        open_entry(field, out);
        add_numbers(field, if field.has(b'h') { b'h' } else { b'i' }, out);
        return;
    }
    if field.has(b'h') {
        open_entry(field, out);
        add_numbers(field, b'h', out);
    }
    open_entry(field, out);
    for subseries in field.all(b'c') {
        out.put(b'.', b'p', &as_entry(subseries.peek()));
    }
    add_numbers(field, b'i', out);
}

/// As rule 5.17 has it, but that each ISSN and number follows its own title.
fn statement(field: SourceField, out: &mut Record) {
    out.open(Tag::new(490), *b"1 ", field.origin());
    let has_numbered_main_series = field.has(b'c') && field.has_any(b"xh");
    let order: &[u8] = if has_numbered_main_series { b"aefxhcpgbrkdwlyi" } else { b"aefcpgbrkdwlxyhi" };
    for &code in order {
        if !field.has(code) || !is_stated(field, code) {
            continue;
        }
        for subfield in field.all(code) {
            match code {
                b'x' | b'y' if isbn::is_of_set(subfield.peek()) => {}
                b'c' if matches!(out.last_code(), b'x' | b'v') => out.put(b'.', b'a', subfield.take()),
                _ => series::state(code, subfield.take(), out),
            }
        }
    }
}

/// A set with nothing but a title and numbers keeps its ISSN, as in 440.
fn is_stated(field: SourceField, code: u8) -> bool {
    series::stated_codes(field).contains(&code)
        || code == b'x' && field.number() != 226 && series::is_plain(field)
}

/// A set files under its author, and a series under its title.
fn open_entry(field: SourceField, out: &mut Record) {
    let Some(statement) = field.subfield(b'f') else { return open_under_title(field, out) };
    let author = as_entry(set_author::first_statement(statement.peek()));
    if !set_author::names_author(&author) {
        open_under_title(field, out);
    } else if field.number() == 225 || set_author::is_body(&author) {
        open_under_title(field, out);
        out.qualify(b'a', &author);
    } else {
        open_under_author(field, &author, out);
    }
}

fn title_of(field: SourceField<'_>) -> &str {
    field.subfield(b'a').map_or("", SourceSubfield::peek)
}

fn open_under_title(field: SourceField, out: &mut Record) {
    let title = title_of(field);
    let count = if title.starts_with('[') { b'0' } else { filing::nonfiling(field, title) };
    out.open(Tag::new(830), [b' ', count], field.origin());
    for title in field.all(b'a') {
        out.put(NO_MARK, b'a', &as_entry(title.peek()));
    }
}

/// The name stays as typed until the record's other headings are known.
fn open_under_author(field: SourceField, author: &str, out: &mut Record) {
    out.open(Tag::new(800), *b"1 ", field.origin());
    out.add(b'a', author);
    let title = as_entry(title_of(field));
    if !title.is_empty() {
        out.put(b'.', b't', &title);
    }
}

/// Those that the statement has.
fn add_numbers(field: SourceField, code: u8, out: &mut Record) {
    for number in field.all(code).filter(|number| number.is_taken()) {
        out.put(b';', b'v', &as_entry(number.peek()));
    }
}

/// An entry with no statement beside it keeps every word, and gets the marks that the rules leave out.
pub fn without_brackets(context: &mut Context, field: SourceField, made: usize) {
    let out = &mut *context.out;
    for span in out.restart(made) {
        let words = out.value(span).replace(['[', ']'], "");
        out.put(if span.code == b'v' { b';' } else { b'.' }, span.code, &words);
    }
    if field.number() != 831 && title_of(field).starts_with('[') {
        out.set_indicators(made, *b" 0");
    }
}
