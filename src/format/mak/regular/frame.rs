//! Where a regular record ends.

use wide::u8x16;

use crate::format::mak::line;
use crate::scan::{any_of, at_least, at_most, hits};

/// Longer records take the general way, for their line feeds are counted in bytes.
const MOST_LANES: usize = u8::MAX as usize;
/// Of fields 001 to 009.
const LONGEST_OPENING_LINE: usize = 48;

/// The length and the lines of a record that starts with 001 and 002, as the next one does, and has neither
/// in between. Framing is the one step that threads cannot share.
pub fn frame(bytes: &[u8]) -> Option<(usize, u64)> {
    let (mut body, mut count) = (after_line(bytes, after_line(bytes, 0, b"001")?, b"002")?, 2);
    while let Some(tag @ [b'0', b'0', b'3'..=b'9']) = bytes.get(body..)?.first_chunk() {
        (body, count) = (after_line(bytes, body, tag)?, count + 1);
    }
    line::export_head(&bytes[body..]).filter(|head| head.0.number() > 9)?;
    let most = ((bytes.len() - body - 2) / 16).min(MOST_LANES);
    let [these, nexts, afters] = [0, 1, 2].map(|by| &bytes[body + by..].as_chunks().0[..most]);
    let mut feeds = u8x16::ZERO;
    for index in 0..most {
        let [this, next, after] = [these[index], nexts[index], afters[index]].map(u8x16::new);
        let is_feed = any_of(this, *b"\n");
        let is_no_body =
            any_of(next, *b"0") & any_of(after, *b"0") | at_least(next - u8x16::splat(b' '), b':' - b' ');
        let stops = (is_feed & is_no_body | any_of(this, *b"\r") & !any_of(next, *b"\n")).move_mask();
        if stops != 0 {
            let end = body + 16 * index + stops.trailing_zeros() as usize + 1;
            count += feeds.to_array().map(u32::from).iter().sum::<u32>();
            count += (is_feed.move_mask() & (stops ^ (stops - 1))).count_ones();
            let header = after_line(bytes, end, b"001").filter(|_| bytes[end - 1] == b'\n')?;
            let is_header = line::export_head(&bytes[header..])?.0.number() == 2;
            return is_header.then_some((end, u64::from(count)));
        }
        feeds -= is_feed;
    }
    None
}

/// Where the next line starts, if the one at `at` is a short field with this tag.
#[inline(always)]
fn after_line(bytes: &[u8], at: usize, tag: &[u8; 3]) -> Option<usize> {
    let line: &[u8; LONGEST_OPENING_LINE] = bytes.get(at..)?.first_chunk()?;
    (line.starts_with(tag) && line::export_head(line).is_some()).then_some(())?;
    let end = hits(line, |lane| at_most(lane, b'\r')).trailing_zeros() as usize;
    let feed = end + usize::from(*line.get(end)? == b'\r');
    (*line.get(feed)? == b'\n').then_some(at + feed + 1)
}
