//! MarcEdit's text: `=245  10$aTitle`.

mod frame;
mod line;
mod mnemonics;
mod read;
mod write;

pub use frame::MrkFramer;
pub use line::{coding, is_field_line};
pub use read::MrkReader;
pub use write::MrkWriter;
