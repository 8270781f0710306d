//! A library's settings: its codes, and which subfields of its copies hold what.

use std::collections::BTreeMap;

use super::column::{COLUMNS, Column};
use crate::error::Error;
use crate::record::{Code, CodeSet};

/// A parsed settings file, as `docs/koha.md` describes it. The default one changes nothing.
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
/// assert!(String::from_utf8_lossy(&output).contains("$aMAIN$bMAIN$oA 7$p5501"));
/// # Ok::<(), bnus::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct LibrarySettings {
    pub(crate) koha: Option<String>,
    pub(crate) agency: Option<String>,
    /// By the column's name.
    pub(super) columns: BTreeMap<&'static str, Filling>,
}

/// What the settings say of one column.
#[derive(Clone, Debug, Default)]
pub struct Filling {
    pub from: Option<Vec<Code>>,
    /// By [`key_of`] the value in the copy. An empty result stands for nothing.
    pub values: Option<BTreeMap<String, String>>,
    pub default: Option<String>,
}

impl LibrarySettings {
    /// The size of the largest file that is read, in bytes.
    pub(crate) const LARGEST: usize = 1 << 20;

    /// Reads the bytes of a TOML file of up to 1 MiB, in any character set that Notepad saves.
    ///
    /// # Errors
    ///
    /// Names the faulty line: bad syntax, an unknown key, a wrong type, or a value that Koha cannot hold.
    pub fn parse(bytes: &[u8]) -> Result<Self, Error> {
        super::settings_file::parse(bytes)
    }

    /// The columns that were sent elsewhere than their defaults, to subfields none of which is among these.
    pub(crate) fn columns_without(&self, codes: CodeSet) -> Vec<&'static str> {
        let is_idle = |column: &&Column| {
            let from = self.filling(column).and_then(|filling| filling.from.as_deref()).unwrap_or_default();
            let is_default = |code: &Code| column.from.contains(char::from(code.byte()));
            !from.iter().all(is_default)
                && !from.iter().flat_map(|code| code.spellings()).any(|code| codes.contains(code))
        };
        COLUMNS.iter().filter(is_idle).map(|column| column.name).collect()
    }

    pub(crate) fn filling(&self, column: &Column) -> Option<&Filling> {
        self.columns.get(column.name)
    }
}

/// `values` ignores case and outer spaces.
pub fn key_of(value: &str) -> String {
    value.trim().to_lowercase()
}
