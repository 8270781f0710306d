//! Reading one ISO 2709 record.

use std::borrow::Cow;
use std::ops::Range;

use super::directory::Parts;
use super::{DELIMITER, FIELD_END, LEADER_LENGTH, RECORD_END, regular, separators, stated_length};
use crate::charset::decoding::{Choice, Decoding};
use crate::charset::marc8::ESCAPE;
use crate::charset::{Buffer, show_bytes};
use crate::findings::reason::{self, Reason};
use crate::findings::{Findings, Place};
use crate::format::Reader;
use crate::format::head::read_head;
use crate::format::leader::read_leader;
use crate::format::text::log_remark;
use crate::format::vetted::{has_too_many_fields, note};
use crate::record::{BLANK, Code, Origin, Record, Tag};
use crate::scan::positions;

pub struct Iso2709Reader {
    decoding: Decoding,
    marks: Vec<u32>,
    general: General,
}

/// Reads any record that can be read.
#[derive(Default)]
struct General {
    buffer: Buffer,
    /// Each field's bytes in the data area, in the order of the directory.
    fields: Vec<Range<usize>>,
}

impl Iso2709Reader {
    pub fn new(decoding: Decoding) -> Self {
        Self { decoding, marks: Vec::new(), general: General::default() }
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
        let leader =
            str::from_utf8(parts.leader).map_or_else(|_| String::from_utf8_lossy(parts.leader), Cow::from);
        read_leader(&leader, Origin::RECORD, record, findings);
        let may_escape = memchr::memchr(ESCAPE, parts.data).is_some();
        let choice = self.decoding.choose(parts.data, record.leader.map(|leader| leader[9]), may_escape);
        log_remark(&choice, findings);
        let stored = choice.text.map(|text| record.store(text));
        if stored.and_then(|stored| regular::parse(&parts, stored, &mut self.marks, record)).is_none() {
            let leader = record.leader;
            record.clear();
            record.leader = leader;
            self.general.read(&parts, &choice, record, findings).ok_or_else(damage)?;
        }
        record.is_plain = choice.is_plain();
        Ok(())
    }
}

impl General {
    /// `None` if the fields cannot be told apart.
    fn read(
        &mut self,
        parts: &Parts,
        choice: &Choice,
        record: &mut Record,
        findings: &mut Findings,
    ) -> Option<()> {
        let is_split = parts.split(&mut self.fields, findings);
        (is_split || parts.follow_directory(&mut self.fields, findings)).then_some(())?;
        let mut has_separators = !is_split || memchr::memchr(RECORD_END, parts.data).is_some();
        for (entry, range) in parts.entries.iter().zip(&self.fields) {
            let bytes = &parts.data[range.clone()];
            let (text, clean) = choice.charset.decode(bytes, &mut self.buffer);
            match Tag::parse(&entry[..3]) {
                _ if has_too_many_fields(record) => break,
                Some(tag) => has_separators |= !read_field(tag, text, record, findings),
                None => log_unfit_field(&entry[..3], text, findings),
            }
            if !clean {
                let place = Tag::parse(&entry[..3]).map_or(Place::RECORD, Place::field);
                let origin = record.fields().next_back().map_or(Origin::RECORD, |field| field.origin());
                note(findings, &reason::UNDECODABLE, place, origin, &show_bytes(bytes));
            }
        }
        if has_separators {
            blank_separators(record, findings);
        }
        Some(())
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

/// Returns false if a delimiter stays within a value.
fn read_field(tag: Tag, text: &str, record: &mut Record, findings: &mut Findings) -> bool {
    let (bytes, stored, origin) = (text.as_bytes(), record.store(text), record.open_source(tag, BLANK, 0));
    let mut delimiters = positions(bytes, [DELIMITER]);
    let first = delimiters.next();
    let opens_subfield = |at: usize| at <= 2 && bytes.get(at + 1).is_some_and(u8::is_ascii_alphanumeric);
    let is_control = match (tag.number(), first) {
        (..10, Some(at)) => !opens_subfield(at),
        (..10 | Tag::NO_NUMBER, None) => true,
        _ => false,
    };
    if is_control {
        record.add_span(stored);
        return first.is_none();
    }
    let mut start = first.unwrap_or(bytes.len());
    let (indicators, uncoded) = read_head(&text[..start], tag, origin, findings);
    record.set_indicators(origin.index as usize, indicators);
    record.add_spans(uncoded.map(|at| stored.part(at..start).with_code(b'a')));
    while start < bytes.len() {
        let end = delimiters.next().unwrap_or(bytes.len());
        match bytes[start + 1..end] {
            [] => {}
            [code @ b' '..=b'~', ..] => record.add_span(stored.part(start + 2..end).with_code(code)),
            _ => {
                note(findings, &reason::UNCODED_TEXT, Place::field(tag), origin, &text[start + 1..end]);
                record.add_span(stored.part(start + 1..end).with_code(b'a'));
            }
        }
        start = end;
    }
    true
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

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::TestRunner;

    use super::*;
    use crate::charset::Charset;

    #[test]
    fn the_short_cut_gives_the_general_result_if_it_gives_any() {
        let whole = b"00000nam a2200061 i 4500001000200000245001700002500000600019\x1e1\x1e10\x1faLas\x1fbrzeka\x1fc\x1e  \x1faX\x1e";
        let edits = prop::collection::vec(
            (24..whole.len(), prop::sample::select(&b"\x1d\x1e\x1f\x1f 012aA\0"[..])),
            0..3,
        );
        let config = crate::seeded(3000);
        let taken = std::cell::Cell::new(0);
        let outcome = TestRunner::new(config).run(&edits, |edits| {
            let (mut bytes, decoding) = (whole.to_vec(), Decoding::Named(Charset::Utf8));
            edits.into_iter().for_each(|(at, byte)| bytes[at] = byte);
            let Some(parts) = Parts::of(&bytes) else { return Ok(()) };
            let (mut quick, mut general, mut findings) = <(Record, Record, Findings)>::default();
            let choice = decoding.choose(parts.data, None, false);
            if regular::parse(&parts, quick.store(choice.text.unwrap()), &mut Vec::new(), &mut quick)
                .is_some()
            {
                General::default().read(&parts, &choice, &mut general, &mut findings);
                prop_assert_eq!((quick.to_string(), 0), (general.to_string(), findings.len()));
                taken.set(taken.get() + 1);
            }
            Ok(())
        });
        outcome.unwrap();
        assert!(taken.get() > 1000, "the short cut was hardly taken: {}", taken.get());
    }
}
