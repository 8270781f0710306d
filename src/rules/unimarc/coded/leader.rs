//! The leader, and the kinds of material that the converted one names.

use super::positions::{Pairs, with_positions};
use crate::findings::{Findings, Place, reason};
use crate::marc21::leader::{LEVEL, TYPE};
use crate::record::{Leader, Origin, Tag};
use crate::rules::unimarc::work::Work;

/// The positions that a record cannot do without, and their codes.
static REQUIRED: [(usize, Pairs); 3] = [
    (5, Pairs::new("c d n o>c p")),                     // status
    (6, Pairs::new("a b>t c d e f g i j k l>m m>o r")), // type of record
    (7, Pairs::new("a c i m s")),                       // level
];
static ENCODING_LEVEL: Pairs = Pairs::new("# 1 2>8 3>7");
/// Its codes say that the record has others above or below it. MARC 21 leaves that to the links.
pub const HIERARCHY: usize = 8;
/// The type of control: position 09 of UNIMARC, and 08 of MARC 21.
const ARCHIVAL: u8 = b'a';
const NOT_ISBD: u8 = b'n';

pub fn leader(work: &mut Work) -> Leader {
    let mut new = *b"     nam a22      i 4500";
    if let Some(old) = work.source.record.leader {
        for (position, pairs) in &REQUIRED {
            if let Some(code) = pairs.get(old[*position]) {
                new[*position] = code;
            }
        }
        new[8] = if old[9] == ARCHIVAL { ARCHIVAL } else { b' ' };
        new[17] = ENCODING_LEVEL.get(old[17]).unwrap_or(b'u');
        new[18] = if old[18] == NOT_ISBD { b' ' } else { b'i' };
        log_what_is_left(&old, work.findings);
    }
    for (_, rules) in work.free_in_all(801, b'g') {
        if rules.peek().eq_ignore_ascii_case("AACR2") {
            rules.discard();
            new[18] = b'a';
        }
    }
    new
}

fn log_what_is_left(old: &Leader, findings: &mut Findings) {
    let place = Place::field(Tag::LEADER);
    if REQUIRED.iter().any(|(position, pairs)| pairs.get(old[*position]).is_none()) {
        findings.add(&reason::FIXED_FIELD, place, Origin::RECORD, &String::from_utf8_lossy(old));
    } else if matches!(old[HIERARCHY], b'1' | b'2') {
        let text = with_positions(&String::from_utf8_lossy(old), &[HIERARCHY]);
        findings.add(&reason::UNPLACED_CODES, place, Origin::RECORD, &text);
    }
}

pub fn is_map(leader: &Leader) -> bool {
    matches!(leader[TYPE], b'e' | b'f')
}

pub fn is_music_or_sound(leader: &Leader) -> bool {
    matches!(leader[TYPE], b'c' | b'd' | b'i' | b'j')
}

/// A serial or an integrating resource, of any material.
pub fn is_continuing(leader: &Leader) -> bool {
    matches!(leader[LEVEL], b'i' | b's')
}

/// Text, music and sound. The other materials keep their form of item elsewhere in 008, or in other codes.
pub fn has_form_at_23(leader: &Leader) -> bool {
    matches!(leader[TYPE], b'a' | b't') || is_music_or_sound(leader)
}
