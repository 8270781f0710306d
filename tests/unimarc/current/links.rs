//! Which way the links within a set point.

cases! {
    a_set_links_down_to_its_volumes: "
        < LDR .. %a00000nam1+2200000+++450+
        < 463 .1 %1001v1 %12001. %aPrimo %fUgo Finti %v1
        > 774 0. %tPrimo / Ugo Finti %g1 %wv1
        ! 773";

    a_subset_links_both_ways: "
        < LDR .. %a00000nam2+2200000+++450+
        < 461 .1 %tOpere
        < 463 .1 %tPrimo
        > 773 0. %tOpere
        > 774 0. %tPrimo";

    an_article_links_up_to_its_piece_and_subset: "
        < LDR .. %a00000naa2+2200000+++450+
        < 462 .1 %tSerie
        < 463 .1 %tPrimo
        > 773 0. %tSerie
        > 773 0. %tPrimo";

    one_piece_with_no_sign_of_a_set_is_the_host: "
        < 463 .1 %tPrimo
        > 773 0. %tPrimo";

    the_main_entry_tells_whether_the_author_of_a_series_is_a_person: "
        < 410 .0 %aHomère %tŒuvres
        < 700 .0 %aHomère
        = 800 1. %aHomère. %tŒuvres";
}
