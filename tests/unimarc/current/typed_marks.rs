//! The marks that Italian and Czech catalogues type into their data.

cases! {
    the_parts_of_a_person_lose_their_marks: "
        < 600 .0 %aGiovanni %d2. %c<papa ; %f1420-1495>
        < 700 .1 %aFinti %b, Ugo %f<1950-    >
        < 702 .1 %aFalsi, Ada <1901-1980> %4730
        < 702 .0 %aCecco %b: d'Altrove
        > 100 1. %aFinti, Ugo, %d1950-
        > 600 04 %aGiovanni %b2., %cpapa, %d1420-1495
        > 700 1. %aFalsi, Ada, %d1901-1980 %4trl
        > 700 0. %aCecco, d'Altrove";

    the_parts_of_a_body_lose_their_marks: "
        < 711 02 %aItalia %b: Ufficio boschi %c<Roma>
        < 712 12 %aConvegno %d<3. ; %f1990 ; %eRoma>
        < 607 .. %aRoma <prov.> %xStoria
        > 651 .4 %aRoma (prov.) %xStoria
        > 710 2. %aItalia. %bUfficio boschi (Roma)
        > 711 2. %aConvegno %n(3. : %d1990 : %cRoma)";

    an_embedded_name_loses_its_marks: "
        < 488 .1 %12001. %aBosco %1700.1 %aFinti %b, Ugo %f<1950- >
        = %aFinti, Ugo, 1950- %tBosco";

    a_mark_typed_before_a_subfield_is_not_doubled: "
        < 200 1. %aBosco %e: romanzo %f/ Ugo Finti
        < 210 .. %aRoma %c: Finta %d, 1990
        > 245 00 %aBosco : %bromanzo / %cUgo Finti.
        > 260 .. %aRoma : %bFinta, %c1990.";

    braces_around_an_article_are_non_sorting_marks: "
        < 200 1. %a{A} Cellar dragon %d{Der} Kellerdrache
        < 225 2. %a{L'}arbre
        < 517 1. %a{The} dragon
        > 245 02 %aA Cellar dragon = %bDer Kellerdrache.
        > 246 33 %aDragon
        > 830 .2 %aL'arbre";

    other_braces_and_asterisks_are_text: "
        < 200 1. %a{x} and C*-algebras %e*Star
        < 300 .. %a{The} note
        > 245 00 %a{x} and C*-algebras : %b*Star.
        > 500 .. %a{The} note.";

    an_asterisk_after_an_article_is_a_non_sorting_mark: "
        < 200 1. %aIl *bosco
        > 245 03 %aIl bosco.";

    an_italian_record_has_one_before_any_word_that_files: "
        < 100 .. %a20240115d1990    k  y0itay50      ba
        < 200 1. %a*Bosco
        < 710 02 %a*Ufficio *boschi
        > 110 2. %aUfficio boschi
        > 245 10 %aBosco.";

    a_portuguese_article_in_angle_brackets_is_not_filed: "
        $ --unimarc --profile current
        < 200 1. %a<O >bosque
        < 225 2. %a<<A >>teca
        < 517 1. %a<b>osque
        > 245 02 %aO bosque.
        > 830 .2 %aA teca
        = <b>osque";

    a_subdivision_with_angled_dates_does_not_become_a_name: "
        < 600 .1 %xStoria <1900-1950>
        > 600 14 %xStoria (1900-1950)";
}
