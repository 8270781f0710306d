//! The headings of a batch of records, as one thread notes them.

use std::hash::BuildHasher;
use std::ops::Range;

use rustc_hash::FxBuildHasher;

use super::spelling;
use crate::headings::form::{self, Heading, Kind};
use crate::marc21::marks::bare;
use crate::marc21::years;
use crate::record::{Field, Record};

const LONGEST_TITLE: usize = 120;

#[derive(Default)]
pub struct Sightings {
    pub(super) texts: String,
    pub(super) records: Vec<SeenRecord>,
    pub(super) headings: Vec<SeenHeading>,
    pub(super) variants: Vec<SeenVariant>,
}

pub(super) struct SeenRecord {
    /// In `texts`.
    pub title: Range<usize>,
    /// Equal for titles with the same letters. `None` for a record with no title.
    pub title_key: Option<u32>,
    pub year: Option<u16>,
    /// In `headings`.
    pub headings: Range<usize>,
}

pub(super) struct SeenHeading {
    pub kind: Kind,
    pub tag: u16,
    /// In `texts`, without its closing mark.
    pub text: Range<usize>,
    /// The hash of its `$0`.
    pub authority: Option<u64>,
    /// Equal for headings that a sure rule might join. Only a record's namesakes under one tag matter.
    pub name_key: u64,
}

/// Another name that a record gives for a person.
pub(super) struct SeenVariant {
    /// In `texts`.
    pub heading: Range<usize>,
    pub name_key: u64,
}

impl Sightings {
    pub fn add_record(&mut self, record: &Record) {
        let first = self.headings.len();
        for field in record.fields() {
            if let Some(heading) = Heading::of(field) {
                self.add_heading(&heading);
            }
        }
        if self.headings.len() == first {
            return;
        }
        let title = record.first(245).and_then(|field| field.get(b'a')).map_or("", bare);
        let has_title = title.contains(char::is_alphanumeric);
        let title_key = if has_title { Some(spelling::hash_of_letters(title) as u32) } else { None };
        let start = self.texts.len();
        self.texts.push_str(&title[..title.floor_char_boundary(LONGEST_TITLE)]);
        self.records.push(SeenRecord {
            title: start..self.texts.len(),
            title_key,
            year: year(record),
            headings: first..self.headings.len(),
        });
    }

    /// `heading` is a person's, and `name` a pseudonym or another of their names, as free text.
    pub fn add_variant(&mut self, heading: &str, name: &str) {
        let start = self.texts.len();
        self.texts.push_str(heading);
        let without_dates = name.split(" (").next().unwrap_or_default();
        self.variants.push(SeenVariant {
            heading: start..self.texts.len(),
            name_key: spelling::hash_of_letters(without_dates),
        });
    }

    fn add_heading(&mut self, heading: &Heading) {
        let start = self.texts.len();
        heading.write(&mut self.texts);
        let text = form::without_closing_mark(&self.texts[start..]);
        // No spreadsheet gives a control character back.
        if text.contains(char::is_control) {
            self.texts.truncate(start);
            return;
        }
        let field = heading.field;
        let has_namesake_tag = field.record().may_repeat(field.number());
        self.headings.push(SeenHeading {
            kind: heading.kind,
            tag: field.number(),
            text: start..start + text.len(),
            authority: field.get(b'0').map(|number| FxBuildHasher.hash_one(number.trim())),
            name_key: if has_namesake_tag { name_key(heading) } else { 0 },
        });
    }

    pub(super) fn clear(&mut self) {
        self.texts.clear();
        self.records.clear();
        self.headings.clear();
        self.variants.clear();
    }
}

/// The letters of the heading, but for a person's dates.
fn name_key(heading: &Heading) -> u64 {
    let mut key = 0u64;
    for subfield in heading.subfields() {
        if heading.kind != Kind::Person || subfield.code != b'd' {
            key = key.rotate_left(7) ^ spelling::hash_of_letters(subfield.value);
        }
    }
    key
}

/// The year of publication, from 008 or else the imprint. `198u` is 1980.
fn year(record: &Record) -> Option<u16> {
    let coded = record.first(8).and_then(Field::control).and_then(|data| data.get(7..11));
    if let Some(year) = coded.and_then(earliest) {
        return Some(year);
    }
    let date = record.all(260).chain(record.all(264)).find_map(|field| field.get(b'c'))?;
    let first = years::all(date).next()?;
    earliest(str::from_utf8(&first.0).ok()?)
}

fn earliest(digits: &str) -> Option<u16> {
    digits.replace('u', "0").parse().ok().filter(|year| (1..9999).contains(year))
}
