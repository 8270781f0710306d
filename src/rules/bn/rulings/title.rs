//! 245: several works, volumes, and the non-filing count.

use super::{filing, volume_forms};
use crate::record::{Record, Tag};
use crate::rules::bn::title::{self, TitleOptions};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::SourceField;

static OPTIONS: TitleOptions = TitleOptions {
    needs_volume_in_copy: false,
    find_volume: volume_forms::find,
    sorts_subtitles: false,
    between_statements: b';',
    later_title,
    responsibility_in_224: b"fd",
    ..title::PUBLISHED
};

pub fn convert(context: &mut Context, _: SourceField) {
    let index = context.out.len();
    title::convert(context, &OPTIONS);
    let Some(first) = context.source.first(200) else { return };
    if !context.source.record.may_repeat(200) {
        return set_nonfiling(first, index, context.out);
    }
    let mut titles = title::in_order(context.source).into_iter().filter(|field| field.number() == 200);
    titles.next().inspect(|&first| set_nonfiling(first, index, context.out));
    titles.filter(|&field| !title::is_volume(field)).for_each(|field| added_entry(field, context.out));
}

fn set_nonfiling(field: SourceField, index: usize, out: &mut Record) {
    let count = filing::nonfiling(field, field.subfield(b'a').map_or("", |title| title.peek()));
    out.set_indicators(index, [out.field(index).indicators()[0], count]);
}

/// A second indicator 7 or 8 marks the work of another author, whom ` ;` would credit with the first work too.
fn later_title(field: SourceField, title: &str, out: &mut Record) {
    let last_word = out.last().and_then(|last| out.value(last).rsplit(' ').next());
    match field.indicators()[1] {
        // The title page joins the two itself.
        _ if matches!(last_word, Some("i" | "oraz" | "albo" | "czyli")) => out.join(NO_MARK, b'a', title),
        b'7' | b'8' => out.join(b'.', b'a', title),
        _ => out.run_on(b';', b'b', title),
    }
}

/// Only the first title of 245 is indexed as one.
fn added_entry(field: SourceField, out: &mut Record) {
    for title in field.all(b'a').map(|title| title.peek()) {
        out.open(Tag::new(740), [filing::nonfiling(field, title), b'2'], field.origin());
        out.add(b'a', volume_forms::without_volume(title).as_ref());
    }
}
