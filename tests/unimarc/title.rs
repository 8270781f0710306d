//! The Czech table's 200.

use crate::common::check;

#[test]
fn the_first_indicator_shows_a_main_entry_whatever_the_source_says() {
    check(
        r"$ --unimarc
          < 200 0. %aCesta
          < 720 .. %aLisové
          > 245 10 %aCesta",
    );
    check(
        r"$ --unimarc
          < 200 1. %aCesta
          < 701 .1 %aLis
          > 245 00 %aCesta",
    );
    check(
        r"$ --unimarc
          < 200 0. %aCesta
          < 500 11 %aBible
          > 245 10 %aCesta",
    );
}

#[test]
fn a_second_title_opens_b_after_the_first_or_its_designation_and_else_runs_on() {
    check(
        r"$ --unimarc
          < 200 1. %aJaro %bmapa %aLéto %aZima %fLis %aPodzim
          > 245 00 %aJaro %h[mapa] ; %bLéto ; Zima / %cLis ; Podzim",
    );
}

#[test]
fn a_title_by_another_author_follows_a_full_stop_and_two_spaces() {
    check(
        r"$ --unimarc
          < 200 1. %aJaro %fLis %cZima %fKot
          > 245 00 %aJaro / %cLis.  Zima / Kot",
    );
    check(
        r"$ --unimarc --profile current
          < 200 1. %aJaro %fLis %cZima %fKot
          > 245 00 %aJaro / %cLis. Zima / Kot.",
    );
}

#[test]
fn a_parallel_title_opens_b_after_a_title_or_part_and_else_keeps_its_sign() {
    check(
        r"$ --unimarc
          < 200 1. %aCesta %hDíl 1 %d= Road %d= Weg
          > 245 00 %aCesta. %nDíl 1 = %bRoad = Weg",
    );
    check(
        r"$ --unimarc
          < 200 1. %aCesta %eeseje %d= Road
          > 245 00 %aCesta : %beseje = Road",
    );
}

#[test]
fn a_subtitle_opens_b_only_straight_after_the_title() {
    check(
        r"$ --unimarc
          < 200 1. %aCesta %bmapa %eeseje
          > 245 00 %aCesta %h[mapa] : eseje",
    );
}

#[test]
fn the_first_statement_of_responsibility_opens_c_and_the_others_run_on() {
    check(
        r"$ --unimarc
          < 200 1. %aCesta %fLis %gKot %fNovák
          > 245 00 %aCesta / %cLis ; Kot / Novák",
    );
}

#[test]
fn a_number_of_a_part_opens_n_only_after_a_title_or_part() {
    check(
        r"$ --unimarc
          < 200 1. %aDějiny %iNovověk %hSv. 2 %eúvod %hSeš. 1
          > 245 00 %aDějiny. %pNovověk. %nSv. 2 : úvod. Seš. 1",
    );
}

#[test]
fn each_name_of_a_part_is_also_a_variant_title() {
    check(
        r"$ --unimarc
          < 200 1. %aDějiny %hDíl 2 %iNovověk %iČechy
          > 245 00 %aDějiny. %nDíl 2, %pNovověk. %pČechy
          > 246 30 %aNovověk
          > 246 30 %aČechy",
    );
}

#[test]
fn the_volume_and_language_of_a_title_are_logged() {
    check(
        r"$ --unimarc
          < 200 1. %aCesta %v3 %zeng
          > 245 00 %aCesta
          ? 200/v: 3
          ? 200/z: eng",
    );
}

#[test]
fn today_a_designation_has_one_pair_of_brackets_and_a_subtitle_after_it_opens_b() {
    check(
        r"$ --unimarc --profile current
          < 200 1. %aCesta %b[mapa] %eeseje
          > 245 00 %aCesta %h[mapa] : %beseje.",
    );
}

#[test]
fn today_the_designation_follows_the_title_proper() {
    check(
        r"$ --unimarc --profile current
          < 200 1. %aCesta %eeseje %fLis %bText %gKot
          > 245 00 %aCesta %h[Text] : %beseje / %cLis ; Kot.",
    );
}

#[test]
fn today_nothing_follows_c_and_typed_marks_are_not_doubled() {
    check(
        r"$ --unimarc --profile current
          < 200 1. %aCesta/ %fRada = %fCouncil %hDíl 1 %iJaro
          > 245 00 %aCesta / %cRada = Council. Díl 1, Jaro.",
    );
}

#[test]
fn a_repeated_title_is_a_variant_title() {
    check(
        r"$ --unimarc --profile current
          < 200 1. %aVojna i mir %fTolstoj
          < 200 1. %aВойна и мир %eроман
          > 245 00 %aVojna i mir / %cTolstoj.
          > 246 3. %aВойна и мир : %bроман",
    );
}

#[test]
fn today_a_count_in_the_second_indicator_is_believed_if_it_ends_a_word() {
    check(
        r"$ --unimarc --profile current
          < 200 14 %aLes cahiers
          < 530 14 %aRevue %bParis
          > 222 .0 %aRevue %b(Paris)
          > 245 04 %aLes cahiers.",
    );
}
