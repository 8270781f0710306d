//! MARCXML: a MARC `record` in any namespace or none, inside any wrapper.

mod frame;
mod read;
mod write;

use encoding_rs::Encoding;
use quick_xml::events::Event;

pub use frame::MarcXmlFramer;
pub use read::MarcXmlReader;
pub use write::MarcXmlWriter;

/// The deepest nesting that is read, outside a record and within one.
const DEEPEST: usize = 64;

/// The character set that the XML declaration names.
pub fn declared_encoding(head: &[u8]) -> Option<&'static Encoding> {
    let declaration = String::from_utf8_lossy(&head[..=memchr::memchr(b'>', head)?]);
    let Ok(Event::Decl(declaration)) = quick_xml::Reader::from_str(declaration.trim_start()).read_event()
    else {
        return None;
    };
    Encoding::for_label_no_replacement(declaration.encoding()?.ok()?.as_bytes())
}
