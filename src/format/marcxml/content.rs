//! XML's text as it is typed: references and line ends. No entity is fetched or expanded.

const PREDEFINED: [(&str, char); 5] = [("amp", '&'), ("lt", '<'), ("gt", '>'), ("quot", '"'), ("apos", '\'')];

/// What came of the references in a text.
#[derive(Clone, Copy, PartialEq)]
pub enum References {
    Resolved,
    /// As `Resolved`, but one stood for NUL.
    NulDropped,
    /// One names nothing known, and the text stops before it.
    Unknown,
}

/// Appends text with its references resolved.
pub fn push_text(mut typed: &str, out: &mut String) -> References {
    let mut outcome = References::Resolved;
    while let Some((before, rest)) = typed.split_once('&') {
        push_data(before, out);
        let Some(name) = reference_name(rest) else {
            // Real files have `R&D`, which leaves the text in no doubt.
            out.push('&');
            typed = rest;
            continue;
        };
        match character_named(name) {
            Some('\0') => outcome = References::NulDropped,
            Some(character) => out.push(character),
            None => return References::Unknown,
        }
        typed = &rest[name.len() + ";".len()..];
    }
    push_data(typed, out);
    outcome
}

/// The name in a reference, given the text after its `&`.
pub fn reference_name(text: &str) -> Option<&str> {
    let length = text.bytes().position(|byte| !is_in_name(byte))?;
    let is_reference = length > 0 && text.as_bytes()[length] == b';';
    is_reference.then(|| &text[..length])
}

fn is_in_name(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || b"#_-.:".contains(&byte) || !byte.is_ascii()
}

/// For `#261`, `#x105`, and the five names that XML itself defines.
pub fn character_named(name: &str) -> Option<char> {
    let Some(number) = name.strip_prefix('#') else {
        return PREDEFINED.iter().find(|(known, _)| *known == name).map(|&(_, character)| character);
    };
    let code = match number.strip_prefix(['x', 'X']) {
        Some(digits) => u32::from_str_radix(digits, 16),
        None => number.parse(),
    };
    char::from_u32(code.ok()?)
}

/// Appends text that has no references, with a line feed for each line end.
pub fn push_data(mut typed: &str, out: &mut String) {
    while let Some((line, rest)) = typed.split_once('\r') {
        out.push_str(line);
        out.push('\n');
        typed = rest.strip_prefix('\n').unwrap_or(rest);
    }
    out.push_str(typed);
}

/// An attribute's value, in which a typed tab or line end is a space. `None` if a reference names nothing known.
pub fn attribute(typed: &str) -> Option<String> {
    let spaced = typed.replace("\r\n", " ").replace(['\t', '\r', '\n'], " ");
    let mut value = String::new();
    let outcome = push_text(&spaced, &mut value);
    (outcome != References::Unknown).then_some(value)
}
