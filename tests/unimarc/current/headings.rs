//! Names, uniform titles and variant titles.

cases! {
    an_authority_number_names_the_agency_that_issued_the_record: "
        < 606 .. %3111 %aForêts
        < 700 .1 %3222 %aLis %bAnna
        < 701 .1 %3http://example.org/3 %aKos %bJan
        < 801 .0 %bOLD
        < 801 .3 %bNEW
        > 100 1. %aLis, Anna %0(NEW)222
        > 650 .4 %aForêts %0(NEW)111
        > 700 1. %aKos, Jan %0http://example.org/3";

    an_authority_number_of_no_known_agency_is_logged: "
        < 700 .1 %3222 %aLis %bAnna
        > 100 1. %aLis, Anna
        ? unmapped 700/3: 222";

    life_dates_lose_their_brackets_and_their_dots: "
        < 700 .1 %aLis %bAnna %f(1950-....)
        > 100 1. %aLis, Anna, %d1950-";

    a_name_that_ends_in_a_hyphen_is_no_open_date: "
        < 700 .1 %aBakri %bHasan al- %f1901-1980
        > 100 1. %aBakri, Hasan al-, %d1901-1980";

    a_name_typed_whole_starts_with_its_surname: "
        < 700 .. %aLis, Anna
        > 100 1. %aLis, Anna";

    a_role_may_be_a_code_and_a_word: "
        < 702 .1 %aKos %bJan %4730 trad.
        > 700 1. %aKos, Jan, %etrad. %4trl";

    a_name_typed_once_for_each_role_gives_one_heading: "
        < 700 .1 %aLis %bAnna %4070
        < 702 .1 %aLis %bAnna %4440
        > 100 1. %aLis, Anna %4aut %4ill
        ! 700";

    brackets_typed_over_two_qualifiers_are_one_pair: "
        < 710 02 %aMusée %c(Lyon, %cFrance)
        > 110 2. %aMusée (Lyon, France)";

    a_trade_mark_is_an_added_body: "
        < 716 .. %aSkowronek %cmarque
        > 710 2. %aSkowronek %g(marque)";

    of_several_uniform_titles_none_stands_for_the_whole: "
        < 500 10 %aSonates
        < 500 10 %aValses
        < 700 .1 %aLis %bAnna
        > 730 0. %aSonates
        > 730 0. %aValses
        ! 240";

    a_contained_work_joins_the_author_that_it_is_tied_to: "
        < 500 10 %aSonates %9a
        < 500 10 %aValses %9b
        < 701 .1 %aKos %bJan %9b
        > 700 12 %aKos, Jan. %tValses
        > 700 1. %aKos, Jan
        > 730 0. %aSonates";

    a_variant_title_starts_after_its_article: "
        < 517 1. %a<<La >>forêt
        < 512 13 %aLe bois
        > 246 33 %aForêt
        > 246 14 %aBois";

    the_place_of_a_recording_is_no_place_of_publication: "
        < 620 3. %dLyon
        ! 752
        ? unmapped 620/d: Lyon";

    a_number_of_koha_ties_no_work_to_an_author: "
        < 500 10 %aSonates %90
        < 500 10 %aValses %90
        < 701 .1 %aKos %bJan %90
        > 700 1. %aKos, Jan";

    a_counted_word_that_is_no_article_stays_in_a_variant_title: "
        < 532 13 %aDo re mi
        > 246 3. %aDo re mi";

    roles_in_words_and_in_codes_are_merged: "
        < 702 .1 %aKos %bJan %4440 %31
        < 702 .1 %aKos %bJan %4570 aud.
        < 702 .1 %aKos %bJan %4440 red.
        < 801 .0 %bX
        > 700 1. %aKos, Jan, %eaud., %ered. %4ill %4oth %0(X)1";

    namesakes_with_different_numbers_stay_apart: "
        < 702 .1 %aKos %bJan %4440 %31
        < 702 .1 %aKos %bJan %4730 %32
        < 801 .0 %bX
        > 700 1. %aKos, Jan %4ill %0(X)1
        > 700 1. %aKos, Jan %4trl %0(X)2";

    a_lone_name_is_a_surname_beside_a_trade: "
        < 702 .. %aDubosquet %cimprimeur
        < 702 .. %aBlanche %creine
        < 702 .0 %aKos %bJan
        > 700 1. %aDubosquet, %cimprimeur
        > 700 0. %aBlanche, %creine
        > 700 1. %aKos, Jan";

    earlier_owners_are_added_entries_of_their_copy: "
        < 703 .1 %aFinti %bUgo %5IT-X
        < 713 02 %aConvento %4320
        < 723 .. %aFalsi
        > 700 1. %aFinti, Ugo %4fmo %5IT-X
        > 700 3. %aFalsi %4fmo
        > 710 2. %aConvento %4dnr
        ! 100";

    a_name_keeps_its_isni: "
        < 700 .1 %aLis %bAnna %oISNI0000000000000001
        > 100 1. %aLis, Anna %0(isni)0000000000000001";

    a_law_stands_under_its_state: "
        < 200 1. %aLei
        < 740 .1 %aPortugal %tLeis
        < 742 .2 %aIgreja %tLiturgia
        > 110 1. %aPortugal. %tLeis
        > 245 10 %aLei.
        > 710 2. %aIgreja. %tLiturgia";

    a_form_heading_has_its_qualifiers_in_brackets: "
        < 503 1. %aExposition %mVille %nMusée %j2002
        < 503 1. %aMélanges %eKos %fJan
        > 730 0. %aExposition (Ville ; Musée ; 2002)
        > 730 0. %aMélanges (Kos, Jan)";

    a_trade_mark_and_a_character_are_subjects: "
        < 616 .. %aSkowronek %xHistoire %2rameau
        < 623 .. %aKos %bJan %cpersonnage
        > 610 27 %aSkowronek %xHistoire %2rameau
        > 650 .4 %aKos, %bJan %g(personnage)";
}
