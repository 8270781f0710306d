//! Volumes in a title or a statement of responsibility, in more forms than rule 5.11 knows and with more care.
//!
//! A search finds where the volume starts. What follows is parted into its number, by [`Numbering`], and its own
//! title; square brackets are closed at each cut and opened again after it.

use std::borrow::Cow;

use crate::marc21::marks::{balance, ends_in_abbreviation};
use crate::marc21::numbers::is_hyphen;
use crate::marc21::{WordList, roman, years};
use crate::rules::bn::keywords::{
    self, Cut, Volume, after_stop, before_stop, is_before_number, split_keyword, stops,
};
use crate::rules::engine::text::{around, capitalized, has_digit, has_sign, is_number, words};

static VOLUME_WORDS: WordList = WordList::of_words(include_str!("lists/volume_words.txt"));

/// The keywords that name a volume even with no full stop before them.
const UNMISTAKABLE: [&str; 6] = ["T. ", "Cz. ", "Z. ", "Vol. ", "Tom ", "Część "];
/// Rule 5.11 has these among its keywords, but before a number they are a date.
const MONTHS: [&str; 4] = ["Lipiec", "Sierpień", "Wrzesień", "Październik"];
/// After these, a volume is that of another publication.
#[rustfmt::skip]
const BEFORE_CITATION: [&str; 12] =
    ["Dz. U", "Dz.U", "M.P.", "Monitor Polski", "Odb. z", "odb. z", "Nadb. z", "nadb. z", "Przedr. z", "przedr. z", "// ", "W: "];
/// Words that may stand in a volume's number, besides the words for a volume.
const WITHIN_NUMBER: [&str; 8] = ["", "i", "e", "i.e", "właśc", "rozdz", "nr", "no"];

/// A volume that starts within a text.
struct Found<'a> {
    before: &'a str,
    volume: &'a str,
}

impl<'a> Found<'a> {
    fn at_stop(text: &'a str, stop: usize) -> Self {
        Self { before: before_stop(text, stop), volume: after_stop(text, stop) }
    }

    /// `Dz. U. Nr 98`, `Odb. z: Rocznik. T. 5`, `Rocznik. T. 5, s. 7-9`.
    fn is_citation(&self) -> bool {
        BEFORE_CITATION.iter().any(|marks| self.before.contains(marks))
            || around(self.volume, " poz. ").is_some()
            || has_pages(self.volume)
    }

    fn cut(&self) -> Volume<'static> {
        cut(self.before, self.volume).map_or(Volume::Uncut, Volume::Cut)
    }
}

fn has_pages(mut text: &str) -> bool {
    while let Some((_, pages)) = around(text, " s. ") {
        if pages.starts_with(char::is_numeric) {
            return true;
        }
        text = pages;
    }
    false
}

/// Where a copy names a volume, every keyword of rule 5.11 counts, and one that is not cut at is flagged.
pub fn find_named(text: &str) -> Volume<'_> {
    let Some(found) = find_common(text).or_else(|| find_by_rule(text)) else {
        return if keywords::has_other_keyword(text) { Volume::Uncut } else { Volume::None };
    };
    let (keyword, _) = split_keyword(found.volume);
    if found.is_citation() || MONTHS.contains(&keyword) { Volume::Uncut } else { found.cut() }
}

fn find_by_rule(text: &str) -> Option<Found<'_>> {
    let stop = keywords::stop_before_volume(text)?;
    Some(Found::at_stop(text, stop))
}

/// Where none does, only the common forms count.
pub fn find_unnamed(text: &str) -> Volume<'_> {
    match find_common(text) {
        Some(found) if !found.is_citation() => found.cut(),
        _ => Volume::None,
    }
}

fn find_common(text: &str) -> Option<Found<'_>> {
    let with_keyword = stops(text).find(|&stop| is_common_volume(after_stop(text, stop)));
    if let Some(stop) = with_keyword {
        return Some(Found::at_stop(text, stop));
    }
    // These two forms have an Arabic number that ends the text or stands before a colon.
    let may_end_number = matches!(text.as_bytes(), [.., b'0'..=b'9' | b']']) || has_sign(text, b':');
    if !may_end_number || !has_digit(text) {
        return None;
    }
    with_no_keyword(text).or_else(|| with_no_full_stop(text))
}

fn is_volume_word(word: &str) -> bool {
    VOLUME_WORDS.contains(&word.trim_end_matches('.').to_lowercase())
}

/// Whether the text starts with a common word for a volume, with a capital, and a number that is no year and
/// counts nothing else, as it does in `Z. 100 pytań`.
fn is_common_volume(text: &str) -> bool {
    let (word, rest) = split_keyword(text);
    if !is_before_number(rest) || !word.starts_with(char::is_uppercase) || !is_volume_word(word) {
        return false;
    }
    let mut later = words(rest.strip_prefix(" :").unwrap_or(rest), []);
    let number = later.next().unwrap_or_default();
    let next = later.next().unwrap_or_default();
    let counts_next_word = number.ends_with(char::is_alphanumeric)
        && next.starts_with(char::is_lowercase)
        && !is_numbering(next);
    is_numbering(number) && !counts_next_word
}

/// `T.`, `cz.`, `2`, `1-[2]`, `II`, `2a`.
fn is_numbering(word: &str) -> bool {
    let word = word.trim_matches(['[', ']', '(', ')', '.', ',']);
    word.split(is_between_numbers).all(is_volume_number)
        || WITHIN_NUMBER.contains(&word)
        || is_volume_word(word)
}

fn is_between_numbers(sign: char) -> bool {
    is_hyphen(sign) || matches!(sign, '/' | '[' | ']' | '.' | ',')
}

fn is_volume_number(text: &str) -> bool {
    let digits = text.strip_suffix(['a', 'b', 'c']).filter(|digits| !digits.is_empty()).unwrap_or(text);
    is_number(digits) && digits.len() <= 3 || roman::value(text).is_some() || is_volume_word(text)
}

/// `Ewa Kos. 2 : Zima`, but not `art. 2`, `5. 10` or `Sierpień. 80`.
fn with_no_keyword(text: &str) -> Option<Found<'_>> {
    for stop in stops(text) {
        let before = &text[..stop];
        let volume = after_stop(text, stop);
        let is_small_number = match bare_number_length(volume) {
            Some(1) => true,
            Some(2) => volume.len() > 2,
            _ => false,
        };
        if is_small_number && ends_a_phrase(before) {
            return Some(Found { before, volume });
        }
    }
    None
}

/// A short word in lower case, or one that stands by itself after a mark, is an abbreviation instead.
fn ends_a_phrase(text: &str) -> bool {
    let (earlier, word) = text.rsplit_once(' ').unwrap_or(("", text));
    let shortest = if word.starts_with(char::is_uppercase) { 3 } else { 6 };
    let is_whole_word = word.ends_with(char::is_lowercase)
        && word.chars().count() >= shortest
        && !earlier.ends_with(['.', ','])
        && !ends_in_abbreviation(text);
    is_whole_word || word.ends_with([']', ')', '"'])
}

/// `Dzieje Polski T. 1 : Do roku 1696`.
fn with_no_full_stop(text: &str) -> Option<Found<'_>> {
    for space in memchr::memrchr_iter(b' ', text.as_bytes()) {
        let volume = &text[space + " ".len()..];
        if let Some(number) = UNMISTAKABLE.iter().find_map(|keyword| volume.strip_prefix(keyword))
            && bare_number_length(number).is_some()
        {
            return Some(Found { before: text[..space].trim_end_matches([',', ';', ':', ' ']), volume });
        }
    }
    None
}

/// How many digits open a text that is `2`, `1-2` or `2 : Zima`.
fn bare_number_length(text: &str) -> Option<usize> {
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    let mut rest = &text[digits..];
    if let Some(last) = rest.strip_prefix('-') {
        rest = last.trim_start_matches(|digit: char| digit.is_ascii_digit());
    }
    let is_whole = matches!(rest, "" | "]") || rest.starts_with(" : ");
    ((1..=3).contains(&digits) && is_whole).then_some(digits)
}

/// A volume's number and its own title, as typed.
struct Numbering<'a> {
    number: &'a str,
    name: Option<&'a str>,
}

impl<'a> Numbering<'a> {
    fn of(volume: &'a str) -> Self {
        let (head, name) = keywords::split_name(volume);
        match start_of_title(head) {
            Some(start) => {
                Self { number: head[..start].trim_end_matches([' ', ',', '.']), name: Some(&volume[start..]) }
            }
            None => Self { number: head, name },
        }
    }

    /// `T. 1 : Zima. T. 2 : Lato`. A lower level in lower case, as in `T. 1 : Zima, cz. 2`, is none.
    fn names_second_volume(&self) -> bool {
        let (keyword, rest) = split_keyword(self.number);
        let keyword = keyword.trim_end_matches('.');
        if !keyword.is_empty() && words(rest, *b"[].").any(|word| word == keyword) {
            return true;
        }
        let name = self.name.unwrap_or_default();
        for (mark, _) in name.match_indices(['.', ',', ';', '-']) {
            let Some(phrase) = name[mark + 1..].strip_prefix(' ') else { continue };
            let (word, rest) = split_keyword(phrase);
            let repeats_keyword =
                !word.is_empty() && word.trim_end_matches('.').eq_ignore_ascii_case(keyword);
            if is_common_volume(phrase) || repeats_keyword && is_before_number(rest) {
                return true;
            }
        }
        false
    }
}

/// Where a title starts that has no colon before it: `T. 1, Listy`, `T. 2, Księga lasu`, `Tom II Listy`.
fn start_of_title(text: &str) -> Option<usize> {
    let mut start = 0;
    let mut has_number = false;
    // The start of the last phrase that follows a number and its comma or full stop.
    let mut phrase = None;
    for word in text.split(' ') {
        if start > 0 && !is_numbering(word) {
            if !has_number || balance(&text[..start], '(', ')') != (0, 0) {
                return None;
            }
            if let Some(phrase) = phrase
                && !is_common_volume(&capitalized(&text[phrase..start]))
            {
                return Some(phrase);
            }
            return starts_like_a_title(word).then_some(start);
        }
        start += word.len() + " ".len();
        if has_digit(word) || roman::value(word.trim_matches(['[', ']', ',', '.'])).is_some() {
            has_number = true;
            if word.ends_with([',', '.']) {
                phrase = Some(start);
            }
        }
    }
    None
}

fn starts_like_a_title(word: &str) -> bool {
    let word = word.trim_start_matches('[');
    word.starts_with(char::is_uppercase) || word.starts_with(['"', '„']) || years::starts_with_year(word)
}

/// `None` if the text cannot be parted without harm.
fn cut(before: &str, volume: &str) -> Option<Cut<'static>> {
    let volume =
        if keywords::has_stray_colon(volume) { volume.replacen(" :", "", 1) } else { volume.to_owned() };
    let numbering = Numbering::of(&volume);
    if before.is_empty() || numbering.names_second_volume() {
        return None;
    }
    let (_, left_open) = balance(before, '[', ']');
    let (_, round_left_open) = balance(before, '(', ')');
    if left_open > 1 || round_left_open > 0 {
        return None;
    }
    // The bracket may also have opened in an earlier subfield.
    let (unopened, _) = balance(&volume, '[', ']');
    let mut bracket = Bracket { is_open: left_open == 1 || unopened == 1 };
    let rest = if bracket.is_open { format!("{before}]") } else { before.to_owned() };
    let number = bracket.pair(numbering.number)?;
    let name = match numbering.name {
        Some(name) => Some(Cow::Owned(bracket.pair(name)?)),
        None => None,
    };
    if bracket.is_open {
        return None;
    }
    Some(Cut { rest: rest.into(), number: number.into(), name })
}

/// A square bracket that runs over the cuts.
struct Bracket {
    is_open: bool,
}

impl Bracket {
    /// The next part, with the brackets that it needs to stand alone.
    fn pair(&mut self, part: &str) -> Option<String> {
        let mut paired = if self.is_open { format!("[{part}") } else { part.to_owned() };
        let (unopened, left_open) = balance(&paired, '[', ']');
        if unopened > 0 || left_open > 1 || balance(&paired, '(', ')') != (0, 0) {
            return None;
        }
        self.is_open = left_open == 1;
        if self.is_open {
            paired.push(']');
        }
        Some(paired)
    }
}
