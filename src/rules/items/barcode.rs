//! Barcodes as Koha compares them.

use std::hash::{DefaultHasher, Hasher};

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::holdings::column::LONGEST_BARCODE;
use crate::record::{Field, Record, Tag};

/// Each item's place in the record, with its barcode.
pub fn all(record: &Record, tag: Tag) -> impl Iterator<Item = (usize, Field<'_>, &str)> {
    let items = record.fields().enumerate().filter(move |(_, field)| field.tag() == tag);
    items.filter_map(|(index, item)| {
        Some((index, item, item.get(b'p').filter(|barcode| !barcode.trim().is_empty())?))
    })
}

/// Equal for barcodes that differ only in case, in accents, or in Koha after the place where it cuts them.
pub fn key(barcode: &str, tag: Tag) -> u64 {
    let kept = barcode.trim().chars().take(if tag.number() == 952 { LONGEST_BARCODE } else { usize::MAX });
    let letters = kept.nfd().filter(|&sign| !is_combining_mark(sign)).flat_map(char::to_uppercase);
    let mut hasher = DefaultHasher::new();
    letters.for_each(|letter| hasher.write_u32(if letter == 'Ł' { 'L' } else { letter }.into()));
    hasher.finish()
}

/// Takes an item's barcode out. An item that came with the input has no copy of it in `x` yet, and gets one.
pub fn withdraw(record: &mut Record, index: usize) {
    let item = record.field(index);
    let noted =
        || item.values(b'x').flat_map(|note| note.split("; ")).filter_map(|part| part.split_once('='));
    let is_noted = |barcode: &&str| noted().any(|(_, value)| value == *barcode);
    let note = item
        .values(b'p')
        .filter(|barcode| !is_noted(barcode))
        .map(|barcode| format!("p={barcode}"))
        .collect::<Vec<_>>()
        .join("; ");
    let spans = record.restart(index);
    record.add_spans(spans.into_iter().filter(|span| span.code != b'p'));
    match record.field(index).spans().iter().position(|span| span.code == b'x') {
        _ if note.is_empty() => {}
        Some(at) => record.append_to(index, at, &format!("; {note}")),
        None => record.add(b'x', &note),
    }
}
