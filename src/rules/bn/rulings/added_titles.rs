//! Other titles of the book, in 246 and 740.

use super::filing;
use crate::record::{Indicators, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::Isbd;
use crate::rules::engine::source::SourceField;
use crate::rules::engine::text::capitalized;

/// 200/s is another form of the title, and 200/d the title in another language.
pub fn other_titles(context: &mut Context, field: SourceField) {
    if context.has_free(field, b's') {
        field.all(b's').for_each(|title| variant(*b"3 ", title.take(), field, context.out));
    }
    for title in field.all(b'd').map(|title| title.peek()) {
        // Rule 5.30 makes the same entry of a 530.
        if !context.source.all(530).take(8).any(|other| other.get(b'd') == Some(title)) {
            let title = filing::as_entry(title);
            let without_article = filing::after_unmistakable_article(&title).map(capitalized);
            variant(*b"31", without_article.as_deref().unwrap_or(&title), field, context.out);
        }
    }
}

fn variant(indicators: Indicators, title: &str, field: SourceField, out: &mut Record) {
    out.open(Tag::new(246), indicators, field.origin());
    out.add(b'a', title);
}

/// 246 has no non-filing count, so the article that MARC BN counted goes.
pub fn without_article(context: &mut Context, field: SourceField) {
    for index in context.made_from(field) {
        let made = context.out.field(index);
        let Some(slot) =
            made.slots().zip(made.spans()).find(|(_, span)| span.code == b'a').map(|(slot, _)| slot)
        else {
            continue;
        };
        let title = made.get(b'a').unwrap_or_default();
        let rest =
            filing::after_counted_article(field, title).or_else(|| filing::after_unmistakable_article(title));
        if let Some(rest) = rest.map(capitalized) {
            context.out.rewrite_slot(slot, |_, _, title| *title += &rest);
        }
    }
}

/// 500 keeps its non-filing count in 740, `e` continues its title, and `s` is another form of it.
pub fn analytical(context: &mut Context, field: SourceField) {
    let Some(title) = field.subfield(b'a') else { return };
    let index = context.out.len() - 1;
    context.out.set_indicators(index, [filing::nonfiling(field, title.peek()), b'2']);
    if context.has_free(field, b'e') {
        field.take_sorted(b"e", |_, subtitle| context.out.join(b':', b'a', subtitle));
    }
    for other in context.free(field).filter(|subfield| subfield.code == b's') {
        context.out.open(Tag::new(740), *b"02", field.origin());
        context.out.add_span(other.take_span().with_code(b'a'));
    }
}
