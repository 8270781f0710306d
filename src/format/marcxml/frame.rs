//! Finding MARC records among the tags of a wrapper. Each record is parsed alone, so damage costs one.

use std::sync::LazyLock;

use memchr::memmem;

use super::DEEPEST;
use super::markup::{self, Markup, Shape};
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

const LONGEST_PREFIX: usize = 64;

static RECORD: LazyLock<memmem::Finder> = LazyLock::new(|| memmem::Finder::new("record"));

/// The next tag that opens or closes a `record`. Framing is the one step that threads cannot share, so this looks
/// only at that word, and at the comments and sections that may hide it.
fn next_record_edge(bytes: &[u8], mut from: usize) -> Option<Markup<'_>> {
    loop {
        let word = from + RECORD.find(&bytes[from..])?;
        while from <= word {
            let mut signs = memchr::memchr2_iter(b'!', b'?', &bytes[from..word]);
            let Some(sign) = signs.find(|&at| at > 0 && bytes[from + at - 1] == b'<') else { break };
            from = markup::at(bytes, from + sign - 1)?.end;
        }
        if from > word {
            continue;
        }
        let mut before =
            bytes[..word].iter().rev().take(LONGEST_PREFIX).take_while(|&&byte| byte > b' ' && byte != b'>');
        if let Some(distance) = before.position(|&byte| byte == b'<') {
            let markup = markup::at(bytes, word - distance - 1)?;
            if markup.is_record_edge() {
                return Some(markup);
            }
        }
        from = word + 1;
    }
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
            Shape::Empty | Shape::Data | Shape::Aside | Shape::Broken => {}
        }
        skipped(&bytes[..markup.end])
    }

    /// The reader will find it cut short, and that is said once.
    fn last_record(&mut self, bytes: &[u8]) -> Cut {
        *self = Self::default();
        record(bytes)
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
        let Some(first) = markup::next(bytes, 0) else {
            return match memchr::memchr(b'<', bytes) {
                Some(0) if !at_end => Cut::More,
                // An unclosed comment may hide any number of records.
                Some(0) => self.last_record(bytes),
                None if !at_end => Cut::More,
                start => skipped(&bytes[..start.unwrap_or(bytes.len())]),
            };
        };
        let opens_record = first.shape == Shape::Open && first.is_record_edge();
        if !opens_record && !first.is_marc_content() {
            return self.skip(bytes, first);
        }
        if first.start > 0 {
            return skipped(&bytes[..first.start]);
        }
        let mut last = Some(first);
        while let Some(markup) = last.filter(|markup| !markup.is_marc_content()) {
            last = markup::next(bytes, markup.end);
            if last.is_some_and(|markup| markup.is_record_edge()) {
                // The `record` of OAI-PMH or SRU.
                return self.skip(bytes, first);
            }
        }
        match last.and_then(|content| next_record_edge(bytes, content.end)) {
            Some(edge) if edge.shape == Shape::Close => record(&bytes[..edge.end]),
            Some(edge) => record(&bytes[..edge.start]),
            None if at_end => self.last_record(bytes),
            None => Cut::More,
        }
    }

    fn resume(&self, bytes: &[u8]) -> Option<usize> {
        let closing = |at: usize| {
            let start = at.saturating_sub(32) + memchr::memrchr(b'<', &bytes[at.saturating_sub(32)..at])?;
            markup::at(&bytes[..at + "record>".len()], start)
                .filter(|markup| markup.shape == Shape::Close && markup.is_record_edge())
        };
        memmem::find_iter(bytes, b"record>").find_map(closing).map(|markup| markup.end)
    }

    fn is_cut_short(&self) -> bool {
        self.root.is_some()
    }
}
