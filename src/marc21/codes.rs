//! The MARC code lists for languages and countries.

use std::sync::LazyLock;

use rustc_hash::FxHashSet;

type Codes = LazyLock<FxHashSet<&'static str>>;

static LANGUAGES: Codes = LazyLock::new(|| load(include_str!("languages.txt")));
static COUNTRIES: Codes = LazyLock::new(|| load(include_str!("countries.txt")));

fn load(table: &'static str) -> FxHashSet<&'static str> {
    super::table_lines(table).flat_map(str::split_whitespace).collect()
}

pub fn is_language(code: &str) -> bool {
    LANGUAGES.contains(code)
}

pub fn is_country(code: &str) -> bool {
    COUNTRIES.contains(code)
}

/// The three-letter codes of a value that may run several together, or the value itself if it is no such run.
pub fn split_languages(value: &str) -> impl Iterator<Item = std::ops::Range<usize>> + use<> {
    let is_run = value.len().is_multiple_of(3) && value.bytes().all(|byte| byte.is_ascii_alphabetic());
    let step = if is_run { 3 } else { value.len().max(1) };
    (0..value.len()).step_by(step).map(move |start| start..start + step)
}
