//! The report's page: totals, a chart, unmapped places, flagged records.

use super::html::Html;
use super::{EXAMPLES, Report, SAMPLED_PLACES};
use crate::findings::log::konwer_line;
use crate::findings::reason;
use crate::findings::totals::Totals;
use crate::lang::{Lang, Text};

const TITLE: Text = Text::new("Proof-reading report", "Raport do korekty");
const COUNTS: [Text; 4] = [
    Text::new("records read", "rekordy odczytane"),
    Text::new("records written", "rekordy zapisane"),
    Text::new("records lost", "rekordy utracone"),
    Text::new("records to check", "rekordy do sprawdzenia"),
];
const BY_KIND: Text = Text::new("Findings by kind", "Uwagi według rodzaju");
const NO_FINDINGS: Text = Text::new("There are none.", "Nie ma żadnych.");
const UNMAPPED: Text = Text::new("Values that no rule converts", "Wartości bez reguły konwersji");
const HOW_TO_MAP: Text = Text::new(
    "The log holds each of them. To convert a place, copy its line below the * of the file KONWER, put the new tag for ??? and the new code for ?, and run bnus again.",
    "Każda z nich jest w dzienniku. Aby przenieść podpole, skopiuj jego wiersz pod znak * w pliku KONWER, wpisz nowe pole zamiast ???, nowe podpole zamiast ? i uruchom bnus ponownie.",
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
    "This page holds {} of {} flagged records: up to the first {} of each kind. The log lists them all.",
    "Liczba rekordów na tej stronie: {} z {}, najwyżej po {} pierwszych z każdego rodzaju. Wszystkie wymienia dziennik.",
);
const KIND: Text = Text::new("Kind", "Rodzaj");
const ALL_KINDS: Text = Text::new("All kinds", "Wszystkie rodzaje");
const SEARCH: Text = Text::new("Search", "Szukaj");
const SHOWN: Text = Text::new("Shown:", "Widoczne:");

impl Report {
    /// `counts` are the records read, written, lost and flagged.
    pub fn render(&self, files: &[String], counts: [u64; 4], totals: &Totals, lang: Lang) -> Vec<u8> {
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
            "</style></head><body><main><h1>{}</h1><p class=\"files\">{}</p><dl>",
            &[&TITLE.get(lang), &files.join(", ")],
        );
        for (label, count) in COUNTS.iter().zip(counts) {
            html.add("<div><dt>{}</dt><dd>{}</dd></div>", &[&label.get(lang), &count]);
        }
        html.raw("</dl>\n");
        chart(&mut html, totals, lang);
        self.unmapped(&mut html, totals, lang);
        self.flagged(&mut html, counts[3], totals, lang);
        html.raw("</main><script>\n");
        html.raw(include_str!("report.js"));
        html.raw("</script></body></html>\n");
        html.0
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

    fn flagged(&self, html: &mut Html, flagged: u64, totals: &Totals, lang: Lang) {
        let note = if flagged == 0 {
            NO_FINDINGS.get(lang).into()
        } else {
            CAPPED.fill(lang, &[&self.examples.len(), &flagged, &EXAMPLES])
        };
        html.add("<h2 id=\"records\">{}</h2><p>{}</p>", &[&FLAGGED.get(lang), &note]);
        html.add(
            "<form role=\"search\"><label>{} <select id=\"kind\"><option value=\"\">{}</option>",
            &[&KIND.get(lang), &ALL_KINDS.get(lang)],
        );
        for (found, _) in totals.by_reason().into_iter().filter(|(found, _)| **found != reason::UNMAPPED) {
            html.add("<option value=\"{}\">{}</option>", &[&found.name, &found.text.get(lang)]);
        }
        html.add(
            "</select></label><label>{} <input id=\"search\" type=\"search\"></label><span>{} <output id=\"shown\">{}</output></span></form>\n",
            &[&SEARCH.get(lang), &SHOWN.get(lang), &self.examples.len()],
        );
        self.examples.iter().for_each(|example| html.0.extend_from_slice(&example.html));
    }
}

fn chart(html: &mut Html, totals: &Totals, lang: Lang) {
    let rows = totals.by_reason();
    html.add("<h2>{}</h2>", &[&BY_KIND.get(lang)]);
    let Some(&(_, most)) = rows.first() else { return html.add("<p>{}</p>", &[&NO_FINDINGS.get(lang)]) };
    html.raw("<table class=\"chart\"><tbody>");
    for (found, count) in rows {
        let section = if *found == reason::UNMAPPED { "unmapped" } else { "records" };
        html.add(
            "<tr class=\"{}\"><th scope=\"row\"><a href=\"#{}\" data-reason=\"{}\">{}</a><br><small>{}</small></th><td><code>{}</code></td><td>{}</td>\
             <td><div class=\"bar\" style=\"width:{}%\"></div></td></tr>\n",
            &[&found.kind.code(), &section, &found.name, &found.text.get(lang), &found.advice.get(lang), &found.kind.code(), &count, &format!("{:.1}", 100.0 * count as f64 / most as f64)],
        );
    }
    html.raw("</tbody></table>");
}
