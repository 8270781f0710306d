//! The report's part on headings: what was joined, and what is left to decide.

use super::html::Html;
use crate::headings::sheet::HeadingSheet;
use crate::headings::sheet::row::{Decision, Row};
use crate::lang::{Lang, Text};

const TITLE: Text = Text::new("Headings", "Hasła");
const JOINED: Text = Text::new(
    "Rows of the sheet applied: {}, in {} fields. Rows that matched no heading: {}.",
    "Zastosowane wiersze arkusza: {}, zmienione pola: {}. Wiersze, które nie pasują do żadnego hasła: {}.",
);
const HOW_TO_DECIDE: Text = Text::new(
    "Open {} in Excel. In its first column, write yes to join two headings or no to keep them apart, and save it as CSV UTF-8. Then move it beside the export and drop the export on bnus again, or name it with --headings.",
    "Otwórz plik {} w Excelu. W pierwszej kolumnie wpisz tak, aby scalić dwa hasła, albo nie, aby je zostawić, i zapisz go jako CSV UTF-8. Potem przenieś go obok eksportu i ponownie upuść eksport na program albo wskaż go opcją --headings.",
);
const UNDECIDED: Text = Text::new("Left to decide: {}", "Do rozstrzygnięcia: {}");
const APPLIED: Text = Text::new("Joined: {}", "Scalone: {}");
const UNMATCHED: Text = Text::new("Matched nothing: {}", "Bez dopasowania: {}");
const MORE: Text = Text::new("The sheet has the other {}.", "Pozostałe są w arkuszu; jest ich {}.");
const COLUMNS: [Text; 4] =
    [Text::new("Row", "Wiersz"), Text::new("From", "Z"), Text::new("To", "Na"), Text::new("Reason", "Powód")];

/// In each of the three lists.
const MOST_ROWS: usize = 200;

/// A sheet, and what it did in the run.
pub struct AppliedSheet<'a> {
    pub name: String,
    pub sheet: &'a HeadingSheet,
    /// For each row.
    pub is_applied: &'a [bool],
    pub fields_changed: u64,
}

pub fn write(html: &mut Html, applied_sheet: &AppliedSheet, lang: Lang) {
    let mut undecided = Vec::new();
    let mut applied = Vec::new();
    let mut unmatched = Vec::new();
    for (row, &is_applied) in applied_sheet.sheet.rows().iter().zip(applied_sheet.is_applied) {
        match row.decision {
            Decision::Undecided => undecided.push(row),
            Decision::Yes if is_applied => applied.push(row),
            Decision::Yes => unmatched.push(row),
            Decision::No => {}
        }
    }
    let counts = JOINED.fill(lang, &[&applied.len(), &applied_sheet.fields_changed, &unmatched.len()]);
    html.add("<h2 id=\"headings\">{}</h2><p>{}</p>", &[&TITLE.get(lang), &counts]);
    if !undecided.is_empty() {
        html.add("<p>{}</p>", &[&HOW_TO_DECIDE.fill(lang, &[&applied_sheet.name])]);
    }
    write_list(html, UNDECIDED, &undecided, lang);
    write_list(html, APPLIED, &applied, lang);
    write_list(html, UNMATCHED, &unmatched, lang);
}

fn write_list(html: &mut Html, title: Text, rows: &[&Row], lang: Lang) {
    if rows.is_empty() {
        return;
    }
    html.add(
        "<details><summary>{}</summary><table class=\"headings\"><thead><tr>",
        &[&title.fill(lang, &[&rows.len()])],
    );
    for column in COLUMNS {
        html.add("<th scope=\"col\">{}</th>", &[&column.get(lang)]);
    }
    html.raw("</tr></thead><tbody>");
    for row in rows.iter().take(MOST_ROWS) {
        html.add(
            "<tr><td>{}</td><td><code>{}</code></td><td><code>{}</code></td><td>{}</td></tr>\n",
            &[&row.number, &row.from.text, &row.to.text, &row.reason.get(lang)],
        );
    }
    html.raw("</tbody></table>");
    if rows.len() > MOST_ROWS {
        html.add("<p>{}</p>", &[&MORE.fill(lang, &[&(rows.len() - MOST_ROWS)])]);
    }
    html.raw("</details>\n");
}
