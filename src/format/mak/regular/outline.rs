//! Finding a regular record's markers, and checking its spacing, 64 bytes at a time.
//!
//! Each kind of byte in a block becomes a mask with one bit for each byte. Shifting a mask by `n` marks the bytes
//! that stand `n` places after one of that kind, so "a `%` after a space" is one `&` for the whole block.

use wide::u8x16;

use crate::format::mak::line::EXPORT_HEAD;
use crate::format::mak::style::INDENT;
use crate::scan::{any_of, at_most, block_for, for_each_bit, hits};

/// Longer records take the general way.
const LONGEST: usize = 8 * 1024;
const BLOCK: usize = 64;

/// Where a record's subfields, fields and wrapped lines start. Its buffers serve record after record.
pub struct Outline {
    /// The offset of each `%` that opens a subfield, and then where one would stand if another field followed.
    pub(super) markers: Offsets,
    /// Which of the markers open fields.
    pub(super) firsts: Offsets,
    pub(super) wraps: Vec<usize>,
}

/// A list with room for as many as a record can have, so that adding one needs no check.
pub(super) struct Offsets {
    room: [u16; LONGEST],
    count: usize,
}

impl Offsets {
    const EMPTY: Self = Self { room: [0; LONGEST], count: 0 };

    pub(super) fn all(&self) -> &[u16] {
        &self.room[..self.count]
    }

    #[inline(always)]
    fn set(&mut self, index: usize, offset: usize) {
        self.room[index % LONGEST] = offset as u16;
    }
}

impl Default for Outline {
    fn default() -> Self {
        Self { markers: Offsets::EMPTY, firsts: Offsets::EMPTY, wraps: Vec::new() }
    }
}

/// Where one kind of byte stands, in this block and in the one before.
#[derive(Clone, Copy, Default)]
struct Mask {
    here: u64,
    earlier: u64,
}

impl Mask {
    /// Moves on to a block, of which the first `overlap` bytes were in the one before.
    #[inline(always)]
    fn advance(&mut self, block: &[u8; BLOCK], overlap: usize, byte: u8) {
        self.earlier = self.here;
        self.here = hits(block, |lane| any_of(lane, [byte])) >> overlap;
    }

    /// The bytes of this block that stand `distance` places after one of this kind.
    #[inline(always)]
    fn after(self, distance: usize) -> u64 {
        self.here << distance | self.earlier >> (BLOCK - distance)
    }
}

#[derive(Default)]
struct Masks {
    feeds: Mask,
    returns: Mask,
    spaces: Mask,
    percents: Mask,
}

impl Masks {
    #[inline(always)]
    fn advance(&mut self, block: &[u8; BLOCK], overlap: usize) {
        self.feeds.advance(block, overlap, b'\n');
        self.returns.advance(block, overlap, b'\r');
        self.spaces.advance(block, overlap, b' ');
        self.percents.advance(block, overlap, b'%');
    }

    /// Where the first marker of each field belongs: after the head of a line that is not indented.
    #[inline(always)]
    fn first_markers(&self) -> u64 {
        self.feeds.after(EXPORT_HEAD + 1) & !self.spaces.after(EXPORT_HEAD)
    }

    /// The bytes that the general reader would treat in another way.
    #[inline(always)]
    fn irregular(&self, first_markers: u64, later_markers: u64, is_crlf: bool) -> u64 {
        let Self { feeds, returns, spaces, percents } = self;
        let line_ends = if is_crlf { returns.here } else { feeds.here };
        let other_line_ends = if is_crlf { feeds.here ^ returns.after(1) } else { returns.here };
        let missing_markers = first_markers & !percents.here;
        let spaces_at_line_end = line_ends & spaces.after(1);
        let two_spaces_before_marker = later_markers & spaces.after(2) & !feeds.after(INDENT.len() + 1);
        // In `%a x` the space is the first byte of a value, and in ` % x` it stands where the code should.
        let value_or_code = percents.after(2) | percents.after(1) & spaces.after(2);
        let blank_value_or_code = (spaces.here | line_ends) & value_or_code;
        other_line_ends
            | missing_markers
            | spaces_at_line_end
            | two_spaces_before_marker
            | blank_value_or_code
    }
}

impl Outline {
    /// Returns the width of the line ends, if they are all alike, no value has a space at its edge, and there is
    /// no other control character.
    #[inline(never)]
    pub(super) fn draw(&mut self, text: &[u8]) -> Option<usize> {
        let lines = text.strip_suffix(b"\n")?;
        let ends_within_head = lines.last_chunk::<{ EXPORT_HEAD + 1 }>()?.contains(&b'\n');
        if text.len() >= LONGEST || ends_within_head {
            return None;
        }
        let is_crlf = lines.ends_with(b"\r");
        let mut masks = Masks::default();
        // As if a line ended just before the text.
        masks.feeds.here = 1 << (BLOCK - 1);
        let mut irregular = 0;
        let mut lowest_byte = u8x16::splat(b' ');
        let mut markers = 0;
        let mut fields = 0;
        self.wraps.clear();
        for start in (0..text.len()).step_by(BLOCK) {
            let (block, overlap) = block_for::<BLOCK>(text, start);
            masks.advance(&block, overlap);
            for lane in block.as_chunks().0.iter().map(|&lane| u8x16::new(lane)) {
                // A hit is all ones, so line ends are never the lowest.
                lowest_byte = lowest_byte.min(lane | any_of(lane, *b"\r\n"));
            }
            let within_text = u64::MAX >> overlap;
            let first_markers = masks.first_markers() & within_text;
            let later_markers = masks.percents.here & masks.spaces.after(1) & !first_markers;
            irregular |= masks.irregular(first_markers, later_markers, is_crlf);
            let indents = masks.feeds.after(1) & masks.spaces.here;
            for_each_bit(indents, |offset| self.wraps.push(start + offset as usize));
            for_each_bit(first_markers | later_markers, |offset| {
                self.markers.set(markers, start + offset as usize);
                // With no branch: the place is written again until a marker opens a field and keeps it.
                self.firsts.set(fields, markers);
                fields += (first_markers >> offset & 1) as usize;
                markers += 1;
            });
        }
        self.markers.set(markers, text.len() + EXPORT_HEAD);
        self.markers.count = markers + 1;
        self.firsts.set(fields, markers);
        self.firsts.count = fields + 1;
        let has_controls = at_most(lowest_byte, 0x1f).move_mask() != 0;
        let line_end = if is_crlf { "\r\n" } else { "\n" };
        (irregular == 0 && !has_controls).then_some(line_end.len())
    }
}
