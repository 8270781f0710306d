//! Rule 5.32: subject headings and descriptors, all of which are 600 in MARC BN.

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::carry::{add_bare, add_without_comma, inside_brackets, is_left_to_konwer, run_together};
use super::names;
use crate::marc21::marks::bare;
use crate::record::{BLANK, Field, Record, Tag};
use crate::rules::bn::subjects::SUBJECTS;
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::SourceField;
use crate::rules::engine::table::Row;

/// The subjects of the result.
#[derive(Default)]
pub struct Written(SmallVec<[Subject; 16]>);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Subject {
    /// Of its text. Only subjects of one length need comparing.
    length: usize,
    index: usize,
    /// KONWER will add to it, so it may yet differ from an equal one.
    is_unfinished: bool,
}

impl Written {
    /// Notes the field at this index of the result, which was made from `source`.
    fn add(&mut self, context: &Context, source: SourceField, index: usize) {
        let length = context.out.field(index).spans().iter().map(|span| span.len()).sum();
        self.0.push(Subject { length, index, is_unfinished: is_left_to_konwer(context, source) });
    }

    /// Two vocabularies often have the same heading.
    pub fn drop_repeats(mut self, out: &mut Record) {
        self.0.sort_unstable();
        let mut repeats = SmallVec::<[usize; 8]>::new();
        for alike in self.0.chunk_by(|one, next| one.length == next.length) {
            if alike.len() < 2 {
                continue;
            }
            let mut seen: FxHashSet<Field> = FxHashSet::default();
            for subject in alike {
                if !seen.insert(out.field(subject.index)) && !subject.is_unfinished {
                    repeats.push(subject.index);
                }
            }
        }
        for index in repeats {
            out.remove(index);
        }
    }
}

/// The forward row that leads to this tag. A meeting goes back as a body, and a form as a topic.
fn forward_row(number: u16) -> Option<&'static Row> {
    let like = match number {
        611 => 610,
        655 => 650,
        _ => number,
    };
    SUBJECTS.iter().map(|(_, row)| row).find(|row| row.to == like)
}

pub fn is_converted(number: u16) -> bool {
    forward_row(number).is_some()
}

pub(super) fn convert(context: &mut Context, field: SourceField, written: &mut Written) {
    let Some(row) = forward_row(field.number()) else { return };
    if !field.has(b'a') {
        return;
    }
    let index = context.out.len();
    context.out.open(Tag::new(600), BLANK, field.origin());
    match field.number() {
        600 => person(context, field),
        610 => run_together(field, b"abndc", b'd', context.out),
        611 => run_together(field, b"aendc", b'd', context.out),
        655 => {
            for form in field.all(b'a') {
                add_bare(b'b', form, context.out);
            }
        }
        _ => {}
    }
    for subfield in field.filled_subfields() {
        if subfield.code.byte().is_ascii_lowercase()
            && !subfield.is_taken()
            && let Some(code) = row.codes.source_of(subfield.code.byte())
        {
            add_bare(code, subfield, context.out);
        }
    }
    written.add(context, field, index);
    if field.number() == 600 && has_dates_of_person(context, field) {
        let index = context.out.len();
        names::heading(Tag::new(701), field, context.out);
        written.add(context, field, index);
    }
}

/// Inferred: 600 has no place for them, so a 701 beside it gives the name in full.
fn has_dates_of_person(context: &Context, field: SourceField) -> bool {
    const FAMILY: u8 = b'3';
    let mut name = field.filled_subfields().take_while(|subfield| subfield.code != b't');
    field.indicators()[0] != FAMILY
        && name.any(|part| part.code == b'd')
        && !is_left_to_konwer(context, field)
}

/// `Kazimierz IX (król)`: the name, its numeral, and the qualifier that tells it from others.
fn person(context: &mut Context, field: SourceField) {
    let takes_qualifier = context.is_free(field, b'c');
    let out = &mut *context.out;
    for subfield in field.filled_subfields() {
        let follows_name = out.last_code() == b's';
        match subfield.code.byte() {
            b't' => break,
            b'a' => add_without_comma(b's', bare(subfield.take()), out),
            b'b' if follows_name => out.join(NO_MARK, b's', bare(subfield.take())),
            b'c' if follows_name && takes_qualifier => out.qualify(b's', inside_brackets(subfield.take())),
            _ => {}
        }
    }
}
