//! What the `current` profile does differently for MARC BN.

mod coded;
mod names;
mod notes;
mod titles;

/// Converts a record with a title and these fields.
fn current(arguments: &str, fields: &str) -> crate::common::Run {
    let input = format!("001 .. %ab\n200 00 %aLas\n{fields}\n");
    crate::common::run(&format!("--profile current --to mak-spaced {arguments}"), input.as_bytes())
}
