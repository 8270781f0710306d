//! The Czech table's 200.

use crate::record::{Indicators, Origin, Record};
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::unimarc::subfields::{Subfields, without_equals_sign};
use crate::rules::unimarc::uniform;
use crate::rules::unimarc::work::{Work, holds};

/// Writes the subfields of a 200 to the open field. The code is that of the statement of responsibility.
pub type Statement = fn(Subfields, u8, &mut Record);

/// The table leaves out v and z.
pub fn converted(subfields: Subfields<'_>) -> impl Iterator<Item = SourceSubfield<'_>> {
    subfields.among(|code| matches!(code, b'a'..=b'i'))
}

pub fn title_proper(work: &Work) -> Option<Origin> {
    let title = work.all(200).find(|&field| converted(Subfields::filled(field)).next().is_some());
    Some(title?.origin())
}

pub fn convert(work: &mut Work, field: SourceField) {
    let is_added_entry = work.stands_for(field, work.leading.title) && has_main_entry(work);
    write(work, field, if is_added_entry { *b"10" } else { *b"00" }, statement);
}

/// A 700, 710 or 720, or a 500 that is the main entry.
fn has_main_entry(work: &Work) -> bool {
    [700, 710, 720].iter().any(|&number| work.source.first(number).is_some())
        || work.all(500).any(uniform::is_primary)
}

/// 200 gives 245, and each of its i a 246 too.
pub fn write(work: &mut Work, field: SourceField, indicators: Indicators, statement: Statement) {
    if !work.stands_for(field, work.leading.title) {
        // Inferred, for the table allows one 200. 246 has no statement of responsibility.
        work.open(246, *b"3 ", field);
        return statement(work.free(field), b'g', work.out);
    }
    work.open(245, indicators, field);
    statement(Subfields::filled(field), b'c', work.out);
    for part in Subfields::filled(field).coded(b'i') {
        work.open(246, *b"30", field);
        work.out.add(b'a', without_equals_sign(part.peek()));
    }
}

/// What a subfield becomes depends on the one before it.
fn statement(subfields: Subfields, responsibility: u8, out: &mut Record) {
    let mut previous = 0;
    let mut titles = 0;
    for subfield in converted(subfields) {
        let code = subfield.code.byte();
        let value = subfield.take();
        let may_open_b = !holds(b'b', out) && !holds(responsibility, out);
        if code == b'a' {
            titles += 1;
        }
        match code {
            b'a' if titles == 1 => out.add(b'a', value),
            b'a' if titles == 2 && b"ab".contains(&previous) && may_open_b => out.put(b';', b'b', value),
            b'a' => out.join(b';', b'a', value),
            b'b' => {
                open_designation(out);
                out.append(value);
                out.append("]");
            }
            b'c' if previous == 0 => out.add(b'a', value),
            b'c' => {
                // The table has two spaces here.
                out.join(b'.', b'a', " ");
                out.append(value);
            }
            b'd' if b"ahi".contains(&previous) && may_open_b => {
                out.put(b'=', b'b', without_equals_sign(value))
            }
            b'd' => out.join(NO_MARK, b'b', value),
            b'e' if previous == b'a' && may_open_b => out.put(b':', b'b', value),
            b'e' => out.join(b':', b'a', value),
            b'f' if !holds(responsibility, out) => out.put(b'/', responsibility, value),
            b'f' => out.join(b'/', b'a', value),
            b'g' => out.join(b';', b'a', value),
            b'h' if b"abhi".contains(&previous) => out.put(b'.', b'n', value),
            b'i' if previous == b'h' => out.put(b',', b'p', value),
            b'i' if b"abi".contains(&previous) => out.put(b'.', b'p', value),
            _ => out.join(b'.', b'a', value),
        }
        previous = code;
    }
}

/// 245 h stands once, so a further designation runs on.
pub fn open_designation(out: &mut Record) {
    if holds(b'h', out) { out.append(" [") } else { out.add(b'h', "[") }
}
