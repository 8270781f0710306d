//! Applying the sheet of headings to a finished record. Roles, titles, numbering and closing marks stay.

use std::ops::Range;

use rustc_hash::FxHashSet;

use crate::findings::{Findings, Place, reason};
use crate::headings::form::{self, Heading, Kind, Part};
use crate::headings::sheet::HeadingSheet;
use crate::marc21::fields::nonfiling_indicator;
use crate::record::{Field, Indicators, Record};

/// A field whose heading was changed.
pub struct Changed {
    /// Of the change in the sheet.
    pub number: usize,
    pub kind: Kind,
    pub from: Vec<Part>,
    pub to: Vec<Part>,
}

pub fn apply(record: &mut Record, sheet: &HeadingSheet, findings: &mut Findings) -> Vec<Changed> {
    let mut changed = Vec::new();
    let mut changed_fields = Vec::new();
    let mut text = String::new();
    for index in 0..record.len() {
        let Some(heading) = Heading::of(record.field(index)) else { continue };
        text.clear();
        heading.write(&mut text);
        let Some(change) = sheet.change(heading.kind, &text) else { continue };
        let to = change.parts();
        // A meeting's subordinate unit would be a role in a body's field.
        if !to.iter().all(|part| heading.codes.contains(&part.code)) {
            continue;
        }
        let from = form::without_closing_mark(&text);
        let field = heading.field;
        let value = format!("{from} -> {}", change.to);
        findings.add(&reason::HEADING_CHANGED, Place::field(field.tag()), field.origin(), &value);

        let kind = heading.kind;
        let places = heading.places.clone();
        let mark = closing_mark(&heading, &text);
        let indicators = indicators_for(&heading, &to);
        replace(record, index, places, &to, &mark);
        record.set_indicators(index, indicators);
        changed.push(Changed { number: change.number, kind, from: form::parse(from), to });
        changed_fields.push(index);
    }
    if !changed.is_empty() {
        drop_fields_now_equal(record, &changed_fields);
    }
    changed
}

/// The mark that ends the heading, or that it would have if it did not end in an initial or an open date.
fn closing_mark(heading: &Heading, text: &str) -> String {
    let mark = &text[form::without_closing_mark(text).len()..];
    let next_code = heading.field.spans().get(heading.places.end).map(|span| span.code.byte());
    let is_before_role_or_title = matches!(next_code, Some(b'e' | b'j' | b'k' | b't'));
    if !mark.is_empty() || !is_before_role_or_title {
        return mark.into();
    }
    match text.chars().next_back() {
        Some('-') if next_code == Some(b'e') => ",".into(),
        Some('.' | '-') => ".".into(),
        _ => String::new(),
    }
}

fn indicators_for(heading: &Heading, to: &[Part]) -> Indicators {
    let mut indicators = heading.field.indicators();
    let old = heading.field.get(b'a').unwrap_or_default();
    let new = &to[0].value;
    if heading.kind == Kind::Person && matches!(indicators[0], b'0' | b'1') {
        let has_numeral = to.iter().any(|part| part.code == b'b');
        if is_inverted(new) && !is_inverted(old) && !has_numeral {
            indicators[0] = b'1';
        } else if has_numeral || is_inverted(old) && !is_inverted(new) {
            indicators[0] = b'0';
        }
    }
    if let Some(place) = nonfiling_indicator(heading.field.number())
        && indicators[place].is_ascii_digit()
    {
        indicators[place] = b'0' + skipped_in(new, old, indicators[place] - b'0');
    }
    indicators
}

pub(super) fn is_inverted(name: &str) -> bool {
    form::identity(name).contains(',')
}

/// How many characters filing skips in the new title, if it skipped `count` in the old.
fn skipped_in(new: &str, old: &str, count: u8) -> u8 {
    let skipped: String = old.chars().take(count.into()).collect();
    let article = skipped.trim_start_matches(is_mark).to_lowercase();
    let after_marks = new.trim_start_matches(is_mark);
    if article.is_empty() || !after_marks.to_lowercase().starts_with(&article) {
        return 0;
    }
    let marks = new.chars().count() - after_marks.chars().count();
    (marks + article.chars().count()).min(9) as u8
}

fn is_mark(sign: char) -> bool {
    !sign.is_alphanumeric()
}

fn replace(record: &mut Record, index: usize, places: Range<usize>, to: &[Part], mark: &str) {
    let spans = record.restart(index);
    record.add_spans(spans[..places.start].iter().copied());
    for part in to {
        record.add(part.code, &part.value);
    }
    let is_closed_already =
        mark == "." && to.last().is_some_and(|last| last.value.ends_with(['.', '?', '!', '-']));
    if !is_closed_already {
        record.append(mark);
    }
    record.add_spans(spans[places.end..].iter().copied());
}

/// Of fields that a change has made equal, the first stays.
fn drop_fields_now_equal(record: &mut Record, changed_fields: &[usize]) {
    let changed: FxHashSet<String> =
        changed_fields.iter().map(|&index| comparable(record.field(index))).collect();
    let mut seen = FxHashSet::default();
    record.retain(|field| {
        if Heading::of(field).is_none() {
            return true;
        }
        let text = comparable(field);
        !changed.contains(&text) || seen.insert(text)
    });
}

fn comparable(field: Field) -> String {
    format!("{} {} {}", field.tag(), field.dotted_indicators(), form::identity(&field.to_text()))
}
