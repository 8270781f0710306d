//! The character sets that bnus knows, by name, and their decoders.

use encoding_rs::Encoding;

use super::page::Page;
use super::{iso5426, iso6937, marc8};
use crate::error::Error;
use crate::lang::Text;

const UNKNOWN: Text = Text::new(
    "unknown character set \"{}\"; try utf-8, utf-16, cp852, mazovia, iso-8859-2, cp1250, cp1252, cp1251, cp866, marc-8, iso-5426 or iso-6937",
    "nieznany zestaw znaków \"{}\"; podaj utf-8, utf-16, cp852, mazovia, iso-8859-2, cp1250, cp1252, cp1251, cp866, marc-8, iso-5426 albo iso-6937",
);

#[derive(Clone, Debug, PartialEq)]
pub enum Charset {
    Utf8,
    /// One byte for each character, with ASCII below 128.
    Page(Page),
    Marc8,
    Iso5426,
    Iso6937,
    /// UTF-16 and the East Asian sets. The stream is turned into UTF-8 before it is framed.
    Wide(&'static Encoding),
}

impl Charset {
    /// Whether MAK text can be written in this set.
    pub fn suits_mak(&self) -> bool {
        match self {
            Self::Utf8 | Self::Page(_) => true,
            Self::Wide(encoding) => [encoding_rs::UTF_16LE, encoding_rs::UTF_16BE].contains(encoding),
            Self::Marc8 | Self::Iso5426 | Self::Iso6937 => false,
        }
    }

    pub fn named(label: &str) -> Result<Self, Error> {
        let plain: String = label.to_ascii_lowercase().chars().filter(char::is_ascii_alphanumeric).collect();
        Ok(match plain.as_str() {
            "utf8" | "utf8sig" => Self::Utf8,
            "utf16" => Self::Wide(encoding_rs::UTF_16LE),
            "cp852" | "852" | "ibm852" | "ibmlatin2" => Self::Page(Page::cp852()),
            "mazovia" | "mazowia" => Self::Page(Page::mazovia()),
            "cp850" | "850" | "ibm850" => Self::Page(Page::cp850()),
            "cp437" | "437" | "ibm437" => Self::Page(Page::cp437()),
            "marc8" | "ansel" => Self::Marc8,
            "iso5426" => Self::Iso5426,
            "iso6937" | "iso69372" => Self::Iso6937,
            _ => Self::of(whatwg_encoding(label, &plain).ok_or_else(|| Error::new(UNKNOWN, &[&label]))?),
        })
    }

    pub fn of(encoding: &'static Encoding) -> Self {
        match encoding {
            _ if encoding == encoding_rs::UTF_8 => Self::Utf8,
            _ if encoding.is_single_byte() => Self::Page(Page::of(encoding)),
            _ => Self::Wide(encoding),
        }
    }

    /// A name that [`Charset::named`] takes.
    pub fn name(&self) -> String {
        match self {
            Self::Utf8 => "utf-8".into(),
            Self::Page(page) => page.name().into(),
            Self::Marc8 => "marc-8".into(),
            Self::Iso5426 => "iso-5426".into(),
            Self::Iso6937 => "iso-6937".into(),
            Self::Wide(encoding) => encoding.name().to_ascii_lowercase(),
        }
    }

    /// The text of `bytes`, and whether every byte had a meaning. One that has none becomes U+FFFD.
    pub fn decode<'a>(&self, bytes: &'a [u8], buffer: &'a mut Buffer) -> (&'a str, bool) {
        let text = &mut buffer.text;
        text.clear();
        let is_clean = match self {
            Self::Page(page) => return page.decode(bytes, &mut buffer.bytes),
            Self::Marc8 => marc8::decode(bytes, text),
            Self::Iso5426 => iso5426::decode(bytes, text),
            Self::Iso6937 => iso6937::decode(bytes, text),
            Self::Utf8 | Self::Wide(_) => match simdutf8::basic::from_utf8(bytes) {
                Ok(valid) => return (valid, true),
                Err(_) => {
                    text.push_str(&String::from_utf8_lossy(bytes));
                    false
                }
            },
        };
        (text, is_clean)
    }

    /// Like [`Charset::decode`], for the lines of a text format.
    pub fn decode_lines<'a>(&self, bytes: &'a [u8], buffer: &'a mut Buffer) -> (&'a str, bool) {
        if *self != Self::Marc8 {
            return self.decode(bytes, buffer);
        }
        buffer.text.clear();
        let is_clean = marc8::decode_lines(bytes, &mut buffer.text);
        (&buffer.text, is_clean)
    }
}

/// `plain` is the label in small letters, without punctuation. `win1250` and `1250` are `cp1250`.
fn whatwg_encoding(label: &str, plain: &str) -> Option<&'static Encoding> {
    let number = plain.trim_start_matches("windows").trim_start_matches("win");
    let spellings = [label, plain, &format!("cp{number}")];
    spellings.iter().find_map(|name| Encoding::for_label_no_replacement(name.as_bytes()))
}

/// Room for decoded text, reused from record to record.
#[derive(Default)]
pub struct Buffer {
    text: String,
    bytes: Vec<u8>,
}
