//! Reading the sheet, however a spreadsheet saved it. The header shows the separator and where each column is.

use unicode_normalization::UnicodeNormalization;

use super::row::{Decision, Row, Side, mistake};
use super::texts;
use crate::charset;
use crate::error::{Error, ErrorKind};
use crate::headings::form::{self, Kind, NO_CODE, Part};
use crate::lang::{Lang, Message, Text};

const SEPARATORS: [u8; 3] = [b';', b',', b'\t'];

/// A row's cells, without their outer spaces.
struct Cells {
    number: u64,
    values: Vec<String>,
}

impl Cells {
    fn get(&self, column: usize) -> &str {
        self.values.get(column).map_or("", String::as_str)
    }
}

struct Columns {
    decision: usize,
    kind: usize,
    from: usize,
    to: usize,
    reason: Option<usize>,
}

impl Columns {
    fn in_header(cells: &Cells) -> Option<Self> {
        Some(Self {
            decision: find_column(cells, texts::DECISION)?,
            kind: find_column(cells, texts::KIND)?,
            from: find_column(cells, texts::FROM)?,
            to: find_column(cells, texts::TO)?,
            reason: find_column(cells, texts::REASON),
        })
    }
}

fn find_column(cells: &Cells, name: Text) -> Option<usize> {
    cells.values.iter().position(|cell| is_word(cell, name))
}

/// In either language and any case.
fn is_word(cell: &str, word: Text) -> bool {
    let cell = cell.to_lowercase();
    cell == word.get(Lang::English) || cell == word.get(Lang::Polish)
}

pub fn rows(bytes: &[u8]) -> Result<Vec<Row>, Error> {
    let text = decode(bytes);
    // The header is nearly always at the top, and a wrong separator must not cost a reading of the whole file.
    for most_rows in [100, usize::MAX] {
        for separator in SEPARATORS {
            let header =
                read_cells(&text, separator).take(most_rows).find_map(|cells| Columns::in_header(&cells));
            if let Some(columns) = header {
                return read_rows(&text, separator, &columns);
            }
        }
    }
    Err(Error::new(texts::NO_HEADER, &[]).of_kind(ErrorKind::HeadingSheet))
}

/// With one kind of line end, and in NFC, as records are held.
fn decode(bytes: &[u8]) -> String {
    let (text, _) = charset::decode_from_notepad(bytes);
    let text = text.replace("\r\n", "\n").replace('\r', "\n").replace(['\u{feff}', '\x1a', '\0'], "");
    text.nfc().chain(['\n']).collect()
}

fn read_cells(text: &str, separator: u8) -> impl Iterator<Item = Cells> {
    let mut builder = csv::ReaderBuilder::new();
    let mut reader =
        builder.delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    let mut breaks_in_cells = 0;
    std::iter::from_fn(move || {
        // Text in memory, with rows of any length, cannot fail to be read.
        if !reader.read_record(&mut record).unwrap_or(false) {
            return None;
        }
        // The reader counts lines and passes over empty ones. A spreadsheet counts rows, empty ones too.
        breaks_in_cells += record.as_slice().matches('\n').count() as u64;
        let number = (reader.position().line() - 1).saturating_sub(breaks_in_cells).max(1);
        Some(Cells { number, values: record.iter().map(|cell| cell.trim().to_owned()).collect() })
    })
}

fn read_rows(text: &str, separator: u8, columns: &Columns) -> Result<Vec<Row>, Error> {
    let mut rows = Vec::new();
    let mut is_below_header = false;
    for cells in read_cells(text, separator) {
        if is_word(cells.get(columns.decision), texts::DECISION) {
            is_below_header = true;
            continue;
        }
        let needed = [columns.decision, columns.kind, columns.from, columns.to];
        let is_empty = needed.iter().all(|&column| cells.get(column).is_empty());
        // Sorting may have moved rows above the header. Anything else there is a title.
        let is_title = !is_below_header && !cells.get(columns.from).contains("%a");
        if !is_empty && !is_title {
            rows.push(read_row(&cells, columns)?);
        }
    }
    Ok(rows)
}

fn read_row(cells: &Cells, columns: &Columns) -> Result<Row, Error> {
    let number = cells.number;
    if cells.values.iter().any(|cell| has_swallowed_a_row(cell)) {
        return Err(mistake(number, texts::OPEN_QUOTE, &[]));
    }
    let decision = read_decision(number, cells.get(columns.decision))?;
    let kind = read_kind(number, cells.get(columns.kind))?;
    let mut from = read_heading(cells.get(columns.from));
    if let Some(first) = from.first_mut()
        && first.code == NO_CODE
    {
        first.code = b'a';
    }
    let typed_to = cells.get(columns.to);
    let to = read_heading(typed_to);
    if decision == Decision::Yes {
        check_change(number, kind, &from, &to, typed_to)?;
    }
    // Without a yes, the cell may hold any remark.
    let is_heading = to.first().is_some_and(|first| first.code != NO_CODE);
    let to_text = if is_heading { form::to_text(&to) } else { typed_to.to_owned() };
    Ok(Row {
        number,
        decision,
        kind,
        from: Side { text: form::to_text(&from), ..Side::default() },
        to: Side { text: to_text, ..Side::default() },
        reason: Message::Plain(columns.reason.map_or("", |at| cells.get(at)).into()),
    })
}

/// A quotation mark that is not closed takes the next lines into its cell.
fn has_swallowed_a_row(cell: &str) -> bool {
    cell.split_once('\n').is_some_and(|(_, later)| later.contains("%a"))
}

fn read_decision(number: u64, typed: &str) -> Result<Decision, Error> {
    match typed.to_lowercase().as_str() {
        "" => Ok(Decision::Undecided),
        "yes" | "y" | "tak" | "t" => Ok(Decision::Yes),
        "no" | "nie" | "n" => Ok(Decision::No),
        _ => Err(mistake(number, texts::BAD_DECISION, &[&typed])),
    }
}

fn read_kind(number: u64, typed: &str) -> Result<Kind, Error> {
    for kind in Kind::ALL {
        if is_word(typed, kind.name()) {
            return Ok(kind);
        }
    }
    Err(mistake(number, texts::BAD_KIND, &[&typed]))
}

/// A line break typed in a cell is a space.
fn read_heading(cell: &str) -> Vec<Part> {
    form::parse(&cell.replace(char::is_control, " "))
}

/// Whether a row that says yes to this could be read back.
pub fn is_sound_change(kind: Kind, from: &str, to: &str) -> bool {
    check_change(0, kind, &form::parse(from), &form::parse(to), to).is_ok()
}

fn check_change(number: u64, kind: Kind, from: &[Part], to: &[Part], typed: &str) -> Result<(), Error> {
    if from.is_empty() {
        return Err(mistake(number, texts::NO_SOURCE, &[]));
    }
    let length: usize = to.iter().map(|part| part.value.len()).sum();
    if length > form::LONGEST || typed.len() > 2 * form::LONGEST {
        return Err(mistake(number, texts::LONG_TARGET, &[&form::LONGEST]));
    }
    if !to.first().is_some_and(|first| first.code == b'a' && !form::identity(&first.value).is_empty()) {
        return Err(mistake(number, texts::NO_TERM, &[&typed]));
    }
    for part in to {
        if !kind.has_subfield(part.code) || form::identity(&part.value).is_empty() {
            return Err(mistake(number, texts::BAD_PART, &[&typed, &char::from(part.code)]));
        }
    }
    if mistyped_codes(to) > mistyped_codes(from) {
        return Err(mistake(number, texts::MISTYPED_CODE, &[&typed]));
    }
    if lost_letters(to) > lost_letters(from) {
        return Err(mistake(number, texts::LOST_LETTER, &[&typed]));
    }
    Ok(())
}

/// Each `%a` after the first, and each `$d` or `%D` within a value.
fn mistyped_codes(parts: &[Part]) -> usize {
    let mut count = parts.iter().skip(1).filter(|part| part.code == b'a').count();
    for part in parts {
        for pair in part.value.as_bytes().windows(2) {
            if matches!(pair, [b'$', b'a'..=b'z'] | [b'%', b'A'..=b'Z']) {
                count += 1;
            }
        }
    }
    count
}

/// The question marks outside the dates, and the characters that could not be decoded.
fn lost_letters(parts: &[Part]) -> usize {
    let mut count = 0;
    for part in parts {
        count += part.value.matches(char::REPLACEMENT_CHARACTER).count();
        if part.code != b'd' {
            count += part.value.matches('?').count();
        }
    }
    count
}
