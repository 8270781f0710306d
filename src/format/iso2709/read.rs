//! Reading ISO 2709. Terminators delimit the fields; the directory only names and orders them.

use std::ops::Range;

use super::{DELIMITER, ENTRY_LENGTH, FIELD_END, LEADER_LENGTH, RECORD_END, number};
use crate::charset::{self, Buffer, Charset};
use crate::findings::reason::{self, Reason};
use crate::findings::{Findings, Place};
use crate::format::{Decoding, Reader, read_indicators, read_leader};
use crate::record::{BLANK, Code, Origin, Record, Span, Tag};
use crate::scan::positions;

const ESCAPE: u8 = 0x1b;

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

    fn locate_fields(
        &mut self,
        entries: &[Entry],
        data: &[u8],
        findings: &mut Findings,
    ) -> Result<(), &'static Reason> {
        self.fields.clear();
        let mut start = 0;
        for end in positions(data, [FIELD_END]) {
            self.fields.push(start..end);
            start = end + 1;
        }
        let last_length = entries.last().and_then(|entry| number(&entry[3..7]));
        match &data[start..] {
            rest if rest.iter().all(|&byte| byte <= b' ') => {}
            // Only the last terminator is missing.
            rest if last_length.is_some_and(|length| length <= rest.len() + 1) => {
                self.fields.push(start..data.len())
            }
            _ => return Err(&reason::BAD_DIRECTORY),
        }
        if self.fields.len() != entries.len() {
            return Err(&reason::BAD_DIRECTORY);
        }
        let fits = |(entry, field): (&Entry, &Range<usize>)| {
            number(&entry[3..7]) == Some(field.len() + 1) && number(&entry[7..]) == Some(field.start)
        };
        if entries.iter().zip(&self.fields).all(fits) {
            return Ok(());
        }
        // Offsets past five digits are wrong whatever wrote them, so such a record is taken in order.
        if data.len() <= 99_999 && entries.iter().all(|entry| number(&entry[7..]).is_some()) {
            let mut by_offset: Vec<usize> = (0..entries.len()).collect();
            by_offset.sort_by_key(|&index| &entries[index][7..]);
            for (index, field) in by_offset.into_iter().zip(self.fields.clone()) {
                self.fields[index] = field;
            }
        }
        if !entries.iter().zip(&self.fields).all(fits) {
            findings.on_record(&reason::BAD_LENGTHS, &charset::show_bytes(entries.as_flattened()));
        }
        Ok(())
    }
}

type Entry = [u8; ENTRY_LENGTH];

impl Reader for Iso2709Reader {
    fn read(
        &mut self,
        frame: &[u8],
        record: &mut Record,
        findings: &mut Findings,
    ) -> Result<(), &'static Reason> {
        let frame = frame.strip_suffix(&[RECORD_END]).unwrap_or(frame);
        let (leader, rest) = frame.split_first_chunk::<LEADER_LENGTH>().ok_or(&reason::BAD_DIRECTORY)?;
        let directory_end = memchr::memchr(FIELD_END, rest).ok_or(&reason::BAD_DIRECTORY)?;
        let ((entries, []), data) = (rest[..directory_end].as_chunks(), &rest[directory_end + 1..]) else {
            return Err(&reason::BAD_DIRECTORY);
        };
        self.locate_fields(entries, data, findings)?;
        read_leader(&String::from_utf8_lossy(leader), Origin::RECORD, record, findings);

        // MARC-8 can be all ASCII, with escapes to other sets or character references.
        let escapes = memchr::memchr(ESCAPE, data).is_some()
            || leader[9] != b'a' && memchr::memmem::find(data, b"&#x").is_some();
        let charset = self.decoding.choose(data, escapes && data.is_ascii());
        let whole = simdutf8::basic::from_utf8(data)
            .ok()
            .filter(|_| charset == Charset::Utf8)
            .map(|text| (text, record.store(text)));
        for (entry, range) in entries.iter().zip(&self.fields) {
            let tag = Tag::parse(&entry[..3]).ok_or(&reason::BAD_DIRECTORY)?;
            if let Some((text, stored)) = whole {
                read_field(tag, &text[range.clone()], stored.part(range.clone()), record, findings);
                continue;
            }
            let bytes = &data[range.clone()];
            let (text, clean) = charset.decode(bytes, &mut self.buffer);
            let stored = record.store(text);
            read_field(tag, text, stored, record, findings);
            if !clean {
                findings.add(
                    &reason::UNDECODABLE,
                    Place::field(tag),
                    record.open_field().origin(),
                    &charset::show_bytes(bytes),
                );
            }
        }
        Ok(())
    }
}

/// `stored` is `text` in the record's buffer.
#[inline]
fn read_field(tag: Tag, text: &str, stored: Span, record: &mut Record, findings: &mut Findings) {
    let bytes = text.as_bytes();
    let mut delimiters = positions(bytes, [DELIMITER]);
    let first = delimiters.next();
    let origin = record.open_source(tag, BLANK, 0);
    if first.is_none() && !(10..Tag::NO_NUMBER).contains(&tag.number()) {
        return record.add_span(stored);
    }
    let mut start = first.unwrap_or(bytes.len());
    if let [one @ b' '..=b'~', two @ b' '..=b'~'] = bytes[..start] {
        record.set_indicators(origin.index as usize, [one, two]);
    } else {
        let indicators_end = text[..start].char_indices().nth(2).map_or(start, |(at, _)| at);
        record.set_indicators(
            origin.index as usize,
            read_indicators(&text[..indicators_end], tag, origin, findings),
        );
        if !text[indicators_end..start].trim().is_empty() {
            findings.add(&reason::UNCODED_TEXT, Place::field(tag), origin, &text[..start]);
            record.add_span(stored.part(indicators_end..start).with_code(b'a'));
        }
    }
    while start < bytes.len() {
        let end = delimiters.next().unwrap_or(bytes.len());
        match bytes[start + 1..end] {
            [] => {}
            [code @ b' '..=b'~', ..] => record.add_span(stored.part(start + 2..end).with_code(code)),
            _ => {
                findings.add(&reason::UNCODED_TEXT, Place::field(tag), origin, &text[start + 1..end]);
                record.add_span(stored.part(start + 1..end).with_code(Code::new(b'a')));
            }
        }
        start = end;
    }
}
