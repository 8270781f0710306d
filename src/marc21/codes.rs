//! The MARC code lists for languages and countries.

use std::sync::LazyLock;

/// One flag for each code of up to three letters.
type Codes = LazyLock<Vec<bool>>;

static LANGUAGES: Codes = LazyLock::new(|| load(include_str!("languages.txt")));
static COUNTRIES: Codes = LazyLock::new(|| load(include_str!("countries.txt")));

fn place(code: &str) -> Option<usize> {
    let digit =
        |place: usize, letter: u8| letter.is_ascii_lowercase().then(|| place << 5 | usize::from(letter % 32));
    code.bytes().try_fold(0, digit).filter(|_| code.len() <= 3)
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
