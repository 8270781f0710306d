//! Searching and copying one value of a record's buffer.

use std::ops::Range;

use wide::u8x16;

use super::lanes::{for_each_bit, hits, hits_at};

/// Most values fit in one block of this size.
const SHORT: usize = 32;

/// A short value within a longer buffer. Reading whole blocks past its end is faster than stopping there.
#[derive(Clone)]
pub struct Window<'a> {
    pub buffer: &'a [u8],
    pub range: Range<usize>,
}

impl<'a> Window<'a> {
    #[inline(always)]
    pub fn bytes(&self) -> &'a [u8] {
        &self.buffer[self.range.clone()]
    }

    /// Calls `found` with the offset in the value of each byte that passes `test`, which a zero may.
    #[inline(always)]
    pub fn for_each_hit(&self, test: impl Fn(u8x16) -> u8x16, mut found: impl FnMut(usize)) {
        let mut at = self.range.start;
        while at < self.range.end {
            let own_bytes = (self.range.end - at).min(SHORT);
            let own_bits = (1u64 << own_bytes) - 1;
            let bits = hits_at::<SHORT>(self.buffer, at, &test) & own_bits;
            for_each_bit(bits, |offset| found(at - self.range.start + offset as usize));
            at += SHORT;
        }
    }

    #[inline(always)]
    pub fn any(&self, test: impl Fn(u8x16) -> u8x16) -> bool {
        if let Some(block) = self.short_block::<SHORT>() {
            let own_bits = (1u64 << self.len()) - 1;
            return hits(block, test) & own_bits != 0;
        }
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
        if self.len() > BLOCK {
            return None;
        }
        self.buffer.get(self.range.start..self.range.start + BLOCK)?.first_chunk()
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scan::any_of;

    #[test]
    fn a_window_shows_and_copies_nothing_past_its_end() {
        let buffer = &Vec::from_iter((0..200u32).map(|at| (at * at % 11) as u8));
        for range in (0..200).flat_map(|start| (start..=200.min(start + 70)).map(move |end| start..end)) {
            let window = Window { buffer, range };
            let mut found = Vec::new();
            let mut copy = Vec::new();
            window.for_each_hit(|lane| any_of(lane, [0, 9]), |at| found.push(at));
            window.copy_to(&mut copy);
            assert_eq!(copy, window.bytes());
            assert_eq!(window.any(|lane| any_of(lane, [0, 9])), !found.is_empty());
            assert_eq!(found, (0..copy.len()).filter(|&at| copy[at] % 9 == 0).collect::<Vec<_>>());
        }
    }
}
