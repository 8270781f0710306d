//! Tests of a lane, and searches of a text by them.

use wide::u8x16;

pub const LANE: usize = 16;
/// As many bytes as a `u64` has bits.
const LONG_BLOCK: usize = 64;

/// One bit for each byte of the block for which `test` gives a high bit.
#[inline(always)]
pub fn hits<const BLOCK: usize>(block: &[u8; BLOCK], test: impl Fn(u8x16) -> u8x16) -> u64 {
    let mut hits = 0;
    for (index, &lane) in block.as_chunks::<LANE>().0.iter().enumerate() {
        let high_bits = test(u8x16::new(lane)).move_mask() as u16;
        hits |= u64::from(high_bits) << (LANE * index);
    }
    hits
}

/// Calls `each` with the number of each bit that is set, from the lowest.
#[inline(always)]
pub fn for_each_bit(mut bits: u64, mut each: impl FnMut(u32)) {
    while bits != 0 {
        each(bits.trailing_zeros());
        bits = without_lowest(bits);
    }
}

#[inline(always)]
fn without_lowest(bits: u64) -> u64 {
    bits & bits.wrapping_sub(1)
}

#[inline(always)]
pub fn any_of<const N: usize>(lane: u8x16, wanted: [u8; N]) -> u8x16 {
    let mut equal = u8x16::ZERO;
    for &byte in &wanted {
        equal |= lane.cmp_eq(u8x16::splat(byte));
    }
    equal
}

#[inline(always)]
pub fn at_most(lane: u8x16, most: u8) -> u8x16 {
    lane.min(u8x16::splat(most)).cmp_eq(lane)
}

#[inline(always)]
pub fn at_least(lane: u8x16, least: u8) -> u8x16 {
    lane.max(u8x16::splat(least)).cmp_eq(lane)
}

#[inline(always)]
pub fn within(lane: u8x16, range: std::ops::RangeInclusive<u8>) -> u8x16 {
    // A byte below the range wraps around to above it.
    at_most(lane - u8x16::splat(*range.start()), range.end() - range.start())
}

/// Whether any byte is at least `least`, or passes `test`.
#[inline(always)]
pub fn holds(bytes: &[u8], test: impl Fn(u8x16) -> u8x16, least: u8) -> bool {
    let last = u8x16::new(last_lane(bytes));
    let mut highest = last;
    let mut found = test(last);
    for lane in bytes.as_chunks().0.iter().map(|&lane| u8x16::new(lane)) {
        highest = highest.max(lane);
        found |= test(lane);
    }
    (found | at_least(highest, least)).move_mask() != 0
}

/// Whether `test`, given each byte and the one after it, passes any. The last has a zero after it.
#[inline(always)]
pub fn holds_beside(bytes: &[u8], test: impl Fn(u8x16, u8x16) -> u8x16) -> bool {
    let last = last_lane(bytes);
    let mut after_last = [0; LANE];
    after_last[..LANE - 1].copy_from_slice(&last[1..]);
    let mut found = test(u8x16::new(last), u8x16::new(after_last));
    let nexts = bytes.get(1..).unwrap_or_default();
    for (&lane, &next) in bytes.as_chunks().0.iter().zip(nexts.as_chunks().0) {
        found |= test(u8x16::new(lane), u8x16::new(next));
    }
    found.move_mask() != 0
}

/// The last 16 bytes, which cover whatever the whole lanes leave.
#[inline(always)]
fn last_lane(bytes: &[u8]) -> [u8; LANE] {
    block_for(bytes, bytes.len()).0
}

/// How many bytes pass `test`.
#[inline(always)]
pub fn count_hits(bytes: &[u8], test: impl Fn(u8x16) -> u8x16) -> usize {
    let (lanes, rest) = bytes.as_chunks::<LANE>();
    let mut count = 0;
    // Each of the 16 places counts in one byte, and so for up to 255 lanes.
    for lanes in lanes.chunks(u8::MAX.into()) {
        let mut counts = u8x16::ZERO;
        for &lane in lanes {
            // A hit is all ones, which is -1.
            counts -= test(u8x16::new(lane));
        }
        count += sum_of(counts);
    }
    if !rest.is_empty() {
        count += hits_at::<LANE>(bytes, bytes.len() - rest.len(), &test).count_ones() as usize;
    }
    count
}

#[inline(always)]
pub fn sum_of(lane: u8x16) -> usize {
    let mut sum = 0;
    for byte in lane.to_array() {
        sum += u32::from(byte);
    }
    sum as usize
}

/// The offset of the first byte that passes `test`.
#[inline(always)]
pub fn first_hit(bytes: &[u8], test: impl Fn(u8x16) -> u8x16) -> Option<usize> {
    let mut at = 0;
    while at < bytes.len() {
        let found = hits_at::<LANE>(bytes, at, &test);
        if found != 0 {
            return Some(at + found.trailing_zeros() as usize);
        }
        at += LANE;
    }
    None
}

/// The offset of the last byte that passes `test`, which a zero must not.
#[inline(always)]
pub fn last_hit(mut bytes: &[u8], test: impl Fn(u8x16) -> u8x16) -> Option<usize> {
    while !bytes.is_empty() {
        let start = bytes.len().saturating_sub(LONG_BLOCK);
        if let Some(offset) = hits_at::<LONG_BLOCK>(bytes, start, &test).checked_ilog2() {
            return Some(start + offset as usize);
        }
        bytes = &bytes[..start];
    }
    None
}

/// The block that starts at `at`, or near the end the last whole one. Also returns how much earlier that starts.
#[inline(always)]
pub fn block_for<const BLOCK: usize>(bytes: &[u8], at: usize) -> ([u8; BLOCK], usize) {
    #[cold]
    fn padded<const BLOCK: usize>(few: &[u8]) -> [u8; BLOCK] {
        let mut block = [0; BLOCK];
        block[..few.len()].copy_from_slice(few);
        block
    }
    let start = at.min(bytes.len().saturating_sub(BLOCK));
    let block = bytes[start..].first_chunk().copied().unwrap_or_else(|| padded(bytes));
    (block, at - start)
}

/// The [`hits`] of the block that starts at `at`, which must lie within the bytes.
#[inline(always)]
pub(super) fn hits_at<const BLOCK: usize>(bytes: &[u8], at: usize, test: impl Fn(u8x16) -> u8x16) -> u64 {
    let (block, overlap) = block_for::<BLOCK>(bytes, at);
    hits(&block, test) >> overlap
}

/// Calls `found` with the offset of each byte that passes `test`. If a zero does, so do offsets past a short text.
#[inline(always)]
pub fn for_each_hit(bytes: &[u8], test: impl Fn(u8x16) -> u8x16, mut found: impl FnMut(usize)) {
    let (blocks, rest) = bytes.as_chunks::<LONG_BLOCK>();
    for (index, block) in blocks.iter().enumerate() {
        for_each_bit(hits(block, &test), |offset| found(LONG_BLOCK * index + offset as usize));
    }
    if !rest.is_empty() {
        let start = bytes.len() - rest.len();
        for_each_bit(hits_at::<LONG_BLOCK>(bytes, start, &test), |offset| found(start + offset as usize));
    }
}

/// The offsets of all bytes that are in a small set, in rising order.
#[derive(Clone)]
pub struct Positions<'a, const N: usize> {
    bytes: &'a [u8],
    wanted: [u8; N],
    /// Where the block of `hits` ends.
    block_end: usize,
    /// One bit for each hit of that block that is not yet given out.
    hits: u64,
}

/// `wanted` must not hold a zero, which pads a short text.
#[inline(always)]
pub fn positions<const N: usize>(bytes: &[u8], wanted: [u8; N]) -> Positions<'_, N> {
    Positions { bytes, wanted, block_end: 0, hits: 0 }
}

impl<const N: usize> Iterator for Positions<'_, N> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        while self.hits == 0 {
            if self.block_end >= self.bytes.len() {
                return None;
            }
            self.hits = hits_at::<LONG_BLOCK>(self.bytes, self.block_end, |lane| any_of(lane, self.wanted));
            self.block_end += LONG_BLOCK;
        }
        let offset = self.hits.trailing_zeros() as usize;
        self.hits = without_lowest(self.hits);
        Some(self.block_end - LONG_BLOCK + offset)
    }
}

impl<const N: usize> Positions<'_, N> {
    /// Drops the next position, if it is in the block at hand.
    #[inline(always)]
    pub(super) fn skip_if_near(&mut self) {
        self.hits = without_lowest(self.hits);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_are_those_of_a_plain_search_at_every_length() {
        let bytes = Vec::from_iter((0..200u32).map(|at| (at * at % 11) as u8));
        for length in 0..=bytes.len() {
            let plain: Vec<_> = (0..length).filter(|&at| bytes[at] == 1 || bytes[at] == 9).collect();
            assert_eq!(positions(&bytes[..length], [1, 9]).collect::<Vec<_>>(), plain);
        }
    }

    #[test]
    fn every_search_agrees_with_a_plain_one_at_every_length() {
        for (length, at) in (1..140).flat_map(|length| (0..length).map(move |at| (length, at))) {
            let mut bytes = vec![b'a'; length];
            assert!(!holds(&bytes, |lane| any_of(lane, *b"."), b'b'));
            bytes[at] = b'.';
            let mut found = Vec::new();
            for_each_hit(&bytes, |lane| any_of(lane, *b"."), |at| found.push(at));
            assert_eq!(found, [at]);
            assert_eq!(count_hits(&bytes.repeat(40), |lane| any_of(lane, *b"a")), 40 * (length - 1));
            assert_eq!(first_hit(&bytes, |lane| any_of(lane, *b".")), Some(at));
            assert_eq!(last_hit(&bytes, |lane| any_of(lane, *b".")), Some(at));
            let before =
                |after: u8| holds_beside(&bytes, |lane, next| any_of(lane, *b".") & any_of(next, [after]));
            assert_eq!((before(b'a'), before(0)), (at + 1 < length, at + 1 == length));
            assert!(holds(&bytes, |lane| any_of(lane, *b"."), b'b'));
            bytes[at] = b'b';
            assert!(holds(&bytes, |lane| any_of(lane, *b"."), b'b'));
        }
    }
}
