//! The columns of an item, with Koha's limits.

use std::fmt::Write;

use super::{date, price};
use crate::lang::{Message, Text};

pub const LONGEST_BARCODE: usize = 20;
const LONGEST_CODE: usize = 10;

/// What a column's values must look like.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    /// A library's or an item type's code.
    Code,
    /// Text of at most this many characters.
    Text(usize),
    Date,
    Price,
    /// A small whole number.
    Status,
}

const ANY_TEXT: Form = Form::Text(usize::MAX);

#[derive(Debug, PartialEq)]
pub struct Column {
    /// As the settings name it.
    pub name: &'static str,
    pub in_952: &'static [u8],
    pub in_852: &'static [u8],
    /// The subfields of a copy that it takes by default. They are inferred from one library's records.
    pub from: &'static str,
    pub form: Form,
    pub meaning: Text,
}

const fn column(
    name: &'static str,
    in_952: &'static [u8],
    in_852: &'static [u8],
    from: &'static str,
    form: Form,
    [english, polish]: [&'static str; 2],
) -> Column {
    Column { name, in_952, in_852, from, form, meaning: Text::new(english, polish) }
}

pub const LIBRARY: &str = "library";
pub const ITEM_TYPE: &str = "item_type";
pub const BARCODE: &str = "barcode";

#[rustfmt::skip]
pub static COLUMNS: [Column; 16] = [
    column(LIBRARY,            b"ab", b"a", "",      Form::Code,                  ["The library or branch", "Biblioteka lub filia"]),
    column(ITEM_TYPE,          b"y",  b"",  "",      Form::Code,                  ["The item type", "Typ egzemplarza"]),
    column(BARCODE,            b"p",  b"p", "",      Form::Text(LONGEST_BARCODE), ["The barcode", "Kod kreskowy"]),
    column("inventory_number", b"i",  b"",  "b",     Form::Text(32),              ["The inventory number", "Numer inwentarzowy"]),
    column("call_number",      b"o",  b"h", "f s k", Form::Text(255),             ["The call number", "Sygnatura"]),
    column("volume",           b"h",  b"3", "o",     ANY_TEXT,                    ["The volume or issue", "Tom lub numer"]),
    column("acquired",         b"d",  b"",  "a",     Form::Date,                  ["The date of acquisition", "Data nabycia"]),
    column("source",           b"e",  b"",  "x",     ANY_TEXT,                    ["The source of acquisition", "Źródło nabycia"]),
    column("price",            b"g",  b"",  "c w",   Form::Price,                 ["The price", "Cena"]),
    column("public_note",      b"z",  b"z", "r",     ANY_TEXT,                    ["A note that readers see", "Uwaga widoczna dla czytelników"]),
    column("location",         b"c",  b"c", "",      Form::Text(80),              ["The shelving location", "Lokalizacja"]),
    column("collection",       b"8",  b"c", "",      Form::Text(80),              ["The collection", "Kolekcja"]),
    column("withdrawn",        b"0",  b"",  "",      Form::Status,                ["Withdrawn", "Wycofany (ubytek)"]),
    column("lost",             b"1",  b"",  "",      Form::Status,                ["Lost", "Zagubiony"]),
    column("damaged",          b"4",  b"",  "",      Form::Status,                ["Damaged", "Uszkodzony"]),
    column("not_for_loan",     b"7",  b"",  "",      Form::Status,                ["Not for loan", "Nie wypożycza się"]),
];

impl Form {
    /// Appends the value as Koha stores it, or appends nothing and returns false.
    pub fn clean(self, typed: &str, out: &mut String) -> bool {
        let is_within = |most: usize| typed.len() <= most || typed.chars().count() <= most;
        let fits = match self {
            Self::Date => return date::clean(typed, out),
            Self::Price => return price::clean(typed, out),
            Self::Status => return typed.parse::<i8>().is_ok_and(|status| write!(out, "{status}").is_ok()),
            Self::Text(most) => is_within(most),
            // Koha parts a list of codes at `|`.
            Self::Code => {
                let is_foreign = |sign: char| sign.is_whitespace() || sign.is_control() || sign == '|';
                !typed.is_empty() && is_within(LONGEST_CODE) && !typed.contains(is_foreign)
            }
        };
        *out += if fits { typed } else { "" };
        fits
    }

    /// Says why a value that a person gave for this form will not do.
    pub fn check(self, typed: &str) -> Result<(), Message> {
        const CODE: Text = Text::new(
            "Koha cannot hold the code \"{}\"; a code has 1 to {} characters and no spaces",
            "Koha nie przyjmie kodu \"{}\"; kod ma od 1 do {} znaków i nie zawiera spacji",
        );
        const TEXT: Text = Text::new(
            "Koha cannot hold \"{}\"; this column has at most {} characters",
            "Koha nie przyjmie wartości \"{}\"; limit znaków w tej kolumnie to {}",
        );
        const DATE: Text = Text::new(
            "\"{}\" is no date; write it as 1990-03-04",
            "\"{}\" nie jest datą; zapisz ją jako 1990-03-04",
        );
        const PRICE: Text =
            Text::new("\"{}\" is no price up to 999999.99", "\"{}\" nie jest ceną do 999999,99");
        const STATUS: Text = Text::new(
            "Koha cannot hold the status \"{}\"; it is a number from -128 to 127, usually \"1\"",
            "Koha nie przyjmie statusu \"{}\"; status to liczba od -128 do 127, zwykle \"1\"",
        );
        match self {
            _ if self.clean(typed, &mut String::new()) => Ok(()),
            Self::Code => Err(Message::new(CODE, &[&typed, &LONGEST_CODE])),
            Self::Text(most) => Err(Message::new(TEXT, &[&typed, &most])),
            Self::Date => Err(Message::new(DATE, &[&typed])),
            Self::Price => Err(Message::new(PRICE, &[&typed])),
            Self::Status => Err(Message::new(STATUS, &[&typed])),
        }
    }
}
