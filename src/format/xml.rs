//! Catalogue text as XML or HTML text.

use crate::scan::{Window, any_of, at_most};

pub const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

/// Like [`escape`], but faster, and for the content of an element only: it may leave a quote as it is.
#[inline(always)]
pub fn escape_content(text: &Window, out: &mut Vec<u8>) -> bool {
    if text.any(|lane| any_of(lane, *b"&<>\xef") | at_most(lane, 0x1f)) {
        return escape(text.bytes(), out);
    }
    text.copy_to(out);
    true
}

/// Markup with a `?` for each of `COUNT` bytes of ASCII, such as indicators and codes.
pub struct Markup<const LENGTH: usize, const COUNT: usize> {
    text: [u8; LENGTH],
    gaps: [usize; COUNT],
}

impl<const LENGTH: usize, const COUNT: usize> Markup<LENGTH, COUNT> {
    pub const fn new(text: &[u8; LENGTH]) -> Self {
        let mut gaps = [0; COUNT];
        let mut found = 0;
        let mut at = 0;
        while found < COUNT {
            if text[at] == b'?' {
                gaps[found] = at;
                found += 1;
            }
            at += 1;
        }
        Self { text: *text, gaps }
    }

    #[inline(always)]
    pub fn push(&self, bytes: [u8; COUNT], out: &mut Vec<u8>) {
        if bytes.iter().any(|&byte| MAY_NEED_ESCAPE[usize::from(byte)]) {
            return push_with_escapes(&self.text, &bytes, out);
        }
        let start = out.len();
        out.extend_from_slice(&self.text);
        let pushed = &mut out[start..][..LENGTH];
        for (gap, byte) in self.gaps.into_iter().zip(bytes) {
            pushed[gap] = byte;
        }
    }
}

#[cold]
fn push_with_escapes(markup: &[u8], bytes: &[u8], out: &mut Vec<u8>) {
    for (index, piece) in markup.split(|&sign| sign == b'?').enumerate() {
        out.extend_from_slice(piece);
        escape(bytes.get(index..=index).unwrap_or_default(), out);
    }
}

/// 0xEF is the first byte of U+FFFE and U+FFFF, which XML forbids.
static MAY_NEED_ESCAPE: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0;
    while byte < 256 {
        table[byte] = matches!(byte as u8, ..b' ' | b'&' | b'<' | b'>' | b'"' | 0xef);
        byte += 1;
    }
    table
};

/// Appends UTF-8 as the content of an element or a quoted attribute.
/// Returns false if a character that XML forbids had to become a space.
pub fn escape(mut text: &[u8], out: &mut Vec<u8>) -> bool {
    let mut is_exact = true;
    while let Some(at) = text.iter().position(|&byte| MAY_NEED_ESCAPE[usize::from(byte)]) {
        out.extend_from_slice(&text[..at]);
        let (length, written): (usize, &[u8]) = match text[at..] {
            [b'&', ..] => (1, b"&amp;"),
            [b'<', ..] => (1, b"&lt;"),
            [b'>', ..] => (1, b"&gt;"),
            [b'"', ..] => (1, b"&quot;"),
            [b'\t', ..] => (1, b"&#9;"),
            [b'\n', ..] => (1, b"&#10;"),
            [b'\r', ..] => (1, b"&#13;"),
            [0xef, 0xbf, 0xbe | 0xbf, ..] => (3, b" "),
            [0xef, ..] => (1, b"\xef"),
            _ => (1, b" "),
        };
        if written == b" " {
            is_exact = false;
        }
        out.extend_from_slice(written);
        text = &text[at + length..];
    }
    out.extend_from_slice(text);
    is_exact
}
