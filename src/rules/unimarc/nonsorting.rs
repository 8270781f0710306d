//! Non-sorting marks. Rules carry them along with the text, and this last step turns them into counts.

use crate::marc21::fields::nonfiling_indicator;
use crate::record::Record;

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Begin,
    End,
}

/// The mark that the text starts with, and the rest.
fn split_mark(text: &str) -> Option<(Mark, &str)> {
    let (mark, written) = match text.chars().next()? {
        '\u{88}' => (Mark::Begin, "\u{88}"),
        '\u{89}' => (Mark::End, "\u{89}"),
        '\u{98}' => (Mark::Begin, "\u{98}"),
        '\u{9c}' => (Mark::End, "\u{9c}"),
        '≠' if text.starts_with("≠NSB") => (Mark::Begin, "≠NSB≠"),
        '≠' => (Mark::End, "≠NSE≠"),
        '<' => (Mark::Begin, "<<"),
        '>' => (Mark::End, ">>"),
        _ => return None,
    };
    Some((mark, text.strip_prefix(written)?))
}

pub fn has_text(mut value: &str) -> bool {
    while let Some((_, rest)) = split_mark(value) {
        value = rest.trim_ascii_start();
    }
    !value.is_empty()
}

/// What a pair of marks at the start encloses, and the rest.
pub fn split_marked(title: &str) -> Option<(&str, &str)> {
    let (Mark::Begin, marked) = split_mark(title)? else { return None };
    for (at, _) in marked.char_indices() {
        if let Some((Mark::End, rest)) = split_mark(&marked[at..]) {
            return Some((&marked[..at], rest));
        }
    }
    None
}

/// The Czech table's count: the characters between the marks.
pub fn between_marks(marked: &str, _rest: &str) -> usize {
    marked.chars().count()
}

/// Sets each non-filing indicator to the `count` for its title, and takes every mark out of the record.
pub fn resolve(out: &mut Record, count: fn(&str, &str) -> usize) {
    if out.is_plain && memchr::memchr(b'<', out.buffer().as_bytes()).is_none() {
        return;
    }
    set_counts(out, count);
    remove_marks(out);
}

fn set_counts(out: &mut Record, count: fn(&str, &str) -> usize) {
    for index in 0..out.len() {
        let field = out.field(index);
        if let Some(which) = nonfiling_indicator(field.number())
            && let Some((marked, rest)) = field.get(b'a').and_then(split_marked)
        {
            let mut indicators = field.indicators();
            indicators[which] = match count(marked, rest) {
                digit @ 0..=9 => b'0' + digit as u8,
                _ => b'0',
            };
            out.set_indicators(index, indicators);
        }
    }
}

fn remove_marks(out: &mut Record) {
    let mut has_emptied = false;
    // `>>` is a mark only after `<<`.
    out.rewrite_values_with(['\u{88}', '\u{89}', '\u{98}', '\u{9c}', '≠', '<'], |_, _, value, plain| {
        write_without_marks(value, plain);
        has_emptied |= plain.is_empty();
    });
    if has_emptied {
        for index in 0..out.len() {
            let spans = out.restart(index);
            out.add_spans(spans.into_iter().filter(|span| span.len() > 0));
        }
    }
}

fn write_without_marks(value: &str, plain: &mut String) {
    // Angle brackets are marks only as a pair.
    let last_closing_angles = value.rfind(">>").unwrap_or(0);
    let mut is_in_angles = false;
    let mut is_in_other_marks = false;
    let mut written = 0;
    for (at, character) in value.char_indices() {
        let may_be_mark = match character {
            '<' => at < last_closing_angles,
            '>' => is_in_angles,
            other => !other.is_ascii(),
        };
        if at < written || !may_be_mark {
            continue;
        }
        let Some((mark, rest)) = split_mark(&value[at..]) else { continue };
        push_text(&value[written..at], plain);
        written = value.len() - rest.len();
        if matches!(character, '<' | '>') {
            is_in_angles = mark == Mark::Begin;
        } else if !is_in_other_marks && let Some((length, letter)) = twice_encoded_letter(plain, character) {
            plain.truncate(plain.len() - length);
            plain.push(letter);
        } else {
            is_in_other_marks = mark == Mark::Begin;
        }
    }
    push_text(&value[written..], plain);
    plain.truncate(plain.trim_ascii_end().len());
}

/// A value does not start with the space that followed a mark.
fn push_text(text: &str, plain: &mut String) {
    plain.push_str(if plain.is_empty() { text.trim_start_matches(' ') } else { text });
}

/// In text that was encoded as UTF-8 twice, `É` reads as `Ã` and an end mark. Dropping that would lose the letter.
///
/// Gives the length of what the text has of such a letter, and the letter that the mark completes.
fn twice_encoded_letter(text: &str, mark: char) -> Option<(usize, char)> {
    let mark = u8::try_from(mark).ok()?;
    let mut before = text.chars().rev().map(|character| u8::try_from(character).unwrap_or(0));
    let last = before.next()?;
    let sequence: &[u8] = match (before.next(), last) {
        (_, 0xc3..=0xdf) => &[last, mark],
        (Some(0xe2), 0x80) => &[0xe2, 0x80, mark],
        _ => return None,
    };
    let letter = str::from_utf8(sequence).ok()?.chars().next()?;
    // Each earlier byte of the sequence took two in the text.
    Some((2 * (sequence.len() - 1), letter))
}
