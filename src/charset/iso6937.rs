//! ISO 6937, in which Polish library systems exchanged records.

use std::sync::LazyLock;

use super::diacritics::{Composer, NON_SORT_BEGIN, NON_SORT_END, Sign, Table, table};

static TABLE: LazyLock<Table> = LazyLock::new(|| table(include_str!("tables/iso6937.txt"), b'R'));

/// Appends the text, not yet composed. Returns false if a byte had no meaning and became U+FFFD.
pub fn decode(bytes: &[u8], out: &mut String) -> bool {
    let mut composer = Composer::new(out);
    let mut rest = bytes;
    while let [byte, after @ ..] = composer.copy_ascii(rest, |_| false) {
        composer.push(match *byte {
            0x88 => Sign::Base(NON_SORT_BEGIN),
            0x89 => Sign::Base(NON_SORT_END),
            0xa0.. => TABLE[usize::from(byte & 0x7f)],
            _ => Sign::Unknown,
        });
        rest = after;
    }
    composer.finish()
}

#[cfg(test)]
mod tests {
    use unicode_normalization::UnicodeNormalization;

    fn decoded(bytes: &[u8]) -> (String, bool) {
        let mut out = String::new();
        let clean = super::decode(bytes, &mut out);
        (out.nfc().collect(), clean)
    }

    #[test]
    fn the_ogonek_is_ce_and_the_cedilla_cb() {
        let bytes = b"Za\xc7z\xc2o\xf8\xc2c g\xcee\xc2sl\xcea, \xe8 \xcbca \xcfr \xabc\xfaur\xbb \xd3";
        assert_eq!(decoded(bytes), ("Zażółć gęślą, Ł ça ř «cœur» ©".into(), true));
    }

    #[test]
    fn a_byte_with_no_meaning_costs_only_itself() {
        assert_eq!(decoded(b"a\xc0b\x80c"), ("a\u{fffd}b\u{fffd}c".into(), false));
    }
}
