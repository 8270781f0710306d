//! ISBD punctuation: putting marks between subfields, and taking them off again.

use crate::marc21::fields;
use crate::record::{Code, Record};

/// The marks are `, . : ; / = +`. This is none of them.
pub const NO_MARK: u8 = 0;

/// Punctuated writing to a record's open field.
pub trait Isbd {
    /// Ends the last subfield with a mark, unless there is no subfield yet or the mark is already there.
    fn mark(&mut self, mark: u8);
    /// A new subfield after a mark. A neighbour with the same non-repeatable code is continued instead.
    fn put(&mut self, mark: u8, code: impl Into<Code>, value: &str);
    /// Continues the last subfield after a mark. `code` is for a field that is still empty.
    fn join(&mut self, mark: u8, code: u8, value: &str);
    /// Continues the last subfield if it has this code, else starts one.
    fn run_on(&mut self, mark: u8, code: u8, value: &str);
    /// Continues the last subfield with a value in round brackets.
    fn qualify(&mut self, code: u8, value: &str);
}

impl Isbd for Record {
    #[inline]
    fn mark(&mut self, mark: u8) {
        let text = match mark {
            b',' => ",",
            b'.' => ".",
            b':' => " :",
            b';' => " ;",
            b'/' => " /",
            b'=' => " =",
            b'+' => " +",
            _ => return,
        };
        if self.last().is_some_and(|last| self.last_byte(last) != Some(mark)) {
            self.append(text);
        }
    }

    #[inline]
    fn put(&mut self, mark: u8, code: impl Into<Code>, value: &str) {
        let code = code.into();
        self.mark(mark);
        let continues = self.last().is_some_and(|last| last.code == code) && {
            let tag = self.open_field().tag();
            fields::stands_once(tag, code) && !matches!(tag.number(), 80 | 600..=699)
        };
        if continues { self.join(NO_MARK, 0, value) } else { self.add(code, value) }
    }

    fn join(&mut self, mark: u8, code: u8, value: &str) {
        if self.last().is_none() {
            return self.add(code, value);
        }
        self.mark(mark);
        self.append(" ");
        self.append(value);
    }

    #[inline]
    fn run_on(&mut self, mark: u8, code: u8, value: &str) {
        if self.last_code() == code { self.join(mark, code, value) } else { self.put(mark, code, value) }
    }

    fn qualify(&mut self, code: u8, value: &str) {
        self.join(NO_MARK, code, "(");
        self.append(unwrapped(value, '(', ')').unwrap_or(value));
        self.append(")");
    }
}

/// Rule 5.45: the fields that end with a full stop.
pub fn is_closed(number: u16) -> bool {
    matches!(number, 245 | 250 | 260 | 300 | 500..=502 | 504..=506 | 510 | 521 | 530 | 533..=536 | 561 | 580 | 583 | 585)
}

pub fn close_fields(record: &mut Record) {
    for index in 0..record.len() {
        if is_closed(record.field(index).number()) {
            close_field(record, index);
        }
    }
}

/// Puts a full stop after the field's last text. Numbered subfields and addresses hold none.
pub fn close_field(record: &mut Record, index: usize) {
    let spans = record.field(index).spans();
    let last_text = spans.iter().rposition(|span| !matches!(span.code.byte(), b'0'..=b'9' | b'u'));
    if let Some(at) = last_text.filter(|&at| record.last_byte(spans[at]) != Some(b'.')) {
        record.append_to(index, at, ".");
    }
}

/// What stands within the brackets, if one pair encloses the whole text.
pub fn unwrapped(text: &str, open: char, close: char) -> Option<&str> {
    let inner = text.strip_prefix(open)?.strip_suffix(close)?;
    (balance(inner, open, close) == (0, 0)).then_some(inner)
}

/// How many brackets close with none open, and how many stay open.
pub fn balance(text: &str, open: char, close: char) -> (usize, usize) {
    text.chars().fold((0, 0), |(unopened, opened), character| match character {
        _ if character == open => (unopened, opened + 1),
        _ if character == close && opened == 0 => (unopened + 1, 0),
        _ if character == close => (unopened, opened - 1),
        _ => (unopened, opened),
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
        Some(rest) if !rest.ends_with('.') && !ends_in_abbreviation(rest) => rest.trim_ascii_end(),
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
    static LISTED: std::sync::LazyLock<rustc_hash::FxHashSet<&str>> = std::sync::LazyLock::new(|| {
        crate::marc21::table_lines(include_str!("abbreviations.txt"))
            .flat_map(str::split_whitespace)
            .collect()
    });
    let before = text.trim_end_matches(char::is_alphabetic);
    let word = &text[before.len()..];
    match word.chars().count() {
        0 => false,
        1 => !before.ends_with(|joined: char| joined.is_ascii_digit() || joined == '\''),
        _ => {
            LISTED.contains(word)
                || word.starts_with(char::is_uppercase) && LISTED.contains(word.to_lowercase().as_str())
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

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
