//! Rule 5.5: the library's copies.

use crate::options::Copies;
use crate::record::{BLANK, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::source::{Input, Item};
use crate::rules::engine::table::Codes;

static SORTED: Codes =
    Codes::new("o>o f>f s>s k>k n>n a>a x>x b>b c>c w>w p>p g>g h>h i>i j>j l>l m>m r>r u>u d>d 1>1 2>2");
pub const RENAMED_IN_923: Codes = Codes::new("g>1 h>2 i>3 j>4 l>5 m>6 r>7 o>8");

pub(super) fn convert(context: &mut Context, field: Input) {
    let (out, is_renamed) = (&mut *context.out, context.settings.copies == Copies::Field923);
    out.open(if is_renamed { Tag::new(923) } else { Tag::new(960) }, BLANK, field.origin());
    if is_renamed {
        for pair in SORTED.pairs() {
            let code = RENAMED_IN_923.find(pair.from).unwrap_or(*pair).to;
            field.all(pair.from).for_each(|item| out.add_span(item.take_span().with_code(code)));
        }
    } else {
        SORTED.carry_sorted(field, out);
    }
    // The rule keeps every code in 960, so those that it does not sort go last.
    if !is_renamed && !field.is_all_taken() {
        let is_left = |item: &Item| !item.is_taken() && !context.settings.konwer.maps(field.tag(), item.code);
        out.add_spans(field.items().filter(is_left).map(Item::take_span));
    }
}
