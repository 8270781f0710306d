//! File formats. Each has a framer that finds records cheaply, a reader and a writer.

pub mod foreign;
mod head;
pub mod iso2709;
mod leader;
pub mod mak;
pub mod marcxml;
pub mod mrk;
pub mod noise;
pub mod plmet;
mod text;
pub mod vetted;
pub mod xml;

use crate::charset;
use crate::error::Error;
use crate::findings::reason::{self, Reason};
use crate::findings::{Findings, Place};
use crate::options::InputFormat;
use crate::record::{Code, Field, Indicators, Record};
use crate::scan::Window;

/// What lies at the start of some bytes.
#[derive(Debug)]
pub enum Cut {
    Record {
        length: usize,
        lines: u64,
    },
    /// Padding or wrapping, with no catalogue text.
    Skip {
        length: usize,
        lines: u64,
    },
    /// Cannot tell without more bytes. Never the answer at the end of the input.
    More,
    /// The input cannot be read on.
    Fail(Error),
}

/// Finds where records end. Its answers must not depend on how many bytes it is shown at a time.
pub trait Framer: Send {
    /// `bytes` is never empty.
    fn cut(&mut self, bytes: &[u8], at_end: bool) -> Cut;

    /// Where to go on, given bytes from the middle of a record that is too big.
    fn resume(&self, bytes: &[u8]) -> Option<usize>;

    /// Whether the format shows that the input ended too early.
    fn is_cut_short(&self) -> bool {
        false
    }
}

pub trait Reader: Send {
    /// Fills an empty record from one frame, or says why the frame is damaged.
    fn read(
        &mut self,
        frame: &[u8],
        record: &mut Record,
        findings: &mut Findings,
    ) -> Result<(), &'static Reason>;
}

pub trait Writer: Send {
    fn begin(&self, _out: &mut Vec<u8>) {}

    /// Appends one record, or appends nothing and says why.
    fn write(
        &mut self,
        record: &Record,
        out: &mut Vec<u8>,
        findings: &mut Findings,
    ) -> Result<(), &'static Reason>;

    /// What closes the file.
    fn ending(&self) -> &'static str {
        ""
    }
}

/// Judges the format from the start of a file.
pub fn sniff(head: &[u8]) -> InputFormat {
    if memchr::memchr(iso2709::FIELD_END, head).is_some() && iso2709::holds_leader(head) {
        return InputFormat::Iso2709;
    }
    let head = &noise::stripped(head);
    let text = head.strip_prefix(charset::UTF8_MARK).unwrap_or(head).trim_ascii_start();
    if matches!(text, [b'<', b'?' | b'!' | b'a'..=b'z' | b'A'..=b'Z', ..]) && !mak::starts_early(head) {
        InputFormat::MarcXml
    } else if mrk::starts_early(head) {
        InputFormat::Mrk
    } else {
        InputFormat::Mak
    }
}

/// The tag as the exchange formats write it. If it is longer, the field is logged instead.
#[inline(always)]
fn exchange_tag(field: Field, findings: &mut Findings) -> Option<[u8; 3]> {
    let tag = field.tag().three();
    if tag.is_none() {
        log_unfit_tag(field, findings);
    }
    tag
}

#[cold]
fn log_unfit_tag(field: Field, findings: &mut Findings) {
    field
        .windows()
        .for_each(|(code, value)| log_value(&reason::UNFIT_NAME, field, code, value.bytes(), findings));
}

/// The code as the exchange formats write it. If it is longer, the subfield is logged instead.
#[inline(always)]
fn exchange_code(field: Field, code: Code, value: &Window, findings: &mut Findings) -> Option<u8> {
    let byte = code.or_a().byte();
    if byte == 0 {
        log_value(&reason::UNFIT_NAME, field, code, value.bytes(), findings);
    }
    (byte != 0).then_some(byte)
}

#[cold]
fn log_value(reason: &'static Reason, field: Field, code: Code, value: &[u8], findings: &mut Findings) {
    findings.on_subfield(reason, field, code, &String::from_utf8_lossy(value));
}

/// The field's indicators, with a blank and a finding for one that would read back as the format's marker.
fn indicators_without(marker: u8, field: Field, findings: &mut Findings) -> Indicators {
    if field.indicators().contains(&marker) {
        findings.add(
            &reason::BAD_INDICATORS,
            Place::field(field.tag()),
            field.origin(),
            &field.dotted_indicators(),
        );
    }
    field.indicators().map(|byte| if byte == marker { b' ' } else { byte })
}
