//! Reading one MAK record.

use std::ops::Range;

use super::{Dialect, Layout, fixed, line};
use crate::charset::{Buffer, Charset, tilde};
use crate::findings::reason::{self, Reason};
use crate::findings::{Findings, Place};
use crate::format::{Reader, decode_lines, read_leader};
use crate::konwer::{Known, Konwer};
use crate::record::{Code, Origin, Record, Span, Tag};
use crate::scan::{any_of, at_most, block_at, hits, lines};

pub struct MakReader<'a> {
    dialect: &'a Dialect,
    konwer: &'a Konwer,
    charset: Charset,
    /// MARC 21 and UNIMARC have control fields. In MARC BN, 001 to 008 have subfields like any other.
    has_control_fields: bool,
    buffer: Buffer,
    markers: Vec<u32>,
    joined: String,
}

impl<'a> MakReader<'a> {
    pub fn new(dialect: &'a Dialect, konwer: &'a Konwer, charset: Charset, has_control_fields: bool) -> Self {
        Self {
            dialect,
            konwer,
            charset,
            has_control_fields,
            buffer: Buffer::default(),
            markers: Vec::new(),
            joined: String::new(),
        }
    }
}

impl Reader for MakReader<'_> {
    fn read(
        &mut self,
        frame: &[u8],
        record: &mut Record,
        findings: &mut Findings,
    ) -> Result<(), &'static Reason> {
        let mut text = decode_lines(&self.charset, frame, &mut self.buffer, findings);
        let has_tabs_or_tildes = memchr::memchr2(b'\t', b'~', frame).is_some();
        if has_tabs_or_tildes && text.contains('\t') {
            self.joined = text.replace('\t', " ");
            text = &self.joined;
        }
        let stored = record.store(text);
        find_markers(text.as_bytes(), self.dialect.glued, &mut self.markers);
        let parser = Parser { layout: self.dialect.layout, konwer: self.konwer, text, stored };
        let has_leader = parser.parse(&self.markers, record, findings);
        if has_tabs_or_tildes {
            decode_escapes(record, findings);
        }
        if has_leader || self.has_control_fields {
            self.join_control_fields(record, findings);
        }
        Ok(())
    }
}

/// Lists the markers that do not open a line's field, and then the text's length.
fn find_markers(text: &[u8], glued: bool, markers: &mut Vec<u32>) {
    markers.clear();
    let mut space_before_block = 0;
    for start in (0..text.len()).step_by(64) {
        let block = block_at::<64>(text, start);
        let spaces = if glued { u64::MAX } else { hits(&block, |lane| at_most(lane, b' ')) };
        let mut percents = hits(&block, |lane| any_of(lane, [b'%'])) & (spaces << 1 | space_before_block);
        space_before_block = spaces >> 63;
        while percents != 0 {
            let at = start + percents.trailing_zeros() as usize;
            if text.get(at + 1).is_some_and(|&code| line::is_code(code)) {
                markers.push(at as u32);
            }
            percents &= percents - 1;
        }
    }
    markers.push(text.len() as u32);
}

struct Parser<'a> {
    layout: Layout,
    konwer: &'a Konwer,
    text: &'a str,
    /// `text` in the record's buffer.
    stored: Span,
}

impl Parser<'_> {
    /// Returns whether the record has an `LDR` line.
    fn parse(&self, mut markers: &[u32], record: &mut Record, findings: &mut Findings) -> bool {
        let bytes = self.text.as_bytes();
        let mut has_lone_head = false;
        for (number, found) in (0..).zip(lines(bytes)) {
            let Range { start, end } = line::trim(bytes, found.start..found.end);
            let mut own;
            (own, markers) = markers.split_at(markers.iter().take_while(|&&at| (at as usize) < end).count());
            let first = if let Some(head) = line::head(&bytes[start..end], self.layout, self.konwer) {
                record.open_source(head.tag, head.indicators, number);
                has_lone_head |= start + head.length == end;
                start + head.length
            } else {
                let first = own.first().filter(|_| !record.is_empty()).map_or(end, |&at| at as usize);
                continue_value(self.text[start..first].trim_ascii(), number, record, findings);
                first
            };
            if first < end {
                own = own.strip_prefix(&[first as u32]).unwrap_or(own);
                self.add_subfields(first, own, end, record);
            }
        }
        if has_lone_head {
            log_empty_fields(record, findings);
        }
        record.all(Tag::NO_NUMBER).any(|field| field.tag() == Tag::LEADER)
    }

    #[inline(always)]
    fn add_subfields(&self, mut marker: usize, later: &[u32], end: usize, record: &mut Record) {
        let bytes = self.text.as_bytes();
        if let Some(known) = self.konwer.get(record.open_field().tag()).filter(|known| known.has_long_codes())
        {
            return self.add_with_long_codes(marker, later, end, known, record);
        }
        for &next in later {
            let next = next as usize;
            record.add_span(self.subfield(marker, 1, next - usize::from(bytes[next - 1] == b' ')));
            marker = next;
        }
        record.add_span(self.subfield(marker, 1, end));
    }

    #[cold]
    fn add_with_long_codes(
        &self,
        mut marker: usize,
        later: &[u32],
        end: usize,
        known: &Known,
        record: &mut Record,
    ) {
        for next in later.iter().map(|&next| next as usize).chain([end]) {
            record.add_span(match known.long_code(&self.text.as_bytes()[marker + 1..next]) {
                Some((code, length)) => self.subfield(marker, length, next).with_code(code),
                None => self.subfield(marker, 1, next),
            });
            marker = next;
        }
    }

    /// The subfield between a marker and `end`, without the spaces around its value.
    #[inline(always)]
    fn subfield(&self, marker: usize, code_length: usize, end: usize) -> Span {
        let (code, value) = self.text.as_bytes()[marker + 1..end].split_at(code_length);
        let mut range = end - value.len()..end;
        if value.first() == Some(&b' ') || value.last() == Some(&b' ') {
            range.start = end - value.trim_ascii_start().len();
            range.end = range.start + value.trim_ascii().len();
        }
        self.stored.part(range).with_code(code[0])
    }
}

fn continue_value(text: &str, line: u32, record: &mut Record, findings: &mut Findings) {
    match record.last() {
        _ if text.is_empty() => {}
        Some(last) => {
            record.append(if last.len() == 0 { "" } else { " " });
            record.append(text);
        }
        None => findings.add(&reason::STRAY_TEXT, Place::RECORD, Origin::line(line), text),
    }
}

fn log_empty_fields(record: &mut Record, findings: &mut Findings) {
    for field in record.fields().filter(|field| field.spans().is_empty()) {
        let typed = format!("{} {}", field.tag(), field.dotted_indicators());
        findings.add(&reason::EMPTY_FIELD, Place::field(field.tag()), field.origin(), &typed);
    }
    record.retain(|field| !field.spans().is_empty());
}

fn decode_escapes(record: &mut Record, findings: &mut Findings) {
    record.rewrite_values(
        |lane| any_of(lane, [b'~']),
        |field, code, value, decoded| {
            if !tilde::decode(value, decoded) {
                findings.on_subfield(&reason::UNKNOWN_ESCAPE, field, code, value);
            }
        },
    );
}

impl MakReader<'_> {
    fn join_control_fields(&mut self, record: &mut Record, findings: &mut Findings) {
        for index in 0..record.len() {
            let (field, value) = (record.field(index), &mut self.joined);
            let (tag, origin) = (field.tag(), field.origin());
            value.clear();
            let fits = match tag.number() {
                _ if tag == Tag::LEADER => fixed::join(field, fixed::LEADER, value),
                _ if !self.has_control_fields => continue,
                8 => fixed::join(field, fixed::plan_for_008(field), value),
                1..=9 if tag.number() == 1 || field.spans().len() == 1 && field.has(b'a') => {
                    value.extend(field.subfields().map(|subfield| subfield.value));
                    true
                }
                _ => continue,
            };
            if !fits {
                findings.on_field(&reason::FIXED_FIELD, field);
            }
            if tag == Tag::LEADER {
                read_leader(value, origin, record, findings);
            } else {
                record.restart(index);
                record.add(Code::NONE, value);
            }
        }
        record.retain(|field| field.tag() != Tag::LEADER);
    }
}
