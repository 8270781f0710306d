//! The pieces of XML's markup. The framer and the reader both go by this, so they never disagree.
//!
//! A piece runs from a `<` to its `>`. Whatever lies between two pieces is text.

use memchr::{memchr, memmem};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Open,
    Close,
    Empty,
    /// A CDATA section.
    Data,
    Comment,
    /// A processing instruction, or the XML declaration.
    Instruction,
    DocumentType,
    /// A `<` that opens nothing, as in `a < b`. Real files have it for text.
    Bare,
    /// A tag that is not sound. It never takes in the next `<`.
    Broken,
}

/// Markup that may hold anything but its own closing.
pub struct Section {
    pub shape: Shape,
    pub opening: &'static [u8],
    pub closing: &'static [u8],
}

/// The deepest nesting that is read, outside a record and within one.
pub const DEEPEST: usize = 64;

pub const DATA: Section = Section { shape: Shape::Data, opening: b"<![CDATA[", closing: b"]]>" };
pub const COMMENT: Section = Section { shape: Shape::Comment, opening: b"<!--", closing: b"-->" };
const INSTRUCTION: Section = Section { shape: Shape::Instruction, opening: b"<?", closing: b"?>" };
const DOCUMENT_TYPE: &[u8] = b"<!DOCTYPE";

#[derive(Clone, Copy)]
pub struct Markup<'a> {
    pub start: usize,
    pub end: usize,
    pub shape: Shape,
    /// With its prefix.
    pub name: &'a [u8],
    /// Without its prefix.
    pub local_name: &'a [u8],
    /// The attributes of a tag, or what a section or a document type holds.
    pub inside: &'a [u8],
}

impl<'a> Markup<'a> {
    fn nameless(shape: Shape, start: usize, end: usize, inside: &'a [u8]) -> Self {
        Self { start, end, shape, name: b"", local_name: b"", inside }
    }

    fn bare(start: usize) -> Self {
        Self::nameless(Shape::Bare, start, start + 1, b"")
    }

    fn broken(start: usize, end: usize) -> Self {
        Self::nameless(Shape::Broken, start, end, b"")
    }

    pub fn is_marc_content(&self) -> bool {
        matches!(self.shape, Shape::Open | Shape::Empty)
            && matches!(self.local_name, b"leader" | b"controlfield" | b"datafield" | b"subfield")
    }

    pub fn opens_record(&self) -> bool {
        self.shape == Shape::Open && self.local_name == b"record"
    }

    pub fn closes_record(&self) -> bool {
        self.shape == Shape::Close && self.local_name == b"record"
    }
}

/// The markup that the `<` at `start` opens, or `None` if the bytes end within it.
pub fn at(bytes: &[u8], start: usize) -> Option<Markup<'_>> {
    let rest = &bytes[start..];
    if !matches!(rest.get(1)?, b'!' | b'?') {
        return tag(bytes, start);
    }
    if let Some(section) = section_opened_by(rest) {
        let from = start + section.opening.len();
        let to = from + memmem::find(&bytes[from..], section.closing)?;
        return Some(Markup::nameless(section.shape, start, to + section.closing.len(), &bytes[from..to]));
    }
    if rest.get(..DOCUMENT_TYPE.len())?.eq_ignore_ascii_case(DOCUMENT_TYPE) {
        return document_type(bytes, start);
    }
    Some(Markup::bare(start))
}

/// The section with which the bytes start.
pub fn section_opened_by(bytes: &[u8]) -> Option<&'static Section> {
    match bytes {
        [b'<', b'?', target, ..] if starts_name(*target) => Some(&INSTRUCTION),
        _ if bytes.starts_with(COMMENT.opening) => Some(&COMMENT),
        _ if bytes.starts_with(DATA.opening) => Some(&DATA),
        _ => None,
    }
}

fn starts_name(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || matches!(byte, b'_' | b':') || !byte.is_ascii()
}

fn tag(bytes: &[u8], start: usize) -> Option<Markup<'_>> {
    let is_close = bytes[start + 1] == b'/';
    let name_start = start + if is_close { "</".len() } else { "<".len() };
    if !starts_name(*bytes.get(name_start)?) {
        return Some(Markup::bare(start));
    }
    let name_length =
        bytes[name_start..].iter().position(|byte| matches!(byte, 0..=b' ' | b'/' | b'<' | b'>'))?;
    let name_end = name_start + name_length;
    let last = last_of_tag(bytes, name_end)?;
    if bytes[last] == b'<' {
        return Some(Markup::broken(start, last));
    }
    let (shape, inside) = match &bytes[name_end..last] {
        rest if is_close && rest.trim_ascii().is_empty() => (Shape::Close, rest),
        _ if is_close => return Some(Markup::broken(start, last + 1)),
        [inside @ .., b'/'] => (Shape::Empty, inside),
        inside => (Shape::Open, inside),
    };
    let name = &bytes[name_start..name_end];
    Some(Markup { start, end: last + 1, shape, name, local_name: without_prefix(name), inside })
}

pub fn without_prefix(name: &[u8]) -> &[u8] {
    match name.iter().rposition(|&byte| byte == b':') {
        Some(colon) => &name[colon + 1..],
        None => name,
    }
}

/// Finds the `>` that ends a tag, which is none within quotes, or a `<` that comes before it.
fn last_of_tag(bytes: &[u8], mut at: usize) -> Option<usize> {
    loop {
        at += bytes[at..].iter().position(|byte| matches!(byte, b'<' | b'>' | b'"' | b'\''))?;
        let quote @ (b'"' | b'\'') = bytes[at] else { return Some(at) };
        at += 1;
        // Real files leave `<` as a subfield's code unescaped.
        if bytes.get(at..at + 2)? == [b'<', quote] {
            at += 1;
        }
        at += bytes[at..].iter().position(|&byte| byte == quote || byte == b'<')?;
        if bytes[at] == b'<' {
            return Some(at);
        }
        at += 1;
    }
}

/// `<!DOCTYPE name [declarations]>`, whose literals and comments may hold anything.
fn document_type(bytes: &[u8], start: usize) -> Option<Markup<'_>> {
    let from = start + DOCUMENT_TYPE.len();
    let mut at = from;
    let mut is_in_brackets = false;
    loop {
        match *bytes.get(at)? {
            b'>' if !is_in_brackets => {
                return Some(Markup::nameless(Shape::DocumentType, start, at + 1, &bytes[from..at]));
            }
            b'[' => is_in_brackets = true,
            b']' => is_in_brackets = false,
            _ => {}
        }
        at += length_in_declarations(&bytes[at..])?;
    }
}

/// The length of the literal or section with which part of a document type starts, and else 1. `None` if the
/// bytes end within it.
pub fn length_in_declarations(bytes: &[u8]) -> Option<usize> {
    match bytes {
        [quote @ (b'"' | b'\''), rest @ ..] => Some(memchr(*quote, rest)? + 2),
        _ if section_opened_by(bytes).is_some() => Some(at(bytes, 0)?.end),
        _ => Some(1),
    }
}

pub struct Attribute<'a> {
    /// With its prefix.
    pub name: &'a [u8],
    /// The value, with its references as they are typed.
    pub typed: &'a [u8],
}

/// The attributes of a tag, up to the first that is malformed.
pub struct Attributes<'a> {
    rest: &'a [u8],
}

pub fn attributes(inside: &[u8]) -> Attributes<'_> {
    Attributes { rest: inside }
}

impl Attributes<'_> {
    /// Goes through the rest, and tells whether all of it is attributes.
    pub fn are_well_formed(mut self) -> bool {
        while self.next().is_some() {}
        self.rest.trim_ascii().is_empty()
    }
}

impl<'a> Iterator for Attributes<'a> {
    type Item = Attribute<'a>;

    fn next(&mut self) -> Option<Attribute<'a>> {
        let equals = self.rest.iter().position(|&byte| byte == b'=')?;
        let name = self.rest[..equals].trim_ascii();
        let [quote @ (b'"' | b'\''), value @ ..] = self.rest[equals + 1..].trim_ascii_start() else {
            return None;
        };
        let length = value.iter().position(|byte| byte == quote)?;
        self.rest = &value[length + 1..];
        Some(Attribute { name, typed: &value[..length] })
    }
}
