//! The published mapping.

use bnus::OutputFormat;

use crate::{BOOK, convert, fixed, gives, record};

#[test]
fn the_title_is_one_value_and_keeps_the_mark_that_followed_its_medium() {
    gives(
        BOOK,
        &["245 10$aRzeki.$nCz. 2,$pWisła$h[Dokument elektroniczny] :$bprzewodnik /$cAnna Lis."],
        &["dc:title Rzeki. Cz. 2, Wisła : przewodnik / Anna Lis", "dc:type Dokument elektroniczny"],
    );
    gives(BOOK, &["245 10$aRzeki$h[Film].$nCz. 2"], &["dc:title Rzeki. Cz. 2", "dc:type Film"]);
}

#[test]
fn other_titles_are_alternatives() {
    gives(
        BOOK,
        &[
            "130 0 $aBiblia.$pPsalmy$l(pol.)",
            "210 0 $aZesz. Nadrz.$b(Płock)",
            "222  0$aZeszyty Nadrzeczne$b(Płock)",
            "240 10$aSonaty,$mfortepian,$rc-moll",
            "246 1 $iTyt. oryg.:$aRivers,$f1990",
            "247 10$aNad Rzeką$f1991-1993",
        ],
        &[
            "dcterms:alternative Biblia. Psalmy (pol.)",
            "dcterms:alternative Zesz. Nadrz. (Płock)",
            "dcterms:alternative Zeszyty Nadrzeczne (Płock)",
            "dcterms:alternative Sonaty, fortepian, c-moll",
            "dcterms:alternative Tyt. oryg.: Rivers",
            "dcterms:alternative Nad Rzeką 1991-1993",
        ],
    );
}

#[test]
fn names_are_creators_but_an_added_person_with_a_role_is_a_contributor() {
    gives(
        BOOK,
        &[
            "100 0 $aJan$bIII$c(król ;$d1629-1696).$eAutor",
            "700 1 $aKos, Z.$eTł.",
            "700 1 $aLis, Anna.",
            "710 2 $aMuzeum Rzeki.$bArchiwum,$ewydawca.",
            "711 2 $aZjazd Flisaków$n(3 ;$d1990 ;$cUlanów).$eSekcja Pieśni",
        ],
        &[
            "dc:creator Jan III (król ; 1629-1696)",
            "dc:creator Lis, Anna",
            "dc:creator Muzeum Rzeki. Archiwum",
            "dc:creator Zjazd Flisaków (3 ; 1990 ; Ulanów). Sekcja Pieśni",
            "dc:contributor Kos, Z.",
            "dcterms:rightsHolder Jan III (król ; 1629-1696)",
        ],
    );
}

#[test]
fn a_number_belongs_to_the_name_before_the_title_and_to_the_work_after_it() {
    gives(
        BOOK,
        &["711 22$aZjazd$n(3).$tUchwały.$nCz. 1", "811 2 $aZjazd$n(4).$tPrace.$nSeria B ;$v7"],
        &[
            "dc:creator Zjazd (3)",
            "dcterms:tableOfContents Uchwały. Cz. 1",
            "dcterms:isPartOf Prace. Seria B",
        ],
    );
}

#[test]
fn subdivisions_join_with_dashes_and_also_give_coverage_and_type() {
    gives(
        BOOK,
        &[
            "600 14$aLis, Anna.$tRzeki$xrecepcja.",
            "610 24$aMuzeum Rzeki.$tStatut$n2$xhistoria",
            "651  4$aMazowsze$zPłock$zWyszogród$y19 w.$y20 w.$vmapy.$2DBN",
            "655  4$aAlbumy$y21 w.",
        ],
        &[
            "dc:subject Lis, Anna. Rzeki -- recepcja",
            "dc:subject Muzeum Rzeki -- historia",
            "dc:subject Mazowsze -- Płock -- Wyszogród -- 19 w. -- 20 w. -- mapy",
            "dcterms:spatial Mazowsze",
            "dcterms:spatial Płock",
            "dcterms:spatial Wyszogród",
            "dcterms:temporal 19 w.",
            "dcterms:temporal 20 w.",
            "dcterms:temporal 21 w.",
            "dc:type mapy",
            "dc:type Albumy",
        ],
    );
}

#[test]
fn map_data_and_events_are_coverage() {
    gives(
        BOOK,
        &[
            "033 00$a19870705",
            "034 1 $aa$b50000",
            "255   $aSkala 1:50 000 ;$bodwzorowanie walcowe.",
            "518   $aNagrano w 1987 r.",
            "522   $aMazowsze.",
        ],
        &[
            "dcterms:spatial a 50000",
            "dcterms:spatial Skala 1:50 000 ; odwzorowanie walcowe",
            "dcterms:spatial Mazowsze",
            "dcterms:temporal 19870705",
            "dcterms:temporal Nagrano w 1987 r.",
        ],
    );
}

#[test]
fn notes_are_descriptions_abstracts_and_contents() {
    gives(
        BOOK,
        &[
            "250   $aWyd. 2 /$bpopr. Jan Kos.",
            "500   $aOpis wg okł.",
            "505 00$g1.$tWisła /$rA. Lis.",
            "520   $aO rzekach.",
            "530   $aTakże online.",
            "740 02$aBug.$nCz. 1",
        ],
        &[
            "dc:description Wyd. 2 / popr. Jan Kos",
            "dc:description Opis wg okł.",
            "dc:description Także online",
            "dcterms:abstract O rzekach",
            "dcterms:tableOfContents 1. Wisła / A. Lis",
            "dcterms:tableOfContents Bug. Cz. 1",
        ],
    );
}

#[test]
fn a_dissertation_note_gives_both_terms_of_one_degree() {
    let output = convert(&record(BOOK, &["502   $aPraca doktorska."]), OutputFormat::Plmet, None).0;
    let degree = " <etdms:degree>\n  <etdms:name>Praca doktorska</etdms:name>\n  \
        <etdms:grantor>Praca doktorska</etdms:grantor>\n </etdms:degree>\n";
    assert!(output.contains(degree), "{output}");
}

#[test]
fn each_part_of_the_imprint_is_a_value_without_the_printers_brackets() {
    gives(
        BOOK,
        &[
            &fixed(&[(15, "pl")]),
            "044   $apl$agw",
            "260   $aPłock ;$aBerlin :$bCzapla,$c1996$e(Łódź :$fDruk (Bałuty),$g1997).",
            "752   $aPolska$dPłock.",
        ],
        &[
            "plmet:placeOfPublishing pl",
            "plmet:placeOfPublishing gw",
            "plmet:placeOfPublishing Płock",
            "plmet:placeOfPublishing Berlin",
            "plmet:placeOfPublishing Łódź",
            "plmet:placeOfPublishing Polska -- Płock",
            "dc:publisher Czapla",
            "dc:publisher Druk (Bałuty)",
            "dcterms:issued 1996",
            "dcterms:created 1996",
            "dcterms:created 1997",
        ],
    );
}

#[test]
fn square_brackets_over_several_parts_go_round_each_unless_nothing_closes_them() {
    let parts = |publisher| {
        ["plmet:placeOfPublishing [S.l.]", publisher, "dcterms:issued [1986]", "dcterms:created [1986]"]
    };
    gives(BOOK, &["260   $a[S.l. :$bCzapla,$c1986]."], &parts("dc:publisher [Czapla]"));
    gives(BOOK, &["260   $a[S.l. :$bCzapla,$c[1986]."], &parts("dc:publisher Czapla"));
}

#[test]
fn a_year_is_a_copyright_date_after_a_sign_or_in_a_copyright_notice() {
    gives(
        BOOK,
        &["260   $c1996, cop. 1995."],
        &[
            "dcterms:issued 1996, cop. 1995",
            "dcterms:dateCopyrighted 1995",
            "dcterms:created 1996, cop. 1995",
        ],
    );
    gives(
        BOOK,
        &["260   $c[c1995]"],
        &["dcterms:issued [c1995]", "dcterms:dateCopyrighted 1995", "dcterms:created [c1995]"],
    );
    gives(BOOK, &["264  1$cDec. 1995."], &["dcterms:issued Dec. 1995", "dcterms:created Dec. 1995"]);
    gives(BOOK, &["264  4$c©2019"], &["dcterms:dateCopyrighted 2019"]);
}

#[test]
fn the_type_of_date_decides_what_the_years_of_008_give() {
    for (dates, wanted) in [
        ("s1981", &["dcterms:issued 1981"][..]),
        ("suuuu", &[]),
        ("q19811983", &["dcterms:issued 1981-1983"]),
        ("m19819999", &["dcterms:issued 1981-"]),
        ("m19811981", &["dcterms:issued 1981"]),
        ("p19831981", &["dcterms:issued 1981-1983"]),
        ("t19831981", &["dcterms:dateCopyrighted 1981-1983"]),
        ("c19819999", &[]),
    ] {
        gives(BOOK, &[&fixed(&[(6, dates)])], wanted);
    }
}

#[test]
fn special_dates_give_modified_available_and_valid() {
    gives(
        BOOK,
        &["046   $j20010712$m20011008$n20011027", "307   $aPn-Pt ;$bpo zalogowaniu."],
        &[
            "dcterms:modified 20010712",
            "dcterms:available Pn-Pt ; po zalogowaniu",
            "dcterms:valid 20011008-20011027",
        ],
    );
}

#[test]
fn the_leader_decides_which_positions_of_008_are_types() {
    let codes = fixed(&[(18, "sn"), (21, "p"), (24, "heb"), (29, "11"), (33, "fa")]);
    for (kind, words) in [
        ("am", "Encyklopedia|Bibliografia|Materiały konferencyjne|Księga pamiątkowa|Powieść|Autobiografia"),
        ("as", "Czasopismo|Encyklopedia|Bibliografia|Biografia|Materiały konferencyjne"),
        ("mm", "Program komputerowy"),
        ("em", "Atlas"),
        ("jm", "Sonata"),
        ("gm", "Przezrocza na taśmie"),
    ] {
        let wanted: Vec<_> = words.split('|').map(|word| format!("dc:type {word}")).collect();
        gives(kind, &[&codes], &wanted.iter().map(String::as_str).collect::<Vec<_>>());
    }
}

#[test]
fn the_category_of_007_decides_its_words_for_extent_and_medium() {
    for (field, wanted) in [
        ("007 sd|bsme", &["dcterms:extent Średnica 12 cali", "dcterms:medium Płyta dźwiękowa"][..]),
        ("007 co|cg", &["dcterms:extent 12 cm", "dcterms:medium Dysk optyczny"]),
        ("007 mr|cuaaf", &["dcterms:extent 35 mm", "dcterms:medium Taśma filmowa na szpuli"]),
        ("007 vf|cbaho", &["dcterms:extent 1/2 cala", "dcterms:medium Kaseta wideo", "dcterms:medium VHS"]),
        ("007 dc|cb", &["dcterms:medium Drewno"]),
        ("007 kh|boc", &["dcterms:medium Papier", "dcterms:medium Tektura"]),
        ("007 cu|nz", &[]),
    ] {
        gives(BOOK, &[field], wanted);
    }
}

#[test]
fn the_physical_description_is_an_extent_and_for_a_film_also_a_medium() {
    gives(
        BOOK,
        &["300   $a176 s. :$bil. ;$c21 cm +$emapa.", "306   $a004800"],
        &["dcterms:extent 176 s. ; 21 cm", "dcterms:extent 004800"],
    );
    gives(
        "gm",
        &["007 v", "300   $a1 kaseta :$bkolor."],
        &["dcterms:extent 1 kaseta", "dcterms:medium 1 kaseta"],
    );
}

#[test]
fn standard_numbers_and_addresses_are_identifiers() {
    gives(
        BOOK,
        &[
            "020   $a8390149427 :$czł 5",
            "026   $adete nkck$bvess lodo$c1636",
            "028 02$aCZ 014$bCzapla",
            "490 0 $x1230-0004 ;$v3",
            "856 40$uhttp://example.org/?a=1&b=",
            "920   $a83-901494-2-7",
            "920   $amagazyn",
        ],
        &[
            "dc:identifier 8390149427",
            "dc:identifier dete nkck vess lodo 1636",
            "dc:identifier CZ 014 Czapla",
            "dc:identifier 1230-0004",
            "dc:identifier http://example.org/?a=1&amp;b=",
            "dc:identifier 83-901494-2-7",
        ],
    );
}

#[test]
fn each_language_code_is_written_once_and_the_note_after_them() {
    gives(
        BOOK,
        &[&fixed(&[(35, "POL")]), "041 1 $apolger$beng$hfre", "546   $aTekst pol., niem."],
        &[
            "dc:language pol",
            "dc:language ger",
            "dc:language eng",
            "dc:language fre",
            "dc:language Tekst pol., niem.",
        ],
    );
}

#[test]
fn series_and_linking_fields_are_relations() {
    gives(
        BOOK,
        &[
            "490 1 $aRzeki ;$v3",
            "765 0 $tA",
            "767 0 $tB",
            "770 0 $tC$g1990",
            "773 0 $tD,$w(x)1$gS. 5",
            "775 0 $tE",
            "776 0 $tF",
            "830  0$aRzeki ;$v3",
        ],
        &[
            "dcterms:hasPart C 1990",
            "dcterms:isPartOf Rzeki",
            "dcterms:isPartOf D, S. 5",
            "dcterms:hasVersion A",
            "dcterms:hasVersion E",
            "dcterms:isVersionOf B",
            "dcterms:hasFormat F",
        ],
    );
}

#[test]
fn a_linking_note_follows_the_link_beside_it() {
    let note = "580   $aPo fuzji.";
    gives(BOOK, &[note], &["dc:relation Po fuzji"]);
    gives(BOOK, &[note, "780 00$tA"], &["dcterms:replaces Po fuzji", "dcterms:replaces A"]);
    gives(BOOK, &[note, "785 00$tB"], &["dcterms:isReplacedBy Po fuzji", "dcterms:isReplacedBy B"]);
}

#[test]
fn notes_on_access_citation_origin_and_ownership_have_their_own_elements() {
    gives(
        BOOK,
        &[
            "506   $aNa miejscu ;$bDyrektor.",
            "510 4 $aEstreicher,$cXV 12",
            "534   $pOryg.:$cPłock, 1904.",
            "538   $aCzytnik płyt.",
            "561   $aDar Anny Lis.$5PL",
        ],
        &[
            "dcterms:bibliographicCitation Estreicher, XV 12",
            "dc:source Oryg.: Płock, 1904",
            "dcterms:isReferencedBy Estreicher, XV 12",
            "dcterms:requires Czytnik płyt",
            "dcterms:accessRights Na miejscu ; Dyrektor",
            "dcterms:provenance Dar Anny Lis",
        ],
    );
}

#[test]
fn stacked_marks_all_go_and_a_value_of_marks_alone_is_not_written() {
    for value in [
        "Rzeki : /",
        "Rzeki ;.",
        "Rzeki, .",
        "Rzeki .",
        "Rzeki = ,",
        "Rzeki --",
        "Rzeki :\u{a0}",
        "Rzeki /$c.",
    ] {
        gives(BOOK, &[&format!("245 00$a{value}"), "500   $a : ;", "500   $a"], &["dc:title Rzeki"]);
    }
    gives(
        BOOK,
        &["500   $aI tak dalej ...", "500   $aW 1989 r.."],
        &["dc:description I tak dalej ...", "dc:description W 1989 r."],
    );
}

#[test]
fn sorting_marks_are_left_out() {
    gives(BOOK, &["245 00$a\u{98}The \u{9c}rivers"], &["dc:title The rivers"]);
}

#[test]
fn a_record_always_has_a_title_and_a_language() {
    let output = convert(&record(BOOK, &[&fixed(&[(35, "|||")])]), OutputFormat::Plmet, None).0;
    assert!(output.contains(">\n <dc:title>[Bez tytułu]</dc:title>\n <dc:language>und</dc:language>\n</"));
}

#[test]
fn short_and_non_ascii_coded_fields_give_what_they_can() {
    gives(BOOK, &["007 s", "007 żółć", "008 970510s19"], &[]);
    gives(
        "jm",
        &["007 coż|g", "008 żżżżżżs1996żżżżplżżż"],
        &["dcterms:issued 1996", "dcterms:extent 12 cm", "dcterms:medium Dysk optyczny"],
    );
}

#[test]
fn what_the_mapping_does_not_use_is_counted() {
    let input =
        record(BOOK, &[&fixed(&[(35, "pol")]), "300   $a9 s. :$bil.", "504   $aIndeks.", "504   $aMapy."]);
    let log = convert(&input, OutputFormat::Plmet, None).1;
    let rows: Vec<_> = log.lines().filter(|line| line.contains(" counted ")).collect();
    assert_eq!(rows, ["total 2 counted 504/a", "total 1 counted 001/a", "total 1 counted 300/b"]);
}
