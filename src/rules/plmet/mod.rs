//! MARC 21 to PLMET, the schema of Polish digital libraries.
//!
//! `mapping` is the published table. All that the `current` profile does differently is in `departures`.

mod coded;
mod departures;
mod describe;
mod element;
#[cfg(test)]
mod manual;
mod mapping;
mod row;
mod subfields;
mod text;
mod values;
#[rustfmt::skip]
mod words;

pub use describe::Describer;
pub use element::Vocabulary;
