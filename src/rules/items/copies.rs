//! Which fields of a source record are copies.

use smallvec::SmallVec;

use super::layout::{self, Layout};
use crate::holdings::column::{self, COLUMNS};
use crate::holdings::settings::LibrarySettings;
use crate::options::Mode;
use crate::record::{Code, CodeSet, Field, Record, Subfield, Tag};

/// The names by which the settings call the indicators.
pub const INDICATORS: [&str; 2] = ["ind1", "ind2"];

/// What a field with a copy's tag turns out to be.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Copy(Layout),
    /// It has nothing but notes.
    Remarks,
    /// Another system's 960 or 923, which stays as it is.
    Foreign,
}

/// Where a run's input keeps its copies.
#[derive(Clone)]
pub struct CopyFields {
    tags: Vec<u16>,
    /// What the settings give as `field`.
    pub named: Option<Tag>,
    /// Whether a field with one of MAK's tags may be another system's.
    may_be_foreign: bool,
    /// Whether the settings show that their author knows the layout.
    is_layout_known: bool,
    /// The subfields that the settings read a copy's numbers from. A note among them is more than a note.
    identifying: CodeSet,
}

impl CopyFields {
    pub fn new(mode: Mode, settings: &LibrarySettings) -> Self {
        let mut tags = match mode {
            Mode::Books | Mode::Serials => vec![23],
            Mode::Fides => vec![23, 993],
            Mode::Marc21 if settings.field.is_none() => vec![923, 960],
            Mode::Marc21 | Mode::Reverse | Mode::ReverseSerials | Mode::Unimarc => Vec::new(),
        };
        let mut named = None;
        if let Some(tag) = settings.field
            && !tags.contains(&tag.number())
            && !mode.is_reverse()
        {
            tags.push(tag.number());
            named = Some(tag);
        }
        Self {
            tags,
            named,
            may_be_foreign: !mode.reads_marc_bn(),
            is_layout_known: layout::departs_from_mak(settings),
            identifying: identifying_codes(settings),
        }
    }

    pub fn has_tag(&self, tag: Tag) -> bool {
        self.tags.contains(&tag.number())
    }

    pub fn fields<'a>(&self, record: &'a Record) -> impl Iterator<Item = Field<'a>> {
        self.tags.iter().flat_map(|&tag| record.all(tag))
    }

    pub fn role(&self, field: Field) -> Role {
        let usual = Layout::of_tag(field.number());
        let notes = CodeSet::of(usual.note_codes()).without(self.identifying);
        let has_more_than_notes =
            field.bytes().any(|(code, value)| !notes.contains(code) && !value.trim_ascii().is_empty());
        if !has_more_than_notes {
            return Role::Remarks;
        }
        if !usual.is_maks() || !self.may_be_foreign {
            return Role::Copy(usual);
        }
        if self.named.is_some() {
            // MAK's defaults would fill its item with false values.
            let is_foreign = layout::is_plainly_not_maks(field);
            return Role::Copy(if is_foreign { Layout::Unknown } else { usual });
        }
        if !self.is_layout_known && layout::is_plainly_not_maks(field) {
            return Role::Foreign;
        }
        Role::Copy(usual)
    }
}

fn identifying_codes(settings: &LibrarySettings) -> CodeSet {
    let mut codes = CodeSet::EMPTY;
    for column in COLUMNS {
        let is_number =
            matches!(column.name, column::BARCODE | column::INVENTORY_NUMBER | column::CALL_NUMBER);
        if is_number && let Some(source) = settings.source(column) {
            for code in source.codes() {
                codes = codes.with(CodeSet::one(code));
            }
        }
    }
    codes
}

pub type Subfields<'a> = SmallVec<[Subfield<'a>; 16]>;

/// The subfields that hold anything, without their outer spaces.
pub fn filled_subfields(copy: Field<'_>) -> Subfields<'_> {
    let mut subfields = Subfields::new();
    for subfield in copy.subfields() {
        let value = subfield.value.trim_ascii();
        if !value.is_empty() {
            subfields.push(Subfield { code: subfield.code.or_a(), value });
        }
    }
    subfields
}

/// Adds the indicators that are not blank, as the subfields `ind1` and `ind2`.
pub fn add_indicators(copy: Field, subfields: &mut Subfields) {
    const SIGNS: &str =
        r##"!"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\]^_`abcdefghijklmnopqrstuvwxyz{|}~"##;
    for (name, indicator) in INDICATORS.into_iter().zip(copy.indicators()) {
        if let Some(code) = Code::parse(name)
            && let Some(at) = SIGNS.find(char::from(indicator))
        {
            subfields.push(Subfield { code, value: &SIGNS[at..=at] });
        }
    }
}

pub fn is_indicator(code: Code) -> bool {
    INDICATORS.iter().any(|name| Code::parse(name) == Some(code.to_lowercase()))
}
