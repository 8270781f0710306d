//! Rule 5.17: 440, and 490 with the 830 or 800 that traces it.

use std::collections::VecDeque;

use super::plain::{nonfiling, run_together};
use crate::marc21::marks::{bare, split_mark, split_qualifier};
use crate::marc21::numbers::without_label;
use crate::record::{Field, Record, Tag};
use crate::rules::bn::series::{NOTE_OPENINGS, note_opening};
use crate::rules::engine::Context;
use crate::rules::engine::source::{SourceField, SourceSubfield};

/// Entries follow their statements in order, so the right one is among the next few.
const SEARCHED: usize = 8;

pub(super) fn convert(context: &mut Context) {
    let (source, out) = (context.source, &mut *context.out);
    if source.first(440).or(source.first(490)).is_none() {
        return;
    }
    let mut entries: VecDeque<SourceField> =
        source.fields().filter(|field| matches!(field.number(), 800 | 830)).collect();
    let is_series_note =
        |note: &SourceSubfield| NOTE_OPENINGS.iter().any(|opening| note.peek().starts_with(opening));
    let mut notes = source.all(500).filter_map(|field| field.subfield(b'a')).filter(is_series_note);
    for field in source.fields().filter(|field| matches!(field.number(), 440 | 490)) {
        if field.number() == 440 {
            out.open(Tag::new(225), [nonfiling(field.indicators()[1]), b' '], field.origin());
            field.take_sorted(b"a", |_, title| out.add(b'a', bare(title)));
            run_together(field, b"np", b'c', out);
            numbers(field, false, out);
            continue;
        }
        let text = field.subfield(b'a').map_or("", |title| bare(title.peek()));
        let found = entries
            .iter()
            .take(SEARCHED)
            .enumerate()
            .find_map(|(at, &entry)| Some((at, Parts::of(text, Some(entry))?)));
        let entry = found.as_ref().and_then(|&(at, _)| entries.remove(at));
        let Some(parts) = found.map(|(_, parts)| parts).or_else(|| Parts::of(text, None)) else { continue };
        statement(field, &parts, entry, out);
        // The forward rule writes this note again from the series itself.
        let has = |code| out.open_field().has(code);
        if has(b'h') && has(b'i') || has(b'x') && has(b'y') {
            notes
                .next()
                .filter(|note| is_note_of(out.open_field(), note.peek()))
                .into_iter()
                .for_each(SourceSubfield::discard);
        }
    }
}

/// Whether the note has the words that rule 5.17 makes of this series, and no others.
fn is_note_of(series: Field, note: &str) -> bool {
    let made = series.values(b'x').map(without_label).chain(series.values(b'h'));
    let made = [note_opening(series.has(b'x'), series.has(b'h'))].into_iter().chain(made);
    let letters = |text: &str| text.replace(|character: char| !character.is_alphanumeric(), "");
    made.map(letters).collect::<String>() == letters(note)
}

/// A series statement: `title : subtitle / body. subseries`.
struct Parts<'a> {
    title: &'a str,
    subtitle: Option<&'a str>,
    body: Option<&'a str>,
    subseries: Option<&'a str>,
}

impl<'a> Parts<'a> {
    /// With an entry, `None` unless that entry says nothing that the statement does not.
    fn of(text: &'a str, entry: Option<SourceField<'a>>) -> Option<Self> {
        let of_entry = |code| entry?.subfield(code).map(|subfield| bare(subfield.peek()));
        let same = |one: &str, other: &str| one.trim_end_matches('.') == other.trim_end_matches('.');
        let (mut text, mut subseries) = (text, None);
        if let Some(name) = of_entry(b'p') {
            let before = text
                .trim_end_matches('.')
                .strip_suffix(name.trim_end_matches('.'))?
                .strip_suffix(' ')
                .filter(|before| before.ends_with('.'))?;
            (text, subseries) = (bare(before), Some(&text[before.len() + 1..]));
        }
        let split = |text: &'a str, mark| {
            text.split_once(mark).map_or((text, None), |(first, rest)| (first, Some(rest)))
        };
        let (titles, body) = split(text, " / ");
        let (title, subtitle) = split(titles, " : ");
        let mut parts = Self { title, subtitle, body, subseries };
        let Some(entry) = entry else { return Some(parts) };
        let heading = if entry.number() == 800 {
            of_entry(b't')
                .filter(|_| body.zip(of_entry(b'a')).is_some_and(|(body, author)| same(body, author)))?
        } else {
            let heading = of_entry(b'a')?;
            let qualified = split_qualifier(heading)
                .filter(|(_, qualifier)| body.is_some_and(|body| same(body, qualifier)));
            // Within its brackets, the body's own full stop cannot be taken for a closing one.
            parts.body = qualified.map(|(_, qualifier)| qualifier).or(body);
            qualified.map_or(heading, |(title, _)| title)
        };
        match () {
            () if same(heading, title) => Some(parts),
            () if same(heading, titles) => Some(Self { title: titles, subtitle: None, ..parts }),
            () => None,
        }
    }
}

fn statement(field: SourceField, parts: &Parts, entry: Option<SourceField>, out: &mut Record) {
    let number = if entry.is_some_and(|entry| entry.number() == 800) { 226 } else { 225 };
    out.open(
        Tag::new(number),
        [nonfiling(entry.map_or(b' ', |entry| entry.indicators()[1])), b' '],
        field.origin(),
    );
    let mut titles = field.all(b'a');
    titles.next().into_iter().for_each(SourceSubfield::discard);
    let listed =
        [(b'a', Some(parts.title)), (b'e', parts.subtitle), (b'f', parts.body), (b'c', parts.subseries)];
    listed.into_iter().for_each(|(code, value)| {
        value.into_iter().filter(|value| !value.is_empty()).for_each(|value| out.add(code, value))
    });
    // A further title is a parallel one after ` =`, else a subseries.
    for (before, title) in field
        .filled_subfields()
        .zip(field.filled_subfields().skip(1))
        .filter(|(_, subfield)| subfield.code == b'a' && !subfield.is_taken())
    {
        out.add(if split_mark(before.peek()).1 == b'=' { b'b' } else { b'c' }, bare(title.take()));
    }
    let numbers_subseries = parts.subseries.is_some() && entry.is_some_and(|entry| entry.has(b'v'));
    numbers(field, numbers_subseries, out);
    let Some(entry) = entry else { return };
    for subfield in entry.filled_subfields() {
        let is_stated = match subfield.code.byte() {
            b'a' | b't' | b'p' => {
                entry.subfield(subfield.code.byte()).is_some_and(|first| first.peek() == subfield.peek())
            }
            code @ (b'v' | b'x') => {
                // `t. 2` states `2`, and `12` does not.
                let mut openings = field
                    .all(code)
                    .take(SEARCHED)
                    .filter_map(|stated| bare(stated.peek()).strip_suffix(bare(subfield.peek())));
                openings.any(|opening| opening.is_empty() || opening.ends_with([' ', '.']))
            }
            _ => false,
        };
        if is_stated {
            subfield.discard();
        } else if subfield.code == b'v' && !field.has(b'v') {
            out.add(if numbers_subseries { b'i' } else { b'h' }, bare(subfield.take()));
        }
    }
}

/// Of two numbers or ISSNs the first is the main series', and the second the subseries'.
fn numbers(field: SourceField, numbers_subseries: bool, out: &mut Record) {
    for (index, issn) in field.all(b'x').enumerate() {
        out.add(if index == 0 { b'x' } else { b'y' }, "ISSN ");
        out.append(bare(issn.take()));
    }
    let is_single = field.all(b'v').nth(1).is_none();
    for (index, number) in field.all(b'v').enumerate() {
        out.add(if index > 0 || is_single && numbers_subseries { b'i' } else { b'h' }, bare(number.take()));
    }
}
