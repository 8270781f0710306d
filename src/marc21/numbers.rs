//! ISBN and ISSN.

use std::ops::Range;

pub fn is_hyphen(character: char) -> bool {
    matches!(character, '-' | '\u{2010}'..='\u{2014}' | '\u{2212}')
}

/// Where the number stands in a value such as `ISBN 83-01-00000-1 (t. 1)`. Empty if the value starts with none.
pub fn locate(value: &str) -> Range<usize> {
    let start = value.len() - without_label(value.trim_ascii_start()).len();
    let (mut end, mut digits, mut has_hyphen) = (start, 0, false);
    for (at, character) in value[start..].char_indices() {
        let after = &value[start + at + character.len_utf8()..];
        match character {
            '0'..='9' => digits += 1,
            'X' | 'x' if digits > 0 && !after.starts_with(char::is_alphabetic) => digits += 1,
            // Older numbers are typed with spaces for hyphens, but a space after a whole number ends it.
            ' ' if digits == 8 && has_hyphen => break,
            ' ' if digits > 0 && digits != 10 && digits < 13 => continue,
            _ if digits > 0 && is_hyphen(character) => {
                has_hyphen = true;
                continue;
            }
            _ => break,
        }
        end = value.len() - after.len();
    }
    start..end
}

/// The value without a leading `ISBN` or `ISSN`.
pub fn without_label(value: &str) -> &str {
    match value.split_at_checked(4) {
        Some((label, rest)) if label.eq_ignore_ascii_case("ISBN") || label.eq_ignore_ascii_case("ISSN") => {
            rest.trim_start_matches([' ', ':'])
        }
        _ => value,
    }
}

/// The digits of the value's number, with 10 for an `X`.
fn digits(value: &str) -> impl Iterator<Item = usize> + Clone {
    let number = value[locate(value)].bytes().filter(u8::is_ascii_alphanumeric);
    number.map(|byte| if byte.is_ascii_digit() { usize::from(byte - b'0') } else { 10 })
}

fn holds_modulo_11(value: &str, length: usize) -> bool {
    let weighted: usize = digits(value).zip((1..=length).rev()).map(|(digit, weight)| digit * weight).sum();
    digits(value).count() == length
        && digits(value).take(length - 1).all(|digit| digit < 10)
        && weighted.is_multiple_of(11)
}

pub fn is_isbn(value: &str) -> bool {
    let weighted: usize =
        digits(value).zip([1, 3].into_iter().cycle()).map(|(digit, weight)| digit * weight).sum();
    let is_long = digits(value).count() == 13 && digits(value).all(|digit| digit < 10);
    // Other numbers of 13 digits are trade codes, and 979-0 is printed music.
    let start = digits(value).take(4).fold(0, |start, digit| start * 10 + digit);
    let is_long = is_long && matches!(start, 9780..=9789 | 9791..=9799);
    is_long && weighted.is_multiple_of(10) || holds_modulo_11(value, 10)
}

/// Whether the value's number is of the group that Polish publishers have, 83.
pub fn is_polish_isbn(value: &str) -> bool {
    let prefix = if digits(value).count() > 10 { 3 } else { 0 };
    digits(value).skip(prefix).take(2).eq([8, 3])
}

/// The value's number, the same however it was typed.
pub fn bare_number(value: &str) -> String {
    let characters = value[locate(value)].chars().filter(char::is_ascii_alphanumeric);
    characters.map(|character| character.to_ascii_uppercase()).collect()
}

pub fn is_issn(value: &str) -> bool {
    holds_modulo_11(value, 8)
}

/// Four digits, perhaps a hyphen, and four more, whatever the check digit.
pub fn is_shaped_like_issn(value: &str) -> bool {
    let mut groups = value[locate(value)].split(is_hyphen).map(str::len);
    matches!((groups.next(), groups.next(), groups.next()), (Some(4), Some(4), None) | (Some(8), None, None))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn check_digits_are_computed_for_both_lengths_of_isbn() {
        let numbers = [
            "83-901494-2-7 (t. 1)",
            "ISBN 0 9510184 0 X",
            "978-83-01-00000-4",
            "83-901494-2-8",
            "83-9014",
            "",
        ];
        assert_eq!(numbers.map(is_isbn), [true, true, true, false, false, false]);
    }

    #[test]
    fn an_issn_may_carry_its_label_and_a_mark() {
        assert_eq!(["ISSN 0137-2378 ;", "0137-2379"].map(is_issn), [true, false]);
    }
}
