//! Telling a field's first line from a continuation or a comment, also after a spreadsheet has saved it.

use crate::charset::UTF8_MARK;
use crate::format::leader::CODING;
use crate::record::Tag;
use crate::scan::lines;

/// What spreadsheets leave of a line that they took for a formula.
const FORMULA_ERRORS: [&str; 7] = ["#NAME?", "#NAZWA?", "#ERROR!", "#VALUE!", "#ARG!", "Err:5", "Błąd:5"];

#[derive(Clone, Copy)]
pub struct Start {
    pub tag: Tag,
    /// Where the data starts.
    pub data: usize,
    /// A double quote opens the line.
    pub is_quoted: bool,
    /// A leader that is tagged `000`, not `LDR`.
    pub is_numbered_leader: bool,
}

pub fn field_start(line: &[u8]) -> Option<Start> {
    let unmarked = line.strip_prefix(UTF8_MARK).unwrap_or(line);
    let unindented = unmarked.trim_ascii_start();
    let is_quoted = unindented.starts_with(b"\"");
    let unquoted = if is_quoted { &unindented[1..] } else { unindented };
    // An apostrophe keeps a spreadsheet from taking the line for a formula.
    let bare = unquoted.strip_prefix(b"'").unwrap_or(unquoted);
    let (name, rest) = bare.strip_prefix(b"=")?.split_first_chunk::<3>()?;
    let tag = Tag::parse(name)?;
    let is_named_leader = name.eq_ignore_ascii_case(b"LDR");
    // Away from the margin, `=abc` is as likely a wrapped value.
    let is_at_margin = unmarked.starts_with(b"=") || is_quoted;
    if !is_at_margin && !is_named_leader && tag.number() == Tag::NO_NUMBER {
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
    Some(Start {
        tag: if is_leader { Tag::LEADER } else { tag },
        data: line.len() - data.len(),
        is_quoted,
        is_numbered_leader: is_leader && !is_named_leader,
    })
}

/// Whether the line starts a leader or a field with a numbered tag, as only mrk would.
pub fn is_field_line(line: &[u8]) -> bool {
    field_start(line).is_some_and(|start| start.tag == Tag::LEADER || start.tag.number() < Tag::NO_NUMBER)
}

/// For a tag that may be a control field's.
pub fn has_subfields(data: &[u8]) -> bool {
    matches!(data, [_, _, b'$', ..] | [b'$', b'a', ..])
}

pub fn is_comment(line: &[u8]) -> bool {
    let line = without_indent_or_quote(line);
    line.starts_with(b"#") && !is_formula_error(line)
}

/// Whether a line that starts no field was meant to, and so continues none.
pub fn is_spoilt_field(line: &[u8]) -> bool {
    /// A mailer's `> ` or a line's number may stand before a tag.
    const FURTHEST_TAG: usize = 18;
    /// Indicators and their spacing.
    const FURTHEST_MARKER: usize = 4;
    let line = without_indent_or_quote(line);
    match line {
        [b'=', b'0'..=b'9', ..]
        | [b'L', b'D', b'R', b' ', ..]
        | [b'0', b'0', b'1'..=b'9', b' ', b' ', ..] => true,
        [b'=', b' ', b'0'..=b'9', b'0'..=b'9', b'0'..=b'9', b' ', rest @ ..]
        | [b'0'..=b'9', b'0'..=b'9', b'0'..=b'9', b' ' | b'\t', rest @ ..]
            if rest.iter().take(FURTHEST_MARKER + 1).any(|&byte| byte == b'$') =>
        {
            true
        }
        _ => is_formula_error(line) || line.windows("=245  ".len()).take(FURTHEST_TAG + 1).any(is_tag),
    }
}

fn is_tag(bytes: &[u8]) -> bool {
    matches!(bytes, [b'=', b'0'..=b'9', b'0'..=b'9', b'0'..=b'9', b' ', b' '])
}

fn is_formula_error(line: &[u8]) -> bool {
    FORMULA_ERRORS.iter().any(|error| line.starts_with(error.as_bytes()))
}

fn without_indent_or_quote(line: &[u8]) -> &[u8] {
    let line = line.strip_prefix(UTF8_MARK).unwrap_or(line);
    let length = line.iter().take_while(|byte| matches!(byte, b' ' | b'\t' | b'"')).count();
    &line[length..]
}

/// White space, or a spreadsheet's empty cells.
pub fn is_empty(line: &[u8]) -> bool {
    match line.strip_prefix(UTF8_MARK).unwrap_or(line) {
        // Alone, these may end a wrapped value.
        [b'"' | b',' | b';'] => false,
        line => line.iter().all(|&byte| byte <= b' ' || matches!(byte, b'"' | b',' | b';')),
    }
}

/// Position 09 of the first leader.
pub fn coding(bytes: &[u8]) -> Option<u8> {
    let leader = first_leader(bytes)?;
    // A leader of a wrong length has it before the `22`.
    let mut near = CODING - 2..=CODING + 2;
    let at = near.find(|&at| leader.get(at + 1..at + 3) == Some(b"22")).unwrap_or(CODING);
    leader.get(at).copied()
}

fn first_leader(bytes: &[u8]) -> Option<&[u8]> {
    for line in lines(bytes) {
        let line = &bytes[line.range()];
        if let Some(Start { tag: Tag::LEADER, data, .. }) = field_start(line) {
            return Some(&line[data..]);
        }
    }
    None
}

/// The empty lines of one record. Some editors put one after every line, and those part nothing.
#[derive(Default)]
pub struct Gaps {
    /// The empty lines since the last line with text, once there was one.
    current: Option<u32>,
    narrowest: Option<u32>,
}

impl Gaps {
    pub fn take_empty_line(&mut self) {
        if let Some(count) = &mut self.current {
            *count += 1;
        }
    }

    /// Tells whether the gap above the line is wider than usual.
    pub fn take_line_with_text(&mut self) -> bool {
        let Some(gap) = self.current.replace(0) else { return false };
        let is_wide = gap > self.narrowest.unwrap_or(0);
        self.narrowest = Some(gap.min(self.narrowest.unwrap_or(gap)));
        is_wide
    }
}
