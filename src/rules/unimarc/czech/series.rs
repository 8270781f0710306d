//! The Czech table's 225.

use crate::record::Record;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::engine::table::Ind::Set;
use crate::rules::engine::table::{Row, row};
use crate::rules::unimarc::subfields::{Subfields, marked};
use crate::rules::unimarc::work::open;

/// The table leaves out d, e and f.
const ESTABLISHED: Row = row("Czech table", 225, 440, "a>a h>n i>p v>v x>x", Set(b".0"));

/// The first indicator decides: 2 gives 440, 0 gives `490 1#`, and 1 gives `490 0#`.
pub fn convert(field: SourceField, out: &mut Record) {
    match field.indicators()[0] {
        b'2' => super::plain::apply(&ESTABLISHED, field, out),
        b'0' => statement(field, b'1', out),
        _ => statement(field, b'0', out),
    }
}

/// All the text makes one a, and v and x follow it.
fn statement(field: SourceField, tracing: u8, out: &mut Record) {
    open(490, [tracing, b' '], field, out);
    let mut previous_code = 0;
    for subfield in Subfields::filled(field).among(is_title_part) {
        title_part(subfield, previous_code, out);
        previous_code = subfield.code.byte();
    }
    for number in Subfields::filled(field).among(|code| b"vx".contains(&code)) {
        out.run_on(NO_MARK, number.code.byte(), number.take());
    }
}

pub fn is_title_part(code: u8) -> bool {
    b"adefhi".contains(&code)
}

/// Adds a part of the title to 490 a, after the part with `previous_code`.
pub fn title_part(subfield: SourceSubfield, previous_code: u8, out: &mut Record) {
    let usual_mark = match subfield.code.byte() {
        b'a' => NO_MARK,
        b'd' => b'=',
        b'e' => b':',
        b'f' => b'/',
        b'i' if previous_code == b'h' => b',',
        _ => b'.',
    };
    let (mark, value) = marked(usual_mark, subfield.take());
    out.run_on(mark, b'a', value);
}
