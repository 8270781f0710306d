//! Telling a field's first line from a continuation, in any of the three layouts.
//!
//! Nearly every line has a tag of three digits and its first marker at a fixed place. Any other is cut at its first
//! `%`, and what stands before that must be a name and two indicators. Prose can look so too, and so an unusual name
//! needs KONWER's declaration or blank indicators to speak for it.

use std::ops::Range;

use super::style::Layout;
use crate::charset::UTF8_MARK;
use crate::format::noise::CONTROL_Z;
use crate::konwer::Konwer;
use crate::record::{BLANK, Indicators, Tag};

/// A tag, indicators and their spacing never take more than this.
pub const LONGEST_HEAD: usize = 24;
/// `100p0`
pub const EXPORT_HEAD: usize = 5;
/// `100 p0 `
pub const SPACED_HEAD: usize = 7;
const NO_BREAK_SPACE: u8 = 0xa0;
const FORM_FEED: u8 = 0x0c;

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

fn trim_any(bytes: &[u8], mut line: Range<usize>) -> Range<usize> {
    while let [.., b' ' | b'\t' | b'\0' | FORM_FEED | CONTROL_Z] = bytes[line.clone()] {
        line.end -= 1;
    }
    loop {
        match &bytes[line.clone()] {
            [b'\0' | FORM_FEED | CONTROL_Z, ..] => line.start += 1,
            text if text.starts_with(UTF8_MARK) => line.start += UTF8_MARK.len(),
            _ => return line,
        }
    }
}

/// What each byte means as an indicator, or 0 if it cannot be one.
const INDICATORS: [u8; 256] = {
    let mut read = [0; 256];
    let mut typed = 0;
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

#[inline(always)]
fn indicators([first, second]: [u8; 2]) -> Option<Indicators> {
    let read = [INDICATORS[usize::from(first)], INDICATORS[usize::from(second)]];
    (read[0] != 0 && read[1] != 0).then_some(read)
}

/// Whether a `%` before this byte may open a subfield.
#[inline(always)]
pub fn is_code(byte: u8) -> bool {
    byte.is_ascii_alphanumeric()
}

/// The tag and indicators of a line that starts as in `100p0%1`.
#[inline(always)]
pub fn export_head(line: &[u8]) -> Option<(Tag, Indicators)> {
    match line.split_first_chunk()? {
        (&head, [b'%', code, ..]) if is_code(*code) => tag_and_indicators(head),
        _ => None,
    }
}

#[inline(always)]
pub fn tag_and_indicators(
    [hundreds, tens, units, first, second]: [u8; EXPORT_HEAD],
) -> Option<(Tag, Indicators)> {
    Some((Tag::of_digits([hundreds, tens, units])?, indicators([first, second])?))
}

/// Whether the line starts a field with a subfield, in any layout and with no help from KONWER.
pub fn is_field_line(line: &[u8]) -> bool {
    let text = &line[trim(line, 0..line.len())];
    head(text, Layout::Export, &Konwer::default()).is_some_and(|head| head.length < text.len())
}

/// The head of a trimmed line, or `None` if the line continues the one before.
#[inline]
pub fn head(line: &[u8], layout: Layout, konwer: &Konwer) -> Option<Head> {
    let (usual, length) = match (line, layout) {
        (_, Layout::Export) => (export_head(line), EXPORT_HEAD),
        (&[hundreds, tens, units, b' ', first, second, b' ', marker, code, ..], _) => {
            (export_head(&[hundreds, tens, units, first, second, marker, code]), SPACED_HEAD)
        }
        _ => (None, 0),
    };
    match usual {
        Some((tag, indicators)) => Some(Head { tag, indicators, length, layout }),
        None if line.first()?.is_ascii_alphanumeric() => any_head(line, layout, konwer),
        None => None,
    }
}

/// Whether a line that has no head still starts as a field does, under a name that is too long or not ASCII.
pub fn has_unfit_name(line: &[u8], layout: Layout) -> bool {
    let blanks: &[u8] = if layout == Layout::Export { b"  %" } else { b" .. %" };
    let name_length = line.iter().take(LONGEST_HEAD).take_while(|&&byte| byte != b' ').count();
    name_length > 0 && matches!(line[name_length..].strip_prefix(blanks), Some([code, ..]) if is_code(*code))
}

/// A head, cut into its parts but not yet judged.
struct Typed<'a> {
    name: &'a [u8],
    indicators: [u8; 2],
    layout: Layout,
}

#[inline(never)]
fn any_head(line: &[u8], layout: Layout, konwer: &Konwer) -> Option<Head> {
    let Some(length) = line.iter().take(LONGEST_HEAD).position(|&byte| byte == b'%') else {
        return lone_head(line, layout, konwer);
    };
    let text = &line[..length];
    if text.contains(&NO_BREAK_SPACE) {
        return head_with_plain_spaces(line, length, layout, konwer);
    }
    if !is_code(*line.get(length + 1)?) || !text.iter().all(|&byte| matches!(byte, b' '..=b'~' | b'\t')) {
        return None;
    }
    let typed = cut_as_export(text, layout, konwer).or_else(|| cut_at_space(text, layout, konwer))?;
    let tag = konwer.declared_tag(typed.name).or_else(|| undeclared_tag(&typed, text))?;
    Some(Head { tag, indicators: indicators(typed.indicators)?, length, layout: typed.layout })
}

/// The last two characters are the indicators. A short name may be filled up with spaces.
fn cut_as_export<'a>(text: &'a [u8], layout: Layout, konwer: &Konwer) -> Option<Typed<'a>> {
    let (place, &indicators) = text.split_last_chunk::<2>()?;
    let name = if text.len() <= EXPORT_HEAD { place.trim_ascii_end() } else { place };
    let is_declared = konwer.declared_tag(name).is_some();
    let has_blanks = indicators == BLANK;
    let fits = match layout {
        _ if name.iter().any(u8::is_ascii_whitespace) => false,
        _ if name.len() < 3 && !is_declared && !has_blanks => false,
        Layout::Export => name.len() == 3 || name.iter().all(u8::is_ascii_digit) || is_declared || has_blanks,
        Layout::Spaced | Layout::Web => !indicators[1].is_ascii_whitespace(),
    };
    fits.then_some(Typed { name, indicators, layout: Layout::Export })
}

/// The name is the first word, and the indicators, if any, are the second.
fn cut_at_space<'a>(text: &'a [u8], layout: Layout, konwer: &Konwer) -> Option<Typed<'a>> {
    let mut word = text.iter().take_while(|byte| !byte.is_ascii_whitespace()).count();
    // `100p0 %1` is an export line with a space too many.
    if layout == Layout::Export && word == EXPORT_HEAD && konwer.declared_tag(&text[..word]).is_none() {
        word = 3;
    }
    let (name, rest) = text.split_at(word);
    let (indicators, layout) = match (rest, rest.trim_ascii()) {
        ([], _) if name.len() > 3 => return None,
        (_, []) => (BLANK, Layout::Web),
        (&[b' ', first, second, b' '], _) | (_, &[first, second]) => ([first, second], Layout::Spaced),
        (_, &[first]) => ([first, b' '], Layout::Spaced),
        _ => return None,
    };
    Some(Typed { name, indicators, layout })
}

/// The tag for a name that KONWER does not know, unless the `text` of the head is as likely prose.
fn undeclared_tag(typed: &Typed, text: &[u8]) -> Option<Tag> {
    let name = typed.name;
    if name.eq_ignore_ascii_case(b"LDR") {
        return Some(Tag::LEADER);
    }
    let has_blanks = match typed.layout {
        Layout::Export => typed.indicators == BLANK,
        Layout::Spaced => typed.indicators == *b"..",
        Layout::Web => false,
    };
    // `1945 r. %ewybór` at the margin goes on with the line before.
    let is_year = matches!(name, [b'1' | b'2', _, _, _])
        && (typed.layout == Layout::Web
            || typed.layout == Layout::Spaced && text.iter().any(u8::is_ascii_alphabetic));
    let is_number = name.len() >= 3 && name.iter().all(u8::is_ascii_digit) && !is_year;
    let is_capitals = name.len() == 3 && !name.iter().any(u8::is_ascii_lowercase);
    if is_number || is_capitals || has_blanks { Tag::named(name) } else { None }
}

/// Text copied from a web page has no-break spaces, of one byte in the Windows sets and of two in UTF-8.
fn head_with_plain_spaces(line: &[u8], length: usize, layout: Layout, konwer: &Konwer) -> Option<Head> {
    const FIRST_OF_TWO: u8 = 0xc2;
    // In CP852 the byte is a letter, so a word must not be taken for a name by it.
    let name = line.split(|byte| !byte.is_ascii_alphanumeric()).next()?;
    if !name[0].is_ascii_digit() && !name.eq_ignore_ascii_case(b"LDR") && konwer.declared_tag(name).is_none()
    {
        return None;
    }
    let mut plain = Vec::new();
    for &byte in line.get(..length + "%a".len())? {
        let byte = if byte == NO_BREAK_SPACE { b' ' } else { byte };
        let is_second_space = byte == b' ' && plain.last() == Some(&b' ') && layout != Layout::Export;
        if byte != FIRST_OF_TWO && !is_second_space {
            plain.push(byte);
        }
    }
    Some(Head { length, ..any_head(&plain, layout, konwer)? })
}

/// A tag and two indicators with nothing after them. In an export, blank ones went with the line's last spaces.
fn lone_head(line: &[u8], layout: Layout, konwer: &Konwer) -> Option<Head> {
    for length in (1..=Tag::LONGEST.min(line.len())).rev() {
        let (name, rest) = line.split_at(length);
        let typed = match (rest, layout) {
            (&[b' ', first, second], _) | (&[first, second], Layout::Export) => [first, second],
            (&[first], Layout::Export) => [first, b' '],
            ([], Layout::Export) => BLANK,
            _ => continue,
        };
        let numbered = name.try_into().ok().and_then(Tag::of_digits);
        if let Some(tag) = numbered.or_else(|| konwer.declared_tag(name)) {
            return Some(Head { tag, indicators: indicators(typed)?, length: line.len(), layout });
        }
    }
    None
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
    fn a_word_with_two_blank_indicators_is_a_head_though_nobody_declared_it() {
        assert_eq!(["syg  %aA", "90  %aA"].map(|line| shown(line, Layout::Export)), ["syg[  ]", "90[  ]"]);
        assert_eq!(shown("AUTOR .. %aA", Layout::Spaced), "AUTOR[  ]");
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
