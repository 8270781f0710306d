//! Records as libraries download them today.

use crate::common::{fixture, run};

crate::cases! {
    an_original_in_another_language_makes_a_translation: "
        $ --reverse
        < 041 0. %apol %hcze
        < 041 0. %apol %hpol
        > 040 ta %apol %ocze
        > 040 pa %apol %opol";

    the_copies_of_the_library_that_made_the_record_are_not_ours: "
        $ --reverse
        < 960 .. %a1.000.001 %d3000 %9local
        ! 023
        ? unmapped 960/a: 1.000.001";

    the_label_of_an_original_title_is_known_however_it_is_spaced: "
        $ --reverse
        < 246 1. %iTyt.oryg.: %aLes
        < 730 0. %aKatalog wystawy
        > 426 0. %aLes
        > 500 01 %aKatalog wystawy";

    a_host_loses_the_dash_before_its_issue: "
        $ --reverse
        < 773 0. %tTygodnik Leśny. - %g1999, nr 8
        > 240 .. %aTygodnik Leśny %v1999, nr 8";

    a_commentator_and_the_author_of_an_original_have_their_roles: "
        $ --reverse
        < 700 1. %aKos, Jan %eKomentarz
        < 700 1. %aLis, Ewa %eAut. oryg.
        > 700 p0 %1Kos %2Jan %vop
        > 700 p0 %1Lis %2Ewa %vwg";

    a_recording_is_flagged_as_no_book: "
        $ --reverse
        < LDR .. %a00000nim+a2200000+i+4500
        ? [not-a-book]";

    an_article_is_flagged_as_no_book_and_is_no_serial: "
        $ --reverse
        < LDR .. %a00000nab+a2200000+i+4500
        > 002 .. %sn %pa %jb %tzw %ka %fa %b1
        ? [not-a-book]";

    a_manuscript_and_a_serial_are_not_flagged: "
        $ --reverse
        < LDR .. %a00000nts+a2200000+i+4500
        ~ not-a-book";

    a_heading_of_two_vocabularies_is_written_once: "
        $ --reverse
        < 650 .7 %aRzeki %2DBN
        < 650 .7 %aRzeki. %2JHP BN
        > 600 .. %aRzeki";

    a_person_as_subject_keeps_the_qualifier: "
        $ --reverse
        < 600 07 %aLeszek %bIV %c(król ; %d1400-1450) %2DBN
        > 600 .. %sLeszek IV (król)";

    a_publisher_is_no_added_entry_and_an_issuing_body_has_no_role: "
        $ --reverse
        < 710 2. %aCzapla (Płock) %eWydawca %4pbl
        < 710 2. %aMuzeum Rzeki, %eissuing body.
        > 710 2. %1Muzeum Rzeki
        ? unmapped 710/a: Czapla (Płock)
        ~ unknown-role";

    the_uniform_title_of_a_translation_is_the_original: "
        $ --reverse
        < 240 10 %aRivers %l(pol.)
        < 245 10 %aRzeki.
        > 426 0. %aRivers";

    a_uniform_title_with_no_language_is_no_original: "
        $ --reverse
        < 240 10 %aWiersze
        < 245 10 %aRzeki.
        ! 426
        ? unmapped 240/a: Wiersze";

    a_former_title_is_a_variant: "
        $ --reverse
        < 247 10 %aNad rzeką : %bbiuletyn
        > 531 0. %aNad rzeką %ebiuletyn";

    a_slash_with_no_space_is_still_the_mark: "
        $ --reverse
        < 245 10 %aRzeki/ %cAnna Lis.
        > 200 01 %aRzeki
        > 201 .. %fAnna Lis";

    a_subject_with_dates_gets_one_701: "
        $ --reverse
        < 245 00 %aLas.
        < 600 17 %aGil, Jan %d(1900-1980) %xpolityka
        < 600 17 %aGil, Jan %d(1900-1980). %tBór
        < 600 17 %aKos, Ewa. %tUmowa %d(1920)
        > 701 p0 %1Gil %2Jan %d1900-1980";

    a_surname_of_several_words_keeps_its_comma: "
        $ --reverse
        < 245 00 %aLas.
        < 600 17 %aMonte Verde, Ana
        < 700 12 %aMonte Verde, Ana. %tPieśni. %mGłos, fortepian
        > 300 .. %bMonte Verde, Ana %fPieśni. Głos, fortepian
        > 600 .. %sMonte Verde, Ana";

    a_work_is_contained_only_if_its_entry_says_so: "
        $ --reverse
        < 245 00 %aLas.
        < 700 1. %aGil, Jan. %tBór.
        > 311 .. %aGil, Jan. Bór
        ! 300";

    or_if_the_record_has_a_contents_note: "
        $ --reverse
        < 245 00 %aLas.
        < 505 0. %aBór / Jan Gil.
        < 700 1. %aGil, Jan. %tBór.
        > 300 .. %bGil Jan %fBór";

    a_cancelled_isbn_and_its_twin_are_one_number: "
        $ --reverse
        < 020 .. %z8390000016 %q(opr.)
        < 245 00 %aLas.
        < 920 .. %z83-900000-1-6 (opr.)
        > 230 .. %y83-900000-1-6 (opr.)";

    the_920_of_another_library_gives_no_isbn: "
        $ --reverse
        < 020 .. %a8390000016
        < 245 00 %aLas.
        < 920 .. %a83-900000-1-6 %9LOCAL %z48SIEC
        > 230 .. %x8390000016
        ? 920/z: 48SIEC";
}

#[test]
fn a_record_in_the_national_librarys_present_style_needs_no_check() {
    let run = run("--reverse --to mak-spaced --output-encoding utf-8", &fixture("national-library.mrk"));
    let wanted = [
        "001 .. %ab0000009900017",
        "002 .. %sn %pa %jb %tzw %ka %fa %b1",
        "008 .. %a230412 %bpol %la %m2023",
        "040 ta %apol %oeng",
        "100 p0 %1Heron %2Mary %2Ann %d1958-",
        "200 01 %aLato nad zalewem",
        "201 .. %fMary Ann Heron %gprzełożyła Zofia Kos %gilustracje Jan Bór-Łęcki",
        "205 .. %aWydanie I.",
        "210 .. %aPłock %cWydawnictwo Czapla %d2023 %dcop. 2023",
        "215 .. %a214, [2] strony %bilustracje %c21 cm",
        "226 0. %aSaga Zalewu %fMary Ann Heron %htom 2",
        "230 .. %x978-83-900000-2-2 %ooprawa twarda %czł 44,90",
        "311 .. %aDwie siostry spędzają wakacje u dziadka latarnika i znajdują jego stary dziennik",
        "311 .. %aOkładka: https://example.org/okladki/17.jpg",
        "320 0. %aDla czytelników od 12 lat",
        "426 0. %aSummer by the lagoon",
        "600 .. %aRodzeństwo",
        "600 .. %aWakacje",
        "600 .. %cKornwalia (Wielka Brytania)",
        "600 .. %bPowieść przygodowa",
        "680 .. %a821.111-93",
        "700 p0 %1Kos %2Zofia %vtł",
        "700 p0 %1Bór- %1Łęcki %2Jan %d1971- %vil",
        "831 1. %tHeron, Mary Ann (1958- ) %aSaga Zalewu %vt. 2",
    ];
    assert_eq!(run.text().lines().filter(|line| !line.is_empty()).collect::<Vec<_>>(), wanted);
    assert!(run.errors.contains("1 written, 0 to check"), "{}", run.errors);
    for place in
        ["336/a: Tekst", "380/a: Książki", "385/a: Młodzież", "648/a: 2001-", "710/a: Wydawnictwo Czapla"]
    {
        assert!(run.log.contains(&format!("unmapped {place}")), "{place}:\n{}", run.log);
    }
}
