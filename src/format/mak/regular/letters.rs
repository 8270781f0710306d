//! Turning a whole record from UTF-8 into a code page, if its letters are all single bytes there.

use crate::charset::Page;
use crate::scan::for_each_hit;

/// The text after each letter is copied in blocks of this size. The next copy writes over what was too much.
const BLOCK: usize = 32;

pub struct Letters {
    /// For each character of two bytes in UTF-8, its byte in the page, or 0 if MAK writes it in another way.
    bytes: Box<[u8; TWO_BYTE_CHARACTERS]>,
    room: Vec<u8>,
}

const TWO_BYTE_CHARACTERS: usize = 0x800;

impl Letters {
    pub fn new(page: Page) -> Self {
        let mut bytes = Box::new([0; TWO_BYTE_CHARACTERS]);
        let mut written = Vec::new();
        for character in '\u{80}'..='\u{17f}' {
            written.clear();
            let is_exact = page.encode(character.encode_utf8(&mut [0; 4]), &mut written);
            if is_exact && let [byte] = written[..] {
                bytes[character as usize] = byte;
            }
        }
        Self { bytes, room: Vec::new() }
    }

    #[inline(always)]
    pub fn encode(&mut self, text: &[u8]) -> Option<&[u8]> {
        if self.room.len() < text.len() + BLOCK {
            self.room.resize(text.len() + BLOCK, 0);
        }
        let room = &mut self.room[..];
        let mut read = 0;
        let mut written = 0;
        let mut has_all = true;
        for_each_hit(
            text,
            |lane| crate::scan::at_least(lane, 0xc0),
            |at| {
                copy(text, read..at, &mut room[written..]);
                written += at - read;
                // Five bits of the first byte and six of the second make the code point.
                let code = usize::from(text[at] & 0x3f) << 6 | usize::from(text[at + 1] & 0x3f);
                let byte = self.bytes.get(code).copied().unwrap_or(0);
                has_all &= byte != 0;
                room[written] = byte;
                written += 1;
                read = at + 2;
            },
        );
        copy(text, read..text.len(), &mut room[written..]);
        written += text.len() - read;
        has_all.then_some(&room[..written])
    }
}

#[inline(always)]
fn copy(text: &[u8], range: std::ops::Range<usize>, to: &mut [u8]) {
    match text[range.start..].first_chunk::<BLOCK>() {
        Some(block) if range.len() <= BLOCK => to[..BLOCK].copy_from_slice(block),
        _ => to[..range.len()].copy_from_slice(&text[range]),
    }
}
