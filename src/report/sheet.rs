//! The findings to check as a sheet, which Excel opens with a double click.

use super::flagged::Flagged;
use super::html::shortened;
use crate::excel;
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
/// For the cells that every row of a record repeats.
const LONGEST_REPEATED: usize = 200;

pub struct Sheet {
    lang: Lang,
    /// Not yet written.
    bytes: Vec<u8>,
}

impl Sheet {
    pub fn new(lang: Lang) -> Self {
        Self { lang, bytes: excel::start_sheet(&COLUMNS, lang) }
    }

    pub fn add(&mut self, flagged: &Flagged) {
        let label = flagged.label;
        let mut rows = Vec::new();
        for finding in flagged.to_check() {
            let line = match label.position {
                Position::Line(line) => (line + u64::from(finding.origin.line)).to_string(),
                Position::Byte(byte) => BYTE.fill(self.lang, &[&byte]),
            };
            let place = match finding.place {
                Place::RECORD => String::new(),
                place => place.to_string(),
            };
            rows.push([
                as_text(flagged.file, LONGEST_VALUE),
                label.number.to_string(),
                as_text(label.id, LONGEST_REPEATED),
                as_text(flagged.title(), LONGEST_REPEATED),
                line,
                as_text(&place, LONGEST_REPEATED),
                format!("{} [{}]", finding.reason.text.get(self.lang), finding.reason.name),
                as_text(finding.value, LONGEST_VALUE),
            ]);
        }
        excel::add_rows(&mut self.bytes, rows, self.lang);
    }

    pub fn take_bytes(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.bytes)
    }
}

fn as_text(text: &str, longest: usize) -> String {
    excel::as_text(printable(&shortened(text, longest)))
}
