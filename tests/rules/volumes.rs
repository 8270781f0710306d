//! `--split-volumes`.

crate::cases! {
    each_volume_gets_the_copies_that_name_it_and_the_first_gets_the_rest: "
        $ --split-volumes
        < 001 .. %ak7
        < 023 .. %ot.2 %sB
        < 023 .. %sC
        < 023 .. %o1 %sA
        < 200 01 %aPisma
        < 224 .. %xT. 1 %aListy
        < 224 .. %xT. 2
        > 001 .. %ak7-1
        > 001 .. %ak7-2
        > 245 10 %aPisma. %nT. 1, %pListy.
        > 245 10 %aPisma. %nT. 2.
        > 960 .. %sC
        > 960 .. %o1 %sA
        > 960 .. %ot.2 %sB
        ! 505";

    a_common_value_is_logged_once_and_a_volumes_own_too: "
        $ --split-volumes
        < 200 01 %aPisma
        < 224 .. %xT. 1
        < 224 .. %xT. 2 %qQ
        < 890 .. %a500
        ? total 1 unmapped 890/a
        ? line 4: unmapped 224/q: Q";

    a_copy_names_its_volume_exactly_by_number_or_by_a_part: "
        $ --split-volumes
        < 023 .. %oT. 12 %sA
        < 023 .. %oII %sB
        < 023 .. %oTom II cz. 1 %sC
        < 023 .. %oSupl. 12 %sD
        < 200 01 %aPisma
        < 224 .. %xT. 1/2
        < 224 .. %xT. II
        < 224 .. %xT. 12
        > 960 .. %oSupl. 12 %sD
        > 960 .. %oII %sB
        > 960 .. %oTom II cz. 1 %sC
        > 960 .. %oT. 12 %sA";

    a_fault_in_the_title_of_a_later_volume_is_flagged: "
        $ --split-volumes
        < 200 01 %aDzieła
        < 224 .. %xT. 1 %aListy
        < 224 .. %xT. 2 %a[Wiersze
        ? review 245/-: %aDzieła. %nT. 2, %p[Wiersze.";

    the_published_profile_shares_out_no_extents_and_flags_them: "
        $ --split-volumes
        < 200 01 %aPisma
        < 215 .. %a100 s.
        < 215 .. %a200 s.
        < 224 .. %xT. 1
        < 224 .. %xT. 2
        ? [set-description]";

    a_record_with_no_224_keeps_its_id: "
        $ --split-volumes
        < 200 01 %aPisma
        > 001 .. %atest";
}
