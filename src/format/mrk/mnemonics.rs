//! The mnemonics of MARCMaker and MarcEdit: `{dollar}`, `{acute}e`, `{U+0142}`.
//!
//! Most name MARC-8 bytes, so `{esc}` changes the set for the text after it, as the byte would.

use std::collections::HashMap;
use std::sync::LazyLock;

use memchr::memchr;

use crate::charset::diacritics::{Composer, Sign, code_point, hexadecimal};
use crate::charset::marc8::{ESCAPE, Sets, reference};

/// No name is longer. The limit keeps a row of `{` from being searched again and again.
const LONGEST_NAME: usize = 10;

static NAMES: LazyLock<HashMap<&str, Meaning>> = LazyLock::new(|| {
    let meaning = |text: &str| match text.strip_prefix("U+") {
        Some(digits) => code_point(digits.as_bytes()).map(Meaning::Character),
        None => text.as_bytes().chunks(2).map(byte).collect::<Option<_>>().map(Meaning::Bytes),
    };
    table_words()
        .filter_map(|word| word.split_once('='))
        .filter_map(|(name, text)| Some((name, meaning(text)?)))
        .collect()
});

enum Meaning {
    Bytes(Vec<u8>),
    Character(char),
}

fn table_words() -> impl Iterator<Item = &'static str> {
    let lines = include_str!("mnemonics.txt").lines().filter(|line| !line.starts_with('#'));
    lines.flat_map(str::split_ascii_whitespace)
}

/// Capitals only, as in the list: `{ab}` is no mnemonic.
fn byte(digits: &[u8]) -> Option<u8> {
    let is_byte = digits.len() == 2 && !digits.iter().any(u8::is_ascii_lowercase);
    hexadecimal(digits).filter(|_| is_byte)?.try_into().ok()
}

/// What the values of one field share.
pub struct State {
    /// A set stays designated across subfields, as in ISO 2709.
    sets: Sets,
    /// Only in MARC-8 is `&#x0142;` a character.
    has_references: bool,
}

impl State {
    pub fn new(is_marc8: bool) -> Self {
        Self { sets: Sets::default(), has_references: is_marc8 }
    }
}

/// Appends one value with its mnemonics decoded, not yet composed. Unknown ones stay as typed.
pub fn decode(value: &str, state: &mut State, out: &mut String) {
    if memchr(b'{', value.as_bytes()).is_none() && state.sets.is_in_ascii() && !state.has_references {
        return out.push_str(value);
    }
    let mut decoder = Decoder { composer: Composer::new(out), state, bytes: Vec::new() };
    let mut rest = value;
    while let Some(open) = memchr(b'{', rest.as_bytes()) {
        decoder.text(&rest[..open]);
        rest = &rest[open + 1..];
        match rest.bytes().take(LONGEST_NAME + 1).position(|byte| byte == b'}') {
            Some(close) if decoder.mnemonic(&rest[..close]) => rest = &rest[close + 1..],
            _ => decoder.text("{"),
        }
    }
    decoder.text(rest);
    decoder.flush();
    decoder.composer.finish();
}

struct Decoder<'a> {
    composer: Composer<'a>,
    state: &'a mut State,
    /// MARC-8 not read yet: one escape sequence or East Asian character may span text and mnemonics.
    bytes: Vec<u8>,
}

impl Decoder<'_> {
    fn text(&mut self, text: &str) {
        for character in text.chars() {
            match u8::try_from(character) {
                Ok(byte @ b' '..=b'~') => self.bytes.push(byte),
                _ => self.character(character),
            }
        }
    }

    /// Returns whether the name is known.
    fn mnemonic(&mut self, name: &str) -> bool {
        match (NAMES.get(name), name.as_bytes()) {
            (Some(Meaning::Bytes(bytes)), _) => self.bytes.extend_from_slice(bytes),
            (Some(Meaning::Character(character)), _) => self.character(*character),
            (None, [single]) if single.is_ascii_alphanumeric() => self.bytes.push(*single),
            (None, [b'U', b'+', digits @ ..]) if digits.len() >= 4 => {
                return code_point(digits).map(|character| self.character(character)).is_some();
            }
            (None, digits) => return byte(digits).map(|byte| self.bytes.push(byte)).is_some(),
        }
        true
    }

    fn character(&mut self, character: char) {
        self.flush();
        self.composer.push(Sign::Base(character));
    }

    fn flush(&mut self) {
        let mut rest = &self.bytes[..];
        while !rest.is_empty() {
            let referred =
                reference(rest).filter(|_| self.state.has_references && self.state.sets.is_in_ascii());
            let (sign, length) = match referred {
                Some((character, length)) => (Sign::Base(character), length),
                None => self.state.sets.read(rest),
            };
            if sign == Sign::Unknown {
                // Nothing reports a loss from here, so the bytes stay legible instead of becoming U+FFFD.
                for &byte in &rest[..length] {
                    match byte {
                        ESCAPE => self.composer.push_str("{esc}"),
                        b' '..=b'~' => self.composer.push(Sign::Base(byte.into())),
                        _ => self.composer.push_str(&format!("{{{byte:02X}}}")),
                    }
                }
            } else {
                self.composer.push(sign);
            }
            rest = &rest[length..];
        }
        self.bytes.clear();
    }
}

/// Appends one value as UTF-8, escaped so that it stays on its line and [`decode`] gives it back.
pub fn encode(value: &str, out: &mut Vec<u8>) {
    // 0xC2 opens the C1 controls. With no early exit, the test is vectorized.
    let is_doubtful = |byte: u8| (byte < b' ') | matches!(byte, b'$' | b'{' | b'}' | 0x7f | 0xc2);
    if !value.bytes().fold(false, |seen, byte| seen | is_doubtful(byte)) {
        return out.extend_from_slice(value.as_bytes());
    }
    let mut copied = 0;
    for (at, found) in value.match_indices(|one: char| one.is_control() || matches!(one, '$' | '{' | '}')) {
        out.extend_from_slice(&value.as_bytes()[copied..at]);
        copied = at + found.len();
        match *found.as_bytes() {
            [b'$'] => out.extend_from_slice(b"{dollar}"),
            [b'{'] => out.extend_from_slice(b"{lcub}"),
            [b'}'] => out.extend_from_slice(b"{rcub}"),
            // As MARC-8 bytes these would mean something else.
            [code @ ESCAPE] | [0xc2, code] => push_code(b"{U+00", code, out),
            _ => found.bytes().for_each(|code| push_code(b"{", code, out)),
        }
    }
    out.extend_from_slice(&value.as_bytes()[copied..]);
}

fn push_code(opening: &[u8], code: u8, out: &mut Vec<u8>) {
    let digit = |value: u8| b"0123456789ABCDEF"[usize::from(value)];
    out.extend_from_slice(opening);
    out.extend_from_slice(&[digit(code >> 4), digit(code & 15), b'}']);
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use unicode_normalization::UnicodeNormalization;

    use super::*;

    fn decoded(value: &str) -> String {
        let mut out = String::new();
        decode(value, &mut State::new(false), &mut out);
        out
    }

    fn encoded(value: &str) -> String {
        let mut out = Vec::new();
        encode(value, &mut out);
        String::from_utf8_lossy(&out).into_owned()
    }

    #[track_caller]
    fn reads(value: &str, text: &str) {
        assert_eq!(decoded(value).nfc().collect::<String>(), text);
    }

    #[test]
    fn the_reserved_characters_are_decoded_once() {
        reads("{dollar}5 {bsol} {lcub}copy{rcub} {copy}", "$5 \\ {copy} ©");
    }

    #[test]
    fn a_diacritic_goes_to_the_letter_after_it_however_that_is_typed() {
        reads("{Lstrok}{acute}od{zacute} {acute}{ostrok} {uml}е {acute}{U+03B1}", "Łódź ǿ ё ά");
        reads("{circ}{acute}e {llig}t{rlig}s", "ế t\u{361}s");
    }

    #[test]
    fn a_diacritic_at_the_end_is_kept() {
        reads("c{acute}", "c\u{a0}\u{301}");
    }

    #[test]
    fn a_code_point_stands_where_unicode_puts_it() {
        reads("{U+0142}e{U+0301}{U+1f600}", "łé😀");
    }

    #[test]
    fn two_hexadecimal_digits_are_a_marc_8_byte() {
        reads("{B1}{E2}o{24}{C8}{0A}", "łó$€\n");
    }

    #[test]
    fn a_character_that_marc_8_lacks_is_not_approximated() {
        reads("{szlig}{mdash}{laquo}{sect}{frac12}", "ß—«§½");
    }

    #[test]
    fn a_cyrillic_name_gives_its_romanization() {
        reads("{SHCHcy}{icy} {Ecy}{yacy}", "Shchi Ėi\u{361}a");
    }

    #[test]
    fn an_escape_changes_the_set() {
        reads("H{esc}b2{esc}sO {esc}{cyril}{rcub}I{esc}(B {esc}{dollar}1!0!{esc}{latin}.", "H₂O Щи 一.");
    }

    #[test]
    fn what_is_no_mnemonic_stays_as_typed() {
        let samples =
            ["{zilch}", "{}", "{", "a}{b", "{żółć}", "{U+D800}", "{U+41}", "{AF}", "{ab}", "{esc}(Z"];
        samples.into_iter().for_each(|text| reads(text, text));
        reads("{{dollar}} &#x41;", "{$} &#x41;");
    }

    #[test]
    fn every_entry_of_the_table_is_sound_and_has_a_name_of_its_own() {
        assert_eq!(NAMES.len(), table_words().count());
        for name in NAMES.keys().filter(|name| !["esc", "lcub"].contains(name)) {
            assert!(!decoded(&format!("{{{name}}}")).contains('{'), "{name}");
        }
    }

    #[test]
    fn only_what_the_format_reserves_is_escaped() {
        assert_eq!(encoded("Łódź © a\\b"), "Łódź © a\\b");
        assert_eq!(encoded("${ż}\r\n\x1b\u{98}"), "{dollar}{lcub}ż{rcub}{0D}{0A}{U+001B}{U+0098}");
    }

    proptest! {
        #![proptest_config(crate::seeded(256))]

        #[test]
        fn any_value_comes_back_from_one_line(
            pieces in prop::collection::vec(
                prop_oneof![
                    any::<char>().prop_map(String::from),
                    any::<u8>().prop_map(|code| char::from(code).to_string()),
                    prop::sample::select(&["{", "}", "{acute}", "{esc}", "\x1b(N", "$1", "&#x41;", "\u{301}"][..])
                        .prop_map(String::from),
                ],
                0..30,
            )
        ) {
            let value = pieces.concat();
            let line = encoded(&value);
            prop_assert!(!line.contains(|one: char| one.is_control() || one == '$'));
            prop_assert_eq!(&decoded(&line), &value);
            // Nor may the same text, taken as mnemonics, cause a panic.
            decoded(&value);
        }
    }
}
