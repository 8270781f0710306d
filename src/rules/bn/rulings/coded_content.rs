//! What 008 says of a book's content. A blank there means "none", so it must not stand against the description.

use std::ops::Range;

use super::genres::{self, Genre};
use crate::marc21::fixed_data::FixedData;
use crate::marc21::leader::{LEVEL, TYPE};
use crate::record::CodeSet;
use crate::rules::engine::Context;
use crate::rules::engine::source::{Source, SourceField};
use crate::rules::engine::text::{starts, words};

const ILLUSTRATIONS: Range<usize> = 18..22;
const AUDIENCE: usize = 22;
const CONTENTS: usize = 24;
const INDEX: usize = 31;
const LITERARY_FORM: usize = 33;
const BIOGRAPHY: usize = 34;
/// The positions whose meaning depends on the kind of material.
const OF_MATERIAL: Range<usize> = 18..35;

const AUTOBIOGRAPHY: u8 = b'a';
const ONE_LIFE: u8 = b'b';
const SEVERAL_LIVES: u8 = b'c';
const PARTLY_BIOGRAPHY: u8 = b'd';

/// The code for a word of 215.
fn illustration_code(word: &str) -> Option<u8> {
    Some(match word {
        "il" | "ilustr" | "ilustracja" | "ilustracje" | "rys" | "rysunki" | "ryc" | "ryciny" => b'a',
        "map" | "mapa" | "mapy" | "mapka" | "mapki" => b'b',
        "portr" | "portret" | "portrety" => b'c',
        "wykr" | "wykres" | "wykresy" => b'd',
        "pl" | "plan" | "plany" | "planów" => b'e',
        "tabl" | "tablica" | "tablice" | "tablic" => b'f',
        "nut" | "nuty" => b'g',
        "faks" | "faksym" | "faksymile" | "faksymilia" => b'h',
        "herb" | "herby" => b'i',
        "geneal" | "genealogiczne" => b'j',
        "formul" | "formularze" => b'k',
        "fot" | "fotogr" | "fotografia" | "fotografie" => b'o',
        _ => return None,
    })
}

pub fn illustrations(context: &mut Context, data: &mut FixedData) {
    let mut codes = CodeSet::EMPTY;
    for subfield in context.source.all(215).flat_map(SourceField::filled_subfields) {
        // Plates, and a book of nothing but drawings, are counted in the extent.
        if !matches!(subfield.code.byte(), b'a' | b'b') {
            continue;
        }
        for word in words(subfield.peek(), *b",.;()[]") {
            let code = if word.starts_with(char::is_uppercase) {
                illustration_code(&word.to_lowercase())
            } else {
                illustration_code(word)
            };
            if let Some(code) = code {
                codes = codes.with(CodeSet::one(code.into()));
            }
        }
    }
    if codes != CodeSet::EMPTY {
        let in_order = (b'a'..=b'o').filter(|&code| codes.contains(code));
        for (position, code) in data[ILLUSTRATIONS].iter_mut().zip(in_order) {
            *position = code;
        }
    }
}

pub fn bibliography_and_index(context: &mut Context, data: &mut FixedData) {
    for note in context.source.all(325).flat_map(|field| field.all(b'a')) {
        let mut is_denied = false;
        for word in words(note.peek(), *b"-.") {
            if matches!(word, "Brak" | "brak" | "Bez" | "bez") {
                is_denied = true;
            } else if is_denied && word.starts_with(char::is_uppercase) {
                // A denial lasts to the next capital: `Bez bibliogr. i indeksu` denies both.
                is_denied = false;
            }
            if is_denied {
                continue;
            }
            if ["bibliogr", "piśmien", "literatura", "źród"].iter().any(|start| starts(word, start)) {
                data[CONTENTS] = b'b';
            } else if ["indeks", "index", "skorowidz"].iter().any(|start| starts(word, start)) {
                data[INDEX] = b'1';
            }
        }
    }
}

/// 008/34, by a subdivision of 600. The codes are in the order of their weight: one person's life is also filed
/// under the lives of a class.
fn biography_code(subdivision: &str) -> Option<u8> {
    match subdivision {
        "autobiografia" => Some(AUTOBIOGRAPHY),
        "biografia" => Some(ONE_LIFE),
        "biografie" => Some(SEVERAL_LIVES),
        "pamiętniki" => Some(PARTLY_BIOGRAPHY),
        _ => None,
    }
}

pub fn genres_and_biography(context: &mut Context, data: &mut FixedData) {
    let has_author = context.source.first(100).is_some();
    let mut lives = 0;
    for field in context.source.all(600) {
        if let Some(genre) = genres::of_subject(field) {
            code_genre(&genre, data);
            if starts(genre.heading, "Pamiętnik") {
                let is_collection = field.values(b'f').any(genres::is_anthology) || !has_author;
                data[BIOGRAPHY] = if is_collection { SEVERAL_LIVES } else { AUTOBIOGRAPHY };
            }
        }
        if !field.has_any(b"fk") {
            continue;
        }
        for subdivision in field.all(b'f').chain(field.all(b'k')) {
            let Some(code) = biography_code(subdivision.peek()) else { continue };
            if code == ONE_LIFE {
                lives += 1;
            }
            if data[BIOGRAPHY] == b' ' || code < data[BIOGRAPHY] {
                data[BIOGRAPHY] = code;
            }
        }
    }
    if lives > 1 && data[BIOGRAPHY] == ONE_LIFE {
        data[BIOGRAPHY] = SEVERAL_LIVES;
    }
}

fn code_genre(genre: &Genre, data: &mut FixedData) {
    const NOT_FICTION: u8 = b'0';
    const MIXED: u8 = b'm';
    const JUVENILE: u8 = b'j';
    if let Some(audience) = genre.audience()
        && data[AUDIENCE] != JUVENILE
    {
        data[AUDIENCE] = audience;
    }
    let Some(form) = genre.literary_form else { return };
    let earlier = data[LITERARY_FORM];
    if earlier == b' ' || earlier == NOT_FICTION {
        data[LITERARY_FORM] = form;
    } else if form != earlier && form != NOT_FICTION {
        data[LITERARY_FORM] = MIXED;
    }
}

/// A score, a map and an article (240) are not books. What 008/18-34 says of a book means
/// something else for the first two.
pub fn material(context: &mut Context, data: &mut FixedData) {
    let source = context.source;
    let Some(leader) = &mut context.out.leader else { return };
    if source.first(240).is_some() {
        leader[LEVEL] = b'a';
    } else if is_score(source) {
        leader[TYPE] = b'c';
        data[OF_MATERIAL].copy_from_slice(b"||||| |||||||| | ");
    } else if is_map(source) {
        leader[TYPE] = b'e';
        data[OF_MATERIAL].copy_from_slice(b"|||||| |  |  | ||");
    }
}

fn is_score(source: Source) -> bool {
    source.first(206).is_some() || source.subfield(2, b't').is_some_and(|kind| kind.peek() == "nu")
}

/// A guidebook has a scale too, so the extent must count maps before anything else.
fn is_map(source: Source) -> bool {
    const UNITS: [&str; 12] = [
        "mapa", "mapy", "map", "plan", "plany", "planów", "pl", "atlas", "globus", "ark", "arkusz", "arkusze",
    ];
    let Some(scale) = source.subfield(207, b'a').map(|scale| scale.peek()) else { return false };
    let Some(extent) = source.subfield(215, b'a') else { return false };
    let unit = extent.peek().split(|sign: char| !sign.is_alphabetic()).find(|word| !word.is_empty());
    let is_scale = starts(scale, "Skal") || scale.contains("1:") || scale.contains("1 :");
    is_scale && unit.is_some_and(|unit| UNITS.contains(&unit.to_lowercase().as_str()))
}
