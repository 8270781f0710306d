//! Reading one MAK record.

use std::iter::Peekable;
use std::ops::Range;

use super::{Dialect, fixed, line};
use crate::charset::{Buffer, Charset, tilde};
use crate::findings::reason::{self, Reason};
use crate::findings::{Findings, Place};
use crate::format::{Reader, decode_lines, read_leader};
use crate::konwer::{Known, Konwer};
use crate::record::{Code, Origin, Record, Span, Tag};
use crate::scan::{Positions, lines, positions};

pub struct MakReader<'a> {
    dialect: &'a Dialect,
    konwer: &'a Konwer,
    charset: Charset,
    /// MARC 21 and UNIMARC have control fields. In MARC BN, 001 to 008 have subfields like any other.
    has_control_fields: bool,
    buffer: Buffer,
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
        let percents = positions(text.as_bytes(), [b'%']).peekable();
        let has_leader = Parser { dialect: self.dialect, konwer: self.konwer, text, stored, percents }
            .parse(record, findings);
        if has_tabs_or_tildes {
            decode_escapes(record, findings);
        }
        if has_leader || self.has_control_fields {
            self.join_control_fields(record, findings);
        }
        Ok(())
    }
}

struct Parser<'a> {
    dialect: &'a Dialect,
    konwer: &'a Konwer,
    text: &'a str,
    /// `text` in the record's buffer.
    stored: Span,
    percents: Peekable<Positions<'a, 1>>,
}

impl Parser<'_> {
    /// Returns whether the record has an `LDR` line.
    fn parse(&mut self, record: &mut Record, findings: &mut Findings) -> bool {
        let (text, bytes) = (self.text, self.text.as_bytes());
        let (mut known, mut has_leader, mut has_lone_head) = (None, false, false);
        for (number, found) in (0..).zip(lines(bytes)) {
            let mut range = line::trim(bytes, found.start..found.end);
            if let Some(head) = line::head(&bytes[range.clone()], self.dialect.layout, self.konwer) {
                record.open_source(head.tag, head.indicators, number);
                known = self.konwer.get(head.tag);
                range.start += head.length;
                has_leader |= head.tag == Tag::LEADER;
                has_lone_head |= range.is_empty();
            } else {
                let first = if record.is_empty() { None } else { self.next_marker(range.clone()) };
                let lead = text[range.start..first.unwrap_or(range.end)].trim_ascii();
                match record.last() {
                    _ if lead.is_empty() => {}
                    Some(last) => {
                        record.append(if record.value(last).is_empty() { "" } else { " " });
                        record.append(lead);
                    }
                    None => findings.add(&reason::STRAY_TEXT, Place::RECORD, Origin::line(number), lead),
                }
                range.start = first.unwrap_or(range.end);
            }
            self.add_subfields(range, known, record);
        }
        if has_lone_head {
            for field in record.fields().filter(|field| field.spans().is_empty()) {
                let typed = format!("{} {}", field.tag(), field.dotted_indicators());
                findings.add(&reason::EMPTY_FIELD, Place::field(field.tag()), field.origin(), &typed);
            }
            record.retain(|field| !field.spans().is_empty());
        }
        has_leader
    }

    /// `range` starts at a marker and ends with its line.
    #[inline]
    fn add_subfields(&mut self, mut range: Range<usize>, known: Option<&Known>, record: &mut Record) {
        let bytes = self.text.as_bytes();
        while let [_, first, ..] = bytes[range.clone()] {
            let long = known.and_then(|known| known.long_code(&bytes[range.start + 1..range.end]));
            let (code, length) = long.unwrap_or((Code::new(first), 1));
            let mut start = range.start + 1 + length;
            range.start = self.next_marker(start..range.end).unwrap_or(range.end);
            let mut end = range.start;
            while start < end && bytes[end - 1] == b' ' {
                end -= 1;
            }
            while start < end && bytes[start] == b' ' {
                start += 1;
            }
            record.add_span(self.stored.part(start..end).with_code(code));
        }
    }

    #[inline]
    fn next_marker(&mut self, within: Range<usize>) -> Option<usize> {
        let bytes = self.text.as_bytes();
        loop {
            let at = self.percents.next_if(|&at| at < within.end)?;
            if at >= within.start
                && bytes.get(at + 1).is_some_and(u8::is_ascii_alphanumeric)
                && (self.dialect.glued || at == 0 || bytes[at - 1] <= b' ')
            {
                return Some(at);
            }
        }
    }
}

fn decode_escapes(record: &mut Record, findings: &mut Findings) {
    record.rewrite_values(|field, code, value, decoded| {
        let has_tilde = value.contains('~');
        if has_tilde && !tilde::decode(value, decoded) {
            findings.on_subfield(&reason::UNKNOWN_ESCAPE, field, code, value);
        }
        has_tilde
    });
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
