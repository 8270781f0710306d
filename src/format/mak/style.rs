//! The look of a MAK file, and the wrapping of its lines.

use crate::charset::Charset;

/// Before each later line of a field, in the export layout.
pub const INDENT: &[u8] = b"      ";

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

    /// The most characters in a line.
    pub(super) fn width(&self) -> usize {
        if self.layout == Layout::Export && self.wrap > 0 { self.wrap } else { usize::MAX }
    }

    /// Appends a field that is encoded, but not yet widened, on as many lines as it needs and with no last line end.
    pub(super) fn push_wrapped(&self, field: &[u8], out: &mut Vec<u8>) {
        let mut rest = field;
        let mut width = self.width();
        // A blank indicator is no place for a break.
        let mut earliest = field.iter().position(|&byte| byte == b'%').unwrap_or(0) + 1;
        while let Some(space) = self.break_point(rest, earliest, width) {
            out.extend_from_slice(&rest[..space]);
            for byte in self.line_end.bytes() {
                out.push(byte);
            }
            out.extend_from_slice(INDENT);
            rest = &rest[space + 1..];
            width = self.width().saturating_sub(INDENT.len());
            earliest = 1;
        }
        out.extend_from_slice(rest);
    }

    /// The single space at which to break a line that is too wide: the last that fits, else the first.
    #[inline(always)]
    fn break_point(&self, line: &[u8], earliest: usize, width: usize) -> Option<usize> {
        let limit = self.first_too_far(line, width)?;
        let last_that_fits = (earliest..=limit).rev().find(|&at| is_single_space(line, at));
        last_that_fits.or_else(|| (earliest.max(limit + 1)..line.len()).find(|&at| is_single_space(line, at)))
    }

    /// The offset of the first character past the width, if the line has one.
    #[inline(always)]
    fn first_too_far(&self, line: &[u8], width: usize) -> Option<usize> {
        let start = line.get(..=width)?;
        if matches!(self.charset, Charset::Page(_)) || start.is_ascii() {
            return Some(width);
        }
        (0..line.len()).filter(|&at| !continues_utf8(line[at])).nth(width)
    }
}

fn continues_utf8(byte: u8) -> bool {
    matches!(byte, 0x80..=0xbf)
}

/// A reader joins lines with one space, so a break at any other would change the text.
#[inline(always)]
fn is_single_space(line: &[u8], at: usize) -> bool {
    line[at] == b' ' && line[at - 1] != b' ' && line.get(at + 1).is_some_and(|&after| after != b' ')
}
