//! UNIMARC to MARC 21.

use super::Context;

pub(super) fn convert(context: &mut Context) {
    let origin = context.take_id();
    context.out.add_control(crate::record::Tag::new(1), origin, context.id);
}
