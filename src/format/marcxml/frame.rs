//! Finding MARC records among the tags of a wrapper.
//!
//! Each cut is one record, one piece of the wrapper's markup, or one stretch of its text. Whatever could hold a
//! record but cannot be read is cut as a record too, so that the reader refuses it and the log shows it. What is
//! too long to be held is passed in parts, and the framer remembers meanwhile what end it is looking for.

use memchr::{memchr, memmem};

use super::extent::{self, Extent, Fields};
use super::hidden::{self, Entities};
use super::markup::{self, DATA, DEEPEST, Markup, Section, Shape};
use super::regular;
use crate::error::Error;
use crate::format::{Cut, Framer, LARGEST_RECORD};
use crate::lang::Text;
use crate::scan::count_line_ends;

const TOO_DEEP: Text = Text::new(
    "XML elements are nested more than {} deep; this is no MARCXML",
    "elementy XML są zagnieżdżone na ponad {} poziomów; to nie jest MARCXML",
);

/// With this many bytes in view and no end, the framer stops asking for more. The part that it then cuts is still
/// longer than [`LARGEST_RECORD`].
const MOST_IN_VIEW: usize = LARGEST_RECORD + 2 * LONGEST_REMARK;
/// Text between records up to this length is logged with the record before it. More could be a record itself.
const LONGEST_REMARK: usize = 1024;

#[derive(Default)]
pub struct MarcXmlFramer {
    depth: usize,
    /// The name of the outermost element, while it is open.
    root: Option<Vec<u8>>,
    entities: Entities,
    follows_record: bool,
    packed: Option<Box<Packed>>,
    /// A section that is too long, and whose end is still to come.
    long_section: Option<&'static Section>,
    /// The same for a record. The section may be within it.
    is_in_long_record: bool,
}

/// A CDATA section that holds records, as SRU may send them. It is framed as a file of its own.
struct Packed {
    framer: MarcXmlFramer,
    bytes_left: usize,
}

impl Framer for MarcXmlFramer {
    fn cut(&mut self, bytes: &[u8], at_end: bool) -> Cut {
        if let Some(packed) = self.packed.take() {
            self.cut_packed(packed, bytes)
        } else if let Some(section) = self.long_section {
            self.pass_long_section(section, bytes, at_end)
        } else if self.is_in_long_record {
            self.pass_long_record(bytes, at_end)
        } else if bytes[0] == b'<' {
            self.cut_at_markup(bytes, at_end)
        } else {
            self.cut_text(bytes, at_end)
        }
    }

    /// Only what is too big by its NULs or colour codes comes here, for the framer never sees those.
    fn resume(&self, bytes: &[u8]) -> Option<usize> {
        for at in memchr::memchr_iter(b'<', bytes) {
            if matches!(bytes[at..], [_, b'!' | b'?', ..]) {
                continue;
            }
            match markup::at(bytes, at) {
                Some(tag) if tag.opens_record() => return Some(tag.start),
                Some(tag) if tag.closes_record() => return Some(tag.end),
                _ => {}
            }
        }
        None
    }

    fn is_cut_short(&self) -> bool {
        self.root.is_some() || self.long_section.is_some()
    }
}

impl MarcXmlFramer {
    fn cut_text(&mut self, bytes: &[u8], at_end: bool) -> Cut {
        let spaces = bytes.len() - bytes.trim_ascii_start().len();
        let text = match memchr(b'<', bytes) {
            Some(length) => &bytes[..length],
            None if at_end => bytes,
            None if bytes.len() > MOST_IN_VIEW => first_part(bytes),
            None => return Cut::More,
        };
        if spaces > 0 {
            return skipped(&text[..spaces.min(text.len())]);
        }
        let is_between_records = self.follows_record || self.depth == 0;
        let is_long = text.trim_ascii().len() > LONGEST_REMARK;
        if is_between_records && is_long || self.entities.text_could_hold_record(text) {
            return record(text);
        }
        skipped(text)
    }

    fn cut_at_markup(&mut self, bytes: &[u8], at_end: bool) -> Cut {
        let Some(first) = markup::at(bytes, 0) else { return self.cut_unfinished_markup(bytes, at_end) };
        let extent = if first.opens_record() {
            match regular::record_length(bytes, &first) {
                Some(length) => Extent::Closed(length),
                None => extent::of_record(bytes, first.end, Fields::NotMet),
            }
        } else if first.is_marc_content() {
            extent::of_record(bytes, first.end, Fields::Met)
        } else {
            Extent::NotMarc
        };
        match extent {
            Extent::NotMarc => self.cut_wrapper(bytes, &first),
            Extent::Closed(length) => self.cut_record(bytes, length, at_end),
            Extent::Unclosed(length) => record(&bytes[..length]),
            Extent::Unfinished { .. } if at_end => self.last_record(bytes),
            Extent::Unfinished { .. } if bytes.len() <= MOST_IN_VIEW => Cut::More,
            Extent::Unfinished { fields: Fields::NotMet, .. } => self.cut_wrapper(bytes, &first),
            Extent::Unfinished { walked, .. } => {
                self.is_in_long_record = true;
                if walked > LARGEST_RECORD {
                    return record(without_last_returns(&bytes[..walked]));
                }
                self.long_section = markup::section_opened_by(&bytes[walked..]);
                record(first_part(bytes))
            }
        }
    }

    /// A few words after the end tag go with the record, whose reader logs them.
    fn cut_record(&mut self, bytes: &[u8], length: usize, at_end: bool) -> Cut {
        let after = &bytes[length..bytes.len().min(length + LONGEST_REMARK)];
        let remark = match memchr(b'<', after) {
            Some(next) => &after[..next],
            None if after.len() == LONGEST_REMARK => &[],
            None if at_end => after,
            None => return Cut::More,
        };
        self.follows_record = true;
        if remark.iter().any(u8::is_ascii_alphanumeric) && !self.entities.text_could_hold_record(remark) {
            return record(&bytes[..length + remark.len()]);
        }
        record(&bytes[..length])
    }

    /// The reader will find it cut short, and that is said once.
    fn last_record(&mut self, bytes: &[u8]) -> Cut {
        self.close_root();
        record(bytes)
    }

    fn cut_wrapper(&mut self, bytes: &[u8], markup: &Markup) -> Cut {
        self.follows_record = false;
        match markup.shape {
            Shape::Open if self.depth == DEEPEST => return Cut::Fail(Error::new(TOO_DEEP, &[&DEEPEST])),
            Shape::Open => {
                self.depth += 1;
                self.root.get_or_insert_with(|| markup.name.to_vec());
            }
            Shape::Close if self.closes_root(markup) => self.close_root(),
            Shape::Close => self.depth -= 1,
            Shape::DocumentType => self.entities = Entities::declared_in(markup.inside),
            Shape::Data if holds_unescaped_fields(markup.inside) => {
                let packed = Packed { framer: Self::default(), bytes_left: markup.inside.len() };
                self.packed = Some(Box::new(packed));
                return skipped(DATA.opening);
            }
            Shape::Data
            | Shape::Empty
            | Shape::Comment
            | Shape::Instruction
            | Shape::Bare
            | Shape::Broken => {}
        }
        let piece = &bytes[..markup.end];
        if hidden::markup_could_hold_record(markup) { record(piece) } else { skipped(piece) }
    }

    /// One element of the wrapper may have been left open.
    fn closes_root(&self, end_tag: &Markup) -> bool {
        self.depth <= 1 || self.depth == 2 && self.root.as_deref() == Some(end_tag.name)
    }

    fn close_root(&mut self) {
        self.depth = 0;
        self.root = None;
    }

    /// The whole section was in view when it was entered, and so the rest of it still is.
    fn cut_packed(&mut self, mut packed: Box<Packed>, bytes: &[u8]) -> Cut {
        if packed.bytes_left == 0 || bytes.len() < packed.bytes_left {
            return skipped(&bytes[..DATA.closing.len().min(bytes.len())]);
        }
        let at_end = true;
        let cut = packed.framer.cut(&bytes[..packed.bytes_left], at_end);
        if let Cut::Record { length, .. } | Cut::Skip { length, .. } = cut {
            packed.bytes_left -= length;
        }
        self.packed = Some(packed);
        cut
    }

    fn cut_unfinished_markup(&mut self, bytes: &[u8], at_end: bool) -> Cut {
        if at_end {
            // An unclosed comment may hide any number of records.
            return self.last_record(bytes);
        }
        if bytes.len() <= MOST_IN_VIEW {
            return Cut::More;
        }
        self.long_section = markup::section_opened_by(bytes);
        let part = first_part(bytes);
        let is_comment = self.long_section.is_some_and(|section| section.shape == Shape::Comment);
        if is_comment && !hidden::holds_marc_markup(part) { skipped(part) } else { record(part) }
    }

    fn pass_long_section(&mut self, section: &Section, bytes: &[u8], at_end: bool) -> Cut {
        match memmem::find(bytes, section.closing) {
            Some(at) => {
                self.long_section = None;
                skipped(&bytes[..at + section.closing.len()])
            }
            None if at_end => skipped(bytes),
            None => skipped_or_more(first_part(bytes)),
        }
    }

    fn pass_long_record(&mut self, bytes: &[u8], at_end: bool) -> Cut {
        match extent::of_record(bytes, 0, Fields::Met) {
            Extent::NotMarc | Extent::Unclosed(0) => {
                self.is_in_long_record = false;
                self.cut(bytes, at_end)
            }
            Extent::Closed(length) | Extent::Unclosed(length) => {
                self.is_in_long_record = false;
                skipped(&bytes[..length])
            }
            Extent::Unfinished { .. } if at_end => skipped(bytes),
            Extent::Unfinished { walked, .. } if bytes.len() - walked > MOST_IN_VIEW - LONGEST_REMARK => {
                self.long_section = markup::section_opened_by(&bytes[walked..]);
                skipped(first_part(bytes))
            }
            Extent::Unfinished { walked, .. } => skipped_or_more(without_last_returns(&bytes[..walked])),
        }
    }
}

fn holds_unescaped_fields(text: &[u8]) -> bool {
    let mut tags =
        memchr::memchr_iter(b'<', text).filter(|&at| text.get(at + 1).is_some_and(u8::is_ascii_alphabetic));
    tags.any(|at| markup::at(text, at).is_some_and(|tag| tag.is_marc_content()))
}

/// All that can be passed of something that goes on: not what may be the start of a closing or of a line end.
fn first_part(bytes: &[u8]) -> &[u8] {
    let length = bytes.len().saturating_sub(DATA.closing.len() - 1);
    without_last_returns(&bytes[..length])
}

/// A line end of CRLF or CRCRLF must not be counted in two parts.
fn without_last_returns(bytes: &[u8]) -> &[u8] {
    match bytes {
        [rest @ .., b'\r', b'\r'] | [rest @ .., b'\r'] => rest,
        _ => bytes,
    }
}

fn skipped_or_more(bytes: &[u8]) -> Cut {
    if bytes.is_empty() { Cut::More } else { skipped(bytes) }
}

fn skipped(bytes: &[u8]) -> Cut {
    Cut::Skip { length: bytes.len(), lines: count_line_ends(bytes) }
}

fn record(bytes: &[u8]) -> Cut {
    Cut::Record { length: bytes.len(), lines: count_line_ends(bytes) }
}
