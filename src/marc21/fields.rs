//! What MARC 21 allows in each data field.

use std::sync::LazyLock;

use super::lists::table_lines;
use crate::record::{Code, CodeSet, Indicators, Tag};

/// A set of digits, lower-case letters and the blank.
#[derive(Clone, Copy)]
pub struct IndicatorSet(u64);

impl IndicatorSet {
    const ANY: &str = " 0123456789abcdefghijklmnopqrstuvwxyz";
    /// For each byte, its bit in a set. A byte that is no indicator has none.
    const MEMBERS: [u64; 256] = {
        let mut members = [0; 256];
        let mut at = 0;
        while at < Self::ANY.len() {
            members[Self::ANY.as_bytes()[at] as usize] = 1 << at;
            at += 1;
        }
        members
    };

    #[inline(always)]
    pub fn contains(self, indicator: u8) -> bool {
        self.0 & Self::MEMBERS[usize::from(indicator)] != 0
    }

    /// `#` is the blank.
    fn of(listed: &str) -> Self {
        let mut set = 0;
        for indicator in listed.replace('#', " ").bytes() {
            set |= Self::MEMBERS[usize::from(indicator)];
        }
        Self(set)
    }
}

#[derive(Clone, Copy)]
pub struct Definition {
    pub repeatable: bool,
    pub indicators: [IndicatorSet; 2],
    /// The subfields that may stand only once.
    pub single: CodeSet,
}

impl Definition {
    #[inline(always)]
    pub fn allows(&self, [first, second]: Indicators) -> bool {
        self.indicators[0].contains(first) && self.indicators[1].contains(second)
    }
}

/// A definition for every tag.
pub struct Definitions([Definition; Tag::NO_NUMBER as usize + 1]);

pub static DEFINITIONS: LazyLock<Box<Definitions>> = LazyLock::new(|| {
    // A local field may have any indicator that the exchange formats take.
    let any = IndicatorSet::of(IndicatorSet::ANY);
    let local = Definition { repeatable: true, indicators: [any; 2], single: CodeSet::EMPTY };
    let mut definitions = Box::new(Definitions([local; _]));
    for line in table_lines(include_str!("fields.tsv")) {
        if let [tag, repeats, first, second, single] = line.split('\t').collect::<Vec<_>>()[..]
            && let Ok(number) = tag.parse::<usize>()
        {
            definitions.0[number] = Definition {
                repeatable: repeats == "R",
                indicators: [IndicatorSet::of(first), IndicatorSet::of(second)],
                single: CodeSet::of(single.trim_matches('-').as_bytes()),
            };
        }
    }
    definitions
});

impl Definitions {
    #[inline(always)]
    pub fn of(&self, tag: Tag) -> &Definition {
        &self.0[usize::from(tag.number())]
    }
}

#[inline]
pub fn stands_once(tag: Tag, code: Code) -> bool {
    DEFINITIONS.of(tag).single.contains(code)
}

/// Which indicator holds the count of non-filing characters.
pub fn nonfiling_indicator(number: u16) -> Option<usize> {
    match number {
        130 | 630 | 730 | 740 => Some(0),
        222 | 240 | 242 | 243 | 245 | 440 | 830 => Some(1),
        _ => None,
    }
}

/// Whether the field's codes are a library's own, or as in 886 another format's.
pub fn is_local(number: u16) -> bool {
    matches!(number, 90..=99 | 590..=599 | 690..=699 | 886 | 900..)
}
