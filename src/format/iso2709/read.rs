//! Reading one ISO 2709 record.

use std::borrow::Cow;
use std::ops::Range;

use super::directory::Parts;
use super::{DELIMITER, FIELD_END, LEADER_LENGTH, RECORD_END, separators, stated_length};
use crate::charset::decoding::Decoding;
use crate::charset::{Buffer, show_bytes};
use crate::findings::reason::{self, Reason};
use crate::findings::{Findings, Place};
use crate::format::Reader;
use crate::format::head::read_head;
use crate::format::leader::read_leader;
use crate::format::text::log_remark;
use crate::format::vetted::{has_too_many_fields, note};
use crate::record::{BLANK, Code, Origin, Record, Span, Tag};
use crate::scan::{Window, any_of};

pub struct Iso2709Reader {
    decoding: Decoding,
    buffer: Buffer,
    /// Each field's bytes in the data area, in the order of the directory.
    fields: Vec<Range<usize>>,
}

impl Iso2709Reader {
    pub fn new(decoding: Decoding) -> Self {
        Self { decoding, buffer: Buffer::default(), fields: Vec::new() }
    }
}

impl Reader for Iso2709Reader {
    fn read(
        &mut self,
        frame: &[u8],
        record: &mut Record,
        findings: &mut Findings,
    ) -> Result<(), &'static Reason> {
        let frame = unwrapped(frame, findings);
        let content = frame.strip_suffix(&[RECORD_END]).unwrap_or(&frame);
        let is_cut_short = || {
            let lacks_bytes = stated_length(content)
                .map_or(content.iter().all(u8::is_ascii_digit), |stated| stated > content.len() + 1);
            content.len() == frame.len() && lacks_bytes
        };
        let damage = || if is_cut_short() { &reason::CUT_SHORT } else { &reason::BAD_DIRECTORY };
        let parts = Parts::of(content).ok_or_else(damage)?;
        let is_split = parts.split(&mut self.fields, findings);
        if !is_split && !parts.follow_directory(&mut self.fields, findings) {
            return Err(damage());
        }
        let leader =
            str::from_utf8(parts.leader).map_or_else(|_| String::from_utf8_lossy(parts.leader), Cow::from);
        read_leader(&leader, Origin::RECORD, record, findings);

        let choice = self.decoding.choose(parts.data, record.leader.map(|leader| leader[9]));
        log_remark(&choice, findings);
        let whole = choice.text.filter(|_| is_split).map(|text| (text, record.store(text)));
        let mut has_separators = !is_split || memchr::memchr(RECORD_END, parts.data).is_some();
        for (entry, bytes) in parts.entries.iter().zip(&self.fields) {
            let (text, range, stored, clean) = match whole {
                Some((text, stored)) => (text, bytes.clone(), stored, true),
                None => {
                    let (text, clean) = choice.charset.decode(&parts.data[bytes.clone()], &mut self.buffer);
                    (text, 0..text.len(), record.store(text), clean)
                }
            };
            match Tag::parse(&entry[..3]) {
                _ if has_too_many_fields(record) => break,
                Some(tag) => has_separators |= !read_field(tag, text, range, stored, record, findings),
                None => log_unfit_field(&entry[..3], &text[range], findings),
            }
            if !clean {
                let place = Tag::parse(&entry[..3]).map_or(Place::RECORD, Place::field);
                let origin = record.fields().next_back().map_or(Origin::RECORD, |field| field.origin());
                note(findings, &reason::UNDECODABLE, place, origin, &show_bytes(&parts.data[bytes.clone()]));
            }
        }
        if has_separators {
            blank_separators(record, findings);
        }
        record.is_plain = choice.is_plain;
        Ok(())
    }
}

/// The record without the line breaks of a mailer or an editor, if its length or its directory shows them.
fn unwrapped<'a>(frame: &'a [u8], findings: &mut Findings) -> Cow<'a, [u8]> {
    if stated_length(frame) == Some(frame.len())
        || memchr::memchr2(b'\r', b'\n', frame.trim_ascii_end()).is_none()
    {
        return Cow::Borrowed(frame);
    }
    let is_break = |byte: &u8| matches!(byte, b'\r' | b'\n');
    let joined: Vec<u8> = frame.iter().copied().filter(|byte| !is_break(byte)).collect();
    let breaks_directory = frame.iter().take_while(|&&byte| byte != FIELD_END).any(is_break);
    if !breaks_directory && stated_length(&joined) != Some(joined.len()) {
        return Cow::Borrowed(frame);
    }
    findings.on_record(&reason::LINE_BREAKS, &show_bytes(&joined[..joined.len().min(LEADER_LENGTH)]));
    Cow::Owned(joined)
}

/// Reads the field at `range` of `text`, which is `stored` in the record's buffer. Returns false if a delimiter
/// stays within a value.
#[inline(always)]
fn read_field(
    tag: Tag,
    text: &str,
    range: Range<usize>,
    stored: Span,
    record: &mut Record,
    findings: &mut Findings,
) -> bool {
    let bytes = &text.as_bytes()[range.clone()];
    let (stored, field) = (stored.part(range.clone()), || &text[range.clone()]);
    let (mut start, is_data) = (2, (10..Tag::NO_NUMBER).contains(&tag.number()));
    match *bytes {
        [one @ b' '..=b'~', two @ b' '..=b'~', DELIMITER, code, ..]
            if is_data || code.is_ascii_alphanumeric() =>
        {
            record.open_source(tag, [one, two], 0);
        }
        _ => {
            let first = memchr::memchr(DELIMITER, bytes);
            let origin = record.open_source(tag, BLANK, 0);
            let opens_subfield =
                |at: usize| at < 2 && bytes.get(at + 1).is_some_and(u8::is_ascii_alphanumeric);
            if !is_data && first.is_none_or(|at| tag.number() < 10 && !opens_subfield(at)) {
                record.add_span(stored);
                return first.is_none();
            }
            start = first.unwrap_or(bytes.len());
            let (indicators, uncoded) = read_head(&field()[..start], tag, origin, findings);
            record.set_indicators(origin.index as usize, indicators);
            record.add_spans(uncoded.map(|at| stored.part(at..start).with_code(b'a')));
        }
    }
    let mut subfield = |range: Range<usize>| match bytes[range.clone()] {
        [] => {}
        [code @ b' '..=b'~', ..] => record.add_span(stored.part(range.start + 1..range.end).with_code(code)),
        _ => add_uncoded(stored.part(range), record, findings),
    };
    if start < bytes.len() {
        let (from, mut next) = (start + 1, start + 1);
        let rest = Window { buffer: text.as_bytes(), range: range.start + from..range.end };
        rest.for_each_hit(
            |lane| any_of(lane, [DELIMITER]),
            |at| {
                subfield(std::mem::replace(&mut next, from + at + 1)..from + at);
            },
        );
        subfield(next..bytes.len());
    }
    true
}

#[cold]
fn add_uncoded(value: Span, record: &mut Record, findings: &mut Findings) {
    let field = record.open_field();
    note(findings, &reason::UNCODED_TEXT, Place::field(field.tag()), field.origin(), record.value(value));
    record.add_span(value.with_code(b'a'));
}

#[cold]
fn log_unfit_field(tag: &[u8], text: &str, findings: &mut Findings) {
    note(
        findings,
        &reason::UNFIT_FIELD,
        Place::RECORD,
        Origin::RECORD,
        &format!("{} {text}", show_bytes(tag)),
    );
}

/// A blank keeps the positions of a control field where they were.
#[cold]
fn blank_separators(record: &mut Record, findings: &mut Findings) {
    const SEPARATORS: [char; 3] = ['\x1d', '\x1e', '\x1f'];
    record.rewrite_values(separators, |field, code, value, plain| {
        note(findings, &reason::STRAY_SEPARATOR, Place::new(field.tag(), code), field.origin(), value);
        let has_positions = code == Code::NONE && matches!(field.number(), 6..=8);
        *plain = if has_positions { value } else { value.trim_matches(SEPARATORS) }.replace(SEPARATORS, " ");
    });
}
