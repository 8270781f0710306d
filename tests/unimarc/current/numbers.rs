//! Numbers and codes.

cases! {
    a_qualifier_with_no_isbn_is_logged_and_its_price_stays: "
        < 010 .. %bbr. %d12 F
        > 020 .. %c12 F
        ? unmapped 010/b: br.";

    an_ismn_has_no_hyphens_and_a_dewey_number_no_spaces: "
        < 013 .. %aM-2306-7118-7
        < 676 .. %a944.081 6
        > 024 2. %aM230671187
        > 082 04 %a944.0816";

    a_language_is_named_once_in_each_role: "
        < 101 1. %afre %afre %cfre
        > 041 1. %afre %hfre";

    many_countries_are_various_places: "
        < 102 .. %aZZ
        > 008 .. %a231114 %b! %c++++ %d++++ %evp+ %f!!!! %g! %h! %i!!!! %j! %k! %l! %m! %n+ %o! %p! %r!!! %s! %td
        ~ 102/a";

    a_coden_and_the_qualifier_of_a_publishers_number_are_carried: "
        < 040 .. %aFORSAB
        < 071 01 %aCZ 14 %bCzapla %ccoffret
        > 028 02 %aCZ 14 %bCzapla %qcoffret
        > 030 .. %aFORSAB";

    other_numbers_name_their_system: "
        < 003 .. %ahttp://example.org/1
        < 017 7. %a10.1000/182 %2DOI
        < 017 .. %a10.1000/183
        < 017 8. %aA-1
        > 024 7. %ahttp://example.org/1 %2uri
        > 024 7. %a10.1000/182 %2doi
        > 024 7. %a10.1000/183 %2doi
        > 024 8. %aA-1";
}
