//! Rules 5.11 and 5.44.

crate::cases! {
    the_parts_of_a_title_are_sorted_and_marked: "
        < 200 41 %rsketches %eszkice %dThe river %aRzeka %dDer Fluss %ewybór
        < 201 .. %gil. Ewa Kos %fJan Bór %fIda Sas %gtł. Max Berg
        > 245 14 %aRzeka = %bThe river = Der Fluss : szkice : wybór = sketches / %cJan Bór, Ida Sas ; il. Ewa Kos ; tł. Max Berg.";

    an_entry_indicator_of_2_is_1_and_a_letter_for_the_count_is_0: "
        < 200 d2 %aRzeka
        > 245 10 %aRzeka.";

    a_title_with_no_indicators_gets_1_and_a_blank: "
        < 200 .. %aCzemu?
        > 245 1. %aCzemu?.";

    a_mark_that_is_already_there_is_not_doubled: "
        < 200 01 %aRzeka : %eszkice
        < 201 .. %gil. Ewa Kos i in.
        > 245 10 %aRzeka : %bszkice / %cil. Ewa Kos i in.";

    works_are_ordered_by_the_digits_of_z_and_those_with_none_go_last: "
        < 201 .. %gprzedm. Ida Sas
        < 201 .. %fJan Bór %z(10)
        < 200 07 %aLas %epoemat %z10
        < 201 .. %fEwa Kos %z2
        < 200 01 %aRzeka %z2
        > 245 10 %aRzeka / %cEwa Kos. Las : poemat / Jan Bór ; przedm. Ida Sas.";

    a_title_moves_ahead_of_a_statement_that_would_stand_first: "
        < 201 .. %fEwa Kos %z0
        < 200 01 %aRzeka
        > 245 10 %aRzeka / %cEwa Kos.";

    works_with_no_z_stay_in_the_order_of_the_file: "
        < 200 01 %aRzeka
        < 201 .. %fEwa Kos
        < 200 07 %aLas
        < 201 .. %fJan Bór
        > 245 10 %aRzeka / %cEwa Kos. Las / Jan Bór.";

    a_further_title_by_one_author_follows_a_semicolon: "
        < 200 01 %aRzeka %eszkice
        < 200 07 %aLas
        < 201 .. %fEwa Kos
        > 245 10 %aRzeka : %bszkice ; Las / %cEwa Kos.";

    a_volume_in_200_stands_before_the_statement_wherever_it_was_typed: "
        < 200 01 %aPisma %ewybór
        < 201 .. %fEwa Kos
        < 200 .. %xT. 1 %aListy %dLetters
        > 245 10 %aPisma : %bwybór. %nT. 1, %pListy = Letters / %cEwa Kos.";

    the_only_200_keeps_its_title_in_a_even_if_it_has_a_volume: "
        < 200 01 %xT. 3 %aPisma
        > 245 10 %aPisma. %nT. 3.";

    n_and_p_of_200_are_carried: "
        < 200 01 %aPisma %nSer. 2 %pListy
        > 245 10 %aPisma. %nSer. 2, %pListy.";

    one_224_stands_ahead_of_the_volume_of_200: "
        < 200 01 %aPisma
        < 200 .. %xCz. 1
        < 224 .. %dil. Ida Sas %fJan Bór %rletters %elisty %bYouth %aMłodość %xT. 2
        > 245 10 %aPisma. %nT. 2, %pMłodość = Youth : listy = letters / Jan Bór ; il. Ida Sas. %nCz. 1.";

    several_224_make_a_contents_note: "
        < 200 01 %aPisma
        < 224 .. %xT. 1 %aListy %ewybór
        < 224 .. %xT. 2
        < 224 .. %aAneks
        > 245 10 %aPisma.
        > 505 0. %aT. 1, Listy : wybór. - T. 2. - Aneks.
        ? [volumes]";

    a_volume_is_cut_by_keyword_when_a_copy_names_one: "
        < 023 .. %oT. 2
        < 200 01 %aPisma %elisty
        < 201 .. %fEwa Kos i in. [T.] II : Młodość : 1920-1930 %gil. Ida Sas
        > 245 10 %aPisma : %blisty. %n[T.] II, %pMłodość : 1920-1930 / %cEwa Kos i in. ; il. Ida Sas.
        ? review 201/f: Ewa Kos i in. [T.] II";

    a_word_such_as_indeks_needs_no_number_but_must_stand_alone: "
        < 023 .. %oIndeks
        < 200 01 %aPisma. Indeks %ewybór. Atlas ryb
        > 245 10 %aPisma : %bwybór. Atlas ryb. %nIndeks.";

    an_initial_is_no_roman_number: "
        < 023 .. %oT. 1
        < 200 01 %aPisma
        < 201 .. %fJ. R. L. Kos, A. T. Ibis
        > 245 10 %aPisma / %cJ. R. L. Kos, A. T. Ibis.
        ~ review";

    a_cut_that_would_part_brackets_or_has_an_odd_form_is_only_flagged: "
        < 023 .. %oT. 1
        < 200 01 %aPisma. (Cz. 1) %elisty. [T.] : 3
        < 201 .. %fKos [pseud. Cz.] 1-2
        > 245 10 %aPisma. (Cz. 1) : %blisty. [T.] : 3 / %cKos [pseud. Cz.] 1-2.
        ? total 1 review 200/a
        ? total 1 review 200/e
        ? total 1 review 201/f";

    nothing_is_cut_without_a_copy_that_names_a_volume: "
        < 200 01 %aPisma. T. 1
        > 245 10 %aPisma. T. 1.";

    nothing_is_cut_beside_a_227: "
        < 023 .. %oT. 1
        < 200 01 %aPisma. T. 1
        < 227 .. %aDzieła
        > 245 10 %aPisma. T. 1.";

    a_parallel_statement_has_no_target: "
        < 200 01 %aPisma
        < 201 .. %fEwa Kos %dby Ewa Kos
        ? unmapped 201/d: by Ewa Kos";
}

#[test]
fn a_keyword_that_is_not_cut_at_is_to_check_in_both_profiles() {
    for (title, is_flagged) in [
        ("Słownik. Supl.", true),
        ("Pisma. Cz. pierwsza", true),
        ("Pisma. T. dodatkowy", true),
        ("Pisma %eCz. 2", true),
        ("Pisma / oprac. Cz. Kos", false),
        ("Pisma / Kos R. T. [et al.] ; tł. A. i B. Gilowie", false),
        ("Wielki Atlas Ryb", false),
    ] {
        for profile in ["published", "current"] {
            let input = format!("001 .. %ab\n023 .. %oSupl.\n200 00 %a{title}\n");
            let run = crate::common::run(&format!("--profile {profile}"), input.as_bytes());
            assert_eq!(run.log.contains("[volume-uncut]"), is_flagged, "{title}, {profile}");
        }
    }
}
