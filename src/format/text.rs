//! From a record's bytes to its text, with a finding for whatever is dropped or in doubt on the way.

use std::borrow::Cow;

use super::noise;
use super::vetted::note;
use crate::charset::decoding::{Choice, Decoding, Remark};
use crate::charset::marc8::ESCAPE;
use crate::charset::{Buffer, Charset, UTF8_MARK, show_bytes};
use crate::findings::{Findings, Place, reason};
use crate::record::Origin;
use crate::scan::lines;

/// Decodes the frames of a text format.
pub struct TextDecoder {
    decoding: Decoding,
    buffer: Buffer,
    without_noise: Vec<u8>,
}

pub struct Decoded<'a> {
    pub text: &'a str,
    /// See [`Choice::is_plain`].
    pub is_plain: bool,
    pub is_marc8: bool,
}

impl TextDecoder {
    pub fn new(decoding: Decoding) -> Self {
        Self { decoding, buffer: Buffer::default(), without_noise: Vec::new() }
    }

    /// `coding` finds position 09 of the leader.
    #[inline]
    pub fn decode<'a>(
        &'a mut self,
        frame: &'a [u8],
        coding: impl Fn(&[u8]) -> Option<u8>,
        findings: &mut Findings,
    ) -> Decoded<'a> {
        let frame = frame.strip_prefix(UTF8_MARK).unwrap_or(frame);
        let has_controls = memchr::memchr2(0, ESCAPE, frame).is_some();
        let is_noisy = has_controls && noise::pieces(frame).next().is_some();
        let mut bytes = frame;
        if is_noisy {
            self.without_noise = noise::stripped(frame).into_owned();
            bytes = &self.without_noise;
        }
        let choice = self.decoding.choose(bytes, coding(bytes), has_controls);
        log_remark(&choice, findings);
        if is_noisy {
            log_noise(&choice.charset, frame, findings);
        }
        let (text, is_clean) = match choice.text {
            Some(text) => (text, true),
            None => choice.charset.decode_lines(bytes, &mut self.buffer),
        };
        if !is_clean {
            log_undecodable(&choice.charset, bytes, findings);
        }
        Decoded { text, is_plain: choice.is_plain(), is_marc8: matches!(*choice.charset, Charset::Marc8) }
    }
}

#[inline]
pub fn log_remark(choice: &Choice, findings: &mut Findings) {
    let (reason, other) = match &choice.remark {
        None => return,
        Some(Remark::Unsure(rival)) => (&reason::UNSURE_CHARSET, rival.name()),
        Some(Remark::Departs(usual)) => (&reason::OTHER_CHARSET, usual.name()),
        Some(Remark::Contradicts(declared)) => (&reason::WRONG_DECLARATION, declared.to_string()),
    };
    findings.on_record(reason, &format!("{}, {other}", choice.charset.name()));
}

#[cold]
fn log_noise(charset: &Charset, frame: &[u8], findings: &mut Findings) {
    let mut buffer = Buffer::default();
    for (number, line) in (0..).zip(lines(frame)) {
        let bytes = &frame[line.range()];
        // DOS fills a file's last block so.
        let is_padding = !line.is_whole && bytes.iter().all(|&byte| byte == 0 || byte == noise::CONTROL_Z);
        if let Cow::Owned(kept) = noise::stripped(bytes)
            && !is_padding
        {
            let (text, _) = charset.decode_lines(&kept, &mut buffer);
            note(findings, &reason::CONTROL_CODES, Place::RECORD, Origin::line(number), text);
        }
    }
}

#[cold]
fn log_undecodable(charset: &Charset, frame: &[u8], findings: &mut Findings) {
    let mut buffer = Buffer::default();
    for (number, line) in (0..).zip(lines(frame)) {
        let bytes = &frame[line.range()];
        let (_, is_clean) = charset.decode_lines(bytes, &mut buffer);
        if !bytes.is_empty() && !is_clean {
            note(findings, &reason::UNDECODABLE, Place::RECORD, Origin::line(number), &show_bytes(bytes));
        }
    }
}
