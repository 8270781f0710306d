//! MARC 21 as PLMET, the schema of Polish digital libraries, in its own XML or as Dublin Core in RDF/XML.

mod coded;
mod describe;
mod element;
mod mapping;
mod row;
mod subfields;
mod text;
mod values;
#[rustfmt::skip]
mod words;
mod write;

pub use write::{NAMESPACE, PlmetWriter, Syntax};
