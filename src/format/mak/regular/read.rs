//! Making fields of a regular record's outline.

use super::{HEAD, INDENT, Outline};
use crate::format::mak::line;
use crate::record::{CodeSet, Record, Span};

/// Reads the fields of `text`, which is `stored` in the empty record's buffer.
#[inline(never)]
pub fn parse(text: &[u8], stored: Span, outline: &mut Outline, record: &mut Record) -> Option<()> {
    line::export_head(text)?;
    let line_end = outline.draw(text)?;
    let (markers, firsts, wraps) = (outline.markers.all(), outline.firsts.all(), &outline.wraps[..]);
    record.add_loose(markers.iter().zip(&markers[1..]).map(move |(&marker, &next)| {
        let (marker, next) = (usize::from(marker), usize::from(next));
        stored.part(marker + 2..next - 1).with_code(text[marker + 1])
    }));
    let (mut later_wraps, mut line, mut codes) = (wraps, 0, CodeSet::EMPTY);
    for (&first, &end) in firsts.iter().zip(&firsts[1..]) {
        let marker = usize::from(markers[usize::from(first)]);
        while let [wrap, later @ ..] = later_wraps
            && *wrap < marker
        {
            (later_wraps, line) = (later, line + 1);
        }
        let (tag, indicators) = line::tag_and_indicators(*text[..marker].last_chunk()?)?;
        codes = codes.with(record.group(
            tag,
            indicators,
            line,
            first.into()..end.into(),
            (line_end + HEAD - 1) as u32,
        ));
        line += 1;
    }
    // The search for markers did not look at their codes.
    (!codes.meets(CodeSet::NOT_PLAIN)).then_some(())?;
    wraps
        .iter()
        .all(|&wrap| matches!(text[wrap..].strip_prefix(INDENT), Some([b'!'..=0xff, ..])))
        .then_some(())?;
    let mut joined = usize::MAX;
    for &wrap in wraps {
        let slot = markers.partition_point(|&marker| usize::from(marker) < wrap) - 1;
        if std::mem::replace(&mut joined, slot) != slot {
            record.rewrite_slot(slot, |_, value, out| join_lines(value, line_end, out));
        }
    }
    Some(())
}

fn join_lines(value: &str, line_end: usize, out: &mut String) {
    let mut start = 0;
    for feed in memchr::memchr_iter(b'\n', value.as_bytes()) {
        out.push_str(&value[start..feed + 1 - line_end]);
        start = feed + INDENT.len();
    }
    out.push_str(&value[start..]);
}
