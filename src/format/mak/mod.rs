//! MAK text: one field on each line, with `%` before each subfield's code.

mod dialect;
mod fixed;
mod frame;
mod line;
mod read;
mod regular;
mod write;

pub use dialect::{Dialect, Layout, starts_early};
pub use frame::MakFramer;
pub use read::MakReader;
pub use write::{MakWriter, Style};
