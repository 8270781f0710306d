//! Rule 5.17: 440, and 490 with the 830 or 800 that traces it.

mod entries;
mod statement;

use super::carry::{add_bare, nonfiling, run_together};
use crate::marc21::marks::{bare, split_mark};
use crate::marc21::numbers::without_label;
use crate::record::{Field, Record, Tag};
use crate::rules::bn::series::{NOTE_OPENINGS, note_opening};
use crate::rules::engine::Context;
use crate::rules::engine::source::{SourceField, SourceSubfield};
use entries::Entries;
use statement::{Statement, value};

const SERIES: u16 = 225;
const SET_WITH_AUTHOR: u16 = 226;

/// What a number or an ISSN belongs to.
#[derive(Clone, Copy, PartialEq)]
enum Level {
    Series,
    Subseries,
}

impl Level {
    fn number_code(self) -> u8 {
        if self == Self::Series { b'h' } else { b'i' }
    }

    fn issn_code(self) -> u8 {
        if self == Self::Series { b'x' } else { b'y' }
    }
}

pub(super) fn convert(context: &mut Context) {
    let source = context.source;
    if source.first(440).is_none() && source.first(490).is_none() {
        return;
    }
    let out = &mut *context.out;
    let mut entries = Entries::of(source);
    let mut notes = source.all(500).filter_map(|field| field.subfield(b'a')).filter(is_series_note);
    for field in source.fields() {
        match field.number() {
            440 => established(field, out),
            490 => {
                stated(field, &mut entries, out);
                // The forward rule writes this note again from the series itself.
                if has_main_series(out.open_field())
                    && let Some(note) = notes.next()
                    && is_note_of(out.open_field(), note.peek())
                {
                    note.discard();
                }
            }
            _ => {}
        }
    }
}

/// 440.
fn established(field: SourceField, out: &mut Record) {
    out.open(Tag::new(SERIES), [nonfiling(field.indicators()[1]), b' '], field.origin());
    for title in field.all(b'a') {
        add_bare(b'a', title, out);
    }
    run_together(field, b"np", b'c', out);
    issns(field, Level::Series, out);
    numbers(field, Level::Series, out);
}

/// 490. An entry that says more than the statement is left to the rules for 800 and 830.
fn stated<'a>(field: SourceField<'a>, entries: &mut Entries<'a>, out: &mut Record) {
    let text = value(field, b'a').unwrap_or_default();
    match entries.take(text) {
        Some((entry, statement)) => with_entry(field, &statement, entry, out),
        None => without_entry(field, &Statement::of(text), entries, out),
    }
}

fn with_entry(field: SourceField, statement: &Statement, entry: SourceField, out: &mut Record) {
    let tag = if entry.number() == 800 { SET_WITH_AUTHOR } else { SERIES };
    out.open(Tag::new(tag), [nonfiling(entry.indicators()[1]), b' '], field.origin());
    titles(field, statement, out);
    let level = if statement.subseries.is_some() { Level::Subseries } else { Level::Series };
    issns(field, level, out);
    // An entry with a subseries has the number only if that is the subseries' own.
    let number_level = if entry.has(b'v') { level } else { Level::Series };
    numbers(field, number_level, out);
    take_entry(entry, field, number_level, out);
}

fn without_entry(field: SourceField, statement: &Statement, entries: &Entries, out: &mut Record) {
    // In 225 the author would pass for the body that issues a series.
    let is_set = statement.body.is_some() && entries.has_set(statement) && fits_set(field);
    let tag = if is_set { SET_WITH_AUTHOR } else { SERIES };
    out.open(Tag::new(tag), *b"0 ", field.origin());
    titles(field, statement, out);
    issns(field, Level::Series, out);
    numbers(field, Level::Series, out);
}

/// 226 has one title and one number, and no ISSN.
fn fits_set(field: SourceField) -> bool {
    !field.has(b'x') && !field.repeated().contains(b'a') && !field.repeated().contains(b'v')
}

/// The first a gives the statement's parts. A further one is a parallel title after ` =`, else a subseries.
fn titles(field: SourceField, statement: &Statement, out: &mut Record) {
    if let Some(first) = field.subfield(b'a') {
        first.discard();
    }
    let parts = [
        (b'a', Some(statement.title)),
        (b'e', statement.subtitle),
        (b'f', statement.body),
        (b'c', statement.subseries),
    ];
    for (code, part) in parts {
        if let Some(part) = part
            && !part.is_empty()
        {
            out.add(code, part);
        }
    }
    let mut previous = "";
    for subfield in field.filled_subfields() {
        if subfield.code == b'a' && !subfield.is_taken() {
            let is_parallel = split_mark(previous).1 == b'=';
            add_bare(if is_parallel { b'b' } else { b'c' }, subfield, out);
        }
        previous = subfield.peek();
    }
}

/// Of two ISSNs the first is the main series', and the second the subseries'. A lone one is of `level`.
fn issns(field: SourceField, level: Level, out: &mut Record) {
    let mut level = if field.repeated().contains(b'x') { Level::Series } else { level };
    for issn in field.all(b'x') {
        out.add(level.issn_code(), "ISSN ");
        out.append(bare(issn.take()));
        level = Level::Subseries;
    }
}

/// Their levels are as in [`issns`].
fn numbers(field: SourceField, level: Level, out: &mut Record) {
    let mut level = if field.repeated().contains(b'v') { Level::Series } else { level };
    for number in field.all(b'v') {
        add_bare(level.number_code(), number, out);
        level = Level::Subseries;
    }
}

/// Takes what the 490 `field` says too, and a number that only the entry has.
fn take_entry(entry: SourceField, field: SourceField, level: Level, out: &mut Record) {
    for code in [b'a', b't'] {
        if let Some(heading) = entry.subfield(code) {
            heading.discard();
        }
    }
    for part in entry.all(b'n').chain(entry.all(b'p')) {
        part.discard();
    }
    for code in [b'v', b'x'] {
        // Those of the main series and of the subseries.
        let stated = [field.subfield(code), field.all(code).next_back()];
        for number in entry.all(code) {
            if stated.into_iter().flatten().any(|stated| states(stated, number)) {
                number.discard();
            } else if code == b'v' && stated[0].is_none() {
                add_bare(level.number_code(), number, out);
            }
        }
    }
}

/// `t. 2` states `2`, and `12` does not.
fn states(stated: SourceSubfield, number: SourceSubfield) -> bool {
    let opening = bare(stated.peek()).strip_suffix(bare(number.peek()));
    opening.is_some_and(|opening| opening.is_empty() || opening.ends_with([' ', '.']))
}

fn is_series_note(note: &SourceSubfield) -> bool {
    NOTE_OPENINGS.iter().any(|opening| note.peek().starts_with(opening))
}

fn has_main_series(series: Field) -> bool {
    series.has(b'h') && series.has(b'i') || series.has(b'x') && series.has(b'y')
}

/// Whether the note has the words that rule 5.17 makes of this series, and no others.
fn is_note_of(series: Field, note: &str) -> bool {
    let mut made = note_opening(series.has(b'x'), series.has(b'h')).to_owned();
    made.extend(series.values(b'x').map(without_label));
    made.extend(series.values(b'h'));
    letters(&made).eq(letters(note))
}

fn letters(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(|character| character.is_alphanumeric())
}
