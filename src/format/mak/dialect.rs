//! The habits of one MAK file, judged from its start.

use memchr::{memchr_iter, memchr2, memmem};

use super::fixed;
use super::line::{self, Head};
use super::style::Layout;
use crate::konwer::Konwer;
use crate::record::{CodesOf008, Tag};
use crate::scan::lines;

#[derive(Clone, Debug)]
pub struct Dialect {
    pub layout: Layout,
    /// Markers stand with no space before them.
    pub glued: bool,
    /// If empty lines part the records: a gap of more than this many does.
    pub separator: Option<u32>,
    pub starts_with_leader: bool,
    pub line_end: &'static str,
    /// For an 008 whose own codes do not tell.
    pub codes_of_008: CodesOf008,
}

impl Dialect {
    /// `None` if no line is a field.
    pub fn of(head: &[u8], konwer: &Konwer) -> Option<Self> {
        let layout = layout(head, konwer)?;
        let fields = fields(head, layout, konwer);
        Some(Self {
            layout,
            glued: glues(&fields),
            separator: separator(&fields),
            starts_with_leader: fields.first()?.head.tag == Tag::LEADER,
            line_end: line_end(head),
            codes_of_008: codes_of_008(&fields),
        })
    }
}

/// The first line of a field.
struct FirstLine<'a> {
    head: Head,
    text: &'a [u8],
    empty_lines_above: u32,
}

impl FirstLine<'_> {
    fn subfields(&self) -> &[u8] {
        &self.text[self.head.length..]
    }
}

fn fields<'a>(bytes: &'a [u8], layout: Layout, konwer: &Konwer) -> Vec<FirstLine<'a>> {
    let mut fields = Vec::new();
    let mut empty_lines_above = 0;
    for found in lines(bytes) {
        let text = &bytes[line::trim(bytes, found.range())];
        if let Some(head) = line::head(text, layout, konwer) {
            fields.push(FirstLine { head, text, empty_lines_above });
        }
        empty_lines_above = if text.is_empty() { empty_lines_above + 1 } else { 0 };
    }
    fields
}

/// Every line is read as an export's, and tells which layout it looks like. Most of them decide.
fn layout(head: &[u8], konwer: &Konwer) -> Option<Layout> {
    let mut fields = fields(head, Layout::Export, konwer);
    fields.retain(|field| !field.subfields().is_empty());
    if fields.is_empty() {
        return None;
    }
    let exported = fields.iter().filter(|field| field.head.layout == Layout::Export).count();
    Some(if 2 * exported > fields.len() { Layout::Export } else { Layout::Spaced })
}

fn line_end(head: &[u8]) -> &'static str {
    match memchr2(b'\r', b'\n', head).map(|at| &head[at..]) {
        Some([b'\n', ..]) => "\n",
        Some([b'\r', b'\n', ..] | [b'\r', b'\r', b'\n', ..]) | None => "\r\n",
        Some(_) => "\r",
    }
}

fn glues(fields: &[FirstLine]) -> bool {
    /// In a file that glues its markers, a space still stands before one now and then.
    const GLUED_FOR_EACH_SPACED: usize = 10;
    let address = memmem::Finder::new("://");
    let mut glued = 0;
    let mut spaced = 0;
    for field in fields.iter().filter(|field| address.find(field.text).is_none()) {
        for near in field.subfields().windows(4) {
            match *near {
                [b' ' | b'\t', b'%', code, _] if line::is_code(code) => spaced += 1,
                // `50%wełny` and `a%20b` are as likely text.
                [b'0'..=b'9', b'%', ..] | [_, b'%', b'0'..=b'9', b'0'..=b'9'] => {}
                [_, b'%', code, _] if line::is_code(code) => glued += 1,
                _ => {}
            }
        }
    }
    glued > GLUED_FOR_EACH_SPACED * spaced
}

/// Empty lines part the records if at least half of those after the first follow a gap.
fn separator(fields: &[FirstLine]) -> Option<u32> {
    const OPENERS: [Tag; 3] = [Tag::new(1), Tag::new(2), Tag::LEADER];
    // Some editors put an empty line after every line.
    let usual = fields.iter().skip(1).map(|field| field.empty_lines_above).min()?;
    let counts = OPENERS.map(|opener| fields.iter().filter(|field| field.head.tag == opener).count());
    let records = counts.into_iter().max()?;
    let mut gaps = 0;
    for (above, field) in fields.iter().zip(&fields[1..]) {
        let may_open = OPENERS.contains(&field.head.tag) || field.head.tag <= above.head.tag;
        if may_open && field.empty_lines_above > usual {
            gaps += 1;
        }
    }
    (gaps > 0 && 2 * gaps + 1 >= records).then_some(usual)
}

/// Those of 2020 if some 008 shows them, and none shows the others.
fn codes_of_008(fields: &[FirstLine]) -> CodesOf008 {
    let mut found = CodesOf008::Bnus;
    for field in fields.iter().filter(|field| field.head.tag.number() == 8) {
        let text = field.subfields();
        for at in memchr_iter(b'%', text) {
            match text.get(at + 1).and_then(|&code| fixed::codes_with(code)) {
                Some(CodesOf008::Bnus) => return CodesOf008::Bnus,
                Some(codes) => found = codes,
                None => {}
            }
        }
    }
    found
}
