//! Notes and local fields.

crate::cases! {
    a_remark_stays_private_and_a_citation_public: "
        $ --profile current
        < 200 00 %aLas
        < 800 .. %aSprawdzić s. 5?
        < 800 .. %aBibliografia leśna %bpoz. 7
        > 510 0. %aBibliografia leśna %bpoz. 7.
        > 590 0. %aSprawdzić s. 5?
        # 0";

    every_810_goes_to_one_910: "
        $ --profile current
        < 810 .. %aBN %aBJ
        < 810 .. %aBibliogr. leśna
        > 910 .. %aBN ; BJ ; Bibliogr. leśna
        ! 850";

    the_classification_path_keeps_its_order: "
        $ --profile current
        < 666 .. %3Polska %1Hist. %9Źr. %aLasy
        > 691 .. %aPolska %xHist. %xŹr. %xLasy";

    the_classification_path_has_a_way_back: "
        $ --reverse
        < 245 00 %aLas.
        < 691 .. %aHist. %xPolska %xŹr.
        > 666 .. %1Hist. %2Polska %3Źr.";

    konwer_overrides_each_of_these: "
        $ --profile current
        k *
        k 800 510 a a
        k 666 653 1 a
        k 711 710 1 a
        k 722 662 c a
        < 666 .. %1Hist. %2Lasy
        < 711 .. %1Koło
        < 722 .. %cŁęgowo
        < 800 .. %aBibliografia
        > 510 0. %aBibliografia.
        > 653 .. %aHist.
        > 662 .. %aŁęgowo
        > 691 .. %aLasy
        > 710 2. %aKoło
        ! 590
        ! 610
        ! 651";

    whole_contents_are_505_and_a_further_work_501: "
        $ --profile current
        < 300 .. %aZawiera : Pole ; Bór
        < 300 .. %aZawiera też: Łąka
        > 501 .. %aZawiera też: Łąka.
        > 505 8. %aZawiera : Pole ; Bór.";

    a_field_with_its_own_ending_gets_no_full_stop: "
        $ --profile current
        < 200 00 %aDokąd?
        < 210 .. %d[1991]-
        < 311 .. %aUwaga!
        > 245 00 %aDokąd?.
        > 260 .. %c[1991]-
        > 500 .. %aUwaga!";

    a_bracket_lost_with_a_repeated_date_is_to_check: "
        < 200 00 %aLas
        < 210 .. %a[Łęgowo %d1985]
        < 210 .. %a[Testów %d1985]
        ? [brackets]
        # 1";

    the_parts_of_a_host_item_are_kept_apart: "
        $ --profile current
        < 200 00 %aLas
        < 240 .. %aRocznik Leśny %vR. 3 %r1990 %nnr 2, %ss. 5-9
        > 773 0. %tRocznik Leśny %gR. 3, 1990, nr 2, s. 5-9
        # 0";
}
