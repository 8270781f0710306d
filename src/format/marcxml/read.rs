//! Reading one MARCXML record. XML that is not well-formed costs the record, and an unfit element only itself.
//!
//! The parser descends through the elements, one function for each kind. An element that MARCXML does not know is
//! looked through: what it holds counts as its parent's.

use std::borrow::Cow;
use std::iter::Peekable;

use super::content::{self, References};
use super::hidden::holds_marc_markup;
use super::markup::{self, DATA, DEEPEST, Markup, Shape};
use super::regular;
use crate::charset::decoding::{CODED_AS_UTF8, Decoding};
use crate::findings::reason::{self, Reason};
use crate::findings::{Findings, Place};
use crate::format::Reader;
use crate::format::head::add_with_blank_code;
use crate::format::leader::read_leader;
use crate::format::noisy_values::drop_noise;
use crate::format::text::TextDecoder;
use crate::format::vetted::{has_too_many_fields, note};
use crate::record::{BLANK, Code, Origin, Record, Tag};
use crate::scan::{Lines, lines};

type Parsed<T> = Result<T, &'static Reason>;

const LENGTH_OF_008: usize = 40;

pub struct MarcXmlReader {
    decoder: TextDecoder,
    value: String,
}

impl MarcXmlReader {
    pub fn new(decoding: Decoding) -> Self {
        Self { decoder: TextDecoder::new(decoding), value: String::new() }
    }
}

impl Reader for MarcXmlReader {
    fn read(&mut self, frame: &[u8], record: &mut Record, findings: &mut Findings) -> Parsed<()> {
        // XML is UTF-8 unless it says otherwise, and its leaders are seldom brought up to date.
        let text = self.decoder.decode(frame, |_| Some(CODED_AS_UTF8), findings).text;
        if regular::parse(text, &mut self.value, record).is_some() {
            return Ok(());
        }
        record.clear();
        parse(text, &mut self.value, record, findings)
    }
}

/// Reads any frame that can be read. `value` is room to work in.
pub(super) fn parse(
    text: &str,
    value: &mut String,
    record: &mut Record,
    findings: &mut Findings,
) -> Parsed<()> {
    if !text.starts_with('<') {
        return Err(&reason::UNREAD_XML);
    }
    let root = markup::at(text.as_bytes(), 0).ok_or(&reason::CUT_SHORT)?;
    if !root.opens_record() {
        return Err(if root.is_marc_content() { &reason::BAD_XML } else { &reason::UNREAD_XML });
    }
    value.clear();
    let lines = lines(text.as_bytes()).peekable();
    let mut parser = Parser { text, at: root.end, depth: 0, value, lines, line: 0, record, findings };
    parser.read_fields(&root)?;
    parser.read_past_the_end()?;
    // A reference can spell a colour code.
    drop_noise(record, findings);
    Ok(())
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
    /// How many elements are open within the record.
    depth: usize,
    /// The text passed since it was last taken.
    value: &'a mut String,
    /// From the one at which `line` stands.
    lines: Peekable<Lines<'a>>,
    line: u32,
    record: &'a mut Record,
    findings: &'a mut Findings,
}

impl<'a> Parser<'a> {
    fn read_fields(&mut self, parent: &Markup) -> Parsed<()> {
        while let Some(element) = self.next_element(parent)? {
            if has_too_many_fields(self.record) {
                return Err(&reason::TOO_MANY);
            }
            self.count_lines_to(element.start);
            match element.local_name {
                b"datafield" => self.read_data_field(&element)?,
                b"controlfield" => self.read_control_field(&element)?,
                b"leader" => self.read_leader(&element)?,
                b"subfield" => self.leave_out(&element)?,
                _ => self.read_fields(&element)?,
            }
        }
        Ok(())
    }

    fn read_past_the_end(&mut self) -> Parsed<()> {
        let rest = self.text[self.at..].trim_ascii_start();
        if rest.contains('<') {
            return Err(&reason::BAD_XML);
        }
        if !rest.is_empty() {
            self.count_lines_to(self.text.len() - rest.len());
            self.log(&reason::STRAY_TEXT, Place::RECORD, rest.trim_ascii_end());
        }
        Ok(())
    }

    fn read_leader(&mut self, element: &Markup) -> Parsed<()> {
        self.gather_value(element)?;
        self.take_leader();
        Ok(())
    }

    fn take_leader(&mut self) {
        read_leader(self.value, Origin::line(self.line), self.record, self.findings);
        self.value.clear();
    }

    fn read_control_field(&mut self, element: &Markup) -> Parsed<()> {
        let Some(tag) = tag_of(element)? else { return self.leave_out(element) };
        if tag == Tag::LEADER || tag.number() == 0 {
            return self.read_leader(element);
        }
        self.gather_value(element)?;
        let origin = self.record.open_source(tag, BLANK, self.line);
        let mut value = self.value.as_str();
        // An indent would shift every position.
        if let Some(line) = on_its_own_line(value) {
            note(self.findings, &reason::LINE_BREAKS, Place::field(tag), origin, self.value);
            value = without_indent(tag, line);
        }
        if tag.is_of_data_field() {
            note(self.findings, &reason::UNCODED_TEXT, Place::field(tag), origin, self.value);
            self.record.add(b'a', value);
        } else {
            self.record.add(Code::NONE, value);
        }
        self.value.clear();
        Ok(())
    }

    fn read_data_field(&mut self, element: &Markup) -> Parsed<()> {
        let Some(tag) = tag_of(element)? else { return self.leave_out(element) };
        if tag == Tag::LEADER {
            self.pass_element(element)?;
            self.take_leader();
            return Ok(());
        }
        let indicators = [indicator(element, b"ind1")?, indicator(element, b"ind2")?];
        if indicators.contains(&None) {
            let typed = String::from_utf8_lossy(element.inside);
            self.log(&reason::BAD_INDICATORS, Place::field(tag), typed.trim());
        }
        self.record.open_source(tag, indicators.map(|plain| plain.unwrap_or(b' ')), self.line);
        self.read_subfields(element)
    }

    fn read_subfields(&mut self, parent: &Markup) -> Parsed<()> {
        while let Some(element) = self.next_element(parent)? {
            if element.local_name == b"subfield" {
                self.read_subfield(&element)?;
            } else if element.is_marc_content() {
                self.leave_out(&element)?;
            } else {
                self.read_subfields(&element)?;
            }
        }
        Ok(())
    }

    fn read_subfield(&mut self, element: &Markup) -> Parsed<()> {
        let name = attribute(element, b"code")?;
        self.gather_value(element)?;
        if name.trim_ascii().is_empty() {
            add_with_blank_code(" ", self.value, self.record, self.findings);
        } else if let Some(code) = Code::parse(&name) {
            self.record.add(code, self.value);
        } else {
            let field = self.record.open_field();
            let shown = format!("{name}: {}", self.value);
            note(self.findings, &reason::UNFIT_NAME, Place::field(field.tag()), field.origin(), &shown);
        }
        self.value.clear();
        Ok(())
    }

    /// Markup within a value, such as `<i>`, leaves its text there.
    fn gather_value(&mut self, element: &Markup) -> Parsed<()> {
        while let Some(inner) = self.next_child(element)? {
            if inner.is_marc_content() {
                self.leave_out(&inner)?;
            } else {
                self.gather_value(&inner)?;
            }
        }
        Ok(())
    }

    /// Logs an element whole.
    fn leave_out(&mut self, element: &Markup) -> Parsed<()> {
        let gathered = self.value.len();
        self.pass_element(element)?;
        self.value.truncate(gathered);
        self.log(&reason::UNFIT_FIELD, Place::RECORD, &self.text[element.start..self.at]);
        Ok(())
    }

    /// Adds all the text within it to `value`.
    fn pass_element(&mut self, element: &Markup) -> Parsed<()> {
        while let Some(inner) = self.next_child(element)? {
            self.pass_element(&inner)?;
        }
        Ok(())
    }

    /// Like [`Parser::next_child`], where only white space belongs between the elements.
    fn next_element(&mut self, parent: &Markup) -> Parsed<Option<Markup<'a>>> {
        self.at = self.text.len() - self.text[self.at..].trim_ascii_start().len();
        let child = self.next_child(parent)?;
        let stray = self.value.trim_matches(|character| character <= ' ');
        if !stray.is_empty() {
            if holds_marc_markup(stray.as_bytes()) {
                return Err(&reason::UNREAD_XML);
            }
            note(self.findings, &reason::STRAY_TEXT, Place::RECORD, Origin::line(self.line), stray);
        }
        self.value.clear();
        Ok(child)
    }

    /// The next element within `parent`, or `None` once that has ended.
    fn next_child(&mut self, parent: &Markup) -> Parsed<Option<Markup<'a>>> {
        if parent.shape == Shape::Empty {
            return Ok(None);
        }
        let tag = self.next_tag()?;
        if tag.shape == Shape::Close {
            self.depth = self.depth.saturating_sub(1);
            return if tag.name == parent.name { Ok(None) } else { Err(&reason::BAD_XML) };
        }
        if self.depth + 1 == DEEPEST || !markup::attributes(tag.inside).are_well_formed() {
            return Err(&reason::BAD_XML);
        }
        if tag.shape == Shape::Open {
            self.depth += 1;
        }
        Ok(Some(tag))
    }

    /// Goes past the next tag, and adds the text before it to `value`.
    fn next_tag(&mut self) -> Parsed<Markup<'a>> {
        loop {
            self.pass_text()?;
            let markup = markup::at(self.text.as_bytes(), self.at).ok_or(&reason::CUT_SHORT)?;
            self.at = markup.end;
            match markup.shape {
                Shape::Open | Shape::Close | Shape::Empty => return Ok(markup),
                Shape::Data => {
                    let data = &self.text[markup.start + DATA.opening.len()..markup.end - DATA.closing.len()];
                    content::push_data(data, self.value);
                }
                Shape::Bare => self.value.push('<'),
                Shape::Comment | Shape::Instruction => {}
                Shape::DocumentType | Shape::Broken => return Err(&reason::BAD_XML),
            }
        }
    }

    fn pass_text(&mut self) -> Parsed<()> {
        let rest = &self.text[self.at..];
        let length = memchr::memchr(b'<', rest.as_bytes()).ok_or(&reason::CUT_SHORT)?;
        match content::push_text(&rest[..length], self.value) {
            References::Resolved => {}
            References::NulDropped => self.log(&reason::CONTROL_CODES, Place::RECORD, &rest[..length]),
            References::Unknown => return Err(&reason::BAD_XML),
        }
        self.at += length;
        Ok(())
    }

    fn count_lines_to(&mut self, offset: usize) {
        while self.lines.next_if(|line| line.end < offset).is_some() {
            self.line += 1;
        }
    }

    fn log(&mut self, reason: &'static Reason, place: Place, value: &str) {
        note(self.findings, reason, place, Origin::line(self.line), value);
    }
}

fn tag_of(element: &Markup) -> Parsed<Option<Tag>> {
    Ok(Tag::parse(attribute(element, b"tag")?.trim_ascii().as_bytes()))
}

/// `None` unless it is one plain character.
fn indicator(element: &Markup, name: &[u8]) -> Parsed<Option<u8>> {
    match *attribute(element, name)?.as_bytes() {
        [plain @ b' '..=b'~'] => Ok(Some(plain)),
        _ => Ok(None),
    }
}

/// The value of an attribute, which is empty if it is missing. One with a prefix counts if there is no other.
fn attribute<'a>(element: &Markup<'a>, name: &[u8]) -> Parsed<Cow<'a, str>> {
    let mut typed: &[u8] = b"";
    for attribute in markup::attributes(element.inside) {
        if attribute.name == name {
            typed = attribute.typed;
            break;
        }
        let is_namespace = attribute.name.starts_with(b"xmlns:");
        if typed.is_empty() && !is_namespace && markup::without_prefix(attribute.name) == name {
            typed = attribute.typed;
        }
    }
    let text = String::from_utf8_lossy(typed);
    if typed.iter().all(|&byte| byte != b'&' && byte >= b' ') {
        return Ok(text);
    }
    content::attribute(&text).map(Cow::Owned).ok_or(&reason::BAD_XML)
}

/// The value's line, if a program that indents XML has put it between two line breaks.
fn on_its_own_line(value: &str) -> Option<&str> {
    value.strip_prefix('\n')?.trim_end_matches([' ', '\t']).strip_suffix('\n')
}

/// An 008 may start with blanks of its own, so it keeps its last 40 characters.
fn without_indent(tag: Tag, line: &str) -> &str {
    let text = line.trim_start_matches([' ', '\t']);
    let starts_with_date = text.starts_with(|first: char| first.is_ascii_digit());
    if tag.number() != 8 || !line.starts_with(' ') || starts_with_date || text.len() >= LENGTH_OF_008 {
        return text;
    }
    &line[line.len().saturating_sub(LENGTH_OF_008)..]
}
