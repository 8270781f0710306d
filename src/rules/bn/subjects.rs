//! Rule 5.32: subject headings.

use crate::rules::engine::Context;
use crate::rules::engine::source::SourceField;
use crate::rules::engine::table::Ind::Set;
use crate::rules::engine::table::{Row, row};

/// The first row applies for which the field has one of the codes on the left.
#[rustfmt::skip]
pub static SUBJECTS: [(&[u8], Row); 5] = [
    (b"c",     row("5.32", 600, 651, "c>a f>x g>z h>y i>x k>v",                     Set(b".9"))),
    (b"d",     row("5.32", 600, 610, "d>a f>x g>z h>y i>t k>v",                     Set(b"29"))),
    (b"abwte", row("5.32", 600, 650, "a>a s>a b>a t>a w>a e>a f>x g>z h>y i>x k>v", Set(b".9"))),
    (b"s",     row("5.32", 600, 600, "s>a f>x g>z h>y i>t k>v",                     Set(b"19"))),
    (b"r",     row("5.32", 600, 630, "r>a f>x g>z h>y i>p k>v",                     Set(b"09"))),
];

pub(super) fn convert(context: &mut Context, field: SourceField) {
    if let Some((_, row)) = SUBJECTS.iter().find(|(codes, _)| field.has_any(codes)) {
        row.apply(field, context.out);
    }
}
