//! 008 and languages.

use super::current;

#[test]
fn the_dates_of_008_agree_with_the_imprint() {
    for (coded, imprint, dates) in [
        ("%lb %m1985 %n1986", "1985 [i. e.] 1986", "%bs %c1986 %d++++"),
        ("%m1981", "1981 [właśc. 1984]", "%bs %c1984 %d++++"),
        ("%m1988 %n1989", "1988-1989", "%bm %c1988 %d1989"),
        ("%m1988", "1988-91", "%bm %c1988 %d1991"),
        ("%m1991", "1991-", "%bm %c1991 %d9999"),
        ("%lb %m1981 %n1983", "1981", "%bm %c1981 %d1983"),
        ("", "[19]85", "%bs %c1985 %d++++"),
        ("", "cop. 1999", "%bs %c1999 %d++++"),
        ("", "[198-]", "%bs %c198u %d++++"),
        ("", "[19--]", "%bs %c19uu %d++++"),
        ("", "[między 1980 a 1985]", "%bq %c1980 %d1985"),
        ("", "[s.a.]", "%bn %cuuuu %duuuu"),
        ("%m198", "1985", "%bs %c1985 %d++++"),
        ("%m198?", "[post 1987]", "%bq %c1987 %d198u"),
        ("%m1985", "[post 1985]", "%bq %c1985 %duuuu"),
        ("%m1986", "[po 1985]", "%bq %c1986 %duuuu"),
        ("", "[nie przed 1985]", "%bq %c1985 %duuuu"),
        ("%m1985", "[ante 1985]", "%bq %cuuuu %d1985"),
        ("%m1938", "[przed 1939]", "%bq %c1938 %d1939"),
        ("%m[1983]", "[1983]", "%bs %c1983 %d++++"),
    ] {
        let run = current("", &format!("008 .. %bpol {coded}\n210 .. %d{imprint}"));
        assert!(
            run.text().contains(dates) && run.errors.contains(" 0 to check"),
            "{imprint}: {}{}",
            run.text(),
            run.log
        );
        assert!(!run.log.contains("unmapped"), "{imprint}: {}", run.log);
    }
}

#[test]
fn a_coded_year_that_the_imprint_contradicts_is_to_check() {
    for imprint in ["1979", "1979 [i. e. 1981]", "1971-1973", "[post 1987]", "[ante 1980]"] {
        let run = current("", &format!("008 .. %m1985\n210 .. %d{imprint}"));
        assert!(run.log.contains("[years-differ]") && run.errors.contains(" 1 to check"), "{imprint}");
    }
}

#[test]
fn a_serial_takes_the_years_that_it_lacks_from_the_imprint() {
    assert!(current("--serial", "210 .. %d1990-").text().contains("%bc %c1990 %d9999"));
    assert!(current("--serial", "210 .. %d1990-1995").text().contains("%bd %c1990 %d1995"));
}

#[test]
fn the_description_and_subjects_fill_008() {
    for (fields, coded) in [
        ("215 .. %a20 s. %bmapy, il. kolor., portr.", "%fabc+ "),
        ("215 .. %a20 s., [2] k.tabl. %berr.", "%ff+++ "),
        ("215 .. %a20 s. %btab.", "%f++++ "),
        ("325 .. %aNota bibliogr. s. 5", "%ib+++ %j+ %k! %l! %m! "),
        ("325 .. %aSkorowidz", "%i++++ %j+ %k! %l! %m1 "),
        ("600 .. %bPowieść polska", "%of %p+ "),
        ("600 .. %bPowieść polska %fhistoria", "%o! %p+ "),
        ("600 .. %bPoezja polska\n600 .. %bDramat polski\n600 .. %bPublicystyka polska", "%om "),
        ("100 p0 %1Kos %2Ewa\n600 .. %bPamiętniki polskie", "%o0 %pa "),
        ("600 .. %bPamiętniki polskie %fantologia", "%o0 %pc "),
        ("215 .. %a20 s. %bplakat, ilość", "%f++++ "),
        ("600 .. %bBajka dziecięca polska", "%gj "),
        ("600 .. %bPowieść młodzieżowa", "%gd "),
        ("600 .. %bKomiks dla dzieci\n600 .. %bKomiks dla młodzieży", "%gj "),
        ("600 .. %bLiteratura dziecięca %fhistoria", "%g+ "),
        ("207 .. %aSkala 1:30 000\n215 .. %a1 mapa", " %ce %dm "),
        ("207 .. %a1:30 000\n215 .. %a1 atlas (80 s.)", " %ce %dm "),
        ("207 .. %aSkala 1:30 000\n215 .. %a80 s., 2 k. map", " %ca %dm "),
        ("207 .. %aSkala 1:30 000", " %ca %dm "),
        ("206 .. %aPartytura", " %cc %dm "),
        ("240 .. %aRocznik", " %ca %da "),
        ("600 .. %aLekarze %fbiografie\n600 .. %sGil Jan %fbiografia", "%pb "),
        ("600 .. %sKos Ewa %fbiografia\n600 .. %sGil Jan %fbiografia", "%pc "),
    ] {
        assert!(current("", fields).text().contains(coded), "{fields}: {}", current("", fields).text());
    }
}

crate::cases! {
    an_intermediate_language_and_an_old_code: "
        $ --profile current
        < 040 ta %aser %pger %ohun
        < 200 00 %aLas
        > 041 1. %asrp %hhun %kger
        = %rsrp
        # 0";

    a_book_published_abroad_keeps_its_own_isbn: "
        $ --profile current
        < 008 .. %bgbr
        < 230 .. %x0-306-40615-2 %oWielka Brytania
        > 020 .. %a0306406152 %qWielka Brytania";

    a_serial_among_books_is_to_check_in_any_profile: "
        < 002 .. %sn %tci
        < 200 00 %aRocznik
        ? review 002/t: ci
        # 1";

    a_book_among_serials_is_to_check: "
        $ --serial
        < 002 .. %sn %tzw
        < 200 00 %aLas
        # 1";
}
