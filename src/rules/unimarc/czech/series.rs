//! The Czech table's 225.

use crate::record::Record;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::engine::table::Ind::Set;
use crate::rules::engine::table::{Row, row};
use crate::rules::unimarc::parts::{Parts, parallel};
use crate::rules::unimarc::work::open;

/// The table leaves out d, e and f.
const ESTABLISHED: Row = row("Czech table", 225, 440, "a>a h>n i>p v>v x>x", Set(b".0"));

/// The first indicator decides: 2 gives 440, 0 gives `490 1#`, and 1 gives `490 0#`.
pub fn convert(field: SourceField, out: &mut Record) {
    match field.indicators()[0] {
        b'2' => super::apply(&ESTABLISHED, field, out),
        b'0' => statement(field, b'1', out),
        _ => statement(field, b'0', out),
    }
}

/// All the text makes one a, and v and x follow it.
fn statement(field: SourceField, tracing: u8, out: &mut Record) {
    open(490, [tracing, b' '], field, out);
    let mut previous = 0;
    Parts::filled(field).iter().for_each(|subfield| title_part(subfield, &mut previous, out));
    for number in Parts::filled(field).among(|code| b"vx".contains(&code)) {
        out.run_on(NO_MARK, number.code.byte(), number.take());
    }
}

/// Adds a, d, e, f, h or i to 490 a. `previous` is the code of the one before.
pub fn title_part(subfield: SourceSubfield, previous: &mut u8, out: &mut Record) {
    let mark = match subfield.code.byte() {
        b'a' => NO_MARK,
        b'd' => b'=',
        b'e' => b':',
        b'f' => b'/',
        b'i' if *previous == b'h' => b',',
        b'h' | b'i' => b'.',
        _ => return,
    };
    let (mark, value) = parallel(subfield.take()).map_or((mark, subfield.peek()), |rest| (b'=', rest));
    out.run_on(mark, b'a', value);
    *previous = subfield.code.byte();
}
