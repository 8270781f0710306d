//! Titles as ISBD and MARC 21 want them today.

use smallvec::SmallVec;

use crate::record::Record;
use crate::rules::engine::isbd::Isbd;
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::engine::text::capitalized;
use crate::rules::unimarc::czech::title::{converted, open_designation, write};
use crate::rules::unimarc::nonsorting::split_marked;
use crate::rules::unimarc::parts::{Parts, parallel};
use crate::rules::unimarc::work::{Work, holds, last_text};

/// 200 gives 245. Its first indicator says whether the result has a 1XX.
pub fn convert(work: &mut Work, field: SourceField) {
    let has_main_entry = work.roles.main_entry.or(work.roles.uniform_title).is_some();
    write(work, field, [if has_main_entry { b'1' } else { b'0' }, typed_count(field)], statement);
}

/// 530 gives 222 by its row, with a typed count.
pub fn key_title(work: &mut Work, field: SourceField) {
    crate::rules::unimarc::convert_field(work, field);
    work.out.set_indicators(work.out.len() - 1, [b' ', typed_count(field)]);
}

/// 246 has no count of non-filing characters, so it starts after a marked or counted article.
pub fn variant(work: &mut Work, field: SourceField) {
    /// `Une `, `Eine `. Longer text is not surely an article.
    const LONGEST_ARTICLE: usize = 5;
    crate::rules::unimarc::convert_field(work, field);
    let out = &mut *work.out;
    let Some(title) = out.open_field().subfields().next().filter(|first| first.code == b'a') else { return };
    let counted = title.value.char_indices().nth(usize::from(typed_count(field) - b'0'));
    let split = split_marked(title.value).or(counted.map(|(at, _)| title.value.split_at(at)));
    let Some((_, rest)) = split.filter(|(article, _)| {
        (2..=LONGEST_ARTICLE).contains(&article.chars().count()) && article.starts_with(char::is_alphabetic)
    }) else {
        return;
    };
    let rest = rest.trim_ascii_start();
    if rest.starts_with(char::is_alphanumeric) {
        let title = capitalized(rest);
        let spans = out.restart(out.len() - 1);
        out.add(b'a', &title);
        out.add_spans(spans.into_iter().skip(1));
    }
}

/// Some catalogues use no marks, and keep MARC 21's count in the undefined second indicator.
fn typed_count(field: SourceField) -> u8 {
    let digit = field.indicators()[1];
    let ends_a_word = |title: SourceSubfield| {
        let mut rest = title.peek().chars().skip(usize::from(digit - b'1'));
        matches!(rest.next(), Some(' ' | '\'' | '’')) && rest.next().is_some()
    };
    if matches!(digit, b'2'..=b'9') && field.subfield(b'a').is_some_and(ends_a_word) { digit } else { b'0' }
}

/// Unlike in the Czech table, b may open after the material designation, and nothing opens after c.
fn statement(parts: Parts, responsibility: u8, out: &mut Record) {
    let mut subfields: SmallVec<[SourceSubfield; 8]> = converted(parts).collect();
    put_in_order(&mut subfields);
    let (mut previous, mut titles) = (0, 0);
    for subfield in subfields {
        let (code, value) = (subfield.code.byte(), subfield.take());
        let follows = |codes: &[u8]| codes.contains(&previous);
        let (is_responsible, follows_designation) = (holds(responsibility, out), out.last_code() == b'h');
        let may_open_b = !holds(b'b', out) && !is_responsible;
        let opens_b = |by_table: bool| ((by_table || follows_designation) && may_open_b).then_some(b'b');
        let opens_part = follows(b"abhi") && !is_responsible;
        titles += usize::from(code == b'a');
        match code {
            _ if previous == 0 => out.add(b'a', value),
            b'a' => put(b';', opens_b(titles == 2 && follows(b"ab")), value, out),
            b'b' => designation(value, out),
            b'c' if follows_designation => put(b';', opens_b(true), value, out),
            b'c' => out.join(b'.', b'a', value),
            b'd' => put(b'=', opens_b(follows(b"ahi")), value, out),
            b'e' => put(b':', opens_b(follows(b"a")), value, out),
            b'f' | b'g' if !is_responsible => {
                // A slash typed with no space before it would pass for the mark.
                out.shorten_last(|text| text.strip_suffix('/').map_or(text, str::trim_ascii_end).len());
                out.put(b'/', responsibility, value);
            }
            b'f' => put(b'/', None, value, out),
            b'g' => put(b';', None, value, out),
            b'h' if opens_part => out.put(b'.', b'n', value),
            b'i' if opens_part => out.put(if follows(b"h") { b',' } else { b'.' }, b'p', value),
            b'i' if follows(b"h") => put(b',', None, value, out),
            _ => put(b'.', None, value, out),
        }
        previous = code;
    }
}

/// MARC 21 wants the title first, and the material designation straight after the title proper.
fn put_in_order(subfields: &mut [SourceSubfield]) {
    let first =
        |subfields: &[SourceSubfield], code: u8| subfields.iter().position(|subfield| subfield.code == code);
    if let Some(title) =
        first(subfields, b'a').or_else(|| subfields.iter().position(|subfield| subfield.code != b'b'))
    {
        subfields[..=title].rotate_right(1);
    }
    let proper = 1 + subfields
        .iter()
        .skip(1)
        .take_while(|subfield| matches!(subfield.code.byte(), b'h' | b'i'))
        .count();
    if let Some(designation) = first(subfields, b'b').filter(|&at| at > proper) {
        subfields[proper..=designation].rotate_right(1);
    }
}

/// Opens a subfield, or runs on. An equals sign typed on either side of the border takes the place of the mark.
fn put(mark: u8, opened: Option<u8>, value: &str, out: &mut Record) {
    let (mark, value) = match parallel(value) {
        Some(rest) => (b'=', rest),
        None if last_text(out).ends_with(" =") => (b'=', value),
        None => (mark, value),
    };
    match opened {
        Some(code) => out.put(mark, code, value),
        None => out.join(mark, b'a', value),
    }
}

/// Brackets that the cataloguer typed, in whole or in part, give way to the one pair.
fn designation(value: &str, out: &mut Record) {
    open_designation(out);
    let (inside, rest) = value.split_once(']').unwrap_or((value, ""));
    inside.split('[').for_each(|words| out.append(words));
    out.append("]");
    out.append(rest);
}
