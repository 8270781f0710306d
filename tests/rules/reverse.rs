//! `--reverse`.

mod downloaded;
mod notes;
mod other_material;
mod series;
mod works;

crate::cases! {
    codes_come_from_the_leader_and_008: "
        $ --reverse
        < 001 .. %ab1234
        < LDR .. %a00000cam+a2200000+i+4500
        < 008 .. %a970510m198u1993nyu+++++++++++000+0+eng
        < 015 .. %aPB 12/94
        > 001 .. %ab1234
        > 002 .. %sc %pa %jb %tzw %ka %fa %b1
        > 008 .. %a970510 %busa %lb %m198? %n1993
        > 020 .. %a12/94
        > 040 pa %aeng
        ~ unmapped";

    an_008_that_says_more_than_marc_bn_holds_is_logged_whole: "
        $ --reverse
        < 008 .. %a970510s1993++++pl+a++++++++++001+f+pol++nam+i+
        > 008 .. %a970510 %bpol %la %m1993
        ? unmapped 008/a: 970510s1993    pl a          001 f pol  nam i";

    an_008_is_logged_if_its_language_has_no_place: "
        $ --reverse
        < 008 .. %a970510s1995++++pl++++++++++++000+0+eng+d
        < 041 1. %hfre
        ? unmapped 008/a: 970510s1995";

    an_008_is_logged_if_its_kind_of_date_has_no_place: "
        $ --reverse
        < 008 .. %a970510m19959999pl++++++++++++000+0+pol+d
        ? unmapped 008/a: 970510m19959999";

    the_leader_of_other_material_than_text_is_logged: "
        $ --reverse
        < LDR .. %a00000njm+a2200000+i+4500
        ? unmapped LDR/-: 00000njm";

    a_note_on_the_main_series_stays_if_it_says_more_than_the_series: "
        $ --reverse
        < 490 1. %aSeria. Podseria ; %v1 ; %v3
        < 500 .. %aSer. gł. : Prace Naukowe nr 1500.
        < 830 .0 %aSeria. %pPodseria ; %v3
        > 311 .. %aSer. gł. : Prace Naukowe nr 1500";

    an_entrys_number_that_only_ends_the_stated_one_is_logged: "
        $ --reverse
        < 490 1. %aSeria ; %v12
        < 830 .0 %aSeria ; %v2
        ? unmapped 830/v: 2";

    a_valid_isbn_stays_though_920_cancels_it: "
        $ --reverse
        < 020 .. %a8390149427
        < 920 .. %z83-901494-2-7
        > 230 .. %y83-901494-2-7 %x8390149427";

    a_price_after_the_number_gets_its_own_subfield: "
        $ --reverse
        < 020 .. %a8390149427 : %czł 39,90
        < 920 .. %a83-901494-2-7 : zł 39,90
        > 230 .. %x83-901494-2-7 %czł 39,90";

    the_original_title_of_a_cycle_is_not_the_books: "
        $ --reverse
        < 246 1. %iTyt. oryg. cyklu: %aRiverworld
        ! 426
        > 311 .. %aTyt. oryg. cyklu: Riverworld
        > 531 0. %aRiverworld";

    languages_are_parted_again: "
        $ --reverse
        < 041 1. %apollit %gfre %hrus
        > 040 ta %apol %alit %cfre %orus";

    an_isbn_takes_its_hyphens_from_920: "
        $ --reverse
        < 020 .. %a8390000024 %q(oprawa) : %czł 5
        < 020 .. %a8390000016 (t. 1)
        < 020 .. %z831
        < 028 02 %aA-17
        < 920 .. %a83-900000-2-4 (oprawa) : %czł 5
        > 230 .. %x83-900000-2-4 %ooprawa %czł 5 %mA-17
        > 230 .. %x8390000016 %ot. 1
        > 230 .. %y831
        ~ unmapped";

    a_person_is_typed_in_parts: "
        $ --reverse
        < 100 1. %aŁęcka-Bór, Anna Maria, %d1901-1980, %eauthor.
        < 700 0. %aLeszek %bIV %c(król ; %d1400-1450).
        < 700 1. %aBerg, Otto von %d(1950- ). %eTł.*Oprac.
        < 700 1. %aKos, J. R. %eIlustracje %4ill %4edt
        > 100 p0 %1Łęcka- %1Bór %2Anna %2Maria %d1901-1980
        > 700 i0 %1Leszek %3IV %5król %d1400-1450
        > 700 p0 %1Berg %2Otto %4von %d1950- %vtł %vop
        > 700 p0 %1Kos %2J. R. %vil %vrd
        ~ unmapped";

    a_role_that_marc_bn_lacks_is_not_lost: "
        $ --reverse
        < 100 1. %aKos, Ewa %eRedakcja
        < 700 1. %aBór, Jan %eProjekt %4dsr
        > 700 p0 %1Bór %2Jan %vProjekt
        ? unmapped 100/e: Redakcja
        ? review 700/e: Projekt
        ? unmapped 700/4: dsr";

    a_name_with_a_title_is_a_contained_work: "
        $ --reverse
        < 700 12 %aKos, Ewa %d(1950- ). %tLas.
        > 300 .. %bKos Ewa (1950- ) %fLas
        ! 700";

    bodies_and_meetings_lose_their_brackets: "
        $ --reverse
        < 110 2. %aZwiązek Wędkarzy (Polska). %bOkręg. %bZjazd %n(2 ; %d1990 ; %cEłk)
        < 710 2. %aMuzeum Wsi. %bDział (Sierpc). %eWyd.
        < 711 2. %aSejmik Wodny. %eSekcja %d(1991)
        > 120 0. %1Związek Wędkarzy %6Polska %2Okręg %3Zjazd %42 %51990 %8Ełk
        > 710 2. %1Muzeum Wsi %2Dział %7Sierpc %ved
        > 720 0. %3Sejmik Wodny %2Sekcja %51991";

    a_title_is_parted_at_its_marks: "
        $ --reverse
        < 245 14 %aThe river = %bRzeka : szkice = sketches. %nT. 2, %pŹródła / %cEwa Kos ; il. Ida Sas ; tł. J. B.
        > 200 41 %aThe river %dRzeka %eszkice %rsketches
        > 200 .. %xT. 2 %aŹródła
        > 201 .. %fEwa Kos %gil. Ida Sas %gtł. J. B.";

    a_second_work_gets_its_own_200_and_a_medium_is_logged: "
        $ --reverse
        < 245 10 %aRzeka %h[Film] ; %bLas.
        > 200 01 %aRzeka
        > 200 01 %aLas
        ? unmapped 245/h: [Film] ;";

    variant_titles_go_by_their_indicators: "
        $ --reverse
        < 246 1. %iTytuł oryginału: %aRiver : %bsketches
        < 246 31 %aDer Fluss : %bSkizzen
        < 246 14 %aWoda
        > 426 0. %aRiver : sketches
        > 530 0. %dDer Fluss %eSkizzen
        > 531 0k %aWoda";

    the_fields_264_make_one_imprint: "
        $ --reverse
        < 250 .. %aWyd. 2 popr. / %bred. Ida Sas.
        < 264 .1 %aEłk ; %aPisz : %bOkoń, %c[2019].
        < 264 .3 %aOlsztyn : %bDruk. Wodna
        < 264 .4 %c©2018
        < 300 .. %a80 s. : %bil. ; %c21 cm + %emapa.
        > 205 .. %aWyd. 2 popr. %fred. Ida Sas
        > 210 .. %aEłk %aPisz %cOkoń %d[2019] %eOlsztyn %gDruk. Wodna %dcop. 2018
        > 215 .. %a80 s. %bil. %c21 cm %dmapa";

    a_printer_loses_its_brackets: "
        $ --reverse
        < 260 .. %aEłk : %bOkoń, %c1990 %e(Olszt. : %fOZGraf (Zakład 2), %g1991).
        > 210 .. %aEłk %cOkoń %d1990 %eOlszt. %gOZGraf (Zakład 2) %h1991";

    a_series_takes_in_its_entry_and_its_note: "
        $ --reverse
        < 440 .4 %aThe Shelf, %x0000-0019 ; %v5
        < 490 1. %aPrace / Instytut. Ryby ; %v40 ; %vz. 2
        < 490 1. %aPisma / Kos E. ; %vt. 1
        < 500 .. %aNumeracja ser. gł. : 40.
        < 800 1. %aKos E. %tPisma ; %vt. 1
        < 830 .0 %aPrace (Instytut). %pRyby ; %vz. 2
        > 225 4. %aThe Shelf %xISSN 0000-0019 %h5
        > 225 0. %aPrace %fInstytut %cRyby %h40 %iz. 2
        > 226 0. %aPisma %fKos E. %ht. 1
        ! 311
        ! 830
        ! 831";

    an_entry_that_says_more_than_its_statement_stays: "
        $ --reverse
        < 490 1. %aTeka ; %v2
        < 490 1. %aPisma
        < 800 1. %aKos, Ewa %d(1950- ). %tPisma
        < 830 .0 %aTeka - Okoń ; %v2.
        > 225 0. %aTeka %h2
        > 225 0. %aPisma
        > 830 .0 %aTeka - Okoń %v2
        > 831 1. %tKos, Ewa (1950- ) %aPisma";

    notes_lose_the_full_stop_that_is_not_an_abbreviations: "
        $ --reverse
        < 500 .. %aTyt. wg okł.
        < 501 .. %aWspółwyd. z: Las.
        < 504 .. %aIndeks.
        < 505 00 %tDąb / %rEwa Kos.
        < 510 0. %aKatalog %bs. 15.
        < 521 8. %aDla szkół.
        < 580 .. %aT. 1 poz. 5.
        < 740 02 %aLas.
        > 300 .. %aWspółwyd. z: Las
        > 311 .. %aTyt. wg okł.
        > 320 0. %aDla szkół
        > 322 .. %aT. 1 poz. 5
        > 325 .. %aIndeks
        > 330 0. %aDąb / Ewa Kos
        > 500 01 %aLas
        > 800 .. %aKatalog s. 15";

    every_subject_is_a_600: "
        $ --reverse
        < 600 14 %aKos, Ewa %d(1950- ) %tLas
        < 600 34 %aKosowie, rodzina
        < 610 24 %aZwiązek. %bOkręg %xhistoria.
        < 630 04 %aPsałterz %pDodatek
        < 650 .7 %aRyby %zPolska %y20 w. %2DBN
        < 655 .7 %aAlbum %2DBN
        > 600 .. %sKos Ewa %iLas
        > 600 .. %sKosowie, rodzina
        > 600 .. %dZwiązek. Okręg %fhistoria
        > 600 .. %rPsałterz %iDodatek
        > 600 .. %aRyby %gPolska %h20 w.
        > 600 .. %bAlbum
        > 701 p0 %1Kos %2Ewa %d1950-
        ? total 1 counted 650/2";

    copies_and_local_fields_come_back_unchanged: "
        $ --reverse
        < 080 .. %a597
        < 691 .. %1Przyr. %2Ryby.
        < 773 0. %tRocznik. %gR. 2
        < 850 .. %aBN
        < 923 .. %8T. 1 %s10.
        < 960 .. %oT. 2 %1x
        > 023 .. %oT. 1 %s10.
        > 023 .. %oT. 2 %1x
        > 240 .. %aRocznik %vR. 2
        > 666 .. %1Przyr. %2Ryby.
        > 680 .. %a597
        > 810 .. %aBN";

    a_serial_leader_inverts_the_serial_rules: "
        $ --reverse
        < LDR .. %a00000nas+a2200000+i+4500
        < 001 .. %as1
        < 008 .. %a970510d19751989pl+
        < 022 .. %a0000-0019
        < 310 .. %aKwart.
        < 362 0. %aR. 1-
        > 002 .. %sn %pa %jb %tci %ka %fa %b1
        > 008 .. %a970510 %bpol %la %m1975 %n1989
        > 011 .. %a0000-0019
        > 207 .. %aR. 1-
        > 326 .. %aKwart.";

    the_serial_flag_does_so_for_any_leader_and_konwer_still_holds: "
        $ --reverse --serial
        k *
        k 310 311 a a
        k 856 890 u a
        < 310 .. %aKwart.
        < 362 0. %aR. 1-
        < 856 4. %uhttp://example.org/
        > 207 .. %aR. 1-
        > 311 .. %aKwart.
        > 890 4. %ahttp://example.org/
        ! 326";
}

#[test]
fn the_fixtures_survive_the_way_there_and_back() {
    use crate::common::{fixture, run};
    for (mode, name) in [("", "books.txt"), ("--serial", "serials.txt")] {
        let first = run(mode, &fixture(name));
        let second = run(mode, &run("--reverse", &first.output).output);
        assert_eq!(first.text().matches("\n245").count(), if mode.is_empty() { 5 } else { 2 });
        assert_eq!(second.text(), first.text());
    }
}

#[test]
fn downloaded_records_come_out_in_the_character_set_of_the_base() {
    let run =
        crate::common::run("--reverse --output-encoding mazovia", &crate::common::fixture("downloaded.mrk"));
    let imprint = b"\r\n210  %aP\x92ock %cWydawnictwo Czapla %d2019\r\n";
    assert!(run.output.windows(imprint.len()).any(|line| line == imprint));
}
