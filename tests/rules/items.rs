//! Copies as items: each column, and each value that does not fit.

use crate::common::run;

/// The subfield of the item that this copy gives.
fn item_subfield(copy: &str, code: char) -> Option<String> {
    let run =
        run("--koha MAIN --to mrk", format!("001 .. %ab\n023 .. %s1 {copy}\n200 00 %aLas\n").as_bytes());
    let item = run.text().lines().find(|line| line.starts_with("=952")).unwrap();
    let value = item.split('$').find_map(|subfield| subfield.strip_prefix(code)).map(str::to_owned);
    assert!(run.errors.contains(" 0 to check"), "{copy}");
    assert_eq!(run.log.contains("[item-value]"), value.is_none(), "{copy}: {}", run.log);
    value
}

#[test]
fn a_date_is_read_as_people_type_it() {
    let one_day = [
        "1990-03-04",
        "1990.03.04",
        "04.03.1990",
        "4.3.1990 r.",
        "04/03/1990",
        "19900304",
        "4 III 1990",
        "4.III.1990",
        "4 marca 1990",
    ];
    let others = [
        ("1990", "1990-01-01"),
        ("1990 r.", "1990-01-01"),
        ("XII 1990", "1990-12-01"),
        ("1990-12", "1990-12-01"),
        ("29.02.1992", "1992-02-29"),
    ];
    for (typed, clean) in one_day.map(|typed| (typed, "1990-03-04")).into_iter().chain(others) {
        assert_eq!(item_subfield(&format!("%a{typed}"), 'd').as_deref(), Some(clean), "{typed}");
    }
}

#[test]
fn what_is_not_plainly_a_date_is_left_out() {
    for typed in [
        "dawno",
        "1990-02-30",
        "29.02.1990",
        "04.03.90",
        "1990/12",
        "1353",
        "19901",
        "1990-1991",
        "13.13.1990",
        "199ł",
        "ąćęł",
    ] {
        assert_eq!(item_subfield(&format!("%a{typed}"), 'd'), None, "{typed}");
    }
}

#[test]
fn a_price_is_read_as_people_type_it() {
    for (typed, clean) in [
        ("15,50", "15.50"),
        ("15.5", "15.50"),
        ("Zł 100", "100.00"),
        ("3 zł", "3.00"),
        ("0,06ZŁ", "0.06"),
        ("15,- zł", "15.00"),
        ("12.000,00", "12000.00"),
        ("12 000", "12000.00"),
        ("15.000", "15000.00"),
        ("1,234.50", "1234.50"),
        ("999999,99 PLN", "999999.99"),
    ] {
        assert_eq!(item_subfield(&format!("%c{typed}"), 'g').as_deref(), Some(clean), "{typed}");
    }
}

#[test]
fn what_is_not_plainly_a_price_is_left_out() {
    for typed in [
        "1000000",
        "1.500.000",
        "5 USD",
        "$5",
        "15,000",
        "0.500",
        "-5",
        ",50",
        "12 34",
        "o,o6 zł",
        "dar",
        "50 gr",
        "1,2,3",
    ] {
        assert_eq!(item_subfield(&format!("%c{typed}"), 'g'), None, "{typed}");
    }
}

#[test]
fn text_is_kept_up_to_the_length_that_koha_holds() {
    let letters = |count| "ż".repeat(count);
    assert_eq!(item_subfield(&format!("%b{}", letters(32)), 'i'), Some(letters(32)));
    assert_eq!(item_subfield(&format!("%b{}", letters(33)), 'i'), None);
    assert_eq!(item_subfield(&format!("%k{}", letters(253)), 'o'), Some(format!("1 {}", letters(253))));
    assert_eq!(item_subfield(&format!("%k{}", letters(254)), 'o'), None);
}

crate::cases! {
    the_default_columns_and_the_whole_copy: "
        $ --koha MAIN
        < 023 ba %kChr. %xek %a1984 %b7/84 %w3,00 %fI %s9.001 %oT. 2 %rluźna karta %p1
        > 952 .. %2z %aMAIN %bMAIN %d1984-01-01 %eek %g3.00 %hT. 2 %i7/84 %oI 9.001 Chr. %x023 ba k=Chr.; x=ek; a=1984; b=7/84; w=3,00; f=I; s=9.001; o=T. 2; r=luźna karta; p=1 %yBK %zluźna karta
        ! 960
        ! 886";

    the_price_is_the_first_that_fits: "
        $ --koha MAIN
        < 023 .. %w2 %c1
        < 023 .. %cdar %w2
        = %g1.00 %x023 .. w=2; c=1
        = %g2.00 %x023 .. c=dar; w=2";

    every_other_column_comes_from_the_settings: r#"
        s koha = "MAIN"
        s [items]
        s library = { from = "l", values = { " f1 " = "FILIA1" } }
        s item_type = { from = "m", values = { "PŁYTA" = "MU" } }
        s barcode = { from = "n" }
        s call_number = { from = "" }
        s location = { from = "g", values = { czytelnia = "CZYT" }, default = "MAG" }
        s collection = { from = "h" }
        s withdrawn = { from = "r", values = { ubytek = "1" } }
        s lost = { from = "i" }
        s damaged = { default = "0" }
        s not_for_loan = { from = "g", values = { czytelnia = "-1" } }
        s public_note = { from = "u" }
        < 023 .. %s1 %lF1 %mpłyta %n0051 %gCzytelnia %hRegionalia %rinna %rUbytek %i2
        < 023 .. %s2 %gpiwnica %itak
        < 200 00 %aLas
        > 952 .. %01 %12 %2z %40 %7-1 %8Regionalia %aFILIA1 %bFILIA1 %cCZYT %i0051 %p0051 %x023 .. s=1; l=F1; m=płyta; n=0051; g=Czytelnia; h=Regionalia; r=inna; r=Ubytek; i=2 %yMU
        > 952 .. %2z %40 %aMAIN %bMAIN %cMAG %x023 .. s=2; g=piwnica; i=tak %yBK
        ? 023/i: tak
        # 0"#;

    an_unknown_library_or_type_keeps_the_copy_and_is_to_check: r#"
        s koha = "MAIN"
        s items.library = { from = "l" }
        s items.item_type = { from = "m", values = { a = "MU" } }
        < 001 .. %ab1
        < 023 .. %lF9
        < 200 00 %aLas
        < 001 .. %ab2
        < 023 .. %mb
        < 200 00 %aLas
        > 952 .. %2z %aMAIN %bMAIN %x023 .. l=F9 %yBK
        > 952 .. %2z %aMAIN %bMAIN %x023 .. m=b %yBK
        # 2"#;

    a_flag_outranks_the_file: r#"
        $ --koha OTHER
        s koha = "MAIN"
        < 023 .. %s1
        > 003 .. %aOTHER
        = %aOTHER %bOTHER"#;

    a_barcode_that_is_long_repeated_or_second_is_left_out: r#"
        s koha = "MAIN"
        s items.barcode.from = "n"
        s items.inventory_number.from = ""
        < 001 .. %ab1
        < 023 .. %nŁŚ1
        < 023 .. %nłs1
        < 200 00 %aLas
        < 001 .. %ab2
        < 023 .. %n123456789012345678901
        < 200 00 %aLas
        < 001 .. %ab3
        < 023 .. %n7 %n8
        < 200 00 %aLas
        > 952 .. %2z %aMAIN %bMAIN %pŁŚ1 %x023 .. n=ŁŚ1 %yBK
        > 952 .. %2z %aMAIN %bMAIN %x023 .. n=łs1 %yBK
        > 952 .. %2z %aMAIN %bMAIN %x023 .. n=123456789012345678901 %yBK
        > 952 .. %2z %aMAIN %bMAIN %p7 %x023 .. n=7; n=8 %yBK
        ? record 1 (b1), line 3: review 952/p: łs1
        # 3"#;

    a_copy_field_of_notes_alone_is_a_private_note: "
        $ --koha MAIN
        < 023 .. %uZasób przeniesiono %rdo filii
        > 583 0. %xZasób przeniesiono
        > 583 0. %xdo filii
        ! 952";

    a_note_that_the_settings_call_the_barcode_is_a_copy: r#"
        s koha = "MAIN"
        s items.barcode.from = "u"
        < 023 .. %u77
        = %p77"#;

    konwer_may_send_a_part_of_a_copy_elsewhere_too: "
        $ --koha MAIN
        k *
        k 023 591 u a
        < 023 .. %s1 %uEkslibris
        > 591 .. %aEkslibris
        = %x023 .. s=1; u=Ekslibris";

    an_old_base_gives_items_from_960_and_both_kinds_of_923: "
        $ --koha MAIN --marc21
        < 245 00 %aLas.
        < 923 .. %8T. 2 %7brak mapy
        < 923 .. %oT. 3 %rplama
        < 923 .. %7uwaga
        < 960 .. %s5 %8x
        > 952 .. %2z %aMAIN %bMAIN %hT. 2 %x923 .. 8=T. 2; 7=brak mapy %yBK %zbrak mapy
        > 952 .. %2z %aMAIN %bMAIN %hT. 3 %x923 .. o=T. 3; r=plama %yBK %zplama
        > 952 .. %2z %aMAIN %bMAIN %o5 %x960 .. s=5; 8=x %yBK
        > 583 0. %xuwaga
        ! 923
        ! 960";

    an_item_of_the_input_stays_but_for_a_barcode_that_would_drop_it: "
        $ --koha MAIN --marc21
        < 245 00 %aLas.
        < 942 .. %cREF
        < 952 .. %aF2 %pA1
        < 952 .. %aF2 %pa1
        < 960 .. %s5
        > 942 .. %cREF
        > 952 .. %aF2 %bF2 %pA1 %yREF
        > 952 .. %aF2 %bF2 %yREF %xp=a1
        > 952 .. %2z %aMAIN %bMAIN %o5 %x960 .. s=5 %yREF
        # 1";

    an_item_that_koha_would_spoil_is_to_check: "
        $ --koha MAIN --marc21
        < 001 .. %ab1
        < 245 00 %aLas.
        < 952 .. %aF2 %d1990-03-04 %g15.5 %p12
        < 001 .. %ab2
        < 245 00 %aLas.
        < 942 .. %cKSIĄŻKA DLA DZIECI
        < 952 .. %oA 1
        < 952 .. %aF2 %ddawno
        < 952 .. %aF2 %p12 %xzakup 2012
        < 960 .. %s5
        ? 952/-: %oA 1
        ? 952/-: %aF2 %ddawno\t
        = %aF2 %bF2 %xzakup 2012; p=12
        = s=5 %yBK
        # 1";

    konwer_cannot_spoil_an_item_unnoticed_or_double_a_note: "
        $ --koha MAIN
        k *
        k 023 952 s o
        k 023 590 u a
        < 023 .. %s1
        < 023 .. %uZalany
        > 590 .. %aZalany
        ? [unfit-item]";

    a_barcode_is_the_first_of_its_subfields: r#"
        s koha = "MAIN"
        s items.barcode.from = "n m"
        < 023 .. %m8 %n7
        < 023 .. %m9
        = %p7 %x
        = %p9 %x"#;

    volumes_take_their_own_copies: "
        $ --koha MAIN --fides --split-volumes
        < 200 00 %aDzieła
        < 224 .. %xT. 1
        < 224 .. %xT. 2
        < 993 .. %oT. 2
        < 993 .. %oT. 1
        > 952 .. %2z %aMAIN %bMAIN %hT. 1 %x993 .. o=T. 1 %yBK
        > 952 .. %2z %aMAIN %bMAIN %hT. 2 %x993 .. o=T. 2 %yBK
        ! 923";

    standard_holdings_take_the_agency_and_change_nothing_else: r#"
        $ --copies 852
        s koha = "MAIN"
        s agency = "WA 28"
        s items.barcode.from = "n"
        s items.location.from = "g"
        < 023 .. %fII %s7 %oT. 1 %n55 %gCzytelnia %rplama %a1990
        < 810 .. %aBN
        > 852 .. %3T. 1 %aWA 28 %cCzytelnia %hII 7 %p55 %x023 .. f=II; s=7; o=T. 1; n=55; g=Czytelnia; r=plama; a=1990 %zplama
        ! 003
        ! 910
        ! 942
        ! 960"#;

    standard_holdings_from_an_old_base: "
        $ --copies 852 --marc21
        < 245 00 %aLas
        < 960 .. %s7
        > 245 00 %aLas
        > 852 .. %h7 %x960 .. s=7
        ! 960";
}
