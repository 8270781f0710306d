//! Which volume a 210 or a 215 describes. They name none, so they are shared out only if each volume has one.

use rustc_hash::FxHashSet;

use crate::findings::{Findings, reason};
use crate::marc21::years;
use crate::record::{Field, Record};
use crate::rules::engine::text::words;

/// For each volume in turn, the index of its own field. Empty if the fields stay common.
type Shares = Vec<usize>;

/// The 210 fields with a date, if each is a volume's own. Co-publishers have one date between them.
pub fn share_imprints(record: &Record, findings: &mut Findings) -> Shares {
    let dated = indexes(record, |field| field.number() == 210 && field.has(b'd'));
    let Some(&first) = dated.first() else { return Shares::new() };
    let dates: FxHashSet<&str> = record.all(210).flat_map(|field| field.values(b'd')).collect();
    if dated.len() == record.all(224).count()
        && are_alike_with_one_date_each(record, &dated)
        && (dates.len() == dated.len() || follow_their_volumes(record, &dated))
    {
        return dated;
    }
    let years: FxHashSet<[u8; 4]> =
        dates.iter().flat_map(|date| years::all(date)).map(|year| year.0).collect();
    let is_span = dates.iter().any(|date| date.contains(['-', '–']));
    if years.len() > 1 && (dates.len() > 1 || is_span) {
        findings.on_field(&reason::SET_DESCRIPTION, record.field(first));
    }
    Shares::new()
}

/// Alike in that all of them name a publisher, or none does.
fn are_alike_with_one_date_each(record: &Record, imprints: &[usize]) -> bool {
    let first = record.field(imprints[0]);
    for &index in imprints {
        let field = record.field(index);
        if names_publisher(field) != names_publisher(first) || field.repeated().contains(b'd') {
            return false;
        }
    }
    true
}

fn names_publisher(field: Field) -> bool {
    field.has(b'a') || field.has(b'c')
}

/// The 215 fields that are not the whole set's, if each is a volume's own.
pub fn share_extents(record: &Record, findings: &mut Findings) -> Shares {
    let own = indexes(record, |field| field.number() == 215 && !field.get(b'a').is_some_and(counts_volumes));
    let all_count_pages = own.iter().all(|&index| record.field(index).get(b'a').is_some_and(counts_pages));
    if own.len() == record.all(224).count() && (all_count_pages || follow_their_volumes(record, &own)) {
        return own;
    }
    if let Some(second) = record.all(215).nth(1) {
        findings.on_field(&reason::SET_DESCRIPTION, second);
    }
    Shares::new()
}

fn indexes(record: &Record, is_wanted: impl Fn(Field) -> bool) -> Vec<usize> {
    (0..record.len()).filter(|&index| is_wanted(record.field(index))).collect()
}

/// Whether the fields and the 224s take turns.
fn follow_their_volumes(record: &Record, fields: &[usize]) -> bool {
    let volumes = indexes(record, |field| field.number() == 224);
    let follow_own = fields.iter().zip(&volumes).all(|(field, volume)| field > volume);
    let precede_next = fields.iter().zip(volumes.iter().skip(1)).all(|(field, next)| field < next);
    follow_own && precede_next
}

fn counts_pages(extent: &str) -> bool {
    words(extent, *b".,]").any(|word| ["s", "S", "str", "strony", "stron", "k", "szp"].contains(&word))
}

/// `2 t.` or `T.`, but not `1 t.`
fn counts_volumes(extent: &str) -> bool {
    let after_count = extent.trim_start_matches(|digit: char| digit.is_ascii_digit());
    let count = &extent[..extent.len() - after_count.len()];
    let unit = words(after_count, *b".(").next().unwrap_or_default();
    count != "1" && ["t", "tomy", "tomów", "wol", "vol", "cz", "z"].contains(&unit)
}

/// One volume of several must not be described as `2 t.`, and only the book tells its own pages.
pub fn check_extent(set: &Record, volume: &Record, findings: &mut Findings) {
    if !set.may_repeat(224) {
        return;
    }
    for field in volume.all(300) {
        if let Some(extent) = field.get(b'a')
            && counts_volumes(extent)
        {
            findings.on_subfield(&reason::SET_EXTENT, field, b'a', extent);
        }
    }
}
