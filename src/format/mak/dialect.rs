//! The habits of one MAK file, judged from its start.

use super::line::{self, Head};
use crate::konwer::Konwer;
use crate::record::Tag;
use crate::scan::lines;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// `100p0%1Klimczuk`
    Export,
    /// `100 p0 %1Klimczuk`
    Spaced,
    /// `201 %f Jan Nowak`
    Web,
}

#[derive(Clone, Debug)]
pub struct Dialect {
    pub layout: Layout,
    /// Markers stand with no space before them.
    pub glued: bool,
    /// If empty lines part the records: a gap of more than this many does.
    pub separator: Option<u32>,
    pub starts_with_leader: bool,
    pub line_end: &'static str,
}

impl Dialect {
    /// `None` if no line is a field.
    pub fn of(head: &[u8], konwer: &Konwer) -> Option<Self> {
        // Asked as export lines, only those that are still say so.
        let (export, all) = fields(head, Layout::Export, konwer)
            .filter(|field| field.head.length < field.text.len())
            .fold((0, 0), |(export, all), field| {
                (export + usize::from(field.head.layout == Layout::Export), all + 1)
            });
        let layout = if 2 * export > all { Layout::Export } else { Layout::Spaced };
        let fields: Vec<_> = fields(head, layout, konwer).collect();
        let line_end = match memchr::memchr2(b'\r', b'\n', head).map(|at| &head[at..]) {
            Some([b'\n', ..]) => "\n",
            Some([b'\r', b'\n', ..] | [b'\r', b'\r', b'\n', ..]) | None => "\r\n",
            Some(_) => "\r",
        };
        let starts_with_leader = fields.first().filter(|_| all > 0)?.head.tag == Tag::LEADER;
        Some(Self {
            layout,
            glued: glues(&fields),
            separator: separator(&fields),
            starts_with_leader,
            line_end,
        })
    }
}

/// Whether a field with a subfield stands among the first lines.
pub fn starts_early(head: &[u8]) -> bool {
    let early = &head[..head.len().min(512)];
    fields(early, Layout::Export, &Konwer::default()).any(|field| field.head.length < field.text.len())
}

struct FirstLine<'a> {
    head: Head,
    text: &'a [u8],
    empty_lines_above: u32,
}

fn fields<'a>(bytes: &'a [u8], layout: Layout, konwer: &'a Konwer) -> impl Iterator<Item = FirstLine<'a>> {
    let mut empty = 0;
    lines(bytes).filter_map(move |found| {
        let text = &bytes[line::trim(bytes, found.start..found.end)];
        let empty_lines_above = empty;
        empty = if text.is_empty() { empty + 1 } else { 0 };
        Some(FirstLine { head: line::head(text, layout, konwer)?, text, empty_lines_above })
    })
}

fn glues(fields: &[FirstLine]) -> bool {
    let (mut glued, mut spaced) = (0, 0);
    let address = memchr::memmem::Finder::new("://");
    for field in fields.iter().filter(|field| address.find(field.text).is_none()) {
        let text = &field.text[field.head.length..];
        for near in memchr::memchr_iter(b'%', text).filter_map(|at| text.get(at.checked_sub(1)?..at + 3)) {
            match *near {
                [b' ' | b'\t', b'%', code, _] if code.is_ascii_alphanumeric() => spaced += 1,
                // `50%wełny` and `a%20b` are as likely text.
                [b'0'..=b'9', b'%', ..] | [_, b'%', b'0'..=b'9', b'0'..=b'9'] => {}
                [_, b'%', code, _] if code.is_ascii_alphanumeric() => glued += 1,
                _ => {}
            }
        }
    }
    glued > 10 * spaced
}

fn separator(fields: &[FirstLine]) -> Option<u32> {
    // Some editors put an empty line after every line.
    let usual = fields.iter().skip(1).map(|field| field.empty_lines_above).min()?;
    let openers = [Tag::new(1), Tag::new(2), Tag::LEADER];
    let records =
        openers.map(|tag| fields.iter().filter(|field| field.head.tag == tag).count()).into_iter().max()?;
    let opens_after_gap = |pair: &&[FirstLine]| {
        pair[1].empty_lines_above > usual
            && (openers.contains(&pair[1].head.tag) || pair[1].head.tag <= pair[0].head.tag)
    };
    let gaps = fields.windows(2).filter(opens_after_gap).count();
    (gaps > 0 && 2 * gaps + 1 >= records).then_some(usual)
}
