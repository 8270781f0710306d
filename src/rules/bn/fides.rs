//! MARC FIDES: what the church libraries' table adds to the book rules.

use crate::findings::reason;
use crate::rules::engine::Context;
use crate::rules::engine::source::Input;
use crate::rules::engine::table::Ind::Set;
use crate::rules::engine::table::{BLANKS, KEPT, Row, Table, row};

#[rustfmt::skip]
pub static FIDES: Table = Table::new(&[
    row("FIDES", 131, 130, "1>a 3>.p", Set(b"<.")),
    row("FIDES", 380, 930, "*",        BLANKS),
    row("FIDES", 603, 903, "*",        BLANKS),
    row("FIDES", 610, 692, "*",        BLANKS),
    row("FIDES", 612, 912, "*",        BLANKS),
    row("FIDES", 615, 915, "*",        BLANKS),
    row("FIDES", 993, 923, "*",        BLANKS),
]);

/// MARC 21 has neither field, so only the published profile copies them.
const CODED_DATA: Row = row("FIDES", 2, 2, "*", KEPT);
const VOLUME: Row = row("FIDES", 224, 224, "*", KEPT);

/// Returns whether the book rules have nothing more to do with the field.
pub(super) fn convert(context: &mut Context, field: Input) -> bool {
    match field.number() {
        2 if !context.is_current() => CODED_DATA.apply(field, context.out),
        10 => super::isbn::convert(context, field, b"xa"),
        224 if !context.is_current() && !context.settings.split_volumes => {
            VOLUME.apply(field, context.out);
            context.findings.on_field(&reason::VOLUMES, *field);
        }
        number => match FIDES.get(number) {
            Some(row) => row.apply(field, context.out),
            None => return false,
        },
    }
    true
}
