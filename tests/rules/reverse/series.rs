//! Series as the National Library traces them.

use crate::common::run;

crate::cases! {
    a_body_after_a_dash_is_the_body_of_the_statement: "
        $ --reverse
        < 490 1. %aPrace / Muzeum Leśne ; %vt. 3
        < 830 .0 %aPrace - Muzeum Leśne %vt. 3
        > 225 0. %aPrace %fMuzeum Leśne %ht. 3
        ! 830
        ~ unmapped";

    a_numbered_subseries_is_a_subseries: "
        $ --reverse
        < 490 1. %aBiblioteka Leśna. Seria 2, Drzewa, %x0137-2378 ; %vnr 5
        < 830 .0 %aBiblioteka Leśna. %nSeria 2, %pDrzewa ; %vnr 5
        > 225 0. %aBiblioteka Leśna %cSeria 2, Drzewa %yISSN 0137-2378 %inr 5
        ! 830";

    an_entry_that_stays_keeps_the_number_of_its_subseries: "
        $ --reverse
        < 830 .0 %aBiblioteka Leśna. %nSeria 2 ; %vnr 5
        > 830 .0 %aBiblioteka Leśna %pSeria 2 %vnr 5";

    a_set_under_its_author_is_no_series: "
        $ --reverse
        < 490 1. %aPisma / Jan Kos ; %vt. 1
        < 800 1. %aKos, Jan %d(1901-1980). %tPisma %vt. 1
        > 226 0. %aPisma %fJan Kos %ht. 1
        > 831 1. %tKos, Jan (1901-1980) %aPisma %vt. 1";
}

#[test]
fn entries_are_found_and_subjects_written_once_however_many_there_are() {
    let mut input = String::from("001 .. %a1\n245 00 %aLas.\n");
    for number in 0..300 {
        input += &format!("490 1. %aSeria {number}\n830 .0 %aSeria {}\n", 299 - number);
        input += &format!("650 .0 %aTemat {number}\n650 .7 %aTemat {number}\n");
    }
    let run = run("--reverse", input.as_bytes());
    let count = |tag: &str| run.text().lines().filter(|line| line.starts_with(tag)).count();
    assert_eq!([count("225"), count("830"), count("600")], [300, 0, 300]);
}
