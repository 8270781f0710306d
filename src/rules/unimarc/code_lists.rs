//! Country and relator codes.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use crate::marc21::table_lines;

static COUNTRIES: LazyLock<FxHashMap<&str, &str>> =
    LazyLock::new(|| pairs(include_str!("countries.txt")).collect());

/// Some catalogues already put MARC 21's codes in UNIMARC records, so each of those stands for itself.
static RELATORS: LazyLock<FxHashMap<&str, &str>> = LazyLock::new(|| {
    let mut relators = FxHashMap::default();
    for (unimarc, marc21) in pairs(include_str!("relators.txt")) {
        relators.insert(unimarc, marc21);
        relators.insert(marc21, marc21);
    }
    relators
});

fn pairs(table: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    table_lines(table).flat_map(str::split_whitespace).filter_map(|pair| pair.split_once(':'))
}

pub fn country(iso: &str) -> Option<&'static str> {
    let mut letters: [u8; 2] = iso.as_bytes().try_into().ok()?;
    letters.make_ascii_uppercase();
    COUNTRIES.get(str::from_utf8(&letters).ok()?).copied()
}

pub fn relator(code: &str) -> Option<&'static str> {
    RELATORS.get(code).copied()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_country_gets_a_code_of_the_marc_list() {
        assert_eq!(COUNTRIES.len(), 250);
        assert_eq!(COUNTRIES.values().find(|code| !crate::marc21::codes::is_country(code)), None);
    }
}
