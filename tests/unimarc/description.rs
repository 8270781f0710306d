//! The Czech table's 205 to 230.

use crate::common::check;

#[test]
fn an_edition_has_its_responsibility_or_parallel_statement_in_b() {
    check(
        r"$ --unimarc
          < 205 .. %a2. vyd. %bdotisk %fLis %gKot %fNovák
          < 205 .. %a2. vyd. %d= 2nd ed. %d= 2. Aufl. %fLis
          > 250 .. %a2. vyd., dotisk / %bLis ; Kot / Novák
          > 250 .. %a2. vyd. = %b2nd ed. = 2. Aufl. / Lis",
    );
}

#[test]
fn scale_music_format_and_type_of_file_are_copied() {
    check(
        r"$ --unimarc
          < 206 .. %a1:50 000
          < 208 .. %aPartitura %dScore
          < 230 .. %aData
          > 254 .. %aPartitura
          > 255 .. %a1:50 000
          > 256 .. %aData
          ? 208/d: Score",
    );
}

#[test]
fn today_subfields_newer_than_the_table_are_converted() {
    check(
        r"$ --unimarc --profile current
          < 206 0. %b1:10 000 %cproj. conique %dE 7/N 2
          < 207 .0 %aRoč. 1 %zObálka
          < 208 .. %aPartitura %d= Score
          > 254 .. %aPartitura = Score
          > 255 .. %a1:10 000 ; %bproj. conique %c(E 7/N 2)
          > 362 0. %aRoč. 1 %zObálka",
    );
}

#[test]
fn numbering_moves_its_indicator_and_joins_its_sequences() {
    check(
        r"$ --unimarc
          < 207 .0 %aRoč. 1 %aRoč. 5
          < 207 .. %aOd 1990
          > 362 0. %aRoč. 1; Roč. 5
          > 362 1. %aOd 1990",
    );
}

#[test]
fn an_imprint_gets_its_marks_and_its_address_brackets() {
    check(
        r"$ --unimarc
          < 210 .. %aPraha %bKarlova 5 %cOdeon %aBrno %cHost %d1990
          < 210 .. %cOdeon
          > 260 .. %aPraha (Karlova 5) : %bOdeon ; %aBrno : %bHost, %c1990
          > 260 .. %bOdeon",
    );
}

#[test]
fn manufacture_stands_in_one_pair_of_brackets_and_its_repeats_are_logged() {
    check(
        r"$ --unimarc
          < 210 .. %d1990 %eTábor %fNová 1 %fStará 2 %gJihotisk %gSvoboda %h1991 %h1992
          > 260 .. %c1990 %e(Tábor, Nová 1 : %fJihotisk, %g1991)
          ? 210/f: Stará 2
          ? 210/g: Svoboda
          ? 210/h: 1992",
    );
}

#[test]
fn today_no_mark_stands_before_the_bracket_of_manufacture() {
    check(
        r"$ --unimarc
          < 210 .. %d1990 %gJihotisk
          > 260 .. %c1990 : %f(Jihotisk)",
    );
    check(
        r"$ --unimarc --profile current
          < 210 .. %d1990 %gJihotisk
          > 260 .. %c1990 %f(Jihotisk).",
    );
}

#[test]
fn the_sign_of_parallel_data_moves_to_the_subfield_before() {
    check(
        r"$ --unimarc
          < 210 .. %aBern %cKanzlei %a= Berne %c= Chancellerie
          > 260 .. %aBern : %bKanzlei = %aBerne = %bChancellerie",
    );
}

#[test]
fn a_physical_description_gets_its_marks_except_at_its_start() {
    check(
        r"$ --unimarc
          < 215 .. %a120 s. %cil. %d21 cm %e1 mapa %e1 CD
          < 215 .. %cil. %d21 cm
          > 300 .. %a120 s. : %bil. ; %c21 cm + %e1 mapa + 1 CD
          > 300 .. %bil. ; %c21 cm",
    );
}

#[test]
fn a_series_statement_is_one_a_and_its_indicator_flips() {
    check(
        r"$ --unimarc
          < 225 0. %aPrameny %dSources %eedice %fÚstav %v3 %hŘada B %iHistorie %iČechy %x0137-2378
          < 225 1. %aKlub
          < 225 |. %aFolio
          > 490 1. %aPrameny = Sources : edice / Ústav. Řada B, Historie. Čechy %v3 %x0137-2378
          > 490 0. %aKlub
          > 490 0. %aFolio",
    );
}

#[test]
fn a_series_in_its_established_form_is_a_440_without_d_e_and_f() {
    check(
        r"$ --unimarc
          < 225 2. %a≠NSB≠Die ≠NSE≠Reihe %dSeries %eTexte %fVerein %hB %iProsa %v3 %x0137-2378
          > 440 .4 %aDie Reihe %nB %pProsa %v3 %x0137-2378
          ? 225/d: Series
          ? 225/e: Texte
          ? 225/f: Verein",
    );
}

#[test]
fn today_a_series_is_punctuated_and_440_is_retired() {
    check(
        r"$ --unimarc --profile current
          < 225 2. %a<<Die >>Reihe %hB %iProsa %xISSN 0137-2378 %v3
          > 490 1. %aDie Reihe. B, Prosa, %x0137-2378 ; %v3
          > 830 .4 %aDie Reihe. %nB, %pProsa, %x0137-2378 ; %v3
          ! 440",
    );
}
