//! Writing MAK text as MAK itself does.

use wide::u8x16;

use super::{Layout, fixed, line};
use crate::charset::{Charset, UTF8_MARK, tilde};
use crate::findings::Findings;
use crate::findings::reason::{self, Reason};
use crate::format::{Writer, indicators_without};
use crate::record::{BLANK, Code, CodeSet, Field, Indicators, Record, Tag, dotted};
use crate::scan::{any_of, at_most};

const INDENT: &[u8] = b"      ";

/// The look of a MAK file.
#[derive(Clone, Debug)]
pub struct Style {
    pub layout: Layout,
    /// A code page, UTF-8 or UTF-16.
    pub charset: Charset,
    /// Whether UTF-8 starts with a byte-order mark. UTF-16 always does.
    pub marked: bool,
    pub line_end: &'static str,
    /// The width of the export layout, 0 for none.
    pub wrap: usize,
}

impl Style {
    /// Turns what was written from `start` on from UTF-8 into UTF-16, if that is the character set.
    pub fn widen(&self, out: &mut Vec<u8>, start: usize) {
        if let Charset::Wide(encoding) = self.charset {
            let bytes = if encoding == encoding_rs::UTF_16BE { u16::to_be_bytes } else { u16::to_le_bytes };
            let narrow = out.split_off(start);
            out.extend(String::from_utf8_lossy(&narrow).encode_utf16().flat_map(bytes));
        }
    }
}

pub struct MakWriter {
    style: Style,
    text: String,
    /// The field being written, encoded and not yet wrapped.
    line: Vec<u8>,
}

impl MakWriter {
    pub fn new(style: Style) -> Self {
        Self { style, text: String::new(), line: Vec::new() }
    }

    fn start_line(&mut self, tag: Tag, indicators: Indicators) {
        self.line.clear();
        match tag.three() {
            Some(name) => self.line.extend_from_slice(&name),
            None => self.line.extend(tag.bytes()),
        }
        if self.style.layout == Layout::Export {
            self.line.extend_from_slice(&indicators);
        } else {
            let [one, two] = dotted(indicators);
            self.line.extend([b' ', one, two, b' ']);
        }
    }

    fn write_fixed(&mut self, tag: Tag, value: &str, plan: &fixed::Plan, out: &mut Vec<u8>) -> bool {
        self.start_line(tag, BLANK);
        self.text.clear();
        fixed::split(value, plan, &mut self.text);
        let exact = encode(&self.style.charset, &self.text, &mut self.line);
        self.end_line(out);
        exact && !value.contains(['+', '!'])
    }

    fn write_field(&mut self, field: Field, out: &mut Vec<u8>, findings: &mut Findings) {
        if let Some(value) = field.control().filter(|_| field.number() == 8) {
            if !self.write_fixed(field.tag(), value, fixed::FIXED_DATA, out) {
                findings.on_subfield(&reason::REPLACED, field, Code::NONE, value);
            }
            return;
        }
        self.start_line(field.tag(), indicators_without(b'%', field, findings));
        let (head, tag_fits) =
            (self.line.len(), field.number() < Tag::NO_NUMBER || line::reads_back(field.tag()));
        let has_plain_names = tag_fits && !field.codes().meets(CodeSet::UNUSUAL);
        let is_page = matches!(self.style.charset, Charset::Page(_));
        let needs_care =
            |lane| at_most(lane, 0x1f) | any_of(lane, *b"%~") | if is_page { lane } else { u8x16::ZERO };
        for ((code, value), &span) in field.windows().zip(field.spans()) {
            let (code, is_first) = (code.or_a(), self.line.len() == head);
            if has_plain_names && !value.any(needs_care) {
                if !is_first {
                    self.line.push(b' ');
                }
                self.line.extend_from_slice(&[b'%', code.byte()]);
                value.copy_to(&mut self.line);
            } else if tag_fits && code.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
                self.line.extend_from_slice(if is_first { b"%" } else { b" %" });
                self.line.extend(code.bytes());
                self.write_with_care(field, code, field.record().value(span), findings);
            } else {
                findings.on_subfield(&reason::UNFIT_NAME, field, code, field.record().value(span));
            }
        }
        if self.line.len() > head {
            self.end_line(out);
        } else if field.spans().is_empty() {
            findings.on_field(&reason::EMPTY_FIELD, field);
        }
    }

    fn write_with_care(&mut self, field: Field, code: Code, value: &str, findings: &mut Findings) {
        let mut note = |reason| findings.on_subfield(reason, field, code, value);
        if !encode(&self.style.charset, made_safe(value, &mut self.text, &mut note), &mut self.line) {
            note(&reason::REPLACED);
        }
    }

    fn end_line(&mut self, out: &mut Vec<u8>) {
        let (mut rest, mut width) = (self.line.trim_ascii_end(), self.style.wrap);
        let counts_characters = !matches!(self.style.charset, Charset::Page(_));
        let wraps = self.style.layout == Layout::Export && (1..rest.len()).contains(&width);
        let mut earliest = if wraps { rest.iter().position(|&byte| byte == b'%').unwrap_or(0) } else { 0 };
        while wraps && let Some(space) = break_point(rest, earliest, width, counts_characters) {
            for piece in [&rest[..space], self.style.line_end.as_bytes(), INDENT] {
                out.extend_from_slice(piece);
            }
            (rest, earliest, width) = (&rest[space + 1..], 0, self.style.wrap.saturating_sub(INDENT.len()));
        }
        out.extend_from_slice(rest);
        out.extend_from_slice(self.style.line_end.as_bytes());
    }
}

impl Writer for MakWriter {
    fn begin(&self, out: &mut Vec<u8>) {
        if self.style.marked || matches!(self.style.charset, Charset::Wide(_)) {
            let start = out.len();
            out.extend_from_slice(UTF8_MARK);
            self.style.widen(out, start);
        }
    }

    fn write(
        &mut self,
        record: &Record,
        out: &mut Vec<u8>,
        findings: &mut Findings,
    ) -> Result<(), &'static Reason> {
        let start = out.len();
        // MAK knows a record by its first field being 001, so a second would start another.
        let id = record.fields().position(|field| field.number() == 1);
        if let Some(index) = id {
            self.write_field(record.field(index), out, findings);
        }
        if let Some(leader) = &record.leader {
            self.write_fixed(Tag::LEADER, &String::from_utf8_lossy(leader), fixed::LEADER, out);
        }
        for (_, field) in record.fields().enumerate().filter(|&(index, _)| Some(index) != id) {
            if field.number() == 1 {
                findings.on_field(&reason::SECOND_ID, field);
            } else {
                self.write_field(field, out, findings);
            }
        }
        self.style.widen(out, start);
        Ok(())
    }
}

fn encode(charset: &Charset, text: &str, out: &mut Vec<u8>) -> bool {
    if let Charset::Page(page) = charset {
        return page.encode(text, out);
    }
    out.extend_from_slice(text.as_bytes());
    true
}

/// The value with nothing in it that would read back as a marker or a line end.
fn made_safe<'a>(value: &'a str, room: &'a mut String, note: &mut impl FnMut(&'static Reason)) -> &'a str {
    if !value.bytes().fold(false, |any, byte| any | (byte < b' ') | (byte == b'%') | (byte == b'~')) {
        return value;
    }
    room.clear();
    tilde::decode(value, room);
    if room != value {
        note(&reason::LIKE_ESCAPE);
    }
    if value.bytes().any(|byte| byte < b' ') {
        note(&reason::REPLACED);
    }
    room.clear();
    for (at, character) in value.char_indices() {
        let opens = character == '%'
            && room.ends_with(' ')
            && value[at + 1..].starts_with(|code: char| code.is_ascii_alphanumeric());
        room.push(character.max(' '));
        room.extend(opens.then_some(' '));
    }
    if room.len() > value.len() {
        note(&reason::PERCENT_SIGN);
    }
    room
}

/// The single space after `earliest` at which to break a line that is too wide: the last that fits, else the first.
fn break_point(line: &[u8], earliest: usize, width: usize, counts_characters: bool) -> Option<usize> {
    if line.len() <= width {
        return None;
    }
    let starts_character = |&at: &usize| line[at] & 0xc0 != 0x80;
    let counts_characters = counts_characters && !line[..=width].is_ascii();
    let limit = if counts_characters { (0..line.len()).filter(starts_character).nth(width)? } else { width };
    let is_single_space =
        |&at: &usize| matches!(line[at - 1..], [before, b' ', after, ..] if before != b' ' && after != b' ');
    (earliest + 1..=limit)
        .rev()
        .find(is_single_space)
        .or_else(|| (limit.max(earliest) + 1..line.len()).find(is_single_space))
}
