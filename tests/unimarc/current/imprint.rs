//! 210 and 214, and what a record cannot lose unnoticed.

cases! {
    each_function_of_214_has_its_own_264: "
        < 214 .0 %aVille %aBourg %cFictif %d2020
        < 214 .1 %aAtelier %d2019
        < 214 .2 %aPort %b1 quai Vert %cDiffusion
        < 214 .3 %aMoulin %cImprimerie
        < 214 .4 %dC 2019
        < 214 10 %aCité %cAutre %d2021-
        > 264 .1 %aVille ; %aBourg : %bFictif, %c2020.
        > 264 .0 %aAtelier, %c2019.
        > 264 .2 %aPort (1 quai Vert) : %bDiffusion.
        > 264 .3 %aMoulin : %bImprimerie.
        > 264 .4 %c©2019
        > 264 31 %aCité : %bAutre, %c2021-";

    the_statement_of_an_old_book_stands_for_a_missing_imprint: "
        < 200 1. %aTraité
        < 210 .. %rA Ville, chez Jean Fictif %sAchevé en mai
        > 260 .. %aA Ville, chez Jean Fictif.
        > 500 .. %aAchevé en mai.
        # 0";

    a_main_entry_with_only_its_number_is_to_check: "
        < 200 1. %aLas
        < 700 .1 %3123 %4070
        ? [lost-main-entry]
        # 1";

    an_empty_main_entry_with_a_role_has_lost_nothing: "
        < 200 1. %aLas
        < 700 .1 %4070
        # 0";

    imprints_of_different_years_in_two_scripts_are_no_pair: "
        < 210 .. %aParis %d1925
        < 210 .. %aМосква %d1991
        > 260 .. %aParis, %c1925.
        > 260 .. %aМосква, %c1991.
        ! 880";
}

#[test]
fn the_published_profile_flags_the_imprint_and_main_entry_that_it_has_no_rule_for() {
    crate::common::check(
        "$ --unimarc
         < 200 1. %aLei
         < 214 .0 %aVila %cFictícia %d2020
         < 740 .1 %aPortugal %tLeis
         ? [lost-imprint]
         ? [lost-main-entry]
         # 1",
    );
}

#[test]
fn an_imprint_that_konwer_converts_is_not_lost() {
    crate::common::check(
        "$ --unimarc
         k *
         k 214 264 a a
         < 200 1. %aLas
         < 214 .0 %aVille
         # 0",
    );
}
