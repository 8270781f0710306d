//! A person's name as parts, read from free text or from a heading.

use std::sync::LazyLock;

use rustc_hash::FxHashSet;

use crate::marc21::marks::{bare, without_full_stop};
use crate::marc21::table_lines;
use crate::record::{Field, Record};
use crate::rules::engine::isbd::{Isbd, NO_MARK, append_dates};
use crate::rules::engine::text::{around, around_last, first_word, words};

/// The first word of an addition that goes with a name in direct order.
#[rustfmt::skip]
const RULERS_AND_SAINTS: &[&str] = &[
    "papież", "antypapież", "król", "królowa", "car", "caryca", "cesarz", "cesarzowa", "książę", "księżna", "wielki",
    "sułtan", "faraon", "patriarcha", "święty", "święta", "św", "błogosławiony", "błogosławiona", "bł", "apostoł", "prorok",
];
const FAMILIES: &[&str] = &["rodzina", "ród", "dynastia"];
/// What follows a forename in place of a surname.
#[rustfmt::skip]
const BYNAMES: &[&str] = &[
    "z", "ze", "od", "da", "Chrystus", "Chrzciciel", "Ewangelista", "Apostoł", "Magdalena", "Wielki", "Wielka", "Chrobry",
    "Śmiały", "Krzywousty", "Łokietek", "Jagiełło", "Jagiellończyk", "Warneńczyk", "Stary", "Groźny", "Macedoński", "Czarny", "Anonim", "Alighieri", "Anioł", "Cezar", "Boska", "Boża",
];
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

    /// Free text with the surname first: `Gil Jan (1900-1980)`, `Gaweł II, papież`, `Kosowscy (rodzina)`.
    pub fn parse(text: &'a str) -> Self {
        let mut name = Self::whole(text.trim());
        for _ in 0..2 {
            let in_brackets = name.surname.strip_suffix(')').and_then(|name| around_last(name, " ("));
            let after_comma =
                || around_last(name.surname, ", ").filter(|(_, last)| !starts_like_a_name(last));
            let Some((rest, last)) = in_brackets.or_else(after_comma) else { break };
            let (addition, dates) =
                around(last, " ; ").unwrap_or(if has_year(last) { ("", last) } else { (last, "") });
            if !addition.is_empty() && !name.addition.is_empty()
                || !dates.is_empty() && !name.dates.is_empty()
            {
                break;
            }
            name.surname = rest;
            (name.addition, name.dates) = (either(name.addition, addition), either(name.dates, dates.trim()));
        }
        let title = words(name.addition, *b".,").next().unwrap_or_default();
        if FAMILIES.contains(&title) || name.surname.ends_with("owie") && !name.surname.contains(' ') {
            return Self { order: Order::Family, ..name };
        }
        if let Some((surname, forenames)) = around(name.surname, ", ") {
            return Self { order: Order::Surname, surname, forenames, ..name };
        }
        if let Some(numeral) = words(name.surname, []).skip(1).find(|word| is_numeral(word)) {
            let start = numeral.as_ptr().addr() - name.surname.as_ptr().addr();
            return Self {
                surname: name.surname[..start].trim_end(),
                numeral: &name.surname[start..],
                ..name
            };
        }
        name.with_surname_first(RULERS_AND_SAINTS.contains(&title))
    }

    fn with_surname_first(self, is_ruler_or_saint: bool) -> Self {
        let is_particle = |word: &&str| PARTICLES.iter().any(|particle| particle.eq_ignore_ascii_case(word));
        let particles: usize =
            words(self.surname, []).take_while(is_particle).map(|word| word.len() + 1).sum();
        let Some(space) = self.surname.get(particles..).and_then(|rest| rest.find(' ')) else { return self };
        let (surname, forenames) =
            (&self.surname[..particles + space], self.surname[particles + space..].trim_start());
        let inverted = Self { order: Order::Surname, surname, forenames, ..self };
        let second = first_word(forenames);
        if is_initials(self.surname)
            || is_forename(surname) && is_ruler_or_saint
            || BYNAMES.contains(&second) && (is_forename(surname) || !is_forename(second))
        {
            self
        } else if inverted.has_known_forenames() {
            inverted
        } else if is_ruler_or_saint {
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
        let mut each = words(self.forenames, []);
        let (first, second) = (each.next().unwrap_or_default(), each.next().unwrap_or_default());
        let is_patronymic = PATRONYMICS.iter().any(|ending| second.ends_with(ending));
        let is_cased = words(self.forenames, [])
            .all(|word| word.starts_with(char::is_uppercase) || PARTICLES.contains(&word));
        is_cased && (is_forename(first) || is_initials(first) || is_initials(second) || is_patronymic)
    }

    /// `Ewa Kos` or `E. M. Kos`.
    pub fn in_direct_order(text: &'a str) -> Option<Self> {
        let (forenames, surname) =
            text.rsplit_once(' ').filter(|(_, last)| last.starts_with(char::is_uppercase))?;
        Some(Self { order: Order::Surname, surname, forenames, ..Self::whole(text) })
    }

    /// And not a body, or a phrase such as `pod red. Jana Kota`.
    pub fn is_plainly_a_person(&self) -> bool {
        self.surname.starts_with(char::is_uppercase)
            && (self.has_known_forenames()
                || !self.dates.is_empty()
                || !self.numeral.is_empty() && is_forename(first_word(self.surname)))
    }

    pub fn of_heading(field: Field<'a>) -> Option<Self> {
        let part = |code| field.get(code).map_or("", |value| bare(value).trim_matches(['(', ')', ' ']));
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
            numeral: part(b'b'),
            addition: part(b'c'),
            dates: part(b'd'),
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
        if !self.addition.is_empty() {
            out.add(b'c', "(");
            out.append(self.addition);
        }
        if !self.dates.is_empty() {
            if self.addition.is_empty() {
                out.put(NO_MARK, b'd', "(")
            } else {
                out.put(b';', b'd', "")
            }
            append_dates(self.dates, out);
        }
        if !(self.addition.is_empty() && self.dates.is_empty()) {
            out.append(")");
        }
    }
}

fn either<'a>(first: &'a str, second: &'a str) -> &'a str {
    if first.is_empty() { second } else { first }
}

fn has_year(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_digit())
}

pub fn is_forename(word: &str) -> bool {
    static LISTED: LazyLock<FxHashSet<&str>> = LazyLock::new(|| {
        table_lines(include_str!("forenames.txt")).flat_map(str::split_whitespace).collect()
    });
    LISTED.contains(without_full_stop(word))
}

/// With a capital or a particle, as no addition to a name does.
pub fn starts_like_a_name(text: &str) -> bool {
    let first = first_word(text);
    text.starts_with(char::is_uppercase) && !["Najświętsza", "Matka"].contains(&first)
        || PARTICLES.contains(&first)
}

pub fn is_numeral(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|letter| b"IVX".contains(&letter))
}

/// `E. K.`, `J.B.R.`, `I. Sz.`
pub fn is_initials(text: &str) -> bool {
    let is_initial = |word: &str| word.chars().count() <= 2 && word.chars().all(char::is_alphabetic);
    text.ends_with('.') && text.split([' ', '.', '-']).all(is_initial)
}
