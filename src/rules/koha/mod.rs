//! The record as Koha's importers and editor need it.

pub mod framework;
mod item_check;

use std::borrow::Cow;

use super::engine::RuleOptions;
use super::engine::leftovers::set_aside;
use crate::findings::{Findings, reason};
use crate::holdings::column::Form;
use crate::marc21::leader::{self, BOOK};
use crate::marc21::numbers;
use crate::options::Mode;
use crate::record::{BLANK, Field, Origin, Record, Tag};

/// The record must be valid MARC 21 in the order of its tags, and is so again afterwards.
pub fn make_ready(record: &mut Record, agency: &str, options: &RuleOptions, findings: &mut Findings) {
    for index in 0..record.len() {
        let field = record.field(index);
        match field.number() {
            691 if field.spans()[0].code.byte().is_ascii_digit() && field.indicators() == BLANK => {
                classification_path(record, index)
            }
            // Koha's linker takes `9` for an authority's number, and deletes what is none.
            ..886 if field.has(b'9') => {
                set_aside(record, index, |code| code == b'9', &reason::AUTHORITY_LINK, options, findings)
            }
            920 if is_in_020(field) => record.remove(index),
            // Koha puts its own numbers there.
            999 => record.set_tag(index, Tag::new(949)),
            _ => {}
        }
    }
    if options.mode == Mode::Marc21 || !options.konwer.is_empty() {
        item_check::check(record, findings);
    }
    identify(record, agency);
    if record.first(5).is_none() {
        record.add_control(Tag::new(5), Origin::RECORD, options.now.as_str());
    }
    cataloguing_source(record, agency);
    let item_type = item_type(record);
    if open_first(record, 942) {
        record.add(b'2', "z");
    }
    if !record.open_field().has(b'c') {
        record.add(b'c', &item_type);
    }
    record.tidy();
}

/// Koha's bulk import takes an authority's 001 for a record number, and then stores nothing.
pub fn make_authority_ready(record: &mut Record, agency: &str) {
    identify(record, agency);
    cataloguing_source(record, agency);
    record.retain(|field| !matches!(field.number(), 1 | 3));
    record.tidy();
}

/// The 942 `c` that the record has, if it can be an item type, or Koha's usual code for what the leader describes.
pub fn item_type(record: &Record) -> Cow<'static, str> {
    if let Some(own) =
        record.first(942).and_then(|field| field.get(b'c')).filter(|own| Form::Code.check(own.trim()).is_ok())
    {
        return own.trim().to_owned().into();
    }
    let leader = record.leader.unwrap_or(BOOK);
    Cow::Borrowed(match leader[6] {
        _ if leader::is_serial(&leader) => "CR",
        b'e' | b'f' => "MP",
        b'c' | b'd' | b'i' | b'j' => "MU",
        b'm' => "CF",
        b'g' | b'k' | b'o' | b'r' => "VM",
        b'p' => "MX",
        _ => "BK",
    })
}

/// Opens the first field with this tag, or a new one. Returns whether it is new.
fn open_first(record: &mut Record, number: u16) -> bool {
    let found =
        record.may_have(number).then(|| record.fields().position(|field| field.number() == number)).flatten();
    match found {
        Some(index) => record.reopen(index),
        None => record.open(Tag::new(number), BLANK, Origin::RECORD),
    }
    found.is_none()
}

/// Koha may delete 001, so the id also goes to 035: under the agency, and under the one that 003 named before.
fn identify(record: &mut Record, agency: &str) {
    let span = |number| {
        record.first(number).filter(|field| field.is_control()).map(|field| record.trimmed(field.spans()[0]))
    };
    let (id, former) = (span(1).filter(|id| id.len() > 0), span(3).filter(|former| former.len() > 0));
    if !open_first(record, 3) {
        record.restart_open();
    }
    record.add(crate::record::Code::NONE, agency);
    let owners = [former.filter(|&former| record.value(former) != agency), record.last()];
    for (owner, id) in owners.into_iter().filter_map(|owner| owner.zip(id)) {
        let is_it = |number: &str| {
            let parts = number.strip_prefix('(').and_then(|number| number.split_once(')'));
            parts == Some((record.value(owner), record.value(id)))
        };
        if !record.all(35).flat_map(|field| field.values(b'a')).any(is_it) {
            record.open(Tag::new(35), BLANK, Origin::RECORD);
            record.add(b'a', "(");
            record.append_span(owner);
            record.append(")");
            record.append_span(id);
        }
    }
}

/// Koha's editor requires 040 `c`.
fn cataloguing_source(record: &mut Record, agency: &str) {
    if open_first(record, 40) {
        record.add(b'a', agency);
    }
    if !record.open_field().has(b'c') {
        record.add(b'c', agency);
    }
}

/// BNUS kept the numbered levels of 666, which now read as links.
fn classification_path(record: &mut Record, index: usize) {
    record.rearrange(index, |levels| {
        for (depth, level) in levels.iter_mut().enumerate() {
            *level = level.with_code(if depth == 0 { b'a' } else { b'x' });
        }
    });
}

/// Whether a 920 only repeats a 020, with hyphens.
fn is_in_020(field: Field) -> bool {
    const MOST_COMPARED: usize = 1000;
    fn signs(field: Field<'_>) -> impl Iterator<Item = u8> {
        let text = field.subfields().flat_map(|subfield| numbers::without_label(subfield.value).chars());
        text.filter(|sign| sign.is_alphanumeric()).map(|sign| sign.to_ascii_uppercase() as u8)
    }
    let starts_with_it = |other: Field| {
        let mut held = signs(other);
        signs(field).all(|sign| held.next() == Some(sign))
    };
    field.record().all(20).take(MOST_COMPARED).any(starts_with_it)
}
