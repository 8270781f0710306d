//! One flagged record: its findings, and its source and result side by side.

use std::collections::BTreeSet;

use super::flagged::Flagged;
use super::html::{Html, shortened};
use crate::findings::log::Position;
use crate::findings::{Finding, Place};
use crate::lang::{Lang, Text};
use crate::record::{Field, Origin, Record, Subfield};

const LINE: Text = Text::new("record {}, {}, line {}", "rekord {}, {}, wiersz {}");
const BYTE: Text = Text::new("record {}, {}, byte {}", "rekord {}, {}, bajt {}");
const DONE: Text = Text::new("Done", "Zrobione");
const SOURCE: Text = Text::new("Source", "Źródło");
const RESULT: Text = Text::new("Result", "Wynik");
const CUT: Text = Text::new("The rest is too long to show.", "Dalsza część jest za długa, by ją pokazać.");

/// The log and the sheet have every finding, and the output every subfield.
const MOST_FINDINGS: usize = 100;
const MOST_SUBFIELDS: usize = 100;
const LONGEST_TITLE: usize = 100;
const LONGEST_ID: usize = 80;
const LONGEST_VALUE: usize = 1500;
/// For the findings, the source and the result alike.
const LARGEST_PART: usize = 32 * 1024;

pub fn write(html: &mut Html, flagged: &Flagged, lang: Lang) {
    let findings: Vec<Finding> = flagged.to_check().take(MOST_FINDINGS).collect();
    write_header(html, flagged, lang);
    html.raw("<ul>");
    write_findings(html, &findings, lang);
    html.raw("</ul><div class=\"pair\">");
    write_side(html, SOURCE, std::slice::from_ref(flagged.source), &findings, lang);
    write_side(html, RESULT, flagged.results, &findings, lang);
    html.raw("</div></article>\n");
}

fn write_header(html: &mut Html, flagged: &Flagged, lang: Lang) {
    let label = flagged.label;
    let names: BTreeSet<&str> = flagged.to_check().map(|finding| finding.reason.name).collect();
    let position = match label.position {
        Position::Line(line) => LINE.fill(lang, &[&label.number, &flagged.file, &line]),
        Position::Byte(byte) => BYTE.fill(lang, &[&label.number, &flagged.file, &byte]),
    };
    html.add(
        "<article data-reasons=\"{}\"><header><h3>{} <code>{}</code> <small>{}</small></h3>\
         <label><input type=\"checkbox\" autocomplete=\"off\"> {}</label></header>",
        &[
            &Vec::from_iter(names).join(" "),
            &shortened(flagged.title(), LONGEST_TITLE),
            &shortened(label.id, LONGEST_ID),
            &position,
            &DONE.get(lang),
        ],
    );
}

fn write_findings(html: &mut Html, findings: &[Finding], lang: Lang) {
    let limit = html.0.len() + LARGEST_PART;
    for (index, finding) in findings.iter().enumerate() {
        if html.0.len() > limit {
            html.add("<p>{}</p>", &[&CUT.get(lang)]);
            return;
        }
        let reason = finding.reason;
        html.add("<li class=\"{}\"><b>{}</b>", &[&reason.kind.code(), &reason.text.get(lang)]);
        if finding.place != Place::RECORD {
            html.add(" <code>{}</code>", &[&finding.place]);
        }
        html.add(" <span>{}</span>", &[&shortened(finding.value, LONGEST_VALUE)]);
        let is_last_of_its_reason = findings[index + 1..].iter().all(|later| later.reason != reason);
        if is_last_of_its_reason {
            html.add("<small>{}</small>", &[&reason.advice.get(lang)]);
        }
        html.raw("</li>");
    }
}

fn write_side(html: &mut Html, title: Text, records: &[Record], findings: &[Finding], lang: Lang) {
    if records.iter().all(Record::is_empty) {
        return;
    }
    html.add("<div><h4>{}</h4>", &[&title.get(lang)]);
    let limit = html.0.len() + LARGEST_PART;
    'records: for record in records {
        if let Some(leader) = &record.leader {
            html.add("<p><i>LDR</i> {}</p>", &[&String::from_utf8_lossy(leader)]);
        }
        for field in record.fields() {
            if html.0.len() > limit {
                html.add("<p>{}</p>", &[&CUT.get(lang)]);
                break 'records;
            }
            write_field(html, field, findings);
        }
    }
    html.raw("</div>");
}

fn write_field(html: &mut Html, field: Field, findings: &[Finding]) {
    let own: Vec<&Finding> = findings.iter().filter(|finding| concerns_field(finding, field)).collect();
    html.raw(if own.is_empty() { "<p>" } else { "<p class=\"hit\">" });
    let indicators = if field.is_control() { String::new() } else { field.dotted_indicators() };
    html.add("<i>{} {}</i>", &[&field.tag(), &indicators]);
    for subfield in field.subfields().take(MOST_SUBFIELDS) {
        let code = if field.is_control() { String::new() } else { format!("%{} ", subfield.code) };
        let value = shortened(subfield.value, LONGEST_VALUE);
        if own.iter().any(|finding| concerns_subfield(finding, field, subfield)) {
            html.add(" <mark>{}{}</mark>", &[&code, &value]);
        } else {
            html.add(" {}{}", &[&code, &value]);
        }
    }
    if field.spans().len() > MOST_SUBFIELDS {
        html.raw(" …");
    }
    html.raw("</p>");
}

fn concerns_field(finding: &Finding, field: Field) -> bool {
    // 245 is made from several fields, and bears the origin of the first.
    if matches!(finding.place.tag.number(), 200 | 201) && field.number() == 245 {
        return true;
    }
    if finding.origin.index == Origin::RECORD.index {
        return finding.place.tag == field.tag();
    }
    finding.origin == field.origin()
}

/// On the side that the finding does not name, its value shows the subfield.
fn concerns_subfield(finding: &Finding, field: Field, subfield: Subfield) -> bool {
    if finding.place.tag == field.tag() {
        return finding.place == Place::field(field.tag())
            || finding.place == Place::new(field.tag(), subfield.code);
    }
    !finding.value.is_empty() && subfield.value.contains(finding.value)
}
