//! Headings as MARC 21 catalogues have them today.

use crate::rules::unimarc::names;

/// Relator codes that have been withdrawn, and the nearest that remain.
const WITHDRAWN: [(&str, &str); 3] = [("clb", "ctb"), ("grt", "art"), ("voc", "sng")];

pub fn role(typed: &str) -> (Option<&'static str>, Option<&str>) {
    let (code, words) = names::role(typed);
    (code.map(|code| WITHDRAWN.iter().find(|pair| pair.0 == code).map_or(code, |pair| pair.1)), words)
}
