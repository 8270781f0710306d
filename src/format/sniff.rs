//! Judging the format from the start of a file.

use super::{iso2709, mak, marcxml, mrk, noise};
use crate::charset::UTF8_MARK;
use crate::options::InputFormat;
use crate::scan::lines;

/// What shows no sign of any format is left to MAK text, whose fields may have names that only KONWER knows.
pub fn sniff(head: &[u8]) -> InputFormat {
    let text = noise::stripped(head);
    match format_by_fields(head) {
        Some(format) => format,
        None if starts_with_markup(&text) => InputFormat::MarcXml,
        None => InputFormat::Mak,
    }
}

/// The format in which the file has its first field, if it has one.
pub(super) fn format_by_fields(head: &[u8]) -> Option<InputFormat> {
    let text = noise::stripped(head);
    // A line within a value or a comment of XML may look like anything.
    if starts_with_markup(&text) && marcxml::holds_marc_markup(&text) {
        return Some(InputFormat::MarcXml);
    }
    if memchr::memchr(iso2709::FIELD_END, head).is_some() && iso2709::holds_leader(head) {
        return Some(InputFormat::Iso2709);
    }
    for line in lines(&text) {
        let line = &text[line.range()];
        if mrk::is_field_line(line) {
            return Some(InputFormat::Mrk);
        } else if mak::is_field_line(line) {
            return Some(InputFormat::Mak);
        } else if line.contains(&b'<') && marcxml::holds_marc_markup(line) {
            return Some(InputFormat::MarcXml);
        }
    }
    None
}

fn starts_with_markup(text: &[u8]) -> bool {
    let start = text.strip_prefix(UTF8_MARK).unwrap_or(text).trim_ascii_start();
    matches!(start, [b'<', b'?' | b'!' | b'a'..=b'z' | b'A'..=b'Z', ..])
}
