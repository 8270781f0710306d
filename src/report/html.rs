//! Building HTML in which only the program's own literals are markup.

use std::borrow::Cow;
use std::fmt::Display;

use crate::findings::log::printable;
use crate::format::xml;

#[derive(Default)]
pub struct Html(pub Vec<u8>);

impl Html {
    /// Writes the markup, with the next value as text in the place of each `{}`.
    pub fn add(&mut self, markup: &'static str, values: &[&dyn Display]) {
        let mut pieces = markup.split("{}");
        self.raw(pieces.next().unwrap_or_default());
        for (piece, value) in pieces.zip(values) {
            xml::escape(printable(&value.to_string()).as_bytes(), &mut self.0);
            self.raw(piece);
        }
    }

    pub fn raw(&mut self, markup: &'static str) {
        self.0.extend_from_slice(markup.as_bytes());
    }
}

pub fn shortened(text: &str, characters: usize) -> Cow<'_, str> {
    match text.char_indices().nth(characters) {
        Some((end, _)) => Cow::Owned(format!("{}…", &text[..end])),
        None => Cow::Borrowed(text),
    }
}
