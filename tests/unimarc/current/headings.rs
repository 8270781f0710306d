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
}
