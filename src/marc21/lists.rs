//! Data files that are built into the program, and read when they are first needed.

use std::sync::OnceLock;

use rustc_hash::{FxHashMap, FxHashSet};

/// The lines of a data file, without its comments.
pub fn table_lines(table: &'static str) -> impl Iterator<Item = &'static str> {
    table.lines().filter(|line| !line.is_empty() && !line.starts_with('#'))
}

/// A data file that says what is known to be of one kind: a forename, an event, a country.
pub struct WordList {
    file: &'static str,
    separator: char,
    entries: OnceLock<FxHashSet<&'static str>>,
}

impl WordList {
    /// For a file of words with spaces between them.
    pub const fn of_words(file: &'static str) -> Self {
        Self { file, separator: ' ', entries: OnceLock::new() }
    }

    /// For a file of phrases with commas between them.
    pub const fn of_phrases(file: &'static str) -> Self {
        Self { file, separator: ',', entries: OnceLock::new() }
    }

    fn entries(&self) -> &FxHashSet<&'static str> {
        self.entries.get_or_init(|| {
            let entries = table_lines(self.file).flat_map(|line| line.split(self.separator));
            entries.map(str::trim).filter(|entry| !entry.is_empty()).collect()
        })
    }

    pub fn contains(&self, entry: &str) -> bool {
        self.entries().contains(entry)
    }
}

/// A data file whose lines hold a code, a tab, and the phrases that have this code, with commas between them.
pub struct CodedList {
    file: &'static str,
    codes: OnceLock<FxHashMap<&'static str, &'static str>>,
}

impl CodedList {
    pub const fn new(file: &'static str) -> Self {
        Self { file, codes: OnceLock::new() }
    }

    pub fn code_of(&self, phrase: &str) -> Option<&'static str> {
        self.codes.get_or_init(|| self.read()).get(phrase).copied()
    }

    fn read(&self) -> FxHashMap<&'static str, &'static str> {
        let mut codes = FxHashMap::default();
        for (code, phrases) in table_lines(self.file).filter_map(|line| line.split_once('\t')) {
            codes.extend(phrases.split(',').map(|phrase| (phrase.trim(), code)));
        }
        codes
    }
}
