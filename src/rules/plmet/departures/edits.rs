//! Values without what only a catalogue card needs.

use crate::marc21::codes::is_language;
use crate::marc21::marks::{balance, unwrapped};
use crate::marc21::numbers;
use crate::rules::engine::positions::is_digits;
use crate::rules::plmet::row::Edit;
use crate::rules::plmet::text::{COPYRIGHT_SIGNS, outside_round_brackets, split_at_years, without_marks};

/// What stands for a place or a publisher that is not known, by its letters alone.
#[rustfmt::skip]
const UNKNOWN: &[&str] = &[
    "sl", "sn", "bm", "bmw", "bw", "bn", "bnw", "slsn", "bmbw",
    "miejscenieznane", "miejscewydanianieznane", "wydawcanieznany", "nazwawydawcynieznana",
    "placeofpublicationnotidentified", "publishernotidentified",
];
/// Besides the signs of copyright: the date of printing, of legal deposit, and of a recording.
const OTHER_SIGNS: [&str; 5] = ["dr", "druk", "dl", "p", "℗"];

fn keep_if(is_kept: bool, value: &str) -> String {
    if is_kept { value.into() } else { String::new() }
}

pub static IF_KNOWN: Edit = Edit {
    words: "unless it says \"unknown\"",
    apply: |value| {
        let letters: String =
            value.chars().filter(|letter| letter.is_alphanumeric()).flat_map(char::to_lowercase).collect();
        // `BN` with no full stop or bracket is a name.
        keep_if(
            !UNKNOWN.contains(&letters.as_str()) || letters.len() <= 3 && !value.contains(['.', '[']),
            value,
        )
    },
};

pub static AS_PRINTER: Edit = Edit {
    words: "after `Druk:`",
    apply: |value| {
        // A pair of square brackets may have begun in the publisher's part of the imprint.
        let printer = outside_round_brackets(value);
        format!("Druk: {}{printer}", if balance(printer, '[', ']').0 > 0 { "[" } else { "" })
    },
};

pub static AS_DISTRIBUTOR: Edit =
    Edit { words: "after `Dystrybucja:`", apply: |value| format!("Dystrybucja: {value}") };

pub static AS_DATE: Edit = Edit { words: "as a date", apply: date };

/// `[1996], cop. 1995` is `1996`, and `cop. 1995` is `1995`. A date with a doubt, as `[ca 1985]`, keeps its words.
fn date(typed: &str) -> String {
    let is_sign =
        |word: &str| COPYRIGHT_SIGNS.iter().chain(&OTHER_SIGNS).any(|sign| sign.eq_ignore_ascii_case(word));
    let (mut rest, mut text) = (typed, String::new());
    while let Some((before, years, after)) = split_at_years(rest) {
        let words = before.trim_end_matches([' ', '.']);
        let opening =
            words.trim_end_matches(|letter: char| letter.is_alphabetic() || matches!(letter, '©' | '℗'));
        if !is_sign(&words[opening.len()..]) {
            text.push_str(before);
        } else if text.is_empty() || text.ends_with('-') {
            text.push_str(opening);
        } else {
            // A further date, which has an element of its own. Its bracket may close one that is still open.
            rest = if text.matches('[').count() > text.matches(']').count() { "]" } else { "" };
            break;
        }
        text.push_str(years);
        rest = after;
    }
    text.push_str(rest);
    let text = without_marks(&text);
    let plain = text.replace(['[', ']'], "");
    let (first, last) =
        plain.trim_end_matches('.').split_once('-').unwrap_or((plain.trim_end_matches('.'), ""));
    if is_digits(first, 4) && (is_digits(last, 4) || last.is_empty()) {
        plain.trim_end_matches('.').into()
    } else {
        keep_if(text.contains(char::is_alphanumeric) && !is_undated(text), text)
    }
}

/// `[s.a.]`, `[b.r.]` and the like.
fn is_undated(text: &str) -> bool {
    unwrapped(text, '[', ']').is_some() && !text.contains(|digit: char| digit.is_ascii_digit())
}

pub static AS_CODED_DATE: Edit =
    Edit { words: "with `?` for an unknown digit", apply: |years| years.replace('u', "?") };

pub static AS_ISBN: Edit = Edit {
    words: "its digits alone",
    apply: |value| {
        value[numbers::locate(value)].replace(|sign: char| !sign.is_ascii_alphanumeric(), "").to_uppercase()
    },
};

pub static NOT_BIBLIOGRAPHY: Edit =
    Edit { words: "but not `b`", apply: |kind| keep_if(kind != "Bibliografia", kind) };

pub static IF_LISTED_LANGUAGE: Edit = Edit {
    words: "if MARC 21 lists the code",
    apply: |code| keep_if(is_language(code) && code != "und", code),
};

pub static IF_CODE: Edit = Edit {
    words: "if it is a code",
    apply: |code| {
        keep_if(matches!(code.len(), 2 | 3) && code.bytes().all(|letter| letter.is_ascii_lowercase()), code)
    },
};
