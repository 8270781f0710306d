//! The parts of a series statement, and whether an entry says no more than they do.

use smallvec::SmallVec;

use crate::marc21::marks::{bare, split_qualifier};
use crate::rules::engine::source::SourceField;
use crate::rules::engine::text::around;

/// An 800 or 830, read once however many statements it is compared with.
pub struct Entry<'a> {
    pub field: SourceField<'a>,
    pub title: &'a str,
    /// Of an 800.
    author: Option<&'a str>,
    /// The title of an 830 as a series and its body, if it can be read so.
    series_and_body: Option<(&'a str, &'a str)>,
    /// Its n and p, without their marks.
    pub subseries: SmallVec<[&'a str; 2]>,
}

impl<'a> Entry<'a> {
    pub fn read(field: SourceField<'a>) -> Option<Self> {
        let first = value(field, b'a')?;
        let mut subseries = SmallVec::new();
        for part in field.filled_subfields().filter(|part| matches!(part.code.byte(), b'n' | b'p')) {
            let name = bare(part.peek()).trim_end_matches('.');
            if !name.is_empty() {
                subseries.push(name);
            }
        }
        Some(if field.number() == 800 {
            Self { field, title: value(field, b't')?, author: Some(first), series_and_body: None, subseries }
        } else {
            Self { field, title: first, author: None, series_and_body: split_body(first), subseries }
        })
    }
}

/// `title : subtitle / body. subseries`.
#[derive(Clone, Copy)]
pub struct Statement<'a> {
    pub title: &'a str,
    pub subtitle: Option<&'a str>,
    pub body: Option<&'a str>,
    pub subseries: Option<&'a str>,
    /// The title with its subtitle.
    titles: &'a str,
}

impl<'a> Statement<'a> {
    /// Nothing in the text itself shows where a subseries starts.
    pub fn of(text: &'a str) -> Self {
        let (titles, body) = split(text, " / ");
        let (title, subtitle) = split(titles, " : ");
        Self { title, subtitle, body, subseries: None, titles }
    }

    /// The statement as its 800 or 830 parts it, unless that entry says something else.
    pub fn traced_by(text: &'a str, entry: &Entry<'a>) -> Option<Self> {
        let mut statement = Self::with_subseries_of(text, entry)?;
        if let Some(author) = entry.author
            && !same(statement.body?, author)
        {
            return None;
        }
        match (statement.body, entry.series_and_body) {
            (Some(stated), Some((title, body))) if same(unquoted(stated), unquoted(body)) => {
                // Within its brackets, the body's own full stop cannot be taken for a closing one.
                if body.ends_with('.') {
                    statement.body = Some(body);
                }
                statement.under(title)
            }
            _ => statement.under(entry.title),
        }
    }

    /// The text must end in the entry's n and p, after a full stop.
    fn with_subseries_of(text: &'a str, entry: &Entry) -> Option<Self> {
        let mut rest = text;
        for name in entry.subseries.iter().rev() {
            rest = rest.trim_end_matches(['.', ',', ' ']).strip_suffix(name)?;
        }
        if rest.len() == text.len() {
            return Some(Self::of(text));
        }
        let main_series = rest.strip_suffix(' ').filter(|main_series| main_series.ends_with('.'))?;
        Some(Self { subseries: Some(&text[rest.len()..]), ..Self::of(bare(main_series)) })
    }

    /// A heading may keep the subtitle, which is then a part of the title.
    fn under(self, heading: &str) -> Option<Self> {
        if same(heading, self.title) {
            Some(self)
        } else if same(heading, self.titles) {
            Some(Self { title: self.titles, subtitle: None, ..self })
        } else {
            None
        }
    }

    /// Whether this is the set that an 800 has under its author, in whatever form.
    pub fn is_set_of(&self, entry: &Entry) -> bool {
        entry.author.is_some() && same(entry.title, self.title)
    }
}

pub fn value(field: SourceField<'_>, code: u8) -> Option<&str> {
    Some(bare(field.subfield(code)?.peek()))
}

fn unquoted(name: &str) -> &str {
    name.trim_matches(['"', '„', '”'])
}

fn same(one: &str, other: &str) -> bool {
    one.trim_end_matches('.') == other.trim_end_matches('.')
}

fn split<'a>(text: &'a str, mark: &str) -> (&'a str, Option<&'a str>) {
    match around(text, mark) {
        Some((first, rest)) => (first, Some(rest)),
        None => (text, None),
    }
}

/// `Prace (Muzeum Leśne)`, or as the National Library has it, `Prace - Muzeum Leśne`.
fn split_body(heading: &str) -> Option<(&str, &str)> {
    if heading.contains('-')
        && let Some((title, body)) = around(heading, " - ")
        && !title.contains('(')
    {
        return Some((title, body));
    }
    split_qualifier(heading)
}
