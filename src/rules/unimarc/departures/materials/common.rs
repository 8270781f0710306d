//! What the rules of all materials share: reading a coded field, and writing a 007.

use crate::record::Origin;
use crate::rules::unimarc::coded::positions::{CodeRow, Coded};
use crate::rules::unimarc::coded::write_control;
use crate::rules::unimarc::work::Work;

/// A coded subfield: its tag, its code, and how many positions it has.
#[derive(Clone, Copy)]
pub struct Layout {
    pub number: u16,
    pub code: u8,
    pub length: usize,
}

/// Of several fields with one tag, only the first can fill what stands once.
#[derive(Clone, Copy, PartialEq)]
pub enum Turn {
    First,
    Later,
}

/// Runs a rule on this subfield of every field with this tag, and logs what it leaves.
pub fn each_coded(work: &mut Work, layout: Layout, mut rule: impl FnMut(&mut Work, &mut Coded, Turn)) {
    let mut turn = Turn::First;
    for field in work.source.all(layout.number) {
        if let Some(mut coded) = Coded::read(work, field, layout.code, layout.length) {
            rule(work, &mut coded, turn);
            coded.finish(work.findings);
        }
        turn = Turn::Later;
    }
}

/// A 007 of this category with nothing coded.
pub fn uncoded(category: u8) -> Vec<u8> {
    let codes = match category {
        b'a' => "a| |||||",
        b'c' => "c| |||||||||||",
        b'd' => "d| |||",
        b'g' => "g| ||||||",
        b'h' => "h| ||||||||||",
        b'k' => "k| |||",
        b'm' => "m| ||||||||||||||||||||",
        b's' => "s| |||||||||||",
        b'v' => "v| ||||||",
        // Kits and printed music have only a category and a kind.
        _ => return vec![category, b'u'],
    };
    codes.as_bytes().to_vec()
}

pub fn write_007(work: &mut Work, coded: &mut Coded, category: u8, tables: &[&[CodeRow]]) {
    let mut codes = uncoded(category);
    for rows in tables {
        coded.carry(rows, &mut codes);
    }
    write_control(work, 7, coded.field.origin(), &codes);
}

pub fn write_uncoded_007(work: &mut Work, category: u8) {
    write_control(work, 7, Origin::RECORD, &uncoded(category));
}
