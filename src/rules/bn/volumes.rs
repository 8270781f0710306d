//! `--split-volumes`: one source record for each 224, with the common fields and its own copies.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::findings::{Findings, reason};
use crate::record::{Field, Record};

/// Each volume repeats the common fields, so a huge record would make a result that grows with its square.
const LARGEST_RESULT: usize = 8 << 20;

pub fn can_split(record: &Record, findings: &mut Findings) -> bool {
    let Some(first) = record.first(224) else { return false };
    let size = |field: Field| 32 + field.spans().iter().map(|span| 16 + span.len()).sum::<usize>();
    let common: usize =
        record.fields().filter(|&field| field.number() != 224 && !is_copy(field)).map(size).sum();
    let fits = common.saturating_mul(record.all(224).count()) <= LARGEST_RESULT.max(common);
    if !fits {
        findings.on_field(&reason::TOO_MANY_VOLUMES, first);
    }
    fits
}

fn is_copy(field: Field) -> bool {
    matches!(field.number(), 23 | 993)
}

/// Hands each volume's record and id to `convert`.
pub fn split(
    record: &Record,
    id: &str,
    findings: &mut Findings,
    mut convert: impl FnMut(&Record, &str, &mut Findings),
) {
    let mut own: Vec<Vec<Field>> = record.all(224).map(|volume| vec![volume]).collect();
    let mut by_name = FxHashMap::default();
    for (index, name) in
        record.all(224).enumerate().filter_map(|(index, volume)| Some((index, volume.get(b'x')?)))
    {
        by_name.entry(plain_name(name)).or_insert(index);
    }
    // A bare number names a volume too, but never one that has that very name.
    for (name, index) in by_name.clone().into_iter().collect::<std::collections::BTreeMap<_, _>>() {
        by_name.entry(name.trim_start_matches(char::is_alphabetic).to_owned()).or_insert(index);
    }
    by_name.remove("");
    for copy in record.fields().filter(|&field| is_copy(field)) {
        let name = plain_name(copy.get(b'o').unwrap_or_default());
        let volume = by_name.get(&name).or_else(|| by_name.get(name.trim_start_matches(char::is_alphabetic)));
        own[volume.copied().unwrap_or(0)].push(copy);
    }
    let common: Vec<Field> =
        record.fields().filter(|&field| field.number() != 224 && !is_copy(field)).collect();
    let mut volume = Record::default();
    for (number, fields) in (1..).zip(&own) {
        volume.clear();
        common.iter().chain(fields).for_each(|&field| volume.add_copy(field));
        let earlier = findings.len();
        convert(&volume, &format!("{id}-{number}"), findings);
        if number > 1 {
            // The first volume has logged what concerns the common fields.
            let own: FxHashSet<u32> = fields.iter().map(|field| field.origin().index).collect();
            findings.retain_from(earlier, |origin| own.contains(&origin.index));
        }
    }
}

/// `T. 1`, `t.1` and `[T.] 1` are one name.
fn plain_name(name: &str) -> String {
    name.chars()
        .filter(|&character| character.is_alphanumeric() || character == '-')
        .flat_map(char::to_lowercase)
        .collect()
}
