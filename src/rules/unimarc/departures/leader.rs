//! The leader of today.

use super::materials::is_electronic;
use crate::marc21::leader::{LEVEL, TYPE};
use crate::record::Leader;
use crate::rules::unimarc::coded;
use crate::rules::unimarc::work::Work;

/// MARC 21 types an electronic resource by its content: an online serial or book is text, and a map is a map.
pub fn convert(work: &mut Work) -> Leader {
    let mut leader = coded::leader(work);
    if !is_archival(work) {
        leader[8] = b' ';
    }
    if is_electronic(work) {
        let is_text = work.source.subfield(135, b'a').is_some_and(|codes| codes.peek().starts_with('d'));
        if work.source.first(120).is_some() {
            leader[TYPE] = b'e';
        } else if is_text || coded::is_continuing(&leader) {
            leader[TYPE] = b'a';
        }
    }
    leader
}

/// Koha puts MARC 21's sign of Unicode where UNIMARC has that of archival control. So the sign counts only for a
/// manuscript or a collection.
fn is_archival(work: &Work) -> bool {
    work.source.record.leader.is_some_and(|leader| b"bdf".contains(&leader[TYPE]) || leader[LEVEL] == b'c')
}
