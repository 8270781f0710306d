//! Where a regular record ends. Framing is the one step that threads cannot share.
//!
//! Its opening fields, 001 to 009, are taken one by one. The rest is searched 16 bytes at a time for the first line
//! that starts with neither a space nor a later tag, and the line feeds are counted on the way.

use wide::u8x16;

use crate::format::Cut;
use crate::format::mak::line;
use crate::scan::{LANE, any_of, at_most, hits, sum_of, within};

/// Longer records take the general way, for their line feeds are counted in bytes.
const MOST_LANES: usize = u8::MAX as usize;
/// Of fields 001 to 009.
const LONGEST_OPENING_LINE: usize = 48;

/// Cuts a record that starts with 001 and 002, as the next one does, and has no 00X below its opening fields.
pub fn frame(bytes: &[u8]) -> Option<Cut> {
    let header = after_line(bytes, 0, b"001")?;
    let mut body = after_line(bytes, header, b"002")?;
    let mut lines = 2;
    while let Some(tag @ [b'0', b'0', b'3'..=b'9']) = bytes[body..].first_chunk() {
        body = after_line(bytes, body, tag)?;
        lines += 1;
    }
    let (first_tag, _) = line::export_head(&bytes[body..])?;
    if !first_tag.is_of_data_field() {
        return None;
    }
    let (length, feeds) = measure_body(&bytes[body..])?;
    let end = body + length;
    let next_header = after_line(bytes, end, b"001")?;
    let (next_tag, _) = line::export_head(&bytes[next_header..])?;
    let is_regular = bytes[end - 1] == b'\n' && next_tag.number() == 2;
    is_regular.then_some(Cut::Record { length: end, lines: lines + feeds })
}

/// The length and the line feeds of the bytes up to a line that is not of the body, or to a lone CR.
#[inline(always)]
fn measure_body(bytes: &[u8]) -> Option<(usize, u64)> {
    let lanes = ((bytes.len() - 2) / LANE).min(MOST_LANES);
    // Each byte stands beside the two that follow it.
    let these = &bytes.as_chunks().0[..lanes];
    let nexts = &bytes[1..].as_chunks().0[..lanes];
    let thirds = &bytes[2..].as_chunks().0[..lanes];
    let mut feeds = u8x16::ZERO;
    for index in 0..lanes {
        let this = u8x16::new(these[index]);
        let next = u8x16::new(nexts[index]);
        let third = u8x16::new(thirds[index]);
        let is_feed = any_of(this, *b"\n");
        let is_opening_tag = any_of(next, *b"0") & any_of(third, *b"0");
        let ends_body = is_feed & (is_opening_tag | !within(next, b' '..=b'9'));
        let is_lone_return = any_of(this, *b"\r") & !any_of(next, *b"\n");
        let stops = (ends_body | is_lone_return).move_mask();
        if stops != 0 {
            let up_to_first_stop = stops ^ (stops - 1);
            let last_feeds = (is_feed.move_mask() & up_to_first_stop).count_ones();
            let length = LANE * index + stops.trailing_zeros() as usize + 1;
            return Some((length, sum_of(feeds) as u64 + u64::from(last_feeds)));
        }
        // A hit is all ones, which is -1.
        feeds -= is_feed;
    }
    None
}

/// Where the next line starts, if the one at `at` is a short field with this tag.
#[inline(always)]
fn after_line(bytes: &[u8], at: usize, tag: &[u8; 3]) -> Option<usize> {
    let line: &[u8; LONGEST_OPENING_LINE] = bytes.get(at..)?.first_chunk()?;
    if !line.starts_with(tag) || line::export_head(line).is_none() {
        return None;
    }
    let end = hits(line, |lane| at_most(lane, b'\r')).trailing_zeros() as usize;
    match line.get(end..)? {
        [b'\n', ..] => Some(at + end + 1),
        [b'\r', b'\n', ..] => Some(at + end + 2),
        _ => None,
    }
}
