//! The forms of a volume that rule 5.11 leaves in the text.

use std::borrow::Cow;

use crate::marc21::marks::{balance, ends_in_abbreviation};
use crate::rules::bn::keywords::{self, Cut, Volume, before_stop};
use crate::rules::engine::text::around_last;

/// The keywords that name a volume even with no full stop before them.
const UNMISTAKABLE: [&str; 4] = [" T. ", " Cz. ", " Z. ", " Vol. "];

/// Keywords that the published list lacks.
const FURTHER: [&str; 11] =
    ["Tom ", "Część ", "Zeszyt ", "Księga ", "Kl. ", "Klasa ", "Band ", "Teil ", "Volume ", "Part ", "Tome "];

pub fn find(text: &str) -> Volume<'_> {
    match keywords::find(text) {
        Volume::Uncut(stop) => cut_at(stop, before_stop(text, stop), &text[stop + 2..]),
        Volume::None if text.contains('.') && text.bytes().any(|byte| byte.is_ascii_digit()) => {
            with_further_keyword(text)
                .or_else(|| with_no_keyword(text))
                .or_else(|| with_no_full_stop(text))
                .unwrap_or(Volume::None)
        }
        found => found,
    }
}

pub fn without_volume(text: &str) -> Cow<'_, str> {
    if let Volume::Cut(cut) = find(text) { cut.rest } else { text.into() }
}

/// The places of the full stops that a space follows.
fn stops(text: &str) -> impl Iterator<Item = usize> {
    text.as_bytes().windows(2).enumerate().filter(|(_, pair)| pair == b". ").map(|(stop, _)| stop)
}

/// `Fizyka. Kl. 7`.
fn with_further_keyword(text: &str) -> Option<Volume<'_>> {
    let is_keyword = |stop: &usize| {
        FURTHER
            .iter()
            .filter_map(|word| text[stop + 2..].strip_prefix(word))
            .any(|rest| number_length(rest).is_some())
    };
    let stop = stops(text).find(is_keyword)?;
    Some(cut_at(stop, before_stop(text, stop), &text[stop + 2..]))
}

/// `Ewa Kos. 2 : Zima`, but not `art. 2`, `5. 10` or `Sierpień. 80`.
fn with_no_keyword(text: &str) -> Option<Volume<'_>> {
    let is_number = |&stop: &usize| {
        let (before, tail) = (&text[..stop], &text[stop + 2..]);
        let (earlier, word) = before.rsplit_once(' ').unwrap_or(("", before));
        // A short word in lower case, or one that stands by itself after a mark, is an abbreviation.
        let shortest = if word.starts_with(char::is_uppercase) { 3 } else { 6 };
        let is_whole_word = word.chars().count() >= shortest
            && !earlier.ends_with(['.', ','])
            && !ends_in_abbreviation(before);
        let ends_a_phrase =
            word.ends_with([']', ')', '"']) || word.ends_with(char::is_lowercase) && is_whole_word;
        ends_a_phrase
            && number_length(tail).is_some_and(|digits| digits == 1 || digits == 2 && tail.len() > 2)
    };
    let stop = stops(text).find(is_number)?;
    Some(cut_at(stop, &text[..stop], &text[stop + 2..]))
}

/// `Dzieje Polski T. 1 : Do roku 1696`.
fn with_no_full_stop(text: &str) -> Option<Volume<'_>> {
    let start = UNMISTAKABLE.iter().find_map(|keyword| {
        let (before, after) = around_last(text, keyword)?;
        number_length(after).map(|_| before.len())
    })?;
    let before = text[..start].trim_end_matches([',', ';', ':', ' ']);
    Some(cut_at(start, before, &text[start + 1..]))
}

/// How many digits open a text that is `2`, `1-2` or `2 : Zima`.
fn number_length(text: &str) -> Option<usize> {
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    let rest = &text[digits..];
    let rest = rest
        .strip_prefix('-')
        .map_or(rest, |end| end.trim_start_matches(|digit: char| digit.is_ascii_digit()));
    ((1..=3).contains(&digits) && (matches!(rest, "" | "]") || rest.starts_with(" : "))).then_some(digits)
}

fn cut_at<'a>(place: usize, before: &str, tail: &str) -> Volume<'a> {
    cut(before, tail).map_or(Volume::Uncut(place), Volume::Cut)
}

/// Parts the text, closing a square bracket at each cut and opening it again after.
fn cut<'a>(before: &str, tail: &str) -> Option<Cut<'a>> {
    let (mut number, mut name) =
        tail.split_once(" : ").map_or((tail.to_owned(), None), |(number, name)| (number.into(), Some(name)));
    // `[T.] : 3` has its colon in the wrong place.
    if let Some(digits) = name
        .filter(|_| number.ends_with(['.', ']']) && !number.contains(|digit: char| digit.is_ascii_digit()))
    {
        let digits_only;
        (digits_only, name) =
            digits.split_once(" : ").map_or((digits, None), |(digits, name)| (digits, Some(name)));
        number = format!("{number} {digits_only}");
    }
    // The bracket may have opened in an earlier subfield.
    let was_open = balance(before, '[', ']') == (0, 0) && balance(tail, '[', ']').0 == 1;
    let mut is_open = was_open;
    let mut paired = |part: &str| {
        let mut part = format!("{}{part}", if is_open { "[" } else { "" });
        let (unopened, opened) = balance(&part, '[', ']');
        is_open = opened == 1;
        part += if is_open { "]" } else { "" };
        (unopened == 0 && opened <= 1 && balance(&part, '(', ')') == (0, 0)).then_some(Cow::from(part))
    };
    let (rest, number) = (paired(before)?, paired(&number)?);
    let rest = if was_open { rest[1..].to_owned().into() } else { rest };
    let name = match name {
        Some(name) => Some(paired(name)?),
        None => None,
    };
    (!is_open && !before.is_empty()).then_some(Cut { rest, number, name })
}
