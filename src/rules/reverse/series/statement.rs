//! The parts of a series statement, and whether an entry says no more than they do.

use crate::marc21::marks::{bare, split_qualifier};
use crate::rules::engine::source::SourceField;
use crate::rules::engine::text::around;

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
    pub fn traced_by(text: &'a str, entry: SourceField<'a>) -> Option<Self> {
        let mut statement = Self::with_subseries_of(text, entry)?;
        if entry.number() == 800 {
            if !same(statement.body?, value(entry, b'a')?) {
                return None;
            }
            return statement.under(value(entry, b't')?);
        }
        let heading = value(entry, b'a')?;
        match (statement.body, split_body(heading)) {
            (Some(stated), Some((title, body))) if same(stated, body) => {
                // Within its brackets, the body's own full stop cannot be taken for a closing one.
                if body.len() > stated.len() {
                    statement.body = Some(body);
                }
                statement.under(title)
            }
            _ => statement.under(heading),
        }
    }

    /// The text must end in the entry's n and p, after a full stop.
    fn with_subseries_of(text: &'a str, entry: SourceField) -> Option<Self> {
        let mut rest = text;
        for part in entry.filled_subfields().rev().filter(|part| matches!(part.code.byte(), b'n' | b'p')) {
            let name = bare(part.peek()).trim_end_matches('.');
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
    pub fn is_set_of(&self, entry: SourceField) -> bool {
        entry.number() == 800 && value(entry, b't').is_some_and(|title| same(title, self.title))
    }
}

pub fn value(field: SourceField<'_>, code: u8) -> Option<&str> {
    Some(bare(field.subfield(code)?.peek()))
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
    let dashed = around(heading, " - ").filter(|(title, _)| !title.contains('('));
    dashed.or_else(|| split_qualifier(heading))
}
