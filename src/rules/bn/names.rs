//! Rules 5.7 to 5.9 and 5.36 to 5.38: people, bodies and meetings.

use crate::findings::reason;
use crate::marc21::marks::unwrapped;
use crate::record::{Indicators, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK, append_dates};
use crate::rules::engine::source::SourceField;

/// Rule 5.36: the kinds of contribution, as MARC BN codes them and MARC 21 spells them.
pub const ROLES: [(&str, &str); 9] = [
    ("tł", "Tł."),
    ("ad", "Przedm."),
    ("op", "Oprac."),
    ("rd", "Red."),
    ("il", "Il."),
    ("ak", "Aut. wyboru"),
    ("nu", "Red. nauk"),
    ("ed", "Wyd."),
    ("wg", "Wg"),
];

/// Author and co-author, which a heading does not show.
pub fn is_silent_role(role: &str) -> bool {
    role.eq_ignore_ascii_case("au") || role.eq_ignore_ascii_case("ws")
}

/// The places of a person, which differ in where subfields 4 and 6 go.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Person {
    FirstAuthor,
    LaterAuthor,
    Added,
    /// As the first author, but that a byname follows a numeral.
    Anywhere,
}

/// Rule 5.7.
pub(super) fn first_author(context: &mut Context, field: SourceField) {
    context.out.open(Tag::new(100), [name_order(field), b' '], field.origin());
    heading(field, Person::FirstAuthor, context.out);
}

/// Rule 5.7.
pub(super) fn later_author(context: &mut Context, field: SourceField) {
    context.out.open(Tag::new(700), [name_order(field), b' '], field.origin());
    heading(field, Person::LaterAuthor, context.out);
}

/// Rule 5.36.
pub(super) fn added_person(context: &mut Context, field: SourceField) {
    context.out.open(Tag::new(700), [name_order(field), b' '], field.origin());
    heading(field, Person::Added, context.out);
    roles(context, field);
    field.take_sorted(b"c", |_, link| context.out.put(NO_MARK, b'6', link));
}

/// 0 for a forename, 1 for a surname.
pub(super) fn name_order(field: SourceField) -> u8 {
    let is_forename =
        if field.has_indicators() { matches!(field.indicators()[0], b'i' | b'I') } else { !field.has(b'1') };
    if is_forename { b'0' } else { b'1' }
}

pub(super) fn heading(field: SourceField, place: Person, out: &mut Record) {
    let order: &[u8] = match place {
        Person::FirstAuthor | Person::Added => b"124635d",
        Person::LaterAuthor => b"126435d",
        Person::Anywhere => b"124365d",
    };
    let (mut previous, mut in_brackets) = (0, false);
    field.take_sorted(order, |code, value| {
        let before_c = if previous == b'4' && place == Person::Added { b',' } else { NO_MARK };
        match (code, place) {
            (b'1' | b'2', _) => name_part(value, previous == b'1' && code == b'2', out),
            (b'4', Person::LaterAuthor) | (b'6', Person::Added) => out.put(before_c, b'c', value),
            (b'4' | b'6', _) => out.join(NO_MARK, b'a', value),
            (b'3', _) => out.put(NO_MARK, b'b', value),
            _ => {
                let (target, mark) = if code == b'5' { (b'c', before_c) } else { (b'd', NO_MARK) };
                if in_brackets {
                    out.put(b';', target, "")
                } else {
                    out.put(mark, target, "(")
                }
                let value = unwrapped(value, '(', ')').unwrap_or(value).trim_ascii();
                if code == b'5' {
                    out.append(value)
                } else {
                    append_dates(value, out)
                }
                in_brackets = true;
            }
        }
        previous = code;
    });
    if in_brackets {
        out.append(")");
    }
}

fn name_part(part: &str, is_first_forename: bool, out: &mut Record) {
    match out.last().map(|last| out.value(last)) {
        None => out.add(b'a', ""),
        Some(_) if is_first_forename => out.join(b',', b'a', ""),
        Some(name) if name.ends_with(['-', '\'', '’']) => {}
        Some(_) => out.append(" "),
    }
    if !part.bytes().any(|byte| byte == b'-') {
        return out.append(part);
    }
    for (index, piece) in part.split_inclusive('-').enumerate() {
        out.append(if index == 0 { piece } else { piece.trim_ascii_start() });
    }
}

pub(super) fn roles(context: &mut Context, field: SourceField) {
    for subfield in field.all(b'v').filter(|subfield| !is_silent_role(subfield.peek())) {
        let typed = subfield.take();
        let same = |code: &str| code == typed || code.chars().eq(typed.chars().flat_map(char::to_lowercase));
        let role = ROLES.iter().find(|role| same(role.0)).map_or_else(
            || {
                context.findings.on_subfield(&reason::UNKNOWN_ROLE, *field, b'v', typed);
                typed
            },
            |role| role.1,
        );
        if context.out.last_code() == b'e' {
            context.out.append("*");
            context.out.append(role);
        } else {
            context.out.put(b'.', b'e', role);
        }
    }
}

/// Rule 5.8.
pub(super) fn first_body(context: &mut Context, field: SourceField) {
    body(110, *b"2 ", field, context.out);
}

/// Rule 5.8.
pub(super) fn later_body(context: &mut Context, field: SourceField) {
    body(710, *b"2 ", field, context.out);
}

/// Rule 5.37.
pub(super) fn added_body(context: &mut Context, field: SourceField) {
    body(710, field.indicators(), field, context.out);
}

pub(super) fn body(number: u16, indicators: Indicators, field: SourceField, out: &mut Record) {
    out.open(Tag::new(number), indicators, field.origin());
    body_name(field, b'b', false, out);
}

/// Rule 5.9.
pub(super) fn first_meeting(context: &mut Context, field: SourceField) {
    context.out.open(Tag::new(if field.has(b'1') { 110 } else { 111 }), *b"2 ", field.origin());
    meeting_name(field, [b'b', b'b'], false, context.out);
}

/// Rule 5.9.
pub(super) fn later_meeting(context: &mut Context, field: SourceField) {
    context.out.open(Tag::new(if field.has(b'1') { 710 } else { 711 }), *b"2 ", field.origin());
    meeting_name(field, [b'b', b'b'], true, context.out);
}

/// Rule 5.38.
pub(super) fn added_meeting(context: &mut Context, field: SourceField) {
    context.out.open(Tag::new(711), *b"2 ", field.origin());
    meeting_name(field, [b'e', b'a'], false, context.out);
    field.take_sorted(b"v", |_, role| context.out.put(NO_MARK, b'e', role));
}

/// The body (1) with its qualifier (6), and its units (2) each with its own (7).
fn body_name(field: SourceField, unit_code: u8, qualifier_is_c: bool, out: &mut Record) {
    field.take_sorted(b"16", |code, value| match code {
        b'1' => out.put(NO_MARK, b'a', value),
        _ if qualifier_is_c => {
            out.add(b'c', "(");
            out.append(unwrapped(value, '(', ')').unwrap_or(value));
            out.append(")");
        }
        _ => out.qualify(b'a', value),
    });
    let mut has_unit = false;
    for subfield in field.filled_subfields() {
        match subfield.code.byte() {
            b'2' => {
                out.put(b'.', unit_code, subfield.take());
                has_unit = true;
            }
            b'7' if has_unit => out.qualify(unit_code, subfield.take()),
            _ => {}
        }
    }
    field
        .all(b'7')
        .filter(|subfield| !subfield.is_taken())
        .for_each(|subfield| out.qualify(unit_code, subfield.take()));
}

/// `codes` are those for a unit, and for the meeting's name after a body.
fn meeting_name(field: SourceField, codes: [u8; 2], qualifier_is_c: bool, out: &mut Record) {
    if !field.has(b'1') {
        field.take_sorted(b"3", |_, name| out.put(b'.', b'a', name));
    }
    body_name(field, codes[0], qualifier_is_c, out);
    field
        .all(b'3')
        .filter(|subfield| !subfield.is_taken())
        .for_each(|subfield| out.put(b'.', codes[1], subfield.take()));
    let mut in_brackets = false;
    field.take_sorted(b"458", |code, value| {
        let target = match code {
            b'4' => b'n',
            b'5' => b'd',
            _ => b'c',
        };
        if std::mem::replace(&mut in_brackets, true) {
            out.put(b';', target, "")
        } else {
            out.put(NO_MARK, target, "(")
        }
        out.append(value);
    });
    if in_brackets {
        out.append(")");
    }
}
