//! The 3XX block.

use crate::common::check;

#[test]
fn general_notes_become_500() {
    check(
        r"$ --unimarc
          < 300 .. %aA
          < 315 .. %aB
          < 316 .. %5ABA001 %aC
          < 324 .. %aD
          > 500 .. %aA
          > 500 .. %aB
          > 500 .. %aC %5ABA001
          > 500 .. %aD",
    );
}

#[test]
fn special_notes_find_their_fields() {
    check(
        r"$ --unimarc
          < 317 .. %aA
          < 318 .. %aB %c2001 %rC
          < 320 .. %aD
          < 322 .. %aE
          < 323 .. %aF
          < 325 .. %aG
          < 328 .0 %bTh. %eParis %d2001
          < 330 .. %aH
          < 332 .. %aI
          < 333 .. %aJ
          < 334 .. %aK
          < 336 .. %aL
          < 337 .. %aM
          < 345 .. %aShop %b12 %cprint %d5 EUR
          > 037 .. %bShop %a12 %fprint %c5 EUR
          > 502 .. %bTh. %cParis %d2001
          > 504 .. %aD
          > 508 .. %aE
          > 511 0. %aF
          > 516 .. %aL
          > 520 .. %aH
          > 521 .. %aJ
          > 524 .. %aI
          > 533 .. %nG
          > 538 .. %aM
          > 561 .. %aA
          > 583 .. %aB %c2001 %zC
          > 586 .. %aK",
    );
}

#[test]
fn a_reference_with_details_is_a_citation() {
    check(
        r"$ --unimarc
          < 321 .. %aIndexed yearly
          < 321 0. %aAbstracts %b1966- %x0137-2378
          < 321 1. %aKnihopis %c12
          > 500 .. %aIndexed yearly
          > 510 0. %aAbstracts %b1966- %x0137-2378
          > 510 4. %aKnihopis %c12",
    );
}

#[test]
fn a_second_frequency_is_a_former_one() {
    check(
        r"$ --unimarc
          < 326 .. %aMensuel %b1970-
          < 326 .. %aAnnuel
          > 310 .. %aMensuel %b1970-
          > 321 .. %aAnnuel",
    );
}

#[test]
fn contents_are_joined_and_their_indicator_flips() {
    check(
        r"$ --unimarc
          < 327 1. %aJaro %aLéto
          < 327 0. %aZima
          > 505 0. %aJaro -- Léto
          > 505 1. %aZima",
    );
}
