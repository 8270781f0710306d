//! Rule 5.11: finding a volume by keyword in a title or a statement of responsibility.

use std::borrow::Cow;
use std::sync::LazyLock;

use rustc_hash::FxHashSet;

use crate::marc21::marks::{balance, ends_in_abbreviation};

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
    /// There seems to be one after the full stop at this place, but cutting it out would spoil the text.
    Uncut(usize),
    Cut(Cut<'a>),
}

#[derive(Debug, PartialEq)]
pub struct Cut<'a> {
    pub rest: Cow<'a, str>,
    pub number: Cow<'a, str>,
    pub name: Option<Cow<'a, str>>,
}

fn is_keyword(word: &str) -> bool {
    static ALL: LazyLock<FxHashSet<&str>> =
        LazyLock::new(|| NUMBERED.iter().chain(UNNUMBERED).copied().collect());
    ALL.contains(word)
}

pub fn find(text: &str) -> Volume<'_> {
    for stop in memchr::memchr_iter(b'.', text.as_bytes()) {
        let Some(tail) = text[stop + 1..].strip_prefix(' ') else { continue };
        let tail = tail.strip_prefix(['[', '(']).unwrap_or(tail);
        let end = tail.bytes().position(|byte| matches!(byte, b' ' | b'[' | b']' | b')' | b'0'..=b'9'));
        let (word, rest) = tail.split_at(end.unwrap_or(tail.len()));
        let rest = rest.strip_prefix(']').unwrap_or(rest);
        let stands_alone = matches!(rest, "" | "." | ")") || rest.starts_with(" : ");
        if starts_with_number(rest) && is_keyword(word)
            || stands_alone && UNNUMBERED.contains(&word.trim_end_matches('.'))
        {
            return cut(text, stop);
        }
        if rest.strip_prefix(" :").is_some_and(starts_with_number) && is_keyword(word) {
            return Volume::Uncut(stop);
        }
    }
    Volume::None
}

fn starts_with_number(text: &str) -> bool {
    let number = text.trim_start_matches([' ', '[']);
    let after_roman = number.trim_start_matches(['I', 'V', 'X', 'L', 'C']);
    let is_initial =
        number.len() - after_roman.len() == 1 && after_roman.starts_with('.') && after_roman != ".";
    let is_roman = text.starts_with(' ')
        && after_roman.len() < number.len()
        && !after_roman.starts_with(char::is_alphabetic);
    number.starts_with(|digit: char| digit.is_ascii_digit()) || is_roman && !is_initial
}

fn cut(text: &str, stop: usize) -> Volume<'_> {
    let (before, tail) = (&text[..stop], &text[stop + 2..]);
    let colon = tail.as_bytes().windows(3).position(|three| three == b" : ");
    let (number, name) = colon.map_or((tail, None), |at| (&tail[..at], Some(&tail[at + 3..])));
    let parts_a_pair = [('[', ']'), ('(', ')')].into_iter().any(|(open, close)| {
        balance(before, open, close).1 > 0
            || [number, tail].iter().any(|part| balance(part, open, close) != (0, 0))
    });
    if parts_a_pair || tail.starts_with('(') || before.is_empty() {
        return Volume::Uncut(stop);
    }
    Volume::Cut(Cut {
        rest: before_stop(text, stop).into(),
        number: number.into(),
        name: name.map(Cow::from),
    })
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
