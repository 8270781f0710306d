//! Where a regular record ends. Framing is the one step that threads cannot share.

use std::sync::LazyLock;

use memchr::memmem::Finder;

use crate::format::marcxml::markup::{self, Markup};
use crate::scan::{any_of, holds_beside};

static RECORD: LazyLock<Finder> = LazyLock::new(|| Finder::new("record"));

/// The length of a record that starts with a field and has no comment, section or other `record` in it. It looks
/// only at the places where that word stands.
pub fn record_length(bytes: &[u8], start_tag: &Markup) -> Option<usize> {
    let first_child = bytes.len() - bytes[start_tag.end..].trim_ascii_start().len();
    if bytes.get(first_child) != Some(&b'<') || !markup::at(bytes, first_child)?.is_marc_content() {
        return None;
    }
    // The end of a tag's name follows one of these. In text the word seldom does.
    let mut words = RECORD.find_iter(&bytes[first_child..]).map(|at| first_child + at);
    let word = words.find(|&at| matches!(bytes[at - 1], b'<' | b'/' | b':'))?;
    let end_tag = markup::at(bytes, memchr::memrchr(b'<', &bytes[..word])?)?;
    let record = &bytes[..end_tag.end];
    let has_section = holds_beside(record, |lane, next| any_of(lane, *b"<") & any_of(next, *b"!?"));
    (end_tag.closes_record() && !has_section).then_some(record.len())
}
