//! What changes in the life of a serial: its dates, frequency and publisher.

use std::cmp::Reverse;

use crate::marc21::leader;
use crate::record::{Field, Leader, Origin};
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::engine::text::years;
use crate::rules::unimarc::coded::positions::FILL;
use crate::rules::unimarc::coded::{self, FixedData};
use crate::rules::unimarc::work::Work;

/// A live serial ends in 9999. One whose dates are unknown has an unknown status.
pub fn status(leader: &Leader, data: &mut FixedData) {
    if data[6] == b'c' && data[11..15] == *b"    " {
        data[11..15].copy_from_slice(b"9999");
    } else if data[6] == b'n' && leader[7] == b's' {
        data[6] = b'u';
    }
}

/// A serial of maps, music or pictures has those in 008, so its 110 gives a 006.
pub fn of_other_material(work: &mut Work, leader: &Leader) {
    let Some(field) = work.source.first(110).filter(|_| !leader::is_serial(leader)) else { return };
    let mut data = [FILL; 40];
    coded::serial(work, &mut data);
    if field.filled_subfields().any(SourceSubfield::is_taken) {
        data[17] = b's';
        coded::write_control(work, 6, field.origin(), &data[17..35]);
    }
}

fn first_year(dates: &str) -> Option<u16> {
    years(dates).next()?.parse().ok()
}

/// The 326 that gives 310: one with an open date, else one with none, else the latest.
pub fn current_frequency(work: &Work) -> Option<Origin> {
    let rank = |field: &SourceField<'_>| {
        let dates = field.subfield(b'b').map(|dates| dates.peek().trim_end_matches(['.', ' ', '\u{200e}']));
        let year = dates.and_then(first_year);
        Reverse((dates.is_some_and(|dates| dates.ends_with('-')), dates.is_none(), year))
    };
    work.all(326).filter(|&field| work.free(field).has(b'a')).min_by_key(rank).map(|field| field.origin())
}

/// Of several dated imprints, 260 marks the latest with 3, and those after the earliest with 2.
pub fn order_imprints(work: &mut Work) {
    if !work.out.leader.as_ref().is_some_and(leader::is_serial) || work.all(210).nth(1).is_none() {
        return;
    }
    let out = &mut *work.out;
    let year = |field: Field| field.get(b'c').and_then(first_year);
    let imprints = out.fields().enumerate().filter(|(_, field)| field.number() == 260);
    // A second script may count its years from another era.
    let is_undated = |field: Field| field.has(b'6');
    let dated: Option<Vec<_>> =
        imprints.map(|(index, field)| Some((index, year(field).filter(|_| !is_undated(field))?))).collect();
    let years = || dated.iter().flatten().map(|&(_, year)| year);
    let (earliest, latest) = (years().min(), years().max());
    for &(index, year) in dated.iter().flatten().filter(|&&(_, year)| Some(year) != earliest) {
        out.set_indicators(index, if Some(year) == latest { *b"3 " } else { *b"2 " });
    }
}
