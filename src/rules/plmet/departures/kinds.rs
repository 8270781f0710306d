//! The type of a document that has no genre, from its leader.

use crate::record::Leader;

/// By the type of record and the bibliographic level.
pub fn of(leader: &Leader) -> Option<&'static str> {
    Some(match (leader[6], leader[7]) {
        (b'a', b'a' | b'b') => "Artykuł",
        (b'a', b's') => "Czasopismo",
        (b'a', b'i') => "Wydawnictwo aktualizowane",
        (b'a', b'c' | b'd') | (b'p', _) => "Kolekcja",
        (b'a', _) => "Książka",
        (b't', _) => "Rękopis",
        (b'c' | b'd', _) => "Nuty",
        (b'e' | b'f', _) => "Mapa",
        (b'g', _) => "Film",
        (b'i' | b'j', _) => "Nagranie dźwiękowe",
        (b'k', _) => "Grafika",
        (b'm', _) => "Dokument elektroniczny",
        (b'o', _) => "Zestaw",
        (b'r', _) => "Przedmiot",
        _ => return None,
    })
}
