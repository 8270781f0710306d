//! The pieces of XML's markup. The framer and the reader both go by this, so they never disagree.

use memchr::memmem;

use crate::scan::{any_of, first_hit, hits, within};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Open,
    Close,
    Empty,
    /// A CDATA section.
    Data,
    /// A comment, a processing instruction or a document type.
    Aside,
    /// A `<` that opens nothing sound. It ends where the next one stands.
    Broken,
}

#[derive(Clone, Copy)]
pub struct Markup<'a> {
    pub start: usize,
    pub end: usize,
    pub shape: Shape,
    /// With its prefix.
    pub name: &'a [u8],
    /// Without its prefix.
    pub local_name: &'a [u8],
    /// The attributes of a tag, or the text of a CDATA section.
    pub inside: &'a [u8],
}

pub const DATA_OPENING: &str = "<![CDATA[";

impl Markup<'_> {
    pub fn is_marc_content(&self) -> bool {
        matches!(self.shape, Shape::Open | Shape::Empty)
            && matches!(self.local_name, b"leader" | b"controlfield" | b"datafield" | b"subfield")
    }

    pub fn is_record_edge(&self) -> bool {
        matches!(self.shape, Shape::Open | Shape::Close) && self.local_name == b"record"
    }
}

/// The first whole piece of markup at or after `from`.
pub fn next(bytes: &[u8], from: usize) -> Option<Markup<'_>> {
    at(bytes, from + memchr::memchr(b'<', &bytes[from..])?)
}

/// The markup that the `<` at `start` opens, or `None` if the bytes end within it.
#[inline(always)]
pub fn at(bytes: &[u8], start: usize) -> Option<Markup<'_>> {
    let is_close = match *bytes.get(start + 1)? {
        b'!' | b'?' => return no_tag(bytes, start),
        second => second == b'/',
    };
    let name_start = start + 1 + usize::from(is_close);
    let (mut local_start, mut at) = (name_start, name_start);
    loop {
        at += first_hit(&bytes[at..], |lane| within(lane, 1..=b' ') | any_of(lane, *b":/<>"))?;
        if bytes[at] != b':' {
            break;
        }
        at += 1;
        local_start = at;
    }
    let (name, local_name, name_end) = (&bytes[name_start..at], &bytes[local_start..at], at);
    let close = tag_end(bytes, name_end)?;
    let (shape, end, inside) = match (bytes[close], &bytes[name_end..close]) {
        (b'<', _) => (Shape::Broken, close, &[][..]),
        _ if name.is_empty() => (Shape::Broken, close + 1, &[][..]),
        (_, inside) if is_close => (Shape::Close, close + 1, inside),
        (_, [inside @ .., b'/']) => (Shape::Empty, close + 1, inside),
        (_, inside) => (Shape::Open, close + 1, inside),
    };
    Some(Markup { start, end, shape, name, local_name, inside })
}

/// The `>` that ends a tag, which is none within quotes, or a `<` that comes before it.
#[inline(always)]
fn tag_end(bytes: &[u8], at: usize) -> Option<usize> {
    if let Some(block) = bytes[at..].first_chunk::<32>() {
        let first = hits(block, |lane| any_of(lane, *b"<>'")).trailing_zeros() as usize;
        if block.get(first) == Some(&b'>')
            && (hits(block, |lane| any_of(lane, *b"\"")) << 1 << (63 - first)).count_ones().is_multiple_of(2)
        {
            return Some(at + first);
        }
    }
    any_tag_end(bytes, at)
}

fn any_tag_end(bytes: &[u8], mut at: usize) -> Option<usize> {
    loop {
        at += bytes[at..].iter().position(|byte| matches!(byte, b'<' | b'>' | b'"' | b'\''))?;
        let quote @ (b'"' | b'\'') = bytes[at] else { return Some(at) };
        // Real files leave `<` as a subfield's code unescaped.
        let from = at + 1 + usize::from(*bytes.get(at + 2)? == quote && bytes[at + 1] == b'<');
        at = from + bytes[from..].iter().position(|&byte| byte == quote || byte == b'<')?;
        if bytes[at] == b'<' {
            return Some(at);
        }
        at += 1;
    }
}

fn no_tag(bytes: &[u8], start: usize) -> Option<Markup<'_>> {
    let markup = |shape, end, inside| Markup { start, end, shape, name: b"", local_name: b"", inside };
    if bytes[start..].starts_with(DATA_OPENING.as_bytes()) {
        let end = end_of_section(bytes, start)??;
        return Some(markup(Shape::Data, end, &bytes[start + DATA_OPENING.len()..end - 3]));
    }
    let end = end_of_section(bytes, start).unwrap_or_else(|| end_of_declaration(bytes, start))?;
    Some(markup(Shape::Aside, end, b""))
}

/// `None` if no comment, CDATA section or instruction starts here, and `Some(None)` if it does not end.
fn end_of_section(bytes: &[u8], start: usize) -> Option<Option<usize>> {
    let sections = [("<!--", "-->"), (DATA_OPENING, "]]>"), ("<?", "?>")];
    let (opening, closing) =
        sections.into_iter().find(|section| bytes[start..].starts_with(section.0.as_bytes()))?;
    let from = start + opening.len();
    Some(memmem::find(&bytes[from..], closing.as_bytes()).map(|at| from + at + closing.len()))
}

/// Of `<!DOCTYPE ...>`, whose literals and inner declarations may hold anything.
fn end_of_declaration(bytes: &[u8], start: usize) -> Option<usize> {
    if !bytes.get(start..start + 9)?.eq_ignore_ascii_case(b"<!DOCTYPE") {
        let end = start + 1 + memchr::memchr2(b'<', b'>', &bytes[start + 1..])?;
        return Some(end + usize::from(bytes[end] == b'>'));
    }
    let (mut at, mut in_subset) = (start + 1, false);
    loop {
        at = match *bytes.get(at)? {
            quote @ (b'"' | b'\'') => at + 2 + memchr::memchr(quote, &bytes[at + 1..])?,
            b'>' if !in_subset => return Some(at + 1),
            b'<' => end_of_section(bytes, at).unwrap_or(Some(at + 1))?,
            byte => {
                in_subset = byte == b'[' || in_subset && byte != b']';
                at + 1
            }
        };
    }
}

/// Calls `each` with the name and the typed value of every attribute. `None` if they are malformed.
#[inline(always)]
pub fn attributes<'a>(mut inside: &'a [u8], mut each: impl FnMut(&'a [u8], &'a [u8])) -> Option<()> {
    loop {
        inside = inside.trim_ascii_start();
        let Some(equals) = inside.iter().position(|&byte| byte == b'=') else {
            return inside.is_empty().then_some(());
        };
        let [quote @ (b'"' | b'\''), rest @ ..] = inside[equals + 1..].trim_ascii_start() else {
            return None;
        };
        let length = rest.iter().position(|byte| byte == quote)?;
        each(inside[..equals].trim_ascii_end(), &rest[..length]);
        inside = &rest[length + 1..];
    }
}
