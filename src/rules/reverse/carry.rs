//! Moving values without the marks of ISBD, which MARC BN does not store.

use crate::marc21::marks::{bare, unwrapped};
use crate::record::Record;
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::engine::text::around;

/// Whether KONWER has a line for any subfield that this field holds.
pub fn is_left_to_konwer(context: &Context, field: SourceField) -> bool {
    let konwer = context.options.konwer;
    konwer.get(field.tag()).is_some()
        && field.filled_subfields().any(|subfield| konwer.maps(field.tag(), subfield.code))
}

/// Whether no rule has had this field.
pub fn is_untouched(field: SourceField) -> bool {
    !field.filled_subfields().any(SourceSubfield::is_taken)
}

/// Moves a subfield without the mark that ends it.
pub fn add_bare(code: u8, subfield: SourceSubfield, out: &mut Record) {
    let length = bare(subfield.peek()).len();
    out.add_span(subfield.take_span().with_code(code).part(0..length));
}

/// One subfield from several, with the marks between them and none at the end.
pub fn run_together(field: SourceField, codes: &[u8], target: u8, out: &mut Record) {
    let mut wanted = field.filled_subfields().filter(|subfield| codes.contains(&subfield.code.byte()));
    let Some(first) = wanted.next() else { return };
    out.add_span(first.take_span().with_code(target));
    for later in wanted {
        out.join(NO_MARK, target, later.take());
    }
    out.shorten_last(|value| bare(value).len());
}

/// A value without its closing mark, and without its share of the brackets that enclose it and its neighbours.
pub fn inside_brackets(value: &str) -> &str {
    let value = bare(value);
    let opened = value.bytes().filter(|&byte| byte == b'(').count();
    let closed = value.bytes().filter(|&byte| byte == b')').count();
    let inside = match opened.cmp(&closed) {
        std::cmp::Ordering::Greater => value.strip_prefix('('),
        std::cmp::Ordering::Less => value.strip_suffix(')'),
        std::cmp::Ordering::Equal => unwrapped(value, '(', ')'),
    };
    inside.unwrap_or(value).trim_ascii()
}

/// In free text MARC BN puts no comma between surname and forename. After a surname of several words it stays, for
/// nothing else shows where that ends.
pub fn add_without_comma(code: u8, name: &str, out: &mut Record) {
    match around(name, ", ") {
        Some((surname, forename)) if forename.starts_with(char::is_uppercase) && !surname.contains(' ') => {
            out.add(code, surname);
            out.join(NO_MARK, code, forename);
        }
        _ => out.add(code, name),
    }
}

/// The count of non-filing characters that an indicator gives.
pub fn nonfiling(indicator: u8) -> u8 {
    if indicator.is_ascii_digit() { indicator } else { b'0' }
}
