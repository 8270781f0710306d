//! Running the mapping over a record.

use super::element::Element;
use super::row::{Facts, Take};
use super::subfields::Subfields;
use super::values::Values;
use super::{coded, mapping, text};
use crate::findings::{Findings, reason};
use crate::format::xml::escape;
use crate::record::{Field, Record};

pub struct Describer {
    /// The element that stands for each of the mapping's in the output.
    rename: fn(Element) -> Element,
    values: Values,
    used: Vec<bool>,
    escaped: Vec<u8>,
}

impl Describer {
    pub fn new(rename: fn(Element) -> Element) -> Self {
        Self { rename, values: Values::new(), used: Vec::new(), escaped: Vec::new() }
    }

    pub fn describe(&mut self, record: &Record, findings: &mut Findings) -> &Values {
        let facts = Facts::of(record);
        self.values.clear();
        for field in record.fields() {
            self.used.clear();
            self.used.resize(field.spans().len(), false);
            for row in mapping::rows_for(field.tag()).iter().filter(|row| row.when.holds(field, &facts)) {
                self.values.element = (self.rename)(row.element);
                self.take(&row.take, field);
            }
            self.account_for(field, findings);
        }
        for (element, value) in mapping::DEFAULTS {
            if !self.values.has(element) {
                self.values.element = element;
                self.values.add(value);
            }
        }
        self.values.settle();
        &self.values
    }

    fn take(&mut self, take: &Take, field: Field) {
        let (control, before) = (field.control().unwrap_or_default(), self.values.len());
        let mut subfields = Subfields { field, used: &mut self.used, values: &mut self.values };
        match take {
            Take::Joined(codes) => subfields.joined(codes),
            Take::Name(codes) => subfields.name(codes),
            Take::Work(codes) => subfields.work(codes),
            Take::Heading(codes) => subfields.heading(codes),
            Take::Hierarchy(codes) => subfields.hierarchy(codes),
            Take::Period(from, to) => subfields.period(*from, *to),
            Take::Each(codes) => subfields.each(codes, |value| Some(text::unclosed(value))),
            Take::Imprint(codes) => subfields.imprint(codes),
            Take::Unbracketed(codes) => subfields.unbracketed(codes),
            Take::Addresses(codes) => subfields.each(codes, |value| Some(text::address(value))),
            Take::Copyright(codes) => subfields.each(codes, text::copyright_years),
            Take::Notice(codes) => {
                subfields
                    .each(codes, |value| text::first_years(value).or_else(|| Some(text::unclosed(value))));
            }
            Take::ListedCodes(codes) => subfields.listed_codes(codes),
            Take::Letters(positions) => coded::letters(control, positions, &mut self.values),
            Take::Coded(positions, words) => coded::words(control, positions, words, &mut self.values),
            Take::Year => coded::year(control, &mut self.values),
            Take::YearSpan => coded::year_span(control, &mut self.values),
            Take::YearPair => coded::year_pair(control, &mut self.values),
        }
        if field.is_control() && self.values.len() > before {
            self.used.fill(true);
        }
    }

    /// Counts what no row took, and logs what XML cannot hold: once, however many elements it went to.
    fn account_for(&mut self, field: Field, findings: &mut Findings) {
        for (subfield, &is_used) in field.subfields().zip(&self.used) {
            self.escaped.clear();
            if !is_used {
                findings.count(field.tag(), subfield.code);
            } else if !field.is_control() && !escape(subfield.value.as_bytes(), &mut self.escaped) {
                findings.on_subfield(&reason::REPLACED, field, subfield.code, subfield.value);
            }
        }
    }
}
