//! Running the mapping over a record.

use super::element::Element;
use super::row::{Facts, Row, Take};
use super::subfields::Subfields;
use super::values::Values;
use super::{coded, departures, mapping, text};
use crate::findings::{Findings, reason};
use crate::options::Profile;
use crate::record::{Field, Record, Tag};

/// The elements that a description may use.
#[derive(Clone, Copy, PartialEq)]
pub enum Vocabulary {
    Plmet,
    DublinCore,
}

pub struct Describer {
    /// For each tag, its rows.
    rows: Vec<Vec<&'static Row>>,
    /// The profile's pass over the values that the rows have given.
    finish: fn(&mut Values, Vocabulary),
    vocabulary: Vocabulary,
    values: Values,
    used: Vec<bool>,
}

impl Describer {
    pub fn new(vocabulary: Vocabulary, profile: Profile) -> Self {
        let mut rows = vec![Vec::new(); usize::from(Tag::NO_NUMBER) + 1];
        let add = |(number, row): (u16, &'static Row)| rows[usize::from(number)].push(row);
        let finish: fn(&mut Values, Vocabulary) = match profile {
            Profile::Published => {
                Row::by_tag(mapping::MAPPING).for_each(add);
                |_, _| {}
            }
            Profile::Current => {
                departures::rows().for_each(add);
                departures::finish
            }
        };
        Self { rows, finish, vocabulary, values: Values::new(), used: Vec::new() }
    }

    /// The names of the record's elements, and their values.
    pub fn describe(
        &mut self,
        record: &Record,
        findings: &mut Findings,
    ) -> impl Iterator<Item = (&str, &str)> {
        let facts = Facts::of(record);
        self.values.clear();
        for field in record.fields() {
            self.used.clear();
            self.used.resize(field.spans().len(), false);
            for row in
                self.rows[usize::from(field.number())].iter().filter(|row| row.when.holds(field, &facts))
            {
                let before = self.values.len();
                self.values.element = row.element;
                take(&row.take, field, &mut self.used, &mut self.values);
                row.edit
                    .into_iter()
                    .for_each(|edit| self.values.edit_from(before, |_, value| Some((edit.apply)(value))));
            }
            account_for(field, &self.used, findings);
        }
        for (element, value) in mapping::DEFAULTS {
            if !self.values.has(element) {
                self.values.element = element;
                self.values.add(value);
            }
        }
        (self.finish)(&mut self.values, self.vocabulary);
        if self.vocabulary == Vocabulary::DublinCore {
            self.values.rename(Element::in_dublin_core);
        }
        self.values.settle();
        self.values.iter().map(|(element, value)| (element.name(), value))
    }
}

fn take(take: &Take, field: Field, used: &mut [bool], values: &mut Values) {
    let (control, before) = (field.control().unwrap_or_default(), values.len());
    let mut subfields = Subfields { field, used, values };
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
            subfields.each(codes, |value| text::first_years(value).or_else(|| Some(text::unclosed(value))));
        }
        Take::ListedCodes(codes) => subfields.listed_codes(codes),
        Take::Whole => values.add(text::trimmed(control)),
        Take::Letters(positions) => coded::letters(control, positions, values),
        Take::Coded(positions, words) => coded::words(control, positions, words, values),
        Take::Year => coded::year(control, values),
        Take::YearSpan => coded::year_span(control, values),
        Take::YearPair => coded::year_pair(control, values),
    }
    if field.is_control() && values.len() > before {
        used.fill(true);
    }
}

/// Counts what no row took, and logs what XML cannot hold: once, however many elements it went to.
fn account_for(field: Field, used: &[bool], findings: &mut Findings) {
    for (subfield, &is_used) in field.subfields().zip(used) {
        if !is_used {
            findings.count(field.tag(), subfield.code);
        } else if !field.is_control() && subfield.value.contains(text::is_forbidden) {
            findings.on_subfield(&reason::REPLACED, field, subfield.code, subfield.value);
        }
    }
}
