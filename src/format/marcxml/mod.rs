//! MARCXML: a MARC `record` in any namespace or none, inside any wrapper.
//!
//! `markup` cuts bytes into tags, comments and sections. The framer walks the wrapper by it, and asks `extent`
//! where each record ends and `hidden` whether what it skips could hold one. Each record is then read alone, so
//! damage costs one. `regular` has the short cuts.

mod content;
mod extent;
mod frame;
mod hidden;
mod markup;
mod read;
mod regular;
mod schema;
mod write;

use crate::charset::{UTF8_MARK, show_bytes};
pub use frame::MarcXmlFramer;
pub use hidden::holds_marc_markup;
pub use read::MarcXmlReader;
pub use write::MarcXmlWriter;

/// The name of the character set in the XML declaration.
pub fn declared_encoding(head: &[u8]) -> Option<String> {
    let start = head.strip_prefix(UTF8_MARK).unwrap_or(head).trim_ascii_start();
    let declaration = start.strip_prefix(b"<?xml")?;
    let end = memchr::memmem::find(declaration, b"?>")?;
    let encoding = markup::attributes(&declaration[..end]).find(|attribute| attribute.name == b"encoding")?;
    let label = encoding.typed.trim_ascii();
    if label.is_empty() { None } else { Some(show_bytes(label)) }
}

/// The web's rules take such a name for CP1252, but in XML it allows no other byte.
pub fn means_ascii(declared_encoding: &str) -> bool {
    declared_encoding.to_ascii_lowercase().ends_with("ascii")
}
