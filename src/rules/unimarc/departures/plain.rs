//! Rows that only `current` has, or has with more subfields.

use crate::rules::engine::table::Ind::{By, Set};
use crate::rules::engine::table::{BLANKS, Codes, Table, row};
use crate::rules::unimarc::plain::publisher_number;

#[rustfmt::skip]
pub static ADDED: Table = Table::new(&[
    row("Incipit",          36,  31, "a>a b>b c>c d>m e>e f>d g>r m>g n>n o>o p>p q>q r>s t>t u>u 2>2", BLANKS),
    row("CODEN",            40,  30, "a>a z>z",         BLANKS),
    row("Publisher's no.",  71,  28, "a>a b>b c>q",     By(publisher_number)),
    row("Instruments",     128,  48, "b>a c>b",         BLANKS),
    row("Trade mark",      716, 710, "a>a c>(g 3>0",    Set(b"2.")),
]);

/// A link keeps its qualifier, its parallel title and its statements of responsibility.
pub static LINK: Codes =
    Codes::new("0>w a>a t>;t h>.t i>.t b>(t l>=t o>:t f>/t g>;t v>g e>b c>;d n>:d d>,d p>h s>k x>x y>z z>y");

#[cfg(test)]
mod tests {
    #[test]
    fn the_docs_list_every_row() {
        let page = include_str!("../../../../docs/unimarc.md");
        crate::rules::engine::table::assert_documented(super::ADDED.rows, page);
    }
}
