//! Values without what only a catalogue card needs.

use super::dates;
use crate::marc21::codes::is_language;
use crate::marc21::numbers;
use crate::rules::plmet::row::Edit;
use crate::rules::plmet::text::{closes_earlier_bracket, outside_round_brackets};
use crate::rules::plmet::values::Change;

/// What stands for a place or a publisher that is not known, by its letters alone.
#[rustfmt::skip]
const UNKNOWN: &[&str] = &[
    "sl", "sn", "bm", "bmw", "bw", "bn", "bnw", "slsn", "bmbw",
    "miejscenieznane", "miejscewydanianieznane", "wydawcanieznany", "nazwawydawcynieznana",
    "placeofpublicationnotidentified", "publishernotidentified",
];

pub static IF_KNOWN: Edit =
    Edit { words: "unless it says \"unknown\"", apply: |value| keep_if(!says_unknown(value)) };
pub static IF_CODE: Edit = Edit { words: "if it is a code", apply: |value| keep_if(is_code(value)) };
pub static IF_LISTED_LANGUAGE: Edit =
    Edit { words: "if MARC 21 lists the code", apply: |code| keep_if(is_language(code) && code != "und") };
pub static NOT_BIBLIOGRAPHY: Edit =
    Edit { words: "but not `b`", apply: |kind| keep_if(kind != "Bibliografia") };

pub static AS_PRINTER: Edit = Edit { words: "after `Druk:`", apply: as_printer };
pub static AS_DISTRIBUTOR: Edit = Edit { words: "after `Dystrybucja:`", apply: as_distributor };
pub static AS_DATE: Edit = Edit { words: "as a date", apply: as_date };
pub static AS_CODED_DATE: Edit = Edit { words: "with `?` for an unknown digit", apply: as_coded_date };
pub static AS_ISBN: Edit = Edit { words: "its digits alone", apply: as_isbn };

fn keep_if(is_kept: bool) -> Change {
    if is_kept { Change::Keep } else { Change::Drop }
}

fn says_unknown(value: &str) -> bool {
    let letters: String =
        value.chars().filter(|letter| letter.is_alphanumeric()).flat_map(char::to_lowercase).collect();
    // `BN` with no full stop or bracket is a name.
    let may_be_acronym = letters.len() <= 3 && !value.contains(['.', '[']);
    UNKNOWN.contains(&letters.as_str()) && !may_be_acronym
}

fn is_code(value: &str) -> bool {
    matches!(value.len(), 2 | 3) && value.bytes().all(|letter| letter.is_ascii_lowercase())
}

fn as_printer(value: &str) -> Change {
    let printer = outside_round_brackets(value);
    // A pair of square brackets may have begun in the publisher's part of the imprint.
    let opening = if closes_earlier_bracket(printer) { "[" } else { "" };
    Change::Replace(format!("Druk: {opening}{printer}"))
}

fn as_distributor(value: &str) -> Change {
    Change::Replace(format!("Dystrybucja: {value}"))
}

fn as_date(value: &str) -> Change {
    match dates::plain(value) {
        Some(date) => Change::Replace(date),
        None => Change::Drop,
    }
}

fn as_coded_date(years: &str) -> Change {
    Change::Replace(years.replace('u', "?"))
}

fn as_isbn(value: &str) -> Change {
    let number = &value[numbers::locate(value)];
    Change::Replace(number.replace(|sign: char| !sign.is_ascii_alphanumeric(), "").to_uppercase())
}
