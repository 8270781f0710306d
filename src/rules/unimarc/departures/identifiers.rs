//! Numbers and codes in the form that MARC 21 systems search by.

use rustc_hash::FxHashSet;

use crate::marc21::fixed_data::{COUNTRY, FixedData};
use crate::marc21::numbers::is_hyphen;
use crate::record::{BLANK, Spans};
use crate::rules::engine::source::SourceField;
use crate::rules::engine::table::Codes;
use crate::rules::unimarc::work::{Work, rewrite};
use crate::rules::unimarc::{identifiers, published, subjects};

/// 003 is the record's lasting address. In MARC 21 that tag names an agency.
pub fn persistent_address(work: &mut Work, field: SourceField) {
    if let Some(address) = work.free(field).iter().next()
        && address.peek().starts_with("http")
    {
        work.open(24, *b"7 ", field);
        work.out.add(b'a', address.take());
        work.out.add(b'2', "uri");
    }
}

/// A 010 with no number gives its price at most, for a qualifier would have nothing to qualify.
pub fn isbn(work: &mut Work, field: SourceField) {
    let subfields = work.free(field);
    if subfields.has(b'a') || subfields.has(b'z') {
        return identifiers::isbn(work, field);
    }
    for price in subfields.coded(b'd') {
        work.open(20, BLANK, field);
        work.out.add(b'c', price.take());
    }
}

/// An ISMN has no hyphens.
pub fn ismn(work: &mut Work, field: SourceField) {
    let index = work.out.len();
    published::convert_field(work, field);
    rewrite(work.out, index, b"az", |number| number.replace(is_hyphen, ""));
}

/// The number of an article (014), and a DOI or any other (017), give 024 with the name of their system.
pub fn other_number(work: &mut Work, field: SourceField) {
    static CODES: Codes = Codes::new("a>a b>q d>c z>z");
    let subfields = work.free(field);
    let Some(number) = subfields.first(b'a').or_else(|| subfields.first(b'z')) else { return };
    let system = match subfields.first(b'2') {
        Some(system) => Some(system.take().to_lowercase()),
        None if is_doi(number.peek()) => Some("doi".to_owned()),
        None => None,
    };
    work.open(24, if system.is_some() { *b"7 " } else { *b"8 " }, field);
    work.carry_text(subfields, &CODES);
    if let Some(system) = system {
        work.out.add(b'2', &system);
    }
}

/// `10.1000/182`.
fn is_doi(number: &str) -> bool {
    let Some((registrant, _)) = number.strip_prefix("10.").and_then(|rest| rest.split_once('/')) else {
        return false;
    };
    registrant.len() >= 4 && registrant.bytes().all(|byte| byte.is_ascii_digit())
}

/// A Dewey number has none of the spaces that are printed between its decimals.
pub fn dewey(work: &mut Work, field: SourceField) {
    let index = work.out.len();
    subjects::dewey(work, field);
    rewrite(work.out, index, b"a", without_spaces_in_decimals);
}

fn without_spaces_in_decimals(typed: &str) -> String {
    let after_number =
        typed.trim_start_matches(|sign: char| sign.is_ascii_digit() || sign == '.' || sign == ' ');
    let number = typed[..typed.len() - after_number.len()].trim_ascii_end();
    if number.contains('.') { number.replace(' ', "") + &typed[number.len()..] } else { typed.to_owned() }
}

/// A language is named once in each role.
pub fn languages(work: &mut Work, field: SourceField) {
    let index = work.out.len();
    identifiers::languages(work, field);
    let made = work.out.field(index);
    if made.spans().len() < 2 {
        return;
    }
    let mut seen = FxHashSet::default();
    let mut kept = Spans::new();
    for (language, &span) in made.subfields().zip(made.spans()) {
        if seen.insert(language) {
            kept.push(span);
        }
    }
    work.out.restart(index);
    work.out.add_spans(kept);
}

/// UNIMARC's `ZZ`, for more than three countries, is MARC 21's "various places".
pub fn several_countries(work: &Work, data: &mut FixedData) {
    if let Some((_, country)) = work.free_in_all(102, b'a').next()
        && country.peek().eq_ignore_ascii_case("ZZ")
    {
        country.discard();
        data[COUNTRY].copy_from_slice(b"vp ");
    }
}
