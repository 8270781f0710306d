//! Rule 5.11: 245 gives a 200 for each work and each volume, and a 201 for each statement of responsibility.

use super::carry::add_bare;
use super::lookups::Lookups;
use super::works;
use crate::marc21::marks::{NO_MARK, bare, split_mark};
use crate::record::{BLANK, Origin, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::source::SourceField;

/// The indicators of a title by another author.
const OF_OTHER_AUTHOR: [u8; 2] = *b"07";

pub(super) fn convert(context: &mut Context, field: SourceField, lookups: &Lookups) {
    let first_index = context.out.len();
    let [entry, nonfiling] = field.indicators();
    // Rule 5.44 gives `1#` to a title with no indicators.
    let indicators = if field.indicators() == *b"1 " { BLANK } else { [nonfiling, entry] };
    context.out.open(Tag::new(200), indicators, field.origin());
    let mut titles = Titles { out: context.out, origin: field.origin(), entry };
    let statement = titles.write_titles(field, lookups);
    let mut has_other_authors = false;
    for text in statement.into_iter().chain(field.all(b'c').map(|subfield| subfield.take())) {
        has_other_authors |= titles.write_statements(bare(text));
    }
    if has_other_authors {
        number_works(context.out, first_index);
    }
}

/// Writes the fields of one 245.
struct Titles<'r> {
    out: &'r mut Record,
    origin: Origin,
    /// The first indicator of 245.
    entry: u8,
}

impl Titles<'_> {
    /// Returns a statement of responsibility that was typed in b.
    fn write_titles<'a>(&mut self, field: SourceField<'a>, lookups: &Lookups) -> Option<&'a str> {
        let has_title = field.has(b'a');
        let has_statement = field.has(b'c');
        let mut statement = None;
        let mut mark = NO_MARK;
        for subfield in field.filled_subfields() {
            match subfield.code.byte() {
                b'a' => self.title_proper(bare(subfield.take())),
                b'k' if !has_title => add_bare(b'a', subfield, self.out),
                b'b' if mark == b'/' && !has_statement && statement.is_none() => {
                    statement = Some(subfield.take())
                }
                b'b' => self.remainder(mark, bare(subfield.take()), lookups),
                b'n' => {
                    self.out.open(Tag::new(200), BLANK, self.origin);
                    add_bare(b'x', subfield, self.out);
                }
                b'p' if self.out.last_code() == b'x' => rest_of_title(b'a', bare(subfield.take()), self.out),
                b'p' => add_bare(b'p', subfield, self.out),
                // A slash typed with no space before it is the mark all the same.
                b'c' if mark == NO_MARK => {
                    self.out.shorten_last(|title| title.strip_suffix('/').unwrap_or(title).len());
                }
                _ => {}
            }
            mark = split_mark(subfield.peek()).1;
        }
        statement
    }

    fn title_proper(&mut self, text: &str) {
        let works = works::of_one_author(text, text.len());
        self.out.add(b'a', works[0]);
        self.later_works(&works[1..]);
    }

    /// b is a further work, a parallel title or a subtitle, as the mark before it says.
    fn remainder(&mut self, mark: u8, text: &str, lookups: &Lookups) {
        if mark == b';' && self.out.open_field().has(b'a') && !text.starts_with(char::is_lowercase) {
            return self.later_works(&works::of_one_author(text, text.len()));
        }
        let works = works::of_one_author(text, end_of_works_in_subtitle(text, lookups));
        rest_of_title(if mark == b'=' { b'd' } else { b'e' }, works[0], self.out);
        self.later_works(&works[1..]);
    }

    fn later_works(&mut self, works: &[&str]) {
        let entry = if self.entry == b'0' { b'0' } else { b'1' };
        for work in works {
            self.out.open(Tag::new(200), [b'0', entry], self.origin);
            rest_of_title(b'a', work, self.out);
        }
    }

    /// Returns whether the text holds the works of other authors.
    fn write_statements(&mut self, text: &str) -> bool {
        let statements = works::statements(text);
        for statement in &statements {
            self.out.open(Tag::new(201), BLANK, self.origin);
            responsibility(statement.responsibility, self.out);
            if let Some(title) = statement.next_title {
                self.out.open(Tag::new(200), OF_OTHER_AUTHOR, self.origin);
                rest_of_title(b'a', title, self.out);
            }
        }
        statements.len() > 1
    }
}

/// A subtitle may hold a semicolon of its own. So a work starts there only if it has a subtitle too, or if the
/// record has entries for the works that the book contains.
fn end_of_works_in_subtitle(text: &str, lookups: &Lookups) -> usize {
    if !text.contains(';') {
        0
    } else if lookups.lists_contained_works() {
        text.len()
    } else {
        text.rfind(" : ").unwrap_or(0)
    }
}

/// Subfield z says which statement belongs to which title. Volumes have none.
fn number_works(out: &mut Record, first_index: usize) {
    let mut titles: usize = 0;
    for index in first_index..out.len() {
        let field = out.field(index);
        if field.has(b'x') || field.spans().is_empty() {
            continue;
        }
        if field.number() == 200 {
            titles += 1;
        }
        out.reopen(index);
        out.add(b'z', &titles.saturating_sub(1).to_string());
    }
}

/// Splits at ` : ` and ` = ` as far as the forward order of a, d, e, r will put the pieces back.
fn rest_of_title(mut code: u8, mut text: &str, out: &mut Record) {
    while let Some(at) = find_colon_or_equals_sign(text) {
        let next_code = match (code, text.as_bytes()[at + 1]) {
            (b'r', b':') => break,
            (_, b':') => b'e',
            (b'a' | b'd', _) => b'd',
            _ => b'r',
        };
        let before = &text[..at];
        let after = &text[at + 3..];
        if !parts_cleanly(before, after) {
            break;
        }
        out.add(code, before);
        code = next_code;
        text = after;
    }
    out.add(code, text);
}

/// Where the first ` : ` or ` = ` starts.
fn find_colon_or_equals_sign(text: &str) -> Option<usize> {
    text.as_bytes().windows(3).position(|near| matches!(near, [b' ', b':' | b'=', b' ']))
}

/// Whether joining the two again gives the same text.
fn parts_cleanly(before: &str, after: &str) -> bool {
    !before.is_empty()
        && !after.is_empty()
        && !before.ends_with([' ', ':', ';', '='])
        && !after.starts_with(' ')
}

/// The first statement is `f`, and each after ` ; ` is a `g`.
pub fn responsibility(mut text: &str, out: &mut Record) {
    let mut code = b'f';
    while let Some((first, rest)) = split_at_semicolon(text)
        && parts_cleanly(first, rest)
    {
        out.add(code, first);
        code = b'g';
        text = rest;
    }
    out.add(code, text);
}

fn split_at_semicolon(text: &str) -> Option<(&str, &str)> {
    if text.contains(';') { text.split_once(" ; ") } else { None }
}
