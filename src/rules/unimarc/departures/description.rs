//! 205 to 210: the Czech table's rules, and then what a record of today has besides.

use crate::marc21::marks::split_mark;
use crate::record::{BLANK, Record};
use crate::rules::engine::isbd::Isbd;
use crate::rules::engine::source::SourceField;
use crate::rules::engine::table::Codes;
use crate::rules::unimarc::czech::description as czech;
use crate::rules::unimarc::parts::{Parts, without_equals_sign};
use crate::rules::unimarc::work::{Work, open};

/// Every parallel statement follows one equals sign, typed or not.
pub fn edition(field: SourceField, out: &mut Record) {
    open(250, BLANK, field, out);
    for subfield in Parts::filled(field).iter() {
        if subfield.code == b'd' {
            out.run_on(b'=', b'b', without_equals_sign(subfield.take()));
        } else {
            czech::edition_part(subfield, out);
        }
    }
}

/// 206, 207 and 208 have gained subfields since the table.
pub fn with_later_subfields(work: &mut Work, field: SourceField) {
    crate::rules::unimarc::convert_field(work, field);
    let parts = work.free(field);
    match field.number() {
        206 => work.carry_text(parts, const { &Codes::new("b>a c>;b d>(c e>(d f>(e") }),
        207 => work.carry_text(parts, const { &Codes::new("z>z") }),
        _ => {
            for format in parts.coded(b'd') {
                work.out.join(b'=', b'a', without_equals_sign(format.take()));
            }
        }
    }
}

/// No mark stands before the bracket of manufacture, or after a typed equals sign.
pub fn imprint(field: SourceField, out: &mut Record) {
    czech::imprint(field, out);
    let mut is_manufacture = false;
    for span in out.restart(out.len() - 1) {
        let opens_bracket = !is_manufacture && b"efg".contains(&span.code.byte());
        is_manufacture |= opens_bracket;
        out.shorten_last(|text| match split_mark(text) {
            (rest, b',' | b':' | b';') if opens_bracket || rest.ends_with(" =") => rest.len(),
            _ => text.len(),
        });
        out.add_span(span);
    }
}
