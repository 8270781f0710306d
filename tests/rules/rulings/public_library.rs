//! Fifty invented records as a public, school or church library has them, in `fixtures/public-library.txt`.

use crate::common::{Run, fixture, run};

fn converted() -> Run {
    run("--profile current --split-volumes --to mak-spaced", &fixture("public-library.txt"))
}

/// For each record, what its result must hold.
const EXPECTED: &[(&str, &[&str])] = &[
    ("pl01", &["020 .. %a8390001012 %qopr. %czł 65000", "246 1. %iTyt. oryg.: %aHouse on the bay\n", "%of "]),
    (
        "pl02",
        &[
            "%aÉté breton",
            "100 1. %aMorvan, Henri de %d",
            "700 1. %aRybak, Adam %c(jun. ; %d1940- ). %ePrzedm.",
        ],
    ),
    (
        "pl03",
        &["%nT. 2, %pPowrót /", "%aCien días\n", "800 1. %aOrtega Salas, Miguel. %tDzieła wybrane ; %vt. 4"],
    ),
    ("pl04", &["%gj ", "%oj ", "655 .4 %aOpowiadanie dziecięce szwedzkie"]),
    ("pl05", &["245 10 %aO kocie", "%gj ", "655 .4 %aBajka polska"]),
    ("pl06", &["%nCz. 2, %pKlasa 7b wraca /", "%gd "]),
    ("pl07", &["%nZ. 12, %pNocny kurier /", "655 .4 %aKomiks polski"]),
    ("pl08", &["655 .4 %aLegenda polska %vantologie", "700 12 %aMak, Helena %d(1911-1990). %tSzklana góra"]),
    ("pl09", &["%a8390001039 %qcałość\n", "%a8390001047 %qcz. 1 %czł 9,50", "%nKl. 5, cz. 1 /"]),
    ("pl10", &["041 0. %apol %aeng", "650 .4 %aJęzyk angielski\n"]),
    ("pl11", &["%nKlasa VIII /", "%fbo++ ", "%ib+++ ", "%m1 "]),
    (
        "pl12",
        &["600 14 %aWrona, Stefan. %tWesele", "650 .4 %aDramat polski", "830 .0 %aLektury Szkolne ; %v17"],
    ),
    ("pl13-2", &["%td\n020 .. %a8390001063 %qt. 2\n245", "%nT. 2, %pL-P /"]),
    ("pl14-2", &["%bs %c1986 ", "260 .. %aWarszawa : %bCzapla, %c1986.", "300 .. %a388 s. : %bportr."]),
    ("pl15", &["800 1. %aWrona, Stefan %d(1864-1925). %tDzieła ; %vt. 9"]),
    ("pl16", &["%a839000108X %qcałość", "830 .0 %aPradzieje ziem łęgowskich ; %vt. 4"]),
    ("pl17", &["830 .0 %aŚwiat zwierząt ; %vt. 2", "830 .0 %aPrace (Instytut Badań Lasu i Łąki) ; %vnr 7"]),
    ("pl18", &["800 1. %aPedro Río Negro. %tPisma zebrane"]),
    ("pl19", &["Pszczelarzy %n(5 ; %d1997 ; %cPuławy)", "080 .. %a638.1(438)(061.3)\n", "080 .. %a63\n"]),
    (
        "pl20",
        &[
            "611 24 %aMazurskie Regaty Jesienne %n(20 ; %d1985 ; %cGiżycko)",
            ". %bSekcja Młodzieżowa %xhistoria",
        ],
    ),
    ("pl21", &["610 24 %aPułk Ułanów Łęgowskich (14 ; 1918-1939)"]),
    (
        "pl22",
        &["611 24 %aSobór Łęgowski %n(2 ; %d1962-1965)", "Nizinnych. %tStatut", "610 24 %aKongres Rodaków"],
    ),
    ("pl23", &["655 .4 %aEncykliki", "800 0. %aGaweł %bII %c(papież ; %d1920-1999). %tDzieła zebrane"]),
    ("pl24", &["600 04 %aMatka Weronika %xbiografia", "600 04 %aFranciszek z Łęgowa %c(św.)", "%pb "]),
    ("pl25", &["i święta. Rok B.\n", "800 1. %aAmbona, Jan. %tHomilie ; %v2", "%os "]),
    ("pl26", &["Marka. Rozdz. 1-8 : %bwstęp", "630 04 %aBiblia. %pEwangelia wg św. Marka"]),
    ("pl27", &[" %ca %dm ", "%fab++ "]),
    ("pl28", &[" %ce %dm "]),
    ("pl29", &["020 .. %a8390001101 %qt. 3 Włochy %qopr. oryg.", "%nT. 3, %pWłochy."]),
    ("pl30", &["020 .. %a3900000018 %qGrünverlag", "%aZimmerpflanzen\n"]),
    ("pl31", &["%bDz. U. z 1997 r. Nr 98, poz. 604 : stan"]),
    ("pl32", &["%aWitamina C. 100 pytań i odpowiedzi."]),
    ("pl33", &["%aŁęgowo. Sierpień 1980 :", "651 .4 %aŁęgowo %xhistoria %y1980 r."]),
    ("pl34", &["%aTatry. Album.", "650 .4 %aMalarstwo polskie", "650 .4 %aMuzyka ludowa polska"]),
    ("pl35", &[" %cc %dm ", "028 02 %aWM-8412"]),
    ("pl36", &["%bq %c1946 %duuuu "]),
    ("pl37", &["%c[1958]."]),
    ("pl38", &["015 .. %aPB 1234/93", "600 14 %aŻołnierz, Antoni %d(1915-2001)", "%o0 %pa "]),
    (
        "pl39",
        &["600 04 %aZygmunt August %x", "600 04 %aBolesław Kędzierzawy %c(książę)", "600 34 %aŁęgowscy"],
    ),
    ("pl40", &["600 04 %aKubuś Łasuch %c(postać fikcyjna)", "600 04 %aŚwięty Mikołaj", "%g+ "]),
    ("pl41", &["%aKamizelka z łatą ; %bStara katarynka /", "740 02 %aStara katarynka"]),
    ("pl42", &["830 .0 %aBiblioteka Klasyków. %pSeria 2 ; %vnr 220", "%od "]),
    ("pl43", &["Ola Kruk.\n260", "650 .4 %aKrytyka literacka", "655 .4 %aPowieść kryminalna angielska"]),
    ("pl44", &["(Łęgowo). %bChór Dziecięcy", "610 24 %aLiceum Ogólnokształcące (2 ; 1945 ; Łęgowo)"]),
    ("pl45", &["651 .4 %aKarpaty\n"]),
    ("pl46", &["020 .. %a0900000015 %qWielka Brytania %qpbk.", "245 14 %aThe little"]),
    ("pl47", &["%aEncyklopedia domowa. Supl.\n", "655 .4 %aEncyklopedie polskie"]),
    ("pl48", &["%aZawierucha. %nT. 2 / %cHenryk Potopski ; oprac. T. Kos."]),
    (
        "pl49",
        &[
            " %ca %da ",
            "%zŁęgowo %xhistoria %yśredniowiecze",
            "773 0. %tRocznik Łęgowski %gT. 5, 1989, s. 33-58",
        ],
    ),
    ("pl50", &["246 31 %aAlte Lengau", "246 14 %aDawne Łęgowo", "700 1. %aBerg, Otto von. %eOprac."]),
];

#[test]
fn each_record_has_the_values_that_a_cataloguer_expects() {
    let text = converted().text().replace("\r\n", "\n");
    for (id, values) in EXPECTED {
        let record = text.split("001 .. %a").find(|record| record.starts_with(&format!("{id}\n"))).unwrap();
        for value in *values {
            assert!(record.contains(value), "no {value:?} in {record}");
        }
    }
}

#[test]
fn only_the_real_doubts_are_to_check() {
    let run = converted();
    for (id, reason) in [
        ("pl13", "set-description"),
        ("pl18", "doubtful-name"),
        ("pl30", "foreign-isbn"),
        ("pl45", "words-for-number"),
        ("pl45", "second-term"),
        ("pl47", "volume-uncut"),
    ] {
        assert!(run.log.lines().any(|line| line.contains(id) && line.contains(reason)), "{id}: {reason}");
    }
    assert!(run.errors.contains("50 read, 53 written, 5 to check"), "{}", run.errors);
}
