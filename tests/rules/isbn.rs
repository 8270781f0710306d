//! Rule 5.18.

crate::cases! {
    hyphens_go_from_the_number_only: "
        < 230 .. %bopr. %ot. 1-2 %x83–900000-2-4 (Bielsko-Biała) %y83-900000-2-9
        > 020 .. %a8390000024 (Bielsko-Biała) (t. 1-2) (opr.) %z8390000029
        > 920 .. %a83-900000-2-4 (Bielsko-Biała) (t. 1-2) (opr.)";

    with_no_number_the_qualifiers_are_unmapped: "
        < 230 .. %y83-1 %ocałość %mPWM 1
        > 020 .. %z831
        ! 920
        ! 028
        ? unmapped 230/o: całość
        ? unmapped 230/m: PWM 1";

    each_number_of_one_field_gets_its_own_fields: "
        < 230 .. %x83-900000-1-6 %x83-900000-2-4
        > 020 .. %a8390000016
        > 020 .. %a8390000024";

    a_publishers_number_loses_its_label: "
        < 230 .. %x83-900000-2-4 %mzn. wydawn. A-17 %mB-18
        > 028 .. %aA-17
        > 028 .. %aB-18
        ~ 230/m";

    twelve_characters_that_were_not_the_label_are_logged: "
        < 230 .. %x83-900000-2-4 %mznak wyd. AB-1717 %mzn. 5
        > 028 .. %a-1717
        ? review 230/m: znak wyd. AB-1717
        ? unmapped 230/m: zn. 5";

    each_qualifier_goes_with_the_number_before_it: "
        < 230 .. %x83-900000-1-6 %ot. 1 %y83-1 %x83-900000-2-4 %ot. 2 %bopr.
        > 020 .. %a8390000016 (t. 1) %z831
        > 020 .. %a8390000024 (t. 2) (opr.)";

    qualifiers_that_lead_throughout_go_with_the_number_after_them: "
        < 230 .. %ot. 1 %x83-900000-1-6 %ot. 2 %x83-900000-2-4
        > 020 .. %a8390000016 (t. 1)
        > 020 .. %a8390000024 (t. 2)";
}
