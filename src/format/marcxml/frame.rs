//! Finding MARC records among the tags of a wrapper. Each record is parsed alone, so damage costs one.

use memchr::memmem;

use super::DEEPEST;
use crate::error::Error;
use crate::format::{Cut, Framer};
use crate::lang::Text;
use crate::scan::count_line_ends;

const TOO_DEEP: Text = Text::new(
    "XML elements are nested more than {} deep; this is no MARCXML",
    "elementy XML są zagnieżdżone na ponad {} poziomów; to nie jest MARCXML",
);

#[derive(Default)]
pub struct MarcXmlFramer {
    depth: usize,
    /// The name of the outermost element, while it is open.
    root: Option<Vec<u8>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Open,
    Close,
    /// An empty element, a comment, a declaration, or a stray `<`.
    Other,
}

#[derive(Clone, Copy)]
struct Markup<'a> {
    start: usize,
    end: usize,
    shape: Shape,
    /// Without its prefix.
    name: &'a [u8],
}

impl Markup<'_> {
    fn is_marc_content(self) -> bool {
        self.shape != Shape::Close
            && matches!(self.name, b"leader" | b"controlfield" | b"datafield" | b"subfield")
    }
}

/// The first whole piece of markup at or after `from`.
fn next_markup(bytes: &[u8], from: usize) -> Option<Markup<'_>> {
    let start = from + memchr::memchr(b'<', &bytes[from..])?;
    let rest = &bytes[start..];
    let other = |length| Markup { start, end: start + length, shape: Shape::Other, name: b"" };
    for (opening, closing) in [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>")] {
        if rest.starts_with(opening.as_bytes()) {
            return memmem::find(rest, closing.as_bytes()).map(|at| other(at + closing.len()));
        }
    }
    let last = 1 + memchr::memchr2(b'<', b'>', &rest[1..])?;
    let (shape, inside) = match &rest[1..=last] {
        [.., b'<'] => return Some(other(last)),
        [b'!', ..] => return Some(other(last + 1)),
        [b'/', inside @ .., _] => (Shape::Close, inside),
        [inside @ .., b'/', _] => (Shape::Other, inside),
        inside => (Shape::Open, &inside[..inside.len() - 1]),
    };
    let name = inside.split(u8::is_ascii_whitespace).next()?.rsplit(|&byte| byte == b':').next()?;
    Some(Markup { start, end: start + last + 1, shape, name })
}

impl MarcXmlFramer {
    fn skip(&mut self, bytes: &[u8], markup: Markup) -> Cut {
        match markup.shape {
            Shape::Open if self.depth == DEEPEST => return Cut::Fail(Error::new(TOO_DEEP, &[&DEEPEST])),
            Shape::Open => {
                self.depth += 1;
                self.root.get_or_insert_with(|| markup.name.to_vec());
            }
            Shape::Close
                if self.depth <= 1 || self.root.as_deref() == Some(markup.name) && self.depth == 2 =>
            {
                *self = Self::default();
            }
            Shape::Close => self.depth -= 1,
            Shape::Other => {}
        }
        skipped(&bytes[..markup.end])
    }
}

fn skipped(bytes: &[u8]) -> Cut {
    Cut::Skip { length: bytes.len(), lines: count_line_ends(bytes) }
}

fn record(bytes: &[u8]) -> Cut {
    Cut::Record { length: bytes.len(), lines: count_line_ends(bytes) }
}

impl Framer for MarcXmlFramer {
    fn cut(&mut self, bytes: &[u8], at_end: bool) -> Cut {
        let Some(first) = next_markup(bytes, 0) else {
            return match memchr::memchr(b'<', bytes) {
                _ if !at_end => Cut::More,
                // An unclosed comment may hide any number of records.
                Some(_) => record(bytes),
                None => skipped(bytes),
            };
        };
        let opens_record = first.shape == Shape::Open && first.name == b"record";
        if !opens_record && !first.is_marc_content() {
            return self.skip(bytes, first);
        }
        if first.start > 0 {
            return skipped(&bytes[..first.start]);
        }
        let (mut is_marc, mut at) = (!opens_record, first.end);
        while let Some(markup) = next_markup(bytes, at) {
            if markup.name == b"record" && markup.shape != Shape::Other {
                return match (is_marc, markup.shape) {
                    // The `record` of OAI-PMH or SRU.
                    (false, _) => self.skip(bytes, first),
                    (true, Shape::Close) => record(&bytes[..markup.end]),
                    (true, _) => record(&bytes[..markup.start]),
                };
            }
            is_marc |= markup.is_marc_content();
            at = markup.end;
        }
        if at_end { record(bytes) } else { Cut::More }
    }

    fn resume(&self, bytes: &[u8]) -> Option<usize> {
        let closing = |at: usize| {
            let start = at.saturating_sub(32) + memchr::memrchr(b'<', &bytes[at.saturating_sub(32)..at])?;
            next_markup(bytes, start)
                .filter(|markup| markup.shape == Shape::Close && markup.name == b"record")
        };
        memmem::find_iter(bytes, b"record>").find_map(closing).map(|markup| markup.end)
    }

    fn is_cut_short(&self) -> bool {
        self.root.is_some()
    }
}
