//! The fields that Koha's editor keeps. On saving a record it drops all others.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use crate::findings::Place;
use crate::marc21::table_lines;
use crate::record::{Code, CodeSet, Record, Tag};

/// More than this are garbage, and no list for a person.
pub const MOST_PLACES: usize = 500;

/// By tag.
static KEPT: LazyLock<Vec<CodeSet>> = LazyLock::new(|| {
    let mut kept = vec![CodeSet::EMPTY; usize::from(Tag::NO_NUMBER) + 1];
    for control_field in [0, 1, 3, 5, 6, 7, 8, 9] {
        kept[control_field] = CodeSet::one(Code::NONE);
    }
    for entry in table_lines(include_str!("framework.txt")).flat_map(str::split_whitespace) {
        if let Some((tag, runs)) = entry.split_once(':')
            && let Ok(tag) = tag.parse::<usize>()
        {
            kept[tag] = codes_in(runs.as_bytes());
        }
    }
    kept
});

/// `8a-d` is 8, a, b, c and d.
fn codes_in(runs: &[u8]) -> CodeSet {
    let mut codes = CodeSet::EMPTY;
    for (at, &sign) in runs.iter().enumerate() {
        let run = if sign == b'-' { runs[at - 1]..=runs[at + 1] } else { sign..=sign };
        for code in run {
            codes = codes.with(CodeSet::one(code.into()));
        }
    }
    codes
}

/// Adds the places of this record that the default framework lacks.
pub fn gather_missing(record: &Record, missing: &mut BTreeSet<Place>) {
    let kept = &*KEPT;
    for field in record.fields() {
        let outside = field.codes().without(kept[usize::from(field.number())]);
        if outside == CodeSet::EMPTY || missing.len() >= MOST_PLACES {
            continue;
        }
        for span in field.spans() {
            if outside.contains(span.code) {
                missing.insert(Place::new(field.tag(), span.code));
            }
        }
    }
}
