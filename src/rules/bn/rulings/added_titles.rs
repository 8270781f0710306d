//! Other titles of the book, in 246 and 740.

use rustc_hash::FxHashSet;

use super::filing;
use crate::record::{Indicators, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::Isbd;
use crate::rules::engine::source::SourceField;
use crate::rules::engine::text::capitalized;

/// 200/s is another form of the title, and 200/d the title in another language.
pub fn other_titles(context: &mut Context, first: SourceField) {
    if !first.has_any(b"sd") && !context.source.record.may_repeat(200) {
        return;
    }
    // Rule 5.30 makes the same entry of a 530.
    let entered: FxHashSet<&str> = context.source.all(530).filter_map(|field| field.get(b'd')).collect();
    for field in context.source.all(first.number()) {
        if context.has_free(field, b's') {
            for title in field.all(b's') {
                add_variant(*b"3 ", title.take(), field, context.out);
            }
        }
        for parallel in field.all(b'd').filter(|title| !entered.contains(title.peek())) {
            let title = filing::as_entry(parallel.peek());
            match filing::after_unmistakable_article(&title) {
                Some(rest) => add_variant(*b"31", &capitalized(rest), field, context.out),
                None => add_variant(*b"31", &title, field, context.out),
            }
        }
    }
}

fn add_variant(indicators: Indicators, title: &str, field: SourceField, out: &mut Record) {
    out.open(Tag::new(246), indicators, field.origin());
    out.add(b'a', title);
}

/// 246 has no non-filing count, so the article that MARC BN counted goes.
pub fn without_article(context: &mut Context, field: SourceField, made: usize) {
    let variant = context.out.field(made);
    let Some(at) = variant.spans().iter().position(|span| span.code == b'a') else { return };
    let title = context.out.value(variant.spans()[at]);
    let rest =
        filing::after_counted_article(field, title).or_else(|| filing::after_unmistakable_article(title));
    if let Some(rest) = rest.map(capitalized) {
        context.out.rewrite_slot(variant.slots().start + at, |_, _, title| title.push_str(&rest));
    }
}

/// 500 keeps its non-filing count in 740, `e` continues its title, and `s` is another form of it.
pub fn analytical(context: &mut Context, field: SourceField, made: usize) {
    let Some(title) = field.subfield(b'a') else { return };
    context.out.set_indicators(made, [filing::nonfiling(field, title.peek()), b'2']);
    if context.has_free(field, b'e') {
        context.out.reopen(made);
        for subtitle in field.all(b'e') {
            context.out.join(b':', b'a', subtitle.take());
        }
    }
    if context.has_free(field, b's') {
        for other in field.all(b's') {
            context.out.open(Tag::new(740), *b"02", field.origin());
            context.out.add_span(other.take_span().with_code(b'a'));
        }
    }
}
