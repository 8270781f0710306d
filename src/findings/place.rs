//! The field and subfield that a finding is about.

use crate::record::{Code, Tag};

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
