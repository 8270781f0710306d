//! A library's settings: its codes, and which subfields of its copies hold what.

use std::collections::BTreeMap;

use super::column::Column;
use super::pattern::Pattern;
use crate::record::{Code, Tag};

/// A parsed settings file, as `docs/items.md` describes it. The default one changes nothing.
///
/// ```
/// let export = "001  %ab1\n023  %sA 7 %n5501\n200 1%aWiosna\n";
/// let mut options = bnus::Options::default();
/// options.to = Some(bnus::OutputFormat::Mrk);
/// options.settings = bnus::LibrarySettings::parse(b"koha = 'MAIN'\n[items]\nbarcode = { from = 'n' }")?;
///
/// let mut output = Vec::new();
/// let summary = bnus::convert("export", export.as_bytes(), &mut output, std::io::sink(), &options)?;
///
/// assert_eq!((summary.copies, summary.items), (1, 1));
/// assert!(String::from_utf8_lossy(&output).contains("$aMAIN$bMAIN$i5501$oA 7$p5501"));
/// # Ok::<(), bnus::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct LibrarySettings {
    pub(crate) koha: Option<String>,
    pub(crate) agency: Option<String>,
    pub(crate) make_barcodes: bool,
    /// The field that holds the copies.
    pub(crate) field: Option<Tag>,
    /// By the column's name.
    pub(crate) columns: BTreeMap<&'static str, Filling>,
}

/// What the settings say of one column.
#[derive(Clone, Debug, Default)]
pub struct Filling {
    pub source: Option<ColumnSource>,
    /// By [`key_of`] the value in the copy. An empty result stands for nothing.
    pub values: Option<BTreeMap<String, String>>,
    pub default: Option<String>,
}

/// Where in a copy a column's value is. The indicators are named like subfields: `ind1` and `ind2`.
#[derive(Clone, Debug, PartialEq)]
pub enum ColumnSource {
    From(Vec<Code>),
    /// The first whose subfields are all there is used.
    Patterns(Vec<Pattern>),
}

impl ColumnSource {
    pub fn codes(&self) -> Vec<Code> {
        match self {
            Self::From(codes) => codes.clone(),
            Self::Patterns(patterns) => patterns.iter().flat_map(Pattern::codes).collect(),
        }
    }
}

impl LibrarySettings {
    pub(crate) fn filling(&self, column: &Column) -> Option<&Filling> {
        self.columns.get(column.name)
    }

    pub(crate) fn source(&self, column: &Column) -> Option<&ColumnSource> {
        self.filling(column)?.source.as_ref()
    }
}

/// `values` ignores case and outer spaces.
pub fn key_of(value: &str) -> String {
    value.trim().to_lowercase()
}
