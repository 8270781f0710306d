//! MARCXML: a MARC `record` in any namespace or none, inside any wrapper.

mod content;
mod frame;
mod markup;
mod read;
mod schema;
mod write;

pub use frame::MarcXmlFramer;
pub use read::MarcXmlReader;
pub use write::MarcXmlWriter;

/// The deepest nesting that is read, outside a record and within one.
const DEEPEST: usize = 64;

/// The name of the character set in the XML declaration.
pub fn declared_encoding(head: &[u8]) -> Option<String> {
    let start = head.strip_prefix(crate::charset::UTF8_MARK).unwrap_or(head).trim_ascii_start();
    let declaration = start.strip_prefix(b"<?xml")?;
    let mut label = None;
    markup::attributes(&declaration[..memchr::memmem::find(declaration, b"?>")?], |name, value| {
        label = label.or((name == b"encoding").then_some(value.trim_ascii()));
    });
    label.filter(|label| !label.is_empty()).map(crate::charset::show_bytes)
}
