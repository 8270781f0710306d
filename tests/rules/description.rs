//! Rules 5.12 to 5.16.

crate::cases! {
    an_edition_joins_its_parts: "
        < 205 1. %aWyd. 3 %bdodr. %fpopr. Ewa Kos %gil. Ida Sas
        < 205 .. %aWyd. 4 %gil. Ida Sas
        > 250 .. %aWyd. 3, dodr. / %bpopr. Ewa Kos ; il. Ida Sas.
        > 250 .. %aWyd. 4 / %bil. Ida Sas.";

    music_and_scale_keep_their_indicators: "
        < 206 1. %aGłosy
        < 207 .2 %a1:25 000
        > 254 1. %aGłosy
        > 255 .2 %a1:25 000";

    an_imprint_marks_each_place_publisher_and_date: "
        < 210 21 %aEłk %bul. Długa 5 %aPisz %cOkoń %rPerch %rBarsch %d1990
        > 260 2. %aEłk %aul. Długa 5 ; %aPisz : %bOkoń = %bPerch = Barsch, %c1990.";

    printers_share_one_pair_of_brackets_at_the_end: "
        < 210 .. %aEłk %cOkoń %d1990 %eOlsztyn %eGiżycko %gDruk. Wodna %h1991
        < 210 .. %aPisz %cLin %d1990
        > 260 .. %aEłk : %bOkoń ; %aPisz : %bLin, %c1990 %e(Olsztyn Giżycko : %fDruk. Wodna, %g1991).";

    different_dates_of_merged_imprints_both_stay: "
        < 210 .. %aEłk %d1990
        < 210 .. %aPisz %d1991
        > 260 .. %aEłk, %c1990 ; %aPisz, %c1991.";

    a_physical_description_is_put_in_order: "
        < 215 1. %dmapa %c21 cm %bil. %a80 s.
        > 300 1. %a80 s. : %bil. ; %c21 cm + %emapa.";

    the_size_of_the_set_moves_to_the_volume: "
        < 215 .. %a3 t. %c24 cm
        < 215 .. %a120 s.
        < 215 .. %a130 s.
        > 300 .. %a120 s. ; %c24 cm.
        > 300 .. %a130 s.
        ? unmapped 215/a: 3 t.";

    the_first_215_is_left_out_if_the_second_has_a_size: "
        < 215 .. %a3 t. %c24 cm
        < 215 .. %a120 s. %c20 cm
        > 300 .. %a120 s. ; %c20 cm.
        ? unmapped 215/c: 24 cm";

    with_no_size_every_215_is_converted: "
        < 215 .. %a3 t.
        < 215 .. %a120 s.
        > 300 .. %a3 t.
        > 300 .. %a120 s.";
}
