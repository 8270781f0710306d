//! Series and sets: a statement as typed in 490, and entries that file in 800 and 830.

use super::filing::{self, as_entry};
use crate::marc21::marks::bare;
use crate::record::{Record, Tag};
use crate::rules::bn::series;
use crate::rules::current::name::Name;
use crate::rules::current::people::People;
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{SourceField, SourceSubfield};

/// `h` numbers the series, and `i` its subseries (`c`), or the series if it has none.
pub fn convert(context: &mut Context, field: SourceField) {
    let out = &mut *context.out;
    statement(field, out);
    let has_subseries = field.has(b'c') && field.number() != 226;
    let number = |code: u8| field.all(code).filter(|subfield| subfield.is_taken());
    if !has_subseries {
        entry(field, out);
        numbers(number(if field.has(b'h') { b'h' } else { b'i' }), out);
        return;
    }
    if field.has(b'h') {
        entry(field, out);
        numbers(number(b'h'), out);
    }
    entry(field, out);
    field.all(b'c').for_each(|subseries| out.put(b'.', b'p', &as_entry(subseries.peek())));
    numbers(number(b'i'), out);
}

/// As rule 5.17 has it, but that each ISSN and number follows its own title.
fn statement(field: SourceField, out: &mut Record) {
    out.open(Tag::new(490), *b"1 ", field.origin());
    let published = series::stated_codes(field);
    let order: &[u8] =
        if field.has(b'c') && field.has_any(b"xh") { b"aefxhcpgbrkdwlyi" } else { b"aefcpgbrkdwlxyhi" };
    // A set with nothing but a title and numbers keeps its ISSN, as in 440.
    let is_stated = |code: &&u8| {
        published.contains(code) || **code == b'x' && field.number() != 226 && !field.has_any(b"cepfbg")
    };
    for &code in order.iter().filter(|&&code| field.has(code)).filter(is_stated) {
        field.take_sorted(&[code], |code, value| match code {
            b'c' if matches!(out.last_code(), b'x' | b'v') => out.put(b'.', b'a', value),
            _ => series::state(code, value, out),
        });
    }
}

/// Opens the entry: a series under its title, and a set under its author if it has one.
fn entry(field: SourceField, out: &mut Record) {
    let (title, author) = (
        field.subfield(b'a').map_or("", SourceSubfield::peek),
        field.subfield(b'f').map(SourceSubfield::peek),
    );
    let filed = as_entry(title);
    if let Some(author) = author.filter(|_| field.number() != 225) {
        out.open(Tag::new(800), *b"1 ", field.origin());
        out.add(b'a', &as_entry(author));
        if !filed.is_empty() {
            out.put(b'.', b't', &filed);
        }
        return;
    }
    let count = if title.starts_with('[') { b'0' } else { filing::nonfiling(field, title) };
    out.open(Tag::new(830), [b' ', count], field.origin());
    field.all(b'a').for_each(|title| out.put(NO_MARK, b'a', &as_entry(title.peek())));
    author.inspect(|author| out.qualify(b'a', &as_entry(author)));
}

fn numbers<'a>(subfields: impl Iterator<Item = SourceSubfield<'a>>, out: &mut Record) {
    subfields.for_each(|number| out.put(b';', b'v', &as_entry(number.peek())));
}

/// An entry with no statement beside it keeps every word, and gets the marks that the rules leave out.
pub fn without_brackets(context: &mut Context, field: SourceField) {
    for index in context.made_from(field) {
        let out = &mut *context.out;
        for span in out.restart(index) {
            let words = out.value(span).replace(['[', ']'], "");
            out.put(if span.code == b'v' { b';' } else { b'.' }, span.code, &words);
        }
        if field.number() != 831 && field.subfield(b'a').is_some_and(|title| title.peek().starts_with('[')) {
            out.set_indicators(index, *b" 0");
        }
    }
}

/// `Kos E.` takes the form of the record's heading for that person, so that the set files with the author.
/// A set whose author is not plainly a person files under its title, as a series does.
pub fn author_of_set(context: &mut Context) {
    if !context.out.may_have(800) {
        return;
    }
    let (record, out) = (context.out.clone(), &mut *context.out);
    let people = People::of(&record, |field| matches!(field.number(), 100 | 700));
    for (index, field) in record.fields().enumerate().filter(|(_, field)| field.number() == 800) {
        let is_author = |_: &&str| field.spans()[0].code == b'a' && field.has(b't') && !field.has(b'd');
        let Some(author) = field.get(b'a').filter(is_author).map(bare) else { continue };
        let readings = [Some(Name::parse(author)), Name::in_direct_order(author)].into_iter().flatten();
        let known = readings.clone().find_map(|typed| people.find(&typed)).map(|(_, name)| name);
        let rest = out.restart(index).into_iter().skip(1);
        if let Some(name) = known.or_else(|| readings.into_iter().find(Name::is_plainly_a_person)) {
            out.set_indicators(index, [name.order.indicator(), b' ']);
            name.write(out);
            out.mark(b'.');
            out.add_spans(rest);
            continue;
        }
        out.set_tag(index, Tag::new(830));
        out.set_indicators(index, *b" 0");
        for span in rest {
            if span.code == b't' {
                out.add(b'a', bare(record.value(span)));
                out.qualify(b'a', author);
            } else {
                out.put_span(if span.code == b'v' { b';' } else { NO_MARK }, span);
            }
        }
    }
}
