//! The few lines that end a run.

use super::request::has_extension;
use crate::findings::reason;
use crate::lang::{Lang, Text};
use crate::options::Options;
use crate::pipeline::job::{Finished, Job};

const LEFT_OUT: Text = Text::new("bnus: left out: {}", "bnus: pominięto: {}");
const RECORDS: Text = Text::new(
    "Records: {} read, {} written, {} to check",
    "Rekordy: odczytane {}, zapisane {}, do sprawdzenia {}",
);
const COPIES: Text =
    Text::new("Copies: {} read, {} items written", "Egzemplarze: odczytane {}, przeniesione {}");
const LOST: Text = Text::new(
    "NOT CONVERTED: {} (the log holds their text)",
    "NIE SKONWERTOWANO: {} (ich treść jest w dzienniku)",
);
const CHARSET: Text = Text::new("Character set: {}", "Zestaw znaków: {}");
const FINDINGS: Text = Text::new("Findings:", "Uwagi:");
const NO_FINDINGS: Text = Text::new("Findings: none", "Uwagi: brak");
const KONWER: Text = Text::new("KONWER: {}", "KONWER: {}");
const SETTINGS: Text = Text::new("Settings: {}", "Ustawienia: {}");
const NEW_SETTINGS: Text = Text::new("Settings to start from: {}", "Ustawienia do wypełnienia: {}");
const LOG: Text = Text::new("Log: {}", "Dziennik: {}");
const REPORT: Text = Text::new("Report: {}", "Raport: {}");
const SHEET: Text = Text::new("Sheet: {}", "Arkusz: {}");
const AUTHORITIES: Text = Text::new("Authority records: {} in {}", "Rekordy wzorcowe: {} w {}");
const ONLY_MAK_TEXT: Text = Text::new(
    "{} holds MAK text, whatever its name says. bnus also writes .mrc, .xml, .mrk and .rdf.",
    "Plik {} mimo swojej nazwy zawiera tekst dla MAK-a. bnus zapisuje też pliki .mrc, .xml, .mrk i .rdf.",
);
const FOREIGN_EXTENSIONS: [&str; 11] =
    ["xlsx", "xls", "ods", "csv", "json", "pdf", "docx", "doc", "odt", "rtf", "html"];
const UTF8_HINT: Text = Text::new(
    "The output is UTF-8. MAK wants --output-encoding cp852 or mazovia.",
    "Wynik jest w UTF-8. MAK wymaga --output-encoding cp852 albo mazovia.",
);

/// What even a quiet run says.
pub fn faults(finished: &Finished, lang: Lang) -> Vec<String> {
    let files = finished.left_out.iter().map(|error| LEFT_OUT.fill(lang, &[&error.message(lang)]));
    files.chain(finished.summary.faults.iter().map(|fault| format!("bnus: {fault}"))).collect()
}

pub fn lines(job: &Job, options: &Options, finished: &Finished) -> Vec<String> {
    let (summary, lang) = (&finished.summary, options.lang);
    let mut lines = vec![RECORDS.fill(lang, &[&summary.read, &summary.written, &summary.flagged])];
    lines.extend((summary.lost > 0).then(|| LOST.fill(lang, &[&summary.lost])));
    lines.extend(
        (summary.copies > 0 && (summary.items > 0 || summary.is_for_other_system))
            .then(|| COPIES.fill(lang, &[&summary.copies, &summary.items])),
    );
    let charsets: std::collections::BTreeSet<&str> =
        finished.charsets.iter().map(|name| name.as_deref().unwrap_or("ascii")).collect();
    lines.push(CHARSET.fill(lang, &[&Vec::from_iter(charsets).join(", ")]));
    let needs_encoding =
        |found: &reason::Reason| [reason::UNDECODABLE, reason::UNSURE_CHARSET].contains(found);
    lines.extend(
        summary
            .totals
            .by_reason()
            .iter()
            .filter(|row| needs_encoding(row.0))
            .map(|row| format!("  {}", charset_advice(row.0).get(lang))),
    );
    lines.extend(job.konwer.iter().map(|path| KONWER.fill(lang, &[&path.display()])));
    lines.extend(job.settings.iter().map(|path| SETTINGS.fill(lang, &[&path.display()])));
    lines.push(if summary.findings == 0 { NO_FINDINGS } else { FINDINGS }.get(lang).into());
    for (kind, count) in summary.totals.by_kind() {
        lines.push(format!("{count:>9} {:<9} {}", kind.code(), kind.meaning().get(lang)));
    }
    lines.push(LOG.fill(lang, &[&job.log.display()]));
    lines.extend(job.report.iter().map(|path| REPORT.fill(lang, &[&path.display()])));
    lines.extend(job.sheet.iter().map(|path| SHEET.fill(lang, &[&path.display()])));
    lines.extend(
        job.authorities
            .iter()
            .map(|output| AUTHORITIES.fill(lang, &[&finished.authority_records, &output.path.display()])),
    );
    lines.extend(finished.new_settings.iter().map(|path| NEW_SETTINGS.fill(lang, &[&path.display()])));
    lines.extend(summary.notes(options));
    let outputs = job.conversions.iter().map(|(_, output)| output).chain(&job.authorities);
    for output in outputs.filter(|output| output.format.is_none()) {
        let is_misnamed = FOREIGN_EXTENSIONS.iter().any(|extension| has_extension(&output.path, extension));
        lines.extend(is_misnamed.then(|| ONLY_MAK_TEXT.fill(lang, &[&output.path.display()])));
    }
    lines.extend(finished.is_utf8_by_default.then(|| UTF8_HINT.get(lang).into()));
    lines
}

fn charset_advice(found: &reason::Reason) -> Text {
    const UNDECODABLE: Text = Text::new(
        "Some bytes are not text in this set. The log shows them; name the right set with --encoding.",
        "Niektóre bajty nie są tekstem w tym zestawie. Pokazuje je dziennik; właściwy zestaw podaj opcją --encoding.",
    );
    const UNSURE: Text = Text::new(
        "Another set fits too, and the log names it. If letters are wrong, give it with --encoding.",
        "Pasuje też inny zestaw, podany w dzienniku. Jeśli litery są błędne, wskaż go opcją --encoding.",
    );
    if *found == reason::UNDECODABLE { UNDECODABLE } else { UNSURE }
}
