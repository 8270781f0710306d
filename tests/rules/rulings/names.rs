//! People, bodies and genres.

use super::current;

#[test]
fn a_person_as_subject_becomes_a_heading() {
    for (typed, heading, to_check) in [
        ("Gil Jan", "14 %aGil, Jan", 0),
        ("Gil, Jan", "14 %aGil, Jan", 0),
        ("Demofil", "04 %aDemofil", 0),
        ("Gil Jan Maria", "14 %aGil, Jan Maria", 0),
        ("Kotov Il'ja Petrovič", "14 %aKotov, Il'ja Petrovič", 0),
        ("Berg Otto von", "14 %aBerg, Otto von", 0),
        ("de Berg Otto", "14 %ade Berg, Otto", 0),
        ("Gil Jan (1900-)", "14 %aGil, Jan %d(1900- )", 0),
        ("Gil Jan, biskup", "14 %aGil, Jan %c(biskup)", 0),
        ("Gil Maksymilian, święty", "14 %aGil, Maksymilian %c(święty)", 0),
        ("Gaweł II, papież", "04 %aGaweł %bII %c(papież)", 0),
        ("Gaweł II (papież ; 1200-1260)", "04 %aGaweł %bII %c(papież ; %d1200-1260)", 0),
        ("Leszek IV Łysy, król Polski", "04 %aLeszek %bIV Łysy %c(król Polski)", 0),
        ("Tomasz z Łęgowa", "04 %aTomasz z Łęgowa", 0),
        ("Leszek Wielki", "04 %aLeszek Wielki", 0),
        ("Kosowscy, rodzina", "34 %aKosowscy %c(rodzina)", 0),
        ("Jadwiga, bł.", "04 %aJadwiga %c(bł.)", 0),
        ("Gall Anonim", "04 %aGall Anonim", 0),
        ("Gil Magdalena", "14 %aGil, Magdalena", 0),
        ("Matka Weronika", "04 %aMatka Weronika", 0),
        ("Stanisław August", "04 %aStanisław August", 0),
        ("Stefan Batory", "04 %aStefan Batory", 0),
        ("Król Artur", "14 %aKról, Artur", 0),
        ("Miś Łasuch (postać fikcyjna)", "04 %aMiś Łasuch %c(postać fikcyjna)", 0),
        ("Kosowie", "34 %aKosowie", 0),
        ("Monte Verde Ana", "14 %aMonte, Verde Ana", 1),
        ("Jan Gil", "14 %aJan, Gil", 1),
        ("Robotnicy leśni", "04 %aRobotnicy leśni", 1),
    ] {
        let run = current("", &format!("600 .. %s{typed}"));
        assert_eq!(run.text().lines().find_map(|line| line.strip_prefix("600 ")), Some(heading));
        assert!(run.errors.contains(&format!(" {to_check} to check")), "{typed}");
    }
}

crate::cases! {
    a_long_name_takes_the_records_own_heading: "
        $ --profile current
        < 100 p0 %1Monte Verde %2Ana
        < 200 01 %aLas
        < 600 .. %sMonte Verde Ana %i\"Las\"
        > 600 14 %aMonte Verde, Ana. %t\"Las\"
        # 0";

    a_600_and_a_701_become_one_heading_with_every_part_of_both: "
        $ --profile current
        < 600 .. %sGaweł II, papież %ipodróże
        < 600 .. %sGil Jan
        < 600 .. %sSowa Ida
        < 701 i0 %1Gaweł %3II %d1200-1260
        < 701 p0 %1Gil %2Jan %2Maria
        < 701 p0 %1Sowa %2Iza
        > 600 04 %aGaweł %bII %c(papież ; %d1200-1260) %xpodróże
        > 600 14 %aGil, Jan Maria
        > 600 14 %aSowa, Ida
        > 600 14 %aSowa, Iza";

    bodies_and_places_are_subjects_once: "
        $ --profile current
        < 600 .. %dKoło Leśne (1945-1949 r.) %fhistoria
        < 711 .0 %1Koło Leśne
        < 711 .0 %1Muzeum %2Dział Map
        < 722 .. %cŁęgowo
        > 610 24 %aKoło Leśne (1945-1949 r.) %xhistoria
        > 610 24 %aMuzeum. %bDział Map
        > 651 .4 %aŁęgowo";

    units_and_meetings_are_told_from_titles_and_bodies: "
        $ --profile current
        < 600 .. %dAkademia Leśna %iWydział Łąk
        < 600 .. %dKonferencja Leśników
        < 600 .. %dSynod Łęgowski (2 ; 1962)
        < 720 .. %1Koło Leśne %3Zjazd %51990
        > 610 24 %aAkademia Leśna. %bWydział Łąk
        > 610 24 %aKonferencja Leśników
        > 611 24 %aSynod Łęgowski %n(2 ; %d1962)
        > 710 2. %aKoło Leśne. %bZjazd %d(1990)";

    a_genre_is_655_unless_the_book_is_about_it: "
        $ --profile current
        < 600 .. %bPoezja czeska %fantologia %g20 w.
        < 600 .. %bPoezja czeska %kszkice
        < 600 .. %bJęzyk czeski
        > 650 .4 %aPoezja czeska %vszkice
        > 650 .4 %aJęzyk czeski
        > 655 .4 %aPoezja czeska %vantologia %y20 w.";

    a_genre_or_the_author_typed_as_a_topic_is_still_one: "
        $ --profile current
        < 100 p0 %1Gil %2Jan %d1900-1980
        < 300 .. %bGil Jan %fPole
        < 600 .. %aGil Jan %kpamiętniki
        < 600 .. %aPowieść rosyjska %h20 w.
        < 600 .. %aKazania
        < 600 .. %aKazania %fhistoria
        < 600 .. %aGil zwyczajny
        < 600 .. %aHumor
        > 600 14 %aGil, Jan %d(1900-1980) %vpamiętniki
        > 650 .4 %aKazania %xhistoria
        > 650 .4 %aGil zwyczajny
        > 650 .4 %aHumor
        > 655 .4 %aPowieść rosyjska %y20 w.
        > 655 .4 %aKazania
        > 700 12 %aGil, Jan %d(1900-1980). %tPole";

    a_place_that_looks_like_another_person_is_to_check: "
        $ --profile current
        < 200 00 %aLas
        < 600 .. %cSowa Józef
        < 600 .. %cStany Zjednoczone
        ? 600/c: Sowa Józef
        ~ Stany
        # 1";

    the_authors_double_surname_is_known_as_a_topic_too: "
        $ --profile current
        < 100 z0 %1Kos- %1Sowa %2Ewa
        < 600 .. %aKos-Sowa Ewa
        > 600 14 %aKos-Sowa, Ewa";

    a_topic_typed_as_a_period_is_none: "
        $ --profile current
        < 600 .. %aLasy %hochrona %hśredniowiecze %hXX w.
        > 650 .4 %aLasy %xochrona %yśredniowiecze %yXX w.";

    a_name_with_no_forename_files_as_it_stands: "
        $ --profile current
        < 100 s0 %1Puszczyk
        < 700 k0 %1E. K. - Sowa %vtł
        < 700 p0 %1J.B.
        < 700 p0 %1Gaweł %3II
        < 700 p0 %1Wrona
        < 700 p0 %1Gil Jan
        < 700 p0 %1Kos - Sowa %2Ewa %3Maria
        > 100 0. %aPuszczyk
        > 700 0. %aE. K. - Sowa. %eTł.
        > 700 0. %aJ.B.
        > 700 0. %aGaweł %bII
        > 700 1. %aWrona
        > 700 1. %aGil, Jan
        > 700 1. %aKos-Sowa, Ewa Maria";

    a_particle_has_one_place_in_every_heading: "
        $ --profile current
        < 100 p0 %1Berg %2Otto %4von
        < 100 p0 %1Voren %2Jan %4van
        < 700 p0 %1Roux %2Paul %4de %5jr. %vtł
        < 700 i0 %1Leszek %6Łysy %3IV
        > 100 1. %aBerg, Otto von
        > 700 1. %aVoren, Jan van
        > 700 1. %aRoux, Paul de %c(jr.). %eTł.
        > 700 0. %aLeszek %bIV Łysy";

    an_entry_that_repeats_another_is_written_once: "
        $ --profile current
        < 100 p0 %1Kos %2Ewa %d1950-
        < 300 .. %bPole i las %fGil Jan
        < 500 00 %aPole i las / Gil J
        < 700 p0 %1Kos %2Ewa %vau
        < 700 p0 %1Kos %2Ewa %d1950- %vil
        > 700 12 %aGil, Jan. %tPole i las
        > 700 1. %aKos, Ewa %d(1950- ). %eIl.
        ! 740";

    a_heading_from_doubtful_text_is_to_check: "
        $ --profile current
        < 200 00 %aLas
        < 330 .. %bKoło leśne %fStatut
        ? [doubtful-name]
        # 1";

    the_author_of_a_set_takes_the_records_heading: "
        $ --profile current
        < 100 p0 %1Kos %2Ewa %2Maria %d1950-
        < 200 01 %aLas
        < 226 0. %aPisma %fKos E. M. %ht. 2
        < 226 0. %aListy %fEwa Kos
        < 226 0. %aMowy %fGil J.
        < 227 0. %aPrace %fInstytut Leśny %ht. 3
        < 227 0. %aWiersze %fStefan Sowa
        > 830 .0 %aPrace (Instytut Leśny) ; %vt. 3
        > 800 1. %aKos, Ewa Maria %d(1950- ). %tPisma ; %vt. 2
        > 800 1. %aKos, Ewa Maria %d(1950- ). %tListy
        > 800 1. %aGil, J. %tMowy
        > 800 1. %aSowa, Stefan. %tWiersze
        # 0";
}

#[test]
fn no_cap_hides_a_repeat_or_an_author() {
    let authors: Vec<String> = ('A'..='L').map(|initial| format!("Gil {initial}.")).collect();
    let places: String = (0..100).map(|number| format!("600 .. %cWieś {number}\n")).collect();
    let source = format!("300 .. %b{} %fPole\n722 .. %cWieś 99\n{places}", authors.join(", "));
    let run = current("", &source);
    assert_eq!(run.text().matches("%tPole").count(), 12);
    assert_eq!(run.text().matches("%aWieś 99").count(), 1);
}

#[test]
fn entries_that_would_repeat_too_much_text_stop_and_are_flagged() {
    let source = format!("300 .. %f{} {}", "x".repeat(100_000), "%bGil Jan ".repeat(400));
    let run = current("", &source);
    assert!(run.log.contains("[over-limit]") && run.output.len() < 20 << 20);
}

#[test]
fn a_title_that_reads_like_a_name_does_not_become_the_author() {
    assert_eq!(
        super::fields("300 .. %bMonte Verde Ana %fPan Tadeusz", &["7"]),
        "700 12 %aMonte, Verde Ana. %tPan Tadeusz ?"
    );
}
