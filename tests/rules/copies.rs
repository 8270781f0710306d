//! Rule 5.5.

crate::cases! {
    copies_go_to_960_in_the_published_order: "
        < 023 ba %2b %1a %dD %uU %rR %mM %lL %jJ %iI %hH %gG %pP %wW %cC %bB %xX %aA %nN %kK %sS %fF %oO
        > 960 .. %oO %fF %sS %kK %nN %aA %xX %bB %cC %wW %pP %gG %hH %iI %jJ %lL %mM %rR %uU %dD %1a %2b";

    in_923_eight_codes_become_digits: "
        $ --copies 923
        < 023 .. %rR %mM %lL %jJ %iI %hH %gG %sS %oO %zZ
        > 923 .. %8O %sS %1G %2H %3I %4J %5L %6M %7R
        ! 960
        ? unmapped 023/z: Z";

    in_960_a_code_that_the_rule_does_not_sort_goes_last: "
        < 023 .. %zZ %s1 %s2 %fII
        > 960 .. %fII %s1 %s2 %zZ";
}
