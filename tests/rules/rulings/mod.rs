//! What the `current` profile does differently for MARC BN.

mod coded;
mod isbn;
mod names;
mod notes;
mod original_title;
mod parts;
mod public_library;
mod serials;
mod sets;
mod subjects;
mod titles;
mod volumes;

/// Converts a record with a title and these fields.
fn current(arguments: &str, fields: &str) -> crate::common::Run {
    let input = format!("001 .. %ab\n200 00 %aLas\n{fields}\n");
    crate::common::run(&format!("--profile current --to mak-spaced {arguments}"), input.as_bytes())
}

/// The fields with these tags that such a record gives, with ` | ` between them, and then `?` if it is to check.
fn fields(source: &str, tags: &[&str]) -> String {
    let run = current("", source);
    let wanted: Vec<&str> =
        run.text().lines().filter(|line| tags.iter().any(|tag| line.starts_with(tag))).collect();
    wanted.join(" | ") + if run.errors.contains(" 0 to check") { "" } else { " ?" }
}
