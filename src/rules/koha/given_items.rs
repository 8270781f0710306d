//! Items that bnus did not make, or not alone: those of the input, and those that KONWER adds to.
//!
//! What is plain is mended and logged. Whatever else Koha would drop or spoil makes the record one to check.

use super::item_type;
use crate::findings::{Findings, reason};
use crate::holdings::barcode;
use crate::holdings::column::{Form, has_at_most};
use crate::record::{CodeSet, Field, Record, Span};
use crate::rules::items::barcodes;

/// `library` is the run's code, for an item that names none.
pub fn mend_all(record: &mut Record, library: &str, findings: &mut Findings) {
    let record_type = item_type::of(record);
    for index in 0..record.len() {
        if record.field(index).number() != 952 {
            continue;
        }
        mend_values(record, index, findings);
        withdraw_long_barcode(record, index, findings);
        let item = record.field(index);
        if !is_fit(item) {
            findings.on_field(&reason::UNFIT_ITEM, item);
        }
        complete(record, index, library, &record_type, findings);
    }
}

fn mend_values(record: &mut Record, index: usize, findings: &mut Findings) {
    let slots = record.field(index).slots();
    for (at, slot) in slots.enumerate() {
        let item = record.field(index);
        let span = item.spans()[at];
        let typed = record.value(span);
        let Some(clean) = cleaned(span.code.byte(), typed) else { continue };
        if clean != typed {
            findings.on_subfield(&reason::ITEM_MENDED, item, span.code, typed);
            record.rewrite_slot(slot, |_, _, value| value.push_str(&clean));
        }
    }
}

/// The value as Koha needs it, or `None` if it does not fit its column.
fn cleaned(code: u8, typed: &str) -> Option<String> {
    if code == b'p' {
        return Some(barcode::clean(typed).into_owned());
    }
    let form = Form::in_952(code);
    // Koha itself writes a time after some dates, and reads `15.5` rightly.
    if form == Form::Date && is_date_and_time(typed) || form == Form::Price && is_plain_amount(typed) {
        return Some(typed.into());
    }
    if matches!(code, b'l' | b'm' | b'n') {
        // The counts of loans, renewals and holds.
        return typed.trim().parse::<i16>().ok().map(|count| count.to_string());
    }
    let mut clean = String::new();
    let value = if matches!(form, Form::Text(_)) { typed } else { typed.trim() };
    form.clean(value, &mut clean).then_some(clean)
}

fn is_date_and_time(typed: &str) -> bool {
    let Some((date, time)) = typed.split_once(' ') else { return false };
    let mut clean = String::new();
    let is_time =
        time.len() == 8 && time.split(':').all(|part| part.len() == 2 && part.parse::<u8>().is_ok());
    is_time && Form::Date.clean(date, &mut clean) && clean == date
}

fn is_plain_amount(typed: &str) -> bool {
    let (whole, decimals) = typed.split_once('.').unwrap_or((typed, ""));
    let has_only_digits = whole.bytes().chain(decimals.bytes()).all(|byte| byte.is_ascii_digit());
    has_only_digits && (1..=6).contains(&whole.len()) && decimals.len() <= 2
}

fn withdraw_long_barcode(record: &mut Record, index: usize, findings: &mut Findings) {
    let item = record.field(index);
    if let Some(long) = item.get(b'p')
        && !has_at_most(barcode::LONGEST, long)
    {
        findings.on_subfield(&reason::LONG_BARCODE, item, b'p', long);
        barcodes::withdraw(record, index);
    }
}

fn is_fit(item: Field) -> bool {
    let has_library = filled(item, b'a').is_some() || filled(item, b'b').is_some();
    let has_fit_values = item.subfields().all(|subfield| {
        subfield.value.trim().is_empty() || cleaned(subfield.code.byte(), subfield.value).is_some()
    });
    has_library && has_fit_values && item.repeated() == CodeSet::EMPTY
}

fn filled(item: Field<'_>, code: u8) -> Option<&str> {
    item.get(code).filter(|value| !value.trim().is_empty())
}

/// Gives the item its two libraries and its type, without which Koha drops it or cannot lend it.
fn complete(record: &mut Record, index: usize, library: &str, record_type: &str, findings: &mut Findings) {
    let item = record.field(index);
    let owner = filled(item, b'a');
    let holder = filled(item, b'b');
    let mut missing = Vec::new();
    if owner.is_none() {
        missing.push((b'a', holder.unwrap_or(library).to_owned()));
    }
    if holder.is_none() {
        missing.push((b'b', owner.unwrap_or(library).to_owned()));
    }
    if filled(item, b'y').is_none_or(|code| code == "0") {
        missing.push((b'y', record_type.to_owned()));
    }
    for (code, value) in missing {
        let item = record.field(index);
        findings.on_subfield(&reason::ITEM_MENDED, item, code, item.get(code).unwrap_or_default());
        set_subfield(record, index, code, &value);
    }
}

/// In the place of the first subfield with this code, or else in the order of the codes.
fn set_subfield(record: &mut Record, index: usize, code: u8, value: &str) {
    let new: Span = record.store(value).with_code(code);
    let mut spans = record.restart(index);
    if let Some(at) = spans.iter().position(|span| span.code == code) {
        spans[at] = new;
    } else {
        let at = spans.iter().position(|span| span.code.byte() > code).unwrap_or(spans.len());
        spans.insert(at, new);
    }
    record.add_spans(spans);
}
