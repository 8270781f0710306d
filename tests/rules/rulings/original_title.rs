//! The title of the original in a note.

use super::fields;

fn titles(language: &str, note: &str) -> String {
    fields(&format!("040 ta %apol %o{language}\n311 .. %a{note}"), &["246"])
        .replace("246 1. %iTyt. oryg.: %a", "")
}

#[test]
fn the_title_stands_without_its_marks_year_and_article() {
    for (language, note, title) in [
        ("cze", "Oryg. : \"Hluboký les\" 1987. - Opis wg okł.", "Hluboký les"),
        ("cze", "Opis wg okł. - Oryg.: [Les, 1981]", "Les"),
        ("rus", "Oryg. ros. : [\"Les\"]. Rozdz. 3", "Les"),
        ("rus", "Oryg. :Les i pole, 1954. Przedr. z wyd. 2", "Les i pole"),
        ("eng", "Tyt. oryg.: The forest : a novel", "Forest : a novel"),
        ("eng", "Tytuł oryginału: „A forest in 1939”", "Forest in 1939"),
        ("eng", "Przekł. skrócony, tyt. oryg.: Oak", "Oak"),
        ("eng", "Oryg. : Warsaw 1920", "Warsaw 1920"),
        ("eng", "Oryg. : \"Oak\", 1946 ; \"The elm\"", "Oak | Elm"),
        ("fre", "Oryg. : [L'été ; La forêt]", "Été | Forêt"),
        ("eng", "Oryg. : Trees // In : Essays, 1974", "Trees"),
        ("eng", "Oryg. : \"Mr. Oak (\"Happy days\")\"", "Mr. Oak (\"Happy days\")"),
        ("cze", "Oryg. : A les mlčel", "A les mlčel"),
        ("spa", "Oryg. : El Greco", "El Greco"),
    ] {
        assert_eq!(titles(language, note), title);
    }
}

#[test]
fn a_note_that_names_no_title_gives_none() {
    for note in [
        "Oryg. ros. - Przedr. z : Paryż, 1980",
        "Oryg.: Londyn : Sowa, 1962",
        "Przedr., oryg. : Łęgowo, 1929",
        "Oryg. : w zbiorach autora",
        "Oryg. wyd. : Łęgowo",
        "Oryg. :",
        "Podtyt. oryg. : Roman",
    ] {
        assert_eq!(titles("rus", note), "", "{note}");
    }
}

#[test]
fn a_426_is_the_only_original_title() {
    assert_eq!(titles("cze", "Oryg. : Lesy\n426 0. %aLes"), "Les");
}
