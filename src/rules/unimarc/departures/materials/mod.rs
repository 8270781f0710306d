//! Materials other than print: their type of record, 006, 007, their part of 008, and 034 for maps.

#[rustfmt::skip]
mod codes;
mod electronic;
mod maps;

pub use electronic::leader;
pub use maps::scale_and_coordinates;

use crate::record::{Leader, Origin};
use crate::rules::unimarc::coded::positions::{Coded, FILL, Place};
use crate::rules::unimarc::coded::{FixedData, write_control};
use crate::rules::unimarc::work::Work;

/// A 007 with nothing coded, for each category.
const UNCODED: [&str; 11] = [
    "a| |||||",
    "c| |||||||||||",
    "d| |||",
    "g| ||||||",
    "h| ||||||||||",
    "k| |||",
    "m| ||||||||||||||||||||",
    "ou",
    "qu",
    "s| |||||||||||",
    "v| ||||||",
];

/// The category of 007 that a type of record implies by itself.
const IMPLIED: [(&[u8], u8); 5] = [(b"cd", b'q'), (b"ef", b'a'), (b"ij", b's'), (b"k", b'k'), (b"o", b'o')];

/// Each coded field gives a 007. The first of those that describe the record's own type also fills 008/18-34.
pub fn physical_description(work: &mut Work, leader: &Leader, data: &mut FixedData) {
    let kind = leader[6];
    each_coded(work, 115, b'a', 20, |work, coded, is_first| {
        projected(work, coded, (is_first && kind == b'g').then_some(data));
    });
    each_coded(work, 116, b'a', 18, |work, coded, is_first| {
        write_007(work, coded, b'k', &[&codes::PICTURE]);
        if is_first && kind == b'k' {
            data[18..21].copy_from_slice(b"nnn");
            data[34] = b'n';
            coded.carry(&codes::PICTURE_008, data);
        }
    });
    maps::describe(work, b"ef".contains(&kind).then_some(data));
    if b"cdij".contains(&kind) {
        each_coded(work, 125, b'a', 2, |_, coded, is_first| {
            coded.carry(if is_first { &codes::SCORE_008 } else { &[] }, data);
        });
        each_coded(work, 128, b'a', 2, |_, coded, is_first| {
            coded.carry_shared(0, if is_first { codes::COMPOSITIONS } else { "" }, &mut data[18..20]);
        });
    }
    each_coded(work, 126, b'a', 15, |work, coded, _| write_007(work, coded, b's', &[&codes::SOUND]));
    each_coded(work, 130, b'a', 11, |work, coded, _| {
        write_007(work, coded, b'h', &[&codes::MICROFORM]);
        // Beside print, the microform is only accompanying material.
        if b"acdt".contains(&kind) && data[23] == FILL {
            coded.carry(&codes::MICROFORM_008, data);
        }
    });
    electronic::describe(work, leader, data);
    let is_described = |category: u8| {
        let mut written = work.out.all(7).filter_map(|field| field.control()?.bytes().next());
        written.any(|own| own == category || own == b'd' && category == b'a')
    };
    if let Some(&(_, category)) = IMPLIED.iter().find(|(kinds, _)| kinds.contains(&kind))
        && !is_described(category)
    {
        write_control(work, 7, Origin::RECORD, &uncoded(category));
    }
}

/// Runs a rule on this subfield of every field with this tag, and tells it which is the first.
fn each_coded(
    work: &mut Work,
    number: u16,
    code: u8,
    length: usize,
    mut rule: impl FnMut(&mut Work, &mut Coded, bool),
) {
    for (at, field) in work.source.all(number).enumerate() {
        if let Some(mut coded) = Coded::read(field, work.free(field), code, length) {
            rule(work, &mut coded, at == 0);
            coded.finish(work.findings);
        }
    }
}

fn uncoded(category: u8) -> Vec<u8> {
    UNCODED
        .iter()
        .map(|codes| codes.as_bytes())
        .find(|codes| codes[0] == category)
        .unwrap_or_default()
        .to_vec()
}

fn write_007(work: &mut Work, coded: &mut Coded, category: u8, tables: &[&[Place]]) {
    let mut codes = uncoded(category);
    tables.iter().for_each(|places| coded.carry(places, &mut codes));
    write_control(work, 7, coded.field.origin(), &codes);
}

/// 115 a/0 tells a film, a projected picture and a video apart.
fn projected(work: &mut Work, coded: &mut Coded, data: Option<&mut FixedData>) {
    let (category, own, fixed): (_, &[Place], &[Place]) = match coded.codes[0] {
        b'a' => (b'm', &codes::FILM, &codes::MOVING_008),
        b'b' => (b'g', &codes::SLIDES, &codes::SLIDES_008),
        b'c' => (b'v', &codes::VIDEO, &codes::MOVING_008),
        _ => return,
    };
    coded.take(0..=0);
    write_007(work, coded, category, &[&codes::PROJECTED, own]);
    data.into_iter().for_each(|data| coded.carry(fixed, data));
}
