//! ISBN and ISSN.

use std::ops::Range;

use smallvec::SmallVec;

const ISSN_LENGTH: usize = 8;
const SHORT_ISBN_LENGTH: usize = 10;
const LONG_ISBN_LENGTH: usize = 13;
/// The value of the check digit `X`.
const X: u8 = 10;

pub fn is_hyphen(character: char) -> bool {
    matches!(character, '-' | '\u{2010}'..='\u{2014}' | '\u{2212}')
}

/// Where the number stands in a value such as `ISBN 83-01-00000-1 (t. 1)`. Empty if the value starts with none.
pub fn locate(value: &str) -> Range<usize> {
    let start = value.len() - without_label(value.trim_ascii_start()).len();
    let mut end = start;
    let mut digits = 0;
    let mut has_hyphen = false;
    for (at, character) in value[start..].char_indices() {
        let after = &value[start + at + character.len_utf8()..];
        match character {
            '0'..='9' => digits += 1,
            'X' | 'x' if digits > 0 && !after.starts_with(char::is_alphabetic) => digits += 1,
            // Older numbers are typed with spaces for hyphens, but a space after a whole number ends it.
            ' ' if digits == ISSN_LENGTH && has_hyphen => break,
            ' ' if digits > 0 && digits != SHORT_ISBN_LENGTH && digits < LONG_ISBN_LENGTH => continue,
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

/// The digits of the value's number.
fn digits(value: &str) -> SmallVec<[u8; LONG_ISBN_LENGTH]> {
    let number = value[locate(value)].bytes().filter(u8::is_ascii_alphanumeric);
    number.map(|byte| if byte.is_ascii_digit() { byte - b'0' } else { X }).collect()
}

/// The check of an ISSN and a short ISBN: the weights fall to 1.
fn holds_modulo_11(digits: &[u8]) -> bool {
    let weighted: usize =
        digits.iter().rev().zip(1..).map(|(&digit, weight)| usize::from(digit) * weight).sum();
    !digits[..digits.len() - 1].contains(&X) && weighted.is_multiple_of(11)
}

/// The check of a long ISBN: the weights are 1 and 3 by turns.
fn holds_modulo_10(digits: &[u8]) -> bool {
    let weighted: usize =
        digits.iter().zip([1, 3].iter().cycle()).map(|(&digit, weight)| usize::from(digit) * weight).sum();
    !digits.contains(&X) && weighted.is_multiple_of(10)
}

pub fn is_isbn(value: &str) -> bool {
    let digits = digits(value);
    match digits.len() {
        SHORT_ISBN_LENGTH => holds_modulo_11(&digits),
        // Other prefixes are those of trade codes, and 979-0 is printed music.
        LONG_ISBN_LENGTH => {
            matches!(digits[..4], [9, 7, 8, _] | [9, 7, 9, 1..=9]) && holds_modulo_10(&digits)
        }
        _ => false,
    }
}

/// Whether the value's number is of the group that Polish publishers have, 83.
pub fn is_polish_isbn(value: &str) -> bool {
    matches!(digits(value)[..], [8, 3, ..] | [9, 7, 8, 8, 3, ..])
}

/// The value's number, the same however it was typed.
pub fn bare_number(value: &str) -> String {
    let characters = value[locate(value)].chars().filter(char::is_ascii_alphanumeric);
    characters.map(|character| character.to_ascii_uppercase()).collect()
}

pub fn is_issn(value: &str) -> bool {
    let digits = digits(value);
    digits.len() == ISSN_LENGTH && holds_modulo_11(&digits)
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
