//! The few lines that end a run.

use std::collections::BTreeSet;
use std::path::Path;

use super::names::has_extension;
use crate::findings::reason;
use crate::lang::{Lang, Text};
use crate::options::Options;
use crate::pipeline::Finished;
use crate::pipeline::job::Job;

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
const UNDECODABLE: Text = Text::new(
    "Some bytes are not text in this set. The log shows them; name the right set with --encoding.",
    "Niektóre bajty nie są tekstem w tym zestawie. Pokazuje je dziennik; właściwy zestaw podaj opcją --encoding.",
);
const UNSURE: Text = Text::new(
    "Another set fits too, and the log names it. If letters are wrong, give it with --encoding.",
    "Pasuje też inny zestaw, podany w dzienniku. Jeśli litery są błędne, wskaż go opcją --encoding.",
);
const HEADINGS: Text = Text::new(
    "Headings: {} rows applied to {} fields, {} matched nothing, {} undecided",
    "Hasła: zastosowane wiersze {}, zmienione pola {}, bez dopasowania {}, do rozstrzygnięcia {}",
);
const OBEYED: Text = Text::new("Decisions on headings: {}", "Decyzje o hasłach: {}");
const NEW_HEADINGS: Text = Text::new("Sheet of headings: {}", "Arkusz haseł: {}");
const BARCODES: Text = Text::new(
    "Barcodes: {} made, {} items with no barcode",
    "Kody kreskowe: nadane {}, egzemplarze bez kodu {}",
);

/// What even a quiet run says.
pub fn faults(finished: &Finished, lang: Lang) -> Vec<String> {
    let mut lines = Vec::new();
    for error in &finished.left_out {
        lines.push(LEFT_OUT.fill(lang, &[&error.message(lang)]));
    }
    for fault in &finished.summary.faults {
        lines.push(format!("bnus: {}", fault.text));
    }
    lines
}

pub fn lines(job: &Job, options: &Options, finished: &Finished) -> Vec<String> {
    let mut writer = Writer { lines: Vec::new(), job, finished, lang: options.lang };
    writer.counts();
    if options.headings.is_some() {
        writer.headings();
    }
    writer.charsets();
    writer.file(KONWER, job.konwer.as_deref());
    writer.file(SETTINGS, job.settings.as_deref());
    writer.file(OBEYED, job.headings.as_deref());
    writer.findings();
    writer.side_files();
    writer.lines.extend(finished.summary.notes(options));
    writer.hints_on_outputs();
    writer.lines
}

struct Writer<'a> {
    lines: Vec<String>,
    job: &'a Job,
    finished: &'a Finished,
    lang: Lang,
}

impl Writer<'_> {
    fn add(&mut self, text: Text, values: &[&dyn std::fmt::Display]) {
        self.lines.push(text.fill(self.lang, values));
    }

    fn file(&mut self, text: Text, path: Option<&Path>) {
        if let Some(path) = path {
            self.add(text, &[&path.display()]);
        }
    }

    fn counts(&mut self) {
        let summary = &self.finished.summary;
        self.add(RECORDS, &[&summary.read, &summary.written, &summary.flagged]);
        if summary.lost > 0 {
            self.add(LOST, &[&summary.lost]);
        }
        if summary.copies > 0 && (summary.items > 0 || summary.is_for_other_system) {
            self.add(COPIES, &[&summary.copies, &summary.items]);
        }
        if summary.items > 0 {
            self.add(BARCODES, &[&summary.barcodes_made, &summary.items_without_barcode]);
        }
    }

    fn headings(&mut self) {
        let counts = &self.finished.summary.headings;
        self.add(
            HEADINGS,
            &[&counts.rows_applied, &counts.fields_changed, &counts.rows_unmatched, &counts.rows_undecided],
        );
    }

    fn charsets(&mut self) {
        let finished = self.finished;
        let mut names = BTreeSet::new();
        for name in &finished.charsets {
            names.insert(name.as_deref().unwrap_or("ascii"));
        }
        self.add(CHARSET, &[&Vec::from_iter(names).join(", ")]);
        for (reason, advice) in [(&reason::UNDECODABLE, UNDECODABLE), (&reason::UNSURE_CHARSET, UNSURE)] {
            if finished.summary.totals.count_of(reason) > 0 {
                self.lines.push(format!("  {}", advice.get(self.lang)));
            }
        }
    }

    fn findings(&mut self) {
        let summary = &self.finished.summary;
        self.add(if summary.findings == 0 { NO_FINDINGS } else { FINDINGS }, &[]);
        for (kind, count) in summary.totals.by_kind() {
            self.lines.push(format!("{count:>9} {:<9} {}", kind.code(), kind.meaning().get(self.lang)));
        }
    }

    fn side_files(&mut self) {
        let job = self.job;
        self.file(LOG, Some(&job.log));
        self.file(REPORT, job.report.as_deref());
        self.file(SHEET, job.sheet.as_deref());
        if let Some(output) = &job.authorities {
            self.add(AUTHORITIES, &[&self.finished.summary.authority_records, &output.path.display()]);
        }
        self.file(NEW_HEADINGS, job.new_headings.as_deref());
        self.file(NEW_SETTINGS, self.finished.new_settings.as_deref());
    }

    fn hints_on_outputs(&mut self) {
        for output in self.job.outputs() {
            let is_misnamed =
                FOREIGN_EXTENSIONS.iter().any(|extension| has_extension(&output.path, extension));
            if output.format.is_none() && is_misnamed {
                self.add(ONLY_MAK_TEXT, &[&output.path.display()]);
            }
        }
        if self.finished.is_utf8_by_default {
            self.add(UTF8_HINT, &[]);
        }
    }
}
