//! The 4XX block.

use crate::common::check;

#[test]
fn the_note_indicator_moves_and_flips_and_numbers_change_subfields() {
    check(
        r"$ --unimarc
          < 451 .1 %0id1 %aLis %tCesta %hDíl 1 %iJaro %oeseje %e2. vyd. %cPraha %nLípa %d1990 %p9 s. %sKlub %v3 %x0137-2378 %y8020700005 %zCODEN1 %3a1
          < 452 .0 %tCesta
          > 775 0. %aLis %tCesta. Díl 1, Jaro : eseje %b2. vyd. %dPraha : Lípa, 1990 %h9 s. %kKlub %g3 %x0137-2378 %yCODEN1 %z8020700005 %wid1
          > 776 1. %tCesta
          ? 451/3: a1",
    );
}

#[test]
fn each_link_finds_its_tag() {
    check(
        r"$ --unimarc
          < 410 .1 %tA
          < 411 .1 %tB
          < 421 .1 %tC
          < 422 .1 %tD
          < 423 .1 %tE
          < 453 .1 %tF
          < 454 .1 %tG
          < 463 .1 %tH
          < 464 .1 %tI
          < 455 .1 %tJ
          > 760 0. %tA
          > 762 0. %tB
          > 765 0. %tG
          > 767 0. %tF
          > 770 0. %tC
          > 772 0. %tD
          > 773 0. %tH
          > 774 0. %tI
          > 777 0. %tE
          > 787 08 %iReproduction of: %tJ",
    );
}

#[test]
fn earlier_and_later_titles_have_their_kind_in_the_second_indicator() {
    check(
        r"$ --unimarc
          < 430 .1 %tA
          < 434 .1 %tB
          < 436 .1 %tC
          < 448 .1 %tD
          > 780 00 %tA
          > 780 05 %tB
          > 780 04 %tC
          > 785 08 %tD",
    );
}

#[test]
fn embedded_fields_are_unpacked() {
    check(
        r"$ --unimarc
          < 461 .1 %1001ser1 %1010.. %a8020700005 %12001. %aSpisy %evýbor %v3 %1210.. %aPraha %cLípa %d1990 %150010 %aDílo %1700.1 %aLis %bAnna
          > 773 0. %aLis, Anna %sDílo %tSpisy : výbor %dPraha : Lípa, 1990 %g3 %z8020700005 %wser1
          ~ 461",
    );
}

#[test]
fn an_embedded_field_without_a_target_is_logged_with_its_head() {
    check(
        r"$ --unimarc
          < 461 .1 %12001. %aSpisy %1606.. %aTéma
          > 773 0. %tSpisy
          ? 461/1: 606..
          ? 461/a: Téma",
    );
}

#[test]
fn a_bare_number_in_1_is_a_record_number() {
    check(
        r"$ --unimarc
          < 421 .0 %1000715458 %tTârgul
          < 421 .0 %120012 %tFoaia
          > 770 1. %tTârgul %w000715458
          > 770 1. %tFoaia %w20012",
    );
}

#[test]
fn a_lone_a_is_the_title() {
    check(
        r"$ --unimarc
          < 430 .1 %aBulletin %xISSN 0137-2378
          > 780 00 %tBulletin %x0137-2378",
    );
}

#[test]
fn a_traced_series_of_a_monograph_is_an_830() {
    check(
        r"$ --unimarc
          < 225 0. %aThe sources %v3
          < 410 .0 %1001ser1 %12001. %a<<The >>sources %iB %v3
          > 830 .4 %aThe sources %pB %v3 %wser1
          ! 760",
    );
}

#[test]
fn a_number_in_1_that_may_be_a_tag_and_heads_nothing_is_logged() {
    check(
        r"$ --unimarc
          < 421 .0 %11234 %tFoaia
          < 422 .0 %tLas %1471
          > 770 1. %tFoaia
          ? unmapped 421/1: 1234
          ? unmapped 422/1: 471",
    );
}
