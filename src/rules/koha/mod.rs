//! The record as Koha's importers and editor need it.

pub mod framework;
mod given_items;
pub mod item_type;
mod local_fields;

use super::engine::RuleOptions;
use super::engine::leftovers::set_aside;
use crate::findings::{Findings, reason};
use crate::options::Options;
use crate::record::{BLANK, Code, Origin, Record, Span, Tag};

/// The names of the library that the records are for.
#[derive(Clone, Copy)]
pub struct Library<'a> {
    /// In Koha.
    pub code: &'a str,
    /// In 003, 035 and 040.
    pub agency: &'a str,
}

impl<'a> Library<'a> {
    /// `None` if the records are not for Koha.
    pub fn of(options: &'a Options) -> Option<Self> {
        Some(Self { code: options.koha_library()?, agency: options.agency()? })
    }
}

/// The record must be valid MARC 21 in the order of its tags, and is so again afterwards.
pub fn make_ready(record: &mut Record, library: Library, options: &RuleOptions, findings: &mut Findings) {
    let is_from_marc_bn = options.mode.reads_marc_bn();
    for index in 0..record.len() {
        if matches!(record.field(index).number(), 590 | 691 | 692 | 880 | 999) {
            local_fields::relocate(record, index, is_from_marc_bn);
        }
        let field = record.field(index);
        // Koha's linker takes `9` for an authority's number, and deletes what is none.
        if field.number() < 886 && field.has(b'9') {
            set_aside(record, index, |code| code == b'9', &reason::AUTHORITY_LINK, options, findings);
        }
    }
    local_fields::drop_repeated_isbns(record);
    if !is_from_marc_bn || !options.konwer.is_empty() {
        given_items::mend_all(record, library.code, findings);
    }
    identify(record, library.agency);
    if record.first(5).is_none() {
        record.add_control(Tag::new(5), Origin::RECORD, options.now.as_str());
    }
    cataloguing_source(record, library.agency);
    record_type(record, options, findings);
    record.tidy();
}

/// Koha's bulk import takes an authority's 001 for a record number, and then stores nothing.
pub fn make_authority_ready(record: &mut Record, agency: &str) {
    identify(record, agency);
    cataloguing_source(record, agency);
    record.retain(|field| !matches!(field.number(), 1 | 3));
    record.tidy();
}

fn index_of_first(record: &Record, tag: u16) -> Option<usize> {
    if !record.may_have(tag) {
        return None;
    }
    record.fields().position(|field| field.number() == tag)
}

/// Koha may delete 001, so the id also goes to 035: under the agency, and under the one that 003 named before.
fn identify(record: &mut Record, agency: &str) {
    let id = control_value(record, 1);
    let former_agency = control_value(record, 3);
    match index_of_first(record, 3) {
        Some(index) => {
            record.reopen(index);
            record.restart_open();
        }
        None => record.open(Tag::new(3), BLANK, Origin::RECORD),
    }
    let own_agency = record.store(agency).with_code(Code::NONE);
    record.add_span(own_agency);
    let Some(id) = id else { return };
    // Where the former agency has its number in 035, 001 is some later system's.
    if let Some(former) = former_agency
        && record.value(former) != agency
        && numbers_under(record, record.value(former)).next().is_none()
    {
        add_number(record, former, id);
    }
    if !numbers_under(record, agency).any(|number| number == record.value(id)) {
        add_number(record, own_agency, id);
    }
}

fn control_value(record: &Record, tag: u16) -> Option<Span> {
    let field = record.first(tag).filter(|field| field.is_control())?;
    let value = record.trimmed(field.spans()[0]);
    (value.len() > 0).then_some(value)
}

/// The numbers that the record's 035 fields give as `(agency)number`.
fn numbers_under<'a>(record: &'a Record, agency: &'a str) -> impl Iterator<Item = &'a str> {
    let values = record.all(35).flat_map(|field| field.values(b'a'));
    values.filter_map(move |value| value.strip_prefix('(')?.strip_prefix(agency)?.strip_prefix(')'))
}

fn add_number(record: &mut Record, agency: Span, id: Span) {
    record.open(Tag::new(35), BLANK, Origin::RECORD);
    record.add(b'a', "(");
    record.append_span(agency);
    record.append(")");
    record.append_span(id);
}

/// Koha's editor requires 040 `c`.
fn cataloguing_source(record: &mut Record, agency: &str) {
    if let Some(index) = index_of_first(record, 40) {
        record.reopen(index);
    } else {
        record.open(Tag::new(40), BLANK, Origin::RECORD);
        record.add(b'a', agency);
    }
    if !record.open_field().has(b'c') {
        record.add(b'c', agency);
    }
}

/// Koha's editor requires 942 `c`.
fn record_type(record: &mut Record, options: &RuleOptions, findings: &mut Findings) {
    let record_type = item_type::of(record);
    if let Some(index) = index_of_first(record, 942) {
        if record.field(index).get(b'c').is_some_and(|own| !item_type::is_usable(own.trim())) {
            set_aside(record, index, |code| code == b'c', &reason::UNFIT_RECORD_TYPE, options, findings);
        }
        record.reopen(index);
    } else {
        record.open(Tag::new(942), BLANK, Origin::RECORD);
        record.add(b'2', "z");
    }
    if !record.open_field().has(b'c') {
        record.add(b'c', &record_type);
    }
}
