//! Reading one MARCXML record. XML that is not well-formed costs the record, and an unfit element only itself.

use std::borrow::Cow;
use std::iter::Peekable;
use std::slice;

use super::markup::{self, DATA_OPENING, Markup, Shape};
use super::{DEEPEST, content};
use crate::charset::decoding::Decoding;
use crate::findings::reason::{self, Reason};
use crate::findings::{Findings, Place};
use crate::format::Reader;
use crate::format::leader::read_leader;
use crate::format::text::TextDecoder;
use crate::format::vetted::{has_too_many_fields, note};
use crate::record::{BLANK, Code, Indicators, Origin, Record, Tag};
use crate::scan::{Lines, any_of, at_least, first_hit, lines};

type Parsed<T> = Result<T, &'static Reason>;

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
        let text = self.decoder.decode(frame, |_| Some(b'a'), findings).text;
        self.value.clear();
        let lines = lines(text.as_bytes()).peekable();
        let mut parser = Parser { text, at: 0, value: &mut self.value, lines, line: 0, record, findings };
        match parser.next_tag()? {
            root if root.shape == Shape::Open && root.local_name == b"record" => parser.read_fields(&root, 1),
            _ => Err(&reason::BAD_XML),
        }
    }
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
    /// The text passed since it was last taken.
    value: &'a mut String,
    /// From the one at which `line` stands.
    lines: Peekable<Lines<'a>>,
    line: u32,
    record: &'a mut Record,
    findings: &'a mut Findings,
}

impl<'a> Parser<'a> {
    /// Goes past the next tag, and adds the text before it to `value`.
    #[inline(always)]
    fn next_tag(&mut self) -> Parsed<Markup<'a>> {
        loop {
            self.pass_text()?;
            let markup = markup::at(self.text.as_bytes(), self.at).ok_or(&reason::CUT_SHORT)?;
            self.at = markup.end;
            match markup.shape {
                Shape::Open | Shape::Close | Shape::Empty => return Ok(markup),
                Shape::Data => {
                    let data = &self.text[markup.start + DATA_OPENING.len()..][..markup.inside.len()];
                    content::push_data(data, self.value);
                }
                Shape::Aside => {}
                Shape::Broken => return Err(&reason::BAD_XML),
            }
        }
    }

    /// Goes past the end tag of `element`, if it comes next and has no space in it.
    #[inline(always)]
    fn pass_end_tag(&mut self, element: &Markup) -> bool {
        let name = self.text.as_bytes()[self.at..]
            .strip_prefix(b"</")
            .and_then(|rest| rest.strip_prefix(element.name));
        let is_next = matches!(name, Some([b'>', ..]));
        self.at += if is_next { element.name.len() + "</>".len() } else { 0 };
        is_next
    }

    #[inline(always)]
    fn pass_text(&mut self) -> Parsed<()> {
        if self.text.as_bytes().get(self.at) == Some(&b'<') {
            return Ok(());
        }
        let rest = &self.text[self.at..];
        let mut length =
            first_hit(rest.as_bytes(), |lane| any_of(lane, *b"<&\r")).ok_or(&reason::CUT_SHORT)?;
        if rest.as_bytes()[length] == b'<' {
            self.value.push_str(&rest[..length]);
        } else {
            length = memchr::memchr(b'<', rest.as_bytes()).ok_or(&reason::CUT_SHORT)?;
            if content::push_text(&rest[..length], self.value).ok_or(&reason::BAD_XML)? {
                self.log(&reason::CONTROL_CODES, Place::RECORD, &rest[..length]);
            }
        }
        self.at += length;
        Ok(())
    }

    /// The next element within `parent`, or `None` once that has ended.
    #[inline(always)]
    fn next_child(&mut self, parent: &Markup, depth: usize) -> Parsed<Option<Markup<'a>>> {
        if parent.shape == Shape::Empty {
            return Ok(None);
        }
        self.pass_text()?;
        if self.pass_end_tag(parent) {
            return Ok(None);
        }
        match self.next_tag()? {
            tag if tag.shape == Shape::Close && tag.name == parent.name => Ok(None),
            tag if tag.shape == Shape::Close || depth == DEEPEST => Err(&reason::BAD_XML),
            tag => Ok(Some(tag)),
        }
    }

    /// Like [`Parser::next_child`], where only white space belongs between the elements.
    #[inline(always)]
    fn next_element(&mut self, parent: &Markup, depth: usize) -> Parsed<Option<Markup<'a>>> {
        let rest = &self.text.as_bytes()[self.at..];
        self.at += first_hit(rest, |lane| at_least(lane, b'!')).unwrap_or(0);
        let child = self.next_child(parent, depth)?;
        if !self.value.is_empty() {
            let stray = std::mem::take(self.value);
            if !stray.trim_ascii().is_empty() {
                self.log(&reason::STRAY_TEXT, Place::RECORD, stray.trim_ascii());
            }
        }
        Ok(child)
    }

    fn read_fields(&mut self, parent: &Markup, depth: usize) -> Parsed<()> {
        while let Some(element) = self.next_element(parent, depth)? {
            while self.lines.next_if(|line| line.end < element.start).is_some() {
                self.line += 1;
            }
            match element.local_name {
                _ if has_too_many_fields(self.record) => return Err(&reason::TOO_MANY),
                b"datafield" => self.read_data_field(&element, depth + 1)?,
                b"controlfield" => self.read_control_field(&element, depth + 1)?,
                b"leader" => self.read_leader(&element, depth + 1)?,
                b"subfield" => self.leave_out(&element, depth + 1)?,
                _ => self.read_fields(&element, depth + 1)?,
            }
        }
        Ok(())
    }

    fn read_leader(&mut self, element: &Markup, depth: usize) -> Parsed<()> {
        self.gather_value(element, depth)?;
        read_leader(self.value, Origin::line(self.line), self.record, self.findings);
        self.value.clear();
        Ok(())
    }

    fn read_control_field(&mut self, element: &Markup, depth: usize) -> Parsed<()> {
        let [tag] = attributes(element, [b"tag"])?;
        let tag = match Tag::parse(tag.trim_ascii()) {
            None => return self.leave_out(element, depth),
            Some(tag) if tag == Tag::LEADER || tag.number() == 0 => return self.read_leader(element, depth),
            Some(tag) => tag,
        };
        self.gather_value(element, depth)?;
        let origin = self.record.open_source(tag, BLANK, self.line);
        let mut log = |reason| note(self.findings, reason, Place::field(tag), origin, self.value);
        // An indent would shift every position.
        let unindented = self
            .value
            .strip_prefix('\n')
            .and_then(|value| value.trim_end_matches([' ', '\t']).strip_suffix('\n'));
        if unindented.is_some() {
            log(&reason::LINE_BREAKS);
        }
        let is_data = (10..Tag::NO_NUMBER).contains(&tag.number());
        if is_data {
            log(&reason::UNCODED_TEXT);
        }
        let value = unindented.map_or(self.value.as_str(), |value| without_indent(tag, value));
        self.record.add(if is_data { Code::new(b'a') } else { Code::NONE }, value);
        self.value.clear();
        Ok(())
    }

    fn read_data_field(&mut self, element: &Markup, depth: usize) -> Parsed<()> {
        if let Some((tag, indicators)) = usual_head(element.inside) {
            self.record.open_source(tag, indicators, self.line);
            return self.read_subfields(element, depth);
        }
        let [tag, one, two] = attributes(element, [b"tag", b"ind1", b"ind2"])?;
        let Some(tag) = Tag::parse(tag.trim_ascii()) else { return self.leave_out(element, depth) };
        let plain =
            [&one, &two].map(|typed| if let [plain @ b' '..=b'~'] = **typed { Some(plain) } else { None });
        if plain.contains(&None) {
            self.log(
                &reason::BAD_INDICATORS,
                Place::field(tag),
                String::from_utf8_lossy(element.inside).trim(),
            );
        }
        self.record.open_source(tag, plain.map(|plain| plain.unwrap_or(b' ')), self.line);
        self.read_subfields(element, depth)
    }

    fn read_subfields(&mut self, parent: &Markup, depth: usize) -> Parsed<()> {
        while let Some(element) = self.next_element(parent, depth)? {
            match element.local_name {
                b"subfield" => self.read_subfield(&element, depth + 1)?,
                _ if element.is_marc_content() => self.leave_out(&element, depth + 1)?,
                _ => self.read_subfields(&element, depth + 1)?,
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn read_subfield(&mut self, element: &Markup, depth: usize) -> Parsed<()> {
        let [name] = match element.inside.split_first_chunk() {
            Some((b" code=\"", [code, b'"'])) if code.is_ascii_alphanumeric() => {
                [Cow::from(slice::from_ref(code))]
            }
            _ => attributes(element, [b"code"])?,
        };
        self.gather_value(element, depth)?;
        let code = match *name {
            [code @ b' '..=b'~'] => Some(Code::new(code)),
            _ => Code::parse(&String::from_utf8_lossy(&name)),
        };
        match code {
            Some(code) => self.record.add(code, self.value),
            None => {
                let (field, name) = (self.record.open_field(), String::from_utf8_lossy(&name));
                let shown = format!("{name}: {}", self.value);
                note(self.findings, &reason::UNFIT_NAME, Place::field(field.tag()), field.origin(), &shown);
            }
        }
        self.value.clear();
        Ok(())
    }

    #[inline(always)]
    fn gather_value(&mut self, element: &Markup, depth: usize) -> Parsed<()> {
        if element.shape == Shape::Open {
            self.pass_text()?;
            if self.pass_end_tag(element) {
                return Ok(());
            }
        }
        self.gather_mixed_value(element, depth)
    }

    /// Markup within a value, such as `<i>`, leaves its text there.
    fn gather_mixed_value(&mut self, element: &Markup, depth: usize) -> Parsed<()> {
        while let Some(inner) = self.next_child(element, depth)? {
            if inner.is_marc_content() {
                self.leave_out(&inner, depth + 1)?;
            } else {
                self.gather_mixed_value(&inner, depth + 1)?;
            }
        }
        Ok(())
    }

    /// Logs an element whole.
    #[cold]
    fn leave_out(&mut self, element: &Markup, depth: usize) -> Parsed<()> {
        let gathered = self.value.len();
        self.pass_element(element, depth)?;
        self.value.truncate(gathered);
        self.log(&reason::UNFIT_FIELD, Place::RECORD, &self.text[element.start..self.at]);
        Ok(())
    }

    fn pass_element(&mut self, element: &Markup, depth: usize) -> Parsed<()> {
        while let Some(inner) = self.next_child(element, depth)? {
            self.pass_element(&inner, depth + 1)?;
        }
        Ok(())
    }

    #[cold]
    fn log(&mut self, reason: &'static Reason, place: Place, value: &str) {
        note(self.findings, reason, place, Origin::line(self.line), value);
    }
}

/// The attributes of a data field, as nearly every program writes them.
#[inline(always)]
fn usual_head(attributes: &[u8]) -> Option<(Tag, Indicators)> {
    let (&tag, rest) = attributes.strip_prefix(b" tag=\"")?.split_first_chunk()?;
    let (&one, rest) = rest.strip_prefix(b"\" ind1=\"")?.split_first()?;
    let &[two, b'"'] = rest.strip_prefix(b"\" ind2=\"")? else { return None };
    Tag::of_digits(tag)
        .zip(Some([one, two]).filter(|pair| pair.iter().all(|byte| matches!(byte, b' ' | b'0'..=b'9'))))
}

/// An 008 may start with blanks of its own, so it keeps its last 40 characters.
fn without_indent(tag: Tag, line: &str) -> &str {
    let text = line.trim_start_matches([' ', '\t']);
    let own = if tag.number() == 8
        && line.starts_with(' ')
        && !text.starts_with(|first: char| first.is_ascii_digit())
    {
        40
    } else {
        0
    };
    line.get(line.len().saturating_sub(own.max(text.len()))..).unwrap_or(text)
}

/// The values of these attributes, each empty if it is missing. One with a prefix counts if there is no other.
#[inline(always)]
fn attributes<'a, const N: usize>(element: &Markup<'a>, names: [&[u8]; N]) -> Parsed<[Cow<'a, [u8]>; N]> {
    let mut values: [&[u8]; N] = [b""; N];
    markup::attributes(element.inside, |name, typed| match names.iter().position(|&wanted| wanted == name) {
        Some(index) => values[index] = typed,
        None => {
            let local_name =
                name.rsplit(|&byte| byte == b':').next().filter(|_| !name.starts_with(b"xmlns:"));
            let index = names.iter().position(|&wanted| Some(wanted) == local_name);
            index
                .filter(|&index| values[index].is_empty())
                .into_iter()
                .for_each(|index| values[index] = typed);
        }
    })
    .ok_or(&reason::BAD_XML)?;
    let mut resolved = values.map(Cow::Borrowed);
    for value in resolved.iter_mut().filter(|value| value.iter().any(|&byte| byte == b'&' || byte < b' ')) {
        *value = Cow::Owned(
            content::attribute(&String::from_utf8_lossy(value)).ok_or(&reason::BAD_XML)?.into_bytes(),
        );
    }
    Ok(resolved)
}
