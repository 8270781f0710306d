//! Rule 5.36: relator words and codes, as MARC BN's kinds of contribution.

use std::borrow::Cow;

use smallvec::SmallVec;

use crate::findings::reason;
use crate::marc21::marks::bare;
use crate::rules::bn::names::ROLES;
use crate::rules::engine::Context;
use crate::rules::engine::source::{SourceField, SourceSubfield};

/// Inferred, besides the rule's abbreviations: the codes of `$4`, and the words that catalogues use today.
#[rustfmt::skip]
const RELATORS: [(&str, &[&str]); 9] = [
    ("au", &["aut", "autor", "autor tekstu", "author", "współaut", "współautor", "joint author", "cre", "creator"]),
    ("tł", &["trl", "tłum", "tłumacz", "tłumaczenie", "przekł", "przekład", "translator", "tr"]),
    ("ad", &["aui", "wpr", "win", "aft", "waw", "wstęp", "przedmowa", "posł", "posłowie", "wprowadzenie",
             "writer of preface", "writer of introduction", "writer of foreword", "writer of afterword"]),
    ("op", &["opracowanie", "adp", "adapt", "adaptacja", "adapter"]),
    ("rd", &["edt", "redakcja", "redaktor", "editor", "ed"]),
    ("il", &["ill", "ilustr", "ilustracje", "ilustrator", "illustrator", "rys", "rysunki",
             "pht", "fot", "fotogr", "fotografie", "zdjęcia", "photographer"]),
    ("ak", &["com", "wybór", "wyb", "compiler", "comp"]),
    ("nu", &["redakcja naukowa", "redaktor naukowy"]),
    ("ed", PUBLISHER),
];
const PUBLISHER: &[&str] = &["pbl", "wydawca", "publisher"];
/// A body's heading says as much by itself.
const NO_ROLE: &[&str] = &["isb", "issuing body", "instytucja sprawcza", "spn", "sponsoring body"];

/// In lower case, and without marks.
fn plain(relator: &str) -> Cow<'_, str> {
    let words = relator.trim_matches([' ', '.', ',', ';']);
    if words.contains(char::is_uppercase) { words.to_lowercase().into() } else { words.into() }
}

fn role_of(plain: &str) -> Option<&'static str> {
    let is_abbreviation = |words: &str| words.trim_end_matches('.').eq_ignore_ascii_case(plain);
    let today = RELATORS.iter().find(|known| known.1.contains(&plain)).map(|known| known.0);
    today.or_else(|| ROLES.iter().find(|role| is_abbreviation(role.1)).map(|role| role.0))
}

/// The words, which a meeting has in j, and then the codes.
fn relators(field: SourceField<'_>) -> impl Iterator<Item = SourceSubfield<'_>> + Clone {
    field.all(if field.number() % 100 == 11 { b'j' } else { b'e' }).chain(field.all(b'4'))
}

/// The National Library gives every publisher a 710, but MARC BN has the publisher in 210 alone.
pub(super) fn names_only_the_publisher(field: SourceField) -> bool {
    let is_publisher = |subfield: SourceSubfield| PUBLISHER.contains(&&*plain(subfield.peek()));
    relators(field).any(is_publisher)
        && relators(field).all(|subfield| role_of(&plain(subfield.peek())) == Some("ed"))
}

/// Adds the field's roles to the open field. A main entry has no place for one, and needs none for its author.
pub(super) fn convert(context: &mut Context, field: SourceField) {
    let is_main = context.out.open_field().number() < 200;
    let mut written: SmallVec<[&str; 4]> = SmallVec::new();
    for subfield in relators(field) {
        let words = plain(subfield.peek());
        if NO_ROLE.contains(&&*words) {
            continue;
        }
        if is_main {
            if role_of(&words) == Some("au") {
                subfield.discard();
            }
            continue;
        }
        if subfield.code == b'4' && role_of(&words).is_none() {
            continue;
        }
        for relator in subfield.take().split('*') {
            match role_of(&plain(relator)) {
                Some(role) if written.contains(&role) => {}
                Some(role) => {
                    context.out.add(b'v', role);
                    written.push(role);
                }
                None => {
                    context.findings.on_subfield(&reason::UNKNOWN_ROLE, *field, subfield.code, relator);
                    context.out.add(b'v', bare(relator));
                }
            }
        }
    }
}
