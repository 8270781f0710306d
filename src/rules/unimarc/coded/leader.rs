//! The leader.

use super::positions::{Pairs, with_positions};
use crate::findings::{Place, reason};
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
const HIERARCHY: usize = 8;

pub fn leader(work: &mut Work) -> Leader {
    let mut new = *b"     nam a22      i 4500";
    if let Some(old) = work.source.record.leader {
        let (place, typed) = (Place::field(Tag::LEADER), || String::from_utf8_lossy(&old));
        for (position, pairs) in &REQUIRED {
            new[*position] = pairs.get(old[*position]).unwrap_or(new[*position]);
        }
        new[8] = if old[9] == b'a' { b'a' } else { b' ' };
        new[17] = ENCODING_LEVEL.get(old[17]).unwrap_or(b'u');
        new[18] = if old[18] == b'n' { b' ' } else { b'i' };
        if REQUIRED.iter().any(|(position, pairs)| pairs.get(old[*position]).is_none()) {
            work.findings.add(&reason::FIXED_FIELD, place, Origin::RECORD, &typed());
        } else if matches!(old[HIERARCHY], b'1' | b'2')
            && let Some(text) = with_positions(&typed(), [HIERARCHY].into_iter())
        {
            work.findings.add(&reason::UNPLACED_CODES, place, Origin::RECORD, &text);
        }
    }
    for (_, rules) in
        work.free_in_all(801, b'g').filter(|(_, rules)| rules.peek().eq_ignore_ascii_case("AACR2"))
    {
        rules.discard();
        new[18] = b'a';
    }
    new
}
