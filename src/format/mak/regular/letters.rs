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

/// By code point.
type Table = [Written; TABLE_END];

pub struct Letters {
    table: Table,
    room: Box<Room>,
    /// The offsets of the characters that are not written as one byte.
    unusual: Vec<usize>,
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
        Self { table, room: Box::default(), unusual: Vec::new() }
    }

    #[inline(never)]
    pub fn encode(&mut self, text: &[u8]) -> Option<&[u8]> {
        let room = &mut *self.room;
        let table = &self.table;
        let mut read = 0;
        let mut end = 0;
        self.unusual.clear();
        for_each_hit(
            text,
            |lane| at_least(lane, FIRST_BYTE),
            #[inline(always)]
            |at| {
                let written = look_up(table, text, at);
                if written.length != 1 {
                    self.unusual.push(at);
                }
                end = room.put_value(end, &Window { buffer: text, range: read..at });
                room.put(end, written.bytes);
                end += usize::from(written.length);
                read = at + 2;
            },
        );
        end = room.put_value(end, &Window { buffer: text, range: read..text.len() });
        if !self.unusual.is_empty() && !are_escapes(table, text, &self.unusual) {
            return None;
        }
        room.up_to(end)
    }
}

/// For the character that starts at `at`.
#[inline(always)]
fn look_up(table: &Table, text: &[u8], at: usize) -> Written {
    // The low six bits of each of two bytes make the code point. A longer character is past the table.
    let code = usize::from(text[at] & 0x3f) << 6 | usize::from(text[at + 1] & 0x3f);
    table.get(code).copied().unwrap_or_default()
}

/// Whether each of these characters has an escape, and stands in no web address, which takes none.
#[cold]
fn are_escapes(table: &Table, text: &[u8], offsets: &[usize]) -> bool {
    let Ok(checked) = simdutf8::basic::from_utf8(text) else { return false };
    let mut addresses = Addresses::new(checked);
    offsets.iter().all(|&at| look_up(table, text, at).length > 0 && !addresses.contain(at))
}
