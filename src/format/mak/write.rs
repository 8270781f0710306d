//! Writing MAK text as MAK itself does.

use super::style::{Layout, Style};
use super::{fixed, line, regular};
use crate::charset::{Charset, UTF8_MARK, tilde};
use crate::findings::Findings;
use crate::findings::reason::{self, Reason};
use crate::format::Writer;
use crate::format::names::indicators_without;
use crate::record::{BLANK, Code, Field, Indicators, Record, Tag, dotted};

pub struct MakWriter {
    regular: regular::Writer,
    general: General,
}

/// Writes any record, a value at a time.
pub(super) struct General {
    style: Style,
    /// A value that is not yet encoded.
    text: String,
    /// The field being written, encoded and not yet wrapped.
    line: Vec<u8>,
}

impl MakWriter {
    pub fn new(style: Style) -> Self {
        Self { regular: regular::Writer::new(style.clone()), general: General::new(style) }
    }
}

impl Writer for MakWriter {
    fn begin(&self, out: &mut Vec<u8>) {
        let style = &self.general.style;
        if style.marked || matches!(style.charset, Charset::Wide(_)) {
            let start = out.len();
            out.extend_from_slice(UTF8_MARK);
            style.widen(out, start);
        }
    }

    fn write(
        &mut self,
        record: &Record,
        out: &mut Vec<u8>,
        findings: &mut Findings,
    ) -> Result<(), &'static Reason> {
        let start = out.len();
        if self.regular.write(record, out).is_none() {
            self.general.write(record, out, findings);
        }
        self.general.style.widen(out, start);
        Ok(())
    }
}

impl General {
    pub fn new(style: Style) -> Self {
        Self { style, text: String::new(), line: Vec::new() }
    }

    pub fn write(&mut self, record: &Record, out: &mut Vec<u8>, findings: &mut Findings) {
        // MAK knows a record by its first field being 001, so a second would start another.
        let id = record.fields().position(|field| field.number() == 1);
        if let Some(index) = id {
            self.write_field(record.field(index), out, findings);
        }
        if let Some(leader) = &record.leader {
            self.write_fixed(Tag::LEADER, &String::from_utf8_lossy(leader), fixed::LEADER, out);
        }
        for (index, field) in record.fields().enumerate() {
            match (field.number(), field.control()) {
                _ if Some(index) == id => {}
                (1, _) => findings.on_field(&reason::SECOND_ID, field),
                (8, Some(value)) => {
                    let is_exact =
                        self.write_fixed(field.tag(), value, fixed::plan_for(record.codes_of_008), out);
                    if !is_exact {
                        findings.on_subfield(&reason::REPLACED, field, Code::NONE, value);
                    }
                }
                _ => self.write_field(field, out, findings),
            }
        }
    }

    /// Returns whether the value will read back as it is.
    fn write_fixed(&mut self, tag: Tag, value: &str, plan: &fixed::Plan, out: &mut Vec<u8>) -> bool {
        self.start_line(tag, BLANK);
        self.text.clear();
        fixed::split(value, plan, &mut self.text);
        let is_exact = encode(&self.style.charset, &self.text, &mut self.line);
        self.end_line(out);
        is_exact && !value.contains(['+', '!'])
    }

    fn write_field(&mut self, field: Field, out: &mut Vec<u8>, findings: &mut Findings) {
        self.start_line(field.tag(), indicators_without(b'%', field, findings));
        let head = self.line.len();
        for subfield in field.subfields() {
            let code = subfield.code.or_a();
            if !code.bytes().all(line::is_code) {
                findings.on_subfield(&reason::UNFIT_NAME, field, code, subfield.value);
                continue;
            }
            if self.line.len() > head {
                self.line.push(b' ');
            }
            self.line.push(b'%');
            self.line.extend(code.bytes());
            self.write_value(field, code, subfield.value, findings);
        }
        if self.line.len() > head {
            self.end_line(out);
        } else if field.spans().is_empty() {
            findings.on_field(&reason::EMPTY_FIELD, field);
        }
    }

    fn write_value(&mut self, field: Field, code: Code, value: &str, findings: &mut Findings) {
        let mut safe = value;
        if value.bytes().any(|byte| byte < b' ' || byte == b'%' || byte == b'~') {
            if reads_as_escape(value, &mut self.text) {
                findings.on_subfield(&reason::LIKE_ESCAPE, field, code, value);
            }
            if value.bytes().any(|byte| byte < b' ') {
                findings.on_subfield(&reason::REPLACED, field, code, value);
            }
            make_safe(value, &mut self.text);
            safe = &self.text;
            if safe.len() > value.len() {
                findings.on_subfield(&reason::PERCENT_SIGN, field, code, value);
            }
        }
        let is_exact = encode(&self.style.charset, safe, &mut self.line);
        if !is_exact {
            findings.on_subfield(&reason::REPLACED, field, code, value);
        }
    }

    fn start_line(&mut self, tag: Tag, indicators: Indicators) {
        self.line.clear();
        self.line.extend(tag.bytes());
        if self.style.layout == Layout::Export {
            self.line.extend_from_slice(&indicators);
        } else {
            let [first, second] = dotted(indicators);
            self.line.extend([b' ', first, second, b' ']);
        }
    }

    fn end_line(&mut self, out: &mut Vec<u8>) {
        self.style.push_wrapped(self.line.trim_ascii_end(), out);
        out.extend_from_slice(self.style.line_end.as_bytes());
    }
}

/// Returns false if a character had to be replaced.
fn encode(charset: &Charset, text: &str, out: &mut Vec<u8>) -> bool {
    if let Charset::Page(page) = charset {
        return page.encode(text, out);
    }
    out.extend_from_slice(text.as_bytes());
    true
}

fn reads_as_escape(value: &str, room: &mut String) -> bool {
    room.clear();
    tilde::decode(value, room);
    room != value
}

/// Puts into `safe` the value with nothing in it that would read back as a marker or a line end.
fn make_safe(value: &str, safe: &mut String) {
    safe.clear();
    for (at, character) in value.char_indices() {
        let is_marker = character == '%'
            && safe.ends_with(' ')
            && value.as_bytes().get(at + 1).is_some_and(|&code| line::is_code(code));
        safe.push(if character < ' ' { ' ' } else { character });
        if is_marker {
            safe.push(' ');
        }
    }
}
