//! Character sets: bytes to NFC text, and back for MAK.

mod compose;
pub mod decoding;
pub mod detect;
pub mod diacritics;
pub mod evidence;
pub mod garbled;
mod iso5426;
mod iso6937;
pub mod marc8;
mod page;
pub mod repertoire;
mod spelling;
pub mod tilde;

use std::fmt::Write;

use encoding_rs::Encoding;
use unicode_normalization::UnicodeNormalization;

use crate::error::Error;
use crate::lang::Text;
pub use compose::normalize;
use detect::Hints;
use evidence::Evidence;
pub use page::Page;

const UNKNOWN: Text = Text::new(
    "unknown character set \"{}\"; try utf-8, utf-16, cp852, mazovia, iso-8859-2, cp1250, cp1252, cp1251, cp866, marc-8, iso-5426 or iso-6937",
    "nieznany zestaw znaków \"{}\"; podaj utf-8, utf-16, cp852, mazovia, iso-8859-2, cp1250, cp1252, cp1251, cp866, marc-8, iso-5426 albo iso-6937",
);

pub const POLISH_LETTERS: &str = "ĄĆĘŁŃÓŚŹŻąćęłńóśźż";
pub const UTF8_MARK: &[u8] = b"\xef\xbb\xbf";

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
            _ => {
                let number = plain.trim_start_matches("windows").trim_start_matches("win");
                let spellings = [label, &plain, &format!("cp{number}")];
                let known =
                    spellings.iter().find_map(|name| Encoding::for_label_no_replacement(name.as_bytes()));
                Self::of(known.ok_or_else(|| Error::new(UNKNOWN, &[&label]))?)
            }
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
        let clean = match self {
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
        (text, clean)
    }

    /// Like [`Charset::decode`], for the lines of a text format.
    pub fn decode_lines<'a>(&self, bytes: &'a [u8], buffer: &'a mut Buffer) -> (&'a str, bool) {
        if *self != Self::Marc8 {
            return self.decode(bytes, buffer);
        }
        buffer.text.clear();
        let clean = marc8::decode_lines(bytes, &mut buffer.text);
        (&buffer.text, clean)
    }
}

/// Room for decoded text, reused from record to record.
#[derive(Default)]
pub struct Buffer {
    text: String,
    bytes: Vec<u8>,
}

/// Bytes as text from which they can be had again: whatever is not UTF-8 reads `\xNN`.
pub fn show_bytes(bytes: &[u8]) -> String {
    let mut shown = String::new();
    for chunk in bytes.utf8_chunks() {
        shown += chunk.valid();
        for byte in chunk.invalid() {
            let _ = write!(shown, "\\x{byte:02X}");
        }
    }
    shown
}

/// A small file or a line that a person typed, in whichever character set it was saved.
pub fn decode_saved_text(bytes: &[u8]) -> String {
    decode_presuming(None, bytes).0
}

/// A file from Notepad, whose ANSI is CP1250 in Poland. Also returns whether every byte had a meaning.
pub fn decode_from_notepad(bytes: &[u8]) -> (String, bool) {
    decode_presuming(Some(&Charset::of(encoding_rs::WINDOWS_1250)), bytes)
}

fn decode_presuming(presumed: Option<&Charset>, bytes: &[u8]) -> (String, bool) {
    match (detect::utf16(bytes), str::from_utf8(bytes)) {
        (Some(encoding), _) => {
            let (text, _, has_errors) = encoding.decode(bytes);
            (text.into_owned(), !has_errors)
        }
        (None, Ok(text)) => (text.to_owned(), true),
        (None, Err(_)) => {
            let charset = detect::judge(&Evidence::of(bytes), Hints { presumed, ..Hints::default() }).charset;
            let mut buffer = Buffer::default();
            let (text, is_clean) = charset.decode(bytes, &mut buffer);
            (text.nfc().collect(), is_clean)
        }
    }
}
