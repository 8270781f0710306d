//! The KONWER overlay.

crate::cases! {
    konwer_first_outranks_a_published_rule_subfield_by_subfield: "
        $ --konwer-first
        k *
        k 320 500 a a
        k 210 590 e a
        k 023 591 u a
        < 023 .. %s7 %uDar
        < 210 .. %aŁęgowo %eTestów
        < 320 .. %aDo użytku wewnętrznego
        > 260 .. %aŁęgowo.
        > 500 .. %aDo użytku wewnętrznego.
        > 590 .. %aTestów
        > 591 .. %aDar
        > 960 .. %s7
        ! 521";

    the_log_names_konwer_first_where_a_line_loses: "
        k *
        k 320 500 a a
        < 320 .. %aA
        ? --konwer-first lets it outrank";

    a_mapping_makes_a_new_field_with_the_indicators_of_its_source: "
        k *
        k 890 590 a a b 3
        < 890 1. %a500 %aegz. %bt. 1 %cX
        > 590 1. %a500 %aegz. %3t. 1
        ? unmapped 890/c: X";

    a_mapping_adds_to_the_field_of_a_rule_before_its_full_stop: "
        k *
        k 201 245 d c
        k 210 260 z c
        k 311 500 b 5 c a
        < 200 01 %aRzeka
        < 201 .. %fEwa Kos %dby Ewa Kos
        < 210 .. %aEłk
        < 210 .. %aPisz %z1990
        < 311 .. %aDar %cautorki %bBN
        > 245 10 %aRzeka / %cEwa Kos by Ewa Kos.
        > 260 .. %aEłk ; %aPisz %c1990.
        > 500 .. %aDar autorki. %5BN";

    an_addition_to_a_later_author_goes_to_that_author: "
        k *
        k 100 100 7 c
        < 100 p0 %1Kos %7ojciec
        < 100 p0 %1Bór %7syn
        > 100 1. %aKos %cojciec
        > 700 1. %aBór %csyn";

    one_subfield_may_go_to_two_places: "
        k *
        k 890 590 a a
        k 890 591 a a
        < 890 .. %a500
        > 590 .. %a500
        > 591 .. %a500";

    the_longest_declared_code_wins: "
        k 4001 x xx xxy
        k *
        k 4001 4002 x aa xx b xxy c
        < 4001 .. %xxyjeden %xxdwa %xtrzy
        > 4002 .. %cjeden %bdwa %aatrzy";

    a_name_may_be_short_or_a_word_in_any_case: "
        k AUTOR a
        k 90 a
        k SYG a
        k *
        k AUTOR 591 a a
        k 90 592 a a
        k syg 593 a a
        < 311 .. %aUwaga
        < AUTOR 10 %aKos
        < 90 %aDar
        < syg 1. %aII 17
        > 500 .. %aUwaga.
        > 591 10 %aKos
        > 592 .. %aDar
        > 593 1. %aII 17";

    a_target_keeps_its_name_as_typed: "
        k *
        k 890 syg a a
        k 890 AUTOR b a
        k 890 90 c a
        < 890 .. %aII 17 %bKos %cDar
        > syg .. %aII 17
        > AUTOR .. %aKos
        > 90 .. %aDar";

    a_field_that_is_empty_or_not_declared_is_logged_and_continues_nothing: "
        k syg a
        k *
        < 311 .. %aUwaga
        < syg ..
        < AUTOR .. %aKos
        < SYGNATURA .. %aII 17
        > 500 .. %aUwaga.
        ? structure syg/-: syg ..
        ? unmapped AUTOR/a: Kos
        ? structure -/-: SYGNATURA .. %aII 17";

    a_long_code_in_001_is_no_part_of_the_id: "
        k *
        k 001 035 zz a
        < 001 .. %ab1 %zzstary
        > 001 .. %ab1
        > 035 .. %astary";

    a_line_that_loses_to_a_published_rule_is_reported_once: "
        k *
        k 311 599 a a
        < 311 .. %aA
        < 311 .. %aB
        ! 599
        ? konwer KONWER line 2 has no effect where a published rule converts 311/a
        ? total 1 konwer 311/a";

    konwer_outranks_the_inferred_rules: "
        $ --profile current
        k *
        k 200 740 s a
        k 230 590 c a
        k 701 690 1 a
        < 200 00 %aRzeka %sWoda
        < 230 .. %czł 5
        < 701 p0 %1Kos
        > 590 .. %azł 5
        > 690 p0 %aKos
        > 740 0. %aWoda
        ! 246
        ! 020
        ! 600";

    what_is_declared_and_not_mapped_is_only_counted: "
        k 890 a
        k *
        < 890 .. %a500
        ? total 1 counted 890/a
        ~ 890";

    a_target_below_010_is_a_control_field: "
        k *
        k 890 003 a a
        < 890 .. %aWA N
        > 003 .. %aWA N";

    a_title_above_and_capitals_change_nothing: "
        k Reguły naszej biblioteki
        k *
        k 890 590 A A
        < 890 .. %a500
        > 590 .. %a500";

    the_log_offers_a_line_for_each_unmapped_place: "
        < 890 .. %a500
        ? 890 ??? a ?";
}

#[test]
fn a_faulty_file_is_refused_with_its_line() {
    for (konwer, message) in [
        ("*\n810 850 a\n", "line 2: an odd number of codes"),
        ("810 a\n\n811 b\n", "line 3: no line holds a lone *"),
        ("*\r\n\r\n*\r\n", "line 3: a second *"),
        ("*\n810 850\n", "line 2: a mapping needs two tags"),
        ("SYGNATURA a b\n*\n", "line 1: \"SYGNATURA\" is too long for a field's name"),
        ("*\n890 ??? a ?\n", "line 2: this line is not filled in"),
        ("*\nTYTUŁ 245 a a\n", "line 2: \"TYTUŁ\" is no field's name"),
        ("AUTOR 700 a a\n*\n", "line 1: this is a mapping"),
        ("810 a\n811 uwaga\n*\n", "line 2: \"uwaga\" is no subfield code"),
        ("*\n810 008 a a\n", "line 2: the rules alone build 008"),
    ] {
        let error = bnus::Konwer::parse(konwer.as_bytes()).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}

#[test]
fn the_example_maps_what_it_says_however_it_is_saved() {
    use crate::common::{Folder, fixture};
    let example = format!("; Zażółć\n{}", include_str!("../../KONWER.example"));
    let utf16 = format!("\u{feff}{example}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let dos = [encoding_rs::WINDOWS_1250.encode(&example.replace('\n', "\r\n")).0.as_ref(), b"\x1a"].concat();
    for (name, saved) in [("KONWER", example.clone().into_bytes()), ("konwer", utf16), ("Konwer.txt", dos)] {
        let run = Folder::with(&[(name, &saved), ("in.txt", &fixture("books.txt"))]).bnus("in.txt -");
        for line in [
            "020 .. %a8390000016 %cZł 42000",
            "590 .. %a500",
            "591 .. %aMBP Ciechanów",
            "900 pp %aŚwierk Hanna",
        ] {
            assert!(run.text().lines().any(|written| written == line), "{name}: {line}");
        }
        assert!(!run.log.contains("konwer"), "{}", run.log);
    }
}

#[test]
fn declared_names_are_read_in_an_export_with_any_indicators() {
    use crate::common::Folder;
    let konwer = b"*\n90 591 a a\nsyg 592 a a\nAUTOR 593 a a\nK 594 a a\n";
    let export = "001  %aa\n002  %sn\n200  %aLas\n311  %aUwaga\n90  %aA\n901 %aB\n90 12%aC\nsyg 1%aD\nAUTORp0%aE\nK  %aF\n";
    let run = Folder::with(&[("KONWER", konwer), ("in.txt", export.as_bytes())]).bnus("in.txt -");
    let wanted = "500  %aUwaga.\n591  %aA\n5911 %aB\n59112%aC\n592 1%aD\n593p0%aE\n594  %aF\n";
    assert!(run.text().ends_with(wanted), "{run:?}");
}
