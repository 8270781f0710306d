//! Rules 5.7 to 5.10 and 5.36 to 5.38.

crate::cases! {
    a_surname_and_forenames_join_with_one_comma: "
        < 100 z0 %2Anna %1Łęcka- %1Bór %2Maria %d1901–1980
        > 100 1. %aŁęcka-Bór, Anna Maria %d(1901-1980)";

    no_space_follows_a_hyphen_or_an_apostrophe: "
        < 100 p0 %1Orme d' %1Avray %2Jean- Luc
        > 100 1. %aOrme d'Avray, Jean-Luc";

    an_open_date_gets_a_space: "
        < 100 p0 %1Kos %2Jan %d1950-
        > 100 1. %aKos, Jan %d(1950- )";

    an_addition_shares_its_brackets_with_the_dates: "
        < 100 i0 %d1400-1450 %5król %3IV %1Leszek
        > 100 0. %aLeszek %bIV %c(król ; %d1400-1450)";

    with_no_indicators_the_presence_of_a_surname_decides: "
        < 100 .. %2Gall
        < 700 .. %1Kos
        > 100 0. %aGall
        > 700 1. %aKos";

    the_first_author_takes_4_and_6_into_the_name_and_a_later_one_only_6: "
        < 100 p0 %1Berg %2Otto %4von %6Sas %5jr.
        < 100 p0 %1Berg %2Ida %4von %6Sas
        > 100 1. %aBerg, Otto von Sas %c(jr.)
        > 700 1. %aBerg, Ida Sas %cvon";

    in_700_a_comma_follows_4_only_before_c: "
        < 700 p0 %1Berg %2Otto %4von %d1900-1950
        < 700 p0 %1Berg %2Ida %4von %6Sas
        < 700 p0 %1Berg %2Max %4von %5jr.
        > 700 1. %aBerg, Otto von %d(1900-1950)
        > 700 1. %aBerg, Ida von, %cSas
        > 700 1. %aBerg, Max von, %c(jr.)";

    every_role_has_its_words_whatever_its_case: "
        < 700 p0 %1Kos %2Jan %vIL %vop %vak %vad %vrd %vnu %vTŁ %ved %vwg
        > 700 1. %aKos, Jan. %eIl.*Oprac.*Aut. wyboru*Przedm.*Red.*Red. nauk*Tł.*Wyd.*Wg";

    an_author_gets_no_role_and_no_full_stop: "
        < 700 p0 %1Kos %2Jan %vau %vWS
        > 700 1. %aKos, Jan";

    an_unknown_role_is_copied_and_flagged: "
        < 700 p0 %1Kos %2J. %vfot %c880-01
        > 700 1. %aKos, J. %efot %6880-01
        ? review 700/v: fot";

    other_forms_of_a_name_are_logged_whole: "
        < 700 pp %1Kos %2Jan %pSzpak Janusz
        ? unmapped 700/p: Szpak Janusz";

    each_qualifier_of_a_body_follows_its_own_name: "
        < 110 .. %1Szkoła Leśna %2Wydział Łowiecki %7Spała %2Katedra Tropów %6Łódź
        < 110 .. %7Ełk %1Koło Wędkarzy %2Oddział
        > 110 2. %aSzkoła Leśna (Łódź). %bWydział Łowiecki (Spała). %bKatedra Tropów
        > 710 2. %aKoło Wędkarzy. %bOddział (Ełk)";

    a_meeting_of_a_body_is_a_body: "
        < 120 .. %8Ełk %51990 %42 %3Zjazd %2Okręg %6Polska %1Związek Wędkarzy
        < 120 .. %1Związek Wędkarzy %6Polska %3Narada %51991
        > 110 2. %aZwiązek Wędkarzy (Polska). %bOkręg. %bZjazd %n(2 ; %d1990 ; %cEłk)
        > 710 2. %aZwiązek Wędkarzy %c(Polska). %bNarada %d(1991)";

    a_meeting_with_no_body_leads_with_its_own_name: "
        < 120 .. %2Sekcja Ryb %3Sejmik Wodny %8Ełk
        < 120 .. %3Dni Jezior
        > 111 2. %aSejmik Wodny. %bSekcja Ryb %c(Ełk)
        > 711 2. %aDni Jezior";

    a_uniform_title_keeps_its_first_indicator: "
        < 130 4u %1The Psalter %3Part one
        > 130 4. %aThe Psalter. %pPart one";

    an_added_body_keeps_its_indicators_and_logs_its_role: "
        < 710 0. %1Muzeum Wsi %6Sierpc %2Dział Młynów %ved
        > 710 0. %aMuzeum Wsi (Sierpc). %bDział Młynów
        ? unmapped 710/v: ed";

    an_added_meeting_is_always_711: "
        < 720 .. %1Związek Wędkarzy %3Zjazd %42 %vorg.
        < 720 .. %3Sejmik Wodny %2Sekcja Ryb %51990
        > 711 2. %aZwiązek Wędkarzy. Zjazd %n(2) %eorg.
        > 711 2. %aSejmik Wodny. %eSekcja Ryb %d(1990)";
}
