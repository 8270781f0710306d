//! Reading a regular record by comparing each tag with the way in which programs write it.

use crate::charset::marc8::ESCAPE;
use crate::format::leader::usual_leader;
use crate::format::marcxml::content::{self, References};
use crate::format::marcxml::markup;
use crate::record::{BLANK, Code, Indicators, Record, Tag};
use crate::scan::{any_of, count_line_ends, first_hit};

/// Fills an empty record, or gives up part of the way. `room` is for values with references.
pub fn parse(text: &str, room: &mut String, record: &mut Record) -> Option<()> {
    if !text.starts_with('<') {
        return None;
    }
    let root = markup::at(text.as_bytes(), 0).filter(|root| root.opens_record())?;
    let mut cursor = Cursor {
        text,
        rest: &text.as_bytes()[root.end..],
        prefix: root.name.strip_suffix(root.local_name)?,
        line: if root.inside.is_empty() { 0 } else { count_line_ends(root.inside) as u32 },
    };
    loop {
        cursor.pass_spaces()?;
        if cursor.take_start(b"datafield ") {
            read_data_field(&mut cursor, room, record)?;
        } else if cursor.take_start(b"controlfield tag=\"") {
            let tag = cursor.tag().filter(|tag| matches!(tag.number(), 1..=9))?;
            cursor.expect(b"\">")?;
            record.open_source(tag, BLANK, cursor.line);
            record.add(Code::NONE, cursor.value(room)?);
            cursor.expect_end(b"controlfield>")?;
        } else if record.leader.is_none() && cursor.take_start(b"leader>") {
            record.leader = Some(usual_leader(cursor.value(room)?)?);
            cursor.expect_end(b"leader>")?;
        } else {
            cursor.expect_end(b"record>")?;
            return cursor.rest.is_empty().then_some(());
        }
    }
}

#[inline(always)]
fn read_data_field(cursor: &mut Cursor, room: &mut String, record: &mut Record) -> Option<()> {
    let tag;
    let indicators;
    if cursor.take(b"tag=\"") {
        tag = cursor.tag()?;
        cursor.expect(b"\" ")?;
        indicators = cursor.indicators()?;
    } else {
        indicators = cursor.indicators()?;
        cursor.expect(b"\" tag=\"")?;
        tag = cursor.tag()?;
    }
    cursor.expect(b"\">")?;
    record.open_source(tag, indicators, cursor.line);
    loop {
        cursor.pass_spaces()?;
        if !cursor.take_start(b"subfield code=\"") {
            return cursor.expect_end(b"datafield>");
        }
        let code = cursor.byte().filter(u8::is_ascii_alphanumeric)?;
        cursor.expect(b"\">")?;
        record.add(code, cursor.value(room)?);
        cursor.expect_end(b"subfield>")?;
    }
}

/// A method that returns `None` has met something irregular.
struct Cursor<'a> {
    text: &'a str,
    /// What is left of the text.
    rest: &'a [u8],
    /// That of the record's own name, with its colon.
    prefix: &'a [u8],
    line: u32,
}

impl<'a> Cursor<'a> {
    /// Goes past these bytes, if they come next.
    #[inline(always)]
    fn take<const LENGTH: usize>(&mut self, wanted: &[u8; LENGTH]) -> bool {
        match self.rest.split_first_chunk::<LENGTH>() {
            Some((next, rest)) if next == wanted => self.rest = rest,
            _ => return false,
        }
        true
    }

    #[inline(always)]
    fn expect<const LENGTH: usize>(&mut self, wanted: &[u8; LENGTH]) -> Option<()> {
        self.take(wanted).then_some(())
    }

    #[inline(always)]
    fn take_prefix(&mut self) -> bool {
        if self.prefix.is_empty() {
            return true;
        }
        let Some(rest) = self.rest.strip_prefix(self.prefix) else { return false };
        self.rest = rest;
        true
    }

    /// Goes past `<`, the prefix and these bytes, if they all come next.
    #[inline(always)]
    fn take_start<const LENGTH: usize>(&mut self, wanted: &[u8; LENGTH]) -> bool {
        let before = self.rest;
        let is_next = self.take(b"<") && self.take_prefix() && self.take(wanted);
        if !is_next {
            self.rest = before;
        }
        is_next
    }

    #[inline(always)]
    fn expect_end<const LENGTH: usize>(&mut self, wanted: &[u8; LENGTH]) -> Option<()> {
        (self.take(b"</") && self.take_prefix() && self.take(wanted)).then_some(())
    }

    #[inline(always)]
    fn pass_spaces(&mut self) -> Option<()> {
        loop {
            match self.rest {
                [b' ' | b'\t', rest @ ..] => self.rest = rest,
                [b'\n', rest @ ..] | [b'\r', b'\n', rest @ ..] => {
                    self.rest = rest;
                    self.line += 1;
                }
                [b'<', ..] => return Some(()),
                _ => return None,
            }
        }
    }

    #[inline(always)]
    fn byte(&mut self) -> Option<u8> {
        self.rest.split_off_first().copied()
    }

    #[inline(always)]
    fn tag(&mut self) -> Option<Tag> {
        let (&digits, rest) = self.rest.split_first_chunk()?;
        self.rest = rest;
        Tag::of_digits(digits)
    }

    /// Stops before the quote that closes the second.
    #[inline(always)]
    fn indicators(&mut self) -> Option<Indicators> {
        self.expect(b"ind1=\"")?;
        let first = self.byte().filter(is_plain_indicator)?;
        self.expect(b"\" ind2=\"")?;
        let second = self.byte().filter(is_plain_indicator)?;
        Some([first, second])
    }

    /// The text up to the next tag, which must be on one line.
    #[inline(always)]
    fn value<'b>(&mut self, room: &'b mut String) -> Option<&'b str>
    where
        'a: 'b,
    {
        let length = first_hit(self.rest, |lane| any_of(lane, *b"<&\r\n"))?;
        if self.rest[length] == b'<' {
            return self.take_text(length);
        }
        let length = first_hit(self.rest, |lane| any_of(lane, *b"<\r\n"))?;
        room.clear();
        let references = content::push_text(self.take_text(length)?, room);
        let may_have_noise = room.as_bytes().contains(&ESCAPE);
        (references == References::Resolved && !may_have_noise).then_some(room)
    }

    #[inline(always)]
    fn take_text(&mut self, length: usize) -> Option<&'a str> {
        let start = self.text.len() - self.rest.len();
        self.rest = &self.rest[length..];
        self.text.get(start..start + length)
    }
}

fn is_plain_indicator(byte: &u8) -> bool {
    matches!(byte, b' ' | b'0'..=b'9' | b'a'..=b'z' | b'#')
}
