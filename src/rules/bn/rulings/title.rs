//! 245: several works, volumes, and the non-filing count.

use std::borrow::Cow;

use super::{filing, volume_forms};
use crate::record::{Record, Tag};
use crate::rules::bn::keywords::Volume;
use crate::rules::bn::title::{self, FindVolume, TitleOptions};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::SourceField;

static OPTIONS: TitleOptions = TitleOptions {
    find_named_volume: volume_forms::find_named,
    find_unnamed_volume: Some(volume_forms::find_unnamed),
    sorts_subtitles: false,
    between_statements: b';',
    later_title,
    parallel_volume,
    responsibility_in_224: b"fd",
    ..title::PUBLISHED
};

pub fn convert(context: &mut Context, _: SourceField) {
    let Some(made) = title::convert(context, &OPTIONS) else { return };
    let Some(first) = context.source.first(200) else { return };
    if !context.source.record.may_repeat(200) {
        return set_nonfiling(first, made, context.out);
    }
    let titles = title::in_order(context.source);
    set_nonfiling(titles[0], made, context.out);
    let find_volume = OPTIONS.search_for(context.source);
    for &later in &titles[1..] {
        if later.number() == 200 && !title::is_volume(later) {
            add_entry(later, find_volume, context.out);
        }
    }
}

fn set_nonfiling(field: SourceField, made: usize, out: &mut Record) {
    let count = filing::nonfiling(field, field.subfield(b'a').map_or("", |title| title.peek()));
    out.set_indicators(made, [out.field(made).indicators()[0], count]);
}

/// A second indicator 7 or 8 marks the work of another author, whom ` ;` would credit with the first work too.
fn later_title(field: SourceField, title: &str, out: &mut Record) {
    let last_word = out.last().and_then(|last| out.value(last).rsplit(' ').next());
    if matches!(last_word, Some("i" | "oraz" | "albo" | "czyli")) {
        // The title page joins the two itself.
        out.join(NO_MARK, b'a', title);
    } else if matches!(field.indicators()[1], b'7' | b'8') {
        out.join(b'.', b'a', title);
    } else {
        out.run_on(b';', b'b', title);
    }
}

/// `Tom 1 = Forest. Volume 1`. It is no name of the volume, and 245 has one `b`.
fn parallel_volume(title: &str, out: &mut Record) {
    if out.open_field().has(b'b') { out.join(b'=', b'b', title) } else { out.put(b'=', b'b', title) }
}

/// Only the first title of 245 is indexed as one.
fn add_entry(field: SourceField, find_volume: Option<FindVolume>, out: &mut Record) {
    for subfield in field.all(b'a') {
        let typed = subfield.peek();
        let title = match find_volume.map(|find| find(typed)) {
            Some(Volume::Cut(cut)) => cut.rest,
            _ => Cow::Borrowed(typed),
        };
        out.open(Tag::new(740), [filing::nonfiling(field, typed), b'2'], field.origin());
        out.add(b'a', &title);
    }
}
