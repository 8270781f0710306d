//! What was noticed in a record, and the log that lists it.

pub mod log;
pub mod reason;
pub mod totals;

use std::ops::Range;

use crate::lang::Text;
use crate::record::{Code, Field, Origin, Tag};
use reason::{Reason, Reasons};
use totals::Totals;

/// The stable code that a log line carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Kind {
    Damaged,
    Unwritten,
    Structure,
    Charset,
    Review,
    Konwer,
    Unmapped,
    /// Not a finding: a value that only the totals count.
    Counted,
}

impl Kind {
    pub fn code(self) -> &'static str {
        match self {
            Self::Damaged => "damaged",
            Self::Unwritten => "unwritten",
            Self::Structure => "structure",
            Self::Charset => "charset",
            Self::Review => "review",
            Self::Konwer => "konwer",
            Self::Unmapped => "unmapped",
            Self::Counted => "counted",
        }
    }

    pub fn meaning(self) -> Text {
        match self {
            Self::Damaged => {
                const { Text::new("records that could not be read", "rekordy, których nie dało się odczytać") }
            }
            Self::Unwritten => {
                const { Text::new("not held by the output format", "nie mieści się w formacie wyniku") }
            }
            Self::Structure => {
                const { Text::new("faults of structure, repaired", "błędy budowy, naprawione") }
            }
            Self::Charset => const { Text::new("characters to check", "znaki do sprawdzenia") },
            Self::Review => const { Text::new("remarks on the cataloguing", "zastrzeżenia do opisu") },
            Self::Konwer => const { Text::new("KONWER lines without effect", "wiersze KONWER bez skutku") },
            Self::Unmapped => {
                const { Text::new("values that no rule converts", "wartości bez reguły konwersji") }
            }
            Self::Counted => const { Text::new("values that are only counted", "wartości tylko policzone") },
        }
    }
}

/// `TAG/code`, where either may be missing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Place {
    pub tag: Tag,
    pub code: Code,
}

impl Place {
    pub const WHOLE: Code = Code::new(b'-');
    pub const RECORD: Self = Self::field(Tag::NONE);

    pub fn new(tag: Tag, code: impl Into<Code>) -> Self {
        Self { tag, code: code.into().or_a() }
    }

    pub const fn field(tag: Tag) -> Self {
        Self { tag, code: Self::WHOLE }
    }
}

impl std::fmt::Display for Place {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{}/{}", self.tag, self.code)
    }
}

#[derive(Clone, Copy)]
pub struct Finding<'a> {
    pub reason: &'static Reason,
    pub place: Place,
    pub origin: Origin,
    pub value: &'a str,
}

#[derive(Clone)]
struct Held {
    reason: &'static Reason,
    place: Place,
    origin: Origin,
    value: Range<usize>,
}

impl Held {
    fn finding<'a>(&self, values: &'a str) -> Finding<'a> {
        Finding {
            reason: self.reason,
            place: self.place,
            origin: self.origin,
            value: &values[self.value.clone()],
        }
    }
}

/// The findings of one record.
#[derive(Default)]
pub struct Findings {
    held: Vec<Held>,
    values: String,
    counted: Vec<Place>,
}

impl Findings {
    pub fn clear(&mut self) {
        self.held.clear();
        self.values.clear();
        self.counted.clear();
    }

    pub fn add(&mut self, reason: &'static Reason, place: Place, origin: Origin, value: &str) {
        let start = self.values.len();
        self.values.push_str(value);
        self.held.push(Held { reason, place, origin, value: start..self.values.len() });
    }

    pub fn on_subfield(&mut self, reason: &'static Reason, field: Field, code: impl Into<Code>, value: &str) {
        self.add(reason, Place::new(field.tag(), code), field.origin(), value);
    }

    pub fn on_field(&mut self, reason: &'static Reason, field: Field) {
        self.add(reason, Place::field(field.tag()), field.origin(), &field.to_text());
    }

    pub fn on_record(&mut self, reason: &'static Reason, value: &str) {
        self.add(reason, Place::RECORD, Origin::RECORD, value);
    }

    /// Counts a value in the totals, with no line of its own.
    pub fn count(&mut self, tag: Tag, code: impl Into<Code>) {
        self.counted.push(Place::new(tag, code));
    }

    pub fn len(&self) -> usize {
        self.held.len()
    }

    /// Of the findings from number `start` on, keeps those that `keep` accepts.
    pub fn retain_from(&mut self, start: usize, keep: impl Fn(Finding) -> bool) {
        for held in self.held.split_off(start) {
            if keep(held.finding(&self.values)) {
                self.held.push(held);
            }
        }
    }

    /// Puts the findings in the order of the input. The index of a whole record wraps round to 0, and so comes first.
    pub fn sort(&mut self) {
        self.held.sort_by_key(|held| (held.origin.line, held.origin.index.wrapping_add(1)));
    }

    pub fn iter(&self) -> impl Iterator<Item = Finding<'_>> {
        self.iter_from(0)
    }

    pub fn iter_from(&self, start: usize) -> impl Iterator<Item = Finding<'_>> {
        self.held[start..].iter().map(|held| held.finding(&self.values))
    }

    /// Adds this record's findings to the totals, and returns their reasons.
    pub fn tally(&self, totals: &mut Totals) -> Reasons {
        totals.add_counted(&self.counted);
        let mut reasons = Reasons::default();
        for held in &self.held {
            totals.add_finding(held.reason, held.place);
            reasons.insert(held.reason);
        }
        reasons
    }
}
