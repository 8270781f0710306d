//! Reading one MAK record.

use std::ops::Range;

use super::{Dialect, Layout, fixed, line};
use crate::charset::{Buffer, Charset, tilde};
use crate::findings::reason::{self, Reason};
use crate::findings::{Findings, Place};
use crate::format::{Reader, decode_lines, read_leader};
use crate::konwer::Konwer;
use crate::record::{Code, Origin, Record, Span, Tag};
use crate::scan::{any_of, at_most, block_at, hits, lines};

pub struct MakReader<'a> {
    dialect: &'a Dialect,
    konwer: &'a Konwer,
    charset: Charset,
    /// MARC 21 and UNIMARC have control fields. In MARC BN, 001 to 008 have subfields like any other.
    has_control_fields: bool,
    buffer: Buffer,
    found: Vec<Span>,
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
            found: Vec::new(),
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
        find_subfields(text.as_bytes(), stored, self.dialect.glued, &mut self.found);
        Parser { layout: self.dialect.layout, konwer: self.konwer, text, stored }.parse(
            &mut self.found,
            record,
            findings,
        );
        if !self.konwer.is_empty() {
            read_long_codes(self.konwer, record);
        }
        record.trim_values();
        if has_tabs_or_tildes {
            decode_escapes(record, findings);
        }
        if record.may_have(Tag::NO_NUMBER) || self.has_control_fields {
            self.join_control_fields(record, findings);
        }
        Ok(())
    }
}

/// Lists the subfields whose marker has a space before it, each running up to the next such marker.
/// `stored` is `text` in the record's buffer.
#[inline(never)]
fn find_subfields(text: &[u8], stored: Span, glued: bool, found: &mut Vec<Span>) {
    found.clear();
    let (mut space_before_block, mut open) = (0, stored.part(0..0));
    for start in (0..text.len()).step_by(64) {
        let block = block_at::<64>(text, start);
        let spaces = if glued { u64::MAX } else { hits(&block, |lane| at_most(lane, b' ')) };
        let mut percents = hits(&block, |lane| any_of(lane, [b'%'])) & (spaces << 1 | space_before_block);
        space_before_block = spaces >> 63;
        while percents != 0 {
            let at = start + percents.trailing_zeros() as usize;
            if let Some(&code) = text.get(at + 1).filter(|&&code| line::is_code(code)) {
                let next = stored.part(at..at + 2).with_code(code);
                found.push(std::mem::replace(&mut open, next.after()).up_to(next));
            }
            percents &= percents - 1;
        }
    }
    found.push(open.up_to(stored.after()));
}

struct Parser<'a> {
    layout: Layout,
    konwer: &'a Konwer,
    text: &'a str,
    /// `text` in the record's buffer.
    stored: Span,
}

impl Parser<'_> {
    /// `found` comes from [`find_subfields`]. Values are left with the spaces at their ends.
    #[inline(never)]
    fn parse(&self, found: &mut [Span], record: &mut Record, findings: &mut Findings) {
        let bytes = self.text.as_bytes();
        // The subfield before `next` is the one that runs into the current line.
        let (mut next, mut has_lone_head) = (1, false);
        for (number, line) in (0..).zip(lines(bytes)) {
            let Range { start, end } = line::trim(bytes, line.start..line.end);
            let rest = self.stored.part(end..end);
            let mut first = next;
            while found.get(next).is_some_and(|span| !span.starts_after(rest)) {
                next += 1;
            }
            if let Some(head) = line::head(&bytes[start..end], self.layout, self.konwer) {
                record.open_source(head.tag, head.indicators, number);
                let marker = start + head.length;
                has_lone_head |= marker == end;
                if marker < end {
                    // An export has no space before a field's first marker.
                    let own = self.stored.part(marker + 2..marker + 2).with_code(bytes[marker + 1]);
                    first -= usize::from(first == next || found[first].starts_after(own));
                    found[first] = own.up_to(found[first].after());
                }
            } else {
                first = if record.is_empty() { next } else { first };
                let lead_end = if first < next { found[first - 1].after() } else { rest };
                continue_value(
                    record.trimmed(self.stored.part(start..start).up_to(lead_end)),
                    number,
                    record,
                    findings,
                );
            }
            if let [earlier @ .., last] = &found[first..next] {
                record.add_spans(earlier.iter().copied());
                record.add_span(last.up_to(rest));
            }
        }
        if has_lone_head {
            log_empty_fields(record, findings);
        }
    }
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
        None => findings.add(&reason::STRAY_TEXT, Place::RECORD, Origin::line(line), record.value(text)),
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
