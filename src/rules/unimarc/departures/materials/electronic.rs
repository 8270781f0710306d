//! Electronic resources: 135.

use super::codes;
use super::common::{Layout, Turn, each_coded, uncoded};
use crate::marc21::fixed_data::FixedData;
use crate::marc21::leader::TYPE;
use crate::record::{Leader, Origin};
use crate::rules::unimarc::coded::positions::FILL;
use crate::rules::unimarc::coded::{has_form_at_23, write_control};
use crate::rules::unimarc::work::Work;

/// UNIMARC's type of record for whatever a computer reads.
const ELECTRONIC: u8 = b'l';
const CODED: Layout = Layout { number: 135, code: b'a', length: 13 };

// Carriers, as 007/01 has them.
const REMOTE: u8 = b'r';
const UNSPECIFIED: u8 = b'u';
const OTHER: u8 = b'z';

pub fn is_electronic(work: &Work) -> bool {
    work.source.record.leader.is_some_and(|leader| leader[TYPE] == ELECTRONIC)
}

/// 135 gives 007. A record that is itself electronic, and not typed as a computer file, also gets 006.
pub fn describe(work: &mut Work, leader: &Leader, data: &mut FixedData) {
    let is_whole =
        is_electronic(work) || work.source.subfield(106, b'a').is_some_and(|form| form.peek() == "s");
    let is_file = leader[TYPE] == b'm';
    let likely_carrier = if is_whole && seems_online(work) { REMOTE } else { UNSPECIFIED };
    let mut field_006 = *b"m    ||  | |      ";
    let mut first_carrier = None;
    each_coded(work, CODED, |work, coded, turn| {
        let mut codes = with_carrier(likely_carrier);
        coded.carry(&codes::ELECTRONIC, &mut codes);
        write_control(work, 7, coded.field.origin(), &codes);
        first_carrier.get_or_insert(codes[1]);
        if turn == Turn::First && is_file {
            coded.carry(&codes::FILE_008, data);
        } else if turn == Turn::First && is_whole {
            coded.carry(&codes::FILE_006, &mut field_006);
        }
    });
    if !is_whole {
        return;
    }
    if first_carrier.is_none() {
        write_control(work, 7, Origin::RECORD, &with_carrier(likely_carrier));
    }
    let form = match first_carrier.unwrap_or(likely_carrier) {
        REMOTE => b'o',
        UNSPECIFIED | OTHER => FILL,
        _ => b'q',
    };
    if has_form_at_23(leader) {
        data[23] = if form == FILL { b's' } else { form };
    }
    if is_file {
        data[23] = form;
    } else {
        field_006[6] = form;
        write_control(work, 6, Origin::RECORD, &field_006);
    }
}

/// It has an address, and no size as a disc would.
fn seems_online(work: &Work) -> bool {
    work.source.subfield(856, b'u').is_some() && work.source.subfield(215, b'd').is_none()
}

fn with_carrier(carrier: u8) -> Vec<u8> {
    let mut codes = uncoded(b'c');
    codes[1] = carrier;
    codes
}
