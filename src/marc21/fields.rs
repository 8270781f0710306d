//! What MARC 21 allows in each data field.

use std::sync::LazyLock;

use crate::record::{Code, CodeSet, Tag};

/// A set of digits and the blank.
#[derive(Clone, Copy, Default)]
pub struct IndicatorSet(u64);

impl IndicatorSet {
    #[inline(always)]
    pub fn contains(self, indicator: u8) -> bool {
        indicator < 64 && self.0 >> indicator & 1 == 1
    }

    fn of(listed: &str) -> Self {
        Self(listed.bytes().fold(0, |set, byte| set | 1 << if byte == b'#' { b' ' } else { byte % 64 }))
    }
}

#[derive(Clone, Copy)]
pub struct Definition {
    pub repeatable: bool,
    pub indicators: [IndicatorSet; 2],
    /// The subfields that may stand only once.
    pub single: CodeSet,
}

static DEFINITIONS: LazyLock<Vec<Option<Definition>>> = LazyLock::new(|| {
    let mut definitions = vec![None; usize::from(Tag::NO_NUMBER) + 1];
    for line in super::table_lines(include_str!("fields.tsv")) {
        if let [tag, repeats, first, second, single] = line.split('\t').collect::<Vec<_>>()[..]
            && let Ok(number) = tag.parse::<usize>()
        {
            let indicators = [IndicatorSet::of(first), IndicatorSet::of(second)];
            definitions[number] = Some(Definition {
                repeatable: repeats == "R",
                indicators,
                single: CodeSet::of(single.trim_matches('-').as_bytes()),
            });
        }
    }
    definitions
});

/// `None` for control fields and local ones.
#[inline]
pub fn definition(tag: Tag) -> Option<&'static Definition> {
    DEFINITIONS[usize::from(tag.number())].as_ref()
}

#[inline]
pub fn stands_once(tag: Tag, code: Code) -> bool {
    definition(tag).is_some_and(|definition| definition.single.contains(code))
}

/// Which indicator holds the count of non-filing characters.
pub fn nonfiling_indicator(number: u16) -> Option<usize> {
    match number {
        130 | 630 | 730 | 740 => Some(0),
        222 | 240 | 242 | 243 | 245 | 440 | 830 => Some(1),
        _ => None,
    }
}
