//! The forms of a volume that rule 5.11 leaves in the text.

use std::borrow::Cow;

use crate::marc21::marks::{balance, ends_in_abbreviation};
use crate::rules::bn::keywords::{self, Cut, Volume, before_stop};

/// The keywords that name a volume even with no full stop before them.
const UNMISTAKABLE: [&str; 4] = [" T. ", " Cz. ", " Z. ", " Vol. "];

pub fn find(text: &str) -> Volume<'_> {
    if !text.contains('.') {
        return Volume::None;
    }
    match keywords::find(text) {
        Volume::Uncut(stop) => {
            cut(before_stop(text, stop), &text[stop + 2..]).map_or(Volume::Uncut(stop), Volume::Cut)
        }
        Volume::None if text.bytes().any(|byte| byte.is_ascii_digit()) => {
            with_no_keyword(text).or_else(|| with_no_full_stop(text)).unwrap_or(Volume::None)
        }
        found => found,
    }
}

pub fn without_volume(text: &str) -> Cow<'_, str> {
    if let Volume::Cut(cut) = find(text) { cut.rest } else { text.into() }
}

/// `Ewa Kos. 2 : Zima`, but not `s. 2`, `5. 10` or `Sierpień. 80`.
fn with_no_keyword(text: &str) -> Option<Volume<'_>> {
    let is_number = |stop: usize| {
        let (before, tail) = (&text[..stop], &text[stop + 2..]);
        let ends_a_word =
            before.ends_with(|last: char| last.is_lowercase() || matches!(last, ']' | ')' | '"'));
        let longest = if tail.len() > 2 { 2 } else { 1 };
        ends_a_word
            && number_length(tail).is_some_and(|digits| digits <= longest)
            && !ends_in_abbreviation(before)
    };
    let stop = text.match_indices(". ").map(|(stop, _)| stop).find(|&stop| is_number(stop))?;
    Some(cut(&text[..stop], &text[stop + 2..]).map_or(Volume::Uncut(stop), Volume::Cut))
}

/// `Dzieje Polski T. 1 : Do roku 1696`.
fn with_no_full_stop(text: &str) -> Option<Volume<'_>> {
    let start = UNMISTAKABLE.iter().find_map(|keyword| {
        let start = text.rfind(keyword)?;
        number_length(&text[start + keyword.len()..]).map(|_| start)
    })?;
    let before = text[..start].trim_end_matches([',', ';', ':', ' ']);
    Some(cut(before, &text[start + 1..]).map_or(Volume::Uncut(start), Volume::Cut))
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
    let mut is_open = false;
    let mut paired = |part: &str| {
        let mut part = format!("{}{part}", if is_open { "[" } else { "" });
        let (unopened, opened) = balance(&part, '[', ']');
        is_open = opened == 1;
        part += if is_open { "]" } else { "" };
        (unopened == 0 && opened <= 1 && balance(&part, '(', ')') == (0, 0)).then_some(Cow::from(part))
    };
    let (rest, number) = (paired(before)?, paired(&number)?);
    let name = match name {
        Some(name) => Some(paired(name)?),
        None => None,
    };
    (!is_open && !before.is_empty()).then_some(Cut { rest, number, name })
}
