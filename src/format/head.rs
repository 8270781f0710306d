//! What stands before a data field's first subfield: two indicators, and in real files less or more.

use super::vetted::note;
use crate::findings::{Findings, Place, reason};
use crate::record::{BLANK, Indicators, Origin, Tag};

/// The indicators, and the offset of any text after them that has no code. All that is odd is logged.
pub fn read_head(
    head: &str,
    tag: Tag,
    origin: Origin,
    findings: &mut Findings,
) -> (Indicators, Option<usize>) {
    if let [one @ b' '..=b'~', two @ b' '..=b'~'] = *head.as_bytes() {
        return ([one, two], None);
    }
    let mut log = |reason| note(findings, reason, Place::field(tag), origin, head);
    let mut typed = head.char_indices().filter(|&(_, character)| !is_invisible(character));
    let (one, two, rest) = (typed.next(), typed.next(), typed.next().map(|(at, _)| at));
    let text = rest.filter(|&at| head[at..].contains(char::is_alphanumeric));
    // A word straight after the tag is the field's text, not indicators and the rest of a word.
    let is_word =
        [one, two].iter().flatten().any(|(_, first)| first.is_alphabetic() && !first.is_ascii_lowercase());
    let pair = if is_word && text.is_some() { [None; 2] } else { [one, two] };
    let plain = pair.map(|typed| {
        typed.and_then(|(_, typed)| u8::try_from(typed).ok()).filter(|byte| matches!(byte, b' '..=b'~'))
    });
    if plain.contains(&None) {
        log(&reason::BAD_INDICATORS);
    }
    if text.is_some() {
        log(&reason::UNCODED_TEXT);
    } else if rest.is_some() || head.contains(is_invisible) {
        log(&reason::STRAY_MARKS);
    }
    (plain.map(|byte| byte.unwrap_or(BLANK[0])), text.map(|at| if is_word { 0 } else { at }))
}

/// Direction marks, joiners and the byte-order mark.
fn is_invisible(character: char) -> bool {
    matches!(character, '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}
