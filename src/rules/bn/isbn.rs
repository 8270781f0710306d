//! Rule 5.18: ISBN and publisher's number, of 230 and of FIDES's 010.

use std::ops::Range;

use smallvec::SmallVec;

use crate::findings::reason;
use crate::marc21::numbers::{self, is_hyphen};
use crate::record::{BLANK, Field, Record, Span, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::Isbd;
use crate::rules::engine::source::{SourceField, SourceSubfield};

const LABEL: &str = "zn. wydawn. ";

/// One ISBN of a field, with the subfields that go with it.
pub(super) struct Number<'a> {
    pub field: SourceField<'a>,
    pub value: &'a str,
    /// Those of its subfields in the field.
    positions: Range<usize>,
}

impl<'a> Number<'a> {
    pub fn own(&self, code: u8) -> impl Iterator<Item = SourceSubfield<'a>> + use<'a> {
        self.field.subfields_in(self.positions.clone()).filter(move |subfield| subfield.code == code)
    }
}

/// The indexes of the fields that a number gave.
#[derive(Clone, Copy)]
pub(super) struct Made {
    pub field_020: usize,
    pub field_920: usize,
}

pub(super) fn convert(context: &mut Context, field: SourceField) {
    convert_and_amend(context, field, |_, _, _| {});
}

/// `amend` runs for each number, once its fields are written. Returns the index of the 020 for what belongs to no
/// number, which may be empty.
pub(super) fn convert_and_amend(
    context: &mut Context,
    field: SourceField,
    amend: fn(&mut Context, &Number, Made),
) -> usize {
    let mut has_number = false;
    for positions in groups(*field) {
        let mut subfields = field.subfields_in(positions.clone());
        // A serial's ISSN is taken already.
        let Some(subfield) =
            subfields.find(|subfield| holds_number(*field, subfield.code.byte()) && !subfield.is_taken())
        else {
            continue;
        };
        let number = Number { field, value: subfield.take(), positions };
        let field_920 = write(&number, 920, "-", context.out);
        let field_020 = write(&number, 20, "", context.out);
        add_wrong_numbers(number.own(b'y'), context.out);
        amend(context, &number, Made { field_020, field_920 });
        has_number = true;
    }
    let rest = context.out.len();
    context.out.open(Tag::new(20), BLANK, field.origin());
    add_wrong_numbers(field.all(b'y').filter(|wrong| !wrong.is_taken()), context.out);
    if has_number {
        for subfield in field.all(b'm') {
            publisher_number(context, field, subfield);
        }
    }
    rest
}

fn holds_number(field: Field, code: u8) -> bool {
    code == b'x' || code == b'a' && field.number() == 10
}

/// Parts the field's subfields into one group for each number. A subfield goes with the number before it, unless
/// the field has a qualifier before its first number and none after its last.
pub(super) fn groups(field: Field) -> SmallVec<[Range<usize>; 2]> {
    let spans = field.spans();
    let mut numbers: SmallVec<[usize; 2]> = SmallVec::new();
    for (at, span) in spans.iter().enumerate() {
        if span.len() > 0 && holds_number(field, span.code.byte()) {
            numbers.push(at);
        }
    }
    let mut groups = SmallVec::new();
    let Some(&last) = numbers.last() else { return groups };
    let qualifiers_lead = has_qualifier(&spans[..numbers[0]]) && !has_qualifier(&spans[last..]);
    let mut start = 0;
    for pair in numbers.windows(2) {
        let end = if qualifiers_lead { pair[0] + 1 } else { pair[1] };
        groups.push(start..end);
        start = end;
    }
    groups.push(start..spans.len());
    groups
}

fn has_qualifier(spans: &[Span]) -> bool {
    spans.iter().any(|span| span.code == b'o')
}

/// Leaves the new field open, and returns its index.
fn write(number: &Number, tag: u16, hyphen: &str, out: &mut Record) -> usize {
    let index = out.len();
    out.open(Tag::new(tag), BLANK, number.field.origin());
    out.add(b'a', "");
    append_number(number.value, hyphen, out);
    for qualifier in number.own(b'o').chain(number.own(b'b')) {
        out.qualify(b'a', qualifier.take());
    }
    index
}

fn add_wrong_numbers<'a>(subfields: impl Iterator<Item = SourceSubfield<'a>>, out: &mut Record) {
    for wrong in subfields {
        out.add(b'z', "");
        append_number(wrong.take(), "", out);
    }
}

/// Appends a value, with `hyphen` for each hyphen or dash of its number.
pub fn append_number(value: &str, hyphen: &str, out: &mut Record) {
    let number = numbers::locate(value);
    out.append(&value[..number.start]);
    for (index, group) in value[number.clone()].split(is_hyphen).enumerate() {
        if index > 0 {
            out.append(hyphen);
        }
        out.append(group);
    }
    out.append(&value[number.end..]);
}

/// Of a value that starts like the label, the rule drops as many characters as the label has.
fn publisher_number(context: &mut Context, field: SourceField, subfield: SourceSubfield) {
    let value = subfield.peek();
    let mut number = value;
    if value.starts_with("zn") {
        let Some((start, _)) = value.char_indices().nth(LABEL.len()) else { return };
        number = &value[start..];
        if !value.starts_with(LABEL) {
            context.findings.on_subfield(&reason::PUBLISHER_NUMBER, *field, b'm', value);
        }
    }
    subfield.discard();
    context.out.open(Tag::new(28), BLANK, field.origin());
    context.out.add(b'a', number.trim_ascii_start());
}
