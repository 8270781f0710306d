//! Reading one MARCXML record. No entity is fetched or expanded.

use std::borrow::Cow;

use quick_xml::XmlVersion;
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event};

use super::DEEPEST;
use crate::charset::Buffer;
use crate::findings::reason::{self, Reason};
use crate::findings::{Findings, Place};
use crate::format::{Decoding, Reader, decode_lines, read_leader};
use crate::record::{BLANK, Code, Origin, Record, Tag};
use crate::scan::count_line_ends;

pub struct MarcXmlReader {
    decoding: Decoding,
    buffer: Buffer,
    content: String,
}

impl MarcXmlReader {
    pub fn new(decoding: Decoding) -> Self {
        Self { decoding, buffer: Buffer::default(), content: String::new() }
    }
}

impl Reader for MarcXmlReader {
    fn read(
        &mut self,
        frame: &[u8],
        record: &mut Record,
        findings: &mut Findings,
    ) -> Result<(), &'static Reason> {
        let text = decode_lines(&self.decoding.choose(frame, false), frame, &mut self.buffer, findings);
        self.content.clear();
        let mut parser =
            Parser { record, findings, content: &mut self.content, target: None, in_field: false, line: 0 };
        parser.parse(text).ok_or(&reason::BAD_XML)
    }
}

/// Where the text being gathered will go.
#[derive(Clone, Copy)]
enum Target {
    Leader,
    Value(Code),
    /// The subfield has no code, or a whole word for one.
    Log,
}

struct Parser<'a> {
    record: &'a mut Record,
    findings: &'a mut Findings,
    content: &'a mut String,
    /// With the depth of its element.
    target: Option<(Target, usize)>,
    in_field: bool,
    line: u32,
}

impl Parser<'_> {
    fn parse(&mut self, text: &str) -> Option<()> {
        let mut events = quick_xml::Reader::from_str(text);
        // Real files have both, and neither leaves the text in doubt.
        events.config_mut().allow_dangling_amp = true;
        events.config_mut().expand_empty_elements = true;
        let (mut depth, mut counted) = (0, 0);
        loop {
            match events.read_event().ok()? {
                Event::Start(element) => {
                    depth += 1;
                    if depth > DEEPEST || (depth == 1) != (element.local_name().as_ref() == "record") {
                        return None;
                    }
                    if depth == 2 {
                        let at = events.buffer_position() as usize;
                        self.line += count_line_ends(text.as_bytes().get(counted..at)?) as u32;
                        counted = at;
                    }
                    self.start(&element, depth)?;
                }
                Event::End(element) => {
                    self.end(depth);
                    self.in_field &= element.local_name().as_ref() != "datafield";
                    depth = depth.checked_sub(1)?;
                    if depth == 0 {
                        return Some(());
                    }
                }
                Event::Text(text) => self.content.push_str(&text.xml10_content()),
                Event::CData(text) => self.content.push_str(&text.xml10_content()),
                Event::GeneralRef(name) if name.is_char_ref() => {
                    self.content.push(name.resolve_char_ref().ok()??)
                }
                Event::GeneralRef(name) => self.content.push_str(resolve_xml_entity(&name)?),
                Event::Eof => return None,
                _ => {}
            }
        }
    }

    fn start(&mut self, element: &BytesStart, depth: usize) -> Option<()> {
        let name = element.local_name();
        if self.target.is_some() {
            // Markup within a value, such as <i>, leaves its text there.
            return (!matches!(name.as_ref(), "leader" | "controlfield" | "datafield" | "subfield"))
                .then_some(());
        }
        self.log_stray_text();
        let tag = || Tag::parse(attribute(element, "tag")?.trim().as_bytes());
        let target = match name.as_ref() {
            "leader" if !self.in_field => Target::Leader,
            "controlfield" if !self.in_field && tag()? == Tag::LEADER => Target::Leader,
            "controlfield" if !self.in_field => {
                self.record.open_source(tag()?, BLANK, self.line);
                Target::Value(Code::NONE)
            }
            "datafield" if !self.in_field => {
                let (tag, mut indicators) = (tag()?, BLANK);
                for (indicator, name) in indicators.iter_mut().zip(["ind1", "ind2"]) {
                    *indicator = match attribute(element, name)?.as_bytes() {
                        [] => b' ',
                        &[plain @ b' '..=b'~'] => plain,
                        _ => {
                            let (place, typed) = (Place::field(tag), attribute(element, name)?);
                            self.findings.add(
                                &reason::BAD_INDICATORS,
                                place,
                                Origin::line(self.line),
                                &typed,
                            );
                            b' '
                        }
                    };
                }
                self.record.open_source(tag, indicators, self.line);
                self.in_field = true;
                return Some(());
            }
            "subfield" if self.in_field => {
                let name = attribute(element, "code")?;
                Code::parse(&name).map(Target::Value).unwrap_or_else(|| {
                    self.content.extend([&*name, ": "]);
                    Target::Log
                })
            }
            "leader" | "controlfield" | "datafield" | "subfield" => return None,
            _ => return Some(()),
        };
        self.target = Some((target, depth));
        Some(())
    }

    fn end(&mut self, depth: usize) {
        match self.target {
            None => return self.log_stray_text(),
            Some((_, opened)) if opened != depth => return,
            Some((Target::Leader, _)) => {
                read_leader(self.content, Origin::line(self.line), self.record, self.findings)
            }
            Some((Target::Log, _)) => self.findings.add(
                &reason::UNFIT_NAME,
                Place::field(self.record.open_field().tag()),
                self.record.open_field().origin(),
                self.content,
            ),
            Some((Target::Value(code), _)) => self.record.add(code, self.content),
        }
        self.target = None;
        self.content.clear();
    }

    fn log_stray_text(&mut self) {
        if !self.content.trim_ascii().is_empty() {
            self.findings.add(
                &reason::STRAY_TEXT,
                Place::RECORD,
                Origin::line(self.line),
                self.content.trim_ascii(),
            );
        }
        self.content.clear();
    }
}

/// An attribute's value, which is empty if the attribute is missing, or `None` if the tag is malformed.
fn attribute<'a>(element: &'a BytesStart, name: &str) -> Option<Cow<'a, str>> {
    for attribute in element.attributes().with_checks(false) {
        let attribute = attribute.ok()?;
        if attribute.key.local_name().as_ref() == name {
            return attribute.normalized_value(XmlVersion::Implicit1_0).ok();
        }
    }
    Some(Cow::Borrowed(""))
}
