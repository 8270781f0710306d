//! Finding delimiters that stand a few bytes apart, where a call to `memchr` for each would cost more than the search.

use std::ops::Range;

use wide::u8x16;

const LANE: usize = 16;
/// Most values fit in one block of this size.
const SHORT: usize = 32;

/// One bit for each byte of the block for which `test` gives a high bit.
#[inline(always)]
pub fn hits<const BLOCK: usize>(block: &[u8; BLOCK], test: impl Fn(u8x16) -> u8x16) -> u64 {
    let lanes = block.as_chunks::<LANE>().0.iter().enumerate();
    lanes.fold(0, |hits, (index, &lane)| {
        hits | u64::from(test(u8x16::new(lane)).move_mask() as u16) << (LANE * index)
    })
}

#[inline(always)]
pub fn for_each_bit(mut bits: u64, mut each: impl FnMut(u32)) {
    while bits != 0 {
        each(bits.trailing_zeros());
        bits &= bits - 1;
    }
}

#[inline(always)]
pub fn any_of<const N: usize>(lane: u8x16, wanted: [u8; N]) -> u8x16 {
    wanted.iter().fold(u8x16::ZERO, |equal, &byte| equal | lane.cmp_eq(u8x16::splat(byte)))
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
    at_most(lane - u8x16::splat(*range.start()), range.end() - range.start())
}

/// Whether any byte is at least `least`, or passes `test`, which a zero must not.
#[inline(always)]
pub fn holds(bytes: &[u8], test: impl Fn(u8x16) -> u8x16, least: u8) -> bool {
    let last = u8x16::new(block_for::<LANE>(bytes, bytes.len()).0);
    let (mut highest, mut found) = (last, test(last));
    for lane in bytes.as_chunks().0.iter().map(|&lane| u8x16::new(lane)) {
        (highest, found) = (highest.max(lane), found | test(lane));
    }
    (found | at_least(highest, least)).move_mask() != 0
}

/// Whether `test`, given each byte and the one after it, passes any. The last has a zero after it.
#[inline(always)]
pub fn holds_beside(bytes: &[u8], test: impl Fn(u8x16, u8x16) -> u8x16) -> bool {
    let (lanes, nexts) = (bytes.as_chunks().0, bytes.get(1..).unwrap_or_default().as_chunks().0);
    let mut last = [0; LANE + 1];
    last[..LANE].copy_from_slice(&block_for::<LANE>(bytes, bytes.len()).0);
    let mut found = test(u8x16::new(block_for(&last, 0).0), u8x16::new(block_for(&last, 1).0));
    for (&lane, &next) in lanes.iter().zip(nexts) {
        found |= test(u8x16::new(lane), u8x16::new(next));
    }
    found.move_mask() != 0
}

/// How many bytes pass `test`, which must give all ones for them, and must not pass a zero.
#[inline(always)]
pub fn count_hits(bytes: &[u8], test: impl Fn(u8x16) -> u8x16) -> usize {
    let (lanes, rest) = bytes.as_chunks::<LANE>();
    let in_rest = if rest.is_empty() { 0 } else { hits_at::<LANE>(bytes, bytes.len() - rest.len(), &test) };
    lanes.chunks(u8::MAX.into()).fold(in_rest.count_ones() as usize, |count, lanes| {
        let counts = lanes.iter().fold(u8x16::ZERO, |counts, &lane| counts - test(u8x16::new(lane)));
        count + counts.to_array().map(usize::from).iter().sum::<usize>()
    })
}

/// The offset of the first byte that passes `test`, which a zero must not.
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
    (bytes[start..].first_chunk().copied().unwrap_or_else(|| padded(bytes)), at - start)
}

/// The [`hits`] of the block that starts at `at`, which must lie within the bytes.
#[inline(always)]
fn hits_at<const BLOCK: usize>(bytes: &[u8], at: usize, test: impl Fn(u8x16) -> u8x16) -> u64 {
    let (block, early) = block_for::<BLOCK>(bytes, at);
    hits(&block, test) >> early
}

/// Calls `found` with the offset of each byte that passes `test`, which a zero must not.
#[inline(always)]
pub fn for_each_hit(bytes: &[u8], test: impl Fn(u8x16) -> u8x16, mut found: impl FnMut(usize)) {
    let (blocks, rest) = bytes.as_chunks::<64>();
    for (index, block) in blocks.iter().enumerate() {
        for_each_bit(hits(block, &test), |offset| found(64 * index + offset as usize));
    }
    if !rest.is_empty() {
        let start = bytes.len() - rest.len();
        for_each_bit(hits_at::<64>(bytes, start, &test), |offset| found(start + offset as usize));
    }
}

/// A short value within a longer buffer. Reading whole blocks past its end is faster than stopping there.
#[derive(Clone)]
pub struct Window<'a> {
    pub buffer: &'a [u8],
    pub range: Range<usize>,
}

impl<'a> Window<'a> {
    pub fn of(bytes: &'a [u8]) -> Self {
        Self { buffer: bytes, range: 0..bytes.len() }
    }

    #[inline(always)]
    pub fn bytes(&self) -> &'a [u8] {
        &self.buffer[self.range.clone()]
    }

    /// Calls `found` with the offset in the value of each byte that passes `test`.
    #[inline(always)]
    pub fn for_each_hit(&self, test: impl Fn(u8x16) -> u8x16, mut found: impl FnMut(usize)) {
        let mut at = self.range.start;
        while at < self.range.end {
            let within = (1u64 << (self.range.end - at).min(SHORT)) - 1;
            let bits = hits_at::<SHORT>(self.buffer, at, &test) & within;
            for_each_bit(bits, |offset| found(at - self.range.start + offset as usize));
            at += SHORT;
        }
    }

    #[inline(always)]
    pub fn any(&self, test: impl Fn(u8x16) -> u8x16) -> bool {
        let mut any = false;
        self.for_each_hit(test, |_| any = true);
        any
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.range.end - self.range.start
    }

    /// The value and what follows it, if the value is no longer than the block.
    #[inline(always)]
    pub fn short_block<const BLOCK: usize>(&self) -> Option<&'a [u8; BLOCK]> {
        self.buffer
            .get(self.range.start..self.range.start + BLOCK)
            .filter(|_| self.len() <= BLOCK)?
            .first_chunk()
    }

    #[inline(always)]
    pub fn copy_to(&self, out: &mut Vec<u8>) {
        let end = out.len() + self.len();
        match self.short_block::<SHORT>() {
            Some(block) => out.extend_from_slice(block),
            None => out.extend_from_slice(self.bytes()),
        }
        out.truncate(end);
    }
}

/// The offsets of all bytes that are in a small set, in rising order.
#[derive(Clone)]
pub struct Positions<'a, const N: usize> {
    bytes: &'a [u8],
    wanted: [u8; N],
    /// Where the block of `hits` starts.
    block: usize,
    /// One bit for each hit of that block that is not yet given out.
    hits: u64,
}

/// `wanted` must not hold a zero, which pads a short text.
#[inline(always)]
pub fn positions<const N: usize>(bytes: &[u8], wanted: [u8; N]) -> Positions<'_, N> {
    Positions { bytes, wanted, block: 0usize.wrapping_sub(64), hits: 0 }
}

impl<const N: usize> Iterator for Positions<'_, N> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        while self.hits == 0 {
            let next = self.block.wrapping_add(64);
            if next >= self.bytes.len() {
                return None;
            }
            (self.block, self.hits) =
                (next, hits_at::<64>(self.bytes, next, |lane| any_of(lane, self.wanted)));
        }
        let offset = self.hits.trailing_zeros() as usize;
        self.hits &= self.hits - 1;
        Some(self.block + offset)
    }
}

/// A line by its offsets, without its CRLF, LF or CR.
#[derive(Clone, Copy)]
pub struct Line {
    pub start: usize,
    pub end: usize,
    /// False if the bytes end within the line.
    pub is_whole: bool,
}

#[derive(Clone)]
pub struct Lines<'a> {
    breaks: Positions<'a, 2>,
    start: usize,
}

#[inline(always)]
pub fn lines(bytes: &[u8]) -> Lines<'_> {
    Lines { breaks: positions(bytes, [b'\r', b'\n']), start: 0 }
}

/// Where the next line starts, given the first CR or LF of a line end.
#[inline(always)]
fn after_line_end(bytes: &[u8], at: usize) -> usize {
    match bytes[at..] {
        [b'\r', b'\n', ..] => at + 2,
        // What a second conversion of line ends leaves.
        [b'\r', b'\r', b'\n', ..] => at + 3,
        _ => at + 1,
    }
}

impl Iterator for Lines<'_> {
    type Item = Line;

    #[inline(always)]
    fn next(&mut self) -> Option<Line> {
        let (bytes, start) = (self.breaks.bytes, self.start);
        loop {
            let Some(end) = self.breaks.next() else {
                self.start = bytes.len();
                return (start < bytes.len()).then_some(Line { start, end: bytes.len(), is_whole: false });
            };
            if end >= start {
                self.start = after_line_end(bytes, end);
                if self.start > end + 1 {
                    // The second byte of the line end is the next hit, if it is in this block.
                    self.breaks.hits &= self.breaks.hits.wrapping_sub(1);
                }
                return Some(Line { start, end, is_whole: true });
            }
        }
    }
}

pub fn count_line_ends(bytes: &[u8]) -> u64 {
    if !holds_beside(bytes, |lane, next| any_of(lane, *b"\r") & !any_of(next, *b"\n")) {
        return memchr::memchr_iter(b'\n', bytes).count() as u64;
    }
    lines(bytes).filter(|line| line.is_whole).count() as u64
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sample() -> Vec<u8> {
        (0..200u32).map(|at| (at * at % 11) as u8).collect()
    }

    #[test]
    fn positions_are_those_of_a_plain_search_at_every_length() {
        let bytes = sample();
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
            let before =
                |after: u8| holds_beside(&bytes, |lane, next| any_of(lane, *b".") & any_of(next, [after]));
            assert_eq!((before(b'a'), before(0)), (at + 1 < length, at + 1 == length));
            assert!(holds(&bytes, |lane| any_of(lane, *b"."), b'b'));
            bytes[at] = b'b';
            assert!(holds(&bytes, |lane| any_of(lane, *b"."), b'b'));
        }
    }

    #[test]
    fn a_window_shows_and_copies_nothing_past_its_end() {
        let buffer = &sample();
        for range in (0..200).flat_map(|start| (start..=200.min(start + 70)).map(move |end| start..end)) {
            let (window, mut found, mut copy) = (Window { buffer, range }, Vec::new(), Vec::new());
            window.for_each_hit(|lane| any_of(lane, [0, 9]), |at| found.push(at));
            window.copy_to(&mut copy);
            assert_eq!(copy, window.bytes());
            assert_eq!(found, (0..copy.len()).filter(|&at| copy[at] % 9 == 0).collect::<Vec<_>>());
        }
    }

    #[test]
    fn every_kind_of_line_end_ends_one_line_wherever_it_stands() {
        for first in (0..130).map(|length| "a".repeat(length)) {
            let text = format!("{first}\r\nb\nc\rd\r\r\n\re");
            let found: Vec<_> = lines(text.as_bytes()).map(|line| &text[line.start..line.end]).collect();
            assert_eq!(found, [&first, "b", "c", "d", "", "e"]);
            let counts = [&text[..], &text[..first.len() + 4]].map(|text| count_line_ends(text.as_bytes()));
            assert_eq!(counts, [5, 2]);
        }
    }
}
