//! Rules 5.17, 5.29, 5.40 and 5.41.

crate::cases! {
    a_plain_series_is_a_440_with_its_count_in_the_second_indicator: "
        < 225 2. %h5 %xISSN 0000-0019 %aA Shelf
        < 227 a. %aPisma %xISBN 83-900000-2-4
        < 228 .. %aTeka
        > 440 .2 %aA Shelf, %x0000-0019 ; %v5
        > 440 .0 %aPisma, %x83-900000-2-4
        > 440 .0 %aTeka";

    a_plain_226_has_no_issn: "
        < 226 0. %aPisma %x0000-0019 %h2
        > 440 .0 %aPisma ; %v2
        ? unmapped 226/x: 0000-0019";

    every_part_of_a_series_has_its_mark: "
        < 225 0. %lL %wW %dD %kK %rR %bB %gG %pP %cC %fF %eE %aA
        > 490 1. %aA : E / F. C : P / G = %aB : R / K. D : W / L
        > 830 .0 %aA (F). %pC";

    a_main_series_with_issn_and_number_gets_a_note: "
        < 225 0. %aPrace %cRyby %xISSN 0000-0019 %yISSN 0000-0027 %h40 %iz. 2
        > 490 1. %aPrace. Ryby, %x0000-0019, %x0000-0027 ; %v40 ; %vz. 2
        > 500 .. %aSer. gł. : 0000-0019 ; 40.
        > 830 .0 %aPrace. %pRyby ; %vz. 2";

    the_note_has_other_words_for_an_issn_alone_and_a_number_alone: "
        < 225 0. %aPrace %cRyby %x0000-0019 %y0000-0027
        < 225 0. %aPrace %cRaki %h40 %i2
        > 500 .. %aISSN ser. gł. : 0000-0019.
        > 500 .. %aNumeracja ser. gł. : 40.";

    the_entry_of_a_subseries_does_not_take_the_number_of_the_main_series: "
        < 225 0. %aPrace %cRyby %h40
        > 490 1. %aPrace. Ryby ; %v40
        > 830 .0 %aPrace. %pRyby
        ! 500";

    a_set_with_an_author_is_entered_under_the_author: "
        < 227 0. %aPisma %ewybór %fKos Ewa %cListy %ht. 2
        > 490 1. %aPisma : wybór / Kos Ewa. Listy ; %vt. 2
        > 800 1. %aKos Ewa. %tPisma ; %vt. 2";

    a_set_with_no_author_is_entered_under_its_title: "
        < 228 0. %aPisma %cListy %gred. Ida Sas %y0000-0027 %ht. 2
        > 490 1. %aPisma. Listy / red. Ida Sas, %x0000-0027 ; %vt. 2
        > 830 .0 %aPisma ; %vt. 2";

    series_entries_keep_their_indicators: "
        < 522 41 %aThe Shelf
        < 830 .0 %aPrace %pRyby %v2
        < 831 1. %aPisma %tKos, Ewa %v2
        > 800 1. %aKos, Ewa %tPisma %v2
        > 830 4. %aThe Shelf
        > 830 .0 %aPrace %pRyby %v2";
}
