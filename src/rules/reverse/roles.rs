//! Rule 5.36: relator words and codes, as MARC BN's kinds of contribution.

use std::borrow::Cow;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::names::is_under_own_name;
use crate::findings::reason;
use crate::marc21::marks::bare;
use crate::rules::bn::names::ROLES;
use crate::rules::engine::Context;
use crate::rules::engine::source::{SourceField, SourceSubfield};

/// Inferred, besides the rule's abbreviations: the codes of `$4`, and the words that catalogues use today.
#[rustfmt::skip]
const RELATORS: [(&str, &[&str]); 10] = [
    ("au", &["aut", "autor", "autor tekstu", "tekst", "author", "współaut", "współautor", "joint author", "cre", "creator"]),
    ("tł", &["trl", "tłum", "tłumacz", "tłumaczenie", "przekł", "przekład", "translator", "tr"]),
    ("ad", &["aui", "wpr", "win", "aft", "waw", "wstęp", "przedmowa", "posł", "posłowie", "wprowadzenie",
             "writer of preface", "writer of introduction", "writer of foreword", "writer of afterword"]),
    ("op", &["opracowanie", "adp", "adapt", "adaptacja", "adapter", "cmm", "wac", "wcm", "ann", "koment", "komentarz",
             "przypisy", "commentator", "writer of added commentary", "annotator"]),
    ("rd", &["edt", "redakcja", "redaktor", "editor", "ed"]),
    ("il", &["ill", "ilustr", "ilustracje", "ilustrator", "illustrator", "rys", "rysunki",
             "pht", "fot", "fotogr", "fotografie", "zdjęcia", "photographer"]),
    ("ak", &["com", "wybór", "wyb", "compiler", "comp"]),
    ("nu", &["redakcja naukowa", "redaktor naukowy"]),
    ("ed", PUBLISHER),
    ("wg", &["ant", "oryginał", "aut. oryg", "autor oryginału", "bibliographic antecedent"]),
];
const PUBLISHER: &[&str] = &["pbl", "wydawca", "publisher"];
/// A body's heading says as much by itself.
const NO_ROLE: &[&str] = &["isb", "issuing body", "instytucja sprawcza", "spn", "sponsoring body"];

/// By their words, in lower case and with no last full stop.
static ROLE_OF: LazyLock<FxHashMap<String, &str>> = LazyLock::new(|| {
    let mut roles = FxHashMap::default();
    for (role, abbreviation) in ROLES {
        roles.insert(listed_form(abbreviation).into_owned(), role);
    }
    for (role, relators) in RELATORS {
        for &relator in relators {
            roles.insert(relator.to_owned(), role);
        }
    }
    roles
});

/// In lower case, and without marks.
fn listed_form(relator: &str) -> Cow<'_, str> {
    let words = relator.trim_matches([' ', '\u{a0}', '.', ',', ';']);
    if words.contains(char::is_uppercase) { words.to_lowercase().into() } else { words.into() }
}

fn role_of(relator: &str) -> Option<&'static str> {
    ROLE_OF.get(&*listed_form(relator)).copied()
}

fn names_no_role(relator: &str) -> bool {
    NO_ROLE.contains(&listed_form(relator).as_ref())
}

/// The words, which a meeting has in j, and then the codes.
fn relators(field: SourceField<'_>) -> impl Iterator<Item = SourceSubfield<'_>> + Clone {
    let code_of_words = if is_under_own_name(field) { b'j' } else { b'e' };
    field.all(code_of_words).chain(field.all(b'4'))
}

/// The National Library gives every publisher a 710, but MARC BN has the publisher in 210 alone.
pub(super) fn names_only_the_publisher(field: SourceField) -> bool {
    let mut names_publisher = false;
    for relator in relators(field) {
        let words = listed_form(relator.peek());
        if ROLE_OF.get(&*words) != Some(&"ed") {
            return false;
        }
        names_publisher |= PUBLISHER.contains(&words.as_ref());
    }
    names_publisher
}

/// Adds the field's roles to the open field. A main entry has no place for one, and needs none for its author.
pub(super) fn convert(context: &mut Context, field: SourceField) {
    let is_main_entry = context.out.open_field().number() < 200;
    let mut written: SmallVec<[&str; 4]> = SmallVec::new();
    for subfield in relators(field) {
        if is_main_entry {
            if role_of(subfield.peek()) == Some("au") {
                subfield.discard();
            }
            continue;
        }
        let is_unknown_code = subfield.code == b'4' && role_of(subfield.peek()).is_none();
        if is_unknown_code || names_no_role(subfield.peek()) {
            continue;
        }
        // Rule 5.36 joins roles with an asterisk.
        for relator in subfield.take().split('*') {
            match role_of(relator) {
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
