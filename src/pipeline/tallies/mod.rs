//! What needs the whole run. Each is fed at delivery, in the order of the input, so threads do not change it.

pub mod barcodes;
pub mod headings;
pub mod ids;
mod notes;
pub mod summary;
