//! `--fides`.

crate::cases! {
    local_fields_keep_their_subfields: "
        $ --fides
        < 002 .. %sc %pa
        < 380 .. %aA %bB
        < 603 .. %aC
        < 610 .. %aD %aE
        < 612 .. %aF
        < 615 .. %aG
        < 993 .. %sH %oI
        > 002 .. %sc %pa
        > 692 .. %aD %aE
        > 903 .. %aC
        > 912 .. %aF
        > 915 .. %aG
        > 923 .. %sH %oI
        > 930 .. %aA %bB";

    field_010_is_an_isbn_and_131_a_uniform_title: "
        $ --fides
        < 010 .. %a83-900000-2-4 %bopr.
        < 010 .. %x83-900000-1-6
        < 131 0. %1Biblia %3Psalmy
        < 132 .. %aPsałterz dla
        > 020 .. %a8390000024 (opr.)
        > 020 .. %a8390000016
        > 130 0. %aBiblia. %pPsalmy
        ? unmapped 132/a: Psałterz dla";

    the_published_profile_copies_224_and_flags_it: "
        $ --fides
        < 200 01 %aPisma
        < 224 .. %xT. 1 %aListy %z5
        > 224 .. %xT. 1 %aListy %z5
        > 245 10 %aPisma.
        ? review 224/-";

    the_current_profile_has_neither_002_nor_224: "
        $ --fides --profile current
        < 002 .. %sn %pa
        < 200 01 %aPisma
        < 224 .. %xT. 1 %aListy
        > 245 00 %aPisma. %nT. 1, %pListy.
        ! 002
        ! 224";
}
