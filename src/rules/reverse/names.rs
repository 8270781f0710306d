//! People, bodies and meetings.

use super::carry::{add_bare, add_without_comma, inside_brackets, run_together};
use super::lookups::{CONTAINED, Lookups};
use super::{notes, roles};
use crate::marc21::marks::{bare, split_qualifier};
use crate::record::{BLANK, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{Source, SourceField};
use crate::rules::engine::text::{around, around_last};

const PARTICLES: [&str; 9] = ["de", "von", "van", "der", "den", "du", "di", "da", "zu"];

/// Rules 5.7 and 5.36.
pub(super) fn person(context: &mut Context, field: SourceField, lookups: &Lookups) {
    if field.number() == 700 && field.has(b't') {
        if !is_contained(field, lookups) {
            return notes::related_work(context, field);
        }
        return contained_work(field, context.out);
    }
    heading(field.tag(), field, context.out);
    roles::convert(context, field);
}

/// Older records leave the indicator blank, and list the work in a note. Subfield i names some other relation.
fn is_contained(work: SourceField, lookups: &Lookups) -> bool {
    work.indicators()[1] == CONTAINED || !work.has(b'i') && lookups.has_contents_note()
}

/// A person's name in its numbered parts.
pub(super) fn heading(tag: Tag, field: SourceField, out: &mut Record) {
    let is_forename = field.indicators()[0] == b'0';
    out.open(tag, if is_forename { *b"i0" } else { *b"p0" }, field.origin());
    let takes_no_comma = field.number() != 700 || !field.has(b'c');
    for subfield in field.filled_subfields() {
        match subfield.code.byte() {
            // In 700 a particle brings a comma before `c`, so it is split off only where that was there.
            b'a' if takes_no_comma || subfield.peek().ends_with(',') => {
                name(bare(subfield.take()), &PARTICLES, out);
            }
            b'a' => name(bare(subfield.take()), &[], out),
            b'b' => add_bare(b'3', subfield, out),
            b'c' if field.number() == 700 && PARTICLES.contains(&subfield.peek()) => {
                out.add(b'6', subfield.take());
            }
            b'c' => out.add(b'5', inside_brackets(subfield.take())),
            b'd' => out.add(b'd', inside_brackets(subfield.take())),
            b't' if field.number() == 600 => break,
            _ => {}
        }
    }
}

/// Each part of a double surname and each forename has its own subfield, as MARC BN's cataloguers typed them. So has
/// a last word that is one of `particles`.
fn name(name: &str, particles: &[&str], out: &mut Record) {
    let (surname, forenames) = match around(name, ", ") {
        Some((surname, forenames)) if !forenames.trim().is_empty() => (surname, forenames),
        _ => return out.add(b'1', name),
    };
    if surname.contains(['.', ' ']) || surname.ends_with('-') {
        out.add(b'1', surname);
    } else {
        for part in surname.split_inclusive('-') {
            out.add(b'1', part);
        }
    }
    match around_last(forenames, " ") {
        Some((forenames, last)) if particles.contains(&last) => {
            add_forenames(forenames, out);
            out.add(b'4', last);
        }
        _ => add_forenames(forenames, out),
    }
}

fn add_forenames(forenames: &str, out: &mut Record) {
    if forenames.split(' ').all(is_whole_forename) {
        for forename in forenames.split(' ') {
            out.add(b'2', forename);
        }
    } else if !forenames.is_empty() {
        out.add(b'2', forenames);
    }
}

fn is_whole_forename(word: &str) -> bool {
    word.starts_with(char::is_uppercase) && word.ends_with(char::is_alphabetic)
}

/// The inverse of the inferred rule for 300.
fn contained_work(field: SourceField, out: &mut Record) {
    out.open(Tag::new(300), BLANK, field.origin());
    let mut author = field.filled_subfields().filter(|subfield| matches!(subfield.code.byte(), b'a'..=b'd'));
    if let Some(name) = author.next() {
        add_without_comma(b'b', bare(name.take()), out);
    }
    for addition in author {
        out.join(NO_MARK, b'b', bare(addition.take()));
    }
    run_together(field, b"tmnpr", b'f', out);
}

/// If the main entry is a meeting, a further 120 will be an added entry.
#[derive(Clone, Copy, PartialEq)]
pub enum MainEntry {
    Meeting,
    Other,
}

impl MainEntry {
    pub fn of(source: Source) -> Self {
        if source.all(110).chain(source.all(111)).any(is_meeting) { Self::Meeting } else { Self::Other }
    }
}

/// 111 or 711, and not a meeting that stands under a body.
pub(super) fn is_under_own_name(field: SourceField) -> bool {
    field.number() % 100 == 11
}

fn is_meeting(field: SourceField) -> bool {
    is_under_own_name(field) || field.has_any(b"ndc") && !field.has(b't')
}

/// Rules 5.8, 5.9, 5.37 and 5.38.
pub(super) fn body(context: &mut Context, field: SourceField, main_entry: MainEntry) {
    let is_meeting = is_meeting(field);
    let (number, indicators) = match field.number() {
        110 if !is_meeting => (110, *b"0 "),
        710 if !is_meeting => (710, field.indicators()),
        110 | 111 => (120, *b"0 "),
        710 if main_entry == MainEntry::Meeting => (120, *b"0 "),
        711 if main_entry == MainEntry::Meeting && field.has(b'b') => (120, *b"0 "),
        _ => (720, *b"0 "),
    };
    let out = &mut *context.out;
    out.open(Tag::new(number), indicators, field.origin());
    let meeting_name = if is_meeting { position_of_meeting_name(field) } else { None };
    for (at, subfield) in field.filled_subfields().enumerate() {
        match subfield.code.byte() {
            b't' => break,
            _ if meeting_name == Some(at) => add_bare(b'3', subfield, out),
            b'a' => qualified(b'1', b'6', bare(subfield.take()), out),
            b'b' => qualified(b'2', b'7', bare(subfield.take()), out),
            b'e' if is_under_own_name(field) => qualified(b'2', b'7', bare(subfield.take()), out),
            b'n' => out.add(b'4', inside_brackets(subfield.take())),
            b'd' => out.add(b'5', inside_brackets(subfield.take())),
            b'c' => out.add(b'8', inside_brackets(subfield.take())),
            _ => {}
        }
    }
    roles::convert(context, field);
}

/// The meeting's own name is the last of the names. Under a body, the first is always the body's.
fn position_of_meeting_name(field: SourceField) -> Option<usize> {
    let (name_codes, names_of_body): (&[u8], usize) =
        if is_under_own_name(field) { (b"a", 0) } else { (b"ab", 1) };
    let names =
        field.filled_subfields().enumerate().filter(|(_, name)| name_codes.contains(&name.code.byte()));
    let (at, _) = names.skip(names_of_body).last()?;
    Some(at)
}

fn qualified(name_code: u8, qualifier_code: u8, value: &str, out: &mut Record) {
    match split_qualifier(value) {
        Some((name, qualifier)) => {
            out.add(name_code, name);
            out.add(qualifier_code, qualifier);
        }
        None => out.add(name_code, value),
    }
}
