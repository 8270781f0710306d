//! Materials other than print: 006, 007, their part of 008, and 034 for maps.
//!
//! Each coded field gives a 007. The first of those that describe the record's own type also fills 008/18-34.

#[rustfmt::skip]
mod codes;
mod common;
mod electronic;
mod maps;

pub use electronic::is_electronic;
pub use maps::scale_and_coordinates;

use crate::marc21::fixed_data::FixedData;
use crate::marc21::leader::TYPE;
use crate::record::Leader;
use crate::rules::unimarc::coded::is_music_or_sound;
use crate::rules::unimarc::coded::positions::{CodeRow, FILL};
use crate::rules::unimarc::work::Work;
use common::{Layout, Turn, each_coded, write_007, write_uncoded_007};

const PROJECTED: Layout = Layout { number: 115, code: b'a', length: 20 };
const PICTURE: Layout = Layout { number: 116, code: b'a', length: 18 };
const SCORE: Layout = Layout { number: 125, code: b'a', length: 2 };
const SOUND: Layout = Layout { number: 126, code: b'a', length: 15 };
const COMPOSITION: Layout = Layout { number: 128, code: b'a', length: 2 };
const MICROFORM: Layout = Layout { number: 130, code: b'a', length: 11 };

pub fn physical_description(work: &mut Work, leader: &Leader, data: &mut FixedData) {
    let record_type = leader[TYPE];
    projected(work, record_type, data);
    pictures(work, record_type, data);
    maps::describe(work, leader, data);
    if is_music_or_sound(leader) {
        music(work, data);
    }
    each_coded(work, SOUND, |work, coded, _| write_007(work, coded, b's', &[&codes::SOUND]));
    microforms(work, record_type, data);
    electronic::describe(work, leader, data);
    if let Some(category) = implied_category(record_type)
        && !has_007(work, category)
    {
        write_uncoded_007(work, category);
    }
}

/// 115 a/0 tells a film, a projected picture and a video apart.
fn projected(work: &mut Work, record_type: u8, data: &mut FixedData) {
    each_coded(work, PROJECTED, |work, coded, turn| {
        let (category, for_007, for_008): (u8, &[CodeRow], &[CodeRow]) = match coded.codes[0] {
            b'a' => (b'm', &codes::FILM, &codes::MOVING_008),
            b'b' => (b'g', &codes::SLIDES, &codes::SLIDES_008),
            b'c' => (b'v', &codes::VIDEO, &codes::MOVING_008),
            _ => return,
        };
        coded.take(0..=0);
        write_007(work, coded, category, &[&codes::PROJECTED, for_007]);
        if turn == Turn::First && record_type == b'g' {
            coded.carry(for_008, data);
        }
    });
}

fn pictures(work: &mut Work, record_type: u8, data: &mut FixedData) {
    each_coded(work, PICTURE, |work, coded, turn| {
        write_007(work, coded, b'k', &[&codes::PICTURE]);
        if turn == Turn::First && record_type == b'k' {
            // A picture has no running time and no technique of filming.
            data[18..21].copy_from_slice(b"nnn");
            data[34] = b'n';
            coded.carry(&codes::PICTURE_008, data);
        }
    });
}

fn music(work: &mut Work, data: &mut FixedData) {
    each_coded(work, SCORE, |_, coded, turn| {
        if turn == Turn::First {
            coded.carry(&codes::SCORE_008, data);
        }
    });
    each_coded(work, COMPOSITION, |_, coded, turn| {
        if turn == Turn::First {
            coded.carry_shared(0, codes::COMPOSITIONS, &mut data[18..20]);
        }
    });
}

fn microforms(work: &mut Work, record_type: u8, data: &mut FixedData) {
    each_coded(work, MICROFORM, |work, coded, _| {
        write_007(work, coded, b'h', &[&codes::MICROFORM]);
        // Beside print, the microform is only accompanying material.
        if b"acdt".contains(&record_type) && data[23] == FILL {
            coded.carry(&codes::MICROFORM_008, data);
        }
    });
}

/// The category of 007 that a type of record implies by itself.
fn implied_category(record_type: u8) -> Option<u8> {
    match record_type {
        b'c' | b'd' => Some(b'q'), // printed music
        b'e' | b'f' => Some(b'a'), // maps
        b'i' | b'j' => Some(b's'), // sound
        b'k' => Some(b'k'),        // pictures
        b'o' => Some(b'o'),        // kits
        _ => None,
    }
}

/// The 007 of a globe (d) stands for that of a map (a).
fn has_007(work: &Work, category: u8) -> bool {
    let mut written = work.out.all(7).filter_map(|field| field.control()?.bytes().next());
    written.any(|own| own == category || own == b'd' && category == b'a')
}
