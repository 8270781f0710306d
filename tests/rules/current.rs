//! The `current` pass, on MARC BN and on MARC 21 from elsewhere.

crate::cases! {
    a_second_cancelled_isbn_stays_cancelled: "
        $ --marc21 --profile current
        < 020 .. %z8390149427 ; 8390000024
        > 020 .. %z8390149427
        > 020 .. %z8390000024";

    a_second_isbn_in_one_subfield_gets_a_field_of_its_own: "
        $ --marc21 --profile current
        < 020 .. %a8390149427 (t. 1) ; 83-900000-2-4 (t. 2)
        > 020 .. %a8390149427 %qt. 1
        > 020 .. %a8390000024 %qt. 2";

    the_leader_has_real_lengths_and_008_is_valid: "
        $ --profile current
        < 001 .. %ax
        < 008 .. %m[198?]
        < 200 00 %aLas
        > LDR .. %a00114 %bn %ca %dm %e+a2200061 %f+ %gi %h+4500
        > 008 .. %a231114 %bs %c198u %d++++ %exx+ %f++++ %g+ %h+ %i++++ %j+ %k! %l! %m! %n+ %o! %p+ %rpol %s+ %td";

    an_008_that_is_too_long_is_cut_and_logged: "
        $ --marc21 --profile current
        < 008 .. %a970510s1993++++pl+++++++++++!000+0+pol++nam+i+
        > 008 .. %a970510 %bs %c1993 %d++++ %epl+ %f++++ %g+ %h+ %i++++ %j! %k0 %l0 %m0 %n+ %o0 %p+ %rpol %s+ %t+
        ? structure 008/-: 970510s1993";

    an_invalid_status_is_replaced_and_logged: "
        $ --profile current
        < 002 .. %sx
        ? structure LDR/-";

    an_isbn_stands_bare_with_its_qualifiers_in_q: "
        $ --marc21 --profile current
        < 020 .. %a83-900001-3-x (t. 1 (A)) (opr.) : %czł 5
        < 020 .. %a8390000029 (brosz.)
        < 020 .. %abrak
        > 020 .. %a839000013X %qt. 1 (A) %qopr. %czł 5
        > 020 .. %z8390000029 %qbrosz.
        > 020 .. %zbrak";

    codes_and_class_numbers_stand_one_by_one: "
        $ --marc21 --profile current
        < 041 1. %apolENG %hrus
        < 043 .. %ae-pl
        < 080 .. %a597 %x(438) %a639.2
        > 041 1. %apol %aeng %hrus
        > 043 .. %ae-pl---
        > 080 .. %a597 %x(438)
        > 080 .. %a639.2";

    later_main_entries_become_added_entries: "
        $ --profile current
        < 100 p0 %1Kos
        < 120 .. %3Sejmik %2Sekcja
        < 130 4. %1The Psalter
        < 200 .. %aLas
        < 710 0. %1Muzeum
        > 100 1. %aKos
        > 245 10 %aLas.
        > 710 2. %aMuzeum
        > 711 2. %aSejmik. %eSekcja
        > 730 4. %aThe Psalter
        ! 111
        ! 130";

    a_title_gets_the_indicators_and_marks_that_it_lacks: "
        $ --marc21 --profile current
        < 245 1x %aLas: %bszkice %nT. 1 %pDęby %cEwa Kos
        > 245 00 %aLas : %bszkice. %nT. 1, %pDęby / %cEwa Kos.";

    a_440_becomes_a_statement_and_an_entry: "
        $ --marc21 --profile current
        < 440 .4 %aThe Shelf. %nB, %pFish ; %v2
        > 490 1. %aThe Shelf. B, Fish ; %v2
        > 830 .4 %aThe Shelf. %nB, %pFish ; %v2
        ! 440";

    an_entry_loses_the_brackets_that_enclose_it: "
        $ --profile current
        < 225 0. %a[Teka %h2]
        < 225 0. %a[Prace] %h3
        < 225 0. %a[Nowe] Prace
        > 830 .0 %aTeka ; %v2
        > 830 .0 %aPrace ; %v3
        > 830 .0 %aNowe Prace";

    a_subject_has_one_term_and_it_stands_first: "
        $ --profile current
        < 600 .. %fhodowla %aRyby %bRaki
        > 650 .4 %aRyby %xhodowla %xRaki";

    a_person_as_subject_takes_the_form_of_a_fuller_heading: "
        $ --profile current
        < 600 .. %sKos Ewa %klisty
        < 600 .. %sLeszek IV
        < 600 .. %sBór Jan
        < 700 p0 %1Kos %2Ewa %d1950- %vop
        < 701 i0 %1Leszek %3IV
        > 600 14 %aKos, Ewa %d(1950- ) %vlisty
        > 600 04 %aLeszek %bIV
        > 600 14 %aBór, Jan
        ~ subject-name";

    two_people_of_one_name_lend_the_subject_no_dates: "
        $ --profile current
        < 100 p0 %1Kos %2Ewa %d1900-1950
        < 600 .. %sKos Ewa
        < 700 p0 %1Kos %2Ewa %d1950-
        > 600 14 %aKos, Ewa";

    equal_entries_are_written_once_but_equal_copies_are_not: "
        $ --marc21 --profile current
        < 650 .4 %aRyby
        < 650 .4 %aRaki
        < 650 .4 %aRyby
        < 852 .. %aBN
        < 852 .. %aBN
        > 650 .4 %aRyby
        > 650 .4 %aRaki
        > 852 .. %aBN
        > 852 .. %aBN";

    an_indicator_that_is_not_allowed_becomes_neutral: "
        $ --profile current
        < 230 .. %x83-900000-2-4 %mA-1
        < 240 .. %aRocznik
        < 311 1. %aA
        < 330 .. %aB
        < 522 4. %aThe Shelf
        < 800 .. %aC %b7
        > 028 02 %aA-1
        > 500 .. %aA.
        > 505 8. %aB.
        > 510 0. %aC %b7.
        > 773 0. %tRocznik
        > 830 .4 %aThe Shelf";

    what_may_stand_once_is_joined_merged_or_moved: "
        $ --marc21 --profile current
        < 040 .. %aWA %cWA
        < 040 .. %aKR %dKR
        < 245 00 %aLas.
        < 245 00 %aForest.
        < 310 .. %aRocz.
        < 310 .. %aKwart.
        > 040 .. %aWA KR %cWA %dKR
        > 245 00 %aLas.
        > 246 3. %aForest.
        > 310 .. %aRocz.
        > 310 .. %aKwart.";

    a_long_tag_or_code_is_logged_and_can_travel_in_886: "
        $ --profile current --keep-unmapped
        k *
        k 890 3010 a a
        k 891 591 a xx b b
        < 890 .. %aA
        < 891 .. %aB %bC
        > 591 .. %bC
        > 886 2. %2marcbn %a3010 %b.. %aA
        > 886 2. %2marcbn %a591 %b.. %xxx: B
        ! 3010
        ? unwritten 3010/a: A
        ? unwritten 591/xx: B";
}
