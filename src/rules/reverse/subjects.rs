//! Rule 5.32: subject headings and descriptors, all of which are 600 in MARC BN.

use smallvec::SmallVec;

use super::is_left_to_konwer;
use super::names::{add_without_comma, inside_brackets};
use super::plain::{add_bare, run_together};
use crate::marc21::marks::bare;
use crate::record::{BLANK, Record, Tag};
use crate::rules::bn::subjects::SUBJECTS;
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::SourceField;
use crate::rules::engine::table::Row;

/// More subjects than a real record has. No more are compared, to keep the time linear.
const MOST_COMPARED: usize = 200;

/// The subjects of the result so far, by their places in it.
pub type Written = SmallVec<[usize; 16]>;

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
    let Some(row) = forward_row(field.number()).filter(|_| field.has(b'a')) else { return };
    let takes_qualifier = context.is_free(field, b'c');
    let may_differ_later = is_left_to_konwer(context, field);
    let (index, out) = (context.out.len(), &mut *context.out);
    out.open(Tag::new(600), BLANK, field.origin());
    match field.number() {
        600 => person(field, takes_qualifier, out),
        610 => run_together(field, b"abndc", b'd', out),
        611 => run_together(field, b"aendc", b'd', out),
        655 => field.all(b'a').for_each(|form| add_bare(b'b', form, out)),
        _ => {}
    }
    for subfield in field.filled_subfields().filter(|subfield| !subfield.is_taken()) {
        row.codes.source_of(subfield.code.byte()).into_iter().for_each(|code| add_bare(code, subfield, out));
    }
    // Two vocabularies often have the same heading.
    if !may_differ_later && written.iter().any(|&earlier| out.field(earlier) == out.field(index)) {
        out.restart(index);
    } else if written.len() < MOST_COMPARED {
        written.push(index);
    }
}

/// `Kazimierz IX (król)`: the name, its numeral, and the qualifier that tells it from others. Dates have no place.
fn person(field: SourceField, takes_qualifier: bool, out: &mut Record) {
    for subfield in field.filled_subfields().take_while(|subfield| subfield.code != b't') {
        match subfield.code.byte() {
            b'a' => add_without_comma(b's', bare(subfield.take()), out),
            b'b' if out.last_code() == b's' => out.join(NO_MARK, b's', bare(subfield.take())),
            b'c' if out.last_code() == b's' && takes_qualifier => {
                out.qualify(b's', inside_brackets(subfield.take()))
            }
            _ => {}
        }
    }
}
