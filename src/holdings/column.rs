//! The columns of an item, with Koha's limits.

use Usual::{FirstOf, From, Nothing};

use super::{barcode, date, price};
use crate::lang::{Message, Text};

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

pub const ANY_TEXT: Form = Form::Text(usize::MAX);

/// The subfields of a copy that a column takes where the settings name none.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Usual {
    Nothing,
    /// As `from` in the settings.
    From(&'static [u8]),
    /// The first of these that the copy has.
    FirstOf(&'static [u8]),
}

#[derive(Debug, PartialEq)]
pub struct Column {
    /// As the settings name it.
    pub name: &'static str,
    /// The subfields that it is written to, for Koha and for other systems.
    pub to_952: &'static [u8],
    pub to_852: &'static [u8],
    /// Inferred from one library's records.
    pub from_mak: Usual,
    pub from_852: Usual,
    pub form: Form,
    pub meaning: Text,
}

const fn column(
    name: &'static str,
    to_952: &'static [u8],
    to_852: &'static [u8],
    from_mak: Usual,
    from_852: Usual,
    form: Form,
    [english, polish]: [&'static str; 2],
) -> Column {
    Column { name, to_952, to_852, from_mak, from_852, form, meaning: Text::new(english, polish) }
}

pub const LIBRARY: &str = "library";
pub const ITEM_TYPE: &str = "item_type";
pub const BARCODE: &str = "barcode";
pub const INVENTORY_NUMBER: &str = "inventory_number";
pub const CALL_NUMBER: &str = "call_number";
pub const VOLUME: &str = "volume";

/// A new column needs a row here and in `docs/items.md`, and its code taken out of [`OTHERS_OF_952`] if it is there.
#[rustfmt::skip]
pub static COLUMNS: &[Column] = &[
    //     name              to 952 to 852 from MAK's copy  from an 852    what Koha holds               its meaning in English and Polish
    column(LIBRARY,          b"ab", b"a",  Nothing,         Nothing,       Form::Code,                   ["The library or branch", "Biblioteka lub filia"]),
    column(ITEM_TYPE,        b"y",  b"",   Nothing,         Nothing,       Form::Code,                   ["The item type", "Typ egzemplarza"]),
    column(BARCODE,          b"p",  b"p",  Nothing,         From(b"p"),    Form::Text(barcode::LONGEST), ["The barcode", "Kod kreskowy"]),
    column(INVENTORY_NUMBER, b"i",  b"",   FirstOf(b"nb"),  Nothing,       Form::Text(32),               ["The inventory number", "Numer inwentarzowy"]),
    column(CALL_NUMBER,      b"o",  b"h",  From(b"fsk"),    From(b"khim"), Form::Text(255),              ["The call number", "Sygnatura"]),
    column(VOLUME,           b"h",  b"3",  From(b"o"),      From(b"3"),    ANY_TEXT,                     ["The volume or issue", "Tom lub numer"]),
    column("acquired",       b"d",  b"",   From(b"a"),      Nothing,       Form::Date,                   ["The date of acquisition", "Data nabycia"]),
    column("source",         b"e",  b"",   From(b"x"),      Nothing,       ANY_TEXT,                     ["The source of acquisition", "Źródło nabycia"]),
    column("price",          b"g",  b"",   From(b"cw"),     Nothing,       Form::Price,                  ["The price", "Cena"]),
    column("public_note",    b"z",  b"z",  From(b"r"),      From(b"z"),    ANY_TEXT,                     ["A note that readers see", "Uwaga widoczna dla czytelników"]),
    column("location",       b"c",  b"c",  Nothing,         Nothing,       Form::Text(80),               ["The shelving location", "Lokalizacja"]),
    column("collection",     b"8",  b"c",  Nothing,         Nothing,       Form::Text(80),               ["The collection", "Kolekcja"]),
    column("withdrawn",      b"0",  b"",   Nothing,         Nothing,       Form::Status,                 ["Withdrawn", "Wycofany (ubytek)"]),
    column("lost",           b"1",  b"",   Nothing,         Nothing,       Form::Status,                 ["Lost", "Zagubiony"]),
    column("damaged",        b"4",  b"",   Nothing,         Nothing,       Form::Status,                 ["Damaged", "Uszkodzony"]),
    column("not_for_loan",   b"7",  b"",   Nothing,         Nothing,       Form::Status,                 ["Not for loan", "Nie wypożycza się"]),
];

/// The subfields of a 952 that no column fills, but that the input or KONWER may bring.
#[rustfmt::skip]
const OTHERS_OF_952: &[(&[u8], Form)] = &[
    (b"v",    Form::Price),
    (b"qrsw", Form::Date),
    (b"5j",   Form::Status),
    (b"2f",   Form::Text(LONGEST_CODE)),
    (b"t",    Form::Text(32)),
    (b"6",    Form::Text(255)),
];

impl Column {
    pub fn named(name: &str) -> Option<&'static Self> {
        COLUMNS.iter().find(|column| column.name == name)
    }
}

impl Form {
    /// What Koha holds in this subfield of a 952.
    pub fn in_952(code: u8) -> Self {
        for column in COLUMNS {
            if column.to_952.contains(&code) {
                return column.form;
            }
        }
        for &(codes, form) in OTHERS_OF_952 {
            if codes.contains(&code) {
                return form;
            }
        }
        ANY_TEXT
    }

    /// Appends the value as Koha stores it, or appends nothing and returns false.
    pub fn clean(self, typed: &str, out: &mut String) -> bool {
        let fits = match self {
            Self::Date => return date::clean(typed, out),
            Self::Price => return price::clean(typed, out),
            Self::Status => return clean_status(typed, out),
            Self::Text(most) => has_at_most(most, typed),
            Self::Code => is_code(typed),
        };
        if fits {
            out.push_str(typed);
        }
        fits
    }

    pub fn fits(self, typed: &str) -> bool {
        self.clean(typed, &mut String::new())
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
        if self.fits(typed) {
            return Ok(());
        }
        match self {
            Self::Code => Err(Message::new(CODE, &[&typed, &LONGEST_CODE])),
            Self::Text(most) => Err(Message::new(TEXT, &[&typed, &most])),
            Self::Date => Err(Message::new(DATE, &[&typed])),
            Self::Price => Err(Message::new(PRICE, &[&typed])),
            Self::Status => Err(Message::new(STATUS, &[&typed])),
        }
    }
}

pub fn has_at_most(characters: usize, text: &str) -> bool {
    text.len() <= characters || text.chars().count() <= characters
}

fn is_code(typed: &str) -> bool {
    // Koha parts a list of codes at `|`.
    let has_foreign_sign =
        typed.contains(|sign: char| sign.is_whitespace() || sign.is_control() || sign == '|');
    !typed.is_empty() && has_at_most(LONGEST_CODE, typed) && !has_foreign_sign
}

fn clean_status(typed: &str, out: &mut String) -> bool {
    let Ok(status) = typed.parse::<i8>() else { return false };
    out.push_str(itoa::Buffer::new().format(status));
    true
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cell(codes: &[u8]) -> String {
        let codes: Vec<String> = codes.iter().map(|&code| format!(" {}", char::from(code))).collect();
        format!("{} |", codes.join(","))
    }

    #[test]
    fn the_manual_has_a_row_for_every_column_with_its_subfields() {
        for column in COLUMNS {
            let start = format!("| `{}` |{}{}", column.name, cell(column.to_952), cell(column.to_852));
            assert!(include_str!("../../docs/items.md").contains(&start), "docs/items.md lacks {start}");
        }
    }

    #[test]
    fn no_subfield_of_952_has_two_rows() {
        let mut codes: Vec<u8> = COLUMNS.iter().flat_map(|column| column.to_952).copied().collect();
        for (others, _) in OTHERS_OF_952 {
            codes.extend(*others);
        }
        codes.sort_unstable();
        assert_eq!(codes.windows(2).find(|pair| pair[0] == pair[1]), None);
    }
}
