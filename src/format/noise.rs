//! NULs and a terminal's colour codes, which a text file picks up on its way and which must not hide a field.

use std::borrow::Cow;
use std::iter::Peekable;
use std::ops::Range;

use crate::charset::marc8::ESCAPE;

/// The end of a file under DOS.
pub const CONTROL_Z: u8 = 0x1a;

/// Where each piece of noise lies, in rising order.
pub struct Pieces<'a> {
    bytes: &'a [u8],
    at: usize,
}

pub fn pieces(bytes: &[u8]) -> Pieces<'_> {
    Pieces { bytes, at: 0 }
}

impl Iterator for Pieces<'_> {
    type Item = Range<usize>;

    fn next(&mut self) -> Option<Range<usize>> {
        loop {
            let start = self.at + memchr::memchr2(0, ESCAPE, &self.bytes[self.at..])?;
            if let Some(length) = length_of_piece(&self.bytes[start..]) {
                self.at = start + length;
                return Some(start..self.at);
            }
            self.at = start + 1;
        }
    }
}

/// If the bytes start with one.
pub fn length_of_piece(bytes: &[u8]) -> Option<usize> {
    /// How `tput` ends a colour. Alone, its first half is MARC-8.
    const RESET: &[u8] = b"\x1b(B\x1b[m";
    match bytes {
        [0, ..] => Some(bytes.iter().take_while(|&&byte| byte == 0).count()),
        // `ESC [`, any parameters, and a letter.
        [ESCAPE, b'[', rest @ ..] => {
            let parameters = rest.iter().take_while(|byte| matches!(byte, b'0'..=b'?')).count();
            rest.get(parameters)?.is_ascii_alphabetic().then_some("\x1b[m".len() + parameters)
        }
        _ => bytes.starts_with(RESET).then_some(RESET.len()),
    }
}

pub fn stripped(bytes: &[u8]) -> Cow<'_, [u8]> {
    let mut kept = Vec::new();
    let mut from = 0;
    for piece in pieces(bytes) {
        kept.extend_from_slice(&bytes[from..piece.start]);
        from = piece.end;
    }
    if from == 0 {
        return Cow::Borrowed(bytes);
    }
    kept.extend_from_slice(&bytes[from..]);
    Cow::Owned(kept)
}

/// Finds the places of the [`stripped`] text in the bytes as they were.
pub struct Offsets<'a> {
    pieces: Peekable<Pieces<'a>>,
    removed: usize,
}

impl<'a> Offsets<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { pieces: pieces(bytes).peekable(), removed: 0 }
    }

    /// For bytes from which nothing was stripped.
    pub fn unchanged() -> Self {
        Self::new(&[])
    }

    /// For offsets asked in rising order. Noise at the very place goes with what follows it.
    pub fn original(&mut self, offset: usize) -> usize {
        while let Some(piece) = self.pieces.next_if(|piece| piece.start < offset + self.removed) {
            self.removed += piece.len();
        }
        offset + self.removed
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn colour_codes_and_nuls_go_and_the_escapes_of_marc_8_stay() {
        let bytes = b"\x1b[01;31m\x1b[K245\x1b(B\x1b[m \0\0a\x1b(Nb\x1b(B\x1b[";
        assert_eq!(&*stripped(bytes), b"245 a\x1b(Nb\x1b(B\x1b[");
        let mut offsets = Offsets::new(bytes);
        assert_eq!([0, 1, 3, 4, 5].map(|offset| offsets.original(offset)), [0, 12, 14, 21, 24]);
    }
}
