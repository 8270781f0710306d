//! What kind of document a record describes. MARC BN has printed books and serials.

use std::sync::LazyLock;

use rustc_hash::FxHashSet;

use crate::findings::{Place, reason};
use crate::marc21::leader::{self, LEVEL, TYPE};
use crate::marc21::table_lines;
use crate::options::Mode;
use crate::record::{Field, Origin, Record, Tag};
use crate::rules::engine::Context;

/// Leader/06 of music, maps, film, sound, pictures, computer files, kits, mixed materials and objects.
const OTHER_MATERIALS: &[u8] = b"cdefgijkmopr";
/// Leader/07 of a part of a book or of a serial.
const ARTICLES: &[u8] = b"ab";

static CARRIERS: LazyLock<FxHashSet<&str>> =
    LazyLock::new(|| table_lines(include_str!("carriers.txt")).flat_map(str::split_whitespace).collect());

/// What the result will be.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Book,
    Serial,
}

impl Kind {
    pub fn of(context: &Context) -> Self {
        let leader = context.source.record.leader;
        let is_serial =
            leader.is_some_and(|leader| leader::is_serial(&leader) && !ARTICLES.contains(&leader[LEVEL]));
        if is_serial || context.options.mode == Mode::ReverseSerials { Self::Serial } else { Self::Book }
    }
}

/// Any leader but that of a printed book or serial goes to the log, and other material is to check.
pub fn log_other_material(context: &mut Context) {
    let record = context.source.record;
    if let Some(leader) = &record.leader
        && (!b"a ".contains(&leader[TYPE]) || !b"ms ".contains(&leader[LEVEL]))
    {
        let place = Place::field(Tag::LEADER);
        let text = String::from_utf8_lossy(leader);
        context.findings.add(&reason::UNMAPPED, place, Origin::RECORD, &text);
        if OTHER_MATERIALS.contains(&leader[TYPE]) || ARTICLES.contains(&leader[LEVEL]) {
            return context.findings.add(&reason::NOT_A_BOOK, place, Origin::RECORD, &text);
        }
    }
    if let Some(field) = sign_of_disc_or_file(record)
        && let Some(first) = field.subfields().next()
    {
        context.findings.add(&reason::NOT_A_BOOK, Place::field(field.tag()), field.origin(), first.value);
    }
}

/// The field that shows a text to be on a disc or in a file. A book may come with a disc, or have a copy online.
fn sign_of_disc_or_file(record: &Record) -> Option<Field<'_>> {
    if let Some(fixed) = record.first(8)
        && let Some(data) = fixed.control()
        && let Some(b'o' | b'q' | b's') = data.as_bytes().get(23)
    {
        return Some(fixed);
    }
    if record.all(338).any(|carrier| has_carrier(carrier, b"n")) {
        return None;
    }
    if let Some(title) = record.all(245).find(|title| title.get(b'h').is_some_and(names_carrier)) {
        return Some(title);
    }
    if let Some(extent) = record.first(300)
        && let Some(text) = extent.get(b'a')
    {
        if names_carrier(text) {
            return Some(extent);
        }
        if extent.has(b'e') {
            return None;
        }
    }
    // The codes below may be those of what comes with the book, which a 300 e or a second 300 describes.
    if record.may_repeat(300) {
        return None;
    }
    if let Some(carrier) = record.all(338).find(|&carrier| has_carrier(carrier, b"csv")) {
        return Some(carrier);
    }
    record.first(256).or_else(|| record.all(7).find(|&field| is_disc_or_tape(field)))
}

/// By the first letter of its code: n for print, c for a computer's, s for sound and v for video.
fn has_carrier(field: Field, media: &[u8]) -> bool {
    field.values(b'b').any(|code| code.bytes().next().is_some_and(|first| media.contains(&first)))
}

/// A 007 of a computer, of sound or of video. One that is remote (r) is often that of a printed book's copy online.
fn is_disc_or_tape(field: Field) -> bool {
    matches!(field.control().map(str::as_bytes), Some([b'c' | b's' | b'v', kind, ..]) if *kind != b'r')
}

/// `1 płyta (CD)`, `[Dokument elektroniczny]`: by its first two words, before any accompanying material.
fn names_carrier(text: &str) -> bool {
    let own = text.split(['+', '(', ',']).next().unwrap_or(text);
    let words = own.split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty());
    words.take(2).any(|word| word.len() > 1 && CARRIERS.contains(word.to_lowercase().as_str()))
}
