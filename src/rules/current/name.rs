//! A person's name as parts, read from free text or from a heading.
//!
//! Free text has the surname first and no comma. It is read from the end: additions and dates come off, then a
//! numeral. What is left stays in direct order only on a positive sign, and else gets a comma after its first word.

use super::vocabulary::{BYNAMES, DIRECT_ADDITIONS, DIRECT_NAMES, FORENAME_SURNAMES, FORENAMES, HONORIFICS};
use crate::marc21::marks::{bare, without_full_stop};
use crate::marc21::roman;
use crate::record::{Field, Record};
use crate::rules::engine::isbd::{Brackets, Isbd, NO_MARK, append_dates};
use crate::rules::engine::text::{around, around_last, first_word, has_digit, words};

const FAMILIES: &[&str] = &["rodzina", "ród", "dynastia"];
const PARTICLES: &[&str] =
    &["de", "del", "della", "di", "da", "du", "la", "le", "van", "von", "der", "den", "zu", "ten"];
const PATRONYMICS: &[&str] = &["ovič", "evič", "ijovyč", "ovyč", "'ič", "ovna", "evna", "ična", "ivna"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Order {
    Forename,
    Surname,
    Family,
}

impl Order {
    pub fn indicator(self) -> u8 {
        match self {
            Self::Forename => b'0',
            Self::Surname => b'1',
            Self::Family => b'3',
        }
    }
}

/// A part that the name lacks is empty.
#[derive(Clone, Copy, Debug)]
pub struct Name<'a> {
    pub order: Order,
    /// The whole name, if it is not inverted.
    pub surname: &'a str,
    pub forenames: &'a str,
    pub numeral: &'a str,
    pub addition: &'a str,
    pub dates: &'a str,
    /// False if a person should see where the surname ends, or whether this is a name at all.
    pub is_sure: bool,
}

impl<'a> Name<'a> {
    fn whole(name: &'a str) -> Self {
        Self {
            order: Order::Forename,
            surname: name,
            forenames: "",
            numeral: "",
            addition: "",
            dates: "",
            is_sure: true,
        }
    }

    pub fn inverted(surname: &'a str, forenames: &'a str) -> Self {
        Self { order: Order::Surname, forenames, ..Self::whole(surname) }
    }

    /// Free text with the surname first: `Gil Jan (1900-1980)`, `Gaweł II, papież`, `Kosowscy (rodzina)`.
    pub fn parse(text: &'a str) -> Self {
        // The addition and the dates may each have brackets or a comma of their own.
        let name = Self::whole(text.trim()).with_ending_parted().with_ending_parted();
        let is_plural = name.surname.ends_with("owie") && !name.surname.contains(' ');
        if is_plural || FAMILIES.contains(&name.first_word_of_addition()) {
            return Self { order: Order::Family, ..name };
        }
        if let Some((surname, forenames)) = around(name.surname, ", ") {
            return Self { order: Order::Surname, surname, forenames, ..name };
        }
        if let Some(start) = start_of_numeral(name.surname) {
            let (forenames, numeral) = name.surname.split_at(start);
            return Self { surname: forenames.trim_end(), numeral, ..name };
        }
        name.with_surname_first()
    }

    /// Moves what ends the name, in brackets or after a comma, to the addition and the dates if they are free.
    fn with_ending_parted(self) -> Self {
        let Some((rest, ending)) = split_ending(self.surname) else { return self };
        let (addition, dates) = match around(ending, " ; ") {
            Some(both) => both,
            None if has_digit(ending) => ("", ending),
            None => (ending, ""),
        };
        let is_second_addition = !addition.is_empty() && !self.addition.is_empty();
        let are_second_dates = !dates.is_empty() && !self.dates.is_empty();
        if is_second_addition || are_second_dates {
            return self;
        }
        Self {
            surname: rest,
            addition: if addition.is_empty() { self.addition } else { addition },
            dates: if dates.is_empty() { self.dates } else { dates.trim() },
            ..self
        }
    }

    fn first_word_of_addition(&self) -> &'a str {
        words(self.addition, *b".,").next().unwrap_or_default()
    }

    fn with_surname_first(self) -> Self {
        let Some(end) = end_of_first_surname(self.surname) else { return self };
        let surname = &self.surname[..end];
        let forenames = self.surname[end..].trim_start();
        let second = first_word(forenames);
        let inverted = Self { order: Order::Surname, surname, forenames, ..self };

        let has_direct_addition = DIRECT_ADDITIONS.contains(self.first_word_of_addition());
        let has_byname = BYNAMES.contains(second) && (is_forename(surname) || !is_forename(second));
        let is_in_direct_order = is_initials(self.surname)
            || has_byname
            || has_direct_addition && is_forename(surname)
            || is_honorific(surname)
            || DIRECT_NAMES.contains(self.surname);
        if is_in_direct_order {
            self
        } else if inverted.has_known_forenames() {
            Self { is_sure: !may_be_in_direct_order(surname, forenames), ..inverted }
        } else if has_direct_addition {
            self
        } else if !second.starts_with(char::is_uppercase) || self.surname.contains([':', '"']) {
            Self { is_sure: false, ..self }
        } else {
            // A forename and an unknown word may as well be in direct order.
            Self { is_sure: !forenames.contains(' ') && !is_forename(surname), ..inverted }
        }
    }

    /// Whether what follows the surname starts like forenames, so that it cannot be more of the surname.
    pub fn has_known_forenames(&self) -> bool {
        let mut forenames = words(self.forenames, []);
        let first = forenames.next().unwrap_or_default();
        let second = forenames.next().unwrap_or_default();
        let has_sign = is_forename_or_initial(first) || is_initials(second) || is_patronymic(second);
        has_sign
            && words(self.forenames, []).all(|word| word.starts_with(char::is_uppercase) || is_particle(word))
    }

    pub fn of_heading(field: Field<'a>) -> Option<Self> {
        let whole = bare(field.get(b'a')?);
        let (surname, forenames) = around(whole, ", ").unwrap_or((whole, ""));
        let order = match field.indicators()[0] {
            b'0' => Order::Forename,
            b'3' => Order::Family,
            _ => Order::Surname,
        };
        Some(Self {
            order,
            surname,
            forenames,
            numeral: part_of_heading(field, b'b'),
            addition: part_of_heading(field, b'c'),
            dates: part_of_heading(field, b'd'),
            is_sure: true,
        })
    }

    /// Adds the subfields of the name to the open field, punctuated as rule 5.7 has it.
    pub fn write(&self, out: &mut Record) {
        out.add(b'a', self.surname);
        if !self.forenames.is_empty() {
            out.join(b',', b'a', self.forenames);
        }
        if !self.numeral.is_empty() {
            out.add(b'b', self.numeral);
        }
        let mut brackets = Brackets::default();
        if !self.addition.is_empty() {
            brackets.start_subfield(NO_MARK, b'c', out);
            out.append(self.addition);
        }
        if !self.dates.is_empty() {
            brackets.start_subfield(NO_MARK, b'd', out);
            append_dates(self.dates, out);
        }
        brackets.close(out);
    }
}

fn part_of_heading(field: Field<'_>, code: u8) -> &str {
    bare(field.get(code).unwrap_or_default()).trim_matches(['(', ')', ' '])
}

/// `Gil Jan` and `biskup`, of `Gil Jan (biskup)` or `Gil Jan, biskup`.
fn split_ending(text: &str) -> Option<(&str, &str)> {
    if let Some(unclosed) = text.strip_suffix(')')
        && let Some(parts) = around_last(unclosed, " (")
    {
        return Some(parts);
    }
    around_last(text, ", ").filter(|(_, ending)| !starts_like_a_name(ending))
}

/// A numeral counts only after a first word.
fn start_of_numeral(name: &str) -> Option<usize> {
    let mut rest = name;
    while let Some((_, later)) = around(rest, " ") {
        if !later.starts_with(' ') && is_numeral(first_word(later)) {
            return Some(name.len() - later.len());
        }
        rest = later;
    }
    None
}

/// The first space after the particles, as in `de Berg Otto`.
fn end_of_first_surname(name: &str) -> Option<usize> {
    let mut start = 0;
    for word in words(name, []) {
        if !PARTICLES.iter().any(|particle| particle.eq_ignore_ascii_case(word)) {
            break;
        }
        start += word.len() + 1;
    }
    let (surname, _) = around(name.get(start..)?, " ")?;
    Some(start + surname.len())
}

/// Of two forenames either may be the surname, unless just the first is known as one: `Herbert Zbigniew`.
fn may_be_in_direct_order(first: &str, second: &str) -> bool {
    let are_two_forenames = is_forename(first) && is_forename(second);
    are_two_forenames && (!FORENAME_SURNAMES.contains(first) || FORENAME_SURNAMES.contains(second))
}

pub fn is_forename(word: &str) -> bool {
    FORENAMES.contains(without_full_stop(word))
}

pub fn is_forename_or_initial(word: &str) -> bool {
    is_forename(word) || is_initials(word)
}

fn is_patronymic(word: &str) -> bool {
    PATRONYMICS.iter().any(|ending| word.ends_with(ending))
}

pub fn is_particle(word: &str) -> bool {
    PARTICLES.contains(&word)
}

/// `Matka`, `św.`, `prof.`
pub fn is_honorific(word: &str) -> bool {
    HONORIFICS.contains(word.trim_end_matches('.'))
}

/// With a capital or a particle, as no addition to a name does.
pub fn starts_like_a_name(text: &str) -> bool {
    let first = first_word(text);
    text.starts_with(char::is_uppercase) && !is_honorific(first) || is_particle(first)
}

/// That of a pope or a king.
pub fn is_numeral(word: &str) -> bool {
    roman::value(word).is_some_and(|value| value <= roman::HIGHEST_PLAIN)
}

/// `E. K.`, `J.B.R.`, `I. Sz.`
pub fn is_initials(text: &str) -> bool {
    text.ends_with('.') && text.split([' ', '.', '-']).all(is_initial)
}

fn is_initial(letters: &str) -> bool {
    letters.chars().count() <= 2 && letters.chars().all(char::is_alphabetic)
}
