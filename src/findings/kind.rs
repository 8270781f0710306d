//! The kinds of finding.

use crate::lang::Text;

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
