//! What the `current` profile does differently.

/// One test for each case, named for the sentence that it proves.
macro_rules! cases {
    ($($name:ident: $case:expr;)*) => {
        $(#[test] fn $name() { crate::common::check(concat!("$ --unimarc --profile current\n", $case)) })*
    };
}

mod content;
mod dates;
mod headings;
mod imprint;
mod large;
mod links;
mod materials;
mod notes;
mod numbers;
mod scripts;
mod serials;
mod series;
mod typed_marks;
