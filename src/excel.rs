//! Writing a sheet that Excel opens with a double click.

use crate::lang::{Lang, Text};

/// The bytes of a sheet with its header alone.
pub fn start_sheet<const COLUMNS: usize>(header: &[Text; COLUMNS], lang: Lang) -> Vec<u8> {
    // Without the mark, Excel reads the system's code page.
    let mut bytes = Vec::from("\u{feff}");
    add_rows(&mut bytes, [header.map(|column| column.get(lang).to_owned())], lang);
    bytes
}

pub fn add_rows<const COLUMNS: usize>(
    sheet: &mut Vec<u8>,
    rows: impl IntoIterator<Item = [String; COLUMNS]>,
    lang: Lang,
) {
    // Excel parts cells at the list separator of the system's language. Quotes keep a cell whole at the other.
    let mut writer = csv::WriterBuilder::new()
        .delimiter(if lang == Lang::Polish { b';' } else { b',' })
        .quote_style(csv::QuoteStyle::NonNumeric)
        .terminator(csv::Terminator::CRLF)
        .from_writer(sheet);
    for row in rows {
        // Rows of one length, written to memory, cannot fail.
        let _ = writer.write_record(row);
    }
}

/// An apostrophe keeps a cell from being run as a formula.
pub fn as_text(cell: String) -> String {
    let is_formula = cell.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_formula { format!("'{cell}") } else { cell }
}
