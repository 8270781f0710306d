//! Reading one MAK record.
//!
//! The record's text is stored once, and each subfield is a part of it. Escapes are decoded afterwards, and the
//! subfields of the leader and of 008 are joined into their positions last.

use std::iter::Peekable;
use std::ops::Range;

use super::dialect::Dialect;
use super::style::Layout;
use super::{fixed, line, regular};
use crate::charset::decoding::Decoding;
use crate::charset::tilde;
use crate::findings::reason::{self, Reason};
use crate::findings::{Findings, Place};
use crate::format::Reader;
use crate::format::leader::read_leader;
use crate::format::text::{Decoded, TextDecoder};
use crate::format::vetted::{has_too_many_fields, note};
use crate::konwer::Konwer;
use crate::record::{Code, Field, Origin, Record, Span, Tag};
use crate::scan::{Positions, any_of, lines, positions};

const NO_BREAK_SPACE: char = '\u{a0}';

pub struct MakReader<'a> {
    dialect: &'a Dialect,
    konwer: &'a Konwer,
    decoder: TextDecoder,
    /// MARC 21 and UNIMARC have control fields. In MARC BN, 001 to 008 have subfields like any other.
    has_control_fields: bool,
    outline: regular::Outline,
    /// The value of a control field, while it is put together.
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
        let Decoded { text, is_plain, .. } = self.decoder.decode(frame, |_| None, findings);
        let has_no_break_space = !is_plain && text.contains(NO_BREAK_SPACE);
        let is_regular = self.dialect.layout == Layout::Export
            && !self.dialect.glued
            && !self.konwer.has_long_codes()
            && !has_no_break_space
            && regular::parse(text, &mut self.outline, record).is_some();
        if !is_regular {
            record.clear();
            if has_no_break_space || text.contains('\t') {
                parse(&with_plain_spaces(text), self.dialect, self.konwer, record, findings);
            } else {
                parse(text, self.dialect, self.konwer, record, findings);
            }
        }
        if memchr::memchr(b'~', text.as_bytes()).is_some() {
            decode_escapes(record, findings);
        }
        record.is_trimmed = true;
        // An escape gives a composed Latin letter, and so leaves the text plain.
        record.is_plain = is_regular && is_plain;
        if record.may_repeat(8) || !record.may_have(1) {
            self.check_008(record, findings);
        }
        // A leader is among the fields that have no number.
        if self.has_control_fields || record.may_have(Tag::NO_NUMBER) {
            self.join_control_fields(record, findings);
        }
        Ok(())
    }
}

impl MakReader<'_> {
    /// A second 008 may belong to a record that has no 001, whether or not the framer has cut before it.
    fn check_008(&self, record: &Record, findings: &mut Findings) {
        let may_be_cut_off = self.dialect.separator.is_none() && record.first(1).is_none();
        if may_be_cut_off && let Some(first) = record.fields().next().filter(|first| first.number() == 8) {
            findings.on_field(&reason::STARTED_AT_008, first);
        }
        for second in record.all(8).skip(1) {
            findings.on_field(&reason::SECOND_008, second);
        }
    }

    fn join_control_fields(&mut self, record: &mut Record, findings: &mut Findings) {
        for index in 0..record.len() {
            let field = record.field(index);
            self.joined.clear();
            if self.is_leader(field) {
                self.join_positions(field, fixed::LEADER, findings);
                read_leader(&self.joined, field.origin(), record, findings);
                record.remove(index);
            } else if self.has_control_fields && field.number() == 8 {
                let codes = fixed::codes_of(field).unwrap_or(self.dialect.codes_of_008);
                let plan = fixed::plan_for(codes);
                self.join_positions(field, plan, findings);
                if fixed::whole(field, plan).is_none() {
                    record.codes_of_008 = codes;
                }
                self.make_control_field(index, record);
            } else if self.has_control_fields && is_plain_control_field(field) {
                self.joined.extend(field.subfields().map(|subfield| subfield.value));
                self.make_control_field(index, record);
            }
        }
        record.retain(|field| !field.spans().is_empty());
    }

    /// Some systems give the leader the tag 000, or repeat it so.
    fn is_leader(&self, field: Field) -> bool {
        let is_numbered = self.has_control_fields && field.number() == 0;
        field.tag() == Tag::LEADER
            || is_numbered && field.get(b'a').is_some_and(|value| value.ends_with("4500"))
    }

    fn join_positions(&mut self, field: Field, plan: &fixed::Plan, findings: &mut Findings) {
        let fits = fixed::join(field, plan, &mut self.joined);
        if !fits {
            findings.on_field(&reason::FIXED_FIELD, field);
        }
    }

    fn make_control_field(&self, index: usize, record: &mut Record) {
        record.restart(index);
        record.add(Code::NONE, &self.joined);
    }
}

/// A 001 of any subfields, or another 00X with a lone `a`.
fn is_plain_control_field(field: Field) -> bool {
    match field.number() {
        1 => true,
        2..=9 => field.spans().len() == 1 && field.has(b'a'),
        _ => false,
    }
}

/// Reads the fields of any record into an empty one.
pub(super) fn parse(
    text: &str,
    dialect: &Dialect,
    konwer: &Konwer,
    record: &mut Record,
    findings: &mut Findings,
) {
    let bytes = text.as_bytes();
    let stored = record.store(text);
    let mut markers = Markers { bytes, signs: positions(bytes, [b'%']).peekable(), are_glued: dialect.glued };
    for (number, found) in (0..).zip(lines(bytes)) {
        if has_too_many_fields(record) {
            return;
        }
        let Range { start, end } = line::trim(bytes, found.range());
        let line = &bytes[start..end];
        let mut marker = end;
        if let Some(head) = line::head(line, dialect.layout, konwer) {
            record.open_source(head.tag, head.indicators, number);
            marker = start + head.length;
        } else if is_quoted_field(line, dialect, konwer) {
            note(findings, &reason::STRAY_TEXT, Place::RECORD, Origin::line(number), &text[start..end]);
        } else if line::has_unfit_name(line, dialect.layout) {
            note(findings, &reason::UNFIT_FIELD, Place::RECORD, Origin::line(number), &text[start..end]);
        } else {
            if !record.is_empty() {
                marker = markers.first_in(start..end);
            }
            continue_value(record.trimmed(stored.part(start..marker)), number, record, findings);
        }
        while marker < end {
            let value = marker + "%a".len();
            let next = markers.first_in(value..end);
            record.add_span(stored.part(value..next).with_code(bytes[marker + 1]));
            marker = next;
        }
    }
    if record.fields().any(|field| field.spans().is_empty()) {
        drop_empty_fields(record, findings);
    }
    if konwer.has_long_codes() {
        read_long_codes(konwer, record);
    }
    record.trim_values();
}

/// Finds each `%` that opens a subfield.
struct Markers<'a> {
    bytes: &'a [u8],
    signs: Peekable<Positions<'a, 1>>,
    are_glued: bool,
}

impl Markers<'_> {
    /// The first in the range, or else its end. Ranges must be asked in rising order.
    #[inline(always)]
    fn first_in(&mut self, range: Range<usize>) -> usize {
        while let Some(at) = self.signs.next_if(|&at| at < range.end) {
            if at >= range.start && self.opens_subfield(at) {
                return at;
            }
        }
        range.end
    }

    #[inline(always)]
    fn opens_subfield(&self, at: usize) -> bool {
        let follows_space = matches!(self.bytes[..at], [.., b' ' | b'\r' | b'\n']);
        (follows_space || self.are_glued) && self.bytes.get(at + 1).is_some_and(|&code| line::is_code(code))
    }
}

/// As a spreadsheet saves a line with a comma. It must not continue the field above.
fn is_quoted_field(line: &[u8], dialect: &Dialect, konwer: &Konwer) -> bool {
    let Some(unquoted) = line.strip_prefix(b"\"") else { return false };
    let Some(head) = line::head(unquoted, dialect.layout, konwer) else { return false };
    let is_known = head.tag.number() < Tag::NO_NUMBER || konwer.get(head.tag).is_some();
    is_known && head.length < unquoted.len()
}

fn continue_value(text: Span, line: u32, record: &mut Record, findings: &mut Findings) {
    if text.len() == 0 {
        return;
    }
    if record.last().is_some() {
        record.append(" ");
        record.append_span(text);
    } else {
        note(findings, &reason::STRAY_TEXT, Place::RECORD, Origin::line(line), record.value(text));
    }
}

fn drop_empty_fields(record: &mut Record, findings: &mut Findings) {
    for field in record.fields().filter(|field| field.spans().is_empty()) {
        let typed = format!("{} {}", field.tag(), field.dotted_indicators());
        note(findings, &reason::EMPTY_FIELD, Place::field(field.tag()), field.origin(), &typed);
    }
    record.retain(|field| !field.spans().is_empty());
}

/// Lengthens the codes that start a long one of KONWER's.
fn read_long_codes(konwer: &Konwer, record: &mut Record) {
    for index in 0..record.len() {
        let Some(known) = konwer.get(record.field(index).tag()).filter(|known| known.has_long_codes()) else {
            continue;
        };
        for span in record.restart(index) {
            match known.long_code(span.code.byte(), record.value(span)) {
                Some((code, taken)) => record.add_span(span.part(taken..span.len()).with_code(code)),
                None => record.add_span(span),
            }
        }
    }
}

/// Tabs are spaces. So are no-break spaces in a line that has one beside a marker or in its head or indent.
fn with_plain_spaces(text: &str) -> String {
    let mut plain = String::new();
    for line in text.replace('\t', " ").split_inclusive(['\r', '\n']) {
        if line.match_indices(NO_BREAK_SPACE).any(|(at, _)| is_in_structure(line.as_bytes(), at)) {
            plain += &line.replace("\u{a0} ", " ").replace(NO_BREAK_SPACE, " ");
        } else {
            plain += line;
        }
    }
    plain
}

/// For the no-break space at this offset.
fn is_in_structure(line: &[u8], at: usize) -> bool {
    let after = &line[at + NO_BREAK_SPACE.len_utf8()..];
    let precedes_marker = matches!(after, [b'%', code, ..] | [b' ', b'%', code, ..] if line::is_code(*code));
    let follows_code = matches!(line[..at], [.., b'%', _]);
    at < line::SPACED_HEAD || precedes_marker || follows_code
}

fn decode_escapes(record: &mut Record, findings: &mut Findings) {
    record.rewrite_values(
        |lane| any_of(lane, [b'~']),
        |field, code, value, decoded| {
            let are_known = tilde::decode(value, decoded);
            if !are_known {
                findings.on_subfield(&reason::UNKNOWN_ESCAPE, field, code, value);
            }
        },
    );
}
