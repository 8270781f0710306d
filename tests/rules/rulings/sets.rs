//! Who a set is by.

use super::fields;

#[test]
fn a_name_is_inverted_only_where_its_surname_is_plain() {
    for (typed, entry) in [
        ("Cyprian Kamil Sosnowiecki", "800 1. %aSosnowiecki, Cyprian Kamil. %tPisma"),
        ("E. M. Kos", "800 1. %aKos, E. M. %tPisma"),
        ("Johann Otto von Berg", "800 1. %aBerg, Johann Otto von. %tPisma"),
        ("ks. prof. Jan Gil", "800 1. %aGil, Jan. %tPisma"),
        ("Jan Gil ; wybór Ewy Kos", "800 1. %aGil, Jan. %tPisma"),
        ("Gil Jan", "800 1. %aGil, Jan. %tPisma"),
        ("Gil, Jan Maria", "800 1. %aGil, Jan Maria. %tPisma"),
        ("Herbert Z.", "800 1. %aHerbert, Z. %tPisma"),
        ("św. Tomasz z Łęgowa", "800 0. %aTomasz z Łęgowa. %tPisma"),
        ("Leszek IV", "800 0. %aLeszek %bIV. %tPisma"),
        ("Pedro Río Negro", "800 1. %aPedro Río Negro. %tPisma ?"),
        ("Rudolf Herbert", "800 1. %aRudolf Herbert. %tPisma ?"),
        ("Demofil", "800 1. %aDemofil. %tPisma ?"),
    ] {
        assert_eq!(fields(&format!("226 0. %aPisma %f{typed}"), &["8"]), entry);
    }
}

#[test]
fn an_editor_or_several_people_are_no_heading_and_no_qualifier() {
    for typed in [
        "pod red. Jana Gila",
        "Red. nauk. Jan Gil",
        "[oprac. Jan Gil]",
        "praca zbiorowa",
        "Jan Gil (red.)",
        "Jan Gil, Ewa Kos",
        "Gil J., Kos E.",
        "Ewa i Jan Gilowie",
        "Jan Gil [et al.]",
    ] {
        for tag in [225, 226, 227, 228] {
            assert_eq!(fields(&format!("{tag} 0. %aPisma %f{typed}"), &["8"]), "830 .0 %aPisma", "{typed}");
        }
    }
}

#[test]
fn a_body_qualifies_the_title() {
    for body in ["Instytut Lasu i Łąki", "Polskie Towarzystwo Leśne", "Muzeum im. Jana Gila"] {
        assert_eq!(fields(&format!("227 0. %aPrace %f{body}"), &["8"]), format!("830 .0 %aPrace ({body})"));
    }
    assert_eq!(fields("831 1. %tInstytut Leśny %aPrace", &["8"]), "810 2. %aInstytut Leśny. %tPrace");
}

#[test]
fn only_an_acronyms_own_expansion_leaves_the_entry() {
    for (title, entry) in [
        ("Prace KN AL [Koła Naukowego Akademii Leśnej]", "Prace KN AL"),
        ("Prace KUL [seria nowa]", "Prace KUL seria nowa"),
    ] {
        assert_eq!(fields(&format!("225 0. %a{title}"), &["8"]), format!("830 .0 %a{entry}"));
    }
}

#[test]
fn a_set_with_its_own_entry_gets_no_second() {
    const OWN: &str = "831 1. %tGil, Jan %aPisma %vt. 2";
    const ENTRY: &str = "800 1. %aGil, Jan. %tPisma ; %vt. 2";
    for (statement, entries) in [
        ("226 0. %aPisma %fJaś Gil ; wybór Ewy Kos", ENTRY.to_owned()),
        ("225 0. %aWybór pism %fJaś Gil %ht. 2", ENTRY.to_owned()),
        ("225 0. %aTeka %ht. 2", format!("{ENTRY} | 830 .0 %aTeka ; %vt. 2")),
        ("226 0. %aListy %fJan Gil %ht. 1", format!("800 1. %aGil, Jan. %tListy ; %vt. 1 | {ENTRY}")),
    ] {
        assert_eq!(fields(&format!("{statement}\n{OWN}"), &["8"]), entries);
    }
}
