//! Other titles, subjects and names.

use crate::common::check;

#[test]
fn a_uniform_title_beside_a_name_is_a_240_and_a_further_one_a_730() {
    check(
        r"$ --unimarc
          < 500 11 %aSonáty %rklavír %sop. 2 %uC dur %wúprava %k1990 %lVýbor %mČesky %nx %qVerze %hČ. 1 %iAllegro
          < 500 10 %aEtudy
          < 501 0. %aDílo %mČesky
          < 700 .1 %aLis
          > 240 10 %aSonáty %mklavír %nop. 2 %rC dur %oúprava %f1990 %kVýbor %lČesky %gx %sVerze %nČ. 1 %pAllegro
          > 243 10 %aDílo %lČesky
          > 730 0. %aEtudy",
    );
}

#[test]
fn without_a_name_the_primary_uniform_title_is_the_main_entry() {
    check(
        r"$ --unimarc --profile current
          < 500 10 %aŽalmy
          < 500 11 %aBible %iN.Z. %mČesky
          > 130 0. %aBible. %pN.Z. %lČesky
          > 730 0. %aŽalmy",
    );
}

#[test]
fn variant_titles_have_their_kind_in_the_second_indicator() {
    check(
        r"$ --unimarc
          < 510 1. %aA %eb %h1 %iC %j1990 %nd
          < 512 1. %aB
          < 513 0. %aC
          < 514 1. %aD
          < 515 1. %aE
          < 516 1. %aF
          < 517 0. %aG
          < 518 1. %aH
          < 532 1. %aI
          < 540 1. %aJ
          > 246 31 %aA %bb %n1 %pC %f1990 %gd
          > 246 14 %aB
          > 246 05 %aC
          > 246 16 %aD
          > 246 17 %aE
          > 246 18 %aF
          > 246 23 %aG
          > 246 3. %aH
          > 246 3. %aI
          > 246 3. %aJ",
    );
}

#[test]
fn former_key_abbreviated_and_translated_titles_find_their_fields() {
    check(
        r"$ --unimarc
          < 520 1. %aA %j1990
          < 530 1. %aB
          < 531 .. %aC
          < 541 1. %aD %zeng
          > 210 1. %aC
          > 222 .0 %aB
          > 242 10 %aD %yeng
          > 247 10 %aA %f1990",
    );
}

#[test]
fn subdivisions_swap_y_and_z_and_the_thesaurus_is_coded_or_kept() {
    check(
        r"$ --unimarc
          < 606 .. %aA %jB %xC %yD %zE %2lc
          < 606 .. %aF
          < 607 .. %3a1 %aG %2rameau
          < 608 .. %aH %2mesh
          > 650 .0 %aA %vB %xC %zD %yE
          > 650 .4 %aF
          > 651 .7 %aG %2rameau %0a1
          > 655 .2 %aH
          ~ unmapped",
    );
}

#[test]
fn names_and_titles_as_subjects_are_built_like_other_headings() {
    check(
        r"$ --unimarc
          < 600 .1 %aLis %bAnna %xDílo
          < 601 02 %aÚstav %bOdbor
          < 601 12 %aSjezd %f1990
          < 602 .. %aLisové
          < 604 .. %aLis, Anna %tCesta
          < 604 .. %1700.1 %aKot %bJan %150010 %aJaro %mČesky %xKritika
          < 605 .. %aBible %iN.Z.
          > 600 14 %aLis, Anna %xDílo
          > 600 34 %aLisové
          > 600 14 %aLis, Anna %tCesta
          > 600 14 %aKot, Jan %tJaro %lČesky %xKritika
          > 610 24 %aÚstav %bOdbor
          > 611 24 %aSjezd %d1990
          > 630 04 %aBible %pN.Z.
          ~ unmapped",
    );
}

#[test]
fn keywords_categories_and_places_find_their_fields() {
    check(
        r"$ --unimarc
          < 610 0. %aA %aB
          < 615 .. %aC %nK1 %m2 %2x
          < 620 .. %aČesko %dPraha
          < 626 .. %aPC %cDOS
          > 072 .7 %aK1 %x2 %2x
          > 650 .7 %aC %2x
          > 653 .. %aA %aB
          > 752 .. %aČesko %dPraha
          > 753 .. %aPC %cDOS",
    );
}

#[test]
fn class_numbers_find_their_fields_and_a_lone_scheme_is_logged() {
    check(
        r"$ --unimarc
          < 675 .. %a94 %vMRF
          < 676 .. %a944 %v21
          < 676 .. %a940 %v13a
          < 680 .. %aDB1 %b.L5
          < 686 .. %a9 %2x
          < 686 .. %2y
          > 050 .4 %aDB1 %b.L5
          > 080 .. %a94 %2MRF
          > 082 04 %a944 %221
          > 082 14 %a940 %213a
          > 084 .. %a9 %2x
          ? 686/2: y",
    );
}

#[test]
fn a_person_has_surname_and_forename_in_a_and_marks_only_today() {
    check(
        r"$ --unimarc
          < 700 .1 %3a1 %aLis, %bA. %gAnna %f1950-2001 %cdr %pÚstav
          < 701 .0 %aKarel %dIV
          > 100 1. %aLis, A. %q(Anna) %cdr %d1950-2001 %uÚstav %0a1
          > 700 0. %aKarel %bIV",
    );
    check(
        r"$ --unimarc --profile current
          < 700 .1 %aLis %bAnna %f1950-2001 %cdr
          > 100 1. %aLis, Anna, %cdr, %d1950-2001",
    );
}

#[test]
fn a_fill_character_is_no_indicator() {
    check(
        r"$ --unimarc
          < 701 .| %aLis %bAnna
          < 702 .| %aProclus
          < 712 || %aÚstav
          > 700 1. %aLis, Anna
          > 700 0. %aProclus
          > 710 2. %aÚstav",
    );
}

#[test]
fn bodies_and_meetings_take_their_qualifiers_in_brackets() {
    check(
        r"$ --unimarc --profile current
          < 710 01 %aFrancie %bArchiv %c(Paříž)
          < 711 12 %aSjezd %d3 %f1990 %eBrno %bSekce %4host
          > 110 1. %aFrancie. %bArchiv (Paříž)
          > 711 2. %aSjezd %n(3 : %d1990 : %cBrno). %eSekce, %jhost",
    );
}

#[test]
fn only_one_name_is_the_main_entry() {
    check(
        r"$ --unimarc
          < 700 .1 %aLis
          < 710 02 %aÚstav
          < 720 .. %aLisové
          < 730 1. %aJan Kot %4730
          > 100 1. %aLis
          > 700 3. %aLisové
          > 710 2. %aÚstav
          > 720 1. %aJan Kot %4trl
          ! 110",
    );
}

#[test]
fn roles_become_codes_or_terms_and_an_unknown_number_is_logged() {
    check(
        r"$ --unimarc
          < 702 .1 %aKot %4730 %4ed. îngrij. %4ill %4205 %4999
          > 700 1. %aKot %eed. îngrij. %4trl %4ill %4clb
          ? 702/4: 999",
    );
    check(
        r"$ --unimarc --profile current
          < 702 .1 %aKot %4205
          > 700 1. %aKot %4ctb",
    );
}
