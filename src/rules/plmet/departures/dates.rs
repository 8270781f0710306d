//! The date of an imprint as a date to sort and filter by.

use crate::marc21::marks::unwrapped;
use crate::rules::engine::positions::is_digits;
use crate::rules::plmet::text::{COPYRIGHT_SIGNS, closes_earlier_bracket, split_at_digits, without_marks};

/// Besides the signs of copyright: the date of printing, of legal deposit, and of a recording.
const OTHER_SIGNS: [&str; 5] = ["dr", "druk", "dl", "p", "℗"];

/// The words that put the true year after a wrong one, by their letters.
const CORRECTIONS: [&str; 8] = ["ie", "właśc", "właściwie", "tj", "recte", "sic", "antedat", "postdat"];

/// `[1996], cop. 1995` is `1996`, and `cop. 1995` is `1995`. A date with a doubt, as `[ca 1985]`, keeps its words.
pub fn plain(typed: &str) -> Option<String> {
    let date = match corrected(typed) {
        Some(corrected) => first_date(&corrected),
        None => first_date(typed),
    };
    let date = without_marks(&date);
    let unbracketed = date.replace(['[', ']'], "");
    let years = unbracketed.trim_end_matches('.');
    let (first, last) = years.split_once('-').unwrap_or((years, ""));
    if is_digits(first, 4) && (is_digits(last, 4) || last.is_empty()) {
        Some(years.to_owned())
    } else if date.contains(char::is_alphanumeric) && !says_undated(date) {
        Some(date.to_owned())
    } else {
        None
    }
}

/// `1985 [i.e. 1986]` as `[1986]`. Of a range, the year before the correction is the wrong one.
fn corrected(typed: &str) -> Option<String> {
    let (_, wrong_years, rest) = split_at_digits(typed)?;
    let (words, _, _) = split_at_digits(rest)?;
    let start = after_correction(words)?;
    let true_date = rest[start..].trim_start_matches([' ', '.', ']', ':', '!']);
    let range_start = wrong_years.trim_end_matches(|digit: char| digit.is_ascii_digit());
    let opening = if closes_earlier_bracket(true_date) { "[" } else { "" };
    Some([range_start, opening, true_date].concat())
}

/// Where the word of a correction ends, if these words start with one.
fn after_correction(words: &str) -> Option<usize> {
    let mut letters = String::new();
    for (at, letter) in words.char_indices().filter(|(_, letter)| letter.is_alphabetic()) {
        letters.extend(letter.to_lowercase());
        let end = at + letter.len_utf8();
        if CORRECTIONS.contains(&letters.as_str()) && !words[end..].starts_with(char::is_alphabetic) {
            return Some(end);
        }
    }
    None
}

/// The text up to a further date, which has an element of its own, and without the sign before the first.
fn first_date(typed: &str) -> String {
    let mut date = String::new();
    let mut rest = typed;
    while let Some((before, years, after)) = split_at_digits(rest) {
        match before_sign(before) {
            None => date.push_str(before),
            Some(opening) if date.is_empty() || date.ends_with('-') => date.push_str(opening),
            Some(_) => {
                // The further date's bracket may close one that is still open.
                if date.matches('[').count() > date.matches(']').count() {
                    date.push(']');
                }
                return date;
            }
        }
        date.push_str(years);
        rest = after;
    }
    date + rest
}

/// If the text ends in a sign such as `cop.`, what stands before that.
fn before_sign(text: &str) -> Option<&str> {
    let words = text.trim_end_matches([' ', '.']);
    let opening =
        words.trim_end_matches(|letter: char| letter.is_alphabetic() || matches!(letter, '©' | '℗'));
    let last_word = &words[opening.len()..];
    let mut signs = COPYRIGHT_SIGNS.iter().chain(&OTHER_SIGNS);
    if signs.any(|sign| sign.eq_ignore_ascii_case(last_word)) { Some(opening) } else { None }
}

/// `[s.a.]`, `[b.r.]` and the like.
fn says_undated(text: &str) -> bool {
    unwrapped(text, '[', ']').is_some() && !text.contains(|digit: char| digit.is_ascii_digit())
}
