//! The findings to check as a sheet, which Excel opens with a double click.

use super::Flagged;
use super::html::shortened;
use crate::findings::Place;
use crate::findings::log::{Position, printable};
use crate::lang::{Lang, Text};

const COLUMNS: [Text; 8] = [
    Text::new("file", "plik"),
    Text::new("record", "rekord"),
    Text::new("id", "identyfikator"),
    Text::new("title", "tytuł"),
    Text::new("line", "wiersz"),
    Text::new("place", "miejsce"),
    Text::new("reason", "powód"),
    Text::new("value", "wartość"),
];
const BYTE: Text = Text::new("byte {}", "bajt {}");

/// Excel holds 32,767 units of UTF-16 in a cell. The log has the whole value.
const LONGEST_VALUE: usize = 16_000;
const LONGEST_REPEATED: usize = 200;

pub struct Sheet {
    lang: Lang,
    /// Not yet written.
    bytes: Vec<u8>,
}

impl Sheet {
    pub fn new(lang: Lang) -> Self {
        // Without the mark, Excel reads the system's code page.
        let mut sheet = Self { lang, bytes: "\u{feff}".into() };
        sheet.write([COLUMNS.map(|column| column.get(lang).to_owned())].into_iter());
        sheet
    }

    pub fn add(&mut self, flagged: &Flagged) {
        let (lang, heading, title) = (self.lang, flagged.heading, flagged.title());
        self.write(flagged.to_check().map(|finding| {
            let line = match heading.position {
                Position::Line(line) => (line + u64::from(finding.origin.line)).to_string(),
                Position::Byte(byte) => BYTE.fill(lang, &[&byte]),
            };
            let place = match finding.place {
                Place::RECORD => String::new(),
                place => place.to_string(),
            };
            [
                as_text(flagged.file, LONGEST_VALUE),
                heading.number.to_string(),
                as_text(heading.id, LONGEST_REPEATED),
                as_text(title, LONGEST_REPEATED),
                line,
                as_text(&place, LONGEST_REPEATED),
                format!("{} [{}]", finding.reason.text.get(lang), finding.reason.name),
                as_text(finding.value, LONGEST_VALUE),
            ]
        }));
    }

    pub fn take_bytes(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.bytes)
    }

    fn write(&mut self, mut rows: impl Iterator<Item = [String; COLUMNS.len()]>) {
        // Excel parts cells at the list separator of the system's language. Quotes keep a cell whole at the other.
        let mut writer = csv::WriterBuilder::new()
            .delimiter(if self.lang == Lang::Polish { b';' } else { b',' })
            .quote_style(csv::QuoteStyle::NonNumeric)
            .terminator(csv::Terminator::CRLF)
            .from_writer(&mut self.bytes);
        // Rows of one length, written to memory, cannot fail.
        let _ = rows.try_for_each(|row| writer.write_record(row));
    }
}

/// An apostrophe keeps a cell from being run as a formula.
fn as_text(text: &str, longest: usize) -> String {
    let text = printable(&shortened(text, longest));
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_formula { format!("'{text}") } else { text }
}
