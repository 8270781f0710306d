//! Fields in two scripts.

cases! {
    a_linked_pair_gives_the_latin_field_and_an_880_whichever_comes_first: "
        < 200 1. %6a01 %7ca %aЛес %fАнна Лис
        < 200 1. %6a01 %7ba %aLes %fAnna Lis
        < 700 .1 %6a02 %7ba %aLis %bAnna
        < 700 .1 %6a02 %7ca %aЛис %bАнна
        > 100 1. %6880-02 %aLis, Anna
        > 245 10 %6880-01 %aLes / %cAnna Lis.
        > 880 10 %6245-01/(N %aЛес / %cАнна Лис.
        > 880 1. %6100-02/(N %aЛис, Анна
        ! 246
        ! 700
        ~ unmapped";

    a_script_that_runs_from_right_to_left_says_so: "
        < 200 1. %6a01 %7ba %aYaar
        < 200 1. %6a01 %7ha %aיער
        > 880 00 %6245-01/(2/r %aיער.";

    with_no_script_code_the_letters_tell_the_latin_field: "
        < 517 1. %6a03 %aΔάσος
        < 517 1. %6a03 %aDasos
        > 246 33 %6880-01 %aDasos
        > 880 33 %6246-01 %aΔάσος";

    a_link_with_no_twin_gives_no_880: "
        < 200 1. %6a01 %7ca %aЛес
        > 245 00 %aЛес.
        ! 880
        ? unmapped 200/6: a01";

    two_unlinked_imprints_in_two_scripts_are_one: "
        < 210 .. %aТверь %d1990
        < 210 .. %aTver %d1990
        > 260 .. %6880-01 %aTver, %c1990.
        > 880 .. %6260-01 %aТверь, %c1990.";

    konwer_adds_to_both_fields_of_a_pair: "
        k *
        k 517 246 z g
        < 517 1. %6a01 %7ba %aLes %zrus
        < 517 1. %6a01 %7ca %aЛес %zрус
        > 246 33 %6880-01 %aLes %grus
        > 880 33 %6246-01/(N %aЛес %gрус";

    an_invisible_direction_mark_goes_and_a_lone_ring_is_a_degree_sign: "
        < 215 .. %a12 p.\u{200e} %din-8 \u{30a}
        > 300 .. %a12 p. ; %cin-8°.";

    a_subfield_code_typed_as_text_is_flagged: "
        < 326 .. %aAnnuel$b1990-
        ? [typed-code]";

    a_price_in_dollars_is_no_typed_code: "
        < 300 .. %aSold at $5
        ~ typed-code";
}
