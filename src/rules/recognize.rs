//! Telling MARC BN, MARC 21 and UNIMARC apart, on clear signs only.

use crate::error::Error;
use crate::lang::Text;
use crate::options::Mode;
use crate::record::{Field, Record};

const IS_MARC_21: Text =
    Text::new("this is MARC 21: use --reverse or --marc21", "to jest MARC 21: użyj --reverse albo --marc21");
const IS_MARC_BN: Text = Text::new(
    "this is MARC BN: use no mode flag for books, or --serial or --fides",
    "to jest MARC BN: dla książek nie podawaj trybu, albo użyj --serial lub --fides",
);
const IS_UNIMARC: Text = Text::new("this is UNIMARC: use --unimarc", "to jest UNIMARC: użyj --unimarc");
const IS_EITHER: Text = Text::new(
    "this is MARC BN or UNIMARC: use no mode flag, or --unimarc",
    "to jest MARC BN albo UNIMARC: nie podawaj trybu albo użyj --unimarc",
);

#[derive(Clone, Copy, PartialEq)]
enum Format {
    Marc21,
    MarcBn,
    Unimarc,
    /// Both have their title in 200.
    MarcBnOrUnimarc,
}

fn format_of(record: &Record) -> Option<Format> {
    if record.first(200).is_none() {
        return record.first(245).map(|_| Format::Marc21);
    }
    let sign = |field: Field| match field.number() {
        1 | 2 | 8 if field.spans().len() > 1 => Some(Format::MarcBn),
        201 if field.has(b'f') => Some(Format::MarcBn),
        100 | 700 if field.has(b'1') => Some(Format::MarcBn),
        100 if field
            .get(b'a')
            .is_some_and(|coded| coded.len() >= 30 && !coded.starts_with(char::is_alphabetic)) =>
        {
            Some(Format::Unimarc)
        }
        101 if field.get(b'a').is_some_and(|language| language.len() == 3) => Some(Format::Unimarc),
        _ => None,
    };
    record.fields().find_map(sign).or_else(|| record.first(245).is_none().then_some(Format::MarcBnOrUnimarc))
}

fn suits(format: Format, mode: Mode) -> bool {
    match format {
        Format::Marc21 => mode == Mode::Marc21 || mode.is_reverse(),
        Format::MarcBn => mode.reads_marc_bn(),
        Format::Unimarc => mode == Mode::Unimarc,
        Format::MarcBnOrUnimarc => mode.reads_marc_bn() || mode == Mode::Unimarc,
    }
}

pub fn is_foreign(record: &Record, mode: Mode) -> bool {
    format_of(record).is_some_and(|format| !suits(format, mode))
}

/// Refuses a file whose first records are all, as far as they show it, in a format that the mode does not read.
pub fn check_mode(first_records: &[Record], mode: Mode) -> Result<(), Error> {
    let mut formats: Vec<Format> = first_records.iter().filter_map(format_of).collect();
    if formats.iter().any(|&format| format == Format::MarcBn || format == Format::Unimarc) {
        formats.retain(|&format| format != Format::MarcBnOrUnimarc);
    }
    match formats.first() {
        Some(format) if !formats.iter().any(|&format| suits(format, mode)) => {
            let advice = match format {
                Format::Marc21 => IS_MARC_21,
                Format::MarcBn => IS_MARC_BN,
                Format::Unimarc => IS_UNIMARC,
                Format::MarcBnOrUnimarc => IS_EITHER,
            };
            Err(Error::new(advice, &[]))
        }
        _ => Ok(()),
    }
}
