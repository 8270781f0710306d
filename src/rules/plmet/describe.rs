//! Running the mapping over a record.

use super::element::{Element, Vocabulary};
use super::row::{Facts, Row, Take};
use super::subfields::Subfields;
use super::values::Values;
use super::{coded, departures, mapping, text};
use crate::findings::{Findings, reason};
use crate::options::Profile;
use crate::record::{Field, Record, Tag};

pub struct Describer {
    /// For each tag, its rows.
    rows: Vec<Vec<&'static Row>>,
    finish: Finish,
    vocabulary: Vocabulary,
    values: Values,
    /// For each subfield of the field at hand, whether a row has taken it.
    used: Vec<bool>,
}

/// A profile's pass over the values that the rows have given.
type Finish = fn(&mut Values, &Facts, Vocabulary);

impl Describer {
    pub fn new(vocabulary: Vocabulary, profile: Profile) -> Self {
        match profile {
            Profile::Published => Self::with(Row::by_tag(mapping::MAPPING), |_, _, _| {}, vocabulary),
            Profile::Current => Self::with(departures::rows(), departures::finish, vocabulary),
        }
    }

    fn with(tagged_rows: Vec<(u16, &'static Row)>, finish: Finish, vocabulary: Vocabulary) -> Self {
        let mut rows = vec![Vec::new(); usize::from(Tag::NO_NUMBER) + 1];
        for (number, row) in tagged_rows {
            rows[usize::from(number)].push(row);
        }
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
            self.apply_rows(field, &facts);
            account_for(field, &self.used, findings);
        }
        for (element, value) in mapping::DEFAULTS {
            self.values.add_if_missing(element, value);
        }
        (self.finish)(&mut self.values, &facts, self.vocabulary);
        if self.vocabulary == Vocabulary::DublinCore {
            self.values.rename(Element::in_dublin_core);
        }
        self.values.settle();
        self.values.iter().map(|(element, value)| (element.name(), value))
    }

    fn apply_rows(&mut self, field: Field, facts: &Facts) {
        self.used.clear();
        self.used.resize(field.spans().len(), false);
        for row in &self.rows[usize::from(field.number())] {
            if !row.when.holds(field, facts) {
                continue;
            }
            let first_new = self.values.len();
            self.values.element = row.element;
            take(&row.take, field, &mut self.used, &mut self.values);
            if let Some(edit) = row.edit {
                self.values.edit_from(first_new, |_, value| (edit.apply)(value));
            }
        }
    }
}

fn take(take: &Take, field: Field, used: &mut [bool], values: &mut Values) {
    let control = field.control().unwrap_or_default();
    let count_before = values.len();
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
    if field.is_control() && values.len() > count_before {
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
