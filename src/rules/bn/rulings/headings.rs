//! People, bodies and meetings in 100 and 7XX, and entries that repeat each other.

use rustc_hash::FxHashSet;

use crate::marc21::marks::bare;
use crate::record::{Field, Record, Tag};
use crate::rules::bn::names::{self, Form};
use crate::rules::current::name::{self, Name};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::NO_MARK;
use crate::rules::engine::source::SourceField;
use crate::rules::engine::text::{around, first_word};

/// Rules 5.7 and 5.36 write a particle (4) or a byname (6) in three ways, and so would file one person in three
/// places. Every heading gets this form, with a byname after the numeral.
const ONE_FORM: Form = Form { order: b"124365d", own_subfield: None, after_particle: NO_MARK };
/// 700/c is an addition such as `jun.`, of which rule 5.36 makes a link.
const WITH_C: Form = Form { order: b"124365cd", ..ONE_FORM };

pub fn first_author(context: &mut Context, field: SourceField) {
    names::person(100, &ONE_FORM, field, context.out);
}

pub fn later_author(context: &mut Context, field: SourceField) {
    names::person(700, &ONE_FORM, field, context.out);
}

pub fn added_person(context: &mut Context, field: SourceField) {
    names::person(700, &WITH_C, field, context.out);
    names::roles(context, field);
}

/// 701 is a person as subject.
pub fn subject(context: &mut Context, field: SourceField) {
    if b"1234".iter().all(|&code| context.is_free(field, code)) {
        context.out.open(Tag::new(600), [names::name_order(field), b'4'], field.origin());
        names::heading(field, &ONE_FORM, context.out);
        if context.is_free(field, b'v') {
            names::roles(context, field);
        }
    }
}

/// Mends what the rules make of a name that is not a surname in 1 with forenames in 2.
pub fn name_order(context: &mut Context, field: SourceField, made: usize) {
    if !field.has(b'2') {
        one_part_name(field, made, context.out);
    } else if field.has(b'3') && !field.all(b'3').any(|typed| is_numeral(typed.peek())) {
        join_second_forename(made, context.out);
    }
}

fn is_numeral(typed: &str) -> bool {
    name::is_numeral(first_word(typed).trim_end_matches('.')) || typed.starts_with(char::is_numeric)
}

/// It was typed where a numeral belongs.
fn join_second_forename(made: usize, out: &mut Record) {
    for span in out.restart(made) {
        if span.code == b'b' {
            out.append(" ");
            out.append_span(span);
        } else {
            out.add_span(span);
        }
    }
}

fn one_part_name(field: SourceField, made: usize, out: &mut Record) {
    let Some(typed) = field.subfield(b'1').map(|name| name.peek()) else { return };
    let [order, second] = out.field(made).indicators();
    let is_cryptonym_or_pseudonym = matches!(field.indicators()[0].to_ascii_lowercase(), b'k' | b's');
    if is_cryptonym_or_pseudonym && !typed.contains(", ") || field.has(b'3') || name::is_initials(typed) {
        return out.set_indicators(made, [b'0', second]);
    }
    let whole = Name::parse(typed);
    if order == b'1' && whole.is_sure && whole.has_known_forenames() && !typed.contains(',') {
        out.rewrite_slot(out.field(made).slots().start, |_, written, heading| {
            match written.strip_prefix(whole.surname) {
                Some(forenames) => heading.extend([whole.surname, ",", forenames]),
                None => heading.push_str(written),
            }
        });
    }
}

/// The rules take out only the space after a hyphen. A double surname has neither, and a cryptonym keeps both.
pub fn spaced_hyphens(context: &mut Context, field: SourceField, made: usize) {
    if field.values(b'1').any(|name| around(name, " -").is_some()) {
        let hyphen = if field.has(b'2') { "-" } else { " - " };
        let slot = context.out.field(made).slots().start;
        context.out.rewrite_slot(slot, |_, written, name| name.push_str(&written.replace(" -", hyphen)));
    }
}

/// MARC BN's indicators of 710 mean something else.
pub fn added_body(context: &mut Context, field: SourceField) {
    names::body(710, *b"2 ", field, context.out);
}

/// 711 is a body as subject.
pub fn body_as_subject(context: &mut Context, field: SourceField) {
    if b"1267".iter().all(|&code| context.is_free(field, code)) {
        names::body(610, *b"24", field, context.out);
    }
}

/// A meeting entered under its body is 710, as rule 5.9 has it for 120.
pub fn meeting(context: &mut Context, field: SourceField) {
    if field.has(b'1') {
        names::meeting(710, &names::FIRST_MEETING, field, context.out);
        names::add_roles_of_meeting(field, context.out);
    } else {
        names::added_meeting(context, field);
    }
}

/// A 700 with no role that repeats the 100, and a 740 that repeats the title of a 700 or another 740.
pub fn once_each(context: &mut Context) {
    let record = &*context.out;
    let mut repeats: Vec<usize> = Vec::new();
    if record.may_have(700)
        && let Some(author) = record.first(100)
    {
        for (index, field) in record.fields().enumerate() {
            if field.number() == 700 && says_no_more(field, author) {
                repeats.push(index);
            }
        }
    }
    if record.may_have(740) {
        let mut titles: FxHashSet<&str> =
            record.all(700).filter_map(|field| field.get(b't')).map(title_proper).collect();
        for (index, field) in record.fields().enumerate() {
            if field.number() == 740
                && field.spans().len() == 1
                && let Some(title) = field.get(b'a')
                && !titles.insert(title_proper(title))
            {
                repeats.push(index);
            }
        }
    }
    for index in repeats {
        context.out.remove(index);
    }
}

fn says_no_more(entry: Field, author: Field) -> bool {
    let mut pairs = entry.subfields().zip(author.subfields());
    entry.spans().len() <= author.spans().len()
        && pairs.all(|(one, other)| one.code == other.code && bare(one.value) == bare(other.value))
}

fn title_proper(title: &str) -> &str {
    around(title, " / ").map_or(title, |(proper, _)| proper).trim_end_matches([' ', '.'])
}
