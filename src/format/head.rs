//! What stands before a subfield's text: two indicators and a code, and in real files less or more.

use super::vetted::note;
use crate::findings::{Findings, Place, reason};
use crate::record::{BLANK, Indicators, Origin, Record, Tag};

/// What stands before a data field's first subfield.
pub struct Head {
    pub indicators: Indicators,
    /// The offset of any text that has no code.
    pub uncoded: Option<usize>,
}

/// All that is odd is logged.
pub fn read_head(head: &str, tag: Tag, origin: Origin, findings: &mut Findings) -> Head {
    if let [first @ b' '..=b'~', second @ b' '..=b'~'] = *head.as_bytes() {
        return Head { indicators: [first, second], uncoded: None };
    }
    let mut visible = head.char_indices().filter(|&(_, character)| !is_invisible(character));
    let mut typed = [None; 2];
    for indicator in &mut typed {
        *indicator = visible.next().map(|(_, character)| character);
    }
    let rest = visible.next().map(|(at, _)| at);
    let mut uncoded = rest.filter(|&at| head[at..].contains(char::is_alphanumeric));
    // A word straight after the tag is the field's text, not indicators and the rest of a word.
    if uncoded.is_some() && typed.into_iter().flatten().any(is_letter_of_no_indicator) {
        typed = [None; 2];
        uncoded = Some(0);
    }
    let plain = typed.map(|character| character.and_then(as_indicator));
    if plain.contains(&None) {
        note(findings, &reason::BAD_INDICATORS, Place::field(tag), origin, head);
    }
    if uncoded.is_some() {
        note(findings, &reason::UNCODED_TEXT, Place::field(tag), origin, head);
    } else if rest.is_some() || head.contains(is_invisible) {
        note(findings, &reason::STRAY_MARKS, Place::field(tag), origin, head);
    }
    Head { indicators: plain.map(|byte| byte.unwrap_or(BLANK[0])), uncoded }
}

fn is_letter_of_no_indicator(character: char) -> bool {
    character.is_alphabetic() && !character.is_ascii_lowercase()
}

fn as_indicator(character: char) -> Option<u8> {
    matches!(character, ' '..='~').then_some(character as u8)
}

/// Direction marks, joiners and the byte-order mark.
fn is_invisible(character: char) -> bool {
    matches!(character, '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}

/// Keeps the text of a subfield whose code is a blank, in the open field. Such a subfield is mostly a price whose
/// `$` was taken for a marker, so the text goes on with the subfield before it, after `joint`.
#[cold]
pub fn add_with_blank_code(joint: &str, text: &str, record: &mut Record, findings: &mut Findings) {
    let text = text.trim_ascii_start();
    if text.is_empty() {
        return;
    }
    let field = record.open_field();
    let place = Place::field(field.tag());
    let origin = field.origin();
    let Some(before) = record.last() else {
        note(findings, &reason::UNCODED_TEXT, place, origin, text);
        return record.add(b'a', text);
    };
    note(findings, &reason::BLANK_CODE, place, origin, text);
    let has_space = record.last_byte(before) == Some(b' ');
    record.append(if has_space { joint.trim_ascii_start() } else { joint });
    record.append(text);
}
