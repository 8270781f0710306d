//! Facts of the MARC 21 format and of cataloguing that several stages need.

pub mod articles;
pub mod codes;
pub mod fields;
pub mod fixed_data;
pub mod leader;
mod lists;
pub mod marks;
pub mod numbers;
pub mod roman;
pub mod timestamp;
pub mod years;

pub use lists::{CodedList, WordList, table_lines};
