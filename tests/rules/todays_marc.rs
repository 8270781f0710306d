//! The `current` pass on records that come as MARC 21.

crate::cases! {
    what_today_allows_is_left_alone: "
        $ --marc21 --profile current
        < 043 .. %ae-pl---
        < 043 .. %ae-gx---
        < 041 0. %acnr
        < 245 00 %aLas.
        < 600 10 %aMolière
        < 856 43 %qtext/html %qtext/plain
        > 043 .. %ae-pl---
        > 043 .. %ae-gx---
        > 600 10 %aMolière
        > 856 43 %qtext/html %qtext/plain
        ~ 856
        # 0";

    an_obsolete_country_is_to_check_and_an_obsolete_language_replaced: "
        $ --marc21 --profile current
        < 008 .. %a200101s2020++++na++++++++++++000+0+scr+d
        < 041 1. %ascrpol %hfra
        < 245 00 %aLas.
        > 041 1. %ahrv %apol %hfre
        = %rhrv
        ? 008/e: na
        ~ unknown-language";

    control_fields_stand_once_and_066_goes: "
        $ --marc21 --profile current
        < 003 .. %aA
        < 003 .. %aB
        < 005 .. %a20200101000000.0
        < 005 .. %a20210101000000.0
        < 066 .. %c(N
        < 245 00 %aLas.
        > 003 .. %aA
        > 005 .. %a20200101000000.0
        ! 066
        ? 003/a: B
        ? 066/c: (N";

    an_880_follows_its_twin_and_a_link_to_nothing_goes: "
        $ --marc21 --profile current
        < 100 1. %aKot, Ivan
        < 110 2. %6880-02 %aMuzej
        < 245 10 %6880-07 %aLes.
        < 440 .0 %6880-01 %aSerija. %pNovaja
        < 880 .0 %6440-01/(N %aСерия. %pНовая
        < 880 2. %6110-02/(N %aМузей
        < 880 .. %6260-03/(N %aМосква
        > 245 10 %aLes.
        > 490 1. %6880-01 %aSerija. Novaja
        > 710 2. %6880-02 %aMuzej
        > 830 .0 %aSerija. %pNovaja
        > 880 1. %6490-01/(N %aСерия. Новая
        > 880 2. %6710-02/(N %aМузей
        > 880 .. %6260-00/(N %aМосква
        ? 245/6: 880-07";

    a_trade_code_is_no_isbn_and_a_price_no_qualifier: "
        $ --marc21 --profile current
        < 020 .. %a4006381333931
        < 020 .. %a8390000016 (opr.) : zł 12
        < 020 .. %a8390000024 : %czł 9
        > 020 .. %z4006381333931
        > 020 .. %a8390000016 %qopr. %czł 12
        > 020 .. %a8390000024 %czł 9";

    no_marks_are_added_against_the_leader: "
        $ --marc21 --profile current
        < LDR .. %a00000nam+a2200000+c+4500
        < 245 00 %aLas %bszkice
        < 246 30 %aBór %bopowieść
        > 245 00 %aLas %bszkice
        > 246 30 %aBór %bopowieść";

    a_part_of_the_leader_after_008_is_cut_off_and_not_to_check: "
        $ --marc21 --profile current
        < LDR .. %a00000nam+a2200000+i+4500
        < 008 .. %a200101s2020++++pl++++++++++++000+0+pol++cam+i+
        < 245 00 %aLas.
        ? [leader-in-008]
        # 0";

    a_guessed_indicator_is_logged: "
        $ --marc21 --profile current
        < 245 00 %aLas.
        < 700 .. %aKos, Ewa
        > 700 1. %aKos, Ewa
        ? [guessed-indicator]
        # 0";

    the_subjects_of_an_old_base_become_headings: "
        $ --marc21 --profile current
        < 100 1. %aGil, Jan %d(1900-1980)
        < 245 10 %aLas.
        < 600 19 %aGil Jan %tpodróże
        < 600 19 %aGaweł II, papież
        > 600 14 %aGil, Jan %d(1900-1980) %xpodróże
        > 600 04 %aGaweł %bII %c(papież)
        # 0";
}

#[test]
fn hashes_and_carets_are_blanks_only_where_rules_run() {
    let input = "=LDR  00000nam#a2200000^i#4500\n=008  200101s2020####pl^^^^^^^^^^^^000#0#pol#d\n=245  00$aC# i ^.\n=500  #^$aUwaga.\n";
    let convert = |arguments| crate::common::run(arguments, input.as_bytes());
    let current = convert("--marc21 --profile current --to mrk");
    assert!(
        current.text().contains("s2020\\\\\\\\pl\\") && current.text().contains("=500  \\\\$a"),
        "{}",
        current.text()
    );
    assert!(current.text().contains("$aC# i ") && !current.log.contains("record 1 (), line 2"));
    assert!(convert("--reverse").text().contains("%bpol"));
    assert!(convert("--marc21 --to mrk").text().contains("s2020####"));
}

#[test]
fn a_tag_with_a_letter_does_not_hide_an_obsolete_language() {
    let record = b"=LDR  00000nam a2200000 i 4500\n=001  1\n=01A  00$ax\n=041  0\\$ascc\n=245  00$aLas.\n";
    let run = crate::common::run("--marc21 --profile current --to mrk", record);
    assert!(run.text().contains("=041  0\\$asrp"), "{}", run.text());
}
