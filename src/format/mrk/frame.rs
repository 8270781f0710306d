//! Where one mrk record ends and the next begins: at a leader, or in a file with none at an empty line.

use super::line::{Gaps, Start, field_start, is_comment, is_empty};
use crate::format::{Cut, Framer};
use crate::record::Tag;
use crate::scan::lines;

/// Enough of a line to tell which field it starts.
const TELLING: usize = 64;

pub struct MrkFramer;

impl Framer for MrkFramer {
    fn cut(&mut self, bytes: &[u8], at_end: bool) -> Cut {
        let mut seen = Seen::default();
        let mut gaps = Gaps::default();
        let mut after_gap = false;
        // Comments just above a record's first line are that record's, if a gap parts them from the one before.
        let mut comments_start = None;
        for (count, line) in (0..).zip(lines(bytes)) {
            let text = &bytes[line.range()];
            if !line.is_whole && !at_end && text.len() < TELLING {
                break;
            }
            if is_empty(text) {
                gaps.take_empty_line();
                continue;
            }
            after_gap |= gaps.take_line_with_text();
            if let Some(start) = field_start(text) {
                if seen.is_ended_by(start, after_gap) {
                    return comments_start.unwrap_or(Cut::Record { length: line.start, lines: count });
                }
                seen.add(start);
            } else if is_comment(text) {
                if after_gap {
                    comments_start.get_or_insert(Cut::Record { length: line.start, lines: count });
                }
                continue;
            }
            after_gap = false;
            comments_start = None;
        }
        if !at_end {
            Cut::More
        } else if is_empty(bytes) {
            Cut::Skip { length: bytes.len(), lines: 0 }
        } else {
            Cut::Record { length: bytes.len(), lines: 0 }
        }
    }

    fn resume(&self, bytes: &[u8]) -> Option<usize> {
        // The first line may be the end of a longer one.
        for line in lines(bytes).skip(1) {
            if field_start(&bytes[line.range()]).is_some_and(|start| start.tag == Tag::LEADER) {
                return Some(line.start);
            }
        }
        None
    }
}

/// What the record holds so far.
#[derive(Default)]
struct Seen {
    leader: Option<Start>,
    id: bool,
    title: bool,
    /// Any field but the leader and 001.
    body: bool,
    data_field: bool,
}

impl Seen {
    fn add(&mut self, start: Start) {
        if start.tag == Tag::LEADER {
            self.leader.get_or_insert(start);
        } else if start.tag.number() == 1 {
            self.id = true;
        } else {
            self.body = true;
            self.title |= start.tag.number() == 245;
            self.data_field |= start.tag.is_of_data_field();
        }
    }

    fn is_ended_by(&self, start: Start, after_gap: bool) -> bool {
        if start.tag == Tag::LEADER {
            return match self.leader {
                Some(first) => !self.is_repeated_leader(first, start, after_gap),
                None => after_gap && self.body,
            };
        }
        match start.tag.number() {
            1 => after_gap && self.id,
            245 => after_gap && self.title && self.leader.is_none(),
            _ => false,
        }
    }

    /// Some systems repeat the leader: in the next line, or under its other tag among the control fields.
    fn is_repeated_leader(&self, first: Start, second: Start, after_gap: bool) -> bool {
        let has_other_tag = first.is_numbered_leader != second.is_numbered_leader;
        let is_next_line = !self.id && !self.body;
        if after_gap {
            is_next_line && has_other_tag
        } else {
            is_next_line || has_other_tag && !self.data_field
        }
    }
}
