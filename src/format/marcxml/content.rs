//! XML's text as it is typed: references and line ends. No entity is fetched or expanded.

const ENTITIES: [(&str, char); 5] = [("amp", '&'), ("lt", '<'), ("gt", '>'), ("quot", '"'), ("apos", '\'')];

/// Appends the text, and tells whether a reference to NUL was dropped. `None` if a reference names nothing known.
pub fn push_text(mut typed: &str, out: &mut String) -> Option<bool> {
    let mut had_nul = false;
    while let Some((before, rest)) = typed.split_once('&') {
        push_data(before, out);
        let is_in_name =
            |byte: &u8| byte.is_ascii_alphanumeric() || b"#_-.:".contains(byte) || !byte.is_ascii();
        let (name, after) = rest.split_at(rest.bytes().take_while(is_in_name).count());
        let Some(after) = after.strip_prefix(';').filter(|_| !name.is_empty()) else {
            // Real files have `R&D`, which leaves the text in no doubt.
            out.push('&');
            typed = rest;
            continue;
        };
        match name.strip_prefix('#').map(character) {
            Some(Some('\0')) => had_nul = true,
            Some(character) => out.push(character?),
            None => out.push(ENTITIES.iter().find(|entity| entity.0 == name)?.1),
        }
        typed = after;
    }
    push_data(typed, out);
    Some(had_nul)
}

fn character(number: &str) -> Option<char> {
    let (digits, radix) = number.strip_prefix(['x', 'X']).map_or((number, 10), |digits| (digits, 16));
    char::from_u32(u32::from_str_radix(digits, radix).ok()?)
}

/// Appends text that has no references, with a line feed for each line end.
pub fn push_data(mut typed: &str, out: &mut String) {
    while let Some((line, rest)) = typed.split_once('\r') {
        out.extend([line, "\n"]);
        typed = rest.strip_prefix('\n').unwrap_or(rest);
    }
    out.push_str(typed);
}

/// An attribute's value, in which a typed tab or line end is a space.
pub fn attribute(typed: &str) -> Option<String> {
    let mut value = String::new();
    push_text(&typed.replace("\r\n", " ").replace(['\t', '\r', '\n'], " "), &mut value)?;
    Some(value)
}
