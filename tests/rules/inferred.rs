//! The inferred rules for books, and field 886.

crate::cases! {
    inferred_rules_do_not_run_in_the_published_profile: "
        < 200 01 %aPisma. T. 1 %sTeksty
        < 532 0k %aOkładka
        < 701 p0 %1Kos
        < 810 .. %aBN
        > 245 10 %aPisma. T. 1.
        ! 246
        ! 600
        ! 850";

    a_range_of_years_fills_the_second_date: "
        $ --profile current
        < 008 .. %bpol %lb %m1981 %n1983
        > 008 .. %a231114 %bm %c1981 %d1983 %epl+ %f++++ %g+ %h+ %i++++ %j+ %k! %l! %m! %n+ %o! %p+ %rpol %s+ %td";

    a_volume_is_cut_with_no_copy_to_name_it: "
        $ --profile current
        < 200 00 %aPisma. T. 1
        > 245 00 %aPisma. %nT. 1.";

    other_titles_become_246: "
        $ --profile current
        < 200 00 %a7 mostów %sSiedem mostów %sMosty
        < 532 0k %aOkładka %eszkice
        > 246 3. %aSiedem mostów
        > 246 3. %aMosty
        > 246 14 %aOkładka : %bszkice";

    the_isbn_of_an_edition_reprinted_goes_to_z: "
        $ --profile current
        < 230 .. %x0-306-40615-2 %oWlk. Bryt.
        < 230 .. %x2-900000-01-4 (Francja) %czł 200
        < 230 .. %czł 50
        > 020 .. %z0306406152 %qWlk. Bryt.
        > 020 .. %z2900000014 %qFrancja %czł 200
        > 020 .. %czł 50
        ? total 2 review 230/-";

    a_contained_work_is_entered_under_each_of_its_authors: "
        $ --profile current
        < 300 .. %bKos Ewa (1950- ), de Berg Otto %fLas
        < 330 .. %bSas, Ida %fRzeka
        < 330 .. %bJan Paweł II %fListy
        < 330 .. %fPole
        > 700 12 %aKos, Ewa %d(1950- ). %tLas
        > 700 12 %ade Berg, Otto. %tLas
        > 700 12 %aSas, Ida. %tRzeka
        > 700 02 %aJan Paweł %bII. %tListy
        > 740 02 %aPole
        ? review 330/b: Sas, Ida";

    a_contained_work_goes_with_the_author_beside_it: "
        $ --profile current
        < 300 .. %bNowak Jan %fPierwsza %fDruga %bKot Ewa %fTrzecia
        < 330 .. %fLas %bKos Ida %bSas Ola %fPole
        > 700 12 %aNowak, Jan. %tPierwsza
        > 700 12 %aNowak, Jan. %tDruga
        > 700 12 %aKot, Ewa. %tTrzecia
        > 700 12 %aKos, Ida. %tLas
        > 700 12 %aSas, Ola. %tLas
        > 740 02 %aPole";

    a_subtitle_joins_its_added_title: "
        $ --profile current
        < 500 01 %aLas %epoemat
        > 740 02 %aLas : poemat";

    a_person_in_701_is_a_subject: "
        $ --profile current
        < 701 i0 %1Leszek %3IV %5król
        > 600 04 %aLeszek %bIV %c(król)";

    unmapped_values_travel_in_one_886_for_each_field_and_stay_in_the_log: "
        $ --keep-unmapped
        < 002 .. %sn %tzw
        < 100 p. %1Kos %pSzpak %kE. K.
        > 886 2. %2marcbn %a100 %bp. %pSzpak %kE. K.
        ? unmapped 100/p: Szpak";
}
