//! MarcEdit's text: `=245  10$aTitle`.

use super::{Cut, Decoding, Framer, Reader, Writer, decode_lines, exchange_code, exchange_tag, mnemonics};
use super::{indicators_without, read_indicators, read_leader};
use crate::charset::{Buffer, UTF8_MARK};
use crate::findings::reason::{self, Reason};
use crate::findings::{Findings, Place};
use crate::marc21::leader;
use crate::record::{BLANK, Code, Origin, Record, Tag};
use crate::scan::{Window, lines};

/// The tag of a field's first line, and where its data starts.
fn field_start(line: &[u8]) -> Option<(Tag, usize)> {
    let mark = if line.starts_with(UTF8_MARK) { UTF8_MARK.len() } else { 0 };
    let [b'=', one, two, three, ref rest @ ..] = line[mark..] else { return None };
    let tag = Tag::parse(&[one, two, three])?;
    let is_leader = tag.number() == 0 || [one, two, three].eq_ignore_ascii_case(b"LDR");
    let gap = match rest {
        [] => 0,
        [b' ', b' ', ..] => 2,
        // No-break spaces, as in text copied from a web page.
        [0xc2, 0xa0, 0xc2, 0xa0, ..] => 4,
        [0xc2, 0xa0, b' ', ..] | [b' ', 0xc2, 0xa0, ..] => 3,
        [b' ' | b'\t', ..] => 1,
        _ => return None,
    };
    Some((if is_leader { Tag::LEADER } else { tag }, mark + 4 + gap))
}

/// Whether a field stands among the first lines.
pub fn starts_early(head: &[u8]) -> bool {
    let starts = |line: &[u8]| {
        field_start(line).is_some_and(|(tag, _)| tag == Tag::LEADER || tag.number() < Tag::NO_NUMBER)
    };
    lines(head).take(50).any(|line| starts(&head[line.start..line.end]))
}

fn is_empty(line: &[u8]) -> bool {
    line.strip_prefix(UTF8_MARK).unwrap_or(line).iter().all(|&byte| byte <= b' ')
}

pub struct MrkFramer;

impl Framer for MrkFramer {
    fn cut(&mut self, bytes: &[u8], at_end: bool) -> Cut {
        // A record starts when one of these comes again.
        let openers = [Tag::LEADER, Tag::new(1), Tag::new(245)];
        let (mut seen, mut has_body, mut after_gap) = ([false; 3], false, false);
        for (count, line) in (0..).zip(lines(bytes)) {
            let text = &bytes[line.start..line.end];
            if !line.is_whole && !at_end && text.len() < 16 {
                break;
            }
            if let Some((tag, _)) = field_start(text) {
                let opener = openers.iter().position(|&opener| opener == tag);
                let again = opener.is_some_and(|index| std::mem::replace(&mut seen[index], true));
                let starts = match opener {
                    Some(0) => again || has_body && after_gap,
                    Some(1) => again && after_gap,
                    _ => again && after_gap && !seen[0],
                };
                if starts {
                    return Cut::Record { length: line.start, lines: count };
                }
                has_body |= tag.number() != 1 && tag != Tag::LEADER;
            }
            after_gap = is_empty(text);
        }
        match at_end {
            false => Cut::More,
            true if is_empty(bytes) => Cut::Skip { length: bytes.len(), lines: 0 },
            true => Cut::Record { length: bytes.len(), lines: 0 },
        }
    }

    fn resume(&self, bytes: &[u8]) -> Option<usize> {
        let is_leader = |line: &[u8]| field_start(line).is_some_and(|(tag, _)| tag == Tag::LEADER);
        lines(bytes).skip(1).find(|line| is_leader(&bytes[line.start..line.end])).map(|line| line.start)
    }
}

pub struct MrkReader {
    decoding: Decoding,
    buffer: Buffer,
    /// The current field's data, with its continuation lines joined.
    data: String,
    value: String,
}

impl MrkReader {
    pub fn new(decoding: Decoding) -> Self {
        Self { decoding, buffer: Buffer::default(), data: String::new(), value: String::new() }
    }
}

impl Reader for MrkReader {
    fn read(
        &mut self,
        frame: &[u8],
        record: &mut Record,
        findings: &mut Findings,
    ) -> Result<(), &'static Reason> {
        let text = decode_lines(&self.decoding.choose(frame, false), frame, &mut self.buffer, findings);
        let (mut current, mut padding) = (None, "");
        for (number, line) in (0..).zip(lines(text.as_bytes())) {
            let line = text[line.start..line.end].trim_end_matches('\x1a');
            if let Some((tag, start)) = field_start(line.as_bytes()) {
                if let Some((tag, number)) = current.replace((tag, number)) {
                    read_field(tag, number, &self.data, &mut self.value, record, findings);
                }
                // Spaces end some values rightly, but those after a whole leader show a file padded throughout.
                if tag == Tag::LEADER {
                    padding = line
                        .get(start + 24..)
                        .filter(|rest| rest.trim_ascii().is_empty())
                        .unwrap_or_default();
                }
                line[start..].strip_suffix(padding).unwrap_or(&line[start..]).clone_into(&mut self.data);
            } else if is_empty(line.as_bytes()) {
            } else if current.is_some() {
                self.data.extend([if self.data.ends_with(' ') { "" } else { " " }, line.trim_start()]);
            } else {
                findings.add(&reason::STRAY_TEXT, Place::RECORD, Origin::line(number), line);
            }
        }
        if let Some((tag, number)) = current {
            read_field(tag, number, &self.data, &mut self.value, record, findings);
        }
        Ok(())
    }
}

fn read_field(
    tag: Tag,
    line: u32,
    data: &str,
    value: &mut String,
    record: &mut Record,
    findings: &mut Findings,
) {
    let mut decode = |typed: &str, code: Code, record: &mut Record| {
        value.clear();
        mnemonics::decode(typed, value);
        record.add(code, value);
    };
    if tag == Tag::LEADER {
        return read_leader(&data.replace('\\', " "), Origin::line(line), record, findings);
    }
    if !(10..Tag::NO_NUMBER).contains(&tag.number()) && data.as_bytes().get(2) != Some(&b'$') {
        record.open_source(tag, BLANK, line);
        return decode(&data.replace('\\', " "), Code::NONE, record);
    }
    let mut pieces = data.split('$');
    let head = pieces.next().unwrap_or_default();
    let (typed, uncoded) = head.split_at(head.char_indices().nth(2).map_or(head.len(), |(at, _)| at));
    let indicators = read_indicators(typed, tag, Origin::line(line), findings);
    let origin =
        record.open_source(tag, indicators.map(|byte| if byte == b'\\' { b' ' } else { byte }), line);
    let coded = pieces.map(|piece| match piece.as_bytes() {
        [code @ b' '..=b'~', ..] => (Some(*code), &piece[1..]),
        _ => (None, piece),
    });
    for (code, typed) in
        [(None, uncoded.trim())].into_iter().chain(coded).filter(|piece| *piece != (None, ""))
    {
        if code.is_none() {
            findings.add(&reason::UNCODED_TEXT, Place::field(tag), origin, typed);
        }
        decode(typed, Code::new(code.unwrap_or(b'a')), record);
    }
}

pub struct MrkWriter;

impl Writer for MrkWriter {
    fn write(
        &mut self,
        record: &Record,
        out: &mut Vec<u8>,
        findings: &mut Findings,
    ) -> Result<(), &'static Reason> {
        let shown = |byte: u8| if byte == b' ' { b'\\' } else { byte };
        out.extend_from_slice(b"=LDR  ");
        out.extend_from_slice(&leader::measured(record));
        for field in record.fields() {
            let Some(tag) = exchange_tag(field, findings) else { continue };
            out.extend_from_slice(b"\r\n=");
            out.extend_from_slice(&tag);
            out.extend_from_slice(b"  ");
            if let Some(value) = field.control() {
                for (index, piece) in value.split('\\').enumerate() {
                    out.extend_from_slice(if index == 0 { b"" } else { b"{bsol}" });
                    let start = out.len();
                    mnemonics::encode(piece, out);
                    out[start..].iter_mut().for_each(|byte| *byte = shown(*byte));
                }
                continue;
            }
            out.extend(indicators_without(b'$', field, findings).map(shown));
            for subfield in field.subfields() {
                if subfield.code == b'$' {
                    findings.on_subfield(&reason::UNFIT_NAME, field, subfield.code, subfield.value);
                } else if let Some(code) =
                    exchange_code(field, subfield.code, &Window::of(subfield.value.as_bytes()), findings)
                {
                    out.extend_from_slice(&[b'$', code]);
                    mnemonics::encode(subfield.value, out);
                }
            }
        }
        out.extend_from_slice(b"\r\n\r\n");
        Ok(())
    }
}
