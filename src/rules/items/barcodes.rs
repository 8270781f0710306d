//! The barcodes of a finished record's items: giving them, and taking away one that Koha would refuse.

use rustc_hash::FxHashSet;

use crate::holdings::barcode::Maker;
use crate::record::{Field, Record, Span, Tag};

/// An item of a record.
#[derive(Clone, Copy)]
pub struct Item<'a> {
    pub field: Field<'a>,
    /// Among the record's fields.
    pub index: usize,
    /// Among the record's items, from 1.
    pub number: usize,
}

impl<'a> Item<'a> {
    pub fn barcode(self) -> Option<&'a str> {
        self.field.get(b'p').filter(|barcode| !barcode.trim().is_empty())
    }
}

pub fn items(record: &Record, tag: Tag) -> impl Iterator<Item = Item<'_>> {
    let fields = record.fields().enumerate().filter(move |(_, field)| field.tag() == tag);
    fields.zip(1..).map(|((index, field), number)| Item { field, index, number })
}

pub fn maker(source: &Record, result: &Record) -> Maker {
    let has_own_id = source.all(1).flat_map(Field::subfields).any(|part| !part.value.trim().is_empty());
    match result.first(1).and_then(Field::control) {
        Some(id) if has_own_id => Maker::from_id(id.trim()),
        _ => Maker::from_content(&source.to_string()),
    }
}

/// Gives a barcode to each item that has none. Returns their indexes.
pub fn make_missing(source: &Record, result: &mut Record, tag: Tag) -> Vec<usize> {
    let mut missing = Vec::new();
    for item in items(result, tag) {
        if item.barcode().is_none() {
            missing.push((item.index, item.number));
        }
    }
    if missing.is_empty() {
        return Vec::new();
    }
    let maker = maker(source, result);
    let mut made = Vec::new();
    for (index, number) in missing {
        replace(result, index, &maker.make(number, 0));
        made.push(index);
    }
    made
}

/// Puts this barcode in the place of whatever the item has.
pub fn replace(record: &mut Record, index: usize, barcode: &str) {
    let mut spans = record.restart(index);
    spans.retain(|span| span.code != b'p');
    let at = spans.iter().position(|span| span.code.byte() > b'p').unwrap_or(spans.len());
    let new: Span = record.store(barcode).with_code(b'p');
    spans.insert(at, new);
    record.add_spans(spans);
}

/// Takes an item's barcode out. An item that came with the input has no copy of it in `x` yet, and gets one.
pub fn withdraw(record: &mut Record, index: usize) {
    let note = unnoted_barcodes(record.field(index));
    let mut spans = record.restart(index);
    spans.retain(|span| span.code != b'p');
    let note_at = spans.iter().position(|span| span.code == b'x');
    record.add_spans(spans);
    if note.is_empty() {
        return;
    }
    match note_at {
        Some(at) => record.append_to(index, at, &format!("; {note}")),
        None => record.add(b'x', &note),
    }
}

/// `p=123`, for each barcode that the item's private note does not hold.
fn unnoted_barcodes(item: Field) -> String {
    let mut noted = FxHashSet::default();
    for part in item.values(b'x').flat_map(|note| note.split("; ")) {
        if let Some((_, value)) = part.split_once('=') {
            noted.insert(value);
        }
    }
    let mut parts = Vec::new();
    for barcode in item.values(b'p') {
        if !noted.contains(barcode) {
            parts.push(format!("p={barcode}"));
        }
    }
    parts.join("; ")
}
