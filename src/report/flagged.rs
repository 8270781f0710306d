//! A record to check, as the page and the sheet are given it.

use crate::findings::log::RecordLabel;
use crate::findings::{Finding, Findings};
use crate::marc21::marks::bare;
use crate::record::Record;

pub struct Flagged<'a> {
    pub file: &'a str,
    pub label: RecordLabel<'a>,
    pub source: &'a Record,
    pub results: &'a [Record],
    pub findings: &'a Findings,
}

impl<'a> Flagged<'a> {
    pub(super) fn to_check(&self) -> impl Iterator<Item = Finding<'a>> + use<'a> {
        self.findings.iter().filter(|finding| finding.reason.is_to_check())
    }

    pub(super) fn title(&self) -> &'a str {
        for record in std::iter::once(self.source).chain(self.results) {
            for tag in [245, 200] {
                if let Some(title) = record.first(tag).and_then(|field| field.get(b'a')) {
                    return bare(title);
                }
            }
        }
        ""
    }
}
