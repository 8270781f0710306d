//! The reconstructed rules that only rename a field and its subfields.

use crate::record::Indicators;
use crate::rules::engine::table::Ind::{By, Set};
use crate::rules::engine::table::{BLANKS, Table, row};

pub const VARIANT: &str = "a>a e>:b h>.n i>.p j>f n>g";

#[rustfmt::skip]
pub static RECONSTRUCTED: Table = Table::new(&[
    row("ISSN",              11,  22, "a>a f>l g>m y>z z>y", BLANKS),
    row("ISMN",              13,  24, "a>a b>q d>c z>z",     Set(b"2.")),
    row("Bibliography no.",  20,  15, "b>a z>z",             BLANKS),
    row("Other system",      35,  35, "a>a z>z",             BLANKS),
    row("Publisher's no.",   71,  28, "a>a b>b",             By(publisher_number)),
    row("EAN",               73,  24, "a>a b>q d>c z>z",     Set(b"3.")),
    row("Note",             300, 500, "a>a",                 BLANKS),
    row("Note",             301, 500, "a>a",                 BLANKS),
    row("Note",             302, 500, "a>a",                 BLANKS),
    row("Note",             303, 500, "a>a",                 BLANKS),
    row("Note",             304, 500, "a>a",                 BLANKS),
    row("Note",             305, 500, "a>a",                 BLANKS),
    row("Note",             306, 500, "a>a",                 BLANKS),
    row("Note",             307, 500, "a>a",                 BLANKS),
    row("Note",             308, 500, "a>a",                 BLANKS),
    row("Note",             309, 500, "a>a",                 BLANKS),
    row("Note",             310, 500, "a>a",                 BLANKS),
    row("Note",             311, 500, "a>a",                 BLANKS),
    row("Note",             312, 500, "a>a",                 BLANKS),
    row("Note",             313, 500, "a>a",                 BLANKS),
    row("Note",             314, 500, "a>a",                 BLANKS),
    row("Note",             315, 500, "a>a",                 BLANKS),
    row("Copy in hand",     316, 500, "a>a 5>5",             BLANKS),
    row("Provenance",       317, 561, "a>a u>u 5>5",         BLANKS),
    row("Action",           318, 583, "a>a b>b c>c d>d e>e f>f h>h i>i j>j k>k l>l n>n o>o p>x r>z u>u 5>5", BLANKS),
    row("Bibliography",     320, 504, "a>a",                 BLANKS),
    row("Credits",          322, 508, "a>a",                 BLANKS),
    row("Cast",             323, 511, "a>a",                 Set(b"0.")),
    row("Original",         324, 500, "a>a",                 BLANKS),
    row("Reproduction",     325, 533, "a>n",                 BLANKS),
    row("Thesis",           328, 502, "a>a b>b c>g d>d e>c t>g z>g", BLANKS),
    row("Summary",          330, 520, "a>a",                 BLANKS),
    row("Citation form",    332, 524, "a>a",                 BLANKS),
    row("Audience",         333, 521, "a>a",                 BLANKS),
    row("Awards",           334, 586, "a>a b>a c>,a",        BLANKS),
    row("Type of file",     336, 516, "a>a",                 BLANKS),
    row("System",           337, 538, "a>a u>u",             BLANKS),
    row("Acquisition",      345,  37, "a>b b>a c>f d>c",     BLANKS),
    row("Parallel title",   510, 246, VARIANT,               By(unnoted::<b'1'>)),
    row("Cover title",      512, 246, VARIANT,               By(noted::<b'4'>)),
    row("Added title page", 513, 246, VARIANT,               By(noted::<b'5'>)),
    row("Caption title",    514, 246, VARIANT,               By(noted::<b'6'>)),
    row("Running title",    515, 246, VARIANT,               By(noted::<b'7'>)),
    row("Spine title",      516, 246, VARIANT,               By(noted::<b'8'>)),
    row("Other title",      517, 246, VARIANT,               By(unnoted::<b'3'>)),
    row("Modern spelling",  518, 246, VARIANT,               By(unnoted::<b' '>)),
    row("Former title",     520, 247, "a>a e>:b h>.n i>.p j>f n>g x>x", By(entry_then_0)),
    row("Key title",        530, 222, "a>a b>(b",            Set(b".0")),
    row("Abbreviated",      531, 210, "a>a b>(b",            Set(b"1.")),
    row("Expanded title",   532, 246, VARIANT,               By(unnoted::<b' '>)),
    row("Supplied title",   540, 246, VARIANT,               By(unnoted::<b' '>)),
    row("Translated title", 541, 242, "a>a e>:b h>.n i>.p z>y", By(entry_then_0)),
    row("Keywords",         610, 653, "a>a j>a x>a y>a z>a", BLANKS),
    row("Place",            620, 752, "a>a b>b c>c d>d 3>0", BLANKS),
    row("Technical access", 626, 753, "a>a b>b c>c",         BLANKS),
    row("UDC",              675,  80, "a>a v>2",             BLANKS),
    row("LC class",         680,  50, "a>a b>b",             Set(b".4")),
    row("Other class",      686,  84, "a>a b>b 2>2",         BLANKS),
]);

/// UNIMARC's second indicator asks for a note, which is 2 in MARC 21.
pub fn publisher_number([kind, note]: Indicators) -> Indicators {
    const OTHER_KIND: u8 = b'5';
    let kind = if matches!(kind, b'0'..=b'6') { kind } else { OTHER_KIND };
    let note = if note == b'0' { b'0' } else { b'2' };
    [kind, note]
}

/// A title from a place on the book is shown in a note. It gets an entry unless it is not significant.
fn noted<const KIND: u8>([significance, _]: Indicators) -> Indicators {
    [if significance == b'0' { b'0' } else { b'1' }, KIND]
}

pub fn unnoted<const KIND: u8>([significance, _]: Indicators) -> Indicators {
    [if significance == b'0' { b'2' } else { b'3' }, KIND]
}

/// For a field whose second indicator is a count, or asks for a note.
pub fn entry_then_0(indicators: Indicators) -> Indicators {
    noted::<b'0'>(indicators)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_docs_list_every_row() {
        let page = include_str!("../../../docs/unimarc.md");
        let rows = crate::rules::unimarc::czech::plain::ROWS.rows.iter().chain(RECONSTRUCTED.rows);
        crate::rules::engine::table::assert_documented(rows, page);
    }
}
