//! People in 100, 700 and 701, and entries that repeat each other.

use rustc_hash::FxHashSet;

use crate::marc21::marks::bare;
use crate::record::{Field, Tag};
use crate::rules::bn::names::{self, Person};
use crate::rules::current::name::{self, Name};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::SourceField;
use crate::rules::engine::text::around;

/// Rules 5.7 and 5.36 write a particle (4) or a byname (6) in three ways, and so would file one person in three
/// places. Every heading gets one form.
pub fn one_form(context: &mut Context, field: SourceField) {
    if !field.has_any(b"46") {
        return;
    }
    let Some(index) = context.made_from(field).next() else { return };
    let others = context.out.restart(index);
    names::heading(field, Person::Anywhere, context.out);
    for span in others.into_iter().filter(|span| !b"abcd".contains(&span.code.byte())) {
        context.out.mark(if span.code == b'e' { b'.' } else { NO_MARK });
        context.out.add_span(span);
    }
}

/// Mends what the rules make of a name that is not a surname in 1 with forenames in 2.
pub fn name_order(context: &mut Context, field: SourceField) {
    if field.has(b'2') && !field.has(b'3') {
        return;
    }
    let Some(index) = context.made_from(field).next() else { return };
    let (out, Some(name)) = (&mut *context.out, field.subfield(b'1').map(|name| name.peek())) else { return };
    let [order, second] = out.field(index).indicators();
    if field.has(b'2') {
        // A second forename, typed where a numeral belongs.
        if field.all(b'3').all(|numeral| !name::is_numeral(numeral.peek())) {
            for span in out.restart(index) {
                if span.code == b'b' {
                    out.append(" ");
                    out.append_span(span);
                } else {
                    out.add_span(span);
                }
            }
        }
        return;
    }
    // A cryptonym (k) or a pseudonym (s).
    let is_assumed =
        matches!(field.indicators()[0].to_ascii_lowercase(), b'k' | b's') && !name.contains(", ");
    let whole = Name::parse(name);
    if is_assumed || field.has(b'3') || name::is_initials(name) {
        out.set_indicators(index, [b'0', second]);
    } else if order == b'1' && whole.has_known_forenames() && !name.contains(',') {
        let slot = out.field(index).slots().start;
        out.rewrite_slot(slot, |_, typed, heading| match typed.strip_prefix(whole.surname) {
            Some(forenames) => heading.extend([whole.surname, ",", forenames]),
            None => *heading += typed,
        });
    }
}

/// The rules take out only the space after a hyphen. A double surname has neither, and a cryptonym keeps both.
pub fn spaced_hyphens(context: &mut Context, field: SourceField) {
    if field.values(b'1').any(|name| around(name, " -").is_some())
        && let Some(index) = context.made_from(field).next()
    {
        let hyphen = if field.has(b'2') { "-" } else { " - " };
        let slot = context.out.field(index).slots().start;
        context.out.rewrite_slot(slot, |_, typed, name| *name += &typed.replace(" -", hyphen));
    }
}

/// A meeting entered under its body is 710, as rule 5.9 has it for 120.
pub fn meeting(context: &mut Context, field: SourceField) {
    if field.has(b'1') {
        names::first_meeting(context, field);
        context.out.set_tag(context.out.len() - 1, Tag::new(710));
        field.take_sorted(b"v", |_, role| context.out.put(NO_MARK, b'e', role));
    } else {
        names::added_meeting(context, field);
    }
}

/// A 700 with no role that repeats the 100, and a 740 that repeats the title of a 700 or another 740.
pub fn once_each(context: &mut Context) {
    let record = &*context.out;
    let author = record.first(100);
    let repeats_author = |field: Field| {
        field.number() == 700
            && author.is_some_and(|author| {
                let parts =
                    |field| Field::subfields(field).map(|subfield| (subfield.code, bare(subfield.value)));
                field.spans().len() <= author.spans().len()
                    && parts(field).zip(parts(author)).all(|(one, other)| one == other)
            })
    };
    let mut repeated: Vec<usize> = Vec::new();
    if record.may_have(700) {
        repeated.extend(
            record.fields().enumerate().filter(|&(_, field)| repeats_author(field)).map(|(index, _)| index),
        );
    }
    if record.may_have(740) {
        let mut titles: FxHashSet<&str> =
            record.all(700).filter_map(|field| field.get(b't')).map(title_proper).collect();
        for (index, field) in record.fields().enumerate().filter(|(_, field)| field.number() == 740) {
            if field.spans().len() == 1
                && field.get(b'a').is_some_and(|title| !titles.insert(title_proper(title)))
            {
                repeated.push(index);
            }
        }
    }
    repeated.into_iter().for_each(|index| context.out.remove(index));
}

fn title_proper(title: &str) -> &str {
    around(title, " / ").map_or(title, |(proper, _)| proper).trim_end_matches([' ', '.'])
}
