//! Non-sorting marks. Rules carry them along with the text, and this last step turns them into counts.

use crate::marc21::fields::nonfiling_indicator;
use crate::record::Record;
use crate::rules::engine::Context;
use crate::scan::any_of;

const BEGIN: [&str; 4] = ["\u{88}", "\u{98}", "≠NSB≠", "<<"];
const END: [&str; 4] = ["\u{89}", "\u{9c}", "≠NSE≠", ">>"];

/// Sets the non-filing indicators of the result, and takes every mark out of it.
pub fn resolve_marks(context: &mut Context) {
    let is_current = context.is_current();
    let out = &mut *context.out;
    (0..out.len()).for_each(|index| set_count(out, index, is_current));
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

fn set_count(out: &mut Record, index: usize, is_current: bool) {
    let field = out.field(index);
    if let Some(place) = nonfiling_indicator(field.number())
        && let Some(count) = field.get(b'a').and_then(|title| count(title, is_current))
    {
        let mut indicators = field.indicators();
        indicators[place] = if count <= 9 { b'0' + count as u8 } else { b'0' };
        out.set_indicators(index, indicators);
    }
}

/// The characters between a pair of marks at the start. Filing must skip a space after the pair too.
fn count(title: &str, counts_space: bool) -> Option<usize> {
    let marked = after(title, &BEGIN)?;
    let (count, rest) = marked
        .char_indices()
        .enumerate()
        .find_map(|(count, (at, _))| Some((count, after(&marked[at..], &END)?)))?;
    Some(count + usize::from(counts_space && count > 0 && rest.starts_with(' ')))
}

pub fn has_text(mut value: &str) -> bool {
    while let Some(rest) = after(value, &BEGIN).or_else(|| after(value, &END)) {
        value = rest.trim_ascii_start();
    }
    !value.is_empty()
}

fn after<'a>(text: &'a str, marks: &[&str]) -> Option<&'a str> {
    marks.iter().find_map(|mark| text.strip_prefix(mark))
}

fn write_without_marks(value: &str, plain: &mut String) {
    // Angle brackets are marks only as a pair.
    let last_angles = value.rfind(">>").unwrap_or(0);
    let (mut rest, mut is_open, mut has_angles) = (value, false, false);
    while let Some(character) = rest.chars().next() {
        let (begun, ended) = (after(rest, &BEGIN), after(rest, &END));
        let is_text = match character {
            '<' => value.len() - rest.len() >= last_angles,
            '>' => !has_angles,
            _ => false,
        };
        match begun.or(ended).filter(|_| !is_text) {
            Some(following) => {
                if matches!(character, '<' | '>') {
                    has_angles = begun.is_some();
                } else if is_open || !complete_letter(plain, character) {
                    is_open = begun.is_some();
                }
                rest = following;
            }
            None => {
                if character != ' ' || !plain.is_empty() {
                    plain.push(character);
                }
                rest = &rest[character.len_utf8()..];
            }
        }
    }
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
