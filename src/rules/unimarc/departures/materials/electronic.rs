//! Electronic resources: the type of record, and 135.

use super::{codes, each_coded, uncoded};
use crate::record::{Leader, Origin};
use crate::rules::unimarc::coded::positions::FILL;
use crate::rules::unimarc::coded::{self, FixedData, write_control};
use crate::rules::unimarc::work::Work;

/// UNIMARC's type of record for whatever a computer reads.
const ELECTRONIC: u8 = b'l';

/// MARC 21 types an electronic resource by its content: an online serial or book is text, and a map is a map.
pub fn leader(work: &mut Work) -> Leader {
    let mut leader = coded::leader(work);
    if is_electronic(work) {
        let is_text = work.source.subfield(135, b'a').is_some_and(|codes| codes.peek().starts_with('d'));
        if work.source.first(120).is_some() {
            leader[6] = b'e';
        } else if is_text || b"is".contains(&leader[7]) {
            leader[6] = b'a';
        }
    }
    leader
}

fn is_electronic(work: &Work) -> bool {
    work.source.record.leader.is_some_and(|leader| leader[6] == ELECTRONIC)
}

/// 135 gives 007. A record that is itself electronic, and not typed as a computer file, also gets 006.
pub fn describe(work: &mut Work, leader: &Leader, data: &mut FixedData) {
    let is_whole =
        is_electronic(work) || work.source.subfield(106, b'a').is_some_and(|form| form.peek() == "s");
    let (is_file, mut additional, mut carrier) = (leader[6] == b'm', *b"m    ||  | |      ", None);
    // A carrier that is not coded is remote if the record has an address.
    let unsaid = if is_whole && work.source.subfield(856, b'u').is_some() { b'r' } else { b'u' };
    each_coded(work, 135, b'a', 13, |work, coded, is_first| {
        let mut codes = uncoded(b'c');
        codes[1] = unsaid;
        coded.carry(&codes::ELECTRONIC, &mut codes);
        write_control(work, 7, coded.field.origin(), &codes);
        carrier.get_or_insert(codes[1]);
        if is_first && is_file {
            coded.carry(&codes::FILE_008, data);
        } else if is_first && is_whole {
            coded.carry(&codes::FILE_006, &mut additional);
        }
    });
    if !is_whole {
        return;
    }
    if carrier.is_none() {
        let mut codes = uncoded(b'c');
        codes[1] = unsaid;
        write_control(work, 7, Origin::RECORD, &codes);
    }
    let form = match carrier.unwrap_or(unsaid) {
        b'r' => b'o',
        b'u' | b'z' => FILL,
        _ => b'q',
    };
    if b"acdijt".contains(&leader[6]) {
        data[23] = if form == FILL { b's' } else { form };
    }
    if is_file {
        data[23] = form;
    } else {
        additional[6] = form;
        write_control(work, 6, Origin::RECORD, &additional);
    }
}
