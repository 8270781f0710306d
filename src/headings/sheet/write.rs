//! Writing the sheet.

use super::row::{Decision, Row};
use super::texts;
use crate::excel::{self, as_text};
use crate::findings::log::printable;
use crate::lang::Lang;

pub fn csv(rows: &[Row], lang: Lang) -> Vec<u8> {
    let mut bytes = excel::start_sheet(&texts::HEADER, lang);
    excel::add_rows(&mut bytes, rows.iter().map(|row| cells(row, lang)), lang);
    bytes
}

fn cells(row: &Row, lang: Lang) -> [String; texts::HEADER.len()] {
    let decision = match row.decision {
        Decision::Undecided => "",
        Decision::Yes => texts::YES.get(lang),
        Decision::No => texts::NO.get(lang),
    };
    [
        decision.into(),
        row.kind.name().get(lang).into(),
        as_text(row.from.text.clone()),
        as_text(row.to.text.clone()),
        as_text(printable(&row.reason.get(lang))),
        row.from.records.to_string(),
        as_text(printable(&row.from.title)),
        row.to.records.to_string(),
        as_text(printable(&row.to.title)),
    ]
}
