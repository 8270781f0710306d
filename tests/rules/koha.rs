//! The record's part of `--koha`.

#[test]
fn the_item_type_follows_the_leader() {
    for (kind, code) in [
        ("am", "BK"),
        ("tm", "BK"),
        ("as", "CR"),
        ("em", "MP"),
        ("cm", "MU"),
        ("jm", "MU"),
        ("mm", "CF"),
        ("gm", "VM"),
        ("pc", "MX"),
    ] {
        let input = format!("=LDR  00000n{kind} a2200000 i 4500\n=245  00$aLas.\n=960  \\\\$s1\n");
        let run = crate::common::run("--marc21 --koha MAIN --to mrk", input.as_bytes());
        assert!(
            run.text().contains(&format!("$2z$c{code}")) && run.text().contains(&format!("$y{code}")),
            "{kind}"
        );
    }
}

crate::cases! {
    the_record_gets_what_the_editor_requires: r#"
        s koha = "MAIN"
        s agency = "WA 28"
        < 001 .. %ab7
        < 200 00 %aLas
        < 230 .. %x83-900000-1-6 %ot. 1
        < 890 .. %a300
        < 999 .. %aMK
        > 003 .. %aWA 28
        > 005 .. %a20231114221320.0
        > 020 .. %a8390000016 %qt. 1
        > 035 .. %a(WA 28)b7
        > 040 .. %aWA 28 %cWA 28
        > 886 2. %2marcbn %a890 %b.. %a300
        > 942 .. %2z %cBK
        > 949 .. %aMK
        ! 920
        ! 999"#;

    what_an_old_base_has_stays: "
        $ --koha MAIN --marc21
        < 001 .. %am1
        < 003 .. %aKR 1
        < 005 .. %a19990101000000.0
        < 020 .. %a8390000016
        < 035 .. %a(MAIN)m1
        < 040 .. %aKR 1
        < 245 00 %aLas.
        < 920 .. %a83-900000-1-6 (dar)
        < 920 .. %a83-900000-2-4
        > 003 .. %aMAIN
        > 005 .. %a19990101000000.0
        > 035 .. %a(MAIN)m1
        > 035 .. %a(KR 1)m1
        > 040 .. %aKR 1 %cMAIN
        > 920 .. %a83-900000-1-6 (dar)
        > 920 .. %a83-900000-2-4";

    a_920_that_stops_within_a_part_of_a_020_stays: "
        $ --koha MAIN --marc21
        < 020 .. %a8390000016 %qt. 12 %czł 12,50
        < 245 00 %aLas.
        < 920 .. %a8
        < 920 .. %a+
        < 920 .. %a83-900000-1-6
        < 920 .. %a83-900000-1-6 (t. 1)
        < 920 .. %a83-900000-1-6 (t. 12)
        < 920 .. %a83-900000-1-6 (t. 12) %czł 12
        > 920 .. %a8
        > 920 .. %a+
        > 920 .. %a83-900000-1-6 (t. 1)
        > 920 .. %a83-900000-1-6 (t. 12) %czł 12";

    no_text_stays_in_subfield_9: "
        $ --koha MAIN --marc21
        < 245 00 %aLas.
        < 650 .4 %aLasy %9lokalne
        < 691 .. %1Hist. %620 w. %9Źr.
        < 691 .7 %aLasy %2lok %934
        > 650 .4 %aLasy
        > 690 .. %aHist. %x20 w. %xŹr.
        > 691 .7 %aLasy %2lok
        > 886 2. %2marc21 %a650 %b.4 %9lokalne
        > 886 2. %2marc21 %a691 %b.7 %934
        # 0";

    fields_outside_the_framework_stay_and_are_named: "
        $ --koha MAIN
        k *
        k 890 591 a a
        < 200 00 %aLas
        < 890 .. %a300
        > 591 .. %a300
        ? will drop them: 591 a";

    private_remarks_and_local_subjects_go_where_koha_treats_them_so: "
        $ --koha MAIN --fides
        < 200 00 %aLas
        < 610 .. %aleśnictwo %bdrzewa
        < 666 .. %1Przyr. %2Lasy
        < 800 .. %aZapytać darczyńcę
        > 583 0. %xZapytać darczyńcę
        > 653 .. %aleśnictwo %adrzewa
        > 690 .. %aPrzyr. %xLasy
        ! 590
        ! 691
        ! 692";

    a_public_local_note_stays_and_a_private_one_takes_its_880_along: "
        $ --koha MAIN --marc21
        < 245 00 %aLas.
        < 590 .. %aDar
        < 590 0. %6880-01 %aTajne
        < 692 .. %aLasy %2lok
        < 880 0. %6590-01 %aТайно
        > 583 0. %6880-01 %xTajne
        > 590 .. %aDar
        > 692 .. %aLasy %2lok
        > 880 0. %6583-01 %xТайно";

    an_agency_that_has_its_number_gets_no_second: "
        $ --koha MAIN --marc21
        < 001 .. %a77
        < 003 .. %aKR 1
        < 035 .. %a(KR 1)5
        < 245 00 %aLas.
        > 035 .. %a(KR 1)5
        > 035 .. %a(MAIN)77";

    a_record_type_that_koha_cannot_hold_is_replaced_and_to_check: "
        $ --koha MAIN --marc21
        < 245 00 %aLas.
        < 942 .. %2ddc %cKSIĄŻKA DUŻA
        > 942 .. %2ddc %cBK
        = %cKSIĄŻKA DUŻA
        # 1";

    unimarc_gets_the_records_part: "
        $ --koha MAIN --unimarc
        < 200 1. %aLas
        > 035 .. %a(MAIN)test
        > 942 .. %2z %cBK";
}
