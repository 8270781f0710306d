//! Events among the bodies of 600/d. One with no number or year may be a standing body, as a bishops' conference is.

use super::name::is_numeral;
use super::vocabulary::{Named, what_is_named};
use crate::marc21::marks::{bare, split_qualifier};
use crate::marc21::numbers::is_hyphen;
use crate::marc21::years;
use crate::record::{Record, Tag};
use crate::rules::engine::isbd::{Brackets, NO_MARK};
use crate::rules::engine::text::{first_word, is_number, words};

/// Events that last for years. Any other name with a span of years is a party's or a society's.
const COUNCILS: [&str; 2] = ["Sobór", "Synod"];

/// These name a body, unless they have a number and one year.
const BODIES_OR_EVENTS: [&str; 6] = ["Seminarium", "Sejmik", "Szkoła", "Studium", "Zgromadzenie", "Kapituła"];

/// `Festiwal Piosenki (12 ; 1975 ; Łęgowo)`. A part that it lacks is empty.
#[derive(Default)]
struct Event<'a> {
    name: &'a str,
    number: &'a str,
    date: &'a str,
    place: &'a str,
}

impl<'a> Event<'a> {
    fn read(text: &'a str) -> Self {
        let unparted = Self { name: text, ..Self::default() };
        let Some((name, qualifier)) = split_qualifier(bare(text)) else { return unparted };
        let mut rest = qualifier;
        let number = take_part(&mut rest, is_ordinal);
        let date = take_part(&mut rest, years::starts_with_year);
        if number.is_empty() && date.is_empty() {
            return unparted;
        }
        Self { name, number, date, place: rest }
    }

    fn is_event(&self) -> bool {
        let has_number_and_year = !self.number.is_empty() && self.is_of_one_year();
        match what_is_named(self.name) {
            Named::Event => !is_under_body(self.name) && self.is_one_occasion(),
            // Only an event has all three.
            Named::Unknown | Named::Document => has_number_and_year && !self.place.is_empty(),
            Named::Body => {
                has_number_and_year && words(self.name, []).any(|word| BODIES_OR_EVENTS.contains(&word))
            }
        }
    }

    fn is_of_one_year(&self) -> bool {
        !self.date.is_empty() && !self.date.contains(is_hyphen)
    }

    /// By a number or a date, in the qualifier or in the name itself.
    fn is_one_occasion(&self) -> bool {
        let is_numbered = !self.number.is_empty() || words(self.name, *b",.").any(is_ordinal);
        if is_numbered || self.is_of_one_year() {
            return true;
        }
        let years_in_name = years::all(self.name).count();
        if COUNCILS.contains(&first_word(self.name)) {
            return !self.date.is_empty() || years_in_name > 0;
        }
        years_in_name == 1 && !self.name.contains(is_hyphen)
    }

    /// Punctuated as rule 5.9 has it.
    fn write(&self, out: &mut Record) {
        out.add(b'a', self.name);
        let mut brackets = Brackets::default();
        for (code, part) in [(b'n', self.number), (b'd', self.date), (b'c', self.place)] {
            if !part.is_empty() {
                brackets.start_subfield(NO_MARK, code, out);
                out.append(part);
            }
        }
        brackets.close(out);
    }
}

/// `PZPR. Zjazd`, but not `12. Zjazd`.
fn is_under_body(name: &str) -> bool {
    name.split_once(". ").is_some_and(|(body, unit)| {
        !is_ordinal(body)
            && what_is_named(body) != Named::Event
            && what_is_named(first_word(unit)) == Named::Event
    })
}

/// Takes what stands before the first `;` off the qualifier, if it fits.
fn take_part<'a>(qualifier: &mut &'a str, fits: fn(&str) -> bool) -> &'a str {
    let (part, rest) = qualifier.split_once(';').unwrap_or((qualifier, ""));
    if !fits(part.trim()) {
        return "";
    }
    *qualifier = rest.trim();
    part.trim()
}

/// `12`, `12.` or `XII`.
fn is_ordinal(word: &str) -> bool {
    let number = word.trim_end_matches('.');
    (1..=3).contains(&number.len()) && is_number(number) || is_numeral(number)
}

/// Makes a 611 of a 610 that names an event.
pub fn make_heading(record: &mut Record, index: usize) {
    let field = record.field(index);
    let Some(first) = field.subfields().next() else { return };
    if first.code != b'a' || field.has(b'b') || !Event::read(first.value).is_event() {
        return;
    }
    let text = first.value.to_owned();
    record.set_tag(index, Tag::new(611));
    let old = record.restart(index);
    Event::read(&text).write(record);
    record.add_spans(old.into_iter().skip(1));
}
