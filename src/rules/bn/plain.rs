//! The rules that only rename a field and its subfields.
//!
//! A row has the rule's number, the source's tag, the result's tag, the subfields and the indicators. `1>a` takes
//! subfield 1 to `a`, and `3>.p` takes 3 to `p` after a full stop. Among indicators, `.` is a blank, `<` is the
//! source's first and `>` its second. `Set` always applies such a pattern, `IfAny` only if the source has indicators,
//! and `By` asks a function.
//!
//! Only published rules belong here, for they hold in every profile and outrank KONWER.

use crate::record::Indicators;
use crate::rules::engine::table::Ind::{By, IfAny, Set};
use crate::rules::engine::table::{BLANKS, KEPT, Table, row};

/// Where several sources share a target, `--reverse` goes back to the first.
#[rustfmt::skip]
pub static PUBLISHED: Table = Table::new(&[
    row("5.10", 130, 130, "1>a 3>.p",    Set(b"<.")),
    row("5.13", 206, 254, "a>a",         KEPT),
    row("5.14", 207, 255, "a>a",         KEPT),
    row("5.20", 300, 501, "a>a",         KEPT),
    row("5.21", 311, 500, "a>a",         KEPT),
    row("5.21", 310, 500, "a>a",         KEPT),
    row("5.21", 321, 500, "a>a",         KEPT),
    row("5.21", 323, 500, "a>a",         KEPT),
    row("5.21", 350, 500, "a>a",         KEPT),
    row("5.22", 320, 521, "a>a",         IfAny(b"8.")),
    row("5.23", 322, 580, "a>a",         BLANKS),
    row("5.24", 325, 504, "a>a",         KEPT),
    row("5.25", 330, 505, "a>a",         KEPT),
    row("5.27", 500, 740, "a>a",         Set(b"02")),
    row("5.28", 520, 500, "a>a",         BLANKS),
    row("5.28", 533, 500, "a>a",         BLANKS),
    row("5.28", 699, 500, "a>a",         BLANKS),
    row("5.28", 801, 500, "a>a",         BLANKS),
    row("5.29", 522, 830, "a>a",         Set(b"<.")),
    row("5.30", 530, 246, "d>a e>b",     IfAny(b"11")),
    row("5.31", 531, 246, "a>a e>b",     By(variant_title)),
    row("5.33", 666, 691, "1>1 2>2 3>3 4>4 5>5 6>6 7>7 8>8 9>9 a>a b>b c>c d>d", BLANKS),
    row("5.34", 667, 692, "a>a b>b",     BLANKS),
    row("5.35", 680,  80, "a>a l>a",     BLANKS),
    row("5.40", 830, 830, "a>a p>p v>v", KEPT),
    row("5.42", 901, 901, "a>a",         BLANKS),
    row("5.43", 999, 999, "a>a b>b",     BLANKS),
    row("5.43", 998, 999, "a>a b>b",     BLANKS),
]);

/// Rule 5.31: where on the book the title stands, in MARC BN and in MARC 21.
pub const TITLE_PLACES: [(u8, u8); 8] = [
    (b'o', b'0'),
    (b's', b'0'),
    (b'h', b'3'),
    (b'k', b'4'),
    (b'l', b'4'),
    (b'm', b'5'),
    (b'g', b'8'),
    (b'n', b'6'),
];

pub(super) fn variant_title([_, position]: Indicators) -> Indicators {
    match TITLE_PLACES.iter().find(|(old, _)| *old == position.to_ascii_lowercase()) {
        Some(&(_, new)) => [b'1', new],
        None => *b"1 ",
    }
}
