//! Notes and addresses on the way back.

crate::cases! {
    a_note_with_no_field_of_its_own_is_a_general_note: "
        $ --reverse
        < 520 8. %aO rzekach i ludziach. %cOd wydawcy.
        < 546 .. %3Streszczenie: %aang.
        > 311 .. %aO rzekach i ludziach. Od wydawcy
        > 311 .. %aStreszczenie: ang.
        ~ unmapped";

    a_private_note_stays_out_of_the_public_ones: "
        $ --reverse
        < 541 0. %aDar Anny Lis
        < 583 1. %aOprawiono %xźle
        < 590 0. %aSprawdzić daty
        > 311 .. %aOprawiono
        > 800 .. %aSprawdzić daty
        ? unmapped 541/a: Dar Anny Lis
        ? unmapped 583/x: źle";

    an_original_and_a_distributor_say_what_they_are: "
        $ --reverse
        < 264 .1 %aPłock : %bCzapla, %c2019.
        < 264 .2 %aEłk : %bHurtownia Wydra.
        < 534 .. %tRivers.
        > 210 .. %aPłock %cCzapla %d2019
        > 311 .. %aDystr.: Ełk : Hurtownia Wydra
        > 311 .. %aOryg.: Rivers";

    an_address_follows_its_label_and_keeps_its_last_mark: "
        $ --reverse
        < 856 42 %3Spis treści %uhttp://example.org/a/ %uhttp://example.org/b.
        > 311 .. %aSpis treści: http://example.org/a/
        > 311 .. %ahttp://example.org/b.";

    konwer_outranks_the_general_note: "
        $ --reverse
        k *
        k 520 330 a a
        < 520 .. %aO rzekach.
        > 330 .. %aO rzekach.
        ! 311";

    a_labelled_title_is_no_second_note_beside_its_own: "
        $ --reverse
        < 246 1. %iTyt. okł.: %aWisła
        < 500 .. %aTyt. okł.: Wisła.
        > 311 .. %aTyt. okł.: Wisła
        > 531 0. %aWisła";
}
