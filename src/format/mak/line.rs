//! Telling a field's first line from a continuation, in any of the three layouts.

use std::ops::Range;

use super::Layout;
use crate::charset::UTF8_MARK;
use crate::konwer::Konwer;
use crate::record::{BLANK, Indicators, Tag};

/// A tag, indicators and their spacing never take more than this.
pub const LONGEST_HEAD: usize = 24;
const NO_BREAK_SPACE: u8 = 0xa0;

/// What stands before a field's first subfield.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Head {
    pub tag: Tag,
    pub indicators: Indicators,
    /// Where the first marker stands, or the line's length if the field has none.
    pub length: usize,
    /// The layout that this one line looks like.
    pub layout: Layout,
}

/// The line without what editors and DOS leave at its ends. An indent stays.
#[inline(always)]
pub fn trim(bytes: &[u8], line: Range<usize>) -> Range<usize> {
    match bytes[line.clone()] {
        [b' '..=b'~', .., b'!'..=0xff] => line,
        _ => trim_any(bytes, line),
    }
}

fn trim_any(bytes: &[u8], line: Range<usize>) -> Range<usize> {
    let Range { mut start, mut end } = line;
    while start < end && matches!(bytes[end - 1], b' ' | b'\t' | b'\0' | 0x0c | 0x1a) {
        end -= 1;
    }
    while start < end && !bytes[start].is_ascii_digit() {
        start += match bytes[start] {
            b'\0' | 0x0c | 0x1a => 1,
            _ if bytes[start..end].starts_with(UTF8_MARK) => UTF8_MARK.len(),
            _ => break,
        };
    }
    start..end
}

/// What each byte means as an indicator, or 0 if it cannot be one.
const INDICATORS: [u8; 256] = {
    let (mut read, mut typed) = ([0; 256], 0);
    while typed < 256 {
        read[typed] = match typed as u8 {
            b'.' | b'#' | b'_' | b'\\' | b'\t' => b' ',
            plain @ b' '..=b'~' if plain != b'%' => plain,
            _ => 0,
        };
        typed += 1;
    }
    read
};

fn indicator(typed: u8) -> u8 {
    INDICATORS[usize::from(typed)]
}

/// Whether a `%` before this byte may open a subfield.
#[inline(always)]
pub fn is_code(byte: u8) -> bool {
    const IS_CODE: [bool; 256] = {
        let (mut table, mut byte) = ([false; 256], 0);
        while byte < 256 {
            table[byte] = (byte as u8).is_ascii_alphanumeric();
            byte += 1;
        }
        table
    };
    IS_CODE[usize::from(byte)]
}

/// The tag and indicators of a line that starts as in `100p0%1`.
#[inline(always)]
pub fn export_head(line: &[u8]) -> Option<(Tag, Indicators)> {
    let &[ref head @ .., b'%', code] = line.first_chunk::<7>()? else { return None };
    tag_and_indicators(*head).filter(|_| is_code(code))
}

#[inline(always)]
pub fn tag_and_indicators([hundreds, tens, units, first, second]: [u8; 5]) -> Option<(Tag, Indicators)> {
    let indicators = [indicator(first), indicator(second)];
    let tag = Tag::of_digits([hundreds, tens, units])?;
    (indicators[0] != 0 && indicators[1] != 0).then_some((tag, indicators))
}

/// The head of a trimmed line, or `None` if the line continues the one before.
#[inline]
pub fn head(line: &[u8], layout: Layout, konwer: &Konwer) -> Option<Head> {
    let usual = match (line, layout) {
        (_, Layout::Export) => export_head(line).map(|head| (head, 5)),
        (&[hundreds, tens, units, b' ', first, second, b' ', marker, code, ..], _) => {
            export_head(&[hundreds, tens, units, first, second, marker, code]).map(|head| (head, 7))
        }
        _ => None,
    };
    match usual {
        Some(((tag, indicators), length)) => Some(Head { tag, indicators, length, layout }),
        None if is_code(*line.first()?) => any_head(line, layout, konwer),
        None => None,
    }
}

#[inline(never)]
fn any_head(line: &[u8], layout: Layout, konwer: &Konwer) -> Option<Head> {
    let Some(length) = line.iter().take(LONGEST_HEAD).position(|&byte| byte == b'%') else {
        return lone_head(line, layout);
    };
    if line[..length].contains(&NO_BREAK_SPACE) && line[0].is_ascii_digit() {
        return head_with_plain_spaces(line, length, layout, konwer);
    }
    let typed = &line[..length];
    if !line.get(length + 1)?.is_ascii_alphanumeric()
        || !typed.iter().all(|&byte| matches!(byte, b' '..=b'~' | b'\t'))
    {
        return None;
    }
    let word = typed.iter().take_while(|byte| !byte.is_ascii_whitespace()).count();
    let is_declared = |name: &[u8]| Tag::parse(name).is_some_and(|tag| konwer.get(tag).is_some());
    let ends_in_space = typed.last()?.is_ascii_whitespace();
    let as_export = length >= 5
        && word >= length - 2
        && match layout {
            Layout::Export => {
                length == 5
                    || typed[..length - 2].iter().all(u8::is_ascii_digit)
                    || is_declared(&typed[..length - 2])
            }
            Layout::Spaced | Layout::Web => !ends_in_space,
        };
    let (name, indicators, shape) = if as_export {
        (&typed[..length - 2], [typed[length - 2], typed[length - 1]], Layout::Export)
    } else {
        // `100p0 %1` is an export line with a space too many.
        let word =
            if word == 5 && layout == Layout::Export && !is_declared(&typed[..word]) { 3 } else { word };
        let (indicators, shape) = match (&typed[word..], typed[word..].trim_ascii()) {
            ([], _) if word > 3 => return None,
            (_, []) => (BLANK, Layout::Web),
            (&[b' ', one, two, b' '], _) | (_, &[one, two]) => ([one, two], Layout::Spaced),
            (_, &[one]) => ([one, b' '], Layout::Spaced),
            _ => return None,
        };
        (&typed[..word], indicators, shape)
    };
    let indicators = indicators.map(indicator);
    let tag = if is_declared(name) { Tag::parse(name)? } else { undeclared_tag(name)? };
    // `1945 r. %ewybór` at the margin goes on with the line before.
    let is_year = matches!(name, [b'1' | b'2', _, _, _]) && !is_declared(name);
    let is_prose =
        shape == Layout::Web || shape == Layout::Spaced && typed.iter().any(u8::is_ascii_alphabetic);
    (!(is_year && is_prose)).then_some(Head { tag, indicators, length, layout: shape })
}

/// Text copied from a web page has no-break spaces, of one byte in the Windows sets and of two in UTF-8.
fn head_with_plain_spaces(line: &[u8], length: usize, layout: Layout, konwer: &Konwer) -> Option<Head> {
    let typed = line.get(..length + 2)?.iter().filter(|&&byte| byte != 0xc2);
    let mut plain: Vec<u8> = typed.map(|&byte| if byte == NO_BREAK_SPACE { b' ' } else { byte }).collect();
    plain.dedup_by(|one, other| (*one, *other) == (b' ', b' ') && layout != Layout::Export);
    Some(Head { length, ..any_head(&plain, layout, konwer)? })
}

fn undeclared_tag(name: &[u8]) -> Option<Tag> {
    if name.eq_ignore_ascii_case(b"LDR") {
        return Some(Tag::LEADER);
    }
    Tag::parse(name).filter(|&tag| reads_back(tag))
}

/// Whether a reader takes this tag for one without KONWER's help.
pub fn reads_back(tag: Tag) -> bool {
    let capitals = tag.three().is_some_and(|name| !name.iter().any(u8::is_ascii_lowercase));
    capitals || tag.bytes().all(|byte| byte.is_ascii_digit())
}

/// A tag and two indicators with nothing after them.
fn lone_head(line: &[u8], layout: Layout) -> Option<Head> {
    let (name, typed) = line.split_at_checked(3)?;
    let indicators = match (typed, layout) {
        (&[b' ', one, two], _) | (&[one, two], Layout::Export) => [one, two],
        (&[one], Layout::Export) => [one, b' '],
        ([], Layout::Export) => BLANK,
        _ => return None,
    };
    let tag = Tag::parse(name)
        .filter(|tag| tag.number() < Tag::NO_NUMBER && !indicators.map(indicator).contains(&0))?;
    Some(Head { tag, indicators: indicators.map(indicator), length: line.len(), layout })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(line: &str, layout: Layout) -> String {
        let found = head(line.as_bytes(), layout, &Konwer::default());
        found
            .map_or("-".into(), |head| format!("{}[{}]", head.tag, String::from_utf8_lossy(&head.indicators)))
    }

    #[test]
    fn heads_of_the_export_layout() {
        let lines =
            ["100p0%1A", "7730 %tA", "650 9%aA", "201  %fA", "3001  %aA", "100p0 %1A", "700em", "LDR  %aA"];
        let heads = ["100[p0]", "773[0 ]", "650[ 9]", "201[  ]", "3001[  ]", "100[p0]", "700[em]", "LDR[  ]"];
        assert_eq!(lines.map(|line| shown(line, Layout::Export)), heads);
    }

    #[test]
    fn heads_of_the_spaced_and_web_layouts() {
        let lines =
            ["100 p0 %1A", "650 .9 %aA", "650  9 %aA", "201 %f A", "3001 #_ %aA", "700 em", "100\t1\\\t%aA"];
        let heads = ["100[p0]", "650[ 9]", "650[ 9]", "201[  ]", "3001[  ]", "700[em]", "100[1 ]"];
        assert_eq!(lines.map(|line| shown(line, Layout::Spaced)), heads);
    }

    #[test]
    fn prose_at_the_margin_is_no_head() {
        for line in
            ["1945 r. i potem", "1945 r. %ewybór", "1945 %ewybór", "100% wełny", "dom %ewybór", "      %aA"]
        {
            assert_eq!(shown(line, Layout::Spaced), "-", "{line}");
        }
    }
}
