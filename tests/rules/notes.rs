//! Rules 5.19 to 5.28, 5.30, 5.31, 5.39, 5.42, 5.43 and 5.45.

crate::cases! {
    the_parts_of_a_host_item_are_run_together_and_flagged: "
        < 240 .. %aRocznik %vR. 2 %r1990 %dmaj %nnr 3 %ss. 5
        > 773 .. %pRocznik %gR. 21990majnr 3s. 5
        ? review 240/-";

    general_notes_keep_their_indicators: "
        < 310 1. %aA
        < 311 .. %aB %aC
        < 321 .2 %aD
        < 323 .. %aE.
        < 350 .. %aF
        > 500 1. %aA.
        > 500 .. %aB C.
        > 500 .2 %aD.
        > 500 .. %aE.
        > 500 .. %aF.";

    four_more_fields_become_notes_without_their_indicators: "
        < 520 1. %aA
        < 533 1. %aB
        < 699 1. %aC
        < 801 1. %aD
        > 500 .. %aA.
        > 500 .. %aB.
        > 500 .. %aC.
        > 500 .. %aD.";

    each_special_note_has_its_own_tag_and_a_full_stop: "
        < 300 1. %aA
        < 320 .. %aB
        < 320 01 %aC
        < 322 1. %aD
        < 325 1. %aE
        < 330 0. %aF
        > 501 1. %aA.
        > 504 1. %aE.
        > 505 0. %aF.
        > 521 .. %aB.
        > 521 8. %aC.
        > 580 .. %aD.";

    original_parallel_and_contained_titles_get_no_full_stop: "
        < 426 4. %aThe river
        < 500 01 %aLas
        < 530 0. %dDer Fluss %eSkizzen
        < 530 .. %dLe fleuve
        > 246 1. %iTyt. oryg.: %aThe river
        > 246 11 %aDer Fluss %bSkizzen
        > 246 .. %aLe fleuve
        > 740 02 %aLas";

    a_variant_title_says_where_it_stands: "
        < 531 0o %aA %eB
        < 531 0s %aA
        < 531 0h %aA
        < 531 0k %aA
        < 531 0l %aA
        < 531 0m %aA
        < 531 0g %aA
        < 531 0n %aA
        < 531 00 %aA
        > 246 10 %aA %bB
        > 246 10 %aA
        > 246 13 %aA
        > 246 14 %aA
        > 246 14 %aA
        > 246 15 %aA
        > 246 18 %aA
        > 246 16 %aA
        > 246 1. %aA";

    a_citation_is_split_before_its_pages_and_flagged: "
        < 800 .. %aKatalog t. 2 S. 15 %bpoz. 4
        < 800 .. %aSprawdzić
        > 510 .. %aKatalog t. 2 %bS. 15 poz. 4.
        > 510 .. %aSprawdzić.
        ? review 800/a: Sprawdzić";

    local_fields_are_copied: "
        < 901 .. %aA %bB
        < 998 .. %a1 %b2
        < 999 .. %aMK %aJB
        > 901 .. %aA
        > 999 .. %a1 %b2
        > 999 .. %aMK %aJB
        ? unmapped 901/b: B";
}
