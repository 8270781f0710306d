//! Non-sorting marks.

use crate::common::check;

#[test]
fn every_form_of_mark_gives_a_count() {
    check(
        "$ --unimarc
         < 200 1. %a\u{88}The \u{89}road
         < 225 2. %a\u{98}L'\u{9c}été
         < 500 10 %a≠NSB≠Der ≠NSE≠Weg
         < 605 .. %a<<Ένα >>βιβλίο
         > 130 4. %aDer Weg
         > 245 04 %aThe road
         > 440 .2 %aL'été
         > 630 44 %aΈνα βιβλίο",
    );
}

#[test]
fn only_a_pair_at_the_start_and_of_up_to_nine_characters_counts() {
    check(
        r"$ --unimarc
          < 200 1. %aOn <<the >>road
          < 225 2. %a<<Collected works of >>Lis
          > 245 00 %aOn the road
          > 440 .0 %aCollected works of Lis",
    );
}

#[test]
fn today_a_space_after_the_pair_is_counted() {
    check(
        r"$ --unimarc
          < 200 1. %a<<The>> road
          > 245 03 %aThe road",
    );
    check(
        r"$ --unimarc --profile current
          < 200 1. %a<<The>> road
          > 245 04 %aThe road.",
    );
}

#[test]
fn marks_leave_every_subfield_and_local_fields_too() {
    check(
        "$ --unimarc
         < 210 .. %c<<The >>Institute
         < 300 .. %aLone \u{9c}mark
         < 999 .. %a≠NSB≠A ≠NSE≠shelf %b≠NSB≠≠NSE≠
         > 260 .. %bThe Institute
         > 500 .. %aLone mark
         > 999 .. %aA shelf",
    );
}

#[test]
fn braces_and_unpaired_angle_brackets_are_text() {
    check(
        r"$ --unimarc
          < 200 1. %a{A} x >> y << z
          > 245 00 %a{A} x >> y << z",
    );
}

#[test]
fn a_letter_encoded_twice_is_not_taken_for_a_mark() {
    check(
        "$ --unimarc
         < 210 .. %cÃ\u{89}ditions
         > 260 .. %bÉditions",
    );
}

#[test]
fn marks_leave_values_that_konwer_maps_or_886_keeps() {
    check(
        r"$ --unimarc --keep-unmapped
          k 503 a
          k *
          k 503 740 a a
          < 503 .. %a<<The >>road
          < 830 .. %a<<A >>note
          > 740 4. %aThe road
          > 886 2. %2unimarc %a830 %b.. %aA note",
    );
}
