//! Numbers and codes in the form that MARC 21 systems search by.

use rustc_hash::FxHashSet;

use crate::marc21::marks::unwrapped;
use crate::marc21::numbers::is_hyphen;
use crate::record::{BLANK, Record};
use crate::rules::engine::source::SourceField;
use crate::rules::unimarc::coded::FixedData;
use crate::rules::unimarc::work::Work;
use crate::rules::unimarc::{convert_field as published, identifiers, links};

/// A 010 with no number gives its price at most, for a qualifier would have nothing to qualify.
pub fn isbn(work: &mut Work, field: SourceField) {
    let parts = work.free(field);
    if parts.has(b'a') || parts.has(b'z') {
        return identifiers::isbn(work, field);
    }
    for price in parts.coded(b'd') {
        work.open(20, BLANK, field);
        work.out.add(b'c', price.take());
    }
}

/// An ISMN has no hyphens.
pub fn ismn(work: &mut Work, field: SourceField) {
    published(work, field);
    rewrite(b"az", work.out, |number| number.replace(is_hyphen, ""));
}

/// A Dewey number has none of the spaces that are printed between its decimals.
pub fn dewey(work: &mut Work, field: SourceField) {
    published(work, field);
    rewrite(b"a", work.out, |typed| {
        let is_of_number = |character: char| character.is_ascii_digit() || matches!(character, '.' | ' ');
        let (number, rest) = typed.split_at(typed.len() - typed.trim_start_matches(is_of_number).len());
        let spaces = &number[number.trim_ascii_end().len()..];
        if number.contains('.') { [&number.replace(' ', ""), spaces, rest].concat() } else { typed.into() }
    });
}

/// The ISSN of a link has no brackets.
pub fn link(work: &mut Work, field: SourceField) {
    let count = work.out.len();
    links::convert(work, field, &super::plain::LINK);
    if work.out.len() > count && work.out.open_field().values(b'x').any(|issn| issn.starts_with('(')) {
        rewrite(b"x", work.out, |issn| unwrapped(issn, '(', ')').unwrap_or(issn).into());
    }
}

/// Changes these subfields of the field just written.
fn rewrite(codes: &[u8], out: &mut Record, change: fn(&str) -> String) {
    for span in out.restart(out.len() - 1) {
        if codes.contains(&span.code.byte()) {
            out.add(span.code, &change(out.value(span)));
        } else {
            out.add_span(span);
        }
    }
}

/// A language is named once in each role.
pub fn languages(work: &mut Work, field: SourceField) {
    published(work, field);
    let out = &mut *work.out;
    if out.open_field().spans().len() > 1 {
        let mut seen = FxHashSet::default();
        let is_new: Vec<bool> = out.open_field().subfields().map(|language| seen.insert(language)).collect();
        let spans = out.restart(out.len() - 1);
        out.add_spans(spans.into_iter().zip(is_new).filter(|(_, is_new)| *is_new).map(|(span, _)| span));
    }
}

/// UNIMARC's `ZZ`, for more than three countries, is MARC 21's "various places".
pub fn several_countries(work: &Work, data: &mut FixedData) {
    let first = work.free_in_all(102, b'a').next();
    if let Some((_, country)) = first.filter(|(_, country)| country.peek().eq_ignore_ascii_case("ZZ")) {
        country.discard();
        data[15..18].copy_from_slice(b"vp ");
    }
}
