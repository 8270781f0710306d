//! MARC 21 to MARC BN.

use super::Context;
use super::source::Item;

pub(super) fn convert(context: &mut Context) {
    let origin = context.take_id();
    context.out.add_control(crate::record::Tag::new(1), origin, context.id);
}

pub(super) fn is_bookkeeping(_number: u16, _item: Item) -> bool {
    false
}
