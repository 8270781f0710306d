//! One form of each heading: the survey, the sheet, and what applying it changes.

#[path = "../common/mod.rs"]
mod common;

mod applying;
mod program;
mod properties;
mod reading;
mod survey;

use bnus::{HeadingSheet, Mode, Options, OutputFormat, Summary};

/// MARC 21 records in mrk, each from its lines with `|` between them.
fn base(records: &[&str]) -> String {
    let mut text = String::new();
    for (number, record) in records.iter().enumerate() {
        text += &format!("=LDR  00000nam a2200000 i 4500\n=001  r{number}\n");
        if !record.contains("245") {
            text += &format!("=245  00$aTytuł {number}.\n");
        }
        for field in record.split('|') {
            text += &format!("={}  {}\n", &field[..3], &field[4..]);
        }
        text.push('\n');
    }
    text
}

fn options(sheet: HeadingSheet) -> Options {
    let mut options = Options::default();
    options.mode = Mode::Marc21;
    options.to = Some(OutputFormat::Mrk);
    options.headings = Some(sheet);
    options
}

/// From rows with `;` between their four cells.
fn sheet(rows: &[&str]) -> HeadingSheet {
    HeadingSheet::parse(format!("decision;kind;from;to\n{}", rows.join("\n")).as_bytes()).unwrap()
}

fn convert(input: &str, sheet: HeadingSheet) -> (String, Summary) {
    let mut output = Vec::new();
    let summary =
        bnus::convert("in", input.as_bytes(), &mut output, std::io::sink(), &options(sheet)).unwrap();
    (String::from_utf8(output).unwrap(), summary)
}
