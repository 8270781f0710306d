//! Uniform titles: 500 and 501. 240 and 243 need a name as main entry, and stand once, like 130.

use super::plain::entry_then_0;
use super::subfields::Subfields;
use super::work::Work;
use crate::record::Origin;
use crate::rules::engine::source::SourceField;
use crate::rules::engine::table::Codes;

pub static TITLE: Codes = Codes::new("a>a h>.n i>.p k>.f l>.k m>.l n>(g q>.s r>,m s>,n u>,r w>;o");
static COLLECTIVE: Codes = Codes::new("a>a e>.k k>.f m>.l r>,m s>,n u>,r w>;o");

pub fn is_primary(field: SourceField) -> bool {
    field.indicators()[1] == b'1'
}

/// The 500 that is marked as the main entry, or else the first.
pub fn leading(work: &Work) -> Option<Origin> {
    let mut titles = work.all(500).filter(|&field| work.free(field).has(b'a'));
    if let Some(primary) = titles.clone().find(|&field| is_primary(field)) {
        return Some(primary.origin());
    }
    Some(titles.next()?.origin())
}

pub fn first_collective(work: &Work) -> Option<Origin> {
    Some(work.all(501).next()?.origin())
}

/// The leading 500 gives 240 beside a name, else 130. Any other gives 730.
pub fn title(work: &mut Work, field: SourceField) {
    if !work.stands_for(field, work.leading.uniform_title) {
        work.open(730, *b"0 ", field);
    } else if work.leading.main_entry.is_some() {
        work.open(240, entry_then_0(field.indicators()), field);
    } else {
        work.open(130, *b"0 ", field);
    }
    work.carry_text(work.free(field), &TITLE);
    work.carry_authority_numbers(work.free(field));
}

/// The first 501 gives 243 beside a name. Any other gives 730.
pub fn collective_title(work: &mut Work, field: SourceField) {
    if work.stands_for(field, work.leading.collective_title) && work.leading.main_entry.is_some() {
        work.open(243, *b"10", field);
    } else {
        work.open(730, *b"0 ", field);
    }
    work.carry_text(work.free(field), &COLLECTIVE);
}

/// Continues a name with the subfields of a uniform title, whose a is then t.
pub fn after_name(work: &mut Work, title: Subfields) {
    for subfield in title.coded(b'a') {
        work.put(b'.', b't', subfield.take());
    }
    for subfield in title.among(|code| code != b'a') {
        if let Some(pair) = TITLE.find(subfield.code.byte()) {
            work.put(pair.mark, pair.to, subfield.take());
        }
    }
}
