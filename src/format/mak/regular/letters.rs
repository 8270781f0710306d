//! Turning a whole record from UTF-8 into a code page, if all its letters are in a table of the Latin ones.

use crate::charset::Page;
use crate::charset::tilde::Addresses;
use crate::format::room::Room;
use crate::scan::{Window, at_least, for_each_hit};

/// The table ends with Latin Extended-A. Each of its characters is two bytes in UTF-8.
const TABLE_END: usize = 0x180;
/// Any byte from this one on is the first of a character.
const FIRST_BYTE: u8 = 0xc0;

/// How MAK writes a character: as one byte or as an escape of three. The length is 0 if it would be replaced.
#[derive(Clone, Copy, Default)]
struct Written {
    bytes: [u8; 3],
    length: u8,
}

pub struct Letters {
    table: [Written; TABLE_END],
    room: Box<Room>,
}

impl Letters {
    pub fn new(page: &Page) -> Self {
        let mut table = [Written::default(); TABLE_END];
        let mut bytes = Vec::new();
        for (character, written) in ('\0'..).zip(&mut table) {
            bytes.clear();
            let is_exact = page.encode(character.encode_utf8(&mut [0; 4]), &mut bytes);
            if is_exact && let Some(place) = written.bytes.get_mut(..bytes.len()) {
                place.copy_from_slice(&bytes);
                written.length = bytes.len() as u8;
            }
        }
        Self { table, room: Box::default() }
    }

    #[inline(never)]
    pub fn encode(&mut self, text: &[u8]) -> Option<&[u8]> {
        let room = &mut *self.room;
        let table = &self.table;
        let mut read = 0;
        let mut end = 0;
        let mut shortest = 1;
        let mut longest = 1;
        for_each_hit(
            text,
            |lane| at_least(lane, FIRST_BYTE),
            #[inline(always)]
            |at| {
                // The low six bits of each of two bytes make the code point. A longer character is past the table.
                let code = usize::from(text[at] & 0x3f) << 6 | usize::from(text[at + 1] & 0x3f);
                let written = table.get(code).copied().unwrap_or_default();
                shortest = shortest.min(written.length);
                longest = longest.max(written.length);
                end = room.put_value(end, &Window { buffer: text, range: read..at });
                room.put(end, written.bytes);
                end += usize::from(written.length);
                read = at + 2;
            },
        );
        end = room.put_value(end, &Window { buffer: text, range: read..text.len() });
        if shortest == 0 || longest > 1 && may_have_letter_in_address(text) {
            return None;
        }
        room.up_to(end)
    }
}

/// A web address takes no escapes.
#[cold]
fn may_have_letter_in_address(text: &[u8]) -> bool {
    let Ok(text) = str::from_utf8(text) else { return true };
    let mut addresses = Addresses::new(text);
    let mut letters = text.bytes().enumerate().filter(|&(_, byte)| byte >= FIRST_BYTE);
    letters.any(|(at, _)| addresses.contain(at))
}
