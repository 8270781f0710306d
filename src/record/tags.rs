//! What a record knows of its tags without searching its fields.

use super::Tag;

/// Edits only add to it, so each answer is a "perhaps" or a "no".
#[derive(Clone, Debug)]
pub struct Tags {
    /// One bit for each tag that a field has, and one for each that two have.
    counts: [[u64; 2]; 16],
    /// Where a field with this tag, or one that shares its place here, was last put.
    places: [u8; 256],
}

impl Default for Tags {
    fn default() -> Self {
        Self { counts: [[0; 2]; 16], places: [0; 256] }
    }
}

impl Tags {
    pub fn clear(&mut self) {
        self.counts = [[0; 2]; 16];
    }

    #[inline(always)]
    pub fn add(&mut self, tag: Tag, index: usize) {
        let number = usize::from(tag.number());
        // Neighbouring tags get different words, so that one field need not wait for the one before.
        let ([once, twice], bit) = (&mut self.counts[number % 16], 1 << (number / 16 % 64));
        *twice |= *once & bit;
        *once |= bit;
        self.places[number % 256] = index as u8;
    }

    /// Whether more than `count` fields, which is 0 or 1, may have this tag.
    #[inline(always)]
    pub fn is_above(&self, number: u16, count: usize) -> bool {
        self.counts[usize::from(number) % 16][count] >> (number / 16 % 64) & 1 == 1
    }

    #[inline(always)]
    pub fn likely_index(&self, number: u16) -> usize {
        usize::from(self.places[usize::from(number) % 256])
    }
}
