//! When a row of the `current` profile applies.

use super::roles::{Part, plays};
use crate::record::Field;
use crate::rules::plmet::row::When::{self, Test};
use crate::rules::plmet::row::{Facts, is_publication};

pub const CREATES: When = Test("an author's role, or none", |field, _| plays(field, Part::Creator));
pub const CONTRIBUTES: When = Test("any other role", |field, _| plays(field, Part::Contributor));
pub const PUBLISHES: When = Test("a publisher's role", |field, _| plays(field, Part::Publisher));
pub const OWNED: When = Test("an owner's or a donor's role", |field, _| plays(field, Part::Owner));

pub const OF_PUBLICATION: When = Test("not 264 with indicator 2 `2 3 4`", |field, _| is_publication(field));
pub const OF_DISTRIBUTOR: When = Test("indicator 2 is `2`", |field, _| field.indicators()[1] == b'2');
pub const OF_PRINTER: When = Test("indicator 2 is `3`", |field, _| field.indicators()[1] == b'3');

pub const FIRST_DATED: When = Test("the first imprint with a date", |field, facts| {
    is_publication(field) && facts.dated_imprint == Some(field.slots().start)
});
pub const UNDATED_SINGLE: When = Test("no imprint has a date; position 06 is `e p r s t`", |field, facts| {
    is_undated(field, facts, "eprst")
});
pub const UNDATED_SPAN: When =
    Test("no imprint has a date; position 06 is `c d i k m q u`", |field, facts| {
        is_undated(field, facts, "cdikmqu")
    });

fn is_undated(field: Field, facts: &Facts, types_of_date: &'static str) -> bool {
    facts.dated_imprint.is_none() && When::At(6, types_of_date).holds(field, facts)
}

pub const REPEATS_TITLE: When =
    Test("linked to 245", |field, _| field.get(b'6').is_some_and(|link| link.starts_with("245")));
/// 920 repeats 020 with hyphens, but may not know that its number is cancelled there.
pub const ONLY_ISBN: When = Test("a valid ISBN, and there is no 020", |field, facts| {
    !facts.has_isbn_field && When::HoldsIsbn.holds(field, facts)
});
pub const OF_THIS_RESOURCE: When = Test("indicator 2 is not `2`", |field, _| field.indicators()[1] != b'2');
pub const OF_OTHER_RESOURCE: When = Test("indicator 2 is `2`", |field, _| field.indicators()[1] == b'2');
pub const UNTRACED: When = Test("indicator 1 is not `1`, or there is no 8XX", |field, facts| {
    field.indicators()[0] != b'1' || !facts.has_series_entry
});
pub const PUBLIC: When = Test("indicator 1 is not `0`", |field, _| field.indicators()[0] != b'0');
