//! Rules 5.1 to 5.4 and 5.6, and what is only counted.

crate::cases! {
    the_parts_of_001_are_run_together: "
        < 001 .. %abgnm %r94 %n000101
        > 001 .. %abgnm94000101";

    the_leader_takes_its_status_from_002: "
        < 002 .. %sc %pa
        > LDR .. %a+++++ %bc %ca %dm %e++22+++++ %f+ %gi %h+++++";

    a_record_with_no_002_or_008_still_gets_a_leader_and_an_008: "
        < 200 01 %aWiosna
        > LDR .. %a+++++ %bn %ca %dm %e++22+++++ %f+ %gi %h+++++
        > 008 .. %bs %c++++ %d++++ %exx+ %f++++ %g+ %h+ %i++++ %j+ %ka %l+ %m+ %n+ %o+ %p+ %rpol %s+ %td";

    a_status_that_is_not_one_letter_is_logged: "
        < 002 .. %snowy
        ? unmapped 002/s: nowy";

    the_008_takes_the_date_entered_the_year_the_country_and_the_first_language: "
        < 008 .. %a940315 %bCAN %m1994
        < 040 pa %aFRE %aeng
        > 008 .. %a940315 %bs %c1994 %d++++ %exxc %f++++ %g+ %h+ %i++++ %j+ %ka %l+ %m+ %n+ %o+ %p+ %rfre %s+ %td";

    an_odd_year_gives_its_first_four_characters_and_a_finding: "
        < 008 .. %a94 %bger %m1983]
        > 008 .. %bs %c1983 %d++++ %egw+ %f++++ %g+ %h+ %i++++ %j+ %ka %l+ %m+ %n+ %o+ %p+ %rpol %s+ %td
        ? review 008/m: 1983]
        ? unmapped 008/a: 94";

    an_unknown_country_is_xx_and_is_logged: "
        < 008 .. %batl %m198
        > 008 .. %bs %c198+ %d++++ %exx+ %f++++ %g+ %h+ %i++++ %j+ %ka %l+ %m+ %n+ %o+ %p+ %rpol %s+ %td
        ? review 008/b: atl";

    the_bibliography_number_gets_pb_before_it: "
        < 020 .. %a12/94 %n3
        > 015 .. %aPB 12/94";

    languages_are_sorted_and_those_of_the_text_run_together: "
        < 040 ta %pger %cfre %orus %apol %beng %alit
        > 041 1. %apollit %beng %gfre %hrus %hger";

    the_indicator_of_041_follows_the_first_of_040: "
        < 040 .. %apol
        < 040 za %apol
        < 040 pa %apol
        < 040 xa %apol
        > 041 .. %apol
        > 041 1. %apol
        > 041 0. %apol
        > 041 x. %apol";

    bookkeeping_is_counted_and_has_no_line: "
        < 002 .. %sn %tzw
        < 008 .. %la %r1
        < 200 01 %aWiosna %z1
        < 700 p0 %1Kos %vau %x2
        ? total 1 counted 002/t
        ? total 1 counted 700/v
        ~ unmapped";

    a_bookkeeping_subfield_that_holds_more_than_a_number_is_logged: "
        < 700 p0 %1Kos %nred. nauk.
        ? unmapped 700/n: red. nauk.";
}
