//! Rules 5.32 to 5.35.

crate::cases! {
    each_kind_of_subject_has_its_tag_and_subdivisions: "
        < 600 .. %cEłk %fF %gG %hH %iI %kK
        < 600 .. %dZwiązek %fF %gG %hH %iI %kK
        < 600 .. %aRyby %fF %gG %hH %iI %kK
        < 600 .. %sKos Ewa %fF %gG %hH %iI %kK
        < 600 .. %rPsałterz %fF %gG %hH %iI %kK
        > 600 19 %aKos Ewa %xF %zG %yH %tI %vK
        > 610 29 %aZwiązek %xF %zG %yH %tI %vK
        > 630 09 %aPsałterz %xF %zG %yH %pI %vK
        > 650 .9 %aRyby %xF %zG %yH %xI %vK
        > 651 .9 %aEłk %xF %zG %yH %xI %vK";

    five_codes_make_a_topic_and_take_a_person_with_them: "
        < 600 .. %bB %sS
        < 600 .. %wW
        < 600 .. %tT
        < 600 .. %eE
        > 650 .9 %aB %aS
        > 650 .9 %aW
        > 650 .9 %aT
        > 650 .9 %aE
        ! 600";

    the_earlier_condition_wins_and_the_loser_is_logged: "
        < 600 .. %aRyby %dZwiązek
        > 610 29 %aZwiązek
        ? unmapped 600/a: Ryby";

    a_subject_with_no_term_is_logged: "
        < 600 .. %fhistoria
        ? unmapped 600/f: historia";

    class_numbers_and_local_subjects_keep_their_codes: "
        < 666 .. %1A %9B %dC %eD
        < 667 .. %aA %bB
        < 680 .. %a597 %l639.2
        > 080 .. %a597 %a639.2
        > 691 .. %1A %9B %dC
        > 692 .. %aA %bB
        ? unmapped 666/e: D";
}
