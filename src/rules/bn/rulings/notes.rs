//! Notes: private remarks, sources, contents and the host item.

use crate::record::{BLANK, Tag};
use crate::rules::bn::contents;
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::SourceField;

/// An 800 with no place in a source (b) is a cataloguer's remark, which 510 would publish.
pub fn remark_or_citation(context: &mut Context, field: SourceField) {
    if field.has(b'b') {
        return contents::write_citation(field, context.out);
    }
    for remark in context.free(field).filter(|subfield| subfield.code == b'a') {
        context.out.open(Tag::new(590), *b"0 ", field.origin());
        context.out.add_span(remark.take_span());
    }
}

/// 810 names bibliographies as well as libraries, so 850 would claim false holdings.
pub fn sources(context: &mut Context, first: SourceField) {
    if context.is_free(first, b'a') {
        context.out.open(Tag::new(910), BLANK, first.origin());
        for field in context.source.all(first.number()) {
            for name in field.all(b'a') {
                context.out.join(b';', b'a', name.take());
            }
        }
    }
}

/// A 300 that lists the whole contents is no "with" note.
pub fn contents(context: &mut Context, field: SourceField, made: usize) {
    let after_word = field.subfield(b'a').and_then(|note| note.peek().strip_prefix("Zawiera"));
    if after_word.is_some_and(|rest| rest.trim_ascii_start().starts_with(':')) {
        context.out.set_tag(made, Tag::new(505));
        context.out.set_indicators(made, *b"8 ");
    }
}

/// Rule 5.19 runs the volume, year, number and pages together, and files the host's title as an abbreviation.
pub fn host_item(context: &mut Context, field: SourceField) {
    let out = &mut *context.out;
    out.open(Tag::new(773), *b"0 ", field.origin());
    for title in field.all(b'a') {
        out.put(NO_MARK, b't', title.take());
    }
    for subfield in field.filled_subfields().filter(|subfield| b"vrdns".contains(&subfield.code.byte())) {
        let part = subfield.take();
        if out.last_code() != b'g' {
            out.add(b'g', part);
        } else if part.starts_with(',') {
            out.append(part);
        } else {
            let follows_mark = out.last().is_some_and(|last| out.value(last).ends_with([',', ';', ':']));
            let has_mark = follows_mark || part.starts_with([';', ':', '(']);
            out.join(if has_mark { NO_MARK } else { b',' }, b'g', part);
        }
    }
}
