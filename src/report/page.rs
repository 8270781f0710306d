//! The report's page: the balance, preparing Koha, what there is to check, the records, and then what needs no person.

use std::hash::Hasher;

use super::headings::{self, AppliedSheet};
use super::html::Html;
use super::page_texts as texts;
use super::preparation::{self, Import};
use super::records::Report;
use super::samples::SAMPLED_PLACES;
use crate::findings::log::konwer_line;
use crate::findings::reason::{Reason, UNMAPPED};
use crate::findings::totals::Totals;
use crate::lang::{Lang, Text};

/// What went in and what came out.
pub struct Balance<'a> {
    pub files: Vec<String>,
    pub read: u64,
    pub written: u64,
    pub lost: u64,
    pub flagged: u64,
    pub copies: u64,
    pub items: u64,
    pub items_without_barcode: u64,
    pub barcodes_made: u64,
    pub totals: &'a Totals,
    pub notes: Vec<String>,
    /// If the records are for Koha.
    pub koha: Option<Import<'a>>,
    pub headings: Option<AppliedSheet<'a>>,
}

impl Report {
    pub fn render(&self, balance: &Balance, lang: Lang) -> Vec<u8> {
        let mut html = Html::default();
        html.add(
            "<!DOCTYPE html>\n<html lang=\"{}\"><head><meta charset=\"utf-8\">\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\
             <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\
             <title>bnus: {}</title><style>\n",
            &[&lang.code(), &texts::TITLE.get(lang)],
        );
        html.raw(include_str!("report.css"));
        html.add(
            "</style></head><body data-conversion=\"{}\"><main><h1>{}</h1><p class=\"files\">{}</p>",
            &[&self.conversion_key(balance), &texts::TITLE.get(lang), &balance.files.join(", ")],
        );
        counts(&mut html, balance, lang);
        if let Some(import) = &balance.koha {
            preparation::write(&mut html, import, lang);
        }
        if let Some(sheet) = &balance.headings {
            headings::write(&mut html, sheet, lang);
        }
        let mut to_check = Vec::new();
        let mut settled = Vec::new();
        for (reason, count) in balance.totals.by_reason() {
            if reason.is_to_check() {
                to_check.push((reason, count));
            } else if *reason != UNMAPPED {
                settled.push((reason, count));
            }
        }
        chart(&mut html, texts::WHAT_TO_CHECK, &to_check, lang);
        self.records(&mut html, balance.flagged, &to_check, lang);
        chart(&mut html, texts::SETTLED, &settled, lang);
        self.unmapped(&mut html, balance.totals, lang);
        html.raw("</main><script>\n");
        html.raw(include_str!("report.js"));
        html.raw("</script></body></html>\n");
        html.0
    }

    /// Browsers give all local pages one store, so ticks are kept under a name that only this result has.
    fn conversion_key(&self, balance: &Balance) -> String {
        let mut hasher = self.fingerprint.clone();
        for count in [balance.read, balance.written, balance.flagged, balance.items] {
            hasher.write_u64(count);
        }
        format!("{:016x}", hasher.finish())
    }

    fn unmapped(&self, html: &mut Html, totals: &Totals, lang: Lang) {
        let places = totals.unmapped();
        html.add("<h2 id=\"unmapped\">{}</h2>", &[&texts::UNMAPPED.get(lang)]);
        if places.is_empty() {
            html.add("<p>{}</p>", &[&texts::NO_FINDINGS.get(lang)]);
            return;
        }
        html.add("<p>{}</p><table class=\"places\"><thead><tr>", &[&texts::HOW_TO_MAP.get(lang)]);
        for column in texts::COLUMNS {
            html.add("<th scope=\"col\">{}</th>", &[&column.get(lang)]);
        }
        html.raw("</tr></thead><tbody>");
        for (place, count) in places.iter().take(SAMPLED_PLACES) {
            html.add("<tr><th scope=\"row\"><code>{}</code></th><td>{}</td><td>", &[place, count]);
            for value in self.samples.of(*place) {
                html.add("<samp>{}</samp> ", &[value]);
            }
            html.add("</td><td><code class=\"copy\">{}</code></td></tr>\n", &[&konwer_line(*place)]);
        }
        html.raw("</tbody></table>");
        if places.len() > SAMPLED_PLACES {
            html.add("<p>{}</p>", &[&texts::MORE_PLACES.fill(lang, &[&(places.len() - SAMPLED_PLACES)])]);
        }
    }

    fn records(&self, html: &mut Html, flagged: u64, reasons: &[(&Reason, u64)], lang: Lang) {
        if flagged == 0 {
            return;
        }
        html.add(
            "<h2 id=\"records\">{}</h2><p class=\"screen\">{}</p><p id=\"unsaved\" class=\"note\" hidden>{}</p>",
            &[&texts::FLAGGED.get(lang), &texts::TICKS.get(lang), &texts::NOT_SAVED.get(lang)],
        );
        if flagged > self.record_count as u64 {
            html.add(
                "<p class=\"note\">{}</p>",
                &[&texts::CAPPED.fill(lang, &[&self.record_count, &flagged])],
            );
        }
        html.raw("<section>");
        self.search_form(html, reasons, lang);
        html.0.extend_from_slice(&self.records.0);
        html.raw("</section>");
    }

    fn search_form(&self, html: &mut Html, reasons: &[(&Reason, u64)], lang: Lang) {
        html.raw("<form role=\"search\" autocomplete=\"off\">");
        html.add(
            "<label>{} <select id=\"kind\"><option value=\"\">{}</option>",
            &[&texts::REASON.get(lang), &texts::ALL_REASONS.get(lang)],
        );
        for (reason, _) in reasons {
            html.add("<option value=\"{}\">{}</option>", &[&reason.name, &reason.text.get(lang)]);
        }
        html.raw("</select></label>");
        html.add("<label>{} <input id=\"search\" type=\"search\"></label>", &[&texts::SEARCH.get(lang)]);
        html.add("<label><input id=\"hide\" type=\"checkbox\"> {}</label>", &[&texts::HIDE_DONE.get(lang)]);
        let count = self.record_count;
        html.add("<span>{} <output id=\"shown\">{}</output></span>", &[&texts::SHOWN.get(lang), &count]);
        html.add("<b>{} <output id=\"left\">{}</output></b>", &[&texts::LEFT.get(lang), &count]);
        html.raw("</form>\n");
    }
}

fn counts(html: &mut Html, balance: &Balance, lang: Lang) {
    let mut counts =
        vec![(texts::READ, balance.read), (texts::WRITTEN, balance.written), (texts::LOST, balance.lost)];
    if balance.copies > 0 {
        counts.push((texts::COPIES, balance.copies));
        counts.push((texts::ITEMS, balance.items));
    }
    if balance.barcodes_made > 0 {
        counts.push((texts::BARCODES_MADE, balance.barcodes_made));
    }
    if balance.items > 0 {
        counts.push((texts::WITHOUT_BARCODE, balance.items_without_barcode));
    }
    counts.push((texts::TO_CHECK, balance.flagged));
    html.raw("<dl>");
    for (label, count) in counts {
        html.add("<div><dt>{}</dt><dd>{}</dd></div>", &[&label.get(lang), &count]);
    }
    html.raw("</dl>\n");
    for note in &balance.notes {
        html.add("<p class=\"note\">{}</p>\n", &[note]);
    }
}

/// `rows` are the findings for each reason, most frequent first.
fn chart(html: &mut Html, title: Text, rows: &[(&Reason, u64)], lang: Lang) {
    html.add("<h2>{}</h2>", &[&title.get(lang)]);
    let Some(&(_, most)) = rows.first() else {
        html.add("<p>{}</p>", &[&texts::NO_FINDINGS.get(lang)]);
        return;
    };
    html.raw("<table class=\"chart\"><tbody>");
    for &(reason, count) in rows {
        html.add("<tr class=\"{}\"><th scope=\"row\">", &[&reason.kind.code()]);
        if reason.is_to_check() {
            html.add(
                "<a href=\"#records\" data-reason=\"{}\">{}</a>",
                &[&reason.name, &reason.text.get(lang)],
            );
        } else {
            html.add("{}", &[&reason.text.get(lang)]);
        }
        html.add(" <code>{}</code><small>{}</small></th>", &[&reason.name, &reason.advice.get(lang)]);
        html.add("<td>{}</td>", &[&count]);
        let percent = format!("{:.1}", 100.0 * count as f64 / most as f64);
        html.add("<td><div class=\"bar\" style=\"width:{}%\"></div></td></tr>\n", &[&percent]);
    }
    html.raw("</tbody></table>");
}
