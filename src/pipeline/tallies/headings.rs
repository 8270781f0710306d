//! What the sheet of headings did in a run.

use std::collections::BTreeSet;

use crate::headings::sheet::HeadingSheet;
use crate::headings::sheet::row::{Decision, Row};

/// What [`Options::headings`](crate::Options::headings) did.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct HeadingCounts {
    /// Fields whose heading was changed.
    pub fields_changed: u64,
    /// Rows that say yes, and changed some field.
    pub rows_applied: u64,
    /// Rows that say yes, to a heading that no record has.
    pub rows_unmatched: u64,
    /// Rows that are left to decide.
    pub rows_undecided: u64,
    /// The numbers of the changes that were made.
    changes: BTreeSet<usize>,
    /// For each row of the sheet, once the run has ended.
    pub(crate) is_applied: Vec<bool>,
}

impl HeadingCounts {
    /// Takes the number of the change for each changed field.
    pub(crate) fn absorb(&mut self, changes: &mut Vec<usize>) {
        self.fields_changed += changes.len() as u64;
        self.changes.extend(changes.drain(..));
    }

    /// Counts the rows, and returns those that matched nothing.
    pub(crate) fn finish<'a>(&mut self, sheet: &'a HeadingSheet) -> Vec<&'a Row> {
        self.is_applied = sheet.rows_used_by(self.changes.iter().copied());
        let mut unmatched = Vec::new();
        for (row, &is_applied) in sheet.rows().iter().zip(&self.is_applied) {
            match row.decision {
                Decision::Yes if is_applied => self.rows_applied += 1,
                Decision::Yes => unmatched.push(row),
                Decision::Undecided => self.rows_undecided += 1,
                Decision::No => {}
            }
        }
        self.rows_unmatched = unmatched.len() as u64;
        unmatched
    }
}
