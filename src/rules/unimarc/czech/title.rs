//! The Czech table's 200.

use crate::record::{Origin, Record};
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::unimarc::parts::{Parts, without_equals_sign};
use crate::rules::unimarc::work::{Work, holds};

/// Writes the subfields of a 200 to the open field. The code is that of the statement of responsibility.
pub type Statement = fn(Parts, u8, &mut Record);

/// The table leaves out v and z.
pub fn converted(parts: Parts<'_>) -> impl Iterator<Item = SourceSubfield<'_>> {
    parts.among(|code| matches!(code, b'a'..=b'i'))
}

pub fn title_proper(work: &Work) -> Option<Origin> {
    work.all(200).find(|&field| converted(Parts::filled(field)).next().is_some()).map(|field| field.origin())
}

/// The first indicator is 1 if the record has a 700, 710, 720, or a 500 that is the main entry.
pub fn convert(work: &mut Work, field: SourceField) {
    let has_name = || [700, 710, 720].iter().any(|&number| work.source.first(number).is_some());
    let has_main_entry = work.plays(field, work.roles.title)
        && (has_name() || work.all(500).any(|title| title.indicators()[1] == b'1'));
    write(work, field, if has_main_entry { *b"10" } else { *b"00" }, statement);
}

/// 200 gives 245, and each of its i a 246 too.
pub fn write(work: &mut Work, field: SourceField, indicators: [u8; 2], statement: Statement) {
    if !work.plays(field, work.roles.title) {
        // Inferred, for the table allows one 200. 246 has no statement of responsibility.
        work.open(246, *b"3 ", field);
        return statement(work.free(field), b'g', work.out);
    }
    work.open(245, indicators, field);
    statement(Parts::filled(field), b'c', work.out);
    for part in Parts::filled(field).coded(b'i') {
        work.open(246, *b"30", field);
        work.out.add(b'a', without_equals_sign(part.peek()));
    }
}

/// What a subfield becomes depends on the one before it.
fn statement(parts: Parts, responsibility: u8, out: &mut Record) {
    let (mut previous, mut titles) = (0, 0);
    for subfield in converted(parts) {
        let (code, value) = (subfield.code.byte(), subfield.take());
        let follows = |codes: &[u8]| codes.contains(&previous);
        let may_open_b = !holds(b'b', out) && !holds(responsibility, out);
        titles += usize::from(code == b'a');
        match code {
            b'a' if titles == 1 => out.add(b'a', value),
            b'a' if titles == 2 && follows(b"ab") && may_open_b => out.put(b';', b'b', value),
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
            b'd' if follows(b"ahi") && may_open_b => out.put(b'=', b'b', without_equals_sign(value)),
            b'd' => out.join(NO_MARK, b'b', value),
            b'e' if follows(b"a") && may_open_b => out.put(b':', b'b', value),
            b'e' => out.join(b':', b'a', value),
            b'f' if !holds(responsibility, out) => out.put(b'/', responsibility, value),
            b'f' => out.join(b'/', b'a', value),
            b'g' => out.join(b';', b'a', value),
            b'h' if follows(b"abhi") => out.put(b'.', b'n', value),
            b'i' if follows(b"h") => out.put(b',', b'p', value),
            b'i' if follows(b"abi") => out.put(b'.', b'p', value),
            _ => out.join(b'.', b'a', value),
        }
        previous = code;
    }
}

/// 245 h stands once, so a further designation runs on.
pub fn open_designation(out: &mut Record) {
    if holds(b'h', out) { out.append(" [") } else { out.add(b'h', "[") }
}
