//! What the `current` profile does differently.

use crate::common::run;
use crate::{BOOK, elements, fixed, record};

/// The elements besides the type that the leader gives.
fn convert(format: &str, fields: &[&str]) -> Vec<String> {
    let run = run(&format!("--marc21 --profile current --to {format}"), record(BOOK, fields).as_bytes());
    assert_eq!(run.status, 0, "{}", run.errors);
    let mut written = elements(run.text());
    written.retain(|element| element != "dc:type Książka");
    written
}

/// Besides the record's id.
#[track_caller]
fn gives(fields: &[&str], wanted: &[&str]) {
    let mut written = convert("plmet", fields);
    written.retain(|element| element != "dc:identifier t1");
    assert_eq!(written, wanted);
}

#[test]
fn roles_decide_what_a_name_is_and_an_author_holds_no_rights() {
    gives(
        &[
            "100 1 $aLis, Anna$eAutor",
            "700 1 $aKos, Jan$4trl",
            "700 1 $aBór, Ewa,$eauthor.",
            "700 1 $aDąb, Piotr$4fmo",
            "710 2 $aCzapla$eWydawca$4pbl",
        ],
        &[
            "dc:creator Lis, Anna",
            "dc:creator Bór, Ewa",
            "dc:contributor Kos, Jan",
            "dc:publisher Czapla",
            "dcterms:provenance Dąb, Piotr",
        ],
    );
}

#[test]
fn an_illustrator_is_a_creator_only_as_the_main_entry() {
    gives(
        &["100 1 $aLis, Anna$eIl.", "700 1 $aKos, Jan$eIl."],
        &["dc:creator Lis, Anna", "dc:contributor Kos, Jan"],
    );
}

#[test]
fn a_creator_is_no_contributor_too_and_a_title_no_alternative() {
    gives(
        &["100 1 $aLis, Anna", "245 10$aRzeki.", "246 3 $aRZEKI", "700 1 $aLis, Anna$eIl."],
        &["dc:title Rzeki", "dc:creator Lis, Anna"],
    );
}

#[test]
fn another_title_has_no_label_and_may_be_in_another_script() {
    gives(
        &["245 10$6880-01$aReki.", "246 1 $iTyt. oryg.:$aRivers", "880 10$6245-01/(N$aРеки."],
        &["dc:title Reki", "dcterms:alternative Rivers", "dcterms:alternative Реки"],
    );
}

#[test]
fn an_imprint_gives_one_date_and_the_printer_is_a_note() {
    gives(
        &[
            &fixed(&[(6, "s1996"), (15, "pl")]),
            "260   $aPłock :$bCzapla,$c[1996], cop. 1995$e(Łódź :$fBałuty).",
        ],
        &[
            "dc:description Druk: Łódź : Bałuty",
            "plmet:placeOfPublishing Płock",
            "dc:publisher Czapla",
            "dcterms:issued 1996",
            "dcterms:dateCopyrighted 1995",
        ],
    );
}

#[test]
fn a_distributor_is_a_note_and_an_unknown_place_or_publisher_is_nothing() {
    gives(
        &["264  1$a[S.l. :$bs.n.],$ccop. 2019.", "264  2$aEłk :$bWydra."],
        &["dc:description Dystrybucja: Ełk : Wydra", "dcterms:issued 2019"],
    );
}

#[test]
fn a_doubtful_date_keeps_its_words_and_008_serves_only_if_there_is_none() {
    gives(&[&fixed(&[(6, "s1985")]), "260   $c[ca 1985]"], &["dcterms:issued [ca 1985]"]);
    gives(&[&fixed(&[(6, "s198u")])], &["dcterms:issued 198?"]);
}

#[test]
fn the_identifiers_are_the_records_own() {
    let fields = [
        "020   $a8390149427 (oprawa) :$czł 5",
        "490 0 $aRzeki,$x1230-0004",
        "856 40$uhttp://example.org/a.",
        "856 42$uhttp://example.org/b",
        "920   $a83-901494-2-7",
    ];
    let wanted = [
        "dc:identifier t1",
        "dc:identifier 8390149427",
        "dc:identifier http://example.org/a.",
        "dc:relation http://example.org/b",
        "dcterms:isPartOf Rzeki",
    ];
    assert_eq!(convert("plmet", &fields), wanted);
}

#[test]
fn the_language_is_that_of_the_text_and_its_note_a_description() {
    gives(
        &[&fixed(&[(35, "pol")]), "041 1 $apol$beng$hfre", "546   $aStreszcz. ang."],
        &["dc:description Streszcz. ang.", "dc:language pol"],
    );
}

#[test]
fn a_traced_series_stands_once_with_its_number() {
    gives(&["490 1 $aRzeki Polski ;$vt. 3", "830  0$aRzeki ;$v3"], &["dcterms:isPartOf Rzeki ; 3"]);
}

#[test]
fn a_translation_is_a_version_of_its_original() {
    gives(&["765 0 $tA", "767 0 $tB"], &["dcterms:hasVersion B", "dcterms:isVersionOf A"]);
}

#[test]
fn descriptors_are_subjects_times_and_types_and_a_bibliography_at_the_back_is_no_type() {
    gives(
        &[&fixed(&[(24, "b")]), "380   $aKsiążki", "648  7$a1901-2000$2DBN", "653   $aflisacy"],
        &["dc:subject flisacy", "dcterms:temporal 1901-2000", "dc:type Książki"],
    );
}

#[test]
fn a_dissertation_note_is_a_description() {
    gives(&["502   $aPraca doktorska."], &["dc:description Praca doktorska"]);
}

#[test]
fn rights_come_from_the_notes_on_rights_and_private_notes_stay_private() {
    gives(
        &["540   $aDomena publiczna$uhttp://example.org/pd", "542 1 $dAnna Lis", "561 0 $aDar Jana Kosa."],
        &[
            "dc:rights Domena publiczna",
            "dcterms:license http://example.org/pd",
            "dcterms:rightsHolder Anna Lis",
        ],
    );
}

#[test]
fn in_rdf_a_place_says_what_it_is() {
    assert_eq!(
        convert("rdf", &["260   $aPłock"]),
        ["dc:description Miejsce wydania: Płock", "dc:identifier t1"]
    );
}

#[test]
fn the_leader_gives_a_type_only_where_there_is_no_genre() {
    for (kind, fields, wanted) in [
        ("am", &["245 00$aLas"], "dc:type Książka"),
        ("as", &["245 00$aLas"], "dc:type Czasopismo"),
        ("aa", &["245 00$aLas"], "dc:type Artykuł"),
        ("em", &["245 00$aLas"], "dc:type Mapa"),
        ("am", &["655  4$aPowieść"], "dc:type Powieść"),
    ] {
        let run = run("--marc21 --profile current --to plmet", record(kind, fields).as_bytes());
        let mut types = elements(run.text());
        types.retain(|element| element.starts_with("dc:type"));
        assert_eq!(types, [wanted]);
    }
}

#[test]
fn a_corrected_year_is_the_date() {
    for (typed, date) in [
        ("1985 [i.e. 1986].", "1986"),
        ("1985 [i. e.] 1986.", "1986"),
        ("dr. 1958 [właśc. 1985]", "1985"),
        ("1985 [i.e. 1986?]", "[1986?]"),
        ("1985 [i.e. ca 1986]", "[ca 1986]"),
        ("1980-1958 [i.e. 1985]", "1980-1985"),
        ("[1985 lub 1986]", "[1985 lub 1986]"),
    ] {
        gives(&[&format!("260   $c{typed}")], &[&format!("dcterms:issued {date}")]);
    }
}
