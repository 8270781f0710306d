//! Serials. No rules are published beyond the subjects, so these are inferred from UNIMARC's numbering.

use super::coded::{Material, take_year};
use super::isbn::append_number;
use crate::marc21::fixed_data::{FixedData, SECOND_DATE, TYPE_OF_DATE};
use crate::marc21::numbers::{is_shaped_like_issn, without_label};
use crate::record::{BLANK, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::positions::fill;
use crate::rules::engine::rulebook::Action::{Ahead, Each};
use crate::rules::engine::rulebook::{Rule, also, rule};
use crate::rules::engine::source::SourceField;
use crate::rules::engine::table::Ind::Set;
use crate::rules::engine::table::{BLANKS, Table, row};

#[rustfmt::skip]
pub static INFERRED: Table = Table::new(&[
    row("inferred",  11,  22, "a>a", BLANKS),
    row("inferred", 207, 362, "a>a", Set(b"0.")),
    row("inferred", 326, 310, "a>a", BLANKS),
]);

#[rustfmt::skip]
pub(super) static NUMBERS: &[Rule] = &[
    rule("inferred", &[11],  Each(issn)),
    also("inferred", &[230], Ahead(issn_among_isbns)),
];

pub(super) static SERIAL: Material = Material {
    level: b's',
    fixed_data: *b"      c    9999xx || |||||||||   ||pol d",
    own_dates: last_year,
    other_kind: "zw",
};

/// 008/n is the year in which the serial ceased.
fn last_year(context: &mut Context, data: &mut FixedData) {
    if let Some(field) = context.source.first(8)
        && let Some(end) = field.subfield(b'n')
        && context.is_free(field, b'n')
    {
        data[TYPE_OF_DATE] = b'd';
        fill(&mut data[SECOND_DATE], take_year(context, field, end));
    }
}

fn issn(context: &mut Context, field: SourceField) {
    if context.is_free(field, b'a') {
        field.take_sorted(b"a", |_, issn| add_issn(context, field, issn));
    }
}

/// An ISSN that is left to KONWER must not be taken for an ISBN, so rule 5.18 then gets nothing.
fn issn_among_isbns(context: &mut Context, field: SourceField) -> bool {
    let mut issns = field.all(b'x').filter(|subfield| is_shaped_like_issn(subfield.peek()));
    if !context.is_free(field, b'x') {
        return issns.next().is_some();
    }
    for issn in issns {
        add_issn(context, field, issn.take());
    }
    false
}

fn add_issn(context: &mut Context, field: SourceField, issn: &str) {
    context.out.open(Tag::new(22), BLANK, field.origin());
    context.out.add(b'a', "");
    append_number(without_label(issn), "-", context.out);
}
