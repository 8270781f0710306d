//! People, bodies and meetings.

use super::plain::{add_bare, run_together};
use super::roles;
use crate::marc21::marks::{bare, split_qualifier, unwrapped};
use crate::record::{BLANK, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::SourceField;

const PARTICLES: [&str; 9] = ["de", "von", "van", "der", "den", "du", "di", "da", "zu"];

/// Rules 5.7 and 5.36.
pub(super) fn person(context: &mut Context, field: SourceField) {
    let out = &mut *context.out;
    if field.number() == 700 && field.has(b't') {
        return contained_work(field, out);
    }
    let is_forename = field.indicators()[0] == b'0';
    out.open(field.tag(), if is_forename { *b"i0" } else { *b"p0" }, field.origin());
    let takes_no_comma = field.number() == 100 || !field.has(b'c');
    for subfield in field.filled_subfields() {
        match subfield.code.byte() {
            // In 700 a particle brings a comma before `c`, so it is split off only where that was there.
            b'a' => name(bare(subfield.take()), takes_no_comma || subfield.peek().ends_with(','), out),
            b'b' => add_bare(b'3', subfield, out),
            b'c' if field.number() == 700 && PARTICLES.contains(&subfield.peek()) => {
                out.add(b'6', subfield.take())
            }
            b'c' => out.add(b'5', inside_brackets(subfield.take())),
            b'd' => out.add(b'd', inside_brackets(subfield.take())),
            _ => {}
        }
    }
    roles::convert(context, field);
}

/// Each part of a double surname and each forename has its own subfield, as MARC BN's cataloguers typed them.
fn name(name: &str, splits_particle: bool, out: &mut Record) {
    let (surname, forenames) =
        name.split_once(", ").filter(|(_, rest)| !rest.trim().is_empty()).unwrap_or((name, ""));
    let is_double = !forenames.is_empty() && !surname.contains(['.', ' ']) && !surname.ends_with('-');
    if is_double {
        surname.split_inclusive('-').for_each(|part| out.add(b'1', part))
    } else {
        out.add(b'1', surname)
    }
    let is_plain = |word: &str| word.starts_with(char::is_uppercase) && word.ends_with(char::is_alphabetic);
    let (rest, particle) = match forenames.rsplit_once(' ') {
        Some((rest, last)) if splits_particle && PARTICLES.contains(&last) => (rest, last),
        _ => (forenames, ""),
    };
    if rest.split(' ').all(is_plain) {
        rest.split(' ').for_each(|forename| out.add(b'2', forename));
    } else if !rest.is_empty() {
        out.add(b'2', rest);
    }
    if !particle.is_empty() {
        out.add(b'4', particle);
    }
}

/// A value without its closing mark, and without its share of the brackets that enclose it and its neighbours.
pub fn inside_brackets(value: &str) -> &str {
    let value = bare(value);
    let (opened, closed) = (value.matches('(').count(), value.matches(')').count());
    let inside = match opened.cmp(&closed) {
        std::cmp::Ordering::Greater => value.strip_prefix('('),
        std::cmp::Ordering::Less => value.strip_suffix(')'),
        std::cmp::Ordering::Equal => unwrapped(value, '(', ')'),
    };
    inside.unwrap_or(value).trim_ascii()
}

/// The inverse of the inferred rule for 300.
fn contained_work(field: SourceField, out: &mut Record) {
    out.open(Tag::new(300), BLANK, field.origin());
    let mut parts = field.filled_subfields().filter(|subfield| matches!(subfield.code.byte(), b'a'..=b'd'));
    if let Some(name) = parts.next() {
        add_without_comma(b'b', bare(name.take()), out);
        parts.for_each(|part| out.join(NO_MARK, b'b', bare(part.take())));
    }
    run_together(field, b"tnp", b'f', out);
}

/// In free text MARC BN puts no comma between surname and forename.
pub fn add_without_comma(code: u8, name: &str, out: &mut Record) {
    match name.split_once(", ").filter(|(_, forename)| forename.starts_with(char::is_uppercase)) {
        Some((surname, forename)) => {
            out.add(code, surname);
            out.join(NO_MARK, code, forename);
        }
        None => out.add(code, name),
    }
}

pub fn is_meeting(field: SourceField) -> bool {
    field.number() % 100 == 11 || field.has_any(b"ndc") && !field.has(b't')
}

/// Rules 5.8, 5.9, 5.37 and 5.38.
///
/// `has_meeting` says that the main entry is a meeting, so that a further 120 will be an added entry.
pub(super) fn body(context: &mut Context, field: SourceField, has_meeting: bool) {
    let (out, is_meeting, is_own_name) = (&mut *context.out, is_meeting(field), field.number() % 100 == 11);
    let (number, indicators) = match field.number() {
        110 if !is_meeting => (110, *b"0 "),
        710 if !is_meeting => (710, field.indicators()),
        110 | 111 => (120, *b"0 "),
        710 if has_meeting => (120, *b"0 "),
        711 if has_meeting && field.has(b'b') => (120, *b"0 "),
        _ => (720, *b"0 "),
    };
    out.open(Tag::new(number), indicators, field.origin());
    // The meeting's own name is the last of the names, unless it is the only one with units after it.
    let is_name = |code: u8| code == b'a' || code == b'b' && !is_own_name;
    let last_name = field.filled_subfields().filter(|subfield| is_name(subfield.code.byte())).count();
    let mut names = 0;
    for subfield in field.filled_subfields().take_while(|subfield| subfield.code != b't') {
        let code = subfield.code.byte();
        names += usize::from(is_name(code));
        match code {
            _ if is_meeting && is_name(code) && names == last_name && (is_own_name || names > 1) => {
                add_bare(b'3', subfield, out)
            }
            b'a' => qualified(bare(subfield.take()), [b'1', b'6'], out),
            b'b' => qualified(bare(subfield.take()), [b'2', b'7'], out),
            b'e' if is_own_name => qualified(bare(subfield.take()), [b'2', b'7'], out),
            b'n' => out.add(b'4', inside_brackets(subfield.take())),
            b'd' => out.add(b'5', inside_brackets(subfield.take())),
            b'c' => out.add(b'8', inside_brackets(subfield.take())),
            _ => {}
        }
    }
    roles::convert(context, field);
}

/// `codes` are those of the name and of its qualifier.
fn qualified(value: &str, codes: [u8; 2], out: &mut Record) {
    let (name, qualifier) =
        split_qualifier(value).map_or((value, None), |(name, qualifier)| (name, Some(qualifier)));
    out.add(codes[0], name);
    qualifier.into_iter().for_each(|qualifier| out.add(codes[1], qualifier));
}
