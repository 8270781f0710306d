//! Finding delimiters that stand a few bytes apart, where a call to `memchr` for each would cost more than the search.

use wide::u8x16;

const BLOCK: usize = 64;

/// The offsets of all bytes that are in a small set, in rising order.
#[derive(Clone)]
pub struct Positions<'a, const N: usize> {
    bytes: &'a [u8],
    wanted: [u8; N],
    /// Where the next block starts.
    scanned: usize,
    /// One bit for each hit of the last block that is not yet given out.
    hits: u64,
}

/// `wanted` must not hold a zero, which pads the last block.
#[inline]
pub fn positions<const N: usize>(bytes: &[u8], wanted: [u8; N]) -> Positions<'_, N> {
    Positions { bytes, wanted, scanned: 0, hits: 0 }
}

impl<const N: usize> Positions<'_, N> {
    #[inline]
    fn hits_in(&self, block: &[u8; BLOCK]) -> u64 {
        block.as_chunks::<16>().0.iter().enumerate().fold(0, |hits, (index, &lane)| {
            let lane = u8x16::new(lane);
            let equal =
                self.wanted.iter().fold(u8x16::ZERO, |equal, &byte| equal | lane.cmp_eq(u8x16::splat(byte)));
            hits | u64::from(equal.move_mask() as u16) << (16 * index)
        })
    }
}

impl<const N: usize> Iterator for Positions<'_, N> {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        while self.hits == 0 {
            let rest = self.bytes.get(self.scanned..)?;
            self.hits = if let Some(block) = rest.first_chunk() {
                self.hits_in(block)
            } else {
                let mut padded = [0; BLOCK];
                padded[..rest.len()].copy_from_slice(rest);
                self.hits_in(&padded)
            };
            self.scanned += BLOCK;
        }
        let offset = self.hits.trailing_zeros() as usize;
        self.hits &= self.hits - 1;
        Some(self.scanned - BLOCK + offset)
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

#[inline]
pub fn lines(bytes: &[u8]) -> Lines<'_> {
    Lines { breaks: positions(bytes, [b'\r', b'\n']), start: 0 }
}

impl Iterator for Lines<'_> {
    type Item = Line;

    #[inline]
    fn next(&mut self) -> Option<Line> {
        let (bytes, start) = (self.breaks.bytes, self.start);
        let Some(end) = self.breaks.next() else {
            self.start = bytes.len();
            return (start < bytes.len()).then_some(Line { start, end: bytes.len(), is_whole: false });
        };
        self.start = end + 1;
        // CR CR LF is what a second conversion of line ends leaves.
        if let [b'\r', b'\n', ..] | [b'\r', b'\r', b'\n', ..] = bytes[end..] {
            self.start = self.breaks.find(|&at| bytes[at] == b'\n').map_or(bytes.len(), |at| at + 1);
        }
        Some(Line { start, end, is_whole: true })
    }
}

pub fn count_line_ends(bytes: &[u8]) -> u64 {
    lines(bytes).filter(|line| line.is_whole).count() as u64
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_are_those_of_a_plain_search_at_every_length() {
        let bytes: Vec<u8> = (0..200u32).map(|at| (at * at % 11) as u8).collect();
        for length in 0..=bytes.len() {
            let plain: Vec<_> = (0..length).filter(|&at| bytes[at] == 1 || bytes[at] == 9).collect();
            assert_eq!(positions(&bytes[..length], [1, 9]).collect::<Vec<_>>(), plain);
        }
    }

    #[test]
    fn every_kind_of_line_end_ends_one_line() {
        let text = "a\r\nb\nc\rd\r\r\n\re";
        let found: Vec<_> = lines(text.as_bytes()).map(|line| &text[line.start..line.end]).collect();
        assert_eq!(found, ["a", "b", "c", "d", "", "e"]);
    }
}
