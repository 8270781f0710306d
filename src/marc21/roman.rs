//! Roman numerals, as volumes, rulers and months have them. `D` and `M` are left out: in a catalogue they are
//! initials.

const UNITS: [&str; 10] = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];
const TENS: [&str; 10] = ["", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX", "XC"];
const HUNDREDS: [&str; 4] = ["", "C", "CC", "CCC"];

/// The highest numeral without `L` or `C`. Past it, a lone letter is more likely an initial.
pub const HIGHEST_PLAIN: usize = 39;

/// The letters of a numeral that the text starts with. Empty if there are none.
pub fn leading(text: &str) -> &str {
    let rest = text.trim_start_matches(['I', 'V', 'X', 'L', 'C']);
    &text[..text.len() - rest.len()]
}

/// The value of a word that is a well-formed numeral in capitals.
pub fn value(word: &str) -> Option<usize> {
    if word.is_empty() || leading(word) != word {
        return None;
    }
    let mut rest = word;
    let mut value = 0;
    for digits in [&HUNDREDS[..], &TENS, &UNITS] {
        // Of the digits that fit, the highest is the longest.
        let digit = digits.iter().rposition(|digit| rest.starts_with(digit))?;
        rest = &rest[digits[digit].len()..];
        value = value * 10 + digit;
    }
    rest.is_empty().then_some(value)
}

pub fn value_in_any_case(word: &str) -> Option<usize> {
    value(&word.to_ascii_uppercase())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_numeral_has_its_value() {
        for number in 1..400 {
            let numeral = [HUNDREDS[number / 100], TENS[number / 10 % 10], UNITS[number % 10]].concat();
            assert_eq!(value(&numeral), Some(number));
        }
        assert_eq!(["XIV", "XLIX", "xii"].map(value_in_any_case), [Some(14), Some(49), Some(12)]);
    }

    #[test]
    fn other_words_have_none() {
        assert_eq!(["", "IIII", "CIVIL", "VX", "Iwo", "ii", "M"].map(value), [None; 7]);
    }
}
