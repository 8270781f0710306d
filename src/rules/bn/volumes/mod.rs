//! `--split-volumes`: one source record for each 224, with the common fields and its own.
//!
//! The fields are first sorted into a [`Set`]. Each volume's record is then put together and converted as any other.

mod description;
mod name;

pub use description::check_extent;
use name::{Name, Names};
use rustc_hash::{FxHashMap, FxHashSet};

use super::isbn;
use crate::findings::{Finding, Findings, Place, reason};
use crate::marc21::years::{self, Year};
use crate::record::{Field, Record};
use crate::rules::limits;

/// Each volume repeats the common fields, so a huge record would make a result that grows with its square.
pub fn can_split(record: &Record, findings: &mut Findings) -> bool {
    let Some(first) = record.first(224) else { return false };
    let mut subfields = 0usize;
    let mut bytes = 0usize;
    for field in record.fields().filter(|&field| field.number() != 224 && !is_copy(field)) {
        subfields += field.spans().len();
        bytes += field.spans().iter().map(|span| span.len()).sum::<usize>();
    }
    let repeats = record.all(224).count() - 1;
    if limits::exceeds(subfields.saturating_mul(repeats), bytes.saturating_mul(repeats)) {
        findings.on_field(&reason::TOO_MANY_VOLUMES, first);
        return false;
    }
    true
}

fn is_copy(field: Field) -> bool {
    matches!(field.number(), 23 | 993)
}

fn is_isbn(field: Field) -> bool {
    matches!(field.number(), 10 | 230)
}

/// How a field finds its volume.
pub struct Sorting {
    read_name: fn(&str) -> Option<Name>,
    /// Whether ISBNs, imprints and extents go to their own volumes, as copies do.
    shares_description: bool,
}

pub const PUBLISHED: Sorting = Sorting { read_name: Name::of, shares_description: false };
pub const CURRENT: Sorting = Sorting { read_name: Name::with_roman_numerals, shares_description: true };

/// Hands each volume's record and id to `convert`.
pub fn split(
    record: &Record,
    id: &str,
    sorting: &Sorting,
    findings: &mut Findings,
    mut convert: impl FnMut(&Record, &str, &mut Findings),
) {
    let parted;
    let mut record = record;
    if sorting.shares_description {
        parted = with_one_isbn_in_a_field(record);
        record = &parted;
    }
    let set = Set::sort(record, sorting, findings);
    let mut volume = Record::default();
    let mut logged: FxHashSet<Logged> = FxHashSet::default();
    for (index, own) in set.own.iter().enumerate() {
        volume.clear();
        for &field in set.common.iter().chain(own) {
            set.add_field(field, &mut volume);
        }
        let earlier = findings.len();
        convert(&volume, &format!("{id}-{}", index + 1), findings);
        // What concerns the common fields alone comes out the same for each volume, and is logged once.
        let own_origins: FxHashSet<u32> = own.iter().map(|field| field.origin().index).collect();
        findings.retain_from(earlier, |finding| {
            own_origins.contains(&finding.origin.index) || !logged.contains(&Logged::of(finding))
        });
        logged.extend(findings.iter_from(earlier).map(Logged::of));
    }
}

#[derive(PartialEq, Eq, Hash)]
struct Logged {
    reason: usize,
    place: Place,
    origin: u32,
    value: String,
}

impl Logged {
    fn of(finding: Finding) -> Self {
        let Finding { reason, place, origin, value } = finding;
        Self { reason: reason.index, place, origin: origin.index, value: value.to_owned() }
    }
}

/// So that each ISBN can go to its own volume.
fn with_one_isbn_in_a_field(record: &Record) -> Record {
    let mut parted = Record::default();
    for field in record.fields() {
        let groups = if is_isbn(field) { isbn::groups(field) } else { Default::default() };
        if groups.is_empty() {
            parted.add_copy(field);
        }
        for group in groups {
            parted.open(field.tag(), field.indicators(), field.origin());
            for &span in &field.spans()[group] {
                parted.add(span.code, record.value(span));
            }
        }
    }
    parted
}

/// A record's fields, by whose they are.
struct Set<'a> {
    common: Vec<Field<'a>>,
    /// For each volume, its 224 and its other fields.
    own: Vec<Vec<Field<'a>>>,
    /// The years of the imprints that went to single volumes, sorted.
    own_years: Vec<Year>,
}

impl<'a> Set<'a> {
    fn sort(record: &'a Record, sorting: &Sorting, findings: &mut Findings) -> Self {
        let mut set = Self { common: Vec::new(), own: Vec::new(), own_years: Vec::new() };
        let mut names = Names::default();
        for (volume, field) in record.all(224).enumerate() {
            set.own.push(vec![field]);
            if let Some(name) = field.get(b'x').and_then(sorting.read_name) {
                names.add(name, volume);
            }
        }
        let volume_of_field = set.share_description(record, sorting, findings);
        for (index, field) in record.fields().enumerate() {
            if let Some(&volume) = volume_of_field.get(&index) {
                set.own[volume].push(field);
            } else if is_copy(field) || is_isbn(field) && sorting.shares_description {
                let name = field.get(b'o').and_then(sorting.read_name);
                set.add_by_name(field, name, &names, findings);
            } else if field.number() != 224 {
                set.common.push(field);
            }
        }
        set
    }

    /// For the index of each 210 and 215 that is a single volume's, that volume.
    fn share_description(
        &mut self,
        record: &Record,
        sorting: &Sorting,
        findings: &mut Findings,
    ) -> FxHashMap<usize, usize> {
        let mut volume_of_field = FxHashMap::default();
        if self.own.len() < 2 {
            return volume_of_field;
        }
        let imprints = description::share_imprints(record, findings);
        let extents = description::share_extents(record, findings);
        for shares in [imprints, extents] {
            if sorting.shares_description {
                for (volume, index) in shares.into_iter().enumerate() {
                    volume_of_field.insert(index, volume);
                }
            } else if let Some(&first) = shares.first() {
                findings.on_field(&reason::SET_DESCRIPTION, record.field(first));
            }
        }
        for field in volume_of_field.keys().map(|&index| record.field(index)) {
            if field.number() == 210 {
                self.own_years.extend(field.values(b'd').flat_map(years::all));
            }
        }
        self.own_years.sort_unstable();
        volume_of_field
    }

    /// An ISBN that names no volume is the set's. Such a copy goes with the first.
    fn add_by_name(&mut self, field: Field<'a>, name: Option<Name>, names: &Names, findings: &mut Findings) {
        if let Some(volume) = name.as_ref().and_then(|name| names.find(name)) {
            self.own[volume].push(field);
        } else if is_isbn(field) {
            self.common.push(field);
        } else {
            if name.is_some() && self.own.len() > 1 {
                let typed = field.get(b'o').unwrap_or_default();
                findings.on_subfield(&reason::COPY_OF_NO_VOLUME, field, b'o', typed);
            }
            self.own[0].push(field);
        }
    }

    /// 008 goes without the set's years (m, n) where the volumes have them, so that each gets its imprint's.
    fn add_field(&self, field: Field, volume: &mut Record) {
        volume.open(field.tag(), field.indicators(), field.origin());
        for subfield in field.subfields() {
            let is_year = field.number() == 8 && matches!(subfield.code.byte(), b'm' | b'n');
            let is_of_a_volume =
                is_year && years::all(subfield.value).any(|year| self.own_years.binary_search(&year).is_ok());
            if !is_of_a_volume {
                volume.add(subfield.code, subfield.value);
            }
        }
    }
}
