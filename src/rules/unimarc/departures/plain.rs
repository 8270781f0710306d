//! Rows that only `current` has, or has with more subfields.

use crate::rules::engine::source::SourceField;
use crate::rules::engine::table::Ind::{By, Set};
use crate::rules::engine::table::{BLANKS, Table, row};
use crate::rules::unimarc::plain::{VARIANT, publisher_number, unnoted};
use crate::rules::unimarc::published;
use crate::rules::unimarc::work::Work;

#[rustfmt::skip]
static ADDED: Table = Table::new(&[
    row("Fingerprint",       12,  26, "a>e 2>2 5>5",     BLANKS),
    row("Report no.",        15,  27, "a>a b>q z>z",     BLANKS),
    row("ISRC",              16,  24, "a>a b>q d>c z>z", Set(b"0.")),
    row("Government no.",    22,  86, "b>a z>z",         BLANKS),
    row("Other record",      33,  35, "a>a z>z",         BLANKS),
    row("Incipit",           36,  31, "a>a b>b c>c d>m e>e f>d g>r m>g n>n o>o p>p q>q r>s t>t u>u 2>2", BLANKS),
    row("CODEN",             40,  30, "a>a z>z",         BLANKS),
    row("Publisher's no.",   71,  28, "a>a b>b c>q",     By(publisher_number)),
    row("UPC",               72,  24, "a>a b>q c>d d>c z>z", Set(b"1.")),
    row("Time period",      122,  45, "a>b",             Set(b"<.")),
    row("Instruments",      128,  48, "b>a c>b",         BLANKS),
    row("Digital file",     231, 347, "a>a b>b c>b e>c f>d g>e h>f 2>2", BLANKS),
    row("Arrangement",      251, 351, "a>a b>b c>c",     BLANKS),
    row("Carrier",          283, 338, "a>a 2>2",         BLANKS),
    row("Accruals",         346, 584, "a>a b>b 8>3 5>5", BLANKS),
    row("Work",             506, 730, "a>a h>.n i>.p r>,m s>,n u>,r 3>0", Set(b"0.")),
    row("Expression",       507, 730, "a>a h>.n i>.p r>,m s>,n u>,r m>.l o>.f 3>0", Set(b"0.")),
    row("Half title",       511, 246, VARIANT,           By(unnoted::<b' '>)),
    row("Section title",    545, 246, VARIANT,           By(unnoted::<b' '>)),
    row("Artificial title", 560, 246, VARIANT,           By(unnoted::<b' '>)),
    row("Place as subject", 617, 662, "o>a a>a b>b c>c d>d k>f m>g n>h 2>2 3>0", BLANKS),
    row("Occupation",       631, 656, "a>a b>k j>v x>x y>z z>y 2>2 3>0", Set(b".7")),
    row("Function",         632, 657, "a>a j>v x>x y>z z>y 2>2 3>0", Set(b".7")),
    row("Trade mark",       716, 710, "a>a c>(g 3>0",    Set(b"2.")),
    row("Holder",           850, 850, "a>a",             BLANKS),
    row("Location",         852, 852, "a>a b>b c>e g>k j>j k>l m>p t>t x>x y>z 2>2", BLANKS),
]);

/// By its row here, or else as in `published`.
pub fn convert(work: &mut Work, field: SourceField) {
    match ADDED.get(field.number()) {
        Some(row) => work.apply(row, field),
        None => published::convert_field(work, field),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_docs_list_every_row() {
        let page = include_str!("../../../../docs/unimarc.md");
        crate::rules::engine::table::assert_documented(super::ADDED.rows, page);
    }
}
