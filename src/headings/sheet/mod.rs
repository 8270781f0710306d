//! The sheet of decisions on headings. This is version 1 of its format, as `docs/headings.md` describes it.

mod chains;
mod read;
pub mod row;
mod texts;
mod write;

use std::sync::Arc;

use crate::error::{Error, ErrorKind};
use crate::lang::Lang;
use chains::Chains;
pub use chains::Change;
pub use read::is_sound_change;
use row::Row;

use super::form::Kind;

/// Decisions on which headings are to become which. The default one changes no heading.
///
/// ```
/// let export = "001  %ab1\n100p0%1Gil %2Jan\n200 1%aSad\n";
/// let sheet = "decision;kind;from;to\nyes;person;%aGil, Jan;%aGil, Jan %d(1900-1980)";
/// let mut options = bnus::Options::default();
/// options.to = Some(bnus::OutputFormat::Mrk);
/// options.headings = Some(bnus::HeadingSheet::parse(sheet.as_bytes())?);
///
/// let mut output = Vec::new();
/// let summary = bnus::convert("export", export.as_bytes(), &mut output, std::io::sink(), &options)?;
///
/// assert_eq!(summary.headings.rows_applied, 1);
/// assert!(String::from_utf8_lossy(&output).contains("$aGil, Jan$d(1900-1980)"));
/// # Ok::<(), bnus::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct HeadingSheet(Arc<Content>);

#[derive(Debug, Default)]
struct Content {
    rows: Vec<Row>,
    chains: Chains,
}

impl HeadingSheet {
    /// The size of the largest file that is read, in bytes.
    pub(crate) const LARGEST: usize = 256 << 20;

    /// Reads the bytes of a sheet of up to 256 MiB, however Excel or LibreOffice saved it as CSV or text.
    ///
    /// # Errors
    ///
    /// Names the faulty row: an unknown decision or kind, a target that is no heading or has lost a letter, a
    /// circle, or two targets for one heading.
    pub fn parse(bytes: &[u8]) -> Result<Self, Error> {
        if bytes.len() > Self::LARGEST {
            return Err(Error::new(texts::TOO_BIG, &[]).of_kind(ErrorKind::HeadingSheet));
        }
        Self::from_rows(read::rows(bytes)?)
    }

    /// The sheet as a file that Excel opens in this language.
    pub fn to_csv(&self, lang: Lang) -> Vec<u8> {
        write::csv(self.rows(), lang)
    }

    pub(crate) fn from_rows(rows: Vec<Row>) -> Result<Self, Error> {
        let chains = Chains::follow(&rows)?;
        Ok(Self(Arc::new(Content { rows, chains })))
    }

    pub(crate) fn rows(&self) -> &[Row] {
        &self.0.rows
    }

    /// What the heading with this text becomes, if anything.
    pub(crate) fn change(&self, kind: Kind, text: &str) -> Option<Change<'_>> {
        self.0.chains.change(kind, text)
    }

    /// For each row, whether it took part in the changes with these numbers.
    pub(crate) fn rows_used_by(&self, changes: impl Iterator<Item = usize>) -> Vec<bool> {
        self.0.chains.rows_used_by(changes, self.rows().len())
    }
}
