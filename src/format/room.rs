//! A buffer in which a writer lays out one record, with no check of its bounds at each step.
//!
//! An offset past the end wraps around, so a record that is too long becomes rubbish, and [`Room::up_to`] refuses
//! it. Each step returns the offset at which the next goes on.

use crate::scan::Window;

/// A power of two, so that wrapping is a mask, and above the longest record of ISO 2709.
const SIZE: usize = 1 << 17;
/// A short value is copied with what follows it, as one block of this size. The next step writes over the rest.
const BLOCK: usize = 32;
/// The most that one step may write.
const LONGEST_PART: usize = 256;

pub struct Room([u8; SIZE + LONGEST_PART]);

impl Default for Room {
    fn default() -> Self {
        Self([0; SIZE + LONGEST_PART])
    }
}

impl Room {
    /// Some bytes to be filled in.
    #[inline(always)]
    pub fn part<const LENGTH: usize>(&mut self, at: usize) -> &mut [u8; LENGTH] {
        const { assert!(LENGTH <= LONGEST_PART) };
        self.0[at % SIZE..].first_chunk_mut().expect("a part fits past the end")
    }

    #[inline(always)]
    pub fn put<const LENGTH: usize>(&mut self, at: usize, bytes: [u8; LENGTH]) -> usize {
        *self.part(at) = bytes;
        at + LENGTH
    }

    #[inline(always)]
    pub fn put_value(&mut self, at: usize, value: &Window) -> usize {
        let end = at + value.len();
        if let Some(block) = value.short_block::<BLOCK>() {
            self.put(at, *block);
        } else if let Some(place) = self.0.get_mut(at..end) {
            place.copy_from_slice(value.bytes());
        }
        end
    }

    /// What was laid out, unless it was too long.
    #[inline(always)]
    pub fn up_to(&self, end: usize) -> Option<&[u8]> {
        self.0[..SIZE].get(..end)
    }
}
