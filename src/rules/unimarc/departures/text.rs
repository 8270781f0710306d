//! The last pass over the text of the result.

use crate::record::Record;
use crate::rules::unimarc::nonsorting;

/// Filing must skip a space after the marks too.
pub fn resolve_marks(out: &mut Record) {
    nonsorting::resolve(out, |marked, rest| {
        marked.chars().count() + usize::from(!marked.is_empty() && rest.starts_with(' '))
    });
}
