//! 205 to 208: the Czech table's rules, and then what a record of today has besides.

use crate::record::{BLANK, Record};
use crate::rules::engine::isbd::Isbd;
use crate::rules::engine::source::SourceField;
use crate::rules::engine::table::Codes;
use crate::rules::unimarc::czech::description as czech;
use crate::rules::unimarc::published;
use crate::rules::unimarc::subfields::{Subfields, without_equals_sign};
use crate::rules::unimarc::work::{Work, open};

static MATHEMATICAL_DATA: Codes = Codes::new("b>a c>;b d>(c e>(d f>(e");
static SOURCE_OF_NUMBERING: Codes = Codes::new("z>z");

/// Every parallel statement follows one equals sign, typed or not.
pub fn edition(field: SourceField, out: &mut Record) {
    open(250, BLANK, field, out);
    for subfield in Subfields::filled(field).iter() {
        if subfield.code == b'd' {
            out.run_on(b'=', b'b', without_equals_sign(subfield.take()));
        } else {
            czech::edition_part(subfield, out);
        }
    }
}

/// 206, 207 and 208 have gained subfields since the table.
pub fn with_later_subfields(work: &mut Work, field: SourceField) {
    published::convert_field(work, field);
    let subfields = work.free(field);
    match field.number() {
        206 => work.carry_text(subfields, &MATHEMATICAL_DATA),
        207 => work.carry_text(subfields, &SOURCE_OF_NUMBERING),
        _ => {
            for format in subfields.coded(b'd') {
                work.out.join(b'=', b'a', without_equals_sign(format.take()));
            }
        }
    }
}
