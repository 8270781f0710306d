//! Relator words and codes, as MARC BN's kinds of contribution.

use crate::findings::reason;
use crate::marc21::marks::bare;
use crate::rules::bn::names::ROLES;
use crate::rules::engine::Context;
use crate::rules::engine::source::Input;

/// Besides the abbreviations of rule 5.36: the words that the National Library and others use today, and `$4`.
#[rustfmt::skip]
const RELATORS: [(&str, &[&str]); 9] = [
    ("au", &["aut", "autor", "author", "współaut", "współautor", "joint author"]),
    ("tł", &["trl", "tłum", "tłumacz", "tłumaczenie", "przekł", "przekład", "translator", "tr"]),
    ("ad", &["aui", "wpr", "win", "aft", "wstęp", "przedmowa", "posł", "posłowie", "wprowadzenie", "writer of preface", "writer of introduction"]),
    ("op", &["opracowanie", "adp", "adaptacja"]),
    ("rd", &["edt", "redakcja", "redaktor", "editor", "ed"]),
    ("il", &["ill", "ilustracje", "ilustrator", "illustrator"]),
    ("ak", &["com", "wybór", "wyb", "compiler", "comp"]),
    ("nu", &["redakcja naukowa", "redaktor naukowy"]),
    ("ed", &["pbl", "wydawca", "publisher"]),
];

fn role_of(relator: &str) -> Option<&'static str> {
    let plain = |word: &str| word.trim_matches([' ', '.', ',', ';']).to_lowercase();
    let relator = plain(relator);
    let abbreviated = ROLES.iter().find(|role| plain(role.1) == relator).map(|role| role.0);
    abbreviated
        .or_else(|| RELATORS.iter().find(|known| known.1.contains(&relator.as_str())).map(|known| known.0))
}

/// Adds the field's roles to the open field. A main entry has no place for one, and needs none for its author.
pub(super) fn convert(context: &mut Context, field: Input) {
    let word_code = if field.number() % 100 == 11 { b'j' } else { b'e' };
    let is_main = context.out.open_field().number() < 200;
    let mut written: smallvec::SmallVec<[&str; 4]> = smallvec::SmallVec::new();
    for item in field.all(word_code).chain(field.all(b'4')) {
        let role = role_of(item.peek());
        if is_main || item.code == b'4' && role.is_none_or(|role| written.contains(&role)) {
            if role.is_some_and(|role| !is_main || role == "au") {
                item.discard();
            }
            continue;
        }
        for relator in item.take().split('*') {
            let role = role_of(relator);
            if role.is_none() {
                context.findings.on_subfield(&reason::UNKNOWN_ROLE, *field, item.code, relator);
            }
            context.out.add(b'v', role.unwrap_or(bare(relator)));
            written.extend(role.filter(|role| !written.contains(role)));
        }
    }
}
