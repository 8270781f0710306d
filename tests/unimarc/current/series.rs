//! 225 and 410.

cases! {
    a_monographs_410_traces_its_225: "
        < 225 1. %aKlub čtenářů %vsv. 3
        < 410 .0 %tKlub čtenářů (Lípa) %v3 %x0137-2378
        > 490 1. %aKlub čtenářů ; %vsv. 3
        > 830 .0 %aKlub čtenářů (Lípa) ; %v3 %x0137-2378
        ! 760";

    a_410_alone_states_the_series_too: "
        < 410 .0 %tKlub %v3
        > 490 1. %aKlub ; %v3
        > 830 .0 %aKlub ; %v3";

    only_the_statement_that_has_an_entry_is_traced: "
        < 225 0. %aJaro
        < 225 0. %aKlub
        < 410 .0 %tKlub
        > 490 0. %aJaro
        > 490 1. %aKlub
        > 830 .0 %aKlub";

    an_established_statement_with_a_410_gives_one_entry: "
        < 225 2. %aKlub %v3
        < 410 .0 %tKlub %v3
        > 490 1. %aKlub ; %v3
        > 830 .0 %aKlub ; %v3";

    a_series_with_an_author_is_entered_under_the_author: "
        < 410 .0 %aLis, Anna %tSpisy
        < 410 .0 %aMuzeum vody %tPráce
        > 800 1. %aLis, Anna. %tSpisy
        > 810 2. %aMuzeum vody. %tPráce
        ! 830";

    a_410_with_no_title_is_logged: "
        < 410 .0 %0id7 %v3
        ! 490
        ! 830
        ? unmapped 410/0: id7";

    the_410_of_a_serial_stays_a_link: "
        < LDR .. %a00000nas++2200000+++450+
        < 410 .1 %tKlub
        > 760 0. %tKlub
        ! 830";

    a_link_keeps_its_qualifier_and_its_responsibility_and_a_bare_issn: "
        < 451 .1 %tLes %bPraha %fAnna Lis %x(0137-2378)
        > 775 0. %tLes (Praha) / Anna Lis %x0137-2378";
}
