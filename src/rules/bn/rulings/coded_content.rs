//! What 008 says of a book's content. A blank there means "none", so it must not stand against the description.

use super::subjects::{ANTHOLOGY, genre_of};
use crate::rules::bn::coded::FixedData;
use crate::rules::engine::Context;
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::engine::text::{starts, words};

/// 008/18-21, by how a word of 215 starts.
#[rustfmt::skip]
const ILLUSTRATIONS: &[(&str, u8)] = &[
    ("il", b'a'), ("rys", b'a'), ("ryc", b'a'), ("map", b'b'), ("portr", b'c'), ("wykr", b'd'), ("pl", b'e'),
    ("tabl", b'f'), ("nut", b'g'), ("faks", b'h'), ("herb", b'i'), ("geneal", b'j'), ("formul", b'k'), ("fot", b'o'),
];

/// 008/33, by how a genre in 600/b starts.
#[rustfmt::skip]
const LITERARY_FORMS: &[(&str, u8)] = &[
    ("Powieś", b'f'), ("Opowiada", b'j'), ("Nowel", b'j'), ("Poezj", b'p'), ("Poemat", b'p'), ("Wiersz", b'p'),
    ("Dramat", b'd'), ("Komedi", b'd'), ("Tragedi", b'd'), ("Esej", b'e'), ("Szkice", b'e'), ("Felieton", b'e'),
    ("Satyr", b'h'), ("Humor", b'h'), ("Anegdot", b'h'), ("Listy", b'i'), ("Mowy", b's'), ("Kazani", b's'),
    ("Baś", b'1'), ("Bajk", b'1'), ("Legend", b'1'), ("Proza", b'1'), ("Miniatura literacka", b'1'),
    ("Pamiętnik", b'0'), ("Publicystyk", b'0'), ("Reportaż", b'0'), ("Krytyka", b'0'),
];

/// 008/34, by a subdivision of 600, the weightier first: one person's life is also filed under the lives of a class.
const BIOGRAPHIES: &[(&str, u8)] =
    &[("autobiografia", b'a'), ("biografia", b'b'), ("biografie", b'c'), ("pamiętniki", b'd')];

pub fn illustrations(context: &mut Context, data: &mut FixedData) {
    let mut letters = 0u32;
    for subfield in context.source.all(215).flat_map(SourceField::filled_subfields) {
        // Plates, and a book of nothing but drawings, are counted in the extent.
        if matches!(subfield.code.byte(), b'a' | b'b') {
            for word in words(subfield.peek(), *b",.([")
                .filter(|word| word.len() > 1 && word.starts_with(char::is_alphabetic))
            {
                let kind = ILLUSTRATIONS.iter().find(|(start, _)| starts(word, start));
                letters |= kind.map_or(0, |(_, letter)| 1 << (letter - b'a'));
            }
        }
    }
    for position in &mut data[18..22] {
        if letters != 0 {
            *position = b'a' + letters.trailing_zeros() as u8;
            letters &= letters - 1;
        }
    }
}

pub fn bibliography_and_index(context: &mut Context, data: &mut FixedData) {
    for note in context.source.all(325).flat_map(|field| field.all(b'a')).map(|note| note.peek()) {
        let says = |starts_of_words: &[&str]| {
            words(note, *b"-.").any(|word| starts_of_words.iter().any(|start| starts(word, start)))
        };
        if says(&["bibliogr", "piśmien", "literatura", "źród"]) {
            data[24] = b'b';
        }
        if says(&["indeks", "index", "skorowidz"]) {
            data[31] = b'1';
        }
    }
}

pub fn literary_form(genre: &str) -> Option<u8> {
    LITERARY_FORMS.iter().find(|(start, _)| starts(genre, start)).map(|row| row.1)
}

pub fn form_and_biography(context: &mut Context, data: &mut FixedData) {
    let mut lives = 0;
    for field in context.source.all(600) {
        if let Some(genre) = genre_of(field) {
            let form = literary_form(genre);
            data[33] = match (data[33], form) {
                (known, None) | (known @ b'1'..=b'z', Some(b'0')) => known,
                (b' ' | b'0', Some(form)) => form,
                (known, Some(form)) if known == form => form,
                _ => b'm',
            };
            if starts(genre, "Pamiętnik") {
                let is_collection = field.get(b'f') == Some(ANTHOLOGY) || context.source.first(100).is_none();
                data[34] = if is_collection { b'c' } else { b'a' };
            }
        }
        for subfield in
            field.filled_subfields().filter(|subfield| matches!(subfield.code.byte(), b'f' | b'k'))
        {
            let Some(&(_, kind)) = BIOGRAPHIES.iter().find(|(word, _)| subfield.peek() == *word) else {
                continue;
            };
            lives += usize::from(kind == b'b');
            let weight = |kind: u8| BIOGRAPHIES.iter().position(|row| row.1 == kind).unwrap_or(usize::MAX);
            data[34] = std::cmp::min_by_key(data[34], kind, |&kind| weight(kind));
        }
    }
    if lives > 1 && data[34] == b'b' {
        data[34] = b'c';
    }
}

/// A score (002/t `nu`, or 206), a map (a scale in 207) and an article (240) are not books. What 008/18-34 says of
/// a book means something else for the first two.
pub fn material(context: &mut Context, data: &mut FixedData) {
    let (source, Some(leader)) = (context.source, &mut context.out.leader) else { return };
    let is_scale = |data: SourceSubfield| data.peek().starts_with("Skal") || data.peek().contains("1:");
    if source.first(240).is_some() {
        leader[7] = b'a';
    } else if source.first(206).is_some() || source.subfield(2, b't').is_some_and(|kind| kind.peek() == "nu")
    {
        leader[6] = b'c';
        data[18..35].copy_from_slice(b"||||| |||||||| | ");
    } else if source.subfield(207, b'a').is_some_and(is_scale) {
        leader[6] = b'e';
        data[18..35].copy_from_slice(b"|||||| |  |  | ||");
    }
}
