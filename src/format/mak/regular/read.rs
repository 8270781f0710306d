//! Making fields of a regular record's outline.

use super::outline::Outline;
use crate::format::mak::line::{self, EXPORT_HEAD};
use crate::format::mak::style::INDENT;
use crate::record::{CodeSet, Record};

/// Fills an empty record, or gives up part of the way.
#[inline(never)]
pub fn parse(text: &str, outline: &mut Outline, record: &mut Record) -> Option<()> {
    let bytes = text.as_bytes();
    line::export_head(bytes)?;
    let line_end = outline.draw(bytes)?;
    let markers = outline.markers.all();
    let firsts = outline.firsts.all();
    let stored = record.store(text);
    // Each value is taken to run up to the space before the next marker.
    record.add_loose(markers.iter().zip(&markers[1..]).map(move |(&marker, &next)| {
        let code = usize::from(marker) + 1;
        stored.part(code + 1..usize::from(next) - 1).with_code(bytes[code])
    }));
    // A field's last value has a line end and the next head after it, and not that space.
    let excess = (line_end + EXPORT_HEAD - 1) as u32;
    let mut later_wraps = &outline.wraps[..];
    let mut line = 0;
    let mut codes = CodeSet::EMPTY;
    for (&first, &end) in firsts.iter().zip(&firsts[1..]) {
        let marker = usize::from(markers[usize::from(first)]);
        while let [wrap, later @ ..] = later_wraps
            && *wrap < marker
        {
            later_wraps = later;
            line += 1;
        }
        let (tag, indicators) = line::tag_and_indicators(*bytes[..marker].last_chunk()?)?;
        let own_codes = record.group(tag, indicators, line, first.into()..end.into(), excess);
        codes = codes.with(own_codes);
        line += 1;
    }
    // The search for markers did not look at their codes.
    if codes.meets(CodeSet::NOT_PLAIN) {
        return None;
    }
    join_wrapped_values(bytes, outline, line_end, record)
}

#[inline(always)]
fn join_wrapped_values(text: &[u8], outline: &Outline, line_end: usize, record: &mut Record) -> Option<()> {
    if !outline.wraps.iter().all(|&wrap| has_usual_indent(&text[wrap..])) {
        return None;
    }
    let mut last_joined = None;
    for &wrap in &outline.wraps {
        let slot = outline.markers.all().partition_point(|&marker| usize::from(marker) < wrap) - 1;
        if last_joined != Some(slot) {
            record.rewrite_slot(slot, |_, value, out| join_lines(value, line_end, out));
            last_joined = Some(slot);
        }
    }
    Some(())
}

fn has_usual_indent(line: &[u8]) -> bool {
    matches!(line.strip_prefix(INDENT), Some([b'!'..=0xff, ..]))
}

/// The last space of each indent stays, between the words.
fn join_lines(value: &str, line_end: usize, out: &mut String) {
    let mut start = 0;
    for feed in memchr::memchr_iter(b'\n', value.as_bytes()) {
        out.push_str(&value[start..feed + 1 - line_end]);
        start = feed + INDENT.len();
    }
    out.push_str(&value[start..]);
}
