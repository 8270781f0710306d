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
    kept[..10].fill(CodeSet::one(Code::NONE));
    [2, 4].into_iter().for_each(|undefined| kept[undefined] = CodeSet::EMPTY);
    for entry in table_lines(include_str!("framework.txt")).flat_map(str::split_whitespace) {
        let Some((Ok(tag), runs)) =
            entry.split_once(':').map(|(tag, runs)| (tag.parse::<usize>(), runs.as_bytes()))
        else {
            continue;
        };
        for (at, &code) in runs.iter().enumerate() {
            let run = if code == b'-' { runs[at - 1]..=runs[at + 1] } else { code..=code };
            kept[tag] = run.fold(kept[tag], |set, code| set.with(CodeSet::one(code.into())));
        }
    }
    kept
});

/// Adds the places of this record that the default framework lacks.
pub fn gather_missing(record: &Record, missing: &mut BTreeSet<Place>) {
    let kept = &*KEPT;
    for field in record.fields() {
        let outside = field.codes().without(kept[usize::from(field.number())]);
        if outside != CodeSet::EMPTY && missing.len() < MOST_PLACES {
            let codes = field.spans().iter().map(|span| span.code).filter(|&code| outside.contains(code));
            missing.extend(codes.map(|code| Place::new(field.tag(), code)));
        }
    }
}
