//! Small texts that a person saved or typed: settings, KONWER, an answer. They are weighed like any file.

use unicode_normalization::UnicodeNormalization;

use super::detect::{self, Hints};
use super::evidence::Evidence;
use super::sets::{Buffer, Charset};
use super::utf16;

/// A small file or a line that a person typed, in whichever character set it was saved.
pub fn decode_saved_text(bytes: &[u8]) -> String {
    decode_presuming(None, bytes).0
}

/// A file from Notepad, whose ANSI is CP1250 in Poland. Also returns whether every byte had a meaning.
pub fn decode_from_notepad(bytes: &[u8]) -> (String, bool) {
    decode_presuming(Some(&Charset::of(encoding_rs::WINDOWS_1250)), bytes)
}

/// `usual` is the set to expect if the bytes are not valid UTF-8.
fn decode_presuming(usual: Option<&Charset>, bytes: &[u8]) -> (String, bool) {
    if let Some(encoding) = utf16::detect(bytes) {
        let (text, _, has_errors) = encoding.decode(bytes);
        return (text.into_owned(), !has_errors);
    }
    let hints = match str::from_utf8(bytes) {
        Ok(text) if text.is_ascii() || text.starts_with('\u{feff}') => return (text.to_owned(), true),
        Ok(_) => Hints::default(),
        Err(_) => Hints { presumed: usual, ..Hints::default() },
    };
    let charset = detect::judge(&Evidence::of(bytes), hints).charset;
    let mut buffer = Buffer::default();
    let (text, is_clean) = charset.decode(bytes, &mut buffer);
    // An answer may be a path, which must stay as it was typed.
    let text = if charset == Charset::Utf8 { text.to_owned() } else { text.nfc().collect() };
    (text, is_clean)
}
