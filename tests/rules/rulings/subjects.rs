//! Genres, events and units, which need a positive sign.

use super::fields;

#[track_caller]
fn assert_subjects(cases: &[(&str, &str)]) {
    for (typed, result) in cases {
        assert_eq!(fields(&format!("600 .. {typed}"), &["6"]), *result);
    }
}

#[test]
fn only_a_known_genre_is_655() {
    assert_subjects(&[
        ("%bKomiks belgijski", "655 .4 %aKomiks belgijski"),
        ("%bKrytyka literacka polska", "655 .4 %aKrytyka literacka polska"),
        ("%bBAŚNIE", "655 .4 %aBAŚNIE"),
        ("%bPodręczniki dla gimnazjów", "655 .4 %aPodręczniki dla gimnazjów"),
        ("%bMuzyka polska", "650 .4 %aMuzyka polska"),
        ("%bKrytyka artystyczna", "650 .4 %aKrytyka artystyczna"),
        ("%bDramaturgia", "650 .4 %aDramaturgia"),
        ("%aListy zastawne", "650 .4 %aListy zastawne"),
        ("%aWywiad polski", "650 .4 %aWywiad polski"),
        ("%aLiteratura polska", "650 .4 %aLiteratura polska"),
        ("%aLegendy miejskie", "650 .4 %aLegendy miejskie"),
        ("%aLegendy kaszubskie", "655 .4 %aLegendy kaszubskie"),
    ]);
}

#[test]
fn a_numbered_or_dated_event_is_611() {
    assert_subjects(&[
        ("%dFestiwal Piosenki (12 ; 1975 ; Ełk)", "611 24 %aFestiwal Piosenki %n(12 ; %d1975 ; %cEłk)"),
        ("%dKrajowy Konkurs Leśny (1996) %flaureaci", "611 24 %aKrajowy Konkurs Leśny %d(1996) %xlaureaci"),
        ("%dJesień Poetów (3 ; 1980 ; Ełk)", "611 24 %aJesień Poetów %n(3 ; %d1980 ; %cEłk)"),
        ("%dSobór w Ełku (1414-1418)", "611 24 %aSobór w Ełku %d(1414-1418)"),
        ("%dSobór Ełcki II", "611 24 %aSobór Ełcki II"),
        ("%dKonferencja Leśna, Ełk 1989 r.", "611 24 %aKonferencja Leśna, Ełk 1989 r."),
        ("%dZjazd Leśników (2) %iKomisja Uchwał", "611 24 %aZjazd Leśników %n(2). %eKomisja Uchwał"),
        ("%dSeminarium Leśne (3 ; 1985)", "611 24 %aSeminarium Leśne %n(3 ; %d1985)"),
        ("%dPSL. Kongres (2 ; 1946)", "610 24 %aPSL. Kongres (2 ; 1946)"),
        ("%dKongres Liberałów (1990-1994)", "610 24 %aKongres Liberałów (1990-1994)"),
        ("%dDywizja Piechoty (1 ; 1943 ; Ełk)", "610 24 %aDywizja Piechoty (1 ; 1943 ; Ełk)"),
        ("%dSobór św. Mikołaja (Ełk)", "610 24 %aSobór św. Mikołaja (Ełk)"),
    ]);
}

#[test]
fn what_follows_a_body_is_its_unit_unless_it_is_plainly_a_title() {
    assert_subjects(&[
        ("%dMuzeum %iGaleria Rzeźby", "610 24 %aMuzeum. %bGaleria Rzeźby"),
        ("%dAkademia %iStudencki Chór Męski", "610 24 %aAkademia. %bStudencki Chór Męski"),
        ("%dAkademia %iStatut", "610 24 %aAkademia. %tStatut"),
        ("%dAkademia %i\"Głos Wydziału\"", "610 24 %aAkademia. %t\"Głos Wydziału\""),
        ("%dAkademia %iArboretum", "610 24 %aAkademia. %bArboretum ?"),
    ]);
}

#[test]
fn a_ruling_amends_only_the_heading_that_its_term_gave() {
    let author = "100 p0 %1Kos %2Ewa\n";
    assert_eq!(fields(&format!("{author}600 .. %aKos Ewa %cPolska"), &["6"]), "651 .4 %aPolska ?");
    assert_eq!(fields(&format!("{author}600 .. %aKos Ewa %dMuzeum"), &["6"]), "610 24 %aMuzeum ?");
}

#[test]
fn only_a_known_topic_is_taken_out_of_a_period() {
    assert_subjects(&[
        ("%aLasy %hmiędzywojnie", "650 .4 %aLasy %ymiędzywojnie"),
        ("%aLasy %hhistoria %god 1944 r.", "650 .4 %aLasy %xhistoria %yod 1944 r."),
    ]);
}

#[test]
fn two_forenames_are_to_check_unless_just_the_first_is_a_known_surname() {
    assert_subjects(&[
        ("%sZbigniew Herbert", "600 14 %aZbigniew, Herbert ?"),
        ("%sHenry James", "600 14 %aHenry, James ?"),
        ("%sHerbert Zbigniew", "600 14 %aHerbert, Zbigniew"),
        ("%sZygmunt August", "600 04 %aZygmunt August"),
        ("%sJames Henry\n100 p0 %1James %2Henry", "600 14 %aJames, Henry"),
    ]);
}

#[test]
fn the_author_of_a_contained_work_may_have_a_surname_of_several_words() {
    for (typed, entries) in [
        ("Monte Verde, Anna Ximena", "700 12 %aMonte Verde, Anna Ximena. %tBór"),
        ("Monte Verde, Ximena (1900-1980)", "700 12 %aMonte Verde, Ximena %d(1900-1980). %tBór"),
        ("Lis Anna, Herbert Jan", "700 12 %aLis, Anna. %tBór | 700 12 %aHerbert, Jan. %tBór"),
    ] {
        assert_eq!(fields(&format!("300 .. %b{typed} %fBór"), &["7"]), entries);
    }
}
