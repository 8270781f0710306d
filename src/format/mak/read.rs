//! Reading one MAK record.

use std::ops::Range;

use super::{Dialect, Layout, fixed, line, regular};
use crate::charset::decoding::Decoding;
use crate::charset::tilde;
use crate::findings::reason::{self, Reason};
use crate::findings::{Findings, Place};
use crate::format::Reader;
use crate::format::leader::read_leader;
use crate::format::text::{Decoded, TextDecoder};
use crate::format::vetted::{has_too_many_fields, note};
use crate::konwer::Konwer;
use crate::record::{Code, Origin, Record, Span, Tag};
use crate::scan::{any_of, lines, positions};

pub struct MakReader<'a> {
    dialect: &'a Dialect,
    konwer: &'a Konwer,
    decoder: TextDecoder,
    /// MARC 21 and UNIMARC have control fields. In MARC BN, 001 to 008 have subfields like any other.
    has_control_fields: bool,
    outline: regular::Outline,
    joined: String,
}

impl<'a> MakReader<'a> {
    pub fn new(
        dialect: &'a Dialect,
        konwer: &'a Konwer,
        decoding: Decoding,
        has_control_fields: bool,
    ) -> Self {
        Self {
            dialect,
            konwer,
            decoder: TextDecoder::new(decoding),
            has_control_fields,
            outline: regular::Outline::default(),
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
        let Decoded { mut text, is_plain, .. } = self.decoder.decode(frame, |_| None, findings);
        let has_tilde = memchr::memchr(b'~', text.as_bytes()).is_some();
        let has_no_break_space = !is_plain && text.contains('\u{a0}');
        let &Dialect { layout, glued, .. } = self.dialect;
        let is_regular = layout == Layout::Export
            && !glued
            && !self.konwer.has_long_codes()
            && !has_no_break_space
            && regular::parse(text.as_bytes(), record.store(text), &mut self.outline, record).is_some();
        if !is_regular {
            if text.contains('\t') || has_no_break_space {
                self.joined = with_plain_spaces(text);
                text = &self.joined;
            }
            record.clear();
            let stored = record.store(text);
            Parser { dialect: self.dialect, konwer: self.konwer, text, stored }.parse(record, findings);
            if self.konwer.has_long_codes() {
                read_long_codes(self.konwer, record);
            }
            record.trim_values();
        }
        if has_tilde {
            decode_escapes(record, findings);
        }
        // An escape gives a composed Latin letter.
        (record.is_trimmed, record.is_plain) = (true, is_regular && is_plain);
        if record.may_have(Tag::NO_NUMBER) || self.has_control_fields {
            self.join_control_fields(record, findings);
        }
        Ok(())
    }
}

pub(super) struct Parser<'a> {
    pub dialect: &'a Dialect,
    pub konwer: &'a Konwer,
    pub text: &'a str,
    /// `text` in the record's buffer.
    pub stored: Span,
}

impl Parser<'_> {
    /// Leaves values with the spaces at their ends.
    pub fn parse(&self, record: &mut Record, findings: &mut Findings) {
        let bytes = self.text.as_bytes();
        let is_marker = |&at: &usize| {
            let near = bytes.get(at.wrapping_sub(1)..at + 2);
            matches!(near, Some(&[before, _, code]) if (matches!(before, b' ' | b'\r' | b'\n') || self.dialect.glued) && line::is_code(code))
        };
        let mut markers = positions(bytes, [b'%']).filter(is_marker).peekable();
        for (number, found) in (0..).zip(lines(bytes)) {
            if has_too_many_fields(record) {
                return;
            }
            let Range { start, end } = line::trim(bytes, found.start..found.end);
            let mut marker_from = |from: usize| {
                std::iter::from_fn(|| markers.next_if(|&at| at < end)).find(|&at| at >= from).unwrap_or(end)
            };
            let mut marker =
                if let Some(head) = line::head(&bytes[start..end], self.dialect.layout, self.konwer) {
                    record.open_source(head.tag, head.indicators, number);
                    start + head.length
                } else if self.is_quoted_field(&bytes[start..end]) {
                    note(
                        findings,
                        &reason::STRAY_TEXT,
                        Place::RECORD,
                        Origin::line(number),
                        &self.text[start..end],
                    );
                    end
                } else {
                    let marker = if record.is_empty() { end } else { marker_from(start) };
                    continue_value(record.trimmed(self.stored.part(start..marker)), number, record, findings);
                    marker
                };
            while marker < end {
                let next = marker_from(marker + 2);
                record.add_span(self.stored.part(marker + 2..next).with_code(bytes[marker + 1]));
                marker = next;
            }
        }
        if record.fields().any(|field| field.spans().is_empty()) {
            log_empty_fields(record, findings);
        }
    }

    /// As a spreadsheet saves a line with a comma. It must not continue the field above.
    fn is_quoted_field(&self, line: &[u8]) -> bool {
        let head =
            line.strip_prefix(b"\"").and_then(|rest| line::head(rest, self.dialect.layout, self.konwer));
        head.is_some_and(|head| head.tag.number() < Tag::NO_NUMBER && head.length + 1 < line.len())
    }
}

/// Tabs are spaces. So are no-break spaces in a line that has one beside a marker or in its indent.
fn with_plain_spaces(text: &str) -> String {
    let plain = |line: &str| {
        let is_structure = |(at, space): (usize, &str)| {
            let opens_subfield = matches!(line.as_bytes()[at + space.len()..], [b'%', code, ..] | [b' ', b'%', code, ..] if line::is_code(code));
            at < 7 || opens_subfield || matches!(line.as_bytes()[..at], [.., b'%', _])
        };
        if line.match_indices('\u{a0}').any(is_structure) {
            line.replace("\u{a0} ", " ").replace('\u{a0}', " ")
        } else {
            line.into()
        }
    };
    text.replace('\t', " ").split_inclusive(['\r', '\n']).map(plain).collect()
}

/// Lengthens the codes that start a long one of KONWER's.
fn read_long_codes(konwer: &Konwer, record: &mut Record) {
    for index in 0..record.len() {
        let Some(known) = konwer.get(record.field(index).tag()).filter(|known| known.has_long_codes()) else {
            continue;
        };
        for span in record.restart(index) {
            let long = known.long_code(span.code.byte(), record.value(span));
            record
                .add_span(long.map_or(span, |(code, length)| span.part(length..span.len()).with_code(code)));
        }
    }
}

fn continue_value(text: Span, line: u32, record: &mut Record, findings: &mut Findings) {
    match record.last() {
        _ if text.len() == 0 => {}
        Some(_) => {
            record.append(" ");
            record.append_span(text);
        }
        None => note(findings, &reason::STRAY_TEXT, Place::RECORD, Origin::line(line), record.value(text)),
    }
}

fn log_empty_fields(record: &mut Record, findings: &mut Findings) {
    for field in record.fields().filter(|field| field.spans().is_empty()) {
        let typed = format!("{} {}", field.tag(), field.dotted_indicators());
        note(findings, &reason::EMPTY_FIELD, Place::field(field.tag()), field.origin(), &typed);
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
