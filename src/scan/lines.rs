//! The lines of a text, whichever line ends it has.

use std::ops::Range;

use super::lanes::{Positions, any_of, holds_beside, positions};

/// A line by its offsets, without its CRLF, LF or CR.
#[derive(Clone, Copy)]
pub struct Line {
    pub start: usize,
    pub end: usize,
    /// False if the bytes end within the line.
    pub is_whole: bool,
}

impl Line {
    #[inline(always)]
    pub fn range(&self) -> Range<usize> {
        self.start..self.end
    }
}

#[derive(Clone)]
pub struct Lines<'a> {
    bytes: &'a [u8],
    breaks: Positions<'a, 2>,
    start: usize,
}

#[inline(always)]
pub fn lines(bytes: &[u8]) -> Lines<'_> {
    Lines { bytes, breaks: positions(bytes, [b'\r', b'\n']), start: 0 }
}

/// Where the next line starts, given the first CR or LF of a line end.
#[inline(always)]
fn after_line_end(bytes: &[u8], at: usize) -> usize {
    match bytes[at..] {
        [b'\r', b'\n', ..] => at + 2,
        // What a second conversion of line ends leaves.
        [b'\r', b'\r', b'\n', ..] => at + 3,
        _ => at + 1,
    }
}

impl Iterator for Lines<'_> {
    type Item = Line;

    #[inline(always)]
    fn next(&mut self) -> Option<Line> {
        let start = self.start;
        while let Some(end) = self.breaks.next() {
            // An earlier one is of the line end above.
            if end >= start {
                self.start = after_line_end(self.bytes, end);
                if self.start > end + 1 {
                    self.breaks.skip_if_near();
                }
                return Some(Line { start, end, is_whole: true });
            }
        }
        let end = self.bytes.len();
        self.start = end;
        (start < end).then_some(Line { start, end, is_whole: false })
    }
}

pub fn count_line_ends(bytes: &[u8]) -> u64 {
    let has_lone_return = holds_beside(bytes, |lane, next| any_of(lane, *b"\r") & !any_of(next, *b"\n"));
    if has_lone_return {
        lines(bytes).filter(|line| line.is_whole).count() as u64
    } else {
        memchr::memchr_iter(b'\n', bytes).count() as u64
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_of_line_end_ends_one_line_wherever_it_stands() {
        for first in (0..130).map(|length| "a".repeat(length)) {
            let text = format!("{first}\r\nb\nc\rd\r\r\n\re");
            let found: Vec<_> = lines(text.as_bytes()).map(|line| &text[line.start..line.end]).collect();
            assert_eq!(found, [&first, "b", "c", "d", "", "e"]);
            let counts = [&text[..], &text[..first.len() + 4]].map(|text| count_line_ends(text.as_bytes()));
            assert_eq!(counts, [5, 2]);
        }
    }
}
