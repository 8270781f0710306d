//! Marks that cataloguers type into subfields, although UNIMARC leaves them to the display.
//!
//! Italian catalogues do so by rule: `$aFinti$b, Ugo$f <1950-    >`, and `$aItalia$b : Senato`.

use crate::marc21::marks::unwrapped;
use crate::record::Record;
use crate::rules::unimarc::subfields::marked;
use crate::rules::unimarc::work::last_text;

/// The value without an ISBD mark before it. Only a mark before a space counts, but for a comma.
pub fn without_opening_mark(value: &str) -> &str {
    let rest = match value.as_bytes() {
        [b',', ..] | [b':' | b';' | b'/', b' ', ..] => value[1..].trim_ascii_start(),
        _ => value,
    };
    if rest.is_empty() { value } else { rest }
}

/// Like [`marked`], but the equals sign may also have been typed at the end of the text before.
pub fn marked_after<'a>(usual_mark: u8, value: &'a str, out: &Record) -> (u8, &'a str) {
    let mark = if last_text(out).ends_with(" =") { b'=' } else { usual_mark };
    marked(mark, value)
}

/// A part of a name without the mark before it, and without its share of `<papa ; 1920-2005>`.
pub fn name_part(typed: &str) -> &str {
    let mut part = without_opening_mark(typed);
    // Doubled angle brackets are non-sorting marks.
    if part.starts_with('<') && !part.starts_with("<<") {
        part = part[1..].trim_ascii_start();
    }
    if part.ends_with('>') && !part.contains('<') || part.ends_with(" ;") && !part.contains('(') {
        part = part[..part.len() - 1].trim_ascii_end();
    }
    if part.is_empty() { typed } else { part }
}

/// `(1950-....)` and `<1950-    >` are `1950-`.
pub fn life_dates(typed: &str) -> &str {
    let mut dates = name_part(typed);
    if let Some(inside) = unwrapped(dates, '(', ')')
        && !inside.trim_ascii().is_empty()
    {
        dates = inside.trim_ascii();
    }
    let without_dots = dates.trim_end_matches('.');
    if without_dots.ends_with('-') { without_dots } else { dates }
}

/// `Roma <prov.>` as its name, its qualifier, and a mark that may follow.
pub fn split_angled(heading: &str) -> Option<(&str, &str, &str)> {
    let words = heading.trim_end_matches([' ', ',', '.', ';']);
    let (name, qualifier) = words.strip_suffix('>')?.rsplit_once(" <")?;
    let qualifier = qualifier.trim_ascii();
    if name.is_empty() || qualifier.is_empty() || qualifier.contains(['<', '>']) {
        return None;
    }
    Some((name, qualifier, &heading[words.len()..]))
}
