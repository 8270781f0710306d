//! What is flagged for a cataloguer, and what is not.

crate::cases! {
    a_record_with_no_title_is_flagged: "
        < 201 .. %fEwa Kos
        ? [no-title]";

    bad_check_digits_are_flagged: "
        < 225 0. %aTeka %xISSN 0000-0018
        < 230 .. %x83-900000-2-9
        ? review 020/a: 8390000029
        ? review 440/x: 0000-0018";

    a_001_is_flagged_where_it_comes_again: "
        < 001 .. %aa %r1
        < 200 01 %aLas
        < 001 .. %ab
        < 200 01 %aLas
        < 001 .. %aa1
        < 200 01 %aLas
        ? record 3 (a1), line 5: review 001/-: a1
        ? total 1 review 001/-";

    an_unpaired_bracket_is_flagged: "
        < 200 01 %aLas
        < 210 .. %a[Ełk %d[1990]
        < 311 .. %aDar (autorki
        ? review 260/-: %a[Ełk, %c[1990].
        ? review 500/-: %aDar (autorki.";

    brackets_may_span_areas_and_a_list_may_use_one_alone: "
        < 200 01 %aLas
        < 205 .. %a[Wyd. 2
        < 210 .. %aEłk] %d1990
        < 330 .. %aZawiera: 1) Dąb, 12) Buk
        ~ review";

    a_year_that_is_not_that_of_the_imprint_is_flagged: "
        < 008 .. %m1991
        < 210 .. %d1990
        ? review 260/c: 1990. (008: 1991)";

    a_corrected_or_approximate_year_agrees: "
        < 001 .. %aa
        < 008 .. %m1991
        < 210 .. %d1990 [i.e. 1991]
        < 001 .. %ab
        < 008 .. %m1991
        < 210 .. %d[post 1989]
        < 001 .. %ac
        < 008 .. %m1991
        < 210 .. %d[między 1989 a 1993]
        ~ years-differ";

    unknown_codes_are_flagged_once_each: "
        $ --marc21
        < 008 .. %a970510s1993++++qq++++++++++++000+0+xyz++
        < 041 1. %axyzpol %hser
        ? review 008/e: qq
        ? total 1 review 041/a
        ? review 041/h: ser
        ~ 008/r";

    garbled_text_is_flagged_at_its_source: "
        < 200 01 %aKsiÄ…ĹĽka
        ? review 200/a: KsiÄ…ĹĽka";
}
