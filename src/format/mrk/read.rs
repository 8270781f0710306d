//! Reading one mrk record. A field's lines are joined first, and it is read when the next one starts.

use super::line::{self, Gaps, Start, field_start, has_subfields, is_comment, is_empty, is_spoilt_field};
use super::mnemonics::{self, State};
use crate::charset::decoding::Decoding;
use crate::findings::reason::{self, Reason};
use crate::findings::{Findings, Place};
use crate::format::Reader;
use crate::format::head::{add_with_blank_code, read_head};
use crate::format::leader::read_leader;
use crate::format::text::TextDecoder;
use crate::format::vetted::{has_too_many_fields, note};
use crate::record::{BLANK, Code, Leader, Origin, Record, Tag};
use crate::scan::lines;

const CELL_SEPARATORS: [char; 2] = [',', ';'];

pub struct MrkReader {
    decoder: TextDecoder,
    /// The current field's data, with its continuation lines joined.
    data: String,
    value: String,
}

impl MrkReader {
    pub fn new(decoding: Decoding) -> Self {
        Self { decoder: TextDecoder::new(decoding), data: String::new(), value: String::new() }
    }
}

impl Reader for MrkReader {
    fn read(
        &mut self,
        frame: &[u8],
        record: &mut Record,
        findings: &mut Findings,
    ) -> Result<(), &'static Reason> {
        let decoded = self.decoder.decode(frame, line::coding, findings);
        let mut parser = Parser {
            open: None,
            data: &mut self.data,
            value: &mut self.value,
            is_marc8: decoded.is_marc8,
            may_have_mnemonics: decoded.is_marc8 || decoded.text.contains('{'),
            record,
            findings,
        };
        parser.read_lines(decoded.text);
        Ok(())
    }
}

struct Parser<'a> {
    /// The field whose data is being joined, with the number of its first line.
    open: Option<(Start, u32)>,
    data: &'a mut String,
    /// The value that was decoded last.
    value: &'a mut String,
    is_marc8: bool,
    may_have_mnemonics: bool,
    record: &'a mut Record,
    findings: &'a mut Findings,
}

impl Parser<'_> {
    fn read_lines(&mut self, text: &str) {
        let mut padding = "";
        let mut gaps = Gaps::default();
        let mut after_gap = false;
        // Where a later field is known to start, or `None` if there is none.
        let mut later_field = Some(0);
        for (number, found) in (0..).zip(lines(text.as_bytes())) {
            if has_too_many_fields(self.record) {
                break;
            }
            let line = text[found.range()].trim_end_matches('\x1a');
            let start = field_start(line.as_bytes());
            if let Some(Start { tag: Tag::LEADER, data, .. }) = start {
                padding = padding_after_leader(&line[data..]);
            }
            let line = without_padding(line, padding);
            if is_empty(line.as_bytes()) {
                gaps.take_empty_line();
                continue;
            }
            after_gap |= gaps.take_line_with_text();
            if let Some(start) = start {
                self.close_field();
                self.open = Some((start, number));
                line.get(start.data..).unwrap_or_default().clone_into(self.data);
            } else if is_comment(line.as_bytes()) {
                note(self.findings, &reason::COMMENT, Place::RECORD, Origin::line(number), line);
                continue;
            } else {
                // Text that an empty line parts from the last field, such as a count of records, is not of it.
                if after_gap && later_field.is_some_and(|at| at < found.start) {
                    later_field = next_field_in(text, found.start);
                }
                if self.open.is_some() && later_field.is_some() && !is_spoilt_field(line.as_bytes()) {
                    self.continue_field(line);
                } else {
                    self.close_field();
                    note(self.findings, &reason::STRAY_TEXT, Place::RECORD, Origin::line(number), line);
                }
            }
            after_gap = false;
        }
        self.close_field();
    }

    fn continue_field(&mut self, line: &str) {
        if !self.data.ends_with(' ') {
            self.data.push(' ');
        }
        self.data.push_str(line.trim_start());
    }

    fn close_field(&mut self) {
        let Some((Start { tag, is_quoted, .. }, line)) = self.open.take() else { return };
        if is_quoted {
            self.unquote(line);
        }
        let data = std::mem::take(self.data);
        if tag.is_of_data_field() || has_subfields(data.as_bytes()) {
            self.read_data_field(tag, &data, line);
        } else if tag == Tag::LEADER {
            read_leader(&data.replace('\\', " "), Origin::line(line), self.record, self.findings);
        } else {
            self.record.open_source(tag, BLANK, line);
            self.add(Code::NONE, &data.replace('\\', " "), &mut State::new(self.is_marc8));
        }
        *self.data = data;
    }

    fn read_data_field(&mut self, tag: Tag, data: &str, line: u32) {
        let origin = self.record.open_source(tag, BLANK, line);
        let mut state = State::new(self.is_marc8);
        let mut pieces = data.split('$');
        let typed_head = without_space_after_indicators(pieces.next().unwrap_or_default());
        let head = read_head(typed_head, tag, origin, self.findings);
        let indicators = head.indicators.map(|byte| if byte == b'\\' { b' ' } else { byte });
        self.record.set_indicators(origin.index as usize, indicators);
        if let Some(at) = head.uncoded {
            self.add(b'a', typed_head[at..].trim(), &mut state);
        }
        for piece in pieces {
            match *piece.as_bytes() {
                [] => {}
                [b' ', ..] => {
                    self.decode(piece, &mut state);
                    add_with_blank_code("$ ", self.value, self.record, self.findings);
                }
                [code @ b'!'..=b'~', ..] => self.add(code, &piece[1..], &mut state),
                _ => {
                    note(self.findings, &reason::UNCODED_TEXT, Place::field(tag), origin, piece);
                    self.add(b'a', piece, &mut state);
                }
            }
        }
    }

    fn add(&mut self, code: impl Into<Code>, typed: &str, state: &mut State) {
        if self.may_have_mnemonics {
            self.decode(typed, state);
            self.record.add(code, self.value);
        } else {
            self.record.add(code, typed);
        }
    }

    fn decode(&mut self, typed: &str, state: &mut State) {
        self.value.clear();
        mnemonics::decode(typed, state, self.value);
    }

    /// Leaves the first cell, in which a quote is doubled. Any other with text is logged.
    fn unquote(&mut self, line: u32) {
        let mut cell = String::new();
        let mut rest = self.data.as_str();
        let other_cells = loop {
            let (text, after) = rest.split_once('"').unwrap_or((rest, ""));
            cell += text;
            let Some(more) = after.strip_prefix('"') else { break after };
            cell.push('"');
            rest = more;
        };
        if !other_cells.trim_matches([' ', '\t', ',', ';', '"']).is_empty() {
            note(self.findings, &reason::STRAY_TEXT, Place::RECORD, Origin::line(line), other_cells);
        }
        *self.data = cell;
    }
}

fn next_field_in(text: &str, from: usize) -> Option<usize> {
    let rest = &text.as_bytes()[from..];
    let line = lines(rest).find(|line| field_start(&rest[line.range()]).is_some())?;
    Some(from + line.start)
}

/// Spaces end some values rightly, but what follows a whole leader shows a file that is padded throughout.
fn padding_after_leader(data: &str) -> &str {
    let rest = data.get(size_of::<Leader>()..).unwrap_or_default();
    if rest.trim_matches([' ', '\t', ',', ';']).is_empty() { rest } else { "" }
}

fn without_padding<'a>(line: &'a str, padding: &str) -> &'a str {
    match padding.chars().next() {
        // A row has as many empty cells as it is shorter than the longest.
        Some(separator) if CELL_SEPARATORS.contains(&separator) => line.trim_end_matches(separator),
        _ => line.strip_suffix(padding).unwrap_or(line),
    }
}

/// People type one, but a space may also be an indicator.
fn without_space_after_indicators(head: &str) -> &str {
    let length = head.trim_end_matches([' ', '\t']).len().max(BLANK.len());
    head.get(..length).unwrap_or(head)
}
