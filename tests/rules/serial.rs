//! `--serial`.

crate::cases! {
    a_running_serial_has_no_end: "
        $ --serial
        < 008 .. %bpol %m1975
        < 011 .. %aISSN 0000-0019
        < 207 .. %aR. 1-
        < 326 .. %aKwart.
        > LDR .. %a+++++ %bn %ca %ds %e++22+++++ %f+ %gi %h+++++
        > 008 .. %bc %c1975 %d9999 %epl+ %f!!+! %g! %h! %i!!!! %j! %k! %l+ %m+ %n+ %o! %p! %rpol %s+ %td
        > 022 .. %a0000-0019
        > 310 .. %aKwart.
        > 362 0. %aR. 1-
        ! 255
        ? are inferred";

    a_serial_that_has_ceased_has_its_last_year: "
        $ --serial
        < 008 .. %bpol %m1975 %n1989
        > 008 .. %bd %c1975 %d1989 %epl+ %f!!+! %g! %h! %i!!!! %j! %k! %l+ %m+ %n+ %o! %p! %rpol %s+ %td";

    a_230_is_an_issn_or_an_isbn_by_its_shape: "
        $ --serial
        < 230 .. %x0000-0027
        < 230 .. %x83-900000-2-4
        > 020 .. %a8390000024
        > 022 .. %a0000-0027";

    konwer_overrides_each_inferred_rule: "
        $ --serial
        k *
        k 011 591 a a
        k 207 592 a a
        k 230 593 x a
        < 011 .. %a0000-0019
        < 207 .. %aR. 1-
        < 230 .. %x0000-0027
        > 591 .. %a0000-0019
        > 592 .. %aR. 1-
        > 593 .. %a0000-0027
        ! 020
        ! 022
        ! 255
        ! 362";
}
