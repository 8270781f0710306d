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
        let mut values = values.iter();
        for (index, piece) in markup.split("{}").enumerate() {
            if let Some(value) = (index > 0).then(|| values.next()).flatten() {
                xml::escape(printable(&value.to_string()).as_bytes(), &mut self.0);
            }
            self.raw(piece);
        }
    }

    pub fn raw(&mut self, markup: &'static str) {
        self.0.extend_from_slice(markup.as_bytes());
    }
}

pub fn shortened(text: &str, characters: usize) -> Cow<'_, str> {
    text.char_indices().nth(characters).map_or(text.into(), |(end, _)| format!("{}…", &text[..end]).into())
}
