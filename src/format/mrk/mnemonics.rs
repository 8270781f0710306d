//! The mnemonics of MARCMaker and MarcEdit: `{dollar}`, `{acute}e`, `{U+0142}`, and Sierra's `{u0142}`.
//!
//! Most name MARC-8 bytes, so `{esc}` changes the set for the text after it, as the byte would.

use std::collections::HashMap;
use std::sync::LazyLock;

use memchr::memchr;

use crate::charset::diacritics::{Composer, Sign, code_point, hexadecimal};
use crate::charset::marc8::{ESCAPE, Sets, reference};
use crate::format::iso2709::escaped_character;

/// No name is longer. The limit keeps a row of `{` from being searched again and again.
const LONGEST_NAME: usize = 10;

static NAMES: LazyLock<HashMap<&str, Meaning>> =
    LazyLock::new(|| table_words().filter_map(table_entry).collect());

enum Meaning {
    Bytes(Vec<u8>),
    Character(char),
}

/// `name=U+00DF`, or `name=E2` with any number of MARC-8 bytes.
fn table_entry(word: &str) -> Option<(&str, Meaning)> {
    let (name, text) = word.split_once('=')?;
    let meaning = match text.strip_prefix("U+") {
        Some(digits) => Meaning::Character(code_point(digits.as_bytes())?),
        None => Meaning::Bytes(text.as_bytes().chunks(2).map(byte).collect::<Option<_>>()?),
    };
    Some((name, meaning))
}

fn table_words() -> impl Iterator<Item = &'static str> {
    let lines = include_str!("mnemonics.txt").lines().filter(|line| !line.starts_with('#'));
    lines.flat_map(str::split_ascii_whitespace)
}

/// Capitals only, as in the list: `{ab}` is no mnemonic.
fn byte(digits: &[u8]) -> Option<u8> {
    if digits.len() != 2 || digits.iter().any(u8::is_ascii_lowercase) {
        return None;
    }
    hexadecimal(digits)?.try_into().ok()
}

/// The character that a name gives by its code point.
fn numbered_character(name: &str) -> Option<char> {
    match name.strip_prefix("U+") {
        Some(digits) if digits.len() >= 4 => code_point(digits.as_bytes()),
        _ => escaped_character(name),
    }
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

    /// The first sign of some MARC-8, and its length.
    fn read(&mut self, bytes: &[u8]) -> (Sign, usize) {
        if self.has_references
            && self.sets.is_in_ascii()
            && let Some((character, length)) = reference(bytes)
        {
            return (Sign::Base(character), length);
        }
        self.sets.read(bytes)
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
        let close = rest.bytes().take(LONGEST_NAME + 1).position(|byte| byte == b'}');
        match close {
            Some(close) if decoder.take_mnemonic(&rest[..close]) => rest = &rest[close + 1..],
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
    fn take_mnemonic(&mut self, name: &str) -> bool {
        if let Some(meaning) = NAMES.get(name) {
            match meaning {
                Meaning::Bytes(bytes) => self.bytes.extend_from_slice(bytes),
                Meaning::Character(character) => self.character(*character),
            }
        } else if let [letter] = *name.as_bytes()
            && letter.is_ascii_alphanumeric()
        {
            self.bytes.push(letter);
        } else if let Some(character) = numbered_character(name) {
            self.character(character);
        } else if let Some(byte) = byte(name.as_bytes()) {
            self.bytes.push(byte);
        } else {
            return false;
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
            let (sign, length) = self.state.read(rest);
            if sign == Sign::Unknown {
                push_as_typed(&rest[..length], &mut self.composer);
            } else {
                self.composer.push(sign);
            }
            rest = &rest[length..];
        }
        self.bytes.clear();
    }
}

/// Nothing reports a loss from here, so bytes with no meaning stay legible instead of becoming U+FFFD.
fn push_as_typed(bytes: &[u8], composer: &mut Composer) {
    for &byte in bytes {
        match byte {
            ESCAPE => composer.push_str("{esc}"),
            b' '..=b'~' => composer.push(Sign::Base(byte.into())),
            _ => composer.push_str(&format!("{{{byte:02X}}}")),
        }
    }
}

/// Appends one value as UTF-8, escaped so that it stays on its line and [`decode`] gives it back.
pub fn encode(value: &str, out: &mut Vec<u8>) {
    // With no early exit, the test is vectorized.
    if !value.bytes().fold(false, |seen, byte| seen | may_need_mnemonic(byte)) {
        return out.extend_from_slice(value.as_bytes());
    }
    for character in value.chars() {
        let code = u32::from(character);
        match character {
            '$' => out.extend_from_slice(b"{dollar}"),
            '{' => out.extend_from_slice(b"{lcub}"),
            '}' => out.extend_from_slice(b"{rcub}"),
            // As MARC-8 bytes these would mean something else.
            '\x1b' | '\u{80}'..='\u{9f}' => out.extend(format!("{{U+{code:04X}}}").bytes()),
            _ if character.is_control() => out.extend(format!("{{{code:02X}}}").bytes()),
            _ => out.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes()),
        }
    }
}

/// 0xC2 is the first byte of the controls from U+0080.
fn may_need_mnemonic(byte: u8) -> bool {
    (byte < b' ') | matches!(byte, b'$' | b'{' | b'}' | 0x7f | 0xc2)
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
        for text in samples {
            reads(text, text);
        }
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
