//! Rule 5.18: ISBN and publisher's number.

use crate::findings::reason;
use crate::marc21::numbers::{self, is_hyphen};
use crate::record::{BLANK, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::Isbd;
use crate::rules::engine::source::{SourceField, SourceSubfield};

const LABEL: &str = "zn. wydawn. ";

/// `number_codes` are the subfields that hold an ISBN.
pub(super) fn convert(context: &mut Context, field: SourceField, number_codes: &[u8]) {
    let isbns = field
        .filled_subfields()
        .filter(|subfield| number_codes.contains(&subfield.code.byte()) && !subfield.is_taken());
    let count = isbns.clone().count();
    for (index, subfield) in isbns.enumerate() {
        // Sorted as the rule says, the qualifiers follow the last number.
        isbn(context, field, subfield, index + 1 == count);
    }
    if count == 0 {
        context.out.open(Tag::new(20), BLANK, field.origin());
    }
    field.take_sorted(b"y", |_, wrong| {
        context.out.add(b'z', "");
        append_number(wrong, "", context.out);
    });
    field.all(b'm').filter(|_| count > 0).for_each(|subfield| publisher_number(context, field, subfield));
}

/// Writes the 920, then leaves the 020 open.
fn isbn(context: &mut Context, field: SourceField, subfield: SourceSubfield, with_qualifiers: bool) {
    let value = subfield.take();
    for (number, hyphen) in [(920, "-"), (20, "")] {
        context.out.open(Tag::new(number), BLANK, field.origin());
        context.out.add(b'a', "");
        append_number(value, hyphen, context.out);
        field.take_sorted(if with_qualifiers { b"ob" } else { b"" }, |_, qualifier| {
            context.out.qualify(b'a', qualifier)
        });
    }
}

/// Appends a value, with `hyphen` for each hyphen or dash of its number.
pub fn append_number(value: &str, hyphen: &str, out: &mut Record) {
    let number = numbers::locate(value);
    out.append(&value[..number.start]);
    for (index, group) in value[number.clone()].split(is_hyphen).enumerate() {
        out.append(if index == 0 { "" } else { hyphen });
        out.append(group);
    }
    out.append(&value[number.end..]);
}

fn publisher_number(context: &mut Context, field: SourceField, subfield: SourceSubfield) {
    let value = subfield.peek();
    let kept = if value.starts_with("zn") {
        value.char_indices().nth(LABEL.len()).map(|(at, _)| &value[at..])
    } else {
        Some(value)
    };
    let Some(number) = kept else { return };
    subfield.discard();
    if number.len() < value.len() && !value.starts_with(LABEL) {
        context.findings.on_subfield(&reason::PUBLISHER_NUMBER, *field, b'm', value);
    }
    context.out.open(Tag::new(28), BLANK, field.origin());
    context.out.add(b'a', number.trim_ascii_start());
}
