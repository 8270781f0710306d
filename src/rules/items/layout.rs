//! What the subfields of a copy usually hold, and telling MAK's copies from other fields with their tags.

use crate::holdings::column::{COLUMNS, Column, Form, Usual};
use crate::holdings::pattern::Pattern;
use crate::holdings::settings::{ColumnSource, LibrarySettings};
use crate::record::{Code, CodeSet, Field};
use crate::rules::bn::copies::RENAMED_IN_923;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Layout {
    /// 023, FIDES's 993, and 960.
    #[default]
    Mak,
    /// A 923 made from 023 has some codes renamed, and one made from FIDES has not.
    Mak923,
    /// MARC 21's 852.
    Holdings,
    /// Only the settings say what it holds.
    Unknown,
}

impl Layout {
    pub const ALL: [Self; 4] = [Self::Mak, Self::Mak923, Self::Holdings, Self::Unknown];

    pub fn of_tag(tag: u16) -> Self {
        match tag {
            23 | 960 | 993 => Self::Mak,
            923 => Self::Mak923,
            852 => Self::Holdings,
            _ => Self::Unknown,
        }
    }

    pub fn is_maks(self) -> bool {
        matches!(self, Self::Mak | Self::Mak923)
    }

    pub(super) fn note_codes(self) -> &'static [u8] {
        match self {
            Self::Mak => b"ur",
            Self::Mak923 => b"ur7",
            Self::Holdings | Self::Unknown => b"",
        }
    }

    /// What fills the column where the settings name nothing.
    pub fn usual_source(self, column: &Column) -> ColumnSource {
        let usual = match self {
            Self::Mak | Self::Mak923 => column.from_mak,
            Self::Holdings => column.from_852,
            Self::Unknown => Usual::Nothing,
        };
        match usual {
            Usual::Nothing => ColumnSource::From(Vec::new()),
            Usual::From(codes) => ColumnSource::From(self.with_renamed(codes)),
            Usual::FirstOf(codes) => {
                ColumnSource::Patterns(self.with_renamed(codes).into_iter().map(Pattern::of).collect())
            }
        }
    }

    fn with_renamed(self, codes: &[u8]) -> Vec<Code> {
        let mut all = Vec::new();
        for &code in codes {
            all.push(Code::new(code));
            if self == Self::Mak923
                && let Some(renamed) = RENAMED_IN_923.find(code)
            {
                all.push(Code::new(renamed.to));
            }
        }
        all
    }
}

/// Whether the settings give any column another source than it has in MAK's copies.
pub(super) fn departs_from_mak(settings: &LibrarySettings) -> bool {
    COLUMNS.iter().any(|column| {
        settings.source(column).is_some_and(|source| {
            *source != Layout::Mak.usual_source(column) && *source != Layout::Mak923.usual_source(column)
        })
    })
}

/// The columns that the settings send elsewhere than their defaults, to subfields that no copy has.
pub fn idle_columns(settings: &LibrarySettings, codes_of_copies: CodeSet) -> Vec<&'static str> {
    let layout = settings.field.map_or(Layout::Mak, |tag| Layout::of_tag(tag.number()));
    let mut idle = Vec::new();
    for column in COLUMNS {
        let Some(source) = settings.source(column) else { continue };
        let named = source.codes();
        let usual = layout.usual_source(column).codes();
        let is_usual = named.iter().all(|code| usual.contains(code));
        let is_met =
            named.iter().flat_map(|code| code.spellings()).any(|code| codes_of_copies.contains(code));
        if !is_usual && !is_met {
            idle.push(column.name);
        }
    }
    idle
}

/// Whether a 960 or 923 shows more signs of another system than of MAK. A tie is a copy: libraries added
/// subfields of their own, and mistyped others. So is a field with MAK's codes alone and any sign for it.
pub(super) fn is_plainly_not_maks(field: Field) -> bool {
    const OF_RULE_5_5: CodeSet = CodeSet::of(b"ofsknaxbcwpghijlmrud12345678");
    let mut for_mak = 0;
    let mut against_mak = 0;
    let mut seen = CodeSet::EMPTY;
    for subfield in field.subfields() {
        let value = subfield.value.trim();
        if value.is_empty() || seen.contains(subfield.code) {
            continue;
        }
        seen = seen.with(CodeSet::one(subfield.code));
        let has_digit = value.contains(|sign: char| sign.is_ascii_digit());
        match subfield.code.byte() {
            // Alma marks its local fields so.
            b'9' if value.eq_ignore_ascii_case("local") => return true,
            b's' if !is_amount(value) => for_mak += 2,
            b'n' | b'b' if has_digit => for_mak += 1,
            b'a' if Form::Date.fits(value) => for_mak += 1,
            b'c' | b'w' if Form::Price.fits(value) => for_mak += 1,
            b'a' | b'c' | b'w' => against_mak += 1,
            _ if !OF_RULE_5_5.contains(subfield.code) => against_mak += 1,
            _ => {}
        }
    }
    let has_other_codes = seen.without(OF_RULE_5_5) != CodeSet::EMPTY;
    against_mak > for_mak && (has_other_codes || for_mak == 0)
}

/// `24.95` or `$24.95`: where MAK has the shelf mark, a vendor's order has the price.
fn is_amount(value: &str) -> bool {
    let Some((whole, cents)) = value.trim_start_matches(['$', '€', '£']).split_once(['.', ',']) else {
        return false;
    };
    cents.len() == 2 && cents.parse::<u8>().is_ok() && whole.parse::<u32>().is_ok()
}
