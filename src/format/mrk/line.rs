//! Telling a field's first line from a continuation, also after a spreadsheet has saved it.

use crate::charset::UTF8_MARK;
use crate::record::Tag;
use crate::scan::lines;

/// How far into a file its first field is looked for, and into a record its leader.
const EARLY_LINES: usize = 50;

#[derive(Clone, Copy)]
pub struct Start {
    pub tag: Tag,
    /// Where the data starts.
    pub data: usize,
    /// A double quote opens the line.
    pub is_quoted: bool,
}

pub fn field_start(line: &[u8]) -> Option<Start> {
    let unmarked = line.strip_prefix(UTF8_MARK).unwrap_or(line);
    let (is_quoted, bare) = match unmarked.trim_ascii_start() {
        [b'"', rest @ ..] => (true, rest),
        rest => (false, rest),
    };
    // An apostrophe keeps a spreadsheet from taking the line for a formula.
    let [b'=', one, two, three, ref rest @ ..] = *bare.strip_prefix(b"'").unwrap_or(bare) else {
        return None;
    };
    let tag = Tag::parse(&[one, two, three])?;
    let is_named_leader = [one, two, three].eq_ignore_ascii_case(b"LDR");
    if unmarked[0] != b'=' && !is_quoted && !is_named_leader && tag.number() == Tag::NO_NUMBER {
        return None;
    }
    let data = match rest {
        // No-break spaces come with text copied from a web page.
        [0xc2, 0xa0, 0xc2, 0xa0, data @ ..]
        | [0xc2, 0xa0, b' ', data @ ..]
        | [b' ', 0xc2, 0xa0, data @ ..]
        | [b' ' | 0xa0, b' ' | 0xa0, data @ ..]
        | [b' ' | b'\t', data @ ..] => data,
        [] => rest,
        _ => return None,
    };
    let is_leader = (is_named_leader || tag.number() == 0) && !has_subfields(data);
    Some(Start { tag: if is_leader { Tag::LEADER } else { tag }, data: line.len() - data.len(), is_quoted })
}

/// For a tag that may be a control field's.
pub fn has_subfields(data: &[u8]) -> bool {
    matches!(data, [_, _, b'$', ..] | [b'$', b'a', ..])
}

/// Whether a line that starts no field was meant to, and so continues none.
pub fn is_spoilt_field(line: &str) -> bool {
    /// What spreadsheets leave of a line that they took for a formula.
    const FORMULA_ERRORS: [&str; 4] = ["#NAME?", "#NAZWA?", "Err:5", "Błąd:5"];
    let line = line.trim_start_matches([' ', '\t', '"']);
    let start = &line.as_bytes()[..line.len().min(24)];
    let holds_tag = |part: &[u8]| matches!(part, [b'=', b'0'..=b'9', b'0'..=b'9', b'0'..=b'9', b' ', b' ']);
    match start {
        [b'=', b'0'..=b'9', ..]
        | [b'L', b'D', b'R', b' ', ..]
        | [b'0', b'0', b'1'..=b'9', b' ', b' ', ..] => true,
        [b'=', b' ', b'0'..=b'9', b'0'..=b'9', b'0'..=b'9', b' ', rest @ ..]
        | [b'0'..=b'9', b'0'..=b'9', b'0'..=b'9', b' ' | b'\t', rest @ ..]
            if rest.iter().take(5).any(|&byte| byte == b'$') =>
        {
            true
        }
        _ => start.windows(6).any(holds_tag) || FORMULA_ERRORS.iter().any(|error| line.starts_with(error)),
    }
}

/// White space, or a spreadsheet's empty cells.
pub fn is_empty(line: &[u8]) -> bool {
    match line.strip_prefix(UTF8_MARK).unwrap_or(line) {
        // Alone, these may end a wrapped value.
        [b'"' | b',' | b';'] => false,
        line => line.iter().all(|&byte| byte <= b' ' || matches!(byte, b'"' | b',' | b';')),
    }
}

fn early_fields(bytes: &[u8]) -> impl Iterator<Item = (Tag, &[u8])> {
    lines(bytes).take(EARLY_LINES).filter_map(|line| {
        let line = &bytes[line.start..line.end];
        field_start(line).map(|start| (start.tag, &line[start.data..]))
    })
}

/// Whether a field stands among the first lines.
pub fn starts_early(head: &[u8]) -> bool {
    early_fields(head).any(|(tag, _)| tag == Tag::LEADER || tag.number() < Tag::NO_NUMBER)
}

/// Position 09 of the first leader, found by the `22` after it.
pub fn coding(bytes: &[u8]) -> Option<u8> {
    let (_, leader) = early_fields(bytes).find(|(tag, _)| *tag == Tag::LEADER)?;
    let by_counts = leader.windows(3).take(12).skip(7).find(|part| part.ends_with(b"22")).map(|part| part[0]);
    by_counts.or(leader.get(9).copied())
}
