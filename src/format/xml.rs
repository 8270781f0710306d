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

/// For an ASCII indicator or code.
#[inline(always)]
pub fn escape_byte(byte: u8, out: &mut Vec<u8>) {
    if MAY_NEED_ESCAPE[usize::from(byte)] {
        escape(&[byte], out);
    } else {
        out.push(byte);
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
