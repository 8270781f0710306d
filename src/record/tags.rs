//! What a record knows of its tags without searching its fields.

use super::name::Tag;

const WORDS: usize = 16;
const HINTS: usize = 256;

/// Edits only add to it, so each answer is a "perhaps" or a "no".
#[derive(Clone, Debug)]
pub struct Tags {
    words: [Word; WORDS],
    /// Where a field with this tag, or one that shares its hint, was last put.
    hints: [u8; HINTS],
}

/// A bit for each of 64 tags.
#[derive(Clone, Copy, Debug, Default)]
struct Word {
    once: u64,
    twice: u64,
}

impl Default for Tags {
    fn default() -> Self {
        Self { words: Default::default(), hints: [0; HINTS] }
    }
}

impl Tags {
    pub fn clear(&mut self) {
        self.words = Default::default();
    }

    #[inline(always)]
    pub fn add(&mut self, tag: Tag, index: usize) {
        let number = tag.number();
        let word = &mut self.words[word_of(number)];
        word.twice |= word.once & bit_of(number);
        word.once |= bit_of(number);
        self.note_place(tag, index);
    }

    #[inline(always)]
    pub fn note_place(&mut self, tag: Tag, index: usize) {
        self.hints[usize::from(tag.number()) % HINTS] = index as u8;
    }

    #[inline(always)]
    pub fn may_have(&self, number: u16) -> bool {
        self.words[word_of(number)].once & bit_of(number) != 0
    }

    #[inline(always)]
    pub fn may_repeat(&self, number: u16) -> bool {
        self.words[word_of(number)].twice & bit_of(number) != 0
    }

    #[inline(always)]
    pub fn likely_index(&self, number: u16) -> usize {
        usize::from(self.hints[usize::from(number) % HINTS])
    }
}

/// Neighbouring tags get different words, so that one field need not wait for the one before.
#[inline(always)]
fn word_of(number: u16) -> usize {
    usize::from(number) % WORDS
}

#[inline(always)]
fn bit_of(number: u16) -> u64 {
    1 << (usize::from(number) / WORDS % 64)
}
