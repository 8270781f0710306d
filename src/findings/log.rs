//! The lines of `mak.log`. Their first words and their shape are the same in every language.

use std::ops::Range;

use super::reason::UNMAPPED;
use super::totals::Totals;
use super::{Finding, Findings, Kind, Place};
pub use crate::error::Position;
use crate::lang::{Lang, Text};
use crate::scan::{LANE, any_of, at_most, holds};

const TOTALS: Text = Text::new("Totals by code and place", "Sumy według kodu i miejsca");
const TO_FILL_IN: Text = Text::new(
    "To convert an unmapped place, copy its line below the * of KONWER, and put the new tag for ??? and the new code for ?",
    "Aby przenieść pominięte podpole, skopiuj jego wiersz pod znak * w pliku KONWER i wpisz nowe pole zamiast ???, a nowe podpole zamiast ?",
);

/// What names a record in the log.
#[derive(Clone, Copy)]
pub struct RecordLabel<'a> {
    pub number: u64,
    pub id: &'a str,
    pub position: Position,
}

/// An id is repeated for each finding, so garbage in its place must not make the log grow with its square.
pub fn short_id(id: &str) -> &str {
    &id[..id.floor_char_boundary(200)]
}

/// For each finding `record 12 (id), line 340: review 008/m: 198?`, then a tab and the reason.
pub fn write_findings(out: &mut Vec<u8>, label: RecordLabel, findings: &Findings, lang: Lang) {
    if findings.len() == 0 {
        return;
    }
    // Lines mostly start as the one before does, and copying that start is quicker than making it again.
    let mut earlier: Option<(u32, Range<usize>)> = None;
    let are_plain = !may_need_escapes(findings.values.as_bytes());
    for finding in findings.iter() {
        match &earlier {
            Some((line, start)) if *line == finding.origin.line => out.extend_from_within(start.clone()),
            _ => {
                let start = out.len();
                write_label(out, label, finding.origin.line);
                earlier = Some((finding.origin.line, start..out.len()));
            }
        }
        write_place(out, finding);
        if are_plain {
            out.extend_from_slice(finding.value.as_bytes());
        } else {
            write_text(out, finding.value);
        }
        write_reason(out, finding, lang);
    }
}

fn write_label(out: &mut Vec<u8>, label: RecordLabel, lines_below: u32) {
    let mut digits = itoa::Buffer::new();
    out.extend_from_slice(b"record ");
    out.extend_from_slice(digits.format(label.number).as_bytes());
    out.extend_from_slice(b" (");
    write_text(out, short_id(label.id));
    let (unit, at) = match label.position {
        Position::Line(line) => (b"), line ", line + u64::from(lines_below)),
        Position::Byte(byte) => (b"), byte ", byte),
    };
    out.extend_from_slice(unit);
    out.extend_from_slice(digits.format(at).as_bytes());
    out.extend_from_slice(b": ");
}

fn write_place(out: &mut Vec<u8>, finding: Finding) {
    let Place { tag, code } = finding.place;
    match finding.reason.kind {
        // Nearly every line has this code, and a constant is copied with no call.
        Kind::Unmapped => out.extend_from_slice(Kind::Unmapped.code().as_bytes()),
        kind => out.extend_from_slice(kind.code().as_bytes()),
    }
    match (tag.three(), code.byte()) {
        (Some([one, two, three]), code @ 1..) => {
            out.extend_from_slice(&[b' ', one, two, three, b'/', code, b':', b' '])
        }
        _ => out.extend_from_slice(format!(" {}: ", finding.place).as_bytes()),
    }
}

fn write_reason(out: &mut Vec<u8>, finding: Finding, lang: Lang) {
    if *finding.reason != UNMAPPED {
        for piece in ["\t[", finding.reason.name, "] ", finding.reason.text.get(lang)] {
            out.extend_from_slice(piece.as_bytes());
        }
    }
    out.push(b'\n');
}

/// A line that belongs to no record: `file books.txt`, `note ...`.
pub fn write_line(out: &mut Vec<u8>, word: &str, text: &str) {
    out.extend_from_slice(word.as_bytes());
    out.push(b' ');
    write_text(out, text);
    out.push(b'\n');
}

pub fn write_totals(out: &mut Vec<u8>, totals: &Totals, lang: Lang) {
    write_line(out, "\n#", TOTALS.get(lang));
    for (kind, place, count) in totals.rows() {
        write_line(out, "total", &format!("{count} {} {place}", kind.code()));
    }
    let unmapped = totals.unmapped();
    if !unmapped.is_empty() {
        write_line(out, "\n#", TO_FILL_IN.get(lang));
    }
    for (place, _) in unmapped {
        write_text(out, &konwer_line(place));
        out.push(b'\n');
    }
}

/// The line of KONWER's second part that would convert this place, with its target left to fill in.
pub fn konwer_line(place: Place) -> String {
    format!("{} ??? {} ?", place.tag, place.code)
}

/// Text that can neither break a line nor steer a terminal.
pub fn printable(text: &str) -> String {
    let mut out = Vec::new();
    write_text(&mut out, text);
    String::from_utf8_lossy(&out).into_owned()
}

fn write_text(out: &mut Vec<u8>, text: &str) {
    if !may_need_escapes(text.as_bytes()) {
        return out.extend_from_slice(text.as_bytes());
    }
    for character in text.chars() {
        match character {
            // The Control Pictures block, from U+2400.
            '\0'..='\x1f' => out.extend_from_slice(&[0xe2, 0x90, 0x80 + character as u8]),
            '\x7f'..='\u{9f}' | '\u{2028}'..='\u{202e}' => {
                out.extend_from_slice(format!("<U+{:04X}>", u32::from(character)).as_bytes());
            }
            _ => out.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes()),
        }
    }
}

/// Whether it has a control character, or 0xC2 or 0xE2, which lead the C1 controls and Unicode's line separators.
fn may_need_escapes(text: &[u8]) -> bool {
    const SUSPECT: [u8; 3] = [0x7f, 0xc2, 0xe2];
    // A short text would be padded with zeros, which are control characters.
    if text.len() < LANE {
        return text.iter().any(|byte| *byte < b' ' || SUSPECT.contains(byte));
    }
    let is_suspect = |lane| at_most(lane, 0x1f) | any_of(lane, SUSPECT);
    // No byte of UTF-8 is as high as the last argument.
    holds(text, is_suspect, u8::MAX)
}
