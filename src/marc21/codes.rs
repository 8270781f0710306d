//! The MARC code lists for languages and countries.

use std::sync::LazyLock;

/// One flag for each code of two or three letters.
type Codes = LazyLock<Vec<bool>>;

static LANGUAGES: Codes = LazyLock::new(|| load(include_str!("languages.txt")));
static COUNTRIES: Codes = LazyLock::new(|| load(include_str!("countries.txt")));

#[inline(always)]
fn place(code: &str) -> Option<usize> {
    let digit = |letter: u8| letter.is_ascii_lowercase().then_some(usize::from(letter % 32));
    match *code.as_bytes() {
        [first, second] => Some(digit(first)? << 5 | digit(second)?),
        [first, second, third] => Some(digit(first)? << 10 | digit(second)? << 5 | digit(third)?),
        _ => None,
    }
}

fn load(table: &'static str) -> Vec<bool> {
    let mut codes = vec![false; 1 << 15];
    super::table_lines(table)
        .flat_map(str::split_whitespace)
        .filter_map(place)
        .for_each(|place| codes[place] = true);
    codes
}

pub fn is_language(code: &str) -> bool {
    place(code).is_some_and(|place| LANGUAGES[place])
}

pub fn is_country(code: &str) -> bool {
    place(code).is_some_and(|place| COUNTRIES[place])
}

/// The three-letter codes of a value that may run several together, or the value itself if it is no such run.
pub fn split_languages(value: &str) -> impl Iterator<Item = std::ops::Range<usize>> + use<> {
    let is_run = value.len().is_multiple_of(3) && value.bytes().all(|byte| byte.is_ascii_alphabetic());
    let step = if is_run { 3 } else { value.len().max(1) };
    (0..value.len()).step_by(step).map(move |start| start..start + step)
}
