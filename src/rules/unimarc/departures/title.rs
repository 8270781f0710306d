//! Titles as ISBD and MARC 21 want them today.

use smallvec::SmallVec;

use super::typed::{marked_after, without_opening_mark};
use super::{articles, plain};
use crate::record::Record;
use crate::rules::engine::isbd::Isbd;
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::engine::text::capitalized;
use crate::rules::unimarc::czech::title::{converted, open_designation, write};
use crate::rules::unimarc::nonsorting::split_marked;
use crate::rules::unimarc::subfields::Subfields;
use crate::rules::unimarc::work::{Work, holds};

/// 200 gives 245. Its first indicator says whether the result has a 1XX.
pub fn convert(work: &mut Work, field: SourceField) {
    let has_main_entry = work.leading.main_entry.is_some() || work.leading.uniform_title.is_some();
    let added_entry = if has_main_entry { b'1' } else { b'0' };
    write(work, field, [added_entry, typed_count(field)], statement);
}

/// 530 gives 222 by its row, with a typed count.
pub fn key_title(work: &mut Work, field: SourceField) {
    let index = work.out.len();
    plain::convert(work, field);
    work.out.set_indicators(index, [b' ', typed_count(field)]);
}

/// 246 has no count of non-filing characters, so it starts after a marked or counted article.
pub fn variant(work: &mut Work, field: SourceField) {
    let index = work.out.len();
    plain::convert(work, field);
    let out = &mut *work.out;
    let Some(first) = out.field(index).subfields().next() else { return };
    if first.code == b'a'
        && let Some(rest) = after_article(first.value, typed_count(field)).map(str::trim_ascii_start)
        && rest.starts_with(char::is_alphanumeric)
    {
        let title = capitalized(rest);
        let spans = out.restart(index);
        out.add(b'a', &title);
        out.add_spans(spans.into_iter().skip(1));
    }
}

/// The word is dropped, so a count alone, which may mean something else, must be that of a known article.
fn after_article(title: &str, count: u8) -> Option<&str> {
    /// `Une `, `Eine `. Longer text between marks is not surely an article.
    const LONGEST_ARTICLE: usize = 5;
    if let Some((article, rest)) = split_marked(title) {
        let is_short_word = (2..=LONGEST_ARTICLE).contains(&article.chars().count())
            && article.starts_with(char::is_alphabetic);
        return if is_short_word { Some(rest) } else { None };
    }
    if let Some((_, rest)) = articles::split(title) {
        return Some(rest);
    }
    let (end, _) = title.char_indices().nth(usize::from(count - b'0'))?;
    if end > 0 && articles::is_article(&title[..end]) { Some(&title[end..]) } else { None }
}

/// Some catalogues use no marks, and keep MARC 21's count in the undefined second indicator.
fn typed_count(field: SourceField) -> u8 {
    if let digit @ b'2'..=b'9' = field.indicators()[1]
        && let Some(title) = field.subfield(b'a')
    {
        let mut rest = title.peek().chars().skip(usize::from(digit - b'1'));
        let ends_a_word = matches!(rest.next(), Some(' ' | '\'' | '’')) && rest.next().is_some();
        if ends_a_word {
            return digit;
        }
    }
    b'0'
}

/// Unlike in the Czech table, b may open after the material designation, and nothing opens after c.
fn statement(subfields: Subfields, responsibility: u8, out: &mut Record) {
    let mut subfields: SmallVec<[SourceSubfield; 8]> = converted(subfields).collect();
    put_in_order(&mut subfields);
    let Some((first, later)) = subfields.split_first() else { return };
    out.add(b'a', first.take());
    let mut previous = first.code.byte();
    let mut titles = usize::from(previous == b'a');
    for subfield in later {
        let code = subfield.code.byte();
        let value = without_opening_mark(subfield.take());
        if code == b'a' {
            titles += 1;
        }
        let is_after_responsibility = holds(responsibility, out);
        let is_after_designation = out.last_code() == b'h';
        let opens_b_by_table = match code {
            b'a' => titles == 2 && b"ab".contains(&previous),
            b'd' => b"ahi".contains(&previous),
            b'e' => previous == b'a',
            _ => false,
        };
        let opens_b =
            (opens_b_by_table || is_after_designation) && !holds(b'b', out) && !is_after_responsibility;
        let rest_of_title = if opens_b { Some(b'b') } else { None };
        let opens_part = b"abhi".contains(&previous) && !is_after_responsibility;
        let before_part_name = if previous == b'h' { b',' } else { b'.' };
        match code {
            b'a' => put(b';', rest_of_title, value, out),
            b'b' => designation(value, out),
            b'c' if is_after_designation => put(b';', rest_of_title, value, out),
            b'c' => out.join(b'.', b'a', value),
            b'd' => put(b'=', rest_of_title, value, out),
            b'e' => put(b':', rest_of_title, value, out),
            b'f' | b'g' if !is_after_responsibility => {
                // A slash typed with no space before it would pass for the mark.
                out.shorten_last(|text| text.strip_suffix('/').map_or(text, str::trim_ascii_end).len());
                out.put(b'/', responsibility, value);
            }
            b'f' => put(b'/', None, value, out),
            b'g' => put(b';', None, value, out),
            b'h' if opens_part => out.put(b'.', b'n', value),
            b'h' => put(b'.', None, value, out),
            _ if opens_part => out.put(before_part_name, b'p', value),
            _ => put(before_part_name, None, value, out),
        }
        previous = code;
    }
}

/// MARC 21 wants the title first, and the material designation straight after the title proper.
fn put_in_order(subfields: &mut [SourceSubfield]) {
    let title = subfields.iter().position(|subfield| subfield.code == b'a');
    if let Some(at) = title.or_else(|| subfields.iter().position(|subfield| subfield.code != b'b')) {
        subfields[..=at].rotate_right(1);
    }
    let parts = subfields.iter().skip(1).take_while(|subfield| matches!(subfield.code.byte(), b'h' | b'i'));
    let after_title_proper = 1 + parts.count();
    if let Some(at) = subfields.iter().position(|subfield| subfield.code == b'b')
        && at > after_title_proper
    {
        subfields[after_title_proper..=at].rotate_right(1);
    }
}

/// Opens a subfield, or runs on.
fn put(usual_mark: u8, opened: Option<u8>, value: &str, out: &mut Record) {
    let (mark, value) = marked_after(usual_mark, value, out);
    match opened {
        Some(code) => out.put(mark, code, value),
        None => out.join(mark, b'a', value),
    }
}

/// Brackets that the cataloguer typed, in whole or in part, give way to the one pair.
fn designation(value: &str, out: &mut Record) {
    open_designation(out);
    let (inside, rest) = value.split_once(']').unwrap_or((value, ""));
    for words in inside.split('[') {
        out.append(words);
    }
    out.append("]");
    out.append(rest);
}
