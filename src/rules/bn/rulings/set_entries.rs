//! A set that has an entry of its own (831) needs no second one, made from its statement.

use rustc_hash::{FxHashMap, FxHashSet};

use super::set_author::first_statement;
use crate::rules::engine::Context;
use crate::rules::engine::source::{Source, SourceField};
use crate::rules::engine::text::{folded, words};

/// What an entry and a statement may agree in, besides the author.
#[derive(PartialEq, Eq, Hash)]
enum Key {
    Title(String),
    Number(String),
}

/// The surnames of the authors in 831, by the title and by the number of their sets.
struct OwnEntries<'a>(FxHashMap<Key, FxHashSet<&'a str>>);

impl<'a> OwnEntries<'a> {
    fn of(source: Source<'a>) -> Self {
        let mut surnames: FxHashMap<Key, FxHashSet<&str>> = FxHashMap::default();
        for entry in source.all(831) {
            let Some(surname) = entry.get(b't').and_then(|author| words_of(author).next()) else { continue };
            for key in keys(entry, b'v') {
                surnames.entry(key).or_default().insert(surname);
            }
        }
        Self(surnames)
    }

    /// Whether one has this statement's author, and its title or its number.
    fn cover(&self, statement: SourceField) -> bool {
        let Some(author) = statement.get(b'f').map(first_statement) else { return false };
        for key in keys(statement, b'h') {
            if let Some(surnames) = self.0.get(&key)
                && words_of(author).any(|word| surnames.contains(word))
            {
                return true;
            }
        }
        false
    }
}

fn words_of(name: &str) -> impl Iterator<Item = &str> {
    words(name, *b",.[]")
}

fn keys(field: SourceField, number_code: u8) -> impl Iterator<Item = Key> + use<> {
    let title = field.get(b'a').map(folded).map(Key::Title);
    let number = field.get(number_code).map(folded).map(Key::Number);
    title.into_iter().chain(number)
}

/// A statement with a subseries (c) keeps its entries, for 831 has no place for one.
pub fn once_each(context: &mut Context) {
    if !context.source.record.may_have(831) {
        return;
    }
    let own_entries = OwnEntries::of(context.source);
    let mut covered: FxHashSet<u32> = FxHashSet::default();
    for statement in context.source.fields() {
        if matches!(statement.number(), 225..=228) && !statement.has(b'c') && own_entries.cover(statement) {
            covered.insert(statement.origin().index);
        }
    }
    for index in 0..context.out.len() {
        let made = context.out.field(index);
        if matches!(made.number(), 800 | 830) && covered.contains(&made.origin().index) {
            context.out.remove(index);
        }
    }
}
