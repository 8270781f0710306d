//! Reading one ISO 2709 record.

use std::borrow::Cow;
use std::ops::Range;

use memchr::{memchr, memchr2, memchr3};

use super::directory::Parts;
use super::layout::{
    DELIMITER, FIELD_END, LEADER_LENGTH, RECORD_END, SEPARATORS, TAG, is_line_break, separators,
    stated_length,
};
use super::{regular, sierra};
use crate::charset::decoding::{Choice, Decoding};
use crate::charset::marc8::ESCAPE;
use crate::charset::{Buffer, show_bytes};
use crate::findings::reason::{self, Reason};
use crate::findings::{Findings, Place};
use crate::format::head::{add_with_blank_code, read_head};
use crate::format::leader::{CODING, read_leader};
use crate::format::noisy_values::drop_noise;
use crate::format::text::log_remark;
use crate::format::vetted::{has_too_many_fields, note};
use crate::format::{Reader, noise};
use crate::record::{BLANK, Code, Origin, Record, Tag};
use crate::scan::positions;

pub struct Iso2709Reader {
    decoding: Decoding,
    separators: Vec<u32>,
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
        Self { decoding, separators: Vec::new(), general: General::default() }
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
        let parts = Parts::of(content).ok_or_else(|| damage_to(&frame))?;
        match str::from_utf8(parts.leader) {
            Ok(leader) => read_leader(leader, Origin::RECORD, record, findings),
            Err(_) => read_leader(&String::from_utf8_lossy(parts.leader), Origin::RECORD, record, findings),
        }
        // One search serves for NULs and for the escapes of MARC-8, terminals and Sierra. Most records have none.
        let first_odd = memchr3(0, ESCAPE, b'{', parts.data).unwrap_or(parts.data.len());
        let odd_part = &parts.data[first_odd..];
        let coding = record.leader.map(|leader| leader[CODING]);
        let choice = self.decoding.choose(parts.data, coding, odd_part.contains(&ESCAPE));
        log_remark(&choice, findings);
        let is_regular = match choice.text {
            Some(text) => regular::parse(&parts, text, &mut self.separators, record).is_some(),
            None => false,
        };
        if !is_regular {
            let leader = record.leader;
            record.clear();
            record.leader = leader;
            self.general.read(&parts, &choice, record, findings).ok_or_else(|| damage_to(&frame))?;
        }
        if noise::pieces(odd_part).next().is_some() {
            drop_noise(record, findings);
        }
        if odd_part.contains(&b'{') {
            sierra::decode_escapes(record);
        } else {
            record.is_plain = choice.is_plain();
        }
        Ok(())
    }
}

/// Why the fields of a frame cannot be told apart.
fn damage_to(frame: &[u8]) -> &'static Reason {
    let lacks_bytes = match stated_length(frame) {
        Some(stated) => stated > frame.len() + 1,
        None => frame.iter().all(u8::is_ascii_digit),
    };
    if lacks_bytes && !frame.ends_with(&[RECORD_END]) { &reason::CUT_SHORT } else { &reason::BAD_DIRECTORY }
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
        let mut has_separators = memchr(RECORD_END, parts.data).is_some();
        if !parts.split(&mut self.fields, findings) {
            self.fields = parts.follow_directory(findings)?;
            has_separators = true;
        }
        for (entry, range) in parts.entries.iter().zip(&self.fields) {
            if has_too_many_fields(record) {
                break;
            }
            let bytes = &parts.data[range.clone()];
            let (text, is_clean) = choice.charset.decode(bytes, &mut self.buffer);
            let tag = Tag::parse(&entry[TAG]);
            match tag {
                None => log_unfit_field(&entry[TAG], text, findings),
                Some(tag) if is_leader_field(tag, text) => {
                    read_leader(text, Origin::RECORD, record, findings)
                }
                Some(tag) if is_control_field(tag, text) => {
                    has_separators |= text.as_bytes().contains(&DELIMITER);
                    record.open_source(tag, BLANK, 0);
                    record.add(Code::NONE, text);
                }
                Some(tag) => read_data_field(tag, text, record, findings),
            }
            if !is_clean {
                let place = tag.map_or(Place::RECORD, Place::field);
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
    if stated_length(frame) == Some(frame.len()) || memchr2(b'\r', b'\n', frame.trim_ascii_end()).is_none() {
        return Cow::Borrowed(frame);
    }
    let joined: Vec<u8> = frame.iter().copied().filter(|&byte| !is_line_break(byte)).collect();
    let breaks_directory =
        frame.iter().take_while(|&&byte| byte != FIELD_END).any(|&byte| is_line_break(byte));
    if !breaks_directory && stated_length(&joined) != Some(joined.len()) {
        return Cow::Borrowed(frame);
    }
    findings.on_record(&reason::LINE_BREAKS, &show_bytes(&joined[..joined.len().min(LEADER_LENGTH)]));
    Cow::Owned(joined)
}

/// Some systems repeat the leader as a field.
fn is_leader_field(tag: Tag, text: &str) -> bool {
    let has_tag = tag == Tag::LEADER || tag.number() == 0 && text.len() == LEADER_LENGTH;
    has_tag && !text.as_bytes().contains(&DELIMITER)
}

/// MARC BN has subfields in 001 to 009, and a local tag such as `FMT` may be of either kind.
fn is_control_field(tag: Tag, text: &str) -> bool {
    if tag.is_of_data_field() {
        return false;
    }
    let bytes = text.as_bytes();
    let Some(first) = memchr(DELIMITER, bytes) else { return true };
    let opens_subfield = first <= BLANK.len() && bytes.get(first + 1).is_some_and(u8::is_ascii_alphanumeric);
    tag.number() < 10 && !opens_subfield
}

fn read_data_field(tag: Tag, text: &str, record: &mut Record, findings: &mut Findings) {
    let bytes = text.as_bytes();
    let stored = record.store(text);
    let origin = record.open_source(tag, BLANK, 0);
    let mut delimiters = positions(bytes, [DELIMITER]);
    let mut start = delimiters.next().unwrap_or(bytes.len());
    let head = read_head(&text[..start], tag, origin, findings);
    record.set_indicators(origin.index as usize, head.indicators);
    if let Some(at) = head.uncoded {
        record.add_span(stored.part(at..start).with_code(b'a'));
    }
    while start < bytes.len() {
        let end = delimiters.next().unwrap_or(bytes.len());
        match bytes[start + 1..end] {
            [] => {}
            [b' ', ..] => add_with_blank_code(" ", &text[start + 2..end], record, findings),
            [code @ b'!'..=b'~', ..] => record.add_span(stored.part(start + 2..end).with_code(code)),
            _ => {
                note(findings, &reason::UNCODED_TEXT, Place::field(tag), origin, &text[start + 1..end]);
                record.add_span(stored.part(start + 1..end).with_code(b'a'));
            }
        }
        start = end;
    }
}

#[cold]
fn log_unfit_field(tag: &[u8], text: &str, findings: &mut Findings) {
    let shown = format!("{} {text}", show_bytes(tag));
    note(findings, &reason::UNFIT_FIELD, Place::RECORD, Origin::RECORD, &shown);
}

/// A blank keeps the positions of a control field where they were.
#[cold]
fn blank_separators(record: &mut Record, findings: &mut Findings) {
    record.rewrite_values(separators, |field, code, value, plain| {
        note(findings, &reason::STRAY_SEPARATOR, Place::new(field.tag(), code), field.origin(), value);
        let kept = if field.has_positions() { value } else { value.trim_matches(SEPARATORS) };
        *plain = kept.replace(SEPARATORS, " ");
    });
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::charset::Charset;
    use crate::format::short_cuts::{assert_same_record, check_short_cut};

    const RECORD: &[u8] = b"00000nam a2200061 i 4500001000200000245001700002500000600019\x1e\
        1\x1e10\x1faLas\x1fbrzeka\x1fc\x1e  \x1faX\x1e";

    #[test]
    fn a_record_that_the_short_cut_reads_is_the_general_one() {
        let edit = (LEADER_LENGTH..RECORD.len(), prop::sample::select(&b"\x1d\x1e\x1f\x1f 012aA\0"[..]));
        check_short_cut(prop::collection::vec(edit, 0..3), |edits| {
            let mut bytes = RECORD.to_vec();
            for (at, byte) in edits {
                bytes[at] = byte;
            }
            let parts = Parts::of(&bytes)?;
            let decoding = Decoding::Named(Charset::Utf8);
            let choice = decoding.choose(parts.data, None, false);
            let mut quick = Record::default();
            regular::parse(&parts, choice.text?, &mut Vec::new(), &mut quick)?;
            let mut general = Record::default();
            let mut findings = Findings::default();
            General::default().read(&parts, &choice, &mut general, &mut findings);
            assert_same_record(&quick, &general, &findings);
            Some(())
        });
    }
}
