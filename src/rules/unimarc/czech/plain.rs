//! The Czech table's rules that only rename a field and its subfields.

use crate::record::Record;
use crate::rules::engine::source::SourceField;
use crate::rules::engine::table::{BLANKS, Row, Table, row};
use crate::rules::unimarc::subfields::Subfields;

#[rustfmt::skip]
pub static ROWS: Table = Table::new(&[
    row("Czech table", 206, 255, "a>a",                BLANKS),
    row("Czech table", 208, 254, "a>a",                BLANKS),
    row("Czech table", 215, 300, "a>a c>:b d>;c e>+e", BLANKS),
    row("Czech table", 230, 256, "a>a",                BLANKS),
]);

pub fn apply(row: &Row, field: SourceField, out: &mut Record) {
    row.open(field, out);
    for subfield in Subfields::filled(field).iter() {
        if let Some(pair) = row.codes.find(subfield.code.byte()) {
            pair.carry(subfield, out);
        }
    }
}
