//! Articles that are marked in a catalogue's own way: `{The} Cellar` in Czech ones, `<O >bosque` in Portuguese ones,
//! and `Il *bosco` in Italian ones.
//!
//! These signs are also ordinary text, so they count as marks only at a known article.

use crate::marc21::articles;
use crate::record::Record;

/// What parts an article from its word.
pub const JOINS: [char; 4] = [' ', '\'', '’', '-'];
/// The longest article, with what joins it to its word, in bytes.
const LONGEST: usize = 8;

/// `The `, `L'` or `an`.
pub fn is_article(text: &str) -> bool {
    articles::is_article(text.trim_end_matches(JOINS))
}

/// The article that brackets or an asterisk mark at the start of a text, and the rest.
pub fn split(text: &str) -> Option<(&str, &str)> {
    let (marked, end_mark) = match text.as_bytes() {
        [b'{', ..] => (&text[1..], b'}'),
        [b'<', ..] => (&text[1..], b'>'),
        _ => (text, b'*'),
    };
    let end = marked.bytes().take(LONGEST + 1).position(|byte| byte == end_mark)?;
    let article = &marked[..end];
    let rest = &marked[end + 1..];
    let is_before_word = match end_mark {
        b'*' => article.ends_with(JOINS) && rest.starts_with(char::is_alphanumeric),
        // The space may stand on either side. A second `>` ends the standard marks, `<<O >>`.
        b'>' => rest.trim_ascii_start().starts_with(char::is_alphanumeric) && is_parted(article, rest),
        _ => !rest.trim_ascii().is_empty(),
    };
    if is_before_word && is_article(article) { Some((article, rest)) } else { None }
}

fn is_parted(article: &str, rest: &str) -> bool {
    article.ends_with(JOINS) || rest.starts_with(' ')
}

/// Puts the standard non-sorting marks in place of those, in the titles and headings of a result.
pub fn mark(out: &mut Record) {
    if memchr::memchr3(b'{', b'<', b'*', out.buffer().as_bytes()).is_none() {
        return;
    }
    let is_italian = is_italian(out);
    out.rewrite_values_with(['{', '<', '*'], |field, code, value, marked| {
        if matches!(field.number(), 100..=247 | 440 | 490 | 600..=830) && code.byte().is_ascii_lowercase() {
            write_marked(value, is_italian, marked);
        } else {
            marked.push_str(value);
        }
    });
    out.is_plain = false;
}

/// Catalogued in Italian, or in the Italian national network.
fn is_italian(out: &Record) -> bool {
    out.first(40).and_then(|source| source.get(b'b')) == Some("ita")
        || out.first(1).and_then(|id| id.control()).is_some_and(|id| id.starts_with("IT\\ICCU"))
}

/// An Italian record also has an asterisk before each word that files, with no article: `*Italia : *Senato`.
fn write_marked(value: &str, is_italian: bool, marked: &mut String) {
    let mut rest = value;
    let mut is_at_word = true;
    while let Some(character) = rest.chars().next() {
        if is_at_word && let Some((article, after)) = split(rest) {
            marked.extend(["\u{98}", article, "\u{9c}"]);
            rest = after;
            continue;
        }
        rest = &rest[character.len_utf8()..];
        let is_filing_mark =
            is_italian && is_at_word && character == '*' && rest.starts_with(char::is_alphanumeric);
        if !is_filing_mark {
            marked.push(character);
        }
        is_at_word = !character.is_alphanumeric();
    }
}
