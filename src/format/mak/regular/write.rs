//! Writing a record that needs no finding, in a few passes over the whole of it and none over each value.
//!
//! It is laid out in UTF-8, each field on one line. Counting its control characters, `%` and `~` then shows that no
//! value brought any. Its letters are turned into the code page, and it is copied out with its long lines wrapped.

use wide::u8x16;

use super::letters::Letters;
use super::stencil::{self, LEADER, Stencil};
use crate::charset::Charset;
use crate::format::mak::style::{Layout, Style};
use crate::format::room::Room;
use crate::record::{BLANK, CodeSet, Field, Indicators, Record, dotted};
use crate::scan::{any_of, at_most, count_hits, first_hit, holds, last_hit};

const LENGTH_OF_008: usize = 40;

pub struct Writer {
    style: Style,
    room: Box<Room>,
    /// For a code page.
    letters: Option<Letters>,
}

impl Writer {
    pub fn new(style: Style) -> Self {
        let letters = match &style.charset {
            Charset::Page(page) => Some(Letters::new(page)),
            _ => None,
        };
        Self { style, room: Box::default(), letters }
    }

    /// Appends the whole record, or gives up and appends nothing.
    #[inline(never)]
    pub fn write(&mut self, record: &Record, out: &mut Vec<u8>) -> Option<()> {
        let mut lines = Lines::new(&self.style, &mut self.room);
        lines.put_record(record)?;
        let Lines { at: length, own_signs, .. } = lines;
        let mut text = self.room.up_to(length)?;
        if count_hits(text, signs) != own_signs {
            return None;
        }
        if let Some(letters) = &mut self.letters {
            text = letters.encode(text)?;
        }
        push_lines(text, &self.style, out);
        Some(())
    }
}

/// What has a meaning of its own in MAK text.
#[inline(always)]
fn signs(lane: u8x16) -> u8x16 {
    at_most(lane, 0x1f) | any_of(lane, *b"%~")
}

/// A record while it is laid out. A method that returns `None` has met something irregular.
struct Lines<'a> {
    room: &'a mut Room,
    at: usize,
    /// How many of the [`signs`] are markers and line ends.
    own_signs: usize,
    layout: Layout,
    /// A line end of one byte has it twice.
    line_end: [u8; 2],
    line_end_length: usize,
}

impl<'a> Lines<'a> {
    #[inline(always)]
    fn new(style: &Style, room: &'a mut Room) -> Self {
        let bytes = style.line_end.as_bytes();
        let line_end = [bytes[0], bytes[bytes.len() - 1]];
        Self { room, at: 0, own_signs: 0, layout: style.layout, line_end, line_end_length: bytes.len() }
    }

    #[inline(always)]
    fn put_record(&mut self, record: &Record) -> Option<()> {
        let mut fields = record.fields();
        if record.fields().next()?.number() == 1 {
            self.put_field(fields.next()?)?;
        }
        if let Some(leader) = &record.leader {
            if !leader.is_ascii() {
                return None;
            }
            self.put_positions(*b"LDR", leader, &LEADER);
        }
        for field in fields {
            match field.number() {
                1 => return None,
                8 if field.is_control() => {
                    self.put_008(field.control()?.as_bytes().try_into().ok()?, record)?
                }
                _ => self.put_field(field)?,
            }
        }
        Some(())
    }

    #[inline(always)]
    fn put_field(&mut self, field: Field) -> Option<()> {
        let last = *field.spans().last()?;
        if field.codes().meets(CodeSet::UNUSUAL) || field.record().last_byte(last) == Some(b' ') {
            return None;
        }
        self.put_head(field.tag().three()?, field.indicators());
        for (code, value) in field.windows() {
            self.put([b'%', code.or_a().byte()]);
            self.at = self.room.put_value(self.at, &value);
            self.put([b' ']);
        }
        self.end_line(field.spans().len());
        Some(())
    }

    #[inline(always)]
    fn put_008(&mut self, value: &[u8; LENGTH_OF_008], record: &Record) -> Option<()> {
        if holds(value, |lane| at_most(lane, 0x1f) | any_of(lane, *b"+!"), 0x80) {
            return None;
        }
        // A blank date entered is not written.
        match value.strip_prefix(b"      ") {
            Some(rest) => self.put_positions(*b"008", rest, stencil::of_undated_008(record.codes_of_008)),
            None => self.put_positions(*b"008", value, stencil::of_008(record.codes_of_008)),
        }
        Some(())
    }

    #[inline(always)]
    fn put_positions(&mut self, tag: [u8; 3], positions: &[u8], stencil: &Stencil) {
        self.put_head(tag, BLANK);
        self.at += stencil.fill(positions, self.room.part(self.at));
        self.end_line(stencil.subfields);
    }

    #[inline(always)]
    fn put_head(&mut self, tag: [u8; 3], indicators: Indicators) {
        self.put(tag);
        if self.layout == Layout::Export {
            self.put(indicators);
        } else {
            let [first, second] = dotted(indicators);
            self.put([b' ', first, second, b' ']);
        }
    }

    /// The line end takes the place of the space after the last subfield.
    #[inline(always)]
    fn end_line(&mut self, subfields: usize) {
        self.at -= 1;
        self.room.put(self.at, self.line_end);
        self.at += self.line_end_length;
        self.own_signs += subfields + self.line_end_length;
    }

    #[inline(always)]
    fn put<const LENGTH: usize>(&mut self, bytes: [u8; LENGTH]) {
        self.at = self.room.put(self.at, bytes);
    }
}

/// Copies the lines that fit in long stretches, and wraps the others.
#[inline(always)]
fn push_lines(text: &[u8], style: &Style, out: &mut Vec<u8>) {
    let line_end = style.line_end.as_bytes();
    let is_end = |lane| any_of(lane, [line_end[0]]);
    let mut copied = 0;
    let mut start = 0;
    // All the lines that end within one width of a line's start fit.
    while let Some(widest) = text[start..].get(..=style.width()) {
        if let Some(end) = last_hit(widest, is_end) {
            start += end + line_end.len();
            continue;
        }
        let end = start + widest.len() + first_hit(&text[start + widest.len()..], is_end).unwrap_or(0);
        out.extend_from_slice(&text[copied..start]);
        style.push_wrapped(&text[start..end], out);
        copied = end;
        start = end + line_end.len();
    }
    out.extend_from_slice(&text[copied..]);
}
