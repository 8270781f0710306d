//! Every reason for a finding, in every language. `docs/log.md` is checked against this list.

use super::kind::Kind;
use crate::lang::Text;

/// Whether a finding makes its record one to check.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Weight {
    /// A person has to decide something about this record.
    ToCheck,
    /// bnus is nearly always right about it, or it is decided for the whole base at once.
    Settled,
}

#[derive(Debug)]
pub struct Reason {
    pub kind: Kind,
    pub weight: Weight,
    /// Stable, and the same in every language.
    pub name: &'static str,
    pub text: Text,
    /// What to do about it, in one sentence.
    pub advice: Text,
    /// Its place in [`ALL`].
    pub index: usize,
}

impl Reason {
    pub fn is_to_check(&self) -> bool {
        self.weight == Weight::ToCheck
    }
}

impl PartialEq for Reason {
    fn eq(&self, other: &Self) -> bool {
        self.index == other.index
    }
}

/// A set of reasons: a bit for each, at its index.
#[derive(Clone, Copy, Default)]
pub struct Reasons(u128);

impl Reasons {
    pub fn insert(&mut self, reason: &Reason) {
        const { assert!(ALL.len() <= u128::BITS as usize) };
        self.0 |= 1 << reason.index;
    }

    pub fn flag_a_record(self) -> bool {
        self.iter().any(Reason::is_to_check)
    }

    pub fn iter(mut self) -> impl Iterator<Item = &'static Reason> {
        static BY_INDEX: [&Reason; ALL.len()] = ALL;
        std::iter::from_fn(move || {
            let first = BY_INDEX.get(self.0.trailing_zeros() as usize)?;
            // Clears the lowest bit that is set.
            self.0 &= self.0 - 1;
            Some(*first)
        })
    }
}

/// Each row has the constant, the kind, the weight and the name, then what was found and what to do, in English
/// and in Polish.
macro_rules! reasons {
    (from $first:expr; $($constant:ident $kind:ident $weight:ident $name:literal $english:literal $polish:literal
        => $english_advice:literal $polish_advice:literal;)*) => {
        #[expect(non_camel_case_types)]
        #[allow(clippy::upper_case_acronyms)]
        enum Index { $($constant),* }
        $(pub const $constant: super::Reason = super::Reason {
            kind: super::Kind::$kind,
            weight: super::Weight::$weight,
            name: $name,
            text: super::Text::new($english, $polish),
            advice: super::Text::new($english_advice, $polish_advice),
            index: $first + Index::$constant as usize,
        };)*
        pub(super) const LISTED: &[&super::Reason] = &[$(&$constant),*];
        pub(super) const END: usize = $first + LISTED.len();
    };
}

mod cataloguing;
mod charsets;
mod exchange;
mod items;
mod reading;

pub use cataloguing::*;
pub use charsets::*;
pub use exchange::*;
pub use items::*;
pub use reading::*;

pub const ALL: [&Reason; items::END] = {
    let lists = [reading::LISTED, charsets::LISTED, cataloguing::LISTED, exchange::LISTED, items::LISTED];
    let mut all = [&UNMAPPED; _];
    let mut list = 0;
    while list < lists.len() {
        let mut at = 0;
        while at < lists[list].len() {
            let reason = lists[list][at];
            all[reason.index] = reason;
            at += 1;
        }
        list += 1;
    }
    all
};

#[cfg(test)]
mod tests {
    #[test]
    fn no_two_reasons_share_a_name() {
        let names: std::collections::BTreeSet<&str> = super::ALL.iter().map(|reason| reason.name).collect();
        assert_eq!(names.len(), super::ALL.len());
    }

    #[test]
    fn the_docs_list_every_reason() {
        let mut missing = String::new();
        for reason in super::ALL {
            let to_check = if reason.is_to_check() { "yes" } else { "no" };
            let meaning = reason.text.get(crate::Lang::English);
            let row = format!("| `{}` | `{}` | {to_check} | {meaning} |\n", reason.kind.code(), reason.name);
            if !include_str!("../../../docs/log.md").contains(row.trim_end()) {
                missing += &row;
            }
        }
        assert!(missing.is_empty(), "the page lacks:\n{missing}");
    }
}
