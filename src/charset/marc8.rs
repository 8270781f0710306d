//! MARC-8: ASCII and ANSEL, with escape sequences to the other sets.
//!
//! Two sets are in force at a time: G0 for the bytes below 0x80, and G1 for those above. Each field starts with ASCII
//! and ANSEL. A character that no set has is written as a reference, `&#x0142;`.

use std::sync::LazyLock;

use super::diacritics::{Composer, NON_SORT_BEGIN, NON_SORT_END, Sign, Table, code_point, entries, table};

/// Opens an escape sequence.
pub const ESCAPE: u8 = 0x1b;
const DELIMITER: u8 = 0x1f;
const FIELD_END: u8 = 0x1e;

/// In bytes. A subscript, a superscript or a Greek symbol is closed this soon, as a printer's code is not.
const LONGEST_SHORT_ESCAPE: usize = 64;
const REFERENCE_START: &[u8] = b"&#x";
/// Six digits and the semicolon.
const LONGEST_REFERENCE_END: usize = 7;

/// The last bytes of the escape sequences of the single-byte sets, ANSEL first.
const NAMES: [u8; 10] = *b"EbpgSNQ234";

static TABLES: LazyLock<[Table; NAMES.len()]> =
    LazyLock::new(|| NAMES.map(|name| table(include_str!("tables/marc8.txt"), name)));

/// Sorted by code.
static EAST_ASIAN: LazyLock<Vec<(u32, Sign)>> =
    LazyLock::new(|| entries(include_str!("tables/eacc.txt").lines()));

/// Appends the text of one field, not yet composed. A set stays designated across subfields.
///
/// Returns false if a byte or an escape sequence had no meaning and became U+FFFD.
pub fn decode(bytes: &[u8], out: &mut String) -> bool {
    decode_field(bytes, out, References::All)
}

/// Like [`decode`], for a text format with a field on each line. A reference to an ASCII character stays as
/// typed, or it could forge the format's markup.
pub fn decode_lines(bytes: &[u8], out: &mut String) -> bool {
    let mut is_clean = true;
    for line in bytes.split_inclusive(|&byte| byte == b'\r' || byte == b'\n') {
        is_clean &= decode_field(line, out, References::OutsideAscii);
    }
    is_clean
}

/// Which character references are decoded.
#[derive(Clone, Copy, PartialEq)]
enum References {
    All,
    OutsideAscii,
}

fn decode_field(bytes: &[u8], out: &mut String, references: References) -> bool {
    let mut composer = Composer::new(out);
    let mut sets = Sets::default();
    let mut rest = bytes;
    loop {
        if sets.g0 == Set::Ascii {
            // A subfield code that is "&" opens no reference, so the run must not end between the two.
            let after = composer.copy_ascii(rest, |byte| (byte == ESCAPE) | (byte == b'&'));
            let is_code = rest[..rest.len() - after.len()].ends_with(&[DELIMITER]);
            rest = after;
            if !is_code
                && let Some((character, length)) = reference(rest)
                && (references == References::All || !character.is_ascii())
            {
                composer.push(Sign::Base(character));
                rest = &rest[length..];
                continue;
            }
        }
        let length = match *rest {
            [] => return composer.finish(),
            [DELIMITER, code @ b' '..=b'~', ..] => {
                composer.push(Sign::Base(DELIMITER.into()));
                composer.push(Sign::Base(code.into()));
                2
            }
            _ => {
                let (sign, length) = sets.read(rest);
                composer.push(sign);
                length
            }
        };
        rest = &rest[length..];
    }
}

/// Whether the bytes change to another set of MARC-8, as a printer's codes or a stray escape do not.
pub fn has_escape(bytes: &[u8]) -> bool {
    memchr::memchr_iter(ESCAPE, bytes).any(|at| match bytes[at + 1..] {
        [b'g' | b'b' | b'p', ..] => {
            bytes[at + 2..].iter().take(LONGEST_SHORT_ESCAPE).any(|&byte| byte == ESCAPE || byte == FIELD_END)
        }
        [b's', ..] => false,
        _ => Sets::default().designate(&bytes[at..]).0 == Sign::Silent,
    })
}

pub fn has_reference(bytes: &[u8]) -> bool {
    memchr::memchr_iter(b'&', bytes).any(|at| reference(&bytes[at..]).is_some())
}

/// The character and length of a leading `&#xXXXX;`. None may forge a delimiter or a terminator.
pub fn reference(bytes: &[u8]) -> Option<(char, usize)> {
    let digits = bytes.strip_prefix(REFERENCE_START)?;
    let count = digits.iter().take(LONGEST_REFERENCE_END).position(|&byte| byte == b';')?;
    let character = code_point(&digits[..count])?;
    if matches!(character, '\0' | '\x1d'..='\x1f') {
        return None;
    }
    Some((character, REFERENCE_START.len() + count + 1))
}

#[derive(Clone, Copy, PartialEq)]
enum Set {
    Ascii,
    /// An index into `TABLES`.
    Single(usize),
    EastAsian,
}

impl Set {
    fn named(name: u8) -> Option<Self> {
        match name {
            b'B' | b's' => Some(Self::Ascii),
            b'1' => Some(Self::EastAsian),
            _ => NAMES.iter().position(|&known| known == name).map(Self::Single),
        }
    }
}

/// The sets designated for the bytes below 0x80 (G0) and above (G1).
pub struct Sets {
    g0: Set,
    g1: Set,
}

impl Default for Sets {
    fn default() -> Self {
        Self { g0: Set::Ascii, g1: Set::Single(0) }
    }
}

impl Sets {
    pub fn is_in_ascii(&self) -> bool {
        self.g0 == Set::Ascii
    }

    /// The meaning and length of the character or escape sequence that `bytes` starts with.
    pub fn read(&mut self, bytes: &[u8]) -> (Sign, usize) {
        let Some(&byte) = bytes.first() else { return (Sign::Silent, 0) };
        let set = if byte.is_ascii() { self.g0 } else { self.g1 };
        let sign = match (byte, set) {
            (ESCAPE, _) => return self.designate(bytes),
            (0x21..=0x7f | 0xa1..=0xfe, Set::EastAsian) => return east_asian(bytes),
            (0..=b' ' | 0x7f, _) => Sign::Base(byte.into()),
            (0x88, _) => Sign::Base(NON_SORT_BEGIN),
            (0x89, _) => Sign::Base(NON_SORT_END),
            (0x8d, _) => Sign::Base('\u{200d}'),
            (0x8e, _) => Sign::Base('\u{200c}'),
            (0x80..=0xa0 | 0xff, _) => Sign::Unknown,
            (_, Set::Ascii) => Sign::Base((byte & 0x7f).into()),
            (_, Set::Single(index)) => TABLES[index][usize::from(byte & 0x7f)],
        };
        (sign, 1)
    }

    /// An unknown set changes nothing: its bytes tell more as wrong letters than as a row of U+FFFD.
    fn designate(&mut self, bytes: &[u8]) -> (Sign, usize) {
        let (in_force, rest) = match &bytes[1..] {
            [b'$', b')' | b'-', rest @ ..] | [b')' | b'-', rest @ ..] => (&mut self.g1, rest),
            [b'$', b'(' | b',', rest @ ..] | [b'$' | b'(' | b',', rest @ ..] => (&mut self.g0, rest),
            rest @ [b'g' | b'b' | b'p' | b's', ..] => (&mut self.g0, rest),
            _ => return (Sign::Unknown, 1),
        };
        let opening = bytes.len() - rest.len();
        let (set, length) = match *rest {
            [b'!', b'E', ..] => (Set::named(b'E'), 2),
            [b'!', b'0'..=b'~', ..] => (None, 2),
            [name @ b'0'..=b'~', ..] => (Set::named(name), 1),
            _ => (None, 0),
        };
        let Some(set) = set else { return (Sign::Unknown, opening + length) };
        *in_force = set;
        (Sign::Silent, opening + length)
    }
}

fn east_asian(bytes: &[u8]) -> (Sign, usize) {
    // In G1 each byte has its high bit set, and `^ half` takes that off.
    let half = bytes.first().map_or(0, |first| first & 0x80);
    if let [one, two, three, ..] = *bytes {
        let code = u32::from_be_bytes([0, one ^ half, two ^ half, three ^ half]);
        if let Ok(index) = EAST_ASIAN.binary_search_by_key(&code, |entry| entry.0) {
            return (EAST_ASIAN[index].1, 3);
        }
    }
    // A character cut short must not swallow the delimiter or escape after it.
    let more = bytes.iter().skip(1).take(2).take_while(|&&byte| matches!(byte ^ half, b'!'..=b'~'));
    (Sign::Unknown, 1 + more.count())
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use unicode_normalization::UnicodeNormalization;

    use super::*;

    fn decoded(bytes: &[u8]) -> (String, bool) {
        let mut out = String::new();
        let clean = decode(bytes, &mut out);
        (out, clean)
    }

    #[track_caller]
    fn reads(bytes: &[u8], text: &str) {
        let (out, clean) = decoded(bytes);
        assert_eq!(out.nfc().collect::<String>(), text);
        assert_eq!(clean, !text.contains('\u{fffd}'));
    }

    #[test]
    fn polish_letters_come_from_ansel() {
        reads(b"Za\xe7z\xe2o\xb1\xe2c g\xf1e\xe2sl\xf1a ja\xe2z\xe2n", "Zażółć gęślą jaźń");
    }

    #[test]
    fn text_is_appended_to_what_is_there() {
        let mut out = String::from("ż");
        assert!(decode(b"\xe2s", &mut out));
        assert_eq!(out, "żs\u{301}");
    }

    #[test]
    fn a_double_diacritic_is_one_mark_between_its_letters() {
        reads(b"\xebt\xecs \xfan\xfbg", "t\u{361}s n\u{360}g");
    }

    #[test]
    fn the_short_escapes_reach_subscripts_superscripts_and_greek_symbols() {
        reads(b"H\x1bb2\x1bsO m\x1bp3\x1bs \x1bgabc\x1bs.", "H₂O m³ αβγ.");
    }

    #[test]
    fn every_script_is_read_as_g0_and_as_g1_by_every_form_of_escape() {
        let samples: [(&[u8], &[u8], &str); 9] = [
            (b"B", b"abc", "abc"),
            (b"!E", b"\x21\x31", "Łł"),
            (b"E", b"\x21\x31", "Łł"),
            (b"N", b"mIR", "Мир"),
            (b"Q", b"\x44", "ё"),
            (b"S", b"\x22ab", "άβ"),
            (b"2", b"\x60\x61", "אב"),
            (b"3", b"\x47\x48", "اب"),
            (b"4", b"\x29", "پ"),
        ];
        for (name, codes, text) in samples {
            for (opening, half) in [(b'(', 0), (b',', 0), (b')', 0x80), (b'-', 0x80)] {
                let codes: Vec<u8> = codes.iter().map(|code| code | half).collect();
                reads(&[&[ESCAPE, opening], name, &codes].concat(), text);
            }
        }
    }

    #[test]
    fn east_asian_characters_take_three_bytes_and_a_space_takes_one() {
        for escape in [&b"\x1b$1"[..], b"\x1b$,1", b"\x1b$(1"] {
            reads(&[escape, b"!0! !04!# \x1b(B."].concat(), "一 中\u{3000}.");
        }
        reads(b"\x1b$)1\xa1\xb0\xa1a\x1b$-1\xa1\xb0\xb4", "一a中");
        reads(b"\x1b$1\x21\x75\x59", "\u{212c4}");
    }

    #[test]
    fn a_subfield_code_is_ascii_whatever_set_is_designated() {
        reads(b"\x1b(NDA\x1fbDA", "да\x1fbда");
        reads(b"\x1b$1!0!\x1fb!0!", "一\x1fb一");
        reads(b"\x1b$1!0\x1fb!0!", "\u{fffd}\x1fb一");
        reads(b"\x1f&#x41;", "\x1f&#x41;");
    }

    #[test]
    fn a_diacritic_stays_in_its_subfield() {
        reads(b"\x1fac\xe2\x1fbe\xe8", "\x1fac\u{a0}\u{301}\x1fbe\u{a0}\u{308}");
    }

    #[test]
    fn a_diacritic_waits_through_an_escape() {
        reads(b"\xe8\x1b(NE", "ё");
    }

    #[test]
    fn a_character_reference_is_decoded_and_takes_a_diacritic() {
        reads(b"&#x2013;&#x1F600;\xe2&#x03b1;e&#x0301;", "–😀άé");
    }

    #[test]
    fn what_is_no_sound_reference_stays_as_typed() {
        for text in ["R&D", "&#x;", "&#x41", "&#xD800;", "&#x110000;", "&#x+41;", "&#x001F;", "&#x0000041;"] {
            reads(text.as_bytes(), text);
        }
    }

    #[test]
    fn non_sort_marks_and_joiners_belong_to_no_set() {
        reads(b"\x1b)Q\x88A \x89b\x8d\x8e", "\u{98}A \u{9c}b\u{200d}\u{200c}");
    }

    #[test]
    fn a_bad_byte_or_escape_costs_only_itself() {
        reads(b"a\xafb\x80c\xff", "a\u{fffd}b\u{fffd}c\u{fffd}");
        reads(b"a\x1b(Zb\x1bword\x1b(\x1fa\x1b", "a\u{fffd}b\u{fffd}word\u{fffd}\x1fa\u{fffd}");
        reads(b"\x1b$1~~~!0!", "\u{fffd}一");
    }

    #[test]
    fn the_tables_are_whole_and_the_east_asian_one_is_sorted() {
        let known = TABLES.map(|table| table.iter().filter(|&&sign| sign != Sign::Unknown).count());
        assert_eq!(known, [65, 14, 14, 3, 73, 94, 42, 78, 83, 90]);
        assert_eq!(EAST_ASIAN.iter().filter(|entry| entry.1 != Sign::Unknown).count(), 15_745);
        assert!(EAST_ASIAN.is_sorted_by(|one, next| one.0 < next.0));
    }

    #[test]
    fn a_million_diacritics_in_a_row_are_all_kept() {
        for unit in [&b"\xe2"[..], b"\xe2\x88"] {
            assert_eq!(decoded(&unit.repeat(1_000_000)).0.matches('\u{301}').count(), 1_000_000);
        }
    }

    proptest! {
        #![proptest_config(crate::seeded(256))]

        #[test]
        fn no_bytes_disturb_the_delimiters_or_their_codes(
            values in prop::collection::vec(
                prop::collection::vec(
                    prop_oneof![0x20..=0xffu8, prop::sample::select(&b"\x1b\x1b\x1b$$()1N!&#x;\xe2"[..])],
                    0..40,
                ),
                1..6,
            )
        ) {
            let field: Vec<u8> = values.iter().flat_map(|value| [b"\x1fq", &value[..]].concat()).collect();
            let (out, _) = decoded(&field);
            prop_assert_eq!(out.matches('\x1f').count(), values.len());
            prop_assert_eq!(out.matches("\x1fq").count(), values.len());
        }
    }
}
