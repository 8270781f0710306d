//! Rule 5.5: the library's copies.

use crate::options::Copies;
use crate::record::{BLANK, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::engine::table::Codes;

static SORTED: Codes =
    Codes::new("o>o f>f s>s k>k n>n a>a x>x b>b c>c w>w p>p g>g h>h i>i j>j l>l m>m r>r u>u d>d 1>1 2>2");
pub const RENAMED_IN_923: Codes = Codes::new("g>1 h>2 i>3 j>4 l>5 m>6 r>7 o>8");

pub(super) fn convert(context: &mut Context) {
    for field in context.source.all(23) {
        if context.options.copies == Copies::Field923 {
            to_923(field, context.out)
        } else {
            to_960(context, field)
        }
    }
}

fn to_960(context: &mut Context, field: SourceField) {
    context.out.open(Tag::new(960), BLANK, field.origin());
    SORTED.carry_sorted(field, context.out);
    // The rule keeps every code, so those that it does not sort go last.
    if !field.is_all_taken() {
        let unsorted = context.free(field).filter(|subfield| !subfield.is_taken());
        context.out.add_spans(unsorted.map(SourceSubfield::take_span));
    }
}

fn to_923(field: SourceField, out: &mut Record) {
    out.open(Tag::new(923), BLANK, field.origin());
    for pair in SORTED.pairs() {
        let renamed = RENAMED_IN_923.find(pair.from).unwrap_or(*pair);
        for subfield in field.all(pair.from) {
            out.add_span(subfield.take_span().with_code(renamed.to));
        }
    }
}
