//! What MARC 21 allows in each data field.

use std::sync::LazyLock;

use crate::record::{Code, Tag};

/// A set of ASCII bytes.
#[derive(Clone, Copy, Default)]
pub struct ByteSet([u64; 2]);

impl ByteSet {
    #[inline]
    pub fn insert(&mut self, byte: u8) {
        self.0[usize::from(byte >> 6 & 1)] |= 1 << (byte & 63);
    }

    #[inline]
    pub fn contains(self, byte: u8) -> bool {
        self.0[usize::from(byte >> 6 & 1)] >> (byte & 63) & 1 == 1
    }

    fn of(listed: &str) -> Self {
        let mut set = Self::default();
        listed
            .bytes()
            .filter(|&byte| byte != b'-')
            .for_each(|byte| set.insert(if byte == b'#' { b' ' } else { byte }));
        set
    }
}

#[derive(Clone, Copy)]
pub struct Definition {
    pub repeatable: bool,
    pub indicators: [ByteSet; 2],
    /// The subfields that may stand only once.
    pub single: ByteSet,
}

static DEFINITIONS: LazyLock<Vec<Option<Definition>>> = LazyLock::new(|| {
    let mut definitions = vec![None; usize::from(Tag::NO_NUMBER) + 1];
    for line in super::table_lines(include_str!("fields.tsv")) {
        if let [tag, repeats, first, second, single] = line.split('\t').collect::<Vec<_>>()[..]
            && let Ok(number) = tag.parse::<usize>()
        {
            let indicators = [ByteSet::of(first), ByteSet::of(second)];
            definitions[number] =
                Some(Definition { repeatable: repeats == "R", indicators, single: ByteSet::of(single) });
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
    definition(tag).is_some_and(|definition| definition.single.contains(code.byte()))
}

/// Which indicator holds the count of non-filing characters.
pub fn nonfiling_indicator(number: u16) -> Option<usize> {
    match number {
        130 | 630 | 730 | 740 => Some(0),
        222 | 240 | 242 | 243 | 245 | 440 | 830 => Some(1),
        _ => None,
    }
}
