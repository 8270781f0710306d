//! Rule 5.11: finding a volume by keyword in a title or a statement of responsibility.
//!
//! The published rule cuts at a keyword wherever it stands, which would cut at initials. bnus cuts only after a full
//! stop and before a number, and flags the other keywords.

use std::borrow::Cow;
use std::sync::LazyLock;

use rustc_hash::FxHashSet;

use crate::marc21::marks::{balance, ends_in_abbreviation};
use crate::marc21::roman;
use crate::rules::current::name::is_initials;
use crate::rules::engine::text::{around, first_word};

/// The words of the 2006 edition that count before a number.
#[rustfmt::skip]
const NUMBERED: &[&str] = &[
    "A.", "Abt.", "Abth.", "Anhang.", "B.", "Bd.", "Beih", "Beiheft", "Book", "Brodz.", "Brosz.", "Bd",
    "C.", "Č", "Čast", "Ciąg.", "Clé", "cours", "Cz.", "D.", "Dielo", "Díl", "Díl.", "Dod.", "Dosis", "Dz.",
    "Dzieło", "F.", "Fasc.", "H.", "Hauptbd.", "Hbd.", "Heft", "Indrod.", "Inw", "Jedn.", "Kd.", "Kn.",
    "Kniga", "Knj.", "Kompendium", "Köt", "Ks.", "Książ.", "Lehrgang", "Leg", "Lekcja", "Lfg", "Lib.",
    "Lipiec", "Lnj.", "No", "Nr", "Obšč.", "Otd.", "Okres", "P", "P.", "Pars", "Partie", "Październik",
    "Pitre", "Planches", "Podstawa", "Posz.", "Pril.", "Ps", "Pt.", "R.", "Reihe", "Repetytorium", "Rink",
    "Rozdz.", "Rozdz", "S-Bd.", "Sec.", "Sem.", "Semestr", "Ser.", "Sér.", "Serie", "Ser.Tagebuch", "Serja",
    "Sesja", "Sierpień", "Skr.", "Sposzyt", "Supl.", "Suppl.", "Suite", "Sv.", "T", "T.", "Tetr", "Th",
    "Th.", "Theil", "Tl.", "Tomos", "Traite", "Unidad", "Uzup.", "Vip.", "Vol", "Vol.", "Vyp.", "Wol.",
    "Wrzesień", "Wykł.", "Z.", "Zv.",
];

/// The words that name a volume by themselves.
#[rustfmt::skip]
const UNNUMBERED: &[&str] = &[
    "Album", "Annexe", "Appendix", "Atlas", "Dodatek", "Indeks", "Index", "Przypisy", "Register", "Rejestr",
    "Uzupełnienie", "Załącznik",
];

#[derive(Debug, PartialEq)]
pub enum Volume<'a> {
    None,
    /// There seems to be one, but it is not sure, or cutting it out would spoil the text.
    Uncut,
    Cut(Cut<'a>),
}

#[derive(Debug, PartialEq)]
pub struct Cut<'a> {
    /// The text without the volume.
    pub rest: Cow<'a, str>,
    pub number: Cow<'a, str>,
    pub name: Option<Cow<'a, str>>,
}

pub fn is_keyword(word: &str) -> bool {
    static ALL: LazyLock<FxHashSet<&str>> =
        LazyLock::new(|| NUMBERED.iter().chain(UNNUMBERED).copied().collect());
    ALL.contains(word)
}

/// The rule's search. A keyword that it would cut at and bnus does not gives [`Volume::Uncut`].
pub fn find(text: &str) -> Volume<'_> {
    match stop_before_volume(text) {
        Some(stop) => cut(text, stop),
        None if has_other_keyword(text) => Volume::Uncut,
        None => Volume::None,
    }
}

/// The offsets of the full stops that a space follows.
pub fn stops(text: &str) -> impl Iterator<Item = usize> {
    memchr::memchr_iter(b'.', text.as_bytes()).filter(|&stop| text.as_bytes().get(stop + 1) == Some(&b' '))
}

/// The text after one of its [`stops`] and the space.
pub fn after_stop(text: &str, stop: usize) -> &str {
    &text[stop + ". ".len()..]
}

/// The first full stop before a keyword with its number, or before a keyword that needs none.
pub fn stop_before_volume(text: &str) -> Option<usize> {
    stops(text).find(|&stop| {
        let (word, rest) = split_keyword(after_stop(text, stop));
        let stands_alone = matches!(rest, "" | "." | ")") || rest.starts_with(" : ");
        is_before_number(rest) && is_keyword(word)
            || stands_alone && UNNUMBERED.contains(&word.trim_end_matches('.'))
    })
}

/// `T.` and ` 2` of `[T.] 2`.
pub fn split_keyword(text: &str) -> (&str, &str) {
    let text = text.strip_prefix(['[', '(']).unwrap_or(text);
    let end = text.bytes().position(|byte| matches!(byte, b' ' | b'[' | b']' | b')' | b'0'..=b'9'));
    let (word, rest) = text.split_at(end.unwrap_or(text.len()));
    (word, rest.strip_prefix(']').unwrap_or(rest))
}

/// Whether what follows a keyword is a number, perhaps after a stray colon.
pub fn is_before_number(rest: &str) -> bool {
    let text = rest.strip_prefix(" :").unwrap_or(rest);
    let number = text.trim_start_matches([' ', '[']);
    if number.starts_with(|digit: char| digit.is_ascii_digit()) {
        return true;
    }
    let numeral = roman::leading(number);
    let after = &number[numeral.len()..];
    let is_initial = numeral.len() == 1 && after.starts_with('.') && after != ".";
    text.starts_with(' ') && !numeral.is_empty() && !after.starts_with(char::is_alphabetic) && !is_initial
}

/// A keyword with a number and no full stop before it, or one that opens a phrase and has no number.
pub fn has_other_keyword(text: &str) -> bool {
    let mut start = 0;
    for piece in text.split(' ') {
        let (word, rest) = split_keyword(&text[start..]);
        let before = &text[..start];
        let opens_phrase = before.ends_with(". ") || before.is_empty() && matches!(rest, "" | ".");
        if is_keyword(word)
            && (is_before_number(rest) || opens_phrase && !is_part_of_name(before, word, rest))
        {
            return true;
        }
        start += piece.len() + " ".len();
    }
    false
}

/// `T. Kos`, `Cz. J. Gil`, `Kos R. T.`, `A. i B. Kosowie`.
fn is_part_of_name(before: &str, keyword: &str, rest: &str) -> bool {
    let next = first_word(rest);
    let is_before_name =
        next.starts_with(char::is_uppercase) && (is_initials(next) || next.contains(char::is_lowercase));
    let previous = before.trim_end().rsplit(' ').next().unwrap_or_default();
    let follows_initial = previous.starts_with(char::is_uppercase) && is_initials(previous);
    let is_one_letter = keyword.len() == "T.".len();
    let is_lone_initial =
        is_one_letter && (follows_initial || !next.starts_with(char::is_alphabetic) || next == "i");
    is_initials(keyword) && (is_before_name || is_lone_initial)
}

fn cut(text: &str, stop: usize) -> Volume<'_> {
    let before = &text[..stop];
    let volume = after_stop(text, stop);
    let (number, name) = split_name(volume);
    if before.is_empty() || volume.starts_with('(') {
        return Volume::Uncut;
    }
    for (open, close) in [('[', ']'), ('(', ')')] {
        let (_, left_open) = balance(before, open, close);
        if left_open > 0 || balance(number, open, close) != (0, 0) || balance(volume, open, close) != (0, 0) {
            return Volume::Uncut;
        }
    }
    if has_stray_colon(volume) && !UNNUMBERED.contains(&number.trim_matches(['[', ']', '.'])) {
        return Volume::Uncut;
    }
    Volume::Cut(Cut {
        rest: before_stop(text, stop).into(),
        number: number.into(),
        name: name.map(Cow::from),
    })
}

/// `T. 1` and `Zima` of `T. 1 : Zima`.
pub fn split_name(volume: &str) -> (&str, Option<&str>) {
    match around(volume, " : ") {
        Some((number, name)) => (number, Some(name)),
        None => (volume, None),
    }
}

/// `[T.] : 3` has its colon in the wrong place.
pub fn has_stray_colon(volume: &str) -> bool {
    let (_, after_keyword) = split_keyword(volume);
    after_keyword.starts_with(" :") && is_before_number(after_keyword)
}

/// The text before the full stop at this place, and with it if it belongs to the last word.
pub fn before_stop(text: &str, stop: usize) -> &str {
    let before = &text[..stop];
    if before.ends_with('.') || ends_in_abbreviation(before) { &text[..=stop] } else { before }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_keyword_cuts_before_a_number_and_is_in_the_docs() {
        for keyword in NUMBERED.iter().chain(UNNUMBERED) {
            let text = format!("Listy. {keyword} 2 : Wiosna");
            assert_eq!(
                find(&text),
                Volume::Cut(Cut {
                    rest: "Listy".into(),
                    number: format!("{keyword} 2").into(),
                    name: Some("Wiosna".into())
                })
            );
            assert!(include_str!("../../../docs/rules.md").contains(&format!("`{keyword}`")), "{keyword}");
        }
    }
}
