//! The dates of 008.

use crate::common::check;

cases! {
    an_impossible_date_of_entry_gives_way_to_today: "
        < 100 .. %a20230229d1990    k  y0frey50      ba
        < 200 1. %aLas
        = 008 .. %a231114 %bs %c1990 %d++++
        ? [coded-date]
        # 0";

    a_leap_day_is_a_date: "
        < 100 .. %a20240229d1990    k  y0frey50      ba
        = 008 .. %a240229
        ~ coded-date";

    a_single_date_has_no_second_year: "
        < 100 .. %a20240115d19901991k  y0frey50      ba
        = %bs %c1990 %d++++
        ? [coded-date]";

    a_serial_that_ends_in_9999_is_live: "
        < LDR .. %a00000nas++2200000+++450+
        < 100 .. %a20240115d19909999k  y0frey50      ba
        = %bc %c1990 %d9999";

    a_serial_takes_its_run_from_the_imprint: "
        < LDR .. %a00000nas++2200000+++450+
        < 210 .. %d1927-1939
        = %bd %c1927 %d1939";

    the_year_of_100_outranks_the_imprint: "
        < 100 .. %a20240115d1990    k  y0frey50      ba
        < 210 .. %d1991
        = %bs %c1990";

    the_date_of_publication_outranks_that_of_copyright: "
        < 100 .. %a20240115d0000    k  y0frey50      ba
        < 214 .4 %dC 2018
        < 214 .0 %dDL 2019
        = %bs %c2019 %d++++";
}

#[test]
fn an_imprint_gives_the_dates_that_100_lacks() {
    for (typed, coded) in [
        ("1790", "%bs %c1790 %d++++"),
        ("1996, cop. 1995", "%bs %c1996 %d++++"),
        ("1985 [i.e. 1986]", "%bs %c1986 %d++++"),
        ("1380 [2001]", "%bs %c2001 %d++++"),
        ("[199-?]", "%bs %c199u %d++++"),
        ("[18..]", "%bs %c18uu %d++++"),
        ("1988-1989", "%bm %c1988 %d1989"),
        ("1988-", "%bm %c1988 %d9999"),
        ("[entre 1990 et 1995]", "%bq %c1990 %d1995"),
        ("[s.d.]", "%bn %cuuuu %duuuu"),
    ] {
        check(&format!(
            "$ --unimarc --profile current\n< 100 .. %a20240115u        k  y0frey50      ba\n< 210 .. %d{typed}\n= {coded}"
        ));
    }
}
