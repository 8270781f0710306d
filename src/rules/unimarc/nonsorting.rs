//! Non-sorting marks. Rules carry them along with the text, and this last step turns them into counts.

use crate::marc21::fields::nonfiling_indicator;
use crate::record::Record;
use crate::scan::any_of;

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Begin,
    End,
}

/// The mark that the text starts with, and the rest.
fn split_mark(text: &str) -> Option<(Mark, &str)> {
    let after = |mark: Mark, written: &str| Some((mark, text.strip_prefix(written)?));
    match text.chars().next()? {
        '\u{88}' | '\u{98}' => Some((Mark::Begin, &text[2..])),
        '\u{89}' | '\u{9c}' => Some((Mark::End, &text[2..])),
        '≠' => after(Mark::Begin, "≠NSB≠").or_else(|| after(Mark::End, "≠NSE≠")),
        '<' => after(Mark::Begin, "<<"),
        '>' => after(Mark::End, ">>"),
        _ => None,
    }
}

pub fn has_text(mut value: &str) -> bool {
    while let Some((_, rest)) = split_mark(value) {
        value = rest.trim_ascii_start();
    }
    !value.is_empty()
}

/// What a pair of marks at the start encloses, and the rest.
pub fn split_marked(title: &str) -> Option<(&str, &str)> {
    let (_, marked) = split_mark(title).filter(|(mark, _)| *mark == Mark::Begin)?;
    marked.char_indices().find_map(|(at, _)| {
        split_mark(&marked[at..])
            .filter(|(mark, _)| *mark == Mark::End)
            .map(|(_, rest)| (&marked[..at], rest))
    })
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
    for index in 0..out.len() {
        let field = out.field(index);
        if let Some(place) = nonfiling_indicator(field.number())
            && let Some((marked, rest)) = field.get(b'a').and_then(split_marked)
        {
            let (mut indicators, count) = (field.indicators(), count(marked, rest));
            indicators[place] = if count <= 9 { b'0' + count as u8 } else { b'0' };
            out.set_indicators(index, indicators);
        }
    }
    let mut has_emptied = false;
    // In UTF-8 every begin mark holds one of these bytes, and so does every end mark that can stand alone.
    out.rewrite_values(
        |lane| any_of(lane, [0x88, 0x89, 0x98, 0x9c, b'<']),
        |_, _, value, plain| {
            write_without_marks(value, plain);
            has_emptied |= plain.is_empty();
        },
    );
    if has_emptied {
        for index in 0..out.len() {
            let spans = out.restart(index);
            out.add_spans(spans.into_iter().filter(|span| span.len() > 0));
        }
    }
}

fn write_without_marks(value: &str, plain: &mut String) {
    // Angle brackets are marks only as a pair.
    let last_angles = value.rfind(">>").unwrap_or(0);
    let (mut written, mut is_open, mut has_angles) = (0, false, false);
    let push = |text: &str, plain: &mut String| {
        plain.push_str(if plain.is_empty() { text.trim_start_matches(' ') } else { text });
    };
    for (at, character) in value.char_indices() {
        let is_text = match character {
            '<' => at >= last_angles,
            '>' => !has_angles,
            other => other.is_ascii(),
        };
        if at >= written
            && !is_text
            && let Some((mark, rest)) = split_mark(&value[at..])
        {
            push(&value[written..at], plain);
            written = value.len() - rest.len();
            if matches!(character, '<' | '>') {
                has_angles = mark == Mark::Begin;
            } else if is_open || !complete_letter(plain, character) {
                is_open = mark == Mark::Begin;
            }
        }
    }
    push(&value[written..], plain);
    plain.truncate(plain.trim_ascii_end().len());
}

/// In text that was encoded as UTF-8 twice, `É` reads as `Ã` and an end mark. Dropping that would lose the letter.
fn complete_letter(plain: &mut String, mark: char) -> bool {
    let mut before = plain.chars().rev().map(|character| u8::try_from(character).unwrap_or(0));
    let (last, earlier) = (before.next().unwrap_or(0), before.next().unwrap_or(0));
    let bytes = [earlier, last, u8::try_from(mark).unwrap_or(0)];
    let sequence = match bytes {
        [_, 0xc3..=0xdf, _] => &bytes[1..],
        [0xe2, 0x80, _] => &bytes[..],
        _ => return false,
    };
    let Ok(letter) = str::from_utf8(sequence) else { return false };
    // Each earlier byte of the sequence took two in the text.
    plain.truncate(plain.len() - 2 * (sequence.len() - 1));
    plain.push_str(letter);
    true
}
