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
        let mut cut_above_comments = None;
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
                    return cut_above_comments.unwrap_or(Cut::Record { length: line.start, lines: count });
                }
                seen.add(start);
            } else if is_comment(text) {
                if after_gap {
                    cut_above_comments.get_or_insert(Cut::Record { length: line.start, lines: count });
                }
                continue;
            }
            after_gap = false;
            cut_above_comments = None;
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
    has_id: bool,
    has_title: bool,
    /// Any field but the leader and 001.
    has_body: bool,
    has_data_field: bool,
}

impl Seen {
    fn add(&mut self, start: Start) {
        if start.tag == Tag::LEADER {
            self.leader.get_or_insert(start);
        } else if start.tag.number() == 1 {
            self.has_id = true;
        } else {
            self.has_body = true;
            self.has_title |= start.tag.number() == 245;
            self.has_data_field |= start.tag.is_of_data_field();
        }
    }

    fn is_ended_by(&self, start: Start, after_gap: bool) -> bool {
        if start.tag == Tag::LEADER {
            return match self.leader {
                Some(first) => !self.is_repeated_leader(first, start, after_gap),
                None => after_gap && self.has_body,
            };
        }
        match start.tag.number() {
            1 => after_gap && self.has_id,
            245 => after_gap && self.has_title && self.leader.is_none(),
            _ => false,
        }
    }

    /// Some systems repeat the leader: in the next line, or under its other tag among the control fields.
    fn is_repeated_leader(&self, first: Start, second: Start, after_gap: bool) -> bool {
        let has_other_tag = first.is_numbered_leader != second.is_numbered_leader;
        let is_next_line = !self.has_id && !self.has_body;
        if after_gap {
            is_next_line && has_other_tag
        } else {
            is_next_line || has_other_tag && !self.has_data_field
        }
    }
}
