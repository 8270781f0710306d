//! Facts of the MARC 21 format that several stages need.

pub mod codes;
pub mod fields;
pub mod leader;
pub mod marks;
pub mod numbers;
pub mod timestamp;

/// The lines of a data file, without its comments.
pub fn table_lines(table: &'static str) -> impl Iterator<Item = &'static str> {
    table.lines().filter(|line| !line.is_empty() && !line.starts_with('#'))
}
