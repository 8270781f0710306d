//! The ISBD marks and brackets in MARC 21 values, and taking them off.

use std::sync::LazyLock;

use rustc_hash::FxHashSet;

/// The abbreviations, in lower case.
static LISTED: LazyLock<FxHashSet<&[u8]>> = LazyLock::new(|| {
    let words = super::table_lines(include_str!("abbreviations.txt")).flat_map(str::split_whitespace);
    words.map(str::as_bytes).collect()
});
/// In bytes.
const LONGEST_ABBREVIATION: usize = 10;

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
    let mut depth = 1;
    let open = inner.bytes().rposition(|byte| {
        depth += i32::from(byte == b')') - i32::from(byte == b'(');
        depth == 0
    })?;
    let (name, qualifier) = (inner[..open].strip_suffix(' ')?, &inner[open + 1..]);
    (!name.is_empty() && !name.ends_with(' ') && qualifier == qualifier.trim() && !qualifier.is_empty())
        .then_some((name, qualifier))
}

/// How many ASCII brackets close with none open, and how many stay open.
pub fn balance(text: &str, open: char, close: char) -> (usize, usize) {
    let (bytes, open, close) = (text.as_bytes(), open as u8, close as u8);
    memchr::memchr2_iter(open, close, bytes).fold((0, 0), |(unopened, opened), at| match opened {
        _ if bytes[at] == open => (unopened, opened + 1),
        0 => (unopened + 1, 0),
        _ => (unopened, opened - 1),
    })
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
    let before = text.trim_end_matches(char::is_alphabetic);
    let word = &text[before.len()..];
    let mut letters = word.chars();
    match (letters.next(), letters.next()) {
        (None, _) => false,
        (_, None) => !before.ends_with(|joined: char| joined.is_ascii_digit() || joined == '\''),
        _ if word.len() > LONGEST_ABBREVIATION => false,
        (Some(first), _) if !first.is_uppercase() => LISTED.contains(word.as_bytes()),
        _ if word.is_ascii() => {
            let mut lower = [0; LONGEST_ABBREVIATION];
            lower
                .iter_mut()
                .zip(word.bytes())
                .for_each(|(small, letter)| *small = letter.to_ascii_lowercase());
            LISTED.contains(&lower[..word.len()])
        }
        _ => LISTED.contains(word.to_lowercase().as_bytes()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_listed_abbreviation_is_known_in_capitals_too() {
        for word in LISTED.iter().map(|word| str::from_utf8(word).unwrap()) {
            assert!(ends_in_abbreviation(word) && ends_in_abbreviation(&word.to_uppercase()), "{word}");
        }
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
