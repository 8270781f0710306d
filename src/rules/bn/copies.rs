//! Rule 5.5: the library's copies.

use crate::options::Copies;
use crate::record::{BLANK, Tag};
use crate::rules::Context;
use crate::rules::source::Input;
use crate::rules::table::Codes;

const ORDER: &[u8] = b"ofsknaxbcwpghijlmrud12";
pub const RENAMED_IN_923: Codes = Codes::new("g>1 h>2 i>3 j>4 l>5 m>6 r>7 o>8");

pub(super) fn convert(context: &mut Context, field: Input) {
    let out = &mut *context.out;
    match context.settings.copies {
        Copies::Field960 => {
            out.open(Tag::new(960), BLANK, field.origin());
            field.take_sorted(ORDER, |code, value| out.add(code, value));
            // The rule keeps every code in 960, so those that it does not sort go last.
            if !field.is_all_taken() {
                let unsorted = field.items().filter(|item| !item.is_taken());
                unsorted
                    .filter(|item| !context.settings.konwer.maps(field.tag(), item.code))
                    .for_each(|item| out.add(item.code, item.take()));
            }
        }
        Copies::Field923 => {
            out.open(Tag::new(923), BLANK, field.origin());
            field.take_sorted(ORDER, |code, value| {
                out.add(RENAMED_IN_923.find(code).map_or(code, |pair| pair.to), value)
            });
        }
    }
}
