//! What a volume's parallel title and a denied index must not be taken for.

use super::fields;

#[test]
fn a_parallel_title_is_not_the_name_of_a_volume() {
    assert_eq!(
        fields("200 .. %xT. 1 %dForest. Vol. 1", &["245"]),
        "245 00 %aLas. %nT. 1 = %bForest. Vol. 1."
    );
    assert_eq!(fields("200 .. %xT. 1 %aZima %dWinter", &["245"]), "245 00 %aLas. %nT. 1, %pZima = Winter.");
}

#[test]
fn a_note_that_denies_an_index_or_a_bibliography_codes_none() {
    let none = fields("", &["008"]);
    assert_eq!(fields("325 .. %aBrak indeksu", &["008"]), none);
    assert_eq!(fields("325 .. %aBez bibliogr. i indeksu", &["008"]), none);
    let index = fields("325 .. %aIndeks", &["008"]);
    assert_ne!(index, none);
    assert_eq!(fields("325 .. %aBrak bibliogr. - Indeks", &["008"]), index);
}
