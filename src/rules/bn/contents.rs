//! Rules 5.19, 5.26 and 5.39: the host item, the original title and citations.

use crate::findings::reason;
use crate::record::{BLANK, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::SourceField;

pub const ORIGINAL_TITLE: &str = "Tyt. oryg.:";

/// Rule 5.19.
pub(super) fn host_item(context: &mut Context, field: SourceField) {
    let out = &mut *context.out;
    out.open(Tag::new(773), BLANK, field.origin());
    for subfield in field.filled_subfields() {
        match subfield.code.byte() {
            b'a' => out.put(NO_MARK, b'p', subfield.take()),
            b'v' | b'r' | b'd' | b'n' | b's' if out.last_code() == b'g' => out.append(subfield.take()),
            b'v' | b'r' | b'd' | b'n' | b's' => out.add(b'g', subfield.take()),
            _ => {}
        }
    }
    context.findings.on_field(&reason::HOST_ITEM, *field);
}

/// Rule 5.26.
pub(super) fn original_title(context: &mut Context, field: SourceField) {
    if field.has(b'a') {
        context.out.open(Tag::new(246), *b"1 ", field.origin());
        context.out.add(b'i', ORIGINAL_TITLE);
        field.take_sorted(b"a", |_, title| context.out.put(NO_MARK, b'a', title));
    }
}

/// Rule 5.39.
pub(super) fn citation(context: &mut Context, field: SourceField) {
    write_citation(field, context.out);
    for subfield in field.filled_subfields().filter(|subfield| subfield.is_taken()) {
        context.findings.on_subfield(&reason::CITATION, *field, subfield.code, subfield.peek());
    }
}

pub(super) fn write_citation(field: SourceField, out: &mut Record) {
    out.open(Tag::new(510), BLANK, field.origin());
    for subfield in field.filled_subfields().filter(|subfield| matches!(subfield.code.byte(), b'a' | b'b')) {
        let value = subfield.take();
        match start_of_pages(value) {
            Some(pages) if subfield.code == b'a' => {
                out.put(NO_MARK, b'a', value[..pages].trim_ascii_end());
                out.put(NO_MARK, b'b', &value[pages..]);
            }
            _ => out.put(NO_MARK, subfield.code, value),
        }
    }
}

/// Of `s.` or `S.` after a space.
fn start_of_pages(citation: &str) -> Option<usize> {
    let space = citation.as_bytes().windows(3).position(|three| three.eq_ignore_ascii_case(b" s."))?;
    Some(space + 1)
}
