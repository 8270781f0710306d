//! Character sets: bytes to NFC text, and back for MAK.

pub mod detect;
pub mod diacritics;
mod iso5426;
pub mod marc8;
mod page;
pub mod tilde;

use std::fmt::Write;

use encoding_rs::Encoding;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use crate::error::Error;
use crate::lang::Text;
use crate::record::Record;
use crate::scan;
pub use page::Page;

const UNKNOWN: Text = Text::new(
    "unknown character set \"{}\"; try utf-8, utf-16, cp852, mazovia, iso-8859-2, cp1250, marc-8 or iso-5426",
    "nieznany zestaw znaków \"{}\"; podaj utf-8, utf-16, cp852, mazovia, iso-8859-2, cp1250, marc-8 albo iso-5426",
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
    /// UTF-16 and the East Asian sets. The stream is turned into UTF-8 before it is framed.
    Wide(&'static Encoding),
}

impl Charset {
    /// Whether MAK text can be written in this set.
    pub fn suits_mak(&self) -> bool {
        match self {
            Self::Utf8 | Self::Page(_) => true,
            Self::Wide(encoding) => [encoding_rs::UTF_16LE, encoding_rs::UTF_16BE].contains(encoding),
            Self::Marc8 | Self::Iso5426 => false,
        }
    }

    pub fn named(label: &str) -> Result<Self, Error> {
        let plain: String = label.to_ascii_lowercase().chars().filter(char::is_ascii_alphanumeric).collect();
        Ok(match plain.as_str() {
            "utf8" | "utf8sig" => Self::Utf8,
            "utf16" => Self::Wide(encoding_rs::UTF_16LE),
            "cp852" | "852" | "ibm852" | "ibmlatin2" => Self::Page(Page::cp852()),
            "mazovia" | "mazowia" => Self::Page(Page::mazovia()),
            "1250" | "win1250" => Self::of(encoding_rs::WINDOWS_1250),
            "marc8" | "ansel" => Self::Marc8,
            "iso5426" => Self::Iso5426,
            _ => Self::of(
                Encoding::for_label_no_replacement(label.as_bytes())
                    .ok_or_else(|| Error::new(UNKNOWN, &[&label]))?,
            ),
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

/// Whether the text has only ASCII and Latin letters, and none of these bytes.
#[inline(always)]
pub fn is_latin_without<const N: usize>(text: &str, unwanted: [u8; N]) -> bool {
    // Latin letters start with 0xC3 to 0xC5.
    !scan::holds(text.as_bytes(), |lane| scan::any_of(lane, [0xc2]) | scan::any_of(lane, unwanted), 0xc6)
}

/// Composes every value of the record (NFC), and notes whether its text is plain.
pub fn normalize(record: &mut Record) {
    record.is_plain = record.is_plain || is_latin_without(record.buffer(), *b"\x1d\x1e\x1f");
    // Nothing below U+0300, whose first byte is 0xCC, changes in NFC.
    let may_change = |lane| scan::at_least(lane, 0xcc);
    if !record.is_plain {
        record.rewrite_values(may_change, |_, _, value, composed| match is_nfc_quick(value.chars()) {
            IsNormalized::Yes => composed.push_str(value),
            _ => composed.extend(value.nfc()),
        });
    }
}

/// A small file or a line that a person typed, in whichever character set it was saved.
pub fn decode_saved_text(bytes: &[u8]) -> String {
    match (detect::utf16(bytes), str::from_utf8(bytes)) {
        (Some(encoding), _) => encoding.decode(bytes).0.into_owned(),
        (None, Ok(text)) => text.to_owned(),
        (None, Err(_)) => detect::Evidence::of(bytes)
            .verdict(&[])
            .charset
            .decode(bytes, &mut Buffer::default())
            .0
            .to_owned(),
    }
}
