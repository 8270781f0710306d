//! Serials.

cases! {
    a_live_serial_ends_in_9999: "
        < LDR .. %a00000nas++2200000+++450+
        < 100 .. %a19970510a1990-------y0frey50------ba
        > 008 .. %a970510 %bc %c1990 %d9999 %exx+ %f!!+! %g! %h! %i!!!! %j+ %k! %l+ %m+ %n+ %oa %p! %r!!! %s+ %td";

    the_current_frequency_is_the_one_with_an_open_date: "
        < 326 .. %aMensuel %b1980-1989
        < 326 .. %aAnnuel %b1990-
        > 310 .. %aAnnuel, %b1990-
        > 321 .. %aMensuel, %b1980-1989";

    of_closed_frequencies_the_latest_is_current: "
        < 326 .. %aMensuel %b1980-1989
        < 326 .. %aAnnuel %b1990-1995
        > 310 .. %aAnnuel, %b1990-1995";

    later_imprints_are_marked_by_their_years: "
        < LDR .. %a00000nas++2200000+++450+
        < 210 .. %aLyon %d2001-
        < 210 .. %aParis %d1980-1989
        < 210 .. %aLille %d1990-2000
        > 260 3. %aLyon, %c2001-
        > 260 .. %aParis, %c1980-1989.
        > 260 2. %aLille, %c1990-2000.";

    a_serial_of_maps_has_its_frequency_in_006: "
        < LDR .. %a00000nes++2200000+++450+
        < 110 .. %aaka----0---
        > 006 .. %asar p||    |0   ||";
}
