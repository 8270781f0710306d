//! MAK text: one field on each line, with `%` before each subfield's code.
//!
//! `dialect` judges a file's habits once, and `line` tells by them where a field starts. `regular` has the short
//! cuts.

mod dialect;
mod fixed;
mod frame;
mod line;
mod read;
mod regular;
mod style;
mod write;

pub use dialect::Dialect;
pub use frame::MakFramer;
pub use line::is_field_line;
pub use read::MakReader;
pub use style::{Layout, Style};
pub use write::MakWriter;
