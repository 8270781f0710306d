//! Telling MARC BN, MARC 21 and UNIMARC apart, on clear signs only.

use crate::error::Error;
use crate::lang::Text;
use crate::marc21::leader::{is_authority, is_of_other_format};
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

const IS_AUTHORITIES: Text = Text::new(
    "this is an authority file, with no titles to convert; --marc21 changes its file format",
    "to jest kartoteka haseł wzorcowych, bez opisów do konwersji; --marc21 zmienia format jej pliku",
);
const IS_HOLDINGS: Text = Text::new(
    "this is a file of holdings or authority records, with no titles to convert; --marc21 changes its file format",
    "to jest plik rekordów zasobu lub wzorcowych, bez opisów do konwersji; --marc21 zmienia format tego pliku",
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
    let has_245 = record.first(245).is_some();
    if record.first(200).is_none() {
        return has_245.then_some(Format::Marc21);
    }
    match record.fields().find_map(format_shown_by) {
        None if !has_245 => Some(Format::MarcBnOrUnimarc),
        shown => shown,
    }
}

fn format_shown_by(field: Field) -> Option<Format> {
    match field.number() {
        // MARC BN has subfields where the others have control fields, and numbers the parts of a name.
        ..10 if field.spans().len() > 1 => Some(Format::MarcBn),
        100 | 700 if field.has(b'1') => Some(Format::MarcBn),
        201 if field.has(b'f') => Some(Format::MarcBn),
        100 if field.get(b'a').is_some_and(is_coded_data) => Some(Format::Unimarc),
        101 if field.get(b'a').is_some_and(|language| language.len() == 3) => Some(Format::Unimarc),
        _ => None,
    }
}

/// UNIMARC's 100 has 36 positions and starts with a date. Some systems trim its end.
fn is_coded_data(value: &str) -> bool {
    const SHORTEST: usize = 30;
    value.len() >= SHORTEST && !value.starts_with(char::is_alphabetic)
}

fn suits(format: Format, mode: Mode) -> bool {
    match format {
        Format::Marc21 => mode == Mode::Marc21 || mode.is_reverse(),
        Format::MarcBn => mode.reads_marc_bn(),
        Format::Unimarc => mode == Mode::Unimarc,
        Format::MarcBnOrUnimarc => mode.reads_marc_bn() || mode == Mode::Unimarc,
    }
}

/// A MARC 21 record may have a local 200 beside its 245.
pub fn is_foreign(record: &Record, mode: Mode) -> bool {
    let is_at_home = suits(Format::Marc21, mode) && record.first(245).is_some();
    !is_at_home && format_of(record).is_some_and(|format| !suits(format, mode))
}

/// The formats that a file's first records show.
fn formats(first_records: &[Record]) -> Vec<Format> {
    let titles = first_records.iter().filter(|record| !is_of_other_format(record));
    let mut formats: Vec<Format> = titles.filter_map(format_of).collect();
    if formats.iter().any(|&format| format == Format::MarcBn || format == Format::Unimarc) {
        formats.retain(|&format| format != Format::MarcBnOrUnimarc);
    }
    formats
}

/// The mode for most of these records.
pub fn mode_for(first_records: &[Record]) -> Mode {
    let formats = formats(first_records);
    if formats.is_empty() && first_records.iter().any(is_of_other_format) {
        return Mode::Marc21;
    }
    // Of equal counts the last wins, and only UNIMARC has leaders.
    let has_leaders = first_records.iter().any(|record| record.leader.is_some());
    let modes = if has_leaders {
        [Mode::Books, Mode::Unimarc, Mode::Marc21]
    } else {
        [Mode::Marc21, Mode::Unimarc, Mode::Books]
    };
    modes.into_iter().max_by_key(|&mode| count_suiting(&formats, mode)).unwrap_or_default()
}

fn count_suiting(formats: &[Format], mode: Mode) -> usize {
    formats.iter().filter(|&&format| suits(format, mode)).count()
}

/// Refuses a file whose first records are all, as far as they show it, in a format that the mode does not read.
pub fn check_mode(first_records: &[Record], mode: Mode) -> Result<(), Error> {
    let formats = formats(first_records);
    match formats.first() {
        Some(format) if count_suiting(&formats, mode) == 0 => {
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

/// Why a file of nothing but such records has no result.
pub fn refusal_of_other_format(first_records: &[Record]) -> Error {
    Error::new(if first_records.iter().all(is_authority) { IS_AUTHORITIES } else { IS_HOLDINGS }, &[])
}
