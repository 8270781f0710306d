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
const OF_A_MAIN_ENTRY: &[&str] = &[
    "pht",
    "fot",
    "fotografie",
    "photographer",
    "ill",
    "il",
    "ilustracje",
    "illustrator",
    "rys",
    "rysunki",
    "com",
    "compiler",
    "isb",
    "issuing body",
];

/// One part for each of the field's roles. A name with none is a creator, but only of the work in its t.
pub fn parts(field: Field<'_>) -> impl Iterator<Item = Part> {
    let words = field.values(if field.number() % 100 == 11 { b'j' } else { b'e' });
    let mut roles = words.chain(field.values(b'4')).map(move |role| part(field, role)).peekable();
    let unnamed = roles.peek().is_none().then_some(Part::Creator);
    let is_of_a_part = field.number() >= 700 && field.has(b't');
    roles.chain(unnamed).map(move |part| if is_of_a_part { Part::Contributor } else { part })
}

fn part(field: Field, typed: &str) -> Part {
    // A code may be given as the last step of its address.
    let role = typed.rsplit('/').next().unwrap_or(typed).trim_matches([' ', '.', ',', ';']).to_lowercase();
    let (is_main, is_body) = (field.number() < 700, field.number() % 100 == 10);
    match ROLES.iter().find(|(_, roles)| roles.contains(&role.as_str())) {
        Some(&(Part::Owner, _)) if is_main => Part::Contributor,
        Some(&(Part::Publisher | Part::Owner, _)) if field.number() % 100 == 11 => Part::Contributor,
        Some(&(part, _)) => part,
        // Of a person, `Wyd.` means the editor of a text.
        None if is_body && role == "wyd" => Part::Publisher,
        None if is_main && OF_A_MAIN_ENTRY.contains(&role.as_str()) => Part::Creator,
        None => Part::Contributor,
    }
}
