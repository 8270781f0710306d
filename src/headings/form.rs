//! Which subfields of a field are its heading, and that heading as the sheet shows it: `%aKos, Ewa %d(1950- )`.

use std::ops::Range;

use crate::lang::Text;
use crate::marc21::marks::without_full_stop;
use crate::record::{Field, Subfield};

/// In bytes. A longer text is garbage, and is neither surveyed nor changed.
pub const LONGEST: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Kind {
    Person,
    Body,
    Series,
    Subject,
}

impl Kind {
    pub const ALL: [Self; 4] = [Self::Person, Self::Body, Self::Series, Self::Subject];

    pub fn name(self) -> Text {
        match self {
            Self::Person => const { Text::new("person", "osoba") },
            Self::Body => const { Text::new("body", "ciało") },
            Self::Series => const { Text::new("series", "seria") },
            Self::Subject => const { Text::new("subject", "temat") },
        }
    }

    /// Whether a heading of this kind may have the subfield, under any of its tags.
    pub fn has_subfield(self, code: u8) -> bool {
        let mut rows = HEADINGS.iter().filter(|row| row.kind == self);
        rows.any(|row| row.codes.contains(&code))
    }
}

struct Row {
    kind: Kind,
    tags: &'static [u16],
    /// The first subfield with another code ends the heading: a role, a title, a numbering, a name's subdivision.
    codes: &'static [u8],
}

#[rustfmt::skip]
static HEADINGS: [Row; 5] = [
    Row { kind: Kind::Person,  tags: &[100, 600, 700, 800], codes: b"abcdq" },
    Row { kind: Kind::Body,    tags: &[110, 610, 710, 810], codes: b"abcdgn" },
    Row { kind: Kind::Body,    tags: &[111, 611, 711, 811], codes: b"abcdegnq" },
    Row { kind: Kind::Series,  tags: &[830],                codes: b"adfgklmnoprs" },
    Row { kind: Kind::Subject, tags: &[630, 647, 648, 650, 651, 653, 654, 655], codes: b"abcdfgklmnoprstvxyz" },
];

/// The heading of a field.
pub struct Heading<'a> {
    pub field: Field<'a>,
    pub kind: Kind,
    /// Its places among the field's subfields.
    pub places: Range<usize>,
    /// What a heading under this tag may consist of.
    pub codes: &'static [u8],
}

impl<'a> Heading<'a> {
    pub fn of(field: Field<'a>) -> Option<Self> {
        let row = HEADINGS.iter().find(|row| row.tags.contains(&field.number()))?;
        let spans = field.spans();
        // Links and a relationship may stand before it.
        let start = spans.iter().position(|span| !matches!(span.code.byte(), b'3' | b'6' | b'8' | b'i'))?;
        if spans[start].code != b'a' {
            return None;
        }
        let parts = spans[start..].iter().take_while(|span| row.codes.contains(&span.code.byte()));
        let length: usize = parts.clone().map(|span| span.len()).sum();
        if length > LONGEST {
            return None;
        }
        Some(Self { field, kind: row.kind, places: start..start + parts.count(), codes: row.codes })
    }

    pub fn subfields(&self) -> impl Iterator<Item = Subfield<'a>> {
        self.field.subfields().take(self.places.end).skip(self.places.start)
    }

    /// Appends the heading as it stands, with its closing mark.
    pub fn write(&self, out: &mut String) {
        let start = out.len();
        for subfield in self.subfields() {
            if out.len() > start {
                out.push(' ');
            }
            write_part(subfield.code.byte(), subfield.value.trim(), out);
        }
    }
}

/// A subfield of a heading.
#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    pub code: u8,
    pub value: String,
}

/// A `%` of the value is doubled where it would be read as the start of a subfield.
fn write_part(code: u8, value: &str, out: &mut String) {
    out.push('%');
    out.push(char::from(code));
    let mut rest = value;
    while let Some((before, after)) = rest.split_once('%') {
        let is_ambiguous = after.starts_with(|next: char| next.is_ascii_lowercase() || next == '%');
        out.push_str(before);
        out.push_str(if is_ambiguous { "%%" } else { "%" });
        rest = after;
    }
    out.push_str(rest);
}

pub fn to_text(parts: &[Part]) -> String {
    let mut text = String::new();
    for part in parts {
        if !text.is_empty() {
            text.push(' ');
        }
        write_part(part.code, &part.value, &mut text);
    }
    text
}

/// The code of a text that stands before any subfield.
pub const NO_CODE: u8 = 0;

pub fn parse(text: &str) -> Vec<Part> {
    let mut parts = Vec::new();
    let mut code = NO_CODE;
    let mut value = String::new();
    let mut rest = text;
    while let Some((before, after)) = rest.split_once('%') {
        value.push_str(before);
        rest = after;
        match after.bytes().next() {
            Some(next @ b'a'..=b'z') => {
                end_part(code, &mut value, &mut parts);
                code = next;
                rest = &after[1..];
            }
            Some(b'%') => {
                value.push('%');
                rest = &after[1..];
            }
            _ => value.push('%'),
        }
    }
    value.push_str(rest);
    end_part(code, &mut value, &mut parts);
    parts
}

fn end_part(code: u8, value: &mut String, parts: &mut Vec<Part>) {
    if code != NO_CODE || !value.trim().is_empty() {
        parts.push(Part { code, value: value.trim().into() });
    }
    value.clear();
}

/// What makes two headings one: the text with no mark at its end. Even the full stop of an initial goes, for a
/// field that ends `J.` does not tell whether it is closed.
pub fn identity(text: &str) -> &str {
    text.trim_end_matches([' ', '.', ',', ':', ';', '=', '/'])
}

/// The text with a space for each no-break space. `None` if it has none.
pub fn with_plain_spaces(text: &str) -> Option<String> {
    const NO_BREAK_SPACES: [char; 3] = ['\u{a0}', '\u{2007}', '\u{202f}'];
    if !text.contains(NO_BREAK_SPACES) {
        return None;
    }
    Some(text.replace(NO_BREAK_SPACES, " "))
}

/// The text without its closing mark, but with the full stop of an initial or an abbreviation.
pub fn without_closing_mark(text: &str) -> &str {
    let before_mark = text.trim_end_matches([' ', ',', ':', ';', '=', '/']);
    if before_mark.len() < text.len() { before_mark } else { without_full_stop(text) }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded(500))]

        #[test]
        fn a_heading_is_read_back_as_it_was_written(values in prop::collection::vec("[%adż1. ]{0,6}", 1..4)) {
            let parts: Vec<Part> = values.iter().map(|value| Part { code: b'a', value: value.trim().into() }).collect();
            prop_assert_eq!(parse(&to_text(&parts)), parts);
        }
    }
}
