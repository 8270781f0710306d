//! Finding a regular record's markers, and checking its spacing, a block at a time.

use wide::u8x16;

use super::{HEAD, INDENT};
use crate::scan::{any_of, at_most, block_for, for_each_bit, hits};

/// Longer records take the general way.
const LONGEST: usize = 8 * 1024;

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
}

impl Default for Outline {
    fn default() -> Self {
        Self { markers: Offsets::EMPTY, firsts: Offsets::EMPTY, wraps: Vec::new() }
    }
}

impl Outline {
    /// Returns the width of the line ends, if they are all alike, no value has a space at its edge, and there is
    /// no other control character.
    #[inline(never)]
    pub(super) fn draw(&mut self, text: &[u8]) -> Option<usize> {
        let lines = text.strip_suffix(b"\n").filter(|_| text.len() < LONGEST)?;
        let is_crlf = lines.ends_with(b"\r");
        // Each mask is paired with that of the block before, for the bytes that stand just before this one.
        let before = |earlier: u64, mask: u64, by: usize| mask << by | earlier >> (64 - by);
        let (mut earlier, mut irregular, mut count, mut fields) = ([1 << 63, 0, 0, 0], 0, 0, 0);
        let mut lowest = u8x16::splat(b' ');
        self.wraps.clear();
        for start in (0..text.len()).step_by(64) {
            let (block, early) = block_for::<64>(text, start);
            let find = |byte: u8| hits(&block, |lane| any_of(lane, [byte])) >> early;
            let (feeds, returns, spaces, percents) = (find(b'\n'), find(b'\r'), find(b' '), find(b'%'));
            for lane in block.as_chunks().0.iter().map(|&lane| u8x16::new(lane)) {
                lowest = lowest.min(lane | any_of(lane, *b"\r\n"));
            }
            let (breaks, after_space) =
                (if is_crlf { returns } else { feeds }, before(earlier[2], spaces, 1));
            let heads =
                before(earlier[0], feeds, HEAD + 1) & !before(earlier[2], spaces, HEAD) & u64::MAX >> early;
            let markers = percents & after_space & !heads;
            irregular |= if is_crlf { feeds ^ before(earlier[1], returns, 1) } else { returns }
                | heads & !percents
                | breaks & after_space
                | markers & before(earlier[2], spaces, 2) & !before(earlier[0], feeds, INDENT.len() + 1)
                | (spaces | breaks)
                    & (before(earlier[3], percents, 2)
                        | before(earlier[3], percents, 1) & before(earlier[2], spaces, 2));
            for_each_bit(before(earlier[0], feeds, 1) & spaces, |offset| {
                self.wraps.push(start + offset as usize)
            });
            for_each_bit(markers | heads, |offset| {
                self.markers.room[count % LONGEST] = start as u16 + offset as u16;
                self.firsts.room[fields % LONGEST] = count as u16;
                (count, fields) = (count + 1, fields + (heads >> offset) as usize % 2);
            });
            earlier = [feeds, returns, spaces, percents];
        }
        self.markers.room[count % LONGEST] = (text.len() + HEAD) as u16;
        self.firsts.room[fields % LONGEST] = count as u16;
        (self.markers.count, self.firsts.count) = (count + 1, fields + 1);
        let ends_in_whole_field = !lines.last_chunk::<{ HEAD + 1 }>()?.contains(&b'\n');
        let has_controls = at_most(lowest, 0x1f).move_mask() != 0;
        (irregular == 0 && !has_controls && ends_in_whole_field).then_some(1 + usize::from(is_crlf))
    }
}
