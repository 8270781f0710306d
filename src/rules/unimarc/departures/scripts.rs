//! Fields paired by `$6` give the Latin one and an 880, linked both ways.

use std::ops::Range;

use smallvec::SmallVec;

use crate::record::{Record, Tag};
use crate::rules::engine::isbd;
use crate::rules::engine::source::SourceField;
use crate::rules::unimarc::work::Work;

/// The scripts of `$7` that MARC 21 has a code for, with `/r` for right to left.
const SCRIPTS: [(&str, &str); 10] = [
    ("ba", "/(B"),   // Latin
    ("ca", "/(N"),   // Cyrillic
    ("da", "/$1"),   // Japanese
    ("db", "/$1"),   // kanji
    ("dc", "/$1"),   // kana
    ("ea", "/$1"),   // Chinese
    ("fa", "/(3/r"), // Arabic
    ("ga", "/(S"),   // Greek
    ("ha", "/(2/r"), // Hebrew
    ("ka", "/$1"),   // Korean
];

/// Converts a field and those that repeat it by one rule, and links what comes of them. `links` counts the links.
pub fn convert_twins<'a>(
    work: &mut Work<'_, 'a>,
    first: SourceField<'a>,
    rule: fn(&mut Work<'_, 'a>, SourceField<'a>),
    links: &mut usize,
) {
    if work.twins.seconds_of(first).is_empty() {
        return rule(work, first);
    }
    let convert = |work: &mut Work<'_, 'a>, field| -> Range<usize> {
        let start = work.out.len();
        rule(work, field);
        start..work.out.len()
    };
    let firsts = convert(work, first);
    let is_written = |out: &Record, index| !out.field(index).spans().is_empty();
    for second in SmallVec::<[SourceField; 2]>::from_slice(work.twins.seconds_of(first)) {
        for (own, other) in firsts.clone().zip(convert(work, second)) {
            let tag = work.out.field(own).tag();
            if tag != work.out.field(other).tag()
                || !is_written(work.out, own)
                || !is_written(work.out, other)
            {
                continue;
            }
            if !work.out.field(own).has(b'6') {
                *links += 1;
                put_first(own, &format!("880-{links:02}"), work.out);
                take_link(work, first, "ba");
            }
            let number = work.out.field(own).get(b'6').and_then(|link| link.get(3..)).unwrap_or_default();
            let typed = second.subfield(b'7').map_or("", |script| script.peek());
            let (known, script) =
                SCRIPTS.into_iter().find(|script| typed.starts_with(script.0)).unwrap_or_default();
            put_first(other, &format!("{tag}{number}{script}"), work.out);
            take_link(work, second, known);
        }
    }
}

/// Takes `$6`, and `$7` if it names the script that the result implies.
fn take_link(work: &Work, field: SourceField, script: &str) {
    let parts = work.free(field);
    let named = parts.first(b'7').filter(|named| named.peek().get(..2) == Some(script));
    parts.first(b'6').into_iter().chain(named).for_each(|subfield| subfield.discard());
}

fn put_first(index: usize, link: &str, out: &mut Record) {
    let spans = out.restart(index);
    out.add(b'6', link);
    out.add_spans(spans);
}

/// The fields in a second script keep their own tags until KONWER has added to them, and become 880 only now.
pub fn retag(out: &mut Record) {
    for index in 0..out.len() {
        let field = out.field(index);
        let names_own_tag =
            |link: &str| link.split_once('-').is_some_and(|(tag, _)| tag.parse() == Ok(field.number()));
        if field.number() < 880 && field.get(b'6').is_some_and(names_own_tag) {
            let last = field.subfields().next_back().map_or("", |subfield| subfield.value);
            if isbd::is_closed(field.number()) && !isbd::has_own_ending(field.number(), last.as_bytes()) {
                isbd::close_field(out, index);
            }
            out.set_tag(index, Tag::new(880));
        }
    }
}
