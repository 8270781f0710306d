//! `{u0218}`, as Innovative's Sierra and Millennium export a character that MARC-8 lacks.

use crate::record::Record;
use crate::scan::any_of;

/// The character for what stands between the braces: `u` and four to six hexadecimal digits.
pub fn escaped_character(name: &str) -> Option<char> {
    let digits = name.strip_prefix('u')?;
    if !(4..=6).contains(&digits.len()) || !digits.bytes().all(|digit| digit.is_ascii_hexdigit()) {
        return None;
    }
    let character = char::from_u32(u32::from_str_radix(digits, 16).ok()?)?;
    // The marks around an article are controls, but a separator or a line end is no text.
    if character < ' ' { None } else { Some(character) }
}

/// Anything else in braces stays as it is.
#[cold]
pub fn decode_escapes(record: &mut Record) {
    record.rewrite_values(|lane| any_of(lane, *b"{"), |_, _, value, out| push_decoded(value, out));
}

fn push_decoded(value: &str, out: &mut String) {
    let mut pieces = value.split('{');
    out.extend(pieces.next());
    for piece in pieces {
        if let Some((name, rest)) = piece.split_once('}')
            && let Some(character) = escaped_character(name)
        {
            out.push(character);
            out.push_str(rest);
        } else {
            out.push('{');
            out.push_str(piece);
        }
    }
}
