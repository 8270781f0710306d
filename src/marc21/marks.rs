//! The ISBD marks and brackets in MARC 21 values, and taking them off.

use std::sync::LazyLock;

use rustc_hash::FxHashSet;

use super::lists::table_lines;

/// Each in lower case, with a capital, and in capitals.
static ABBREVIATIONS: LazyLock<FxHashSet<String>> = LazyLock::new(|| {
    let mut forms = FxHashSet::default();
    for word in table_lines(include_str!("abbreviations.txt")).flat_map(str::split_whitespace) {
        let (first, rest) = word.split_at(word.ceil_char_boundary(1));
        forms.extend([word.to_owned(), first.to_uppercase() + rest, word.to_uppercase()]);
    }
    forms
});

/// The marks are `, . : ; / = +`. This is none of them.
pub const NO_MARK: u8 = 0;

/// What stands within the brackets, if one pair encloses the whole text.
#[inline]
pub fn unwrapped(text: &str, open: char, close: char) -> Option<&str> {
    let inner = text.strip_prefix(open)?.strip_suffix(close)?;
    (balance(inner, open, close) == (0, 0)).then_some(inner)
}

/// `Muzeum (Toruń)` as its name and the qualifier in the brackets that end it.
pub fn split_qualifier(value: &str) -> Option<(&str, &str)> {
    let inner = value.strip_suffix(')')?;
    let open = last_unclosed_bracket(inner)?;
    let name = inner[..open].strip_suffix(' ')?;
    let qualifier = &inner[open + 1..];
    let is_name = !name.is_empty() && !name.ends_with(' ');
    let is_qualifier = !qualifier.is_empty() && qualifier == qualifier.trim();
    (is_name && is_qualifier).then_some((name, qualifier))
}

fn last_unclosed_bracket(text: &str) -> Option<usize> {
    let mut depth = 0;
    for (at, byte) in text.bytes().enumerate().rev() {
        match byte {
            b')' => depth += 1,
            b'(' if depth == 0 => return Some(at),
            b'(' => depth -= 1,
            _ => {}
        }
    }
    None
}

/// How many ASCII brackets close with none open, and how many stay open.
pub fn balance(text: &str, open: char, close: char) -> (usize, usize) {
    let mut unopened = 0;
    let mut left_open = 0;
    for byte in text.bytes() {
        if byte == open as u8 {
            left_open += 1;
        } else if byte == close as u8 && left_open > 0 {
            left_open -= 1;
        } else if byte == close as u8 {
            unopened += 1;
        }
    }
    (unopened, left_open)
}

/// The value without the mark that ends it, and that mark. A full stop stays: see [`without_full_stop`].
pub fn split_mark(value: &str) -> (&str, u8) {
    let value = value.trim_ascii_end();
    match *value.as_bytes() {
        [.., mark @ (b',' | b':' | b';' | b'=')]
        | [.., b' ', mark @ (b'/' | b'+')]
        | [mark @ (b'/' | b'+')] => (value[..value.len() - 1].trim_ascii_end(), mark),
        _ => (value, NO_MARK),
    }
}

/// The value without a last full stop, unless that ends an initial, an abbreviation or an ellipsis.
pub fn without_full_stop(value: &str) -> &str {
    match value.strip_suffix('.') {
        Some(rest) if !rest.ends_with(['.', ' ']) && !ends_in_abbreviation(rest) => rest,
        _ => value,
    }
}

/// The value without whichever mark ends it.
pub fn bare(value: &str) -> &str {
    match split_mark(value) {
        (rest, NO_MARK) => without_full_stop(rest),
        (rest, _) => rest,
    }
}

/// Whether a full stop after this text would belong to its last word.
pub fn ends_in_abbreviation(text: &str) -> bool {
    // Most words are all ASCII, which needs no decoding.
    let ascii_letters = text.bytes().rev().take_while(u8::is_ascii_alphabetic).count();
    let before = text[..text.len() - ascii_letters].trim_end_matches(char::is_alphabetic);
    let word = &text[before.len()..];
    let mut letters = word.chars();
    if letters.next().is_some() && letters.next().is_none() {
        // An initial, but not the end of `2a` or `Poe's`.
        return !before.ends_with(|joined: char| joined.is_ascii_digit() || joined == '\'');
    }
    ABBREVIATIONS.contains(word)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_abbreviation_is_known_in_capitals_too() {
        assert_eq!(
            ["okł", "Okł", "OKŁ", "Św", "Okno"].map(ends_in_abbreviation),
            [true, true, true, true, false]
        );
    }

    #[test]
    fn a_full_stop_stays_after_an_initial_an_abbreviation_or_an_ellipsis() {
        let values = [
            "Lis, A.",
            "Opis wg okł.",
            "284 s.",
            "Był raz ...",
            "19 cm.",
            "Indeks.",
            "1996.",
            "Tytuł :",
            "C++",
        ];
        assert_eq!(
            values.map(bare),
            ["Lis, A.", "Opis wg okł.", "284 s.", "Był raz ...", "19 cm", "Indeks", "1996", "Tytuł", "C++"]
        );
    }
}
