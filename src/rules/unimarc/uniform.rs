//! Uniform titles: 500 and 501.

use super::carry::{self, Items, free, open};
use super::plain::entry_then_0;
use crate::rules::engine::Context;
use crate::rules::engine::table::Codes;

pub static TITLE: Codes = Codes::new("a>a h>.n i>.p k>.f l>.k m>.l n>g q>.s r>,m s>,n u>,r w>;o");
static COLLECTIVE: Codes = Codes::new("a>a e>.k k>.f m>.l r>,m s>,n u>,r w>;o");

/// 240 and 243 need a name as main entry, and stand once, like 130. Every other uniform title is a 730.
pub fn convert(context: &mut Context, has_name: bool) {
    let titled = |context: &Context, field| free(context, field).first(b'a').is_some();
    let leading = (context.source.all(500).filter(|&field| titled(context, field)))
        .min_by_key(|field| field.indicators()[1] != b'1')
        .map(|field| field.origin());
    for field in context.source.all(500) {
        match (leading == Some(field.origin()), has_name) {
            (true, true) => open(context, 240, entry_then_0(field.indicators()), field),
            (true, false) => open(context, 130, *b"0 ", field),
            (false, _) => open(context, 730, *b"0 ", field),
        }
        let items = free(context, field);
        carry::text(context, items.clone(), &TITLE);
        carry::numbered(context, items.coded(b'3'), b'0');
    }
    for (at, field) in context.source.all(501).enumerate() {
        if at == 0 && has_name {
            open(context, 243, *b"10", field);
        } else {
            open(context, 730, *b"0 ", field);
        }
        carry::text(context, free(context, field), &COLLECTIVE);
    }
}
