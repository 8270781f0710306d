//! Finding the 800 or 830 of a series statement, without comparing each with all.
//!
//! Entries are kept in queues, by the opening words of their titles and the closing words of their subseries. They
//! follow their statements in order, so only the first of a queue is tried.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::statement::{Entry, Statement};
use crate::rules::engine::source::{Source, SourceField};

const NO_SUBSERIES: &str = "";

pub struct Entries<'a>(FxHashMap<(&'a str, &'a str), VecDeque<Entry<'a>>>);

impl<'a> Entries<'a> {
    pub fn of(source: Source<'a>) -> Self {
        let mut queues: FxHashMap<_, VecDeque<Entry>> = FxHashMap::default();
        for entry in source.all(800).chain(source.all(830)).filter_map(Entry::read) {
            let subseries = entry.subseries.last().map_or(NO_SUBSERIES, |name| closing_words(name));
            queues.entry((opening_words(entry.title), subseries)).or_default().push_back(entry);
        }
        Self(queues)
    }

    /// The entry that says no more than this text, and the text as that entry parts it.
    pub fn take(&mut self, text: &'a str) -> Option<(SourceField<'a>, Statement<'a>)> {
        let opening = opening_words(text);
        for subseries in [closing_words(text), NO_SUBSERIES] {
            if let Some(queue) = self.0.get_mut(&(opening, subseries))
                && let Some(entry) = queue.front()
                && let Some(statement) = Statement::traced_by(text, entry)
            {
                return Some((queue.pop_front()?.field, statement));
            }
        }
        None
    }

    /// Whether an 800 has this set, but its author in another form.
    pub fn has_set(&self, statement: &Statement) -> bool {
        let queue = self.0.get(&(opening_words(statement.title), NO_SUBSERIES));
        queue.and_then(VecDeque::front).is_some_and(|entry| statement.is_set_of(entry))
    }
}

fn is_mark(byte: u8) -> bool {
    matches!(byte, b'.' | b',' | b':' | b';' | b'/' | b'=' | b'(' | b'-')
}

/// The text before its first mark.
fn opening_words(text: &str) -> &str {
    let end = text.bytes().position(is_mark).unwrap_or(text.len());
    text[..end].trim_ascii()
}

/// The text after its last mark.
fn closing_words(text: &str) -> &str {
    let text = text.trim_end_matches('.');
    let start = text.bytes().rposition(is_mark).map_or(0, |at| at + 1);
    text[start..].trim_ascii()
}
