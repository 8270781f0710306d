//! What a person or a body did, from the words in e and the codes in 4.

use crate::record::Field;

#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Creator,
    Contributor,
    Publisher,
    /// Of the copy, and with no share in the work.
    Owner,
}

/// Any other role is a contributor's.
#[rustfmt::skip]
const ROLES: [(Part, &[&str]); 3] = [
    (Part::Creator, &[
        "aut", "autor", "autor tekstu", "współaut", "współautor", "author", "joint author", "cre", "creator", "twórca",
        "cmp", "kompoz", "kompozytor", "composer", "ctg", "kartograf", "cartographer", "art", "artysta", "artist",
        "enj", "enacting jurisdiction",
    ]),
    (Part::Publisher, &["pbl", "wydawca", "nakładca", "publisher"]),
    (Part::Owner, &["fmo", "own", "właściciel", "były właściciel", "former owner", "owner", "dnr", "darczyńca", "donor"]),
];
/// In a main entry these made the work itself. In an added entry they only illustrated or chose from it.
#[rustfmt::skip]
const OF_A_MAIN_ENTRY: &[&str] = &[
    "pht", "fot", "fotografie", "photographer", "ill", "il", "ilustracje", "illustrator", "rys", "rysunki",
    "com", "compiler", "isb", "issuing body",
];

/// Whether any of the field's roles is this part. A name with none is a creator.
pub fn plays(field: Field, wanted: Part) -> bool {
    // Whoever made one of several works, which is named in t, only contributed to the whole.
    if !is_main_entry(field) && field.has(b't') {
        return wanted == Part::Contributor;
    }
    let words_code = if is_meeting(field) { b'j' } else { b'e' };
    if !field.has(words_code) && !field.has(b'4') {
        return wanted == Part::Creator;
    }
    field.values(words_code).chain(field.values(b'4')).any(|role| part(field, role) == wanted)
}

fn is_main_entry(field: Field) -> bool {
    field.number() < 700
}

fn is_body(field: Field) -> bool {
    field.number() % 100 == 10
}

fn is_meeting(field: Field) -> bool {
    field.number() % 100 == 11
}

fn part(field: Field, typed: &str) -> Part {
    // A code may be given as the last step of its address.
    let role = typed.rsplit('/').next().unwrap_or(typed).trim_matches([' ', '.', ',', ';']).to_lowercase();
    let listed = ROLES.iter().find(|(_, roles)| roles.contains(&role.as_str())).map(|&(part, _)| part);
    match listed {
        Some(Part::Owner) if is_main_entry(field) => Part::Contributor,
        Some(Part::Publisher | Part::Owner) if is_meeting(field) => Part::Contributor,
        Some(part) => part,
        // Of a person, `Wyd.` means the editor of a text.
        None if is_body(field) && role == "wyd" => Part::Publisher,
        None if is_main_entry(field) && OF_A_MAIN_ENTRY.contains(&role.as_str()) => Part::Creator,
        None => Part::Contributor,
    }
}
