//! The report's page: the balance, what there is to check, the records, and then what needs no person.

use std::hash::Hasher;

use super::html::Html;
use super::{Report, SAMPLED_PLACES};
use crate::findings::log::konwer_line;
use crate::findings::reason::{self, Reason};
use crate::findings::totals::Totals;
use crate::lang::{Lang, Text};

const TITLE: Text = Text::new("Proof-reading report", "Raport do korekty");
const READ: Text = Text::new("records read", "rekordy odczytane");
const WRITTEN: Text = Text::new("records written", "rekordy zapisane");
const LOST: Text = Text::new("records lost", "rekordy nieprzeniesione");
const COPIES: Text = Text::new("copies read", "egzemplarze odczytane");
const ITEMS: Text = Text::new("items written", "egzemplarze przeniesione");
const TO_CHECK: Text = Text::new("records to check", "rekordy do sprawdzenia");
const REASONS: Text = Text::new("What to check, and what to do", "Co sprawdzić i co zrobić");
const SETTLED: Text = Text::new("What bnus settled itself", "Co bnus rozstrzygnął sam");
const NO_FINDINGS: Text = Text::new("There are none.", "Brak.");
const UNMAPPED: Text = Text::new("Values that no rule converts", "Wartości bez reguły konwersji");
const HOW_TO_MAP: Text = Text::new(
    "The log holds each of them, and with --koha or --keep-unmapped so does field 886. To convert a place, copy its line below the * of the file KONWER, put the new tag for ??? and the new code for ?, and run bnus again.",
    "Każda z nich jest w dzienniku, a w rekordach dla Kohy lub z opcją --keep-unmapped także w polu 886. Aby przenieść podpole, skopiuj jego wiersz pod znak * w pliku KONWER, wpisz nowe pole zamiast ???, nowe podpole zamiast ? i uruchom bnus ponownie.",
);
const COLUMNS: [Text; 4] = [
    Text::new("Place", "Miejsce"),
    Text::new("Count", "Liczba"),
    Text::new("Sample values", "Przykładowe wartości"),
    Text::new("KONWER line", "Wiersz KONWER"),
];
const MORE_PLACES: Text =
    Text::new("The log lists {} rarer places.", "Rzadsze miejsca wymienia dziennik; jest ich {}.");
const FLAGGED: Text = Text::new("Records to check", "Rekordy do sprawdzenia");
const CAPPED: Text = Text::new(
    "This page holds {} of {} records to check. The log and the sheet (.csv) list them all.",
    "Liczba rekordów na tej stronie: {} z {}. Wszystkie wymieniają dziennik i arkusz (.csv).",
);
const TICKS: Text = Text::new(
    "Tick a record when it is done. This browser remembers the ticks of this conversion.",
    "Zaznaczaj sprawdzone rekordy. Ta przeglądarka zapamięta zaznaczenia dla tej konwersji.",
);
const NOT_SAVED: Text = Text::new(
    "This browser does not let the page store anything, so the ticks will be lost when you close it.",
    "Ta przeglądarka nie pozwala stronie niczego zapisać, więc zaznaczenia znikną po jej zamknięciu.",
);
const KIND: Text = Text::new("Reason", "Powód");
const ALL_KINDS: Text = Text::new("All reasons", "Wszystkie powody");
const SEARCH: Text = Text::new("Search", "Szukaj");
const HIDE_DONE: Text = Text::new("Hide done", "Ukryj zrobione");
const SHOWN: Text = Text::new("Shown:", "Widoczne:");
const LEFT: Text = Text::new("Left:", "Pozostało:");

/// What went in and what came out.
pub struct Balance<'a> {
    pub files: Vec<String>,
    pub read: u64,
    pub written: u64,
    pub lost: u64,
    pub flagged: u64,
    pub copies: u64,
    pub items: u64,
    pub totals: &'a Totals,
    pub notes: Vec<String>,
}

impl Report {
    pub fn render(&self, balance: &Balance, lang: Lang) -> Vec<u8> {
        let mut html = Html::default();
        html.add(
            "<!DOCTYPE html>\n<html lang=\"{}\"><head><meta charset=\"utf-8\">\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\
             <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\
             <title>bnus: {}</title><style>\n",
            &[&lang.code(), &TITLE.get(lang)],
        );
        html.raw(include_str!("report.css"));
        html.add(
            "</style></head><body data-conversion=\"{}\"><main><h1>{}</h1><p class=\"files\">{}</p>",
            &[&self.conversion_key(balance), &TITLE.get(lang), &balance.files.join(", ")],
        );
        counts(&mut html, balance, lang);
        let reasons = balance.totals.by_reason().into_iter().filter(|(found, _)| **found != reason::UNMAPPED);
        let (to_check, settled): (Vec<_>, Vec<_>) = reasons.partition(|(found, _)| found.is_to_check());
        chart(&mut html, REASONS, &to_check, lang);
        self.records(&mut html, balance.flagged, &to_check, lang);
        chart(&mut html, SETTLED, &settled, lang);
        self.unmapped(&mut html, balance.totals, lang);
        html.raw("</main><script>\n");
        html.raw(include_str!("report.js"));
        html.raw("</script></body></html>\n");
        html.0
    }

    /// Browsers give all local pages one store, so ticks are kept under a name that only this result has.
    fn conversion_key(&self, balance: &Balance) -> String {
        let mut hasher = self.fingerprint.clone();
        [balance.read, balance.written, balance.flagged, balance.items]
            .into_iter()
            .for_each(|count| hasher.write_u64(count));
        format!("{:016x}", hasher.finish())
    }

    fn unmapped(&self, html: &mut Html, totals: &Totals, lang: Lang) {
        let places: Vec<_> = totals.unmapped().collect();
        html.add(
            "<h2 id=\"unmapped\">{}</h2><p>{}</p>",
            &[&UNMAPPED.get(lang), &if places.is_empty() { NO_FINDINGS } else { HOW_TO_MAP }.get(lang)],
        );
        if places.is_empty() {
            return;
        }
        html.raw("<table class=\"places\"><thead><tr>");
        COLUMNS.iter().for_each(|column| html.add("<th scope=\"col\">{}</th>", &[&column.get(lang)]));
        html.raw("</tr></thead><tbody>");
        for (place, count) in places.iter().take(SAMPLED_PLACES) {
            html.add("<tr><th scope=\"row\"><code>{}</code></th><td>{}</td><td>", &[place, count]);
            self.samples
                .0
                .get(place)
                .into_iter()
                .flatten()
                .for_each(|value| html.add("<samp>{}</samp> ", &[value]));
            html.add("</td><td><code class=\"copy\">{}</code></td></tr>\n", &[&konwer_line(*place)]);
        }
        html.raw("</tbody></table>");
        if places.len() > SAMPLED_PLACES {
            html.add("<p>{}</p>", &[&MORE_PLACES.fill(lang, &[&(places.len() - SAMPLED_PLACES)])]);
        }
    }

    fn records(&self, html: &mut Html, flagged: u64, reasons: &[(&Reason, u64)], lang: Lang) {
        if flagged == 0 {
            return;
        }
        html.add(
            "<h2 id=\"records\">{}</h2><p class=\"screen\">{}</p><p id=\"unsaved\" class=\"note\" hidden>{}</p>",
            &[&FLAGGED.get(lang), &TICKS.get(lang), &NOT_SAVED.get(lang)],
        );
        if flagged > self.record_count as u64 {
            html.add("<p class=\"note\">{}</p>", &[&CAPPED.fill(lang, &[&self.record_count, &flagged])]);
        }
        html.add(
            "<section><form role=\"search\" autocomplete=\"off\"><label>{} <select id=\"kind\"><option value=\"\">{}</option>",
            &[&KIND.get(lang), &ALL_KINDS.get(lang)],
        );
        reasons.iter().for_each(|(found, _)| {
            html.add("<option value=\"{}\">{}</option>", &[&found.name, &found.text.get(lang)])
        });
        html.add(
            "</select></label><label>{} <input id=\"search\" type=\"search\"></label><label><input id=\"hide\" type=\"checkbox\"> {}</label>\
             <span>{} <output id=\"shown\">{}</output></span><b>{} <output id=\"left\">{}</output></b></form>\n",
            &[&SEARCH.get(lang), &HIDE_DONE.get(lang), &SHOWN.get(lang), &self.record_count, &LEFT.get(lang), &self.record_count],
        );
        html.0.extend_from_slice(&self.records.0);
        html.raw("</section>");
    }
}

fn counts(html: &mut Html, balance: &Balance, lang: Lang) {
    let copies =
        [(COPIES, balance.copies), (ITEMS, balance.items)].into_iter().filter(|_| balance.copies > 0);
    let records = [(READ, balance.read), (WRITTEN, balance.written), (LOST, balance.lost)].into_iter();
    html.raw("<dl>");
    for (label, count) in records.chain(copies).chain([(TO_CHECK, balance.flagged)]) {
        html.add("<div><dt>{}</dt><dd>{}</dd></div>", &[&label.get(lang), &count]);
    }
    html.raw("</dl>\n");
    balance.notes.iter().for_each(|note| html.add("<p class=\"note\">{}</p>\n", &[note]));
}

/// `rows` are the findings for each reason, most frequent first.
fn chart(html: &mut Html, title: Text, rows: &[(&Reason, u64)], lang: Lang) {
    html.add("<h2>{}</h2>", &[&title.get(lang)]);
    let Some(&(_, most)) = rows.first() else { return html.add("<p>{}</p>", &[&NO_FINDINGS.get(lang)]) };
    html.raw("<table class=\"chart\"><tbody>");
    for &(found, count) in rows {
        html.add("<tr class=\"{}\"><th scope=\"row\">", &[&found.kind.code()]);
        if found.is_to_check() {
            html.add("<a href=\"#records\" data-reason=\"{}\">{}</a>", &[&found.name, &found.text.get(lang)]);
        } else {
            html.add("{}", &[&found.text.get(lang)]);
        }
        html.add(
            " <code>{}</code><small>{}</small></th><td>{}</td><td><div class=\"bar\" style=\"width:{}%\"></div></td></tr>\n",
            &[&found.name, &found.advice.get(lang), &count, &format!("{:.1}", 100.0 * count as f64 / most as f64)],
        );
    }
    html.raw("</tbody></table>");
}
