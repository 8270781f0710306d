//! What counts as a volume in a title, and what each split volume gets.

use crate::common::run;

fn title(copy: &str, typed: &str) -> String {
    let run =
        run("--profile current --to mak-spaced", format!("001 .. %ab\n{copy}200 00 %a{typed}\n").as_bytes());
    let title = run.text().lines().find_map(|line| line.strip_prefix("245 00 %a")).unwrap();
    title.to_owned() + if run.errors.contains(" 0 to check") { "" } else { " ?" }
}

#[test]
fn a_volume_is_parted_into_its_number_and_its_own_title() {
    for (typed, result) in [
        ("T. 1, Listy", "%nT. 1, %pListy."),
        ("T. 1. Listy : wybór", "%nT. 1, %pListy : wybór."),
        ("Tom II Listy", "%nTom II, %pListy."),
        ("T. 3, 1939-1945", "%nT. 3, %p1939-1945."),
        ("T. 2, A-K", "%nT. 2, %pA-K."),
        ("T. 1, cz. 2", "%nT. 1, cz. 2."),
        ("T. 1, Cz. 2, Listy", "%nT. 1, Cz. 2, %pListy."),
        ("Cz. 1 i 2", "%nCz. 1 i 2."),
        ("Cz. 2, ćwiczenia", "%nCz. 2, %pćwiczenia."),
        ("[T. 1, Listy]", "%n[T. 1], %p[Listy]."),
        ("T.1", "%nT.1."),
        ("Bd. 4a", "%nBd. 4a."),
        ("T. 1, I wojna", "%nT. 1, %pI wojna."),
        ("T. 2, Z dziejów lasu", "%nT. 2, %pZ dziejów lasu."),
        ("T. 2, Księga lasu", "%nT. 2, %pKsięga lasu."),
        ("T. 2, 100 listów", "%nT. 2, %p100 listów."),
    ] {
        assert_eq!(title("", &format!("Pisma. {typed}")), format!("Pisma. {result}"));
    }
}

#[test]
fn with_no_copy_to_name_it_only_a_common_keyword_is_a_volume() {
    for typed in [
        "Witaminy. C. 100 pytań",
        "Plan. B. 2",
        "Ełk. Październik 1956",
        "Ełk. R. 1863",
        "Tatry. Album",
        "Kodeks. Nr 98",
        "Zadania. Z. 100 pytań",
        "Kalendarz. Cz. 1999",
        "Odb. z: Rocznik Leśny. T. 5",
        "Rocznik Leśny. T. 5, s. 7-9",
    ] {
        assert_eq!(title("", typed), format!("{typed}."));
    }
}

#[test]
fn a_copy_lets_every_keyword_count_but_a_month_or_a_citation_is_to_check() {
    let copy = "023 .. %o2\n";
    assert_eq!(title(copy, "Kurs. Lekcja 2"), "Kurs. %nLekcja 2.");
    assert_eq!(title(copy, "Tatry. Atlas"), "Tatry. %nAtlas.");
    assert_eq!(title(copy, "Ełk. Sierpień 1980"), "Ełk. Sierpień 1980. ?");
    assert_eq!(title(copy, "Kodeks : Dz. U. Nr 98"), "Kodeks : Dz. U. Nr 98. ?");
}

#[test]
fn a_second_volume_in_one_statement_is_to_check() {
    for typed in [
        "Rok. T. 1 : Zima. T. 2 : Lato",
        "Rok. T. 1, Zima ; T. 2, Lato",
        "Rok. T. 1 : Zima, T. 2 : Lato",
        "Rok. T. 1 : Zima ; t. 2 : Lato",
        "Rok. T. 1. T. 2",
    ] {
        assert_eq!(title("", typed), format!("{typed}. ?"));
    }
}

crate::cases! {
    a_bracket_from_an_earlier_subfield_does_not_hinder_the_cut: "
        $ --profile current
        < 200 00 %aLas %e[szkice
        < 201 .. %fzebrał] Jan Gil. Cz. 1-2
        > 245 00 %aLas : %b[szkice. %nCz. 1-2 / %czebrał] Jan Gil.";

    each_split_volume_gets_its_own_year_extent_and_isbn: "
        $ --profile current --split-volumes
        < 008 .. %bpol %lb %m1985 %n1986
        < 200 00 %aPisma
        < 210 .. %aEłk %d1985
        < 210 .. %aEłk %d1986
        < 215 .. %a2 t. %c20 cm
        < 215 .. %a100 s.
        < 215 .. %a200 s.
        < 224 .. %xT. 1
        < 224 .. %xT. 2
        < 230 .. %x83-900000-1-6 %ot. 1 %x83-900000-2-4 %ot. 2
        > 020 .. %a8390000016 %qt. 1
        > 020 .. %a8390000024 %qt. 2
        > 260 .. %aEłk, %c1985.
        > 260 .. %aEłk, %c1986.
        > 300 .. %a100 s. ; %c20 cm.
        > 300 .. %a200 s. ; %c20 cm.
        = %bs %c1985
        = %bs %c1986
        # 0";

    joint_publishers_are_those_of_every_volume: "
        $ --profile current --split-volumes
        < 200 00 %aPisma
        < 210 .. %aEłk %d1985
        < 210 .. %aPisz %d1985
        < 224 .. %xT. 1
        < 224 .. %xT. 2
        > 260 .. %aEłk ; %aPisz, %c1985.
        > 260 .. %aEłk ; %aPisz, %c1985.
        # 0";

    years_and_extents_that_do_not_match_the_volumes_are_to_check: "
        $ --profile current --split-volumes
        < 200 00 %aPisma
        < 210 .. %aEłk %d1985 %d1986
        < 215 .. %a100 s.
        < 215 .. %a200 s.
        < 224 .. %xT. 1
        < 224 .. %xT. 2
        < 224 .. %xT. 3
        ? total 1 review 210/-
        ? total 1 review 215/-
        # 1";
}
