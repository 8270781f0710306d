//! A column's pattern: text with subfields in braces, such as `2000{n:6}`.

use crate::lang::{Message, Text};
use crate::record::{Code, Subfield};

const UNPAIRED: Text = Text::new(
    "the pattern \"{}\" has a brace without its pair; write a subfield as {n}, and a brace of the text twice",
    "we wzorze \"{}\" nawias klamrowy nie ma pary; podpole zapisz jako {n}, a nawias w tekście podwój",
);
const BAD_CODE: Text = Text::new(
    "\"{}\" in the pattern is no subfield code; write one code in each pair of braces, as in {a}/{b}",
    "\"{}\" we wzorze nie jest kodem podpola; w każdej parze nawiasów podaj jeden kod, na przykład {a}/{b}",
);
const BAD_WIDTH: Text = Text::new(
    "\"{}\" in the pattern is no number of digits from 1 to {}; write it as in {n:6}",
    "\"{}\" we wzorze nie jest liczbą cyfr od 1 do {}; zapisz ją na przykład tak: {n:6}",
);
const NO_SUBFIELD: Text = Text::new(
    "the pattern \"{}\" names no subfield, such as {n}; for a fixed text use default",
    "wzór \"{}\" nie wskazuje żadnego podpola, na przykład {n}; stały tekst podaj w kluczu default",
);

const MOST_DIGITS: usize = 32;

#[derive(Clone, Debug, PartialEq)]
pub struct Pattern {
    typed: String,
    parts: Vec<Part>,
}

#[derive(Clone, Debug, PartialEq)]
enum Part {
    Text(String),
    /// Its first number is padded with zeros to this many digits.
    Subfield {
        code: Code,
        digits: usize,
    },
}

impl Pattern {
    pub fn parse(typed: &str) -> Result<Self, Message> {
        let mut parts = Vec::new();
        let mut rest = typed;
        while let Some(at) = rest.find(['{', '}']) {
            if at > 0 {
                parts.push(Part::Text(rest[..at].into()));
            }
            rest = &rest[at..];
            if rest.starts_with("{{") || rest.starts_with("}}") {
                parts.push(Part::Text(rest[..1].into()));
                rest = &rest[2..];
                continue;
            }
            let Some((inside, after)) = rest.strip_prefix('{').and_then(|rest| rest.split_once('}')) else {
                return Err(Message::new(UNPAIRED, &[&typed]));
            };
            parts.push(parse_subfield(inside)?);
            rest = after;
        }
        if !rest.is_empty() {
            parts.push(Part::Text(rest.into()));
        }
        let pattern = Self { typed: typed.into(), parts };
        if pattern.codes().is_empty() {
            return Err(Message::new(NO_SUBFIELD, &[&typed]));
        }
        Ok(pattern)
    }

    /// The pattern that gives a subfield as it is.
    pub fn of(code: Code) -> Self {
        Self { typed: format!("{{{code}}}"), parts: vec![Part::Subfield { code, digits: 0 }] }
    }

    pub fn as_typed(&self) -> &str {
        &self.typed
    }

    pub fn codes(&self) -> Vec<Code> {
        let mut codes = Vec::new();
        for part in &self.parts {
            if let Part::Subfield { code, .. } = part {
                codes.push(*code);
            }
        }
        codes
    }

    /// Appends the text, and returns the code of its last subfield. If a subfield is missing it appends nothing.
    pub fn fill(&self, subfields: &[Subfield], out: &mut String) -> Option<Code> {
        let start = out.len();
        let mut last = None;
        for part in &self.parts {
            match part {
                Part::Text(text) => out.push_str(text),
                Part::Subfield { code, digits } => {
                    let Some(subfield) = find(subfields, *code) else {
                        out.truncate(start);
                        return None;
                    };
                    push_padded(subfield.value, *digits, out);
                    last = Some(subfield.code);
                }
            }
        }
        last
    }
}

fn parse_subfield(inside: &str) -> Result<Part, Message> {
    let (name, width) = match inside.split_once(':') {
        Some((name, width)) => (name, Some(width)),
        None => (inside, None),
    };
    let Some(code) = Code::typed(name.trim()) else {
        return Err(Message::new(BAD_CODE, &[&name]));
    };
    let Some(width) = width else {
        return Ok(Part::Subfield { code, digits: 0 });
    };
    match width.trim().parse() {
        Ok(digits @ 1..=MOST_DIGITS) => Ok(Part::Subfield { code, digits }),
        _ => Err(Message::new(BAD_WIDTH, &[&width, &MOST_DIGITS])),
    }
}

fn find<'a>(subfields: &[Subfield<'a>], typed: Code) -> Option<Subfield<'a>> {
    let lower = typed.to_lowercase();
    subfields.iter().copied().find(|subfield| subfield.code == typed || subfield.code == lower)
}

fn push_padded(value: &str, digits: usize, out: &mut String) {
    if digits > 0
        && let Some(number) = FirstNumber::of(value)
    {
        out.push_str(number.before);
        out.push_str(&format!("{:0>digits$}", number.digits));
        out.push_str(number.after);
    } else {
        out.push_str(value);
    }
}

/// A value, parted at its first number.
pub struct FirstNumber<'a> {
    pub before: &'a str,
    /// Without the marks between its thousands.
    pub digits: String,
    pub after: &'a str,
}

impl<'a> FirstNumber<'a> {
    /// `1.988.978` is one number, and so is `12 345` where the value has nothing else. `821.162.1` starts with 821.
    pub fn of(value: &'a str) -> Option<Self> {
        let start = value.find(|sign: char| sign.is_ascii_digit())?;
        let (before, rest) = value.split_at(start);
        let is_only_number = value.bytes().all(|byte| byte.is_ascii_digit() || byte == b' ');
        let separator = if is_only_number { ' ' } else { '.' };
        let end = rest.find(|sign: char| !sign.is_ascii_digit() && sign != separator).unwrap_or(rest.len());
        let run = rest[..end].trim_end_matches(separator);
        let groups: Vec<&str> = run.split(separator).collect();
        let are_thousands = groups[0].len() <= 3 && groups[1..].iter().all(|group| group.len() == 3);
        let number = if are_thousands { run } else { groups[0] };
        Some(Self { before, digits: number.replace(separator, ""), after: &rest[number.len()..] })
    }
}
