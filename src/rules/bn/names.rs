//! Rules 5.7 to 5.9 and 5.36 to 5.38: people, bodies and meetings.
//!
//! MARC BN numbers the parts of a name. A person has 1 surname, 2 forename, 3 numeral, 4 particle, 5 addition,
//! 6 byname and d dates. A body has 1 name and 2 unit, qualified by 6 and 7. A meeting has 3 name, 4 number, 5 date
//! and 8 place.

use std::borrow::Cow;

use crate::findings::reason;
use crate::marc21::marks::unwrapped;
use crate::record::{Indicators, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Brackets, Isbd, NO_MARK, append_dates};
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

/// How a person's heading is written. The rules differ in where subfields 4 and 6 go.
pub(super) struct Form {
    pub order: &'static [u8],
    /// Which of 4 and 6 gets a `c` of its own. The other continues the subfield before it.
    pub own_subfield: Option<u8>,
    /// The mark between a particle (4) and a `c`.
    pub after_particle: u8,
}

const FIRST_AUTHOR: Form = Form { order: b"124635d", own_subfield: None, after_particle: NO_MARK };
const LATER_AUTHOR: Form = Form { order: b"126435d", own_subfield: Some(b'4'), after_particle: NO_MARK };
const ADDED_PERSON: Form = Form { order: b"124635d", own_subfield: Some(b'6'), after_particle: b',' };

/// Rule 5.7.
pub(super) fn first_author(context: &mut Context, field: SourceField) {
    person(100, &FIRST_AUTHOR, field, context.out);
}

/// Rule 5.7.
pub(super) fn later_author(context: &mut Context, field: SourceField) {
    person(700, &LATER_AUTHOR, field, context.out);
}

/// Rule 5.36.
pub(super) fn added_person(context: &mut Context, field: SourceField) {
    person(700, &ADDED_PERSON, field, context.out);
    roles(context, field);
    for link in field.all(b'c') {
        context.out.put(NO_MARK, b'6', link.take());
    }
}

pub(super) fn person(tag: u16, form: &Form, field: SourceField, out: &mut Record) {
    out.open(Tag::new(tag), [name_order(field), b' '], field.origin());
    heading(field, form, out);
}

/// 0 for a forename, 1 for a surname.
pub(super) fn name_order(field: SourceField) -> u8 {
    let is_forename =
        if field.has_indicators() { matches!(field.indicators()[0], b'i' | b'I') } else { !field.has(b'1') };
    if is_forename { b'0' } else { b'1' }
}

pub(super) fn heading(field: SourceField, form: &Form, out: &mut Record) {
    let mut previous = None;
    let mut brackets = Brackets::default();
    field.take_sorted(form.order, |code, value| {
        let before_c = if previous == Some(b'4') { form.after_particle } else { NO_MARK };
        match code {
            b'2' if previous == Some(b'1') => add_name_part(b',', value, out),
            b'1' | b'2' => add_name_part(NO_MARK, value, out),
            b'3' => out.put(NO_MARK, b'b', value),
            b'4' | b'6' if form.own_subfield == Some(code) => out.put(before_c, b'c', value),
            b'4' | b'6' => out.join(NO_MARK, b'a', value),
            b'd' => {
                brackets.start_subfield(NO_MARK, b'd', out);
                append_dates(without_brackets(value).trim_ascii(), out);
            }
            _ => {
                brackets.start_subfield(before_c, b'c', out);
                out.append(without_brackets(value).trim_ascii());
            }
        }
        previous = Some(code);
    });
    brackets.close(out);
}

fn without_brackets(value: &str) -> &str {
    unwrapped(value, '(', ')').unwrap_or(value)
}

/// Continues `a`, with no space after a hyphen or an apostrophe.
fn add_name_part(mark: u8, part: &str, out: &mut Record) {
    let part = without_spaces_after_hyphens(part);
    if mark == NO_MARK && out.last().is_some_and(|last| out.value(last).ends_with(['-', '\'', '’'])) {
        out.append(&part);
    } else {
        out.join(mark, b'a', &part);
    }
}

fn without_spaces_after_hyphens(part: &str) -> Cow<'_, str> {
    if !part.bytes().any(|byte| byte == b'-') {
        return Cow::Borrowed(part);
    }
    part.split_inclusive('-').map(str::trim_ascii_start).collect()
}

pub(super) fn roles(context: &mut Context, field: SourceField) {
    for subfield in field.all(b'v').filter(|subfield| !is_silent_role(subfield.peek())) {
        let typed = subfield.take();
        let known = spelt_out(typed);
        if known.is_none() {
            context.findings.on_subfield(&reason::UNKNOWN_ROLE, *field, b'v', typed);
        }
        let role = known.unwrap_or(typed);
        if context.out.last_code() == b'e' {
            context.out.append("*");
            context.out.append(role);
        } else {
            context.out.put(b'.', b'e', role);
        }
    }
}

fn spelt_out(typed: &str) -> Option<&'static str> {
    for (code, words) in ROLES {
        if code == typed || code.chars().eq(typed.chars().flat_map(char::to_lowercase)) {
            return Some(words);
        }
    }
    None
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

pub(super) fn body(tag: u16, indicators: Indicators, field: SourceField, out: &mut Record) {
    out.open(Tag::new(tag), indicators, field.origin());
    add_body(field, Qualifier::InName, out);
    add_units(field, b'b', out);
}

/// Where a body's qualifier (6) goes.
#[derive(Clone, Copy)]
pub(super) enum Qualifier {
    InName,
    InSubfieldC,
}

/// How a meeting's heading is written.
pub(super) struct MeetingForm {
    qualifier: Qualifier,
    unit_code: u8,
    /// For the meeting's name after that of a body.
    name_code: u8,
}

pub(super) const FIRST_MEETING: MeetingForm =
    MeetingForm { qualifier: Qualifier::InName, unit_code: b'b', name_code: b'b' };
const LATER_MEETING: MeetingForm = MeetingForm { qualifier: Qualifier::InSubfieldC, ..FIRST_MEETING };
const ADDED_MEETING: MeetingForm =
    MeetingForm { qualifier: Qualifier::InName, unit_code: b'e', name_code: b'a' };

/// Rule 5.9.
pub(super) fn first_meeting(context: &mut Context, field: SourceField) {
    let tag = if field.has(b'1') { 110 } else { 111 };
    meeting(tag, &FIRST_MEETING, field, context.out);
}

/// Rule 5.9.
pub(super) fn later_meeting(context: &mut Context, field: SourceField) {
    let tag = if field.has(b'1') { 710 } else { 711 };
    meeting(tag, &LATER_MEETING, field, context.out);
}

/// Rule 5.38.
pub(super) fn added_meeting(context: &mut Context, field: SourceField) {
    meeting(711, &ADDED_MEETING, field, context.out);
    add_roles_of_meeting(field, context.out);
}

pub(super) fn add_roles_of_meeting(field: SourceField, out: &mut Record) {
    for role in field.all(b'v') {
        out.put(NO_MARK, b'e', role.take());
    }
}

pub(super) fn meeting(tag: u16, form: &MeetingForm, field: SourceField, out: &mut Record) {
    out.open(Tag::new(tag), *b"2 ", field.origin());
    let is_under_body = field.has(b'1');
    if !is_under_body {
        field.take_sorted(b"3", |_, name| out.put(b'.', b'a', name));
    }
    add_body(field, form.qualifier, out);
    add_units(field, form.unit_code, out);
    if is_under_body {
        field.take_sorted(b"3", |_, name| out.put(b'.', form.name_code, name));
    }
    let mut brackets = Brackets::default();
    for (from, to) in [(b'4', b'n'), (b'5', b'd'), (b'8', b'c')] {
        for part in field.all(from) {
            brackets.start_subfield(NO_MARK, to, out);
            out.append(part.take());
        }
    }
    brackets.close(out);
}

fn add_body(field: SourceField, qualifier: Qualifier, out: &mut Record) {
    field.take_sorted(b"16", |code, value| match (code, qualifier) {
        (b'1', _) => out.put(NO_MARK, b'a', value),
        (_, Qualifier::InName) => out.qualify(b'a', value),
        (_, Qualifier::InSubfieldC) => {
            out.add(b'c', "(");
            out.append(without_brackets(value));
            out.append(")");
        }
    });
}

/// Each unit (2) with its own qualifier (7). A qualifier that was typed before any unit goes last.
fn add_units(field: SourceField, code: u8, out: &mut Record) {
    let mut has_unit = false;
    for subfield in field.filled_subfields() {
        if subfield.code == b'2' {
            out.put(b'.', code, subfield.take());
            has_unit = true;
        } else if subfield.code == b'7' && has_unit {
            out.qualify(code, subfield.take());
        }
    }
    for qualifier in field.all(b'7').filter(|subfield| !subfield.is_taken()) {
        out.qualify(code, qualifier.take());
    }
}
