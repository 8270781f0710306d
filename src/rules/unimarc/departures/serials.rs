//! What changes in the life of a serial: its dates, frequency and publisher.

use std::cmp::Reverse;

use crate::marc21::fixed_data::{FixedData, SECOND_DATE, TYPE_OF_DATE};
use crate::marc21::leader::{self, LEVEL};
use crate::marc21::years::{self, Year};
use crate::record::{Leader, Origin};
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::unimarc::coded;
use crate::rules::unimarc::coded::positions::FILL;
use crate::rules::unimarc::work::Work;

/// A live serial ends in 9999. One whose dates are unknown has an unknown status.
pub fn status(leader: &Leader, data: &mut FixedData) {
    if data[TYPE_OF_DATE] == b'c' && data[SECOND_DATE] == *b"    " {
        data[SECOND_DATE].copy_from_slice(&Year::OPEN.0);
    } else if data[TYPE_OF_DATE] == b'n' && leader[LEVEL] == b's' {
        data[TYPE_OF_DATE] = b'u';
    }
}

/// A serial of maps, music or pictures has those in 008, so its 110 gives a 006.
pub fn of_other_material(work: &mut Work, leader: &Leader) {
    let Some(field) = work.source.first(110) else { return };
    if leader::is_serial(leader) {
        return;
    }
    let mut data = [FILL; 40];
    coded::serial(work, &mut data);
    if field.filled_subfields().any(SourceSubfield::is_taken) {
        // A 006 is its form of material, and then 008/18-34.
        data[17] = b's';
        coded::write_control(work, 6, field.origin(), &data[17..35]);
    }
}

fn first_year(dates: &str) -> Option<Year> {
    years::all(dates).find(|year| year.is_complete())
}

/// The 326 that gives 310: one with an open date, else one with none, else the latest.
pub fn current_frequency(work: &Work) -> Option<Origin> {
    let stated = work.all(326).filter(|&field| work.free(field).has(b'a'));
    // Of equals, `max_by_key` would give the last.
    Some(stated.min_by_key(|&field| Reverse(Age::of(field)))?.origin())
}

/// How recent a frequency is. The later variants are the more recent.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Age {
    Ended { since: Option<Year> },
    Undated,
    Open { since: Option<Year> },
}

impl Age {
    fn of(frequency: SourceField) -> Self {
        let Some(dates) = frequency.subfield(b'b') else { return Self::Undated };
        let dates = dates.peek().trim_end_matches(['.', ' ', '\u{200e}']);
        let since = first_year(dates);
        if dates.ends_with('-') { Self::Open { since } } else { Self::Ended { since } }
    }
}

/// Of several dated imprints, 260 marks the latest with 3, and those after the earliest with 2.
///
/// The dates outrank the indicators of 210, which real records often have wrong.
pub fn order_imprints(work: &mut Work) {
    if !work.out.leader.as_ref().is_some_and(leader::is_serial) || work.all(210).nth(1).is_none() {
        return;
    }
    let mut dated: Vec<(usize, Year)> = Vec::new();
    for (index, field) in work.out.fields().enumerate() {
        if field.number() != 260 {
            continue;
        }
        let Some(year) = field.get(b'c').and_then(first_year) else { return };
        // A second script may count its years from another era.
        if field.has(b'6') {
            return;
        }
        dated.push((index, year));
    }
    let Some(earliest) = dated.iter().map(|&(_, year)| year).min() else { return };
    let Some(latest) = dated.iter().map(|&(_, year)| year).max() else { return };
    for (index, year) in dated {
        let sequence = if year == earliest {
            b' '
        } else if year == latest {
            b'3'
        } else {
            b'2'
        };
        work.out.set_indicators(index, [sequence, b' ']);
    }
}
