//! Where one mrk record ends and the next begins: at a leader, or in a file with none at an empty line.

use super::line::{field_start, is_empty};
use crate::format::{Cut, Framer};
use crate::record::Tag;
use crate::scan::lines;

/// Enough of a line to tell which field it starts.
const TELLING: usize = 64;

pub struct MrkFramer;

impl Framer for MrkFramer {
    fn cut(&mut self, bytes: &[u8], at_end: bool) -> Cut {
        // A record starts when one of these comes again.
        let openers = [Tag::LEADER, Tag::new(1), Tag::new(245)];
        let (mut seen, mut has_body, mut gaps) = ([false; 3], false, Gaps::default());
        for (count, line) in (0..).zip(lines(bytes)) {
            let text = &bytes[line.start..line.end];
            if !line.is_whole && !at_end && text.len() < TELLING {
                break;
            }
            let after_gap = gaps.parts_from_above(is_empty(text));
            let Some(start) = field_start(text) else { continue };
            let opener = openers.iter().position(|&opener| opener == start.tag);
            let again = opener.is_some_and(|index| std::mem::replace(&mut seen[index], true));
            let starts = match opener {
                Some(0) => again || has_body && after_gap,
                Some(1) => again && after_gap,
                _ => again && after_gap && !seen[0],
            };
            if starts {
                return Cut::Record { length: line.start, lines: count };
            }
            has_body |= start.tag.number() != 1 && start.tag != Tag::LEADER;
        }
        match at_end {
            false => Cut::More,
            true if is_empty(bytes) => Cut::Skip { length: bytes.len(), lines: 0 },
            true => Cut::Record { length: bytes.len(), lines: 0 },
        }
    }

    fn resume(&self, bytes: &[u8]) -> Option<usize> {
        let is_leader = |line: &[u8]| field_start(line).is_some_and(|start| start.tag == Tag::LEADER);
        lines(bytes).skip(1).find(|line| is_leader(&bytes[line.start..line.end])).map(|line| line.start)
    }
}

/// The empty lines of one record. Some editors put one after every line, and those part nothing.
#[derive(Default)]
pub struct Gaps {
    /// Since the last line with text, once there was one.
    current: Option<u32>,
    narrowest: Option<u32>,
}

impl Gaps {
    /// Takes the next line, and tells whether it has text and a wider gap than usual above it.
    pub fn parts_from_above(&mut self, is_empty: bool) -> bool {
        if is_empty {
            self.current = self.current.map(|count| count + 1);
            return false;
        }
        let Some(gap) = self.current.replace(0) else { return false };
        let usual = self.narrowest.replace(self.narrowest.map_or(gap, |narrowest| narrowest.min(gap)));
        gap > usual.unwrap_or(0)
    }
}
