//! Serials. No rules are published beyond the subjects, so these are inferred from UNIMARC's numbering.

use crate::marc21::numbers::{is_shaped_like_issn, without_label};
use crate::record::{BLANK, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::source::Input;
use crate::rules::engine::table::Ind::Set;
use crate::rules::engine::table::{BLANKS, Table, row};

#[rustfmt::skip]
pub static INFERRED: Table = Table::new(&[
    row("inferred",  11,  22, "a>a", BLANKS),
    row("inferred", 207, 362, "a>a", Set(b"0.")),
    row("inferred", 326, 310, "a>a", BLANKS),
]);

/// Returns whether the book rules have nothing more to do with the field.
pub(super) fn convert(context: &mut Context, field: Input) -> bool {
    match field.number() {
        11 if context.is_free(field, b'a') => {
            field.take_sorted(b"a", |_, issn| add_issn(context, field, issn))
        }
        230 => {
            let (mut has_issn, is_free) = (false, context.is_free(field, b'x'));
            for item in field.all(b'x').filter(|item| is_shaped_like_issn(item.peek())) {
                has_issn = true;
                if is_free {
                    add_issn(context, field, item.take());
                }
            }
            // An ISSN that is left to KONWER must not be taken for an ISBN.
            return has_issn && !is_free;
        }
        number => match INFERRED.get(number) {
            Some(row) => super::infer(context, field, row),
            None => return false,
        },
    }
    true
}

fn add_issn(context: &mut Context, field: Input, issn: &str) {
    context.out.open(Tag::new(22), BLANK, field.origin());
    context.out.add(b'a', "");
    super::isbn::append_number(without_label(issn), "-", context.out);
}
