//! What is known of the words in names. Each list is a data file in `lists`, with its source at its head.

use crate::marc21::WordList;
use crate::rules::engine::text::words;

pub static FORENAMES: WordList = WordList::of_words(include_str!("lists/forenames.txt"));
pub static FORENAME_SURNAMES: WordList = WordList::of_words(include_str!("lists/forename_surnames.txt"));
pub static BYNAMES: WordList = WordList::of_words(include_str!("lists/bynames.txt"));
pub static DIRECT_NAMES: WordList = WordList::of_phrases(include_str!("lists/direct_names.txt"));
pub static DIRECT_ADDITIONS: WordList = WordList::of_words(include_str!("lists/direct_additions.txt"));
pub static HONORIFICS: WordList = WordList::of_words(include_str!("lists/honorifics.txt"));
pub static BODIES: WordList = WordList::of_words(include_str!("lists/bodies.txt"));
static EVENTS: WordList = WordList::of_words(include_str!("lists/events.txt"));
static DOCUMENTS: WordList = WordList::of_words(include_str!("lists/documents.txt"));

/// What a name that is no person's is the name of.
#[derive(Clone, Copy, PartialEq)]
pub enum Named {
    Body,
    Event,
    Document,
    Unknown,
}

/// By the first known noun: `Polski Związek Filatelistów. Zjazd` is a body, and `Walny Zjazd Delegatów` an event.
pub fn what_is_named(name: &str) -> Named {
    for word in words(name, *b".,(\"") {
        if BODIES.contains(word) {
            return Named::Body;
        } else if EVENTS.contains(word) {
            return Named::Event;
        } else if DOCUMENTS.contains(word) {
            return Named::Document;
        }
    }
    Named::Unknown
}
