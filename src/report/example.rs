//! One flagged record: its findings, and its source and result side by side.

use super::Flagged;
use super::html::{Html, shortened};
use crate::findings::log::Position;
use crate::findings::{Finding, Place};
use crate::lang::{Lang, Text};
use crate::record::{Field, Record};

const LINE: Text = Text::new("record {}, {}, line {}", "rekord {}, {}, wiersz {}");
const BYTE: Text = Text::new("record {}, {}, byte {}", "rekord {}, {}, bajt {}");
const DONE: Text = Text::new("Done", "Zrobione");
const SOURCE: Text = Text::new("Source", "Źródło");
const RESULT: Text = Text::new("Result", "Wynik");
const CUT: Text = Text::new("The rest is too long to show.", "Dalsza część jest za długa, by ją pokazać.");

const LONGEST_VALUE: usize = 1500;
/// For the findings, the source and the result alike.
const LARGEST_PART: usize = 32 * 1024;

pub fn write(html: &mut Html, flagged: &Flagged, lang: Lang) {
    let Flagged { file, heading, source, results, .. } = *flagged;
    let flags: Vec<Finding> = flagged.to_check().take(100).collect();
    let names: std::collections::BTreeSet<&str> =
        flagged.to_check().map(|finding| finding.reason.name).collect();
    let position = match heading.position {
        Position::Line(line) => LINE.fill(lang, &[&heading.number, &file, &line]),
        Position::Byte(byte) => BYTE.fill(lang, &[&heading.number, &file, &byte]),
    };
    html.add(
        "<article data-reasons=\"{}\"><header><h3>{} <code>{}</code> <small>{}</small></h3>\
         <label><input type=\"checkbox\" autocomplete=\"off\"> {}</label></header><ul>",
        &[
            &Vec::from_iter(names).join(" "),
            &shortened(flagged.title(), 100),
            &shortened(heading.id, 80),
            &position,
            &DONE.get(lang),
        ],
    );
    capped(html, lang, flags.iter().enumerate(), |html, (index, finding)| {
        html.add(
            "<li class=\"{}\"><b>{}</b>",
            &[&finding.reason.kind.code(), &finding.reason.text.get(lang)],
        );
        if finding.place != Place::RECORD {
            html.add(" <code>{}</code>", &[&finding.place]);
        }
        html.add(" <span>{}</span>", &[&shortened(finding.value, LONGEST_VALUE)]);
        if flags[index + 1..].iter().all(|later| later.reason != finding.reason) {
            html.add("<small>{}</small>", &[&finding.reason.advice.get(lang)]);
        }
        html.raw("</li>");
    });
    html.raw("</ul><div class=\"pair\">");
    for (title, records) in [(SOURCE, std::slice::from_ref(source)), (RESULT, results)] {
        if records.iter().all(Record::is_empty) {
            continue;
        }
        html.add("<div><h4>{}</h4>", &[&title.get(lang)]);
        capped(html, lang, records, |html, record| {
            if let Some(leader) = &record.leader {
                html.add("<p><i>LDR</i> {}</p>", &[&String::from_utf8_lossy(leader)]);
            }
            capped(html, lang, record.fields(), |html, field| write_field(html, field, &flags));
        });
        html.raw("</div>");
    }
    html.raw("</div></article>\n");
}

fn capped<T>(
    html: &mut Html,
    lang: Lang,
    items: impl IntoIterator<Item = T>,
    mut write: impl FnMut(&mut Html, T),
) {
    let limit = html.0.len() + LARGEST_PART;
    for item in items {
        if html.0.len() > limit {
            return html.add("<p>{}</p>", &[&CUT.get(lang)]);
        }
        write(html, item);
    }
}

fn write_field(html: &mut Html, field: Field, flags: &[Finding]) {
    let concerns = |finding: &&Finding| {
        finding.origin == field.origin() && finding.origin.index != u32::MAX
        || finding.place.tag == field.tag() && finding.origin.index == u32::MAX
        // 245 and 260 are made from several fields, and bear the origin of the first.
        || matches!((finding.place.tag.number(), field.number()), (200 | 201, 245))
    };
    let own: Vec<&Finding> = flags.iter().filter(concerns).collect();
    html.raw(if own.is_empty() { "<p>" } else { "<p class=\"hit\">" });
    html.add(
        "<i>{} {}</i>",
        &[&field.tag(), &if field.is_control() { String::new() } else { field.dotted_indicators() }],
    );
    for subfield in field.subfields().take(100) {
        let is_marked = own.iter().any(|finding| {
            let is_at_place = finding.place == Place::new(field.tag(), subfield.code)
                || finding.place == Place::field(field.tag());
            is_at_place
                || finding.place.tag != field.tag()
                    && !finding.value.is_empty()
                    && subfield.value.contains(finding.value)
        });
        let code = if field.is_control() { String::new() } else { format!("%{} ", subfield.code) };
        html.add(
            if is_marked { " <mark>{}{}</mark>" } else { " {}{}" },
            &[&code, &shortened(subfield.value, LONGEST_VALUE)],
        );
    }
    html.raw(if field.spans().len() > 100 { " …</p>" } else { "</p>" });
}
