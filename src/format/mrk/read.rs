//! Reading one mrk record.

use super::frame::Gaps;
use super::line::{self, Start, field_start, has_subfields, is_empty, is_spoilt_field};
use super::mnemonics::{self, State};
use crate::charset::decoding::Decoding;
use crate::findings::reason::{self, Reason};
use crate::findings::{Findings, Place};
use crate::format::Reader;
use crate::format::head::read_head;
use crate::format::leader::read_leader;
use crate::format::text::TextDecoder;
use crate::format::vetted::{has_too_many_fields, note};
use crate::record::{BLANK, Code, Origin, Record, Tag};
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
        let (text, is_marc8) = (decoded.text, decoded.is_marc8);
        let mut fields =
            Fields { open: None, data: &mut self.data, value: &mut self.value, is_marc8, record, findings };
        let (mut padding, mut gaps, mut next_field) = ("", Gaps::default(), Some(0));
        for (number, found) in (0..).zip(lines(text.as_bytes())) {
            let line = text[found.start..found.end].trim_end_matches('\x1a');
            let start = field_start(line.as_bytes());
            // Spaces end some values rightly, but what follows a whole leader shows a file padded throughout.
            if let Some(Start { tag: Tag::LEADER, data, .. }) = start {
                let is_padding = |rest: &&str| rest.trim_matches([' ', '\t', ',', ';']).is_empty();
                padding = line.get(data + 24..).filter(is_padding).unwrap_or_default();
            }
            let line = without(padding, line);
            let is_blank = is_empty(line.as_bytes());
            let after_gap = gaps.parts_from_above(is_blank);
            if after_gap && start.is_none() && next_field.is_some_and(|at| at < found.start) {
                next_field = next_field_in(text, found.start);
            }
            if let Some(start) = start {
                fields.close();
                fields.open = Some((start, number));
                line.get(start.data..).unwrap_or_default().clone_into(fields.data);
            } else if is_blank {
            } else if fields.open.is_some() && next_field.is_some() && !is_spoilt_field(line) {
                fields.data.extend([if fields.data.ends_with(' ') { "" } else { " " }, line.trim_start()]);
            } else {
                fields.close();
                note(fields.findings, &reason::STRAY_TEXT, Place::RECORD, Origin::line(number), line);
            }
            if has_too_many_fields(fields.record) {
                break;
            }
        }
        fields.close();
        Ok(())
    }
}

/// Text that an empty line parts from the record's last field, such as a count of records, is not of that field.
fn next_field_in(text: &str, from: usize) -> Option<usize> {
    let rest = &text.as_bytes()[from..];
    lines(rest).find(|line| field_start(&rest[line.start..line.end]).is_some()).map(|line| from + line.start)
}

fn without<'a>(padding: &str, line: &'a str) -> &'a str {
    match padding.chars().next() {
        // A row has as many empty cells as it is shorter than the longest.
        Some(separator) if CELL_SEPARATORS.contains(&separator) => line.trim_end_matches(separator),
        _ => line.strip_suffix(padding).unwrap_or(line),
    }
}

struct Fields<'a> {
    /// With the number of its line.
    open: Option<(Start, u32)>,
    data: &'a mut String,
    value: &'a mut String,
    is_marc8: bool,
    record: &'a mut Record,
    findings: &'a mut Findings,
}

impl Fields<'_> {
    fn close(&mut self) {
        let Some((Start { tag, is_quoted, .. }, line)) = self.open.take() else { return };
        if is_quoted {
            self.unquote(line);
        }
        let (data, record, findings) = (self.data.as_str(), &mut *self.record, &mut *self.findings);
        let mut state = State::new(self.is_marc8);
        let mut add = |typed: &str, code: Code, record: &mut Record| {
            self.value.clear();
            mnemonics::decode(typed, &mut state, self.value);
            record.add(code, self.value);
        };
        let is_control = !(10..Tag::NO_NUMBER).contains(&tag.number()) && !has_subfields(data.as_bytes());
        if is_control && tag == Tag::LEADER {
            return read_leader(&data.replace('\\', " "), Origin::line(line), record, findings);
        }
        let origin = record.open_source(tag, BLANK, line);
        if is_control {
            return add(&data.replace('\\', " "), Code::NONE, record);
        }
        let mut pieces = data.split('$');
        let head = pieces.next().unwrap_or_default();
        // People type a space after the indicators.
        let head = head.get(..head.trim_end_matches([' ', '\t']).len().max(2)).unwrap_or(head);
        let (indicators, uncoded) = read_head(head, tag, origin, findings);
        record.set_indicators(
            origin.index as usize,
            indicators.map(|byte| if byte == b'\\' { b' ' } else { byte }),
        );
        uncoded.into_iter().for_each(|at| add(head[at..].trim(), Code::new(b'a'), record));
        for piece in pieces {
            match *piece.as_bytes() {
                [] => {}
                [code @ b' '..=b'~', ..] => add(&piece[1..], Code::new(code), record),
                _ => {
                    note(findings, &reason::UNCODED_TEXT, Place::field(tag), origin, piece);
                    add(piece, Code::new(b'a'), record);
                }
            }
        }
    }

    /// Leaves the first cell, in which a quote is doubled. Any other with text is logged.
    fn unquote(&mut self, line: u32) {
        let (mut cell, mut rest) = (String::new(), self.data.as_str());
        let others = loop {
            let (text, after) = rest.split_once('"').unwrap_or((rest, ""));
            cell += text;
            let Some(more) = after.strip_prefix('"') else { break after };
            cell.push('"');
            rest = more;
        };
        if !others.trim_matches([' ', '\t', ',', ';', '"']).is_empty() {
            note(self.findings, &reason::STRAY_TEXT, Place::RECORD, Origin::line(line), others);
        }
        *self.data = cell;
    }
}
