//! The conversion rules, one file for each block.

#[path = "../common/mod.rs"]
mod common;

mod coded;
mod copies;
mod current;
mod description;
mod fides;
mod inferred;
mod isbn;
mod items;
mod koha;
mod konwer;
mod migrated;
mod names;
mod notes;
mod reverse;
mod review;
mod rulings;
mod serial;
mod series;
mod subjects;
mod title;
mod todays_marc;
mod volumes;

/// One test for each case, named for the sentence that it proves.
#[macro_export]
macro_rules! cases {
    ($($name:ident: $case:expr;)*) => {
        $(#[test] fn $name() { $crate::common::check($case) })*
    };
}
